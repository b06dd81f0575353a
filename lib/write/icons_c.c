/* png2cgram's C headers. */
#include "write/writers.h"

#include "core/quote.h"
#include "core/vector.h"
#include "plan/bank.h"
#include "write/c_parts.h"
#include "write/terminal.h"

typedef void (*glyph_writer)(lf_buffer *out, const lf_dots *dots, uint32_t height,
                             const char *indent);

static void put_zephyr_glyph(lf_buffer *out, const lf_dots *dots, uint32_t height,
                             const char *indent)
{
    for (uint32_t y = 0; y < height; y++) {
        lf_put(out, indent);
        for (uint32_t x = 0; x < LF_WIDTH; x++)
            lf_put(out, lf_is_lit(dots, x, y) ? "0xFF, " : "0x00, ");
        lf_put(out, "/* ");
        lf_put_dot_row(out, dots->rows[y]);
        lf_put(out, " */\n");
    }
}

static void put_arrays(lf_c_header *header, const lf_build *build, bool in_ram, uint32_t bytes,
                       glyph_writer put_glyph)
{
    lf_buffer *out = header->out;
    lf_c_print(header, "\n#define $NAME_GLYPH_COUNT %zu\n#define $NAME_GLYPH_HEIGHT %u\n",
               build->glyph_count, build->cgram.height);
    LF_EACH (const lf_icon, icon, &build->icons) {
        const char *name = icon->name;
        const char *upper = lf_upper_case(out->ctx, name);
        const size_t count = icon->count;
        lf_put(out, "\n/* ");
        lf_put_c_comment(out, lf_span_of(icon->path));
        lf_print(out, " */\n#define %s_COUNT %zu\n", upper, count);
        if (count > 1)
            lf_print(out, "#define %s_COLUMNS %u\n#define %s_ROWS %u\n", upper, icon->columns,
                     upper, icon->rows);
        lf_print(out, "static %suint8_t %s", in_ram ? "" : "const ", name);
        if (count > 1)
            lf_print(out, "[%zu]", count);
        lf_c_print(header, "[%u] $NAME_FLASH = {\n", bytes);
        LF_EACH (const lf_dots, dots, icon) {
            lf_put(out, count > 1 ? "    {\n" : "");
            put_glyph(out, dots, build->cgram.height, count > 1 ? "        " : "    ");
            lf_put(out, count > 1 ? "    },\n" : "");
        }
        lf_put(out, "};\n");
    }
}

static void put_loader(lf_c_header *header, lf_cgram cgram)
{
    const uint32_t height = cgram.height;
    lf_c_put_slot_code(header, cgram);
    lf_c_print(
        header,
        "\n/* Loads a glyph into a slot from 0 to %u. The two functions send a byte to the "
        "controller, as a\n"
        " * command and as data. Text that follows goes to the first cell of the display. */\n"
        "static inline void $name_load(void (*command)(uint8_t), void (*data)(uint8_t), uint8_t "
        "slot, const uint8_t *glyph)\n"
        "{\n"
        "    command((uint8_t)(0x40 + slot * %u));\n"
        "    for (uint8_t row = 0; row < %u; row++)\n"
        "        data($NAME_READ_BYTE(glyph + row));\n"
        "    command(0x80);\n"
        "}\n",
        lf_slot_count(height) - 1, lf_slot_bytes(height), height);
}

static void put_load_all(lf_c_header *header, const lf_build *build)
{
    lf_context *ctx = header->out->ctx;
    lf_buffer calls = LF_BUFFER(ctx);
    uint32_t slots = build->slots;
    lf_c_print(header, "\n/* The codes that show the glyphs after $name_load_all. */\n");
    LF_EACH (const lf_icon, icon, &build->icons) {
        for (size_t i = 0; i < icon->count; i++) {
            const bool several = icon->count > 1;
            const uint32_t slot = lf_take_slot(&slots);
            lf_print(header->out, "#define %s_CODE%s %u\n", lf_upper_case(ctx, icon->name),
                     several ? lf_format(ctx, "_%zu", i) : "", lf_code_of_slot(build->cgram, slot));
            lf_print(&calls, "    %s_load(lcdfont_command, lcdfont_data, %u, %s%s);\n",
                     header->name, slot, icon->name, several ? lf_format(ctx, "[%zu]", i) : "");
        }
    }
    /* The parameters must not hide an array that the user has named "data". */
    lf_c_print(header,
               "\nstatic inline void $name_load_all(void (*lcdfont_command)(uint8_t), void "
               "(*lcdfont_data)(uint8_t))\n{\n%s}\n",
               lf_text(&calls));
}

lf_status lf_write_icons_c(lf_buffer *out, const lf_build *build, const lf_write_options *options)
{
    lf_c_header header;
    LF_TRY(lf_c_begin(&header, out, &build->origin, &build->namer, options->in_ram));
    put_arrays(&header, build, options->in_ram, build->cgram.height, lf_put_c_glyph);
    put_loader(&header, build->cgram);
    if (lf_icons_fit(build))
        put_load_all(&header, build);
    return lf_c_end(&header);
}

/* In RAM, since auxdisplay_character points at bytes that are not const. */
lf_status lf_write_zephyr(lf_buffer *out, const lf_build *build, const lf_write_options *options)
{
    (void)options;
    lf_c_header header;
    LF_TRY(lf_c_begin(&header, out, &build->origin, &build->namer, true));
    put_arrays(&header, build, true, LF_WIDTH * LF_SHORT, put_zephyr_glyph);
    return lf_c_end(&header);
}
