/* A build as a Python module with no imports, for CPython and MicroPython. */
#include "write/firmware/writers.h"

#include "core/file.h"
#include "write/firmware/addresses.h"
#include "write/firmware/c/c_firmware.h"
#include "write/firmware/source_parts.h"

static void put_icons(lf_buffer *out, const lf_build *build)
{
    LF_EACH (const lf_icon, icon, &build->icons) {
        const bool several = icon->count > 1;
        lf_print(out, "\n%s = (\n", lf_upper_case(out->ctx, icon->name));
        LF_EACH (const lf_dots, dots, icon) {
            lf_put(out, several ? "    (\n" : "");
            lf_put_glyph_lines(out, dots, build->cgram.height, several ? "        " : "    ", "#");
            lf_put(out, several ? "    ),\n" : "");
        }
        lf_put(out, ")\n");
    }
}

static void put_line_addresses(lf_buffer *out, const lf_display *display)
{
    if (lf_has_usual_addresses(display)) {
        lf_put(out, "_line_addresses = ()  # The usual ones.\n\n");
        return;
    }
    lf_put(out, "_line_addresses = (");
    lf_put_line_addresses(out, display);
    lf_put(out, ",)\n\n");
}

static void put_names(lf_buffer *out, const lf_build *build)
{
    static const lf_dialect python = {"($1 and $2)", "($1 or $2)",         "(not $1)",
                                      "($1 // $2)",  "($2 if $1 else $3)", "int($1)"};
    const lf_display *display = &build->display;
    lf_print(out,
             "\n# The display; 0 where it is not known.\nCOLUMN_COUNT = %u\nROW_COUNT = "
             "%u\nCONTROLLER_COUNT = %u\n"
             "_is_split = %s\n",
             display->columns, display->rows, lf_controller_count(display),
             display->split ? "True  # Set the driver up as 8x2." : "False");
    put_line_addresses(out, display);
    for (size_t l = 0; l < build->languages.count; l++)
        lf_print(out, "LANGUAGE_%s = %zu\n", build->languages.items[l].name, l);
    lf_put(out, "BUILD_LANGUAGE = 0\n_plural_rules = (\n");
    LF_EACH (const lf_build_language, language, &build->languages) {
        lf_put(out, "    lambda n: ");
        lf_put_plural_rule(out, language->plural, &python);
        lf_put(out, ",\n");
    }
    lf_buffer formats = LF_BUFFER(out->ctx);
    lf_put(out, ")\n\n# For show(lcd, ...).\n");
    for (size_t id = 0; id < lf_item_count(build); id++) {
        const lf_item item = lf_item_at(build, 0, id);
        lf_print(out, "%s = %zu\n", item.name, id);
        if (item.is_format)
            lf_print(&formats, "%zu, ", id);
    }
    lf_print(out, "_formats = (%s)\n", lf_text(&formats));
    lf_put(out, build->is_animation ? "\n# How long each frame shows, in ms.\ndelays = (" : "");
    LF_EACH (const lf_build_picture, frame, &build->pictures)
        if (build->is_animation)
            lf_print(out, "%u, ", frame->delay);
    lf_put(out, build->is_animation ? ")\n" : "");
}

static void put_banks(lf_buffer *out, const lf_build *build)
{
    lf_put(out, "\n# For each bank, its slots and their glyphs.\nbanks = (\n");
    LF_EACH (const lf_bank, bank, &build->banks) {
        lf_put(out, "    (\n");
        for (uint32_t used = bank->used; used != 0;) {
            const uint32_t slot = lf_take_slot(&used);
            lf_print(out, "        (%u, (\n", slot);
            lf_put_glyph_lines(out, &bank->slots[slot], build->cgram.height, "            ", "#");
            lf_put(out, "        )),\n");
        }
        lf_put(out, "    ),\n");
    }
    lf_put(out, ")\n");
}

static void put_item(lf_buffer *out, lf_item item)
{
    lf_buffer codes = LF_BUFFER(out->ctx);
    lf_put_remark(out, "        #", item.remark);
    lf_put(out, "        (");
    LF_EACH (const lf_page, page, &item) {
        lf_print(out, "((%u, %u), (", page->banks[0], page->banks[1]);
        LF_EACH (const lf_row, row, &page->rows) {
            lf_set_length(&codes, 0);
            lf_put_plain_row(&codes, row, item.is_format);
            lf_put_byte_string(out, lf_contents(&codes));
            lf_put(out, ", ");
        }
        lf_put(out, ")), ");
    }
    lf_put(out, "),\n");
    lf_release(&codes);
}

lf_status lf_write_python(lf_buffer *out, const lf_build *build, const lf_write_options *options)
{
    (void)options;
    lf_put_banner(out, build, "#");
    put_icons(out, build);
    if (build->icons.count > 0)
        return LCDFONT_OK;
    LF_TRY(lf_need_one_set_of_addresses(out->ctx, build->rom, &build->display));
    if (build->cgram.height == LF_TALL && build->banks.count > 0)
        return lf_does_not_fit(
            out->ctx, LF_NOWHERE,
            "Python's drivers load glyphs of 8 rows only; use --cell 5x8, or another format");
    put_names(out, build);
    lf_put(out, "\n# The ASCII characters that the display shows at their own codes.\n_plain = ");
    lf_put_plain_characters(out, build->rom);
    lf_put(out, "\n");
    put_banks(out, build);
    lf_put(out, "\n# texts[language][message][page] is each controller's bank, and the rows as "
                "display codes.\ntexts = (\n");
    for (size_t language = 0; language < lf_language_count(build); language++) {
        lf_put(out, "    (\n");
        for (size_t id = 0; id < lf_item_count(build); id++)
            put_item(out, lf_item_at(build, language, id));
        lf_put(out, "    ),\n");
    }
    lf_put(out, ")\n");
    const lf_span parts[] = {lf_firmware_file("python/drivers.py"),
                             lf_firmware_file("python/show.py")};
    for (size_t i = 0; i < LF_COUNT(parts); i++)
        lf_append(out, parts[i].data, parts[i].length);
    return LCDFONT_OK;
}
