#include "write/fonts/font_writers.h"

#include "core/vector.h"

typedef struct {
    const char *name;
    lf_status (*write)(lf_buffer *out, const lf_font *font, const lf_origin *origin);
    bool has_labels; /* The others hold dots by code, no more. */
    bool has_properties;
} font_format;

static const font_format formats[] = {
    {"yaff", lf_write_yaff, true, true},     {"bdf", lf_write_bdf, true, true},
    {"c", lf_write_c_arrays, true, false},   {"hex", lf_write_hex, false, false},
    {"bin", lf_write_bin, false, false},     {"bin8", lf_write_bin8, false, false},
    {"cgram", lf_write_cgram, false, false}, {"png", lf_write_atlas, false, false},
};

static lf_status say_what_is_lost(lf_context *ctx, const lf_font *font, const font_format *format)
{
    const lf_place place = LF_IN_FILE(font->name);
    size_t homeless = 0;
    bool labelled = false;
    LF_EACH (const lf_glyph, glyph, font) {
        homeless += !lf_has_code(glyph);
        labelled = labelled || glyph->characters || glyph->name;
    }
    if (!format->has_labels && homeless > 0 && homeless == font->count)
        return lf_does_not_fit(
            ctx, place,
            "%s holds glyphs by their codes, and this font has none; write yaff, bdf or c",
            format->name);
    if (!format->has_labels && homeless > 0)
        lf_warn(
            ctx, place,
            "%s holds codes 00 to FF only, so %zu other glyph%s left out; yaff, bdf and c hold all",
            format->name, homeless, homeless == 1 ? " is" : "s are");
    if (!format->has_properties && lf_property(font, "slot-codes"))
        lf_warn(ctx, place,
                "%s cannot say which codes show CGRAM on this chip, so as a mask it would give "
                "wrong ones; use yaff or bdf for that",
                format->name);
    if (!format->has_labels && labelled)
        lf_note(ctx, place, "%s cannot hold the glyphs' characters and names, only their dots",
                format->name);
    else if (!format->has_properties && *font->properties)
        lf_note(ctx, place, "%s cannot hold the font's properties, such as its source",
                format->name);
    return LCDFONT_OK;
}

lf_status lf_write_font(lf_buffer *out, const lf_font *font, const char *format,
                        const lf_origin *origin)
{
    const font_format *chosen = formats;
    while (chosen < formats + LF_COUNT(formats) && strcmp(chosen->name, format) != 0)
        chosen++;
    if (chosen == formats + LF_COUNT(formats))
        return lf_bad_input(out->ctx, LF_NOWHERE,
                            "unknown font format '%s'; choose from " LF_WRITE_FORMATS, format);
    LF_TRY(say_what_is_lost(out->ctx, font, chosen));
    LF_TRY(chosen->write(out, font, origin));
    return lf_memory_status(out->ctx);
}
