#include "write/firmware/writers.h"

static lf_status write_c(lf_buffer *out, const lf_build *build, const lf_write_options *options)
{
    if (build->icons.count > 0)
        return lf_write_icons_c(out, build, options);
    LF_TRY(lf_check_addresses(out->ctx, build->rom, &build->display));
    return build->messages.count > 0 ? lf_write_messages_c(out, build, options)
                                     : lf_write_pictures_c(out, build, options);
}

lf_status lf_write_build(lf_buffer *out, const lf_build *build, const char *format,
                         const lf_write_options *options)
{
    static const struct {
        const char *name;
        lf_writer *write;
        bool short_only;
        bool loads_slots;
    } writers[] = {
        {"c", write_c, false, false},
        {"hex", lf_write_icons_hex, false, false},
        {"bin", lf_write_icons_bin, false, false},
        {"json", lf_write_icons_json, false, false},
        {"python", lf_write_python, false, false},
        {"rust", lf_write_rust, false, false},
        {"arduino", lf_write_arduino, true, true},
        {"esphome", lf_write_esphome, true, true},
        {"charlcd", lf_write_icons_charlcd, true, true},
        {"zephyr", lf_write_zephyr, true, false},
        {"png", lf_write_icons_png, false, false},
        {"text", lf_write_icons_text, false, false},
    };
    size_t i = 0;
    while (i < LF_COUNT(writers) && strcmp(writers[i].name, format) != 0)
        i++;
    if (i == LF_COUNT(writers))
        return lf_bad_input(out->ctx, LF_NOWHERE,
                            "unknown format '%s'; choose from " LF_ICON_FORMATS, format);
    if (writers[i].short_only && build->cgram.height != LF_SHORT)
        return lf_does_not_fit(out->ctx, LF_NOWHERE,
                               "%s takes 5x8 glyphs only; use --cell 5x8, or another format",
                               format);
    if (writers[i].loads_slots && !lf_icons_fit(build))
        return lf_does_not_fit(
            out->ctx, LF_NOWHERE,
            "%s loads every glyph into a slot, and there are %zu glyphs for %u slots; "
            "give fewer, or try png2screen",
            format, build->glyph_count, lf_count_bits(build->slots));
    LF_TRY(writers[i].write(out, build, options));
    return lf_memory_status(out->ctx);
}
