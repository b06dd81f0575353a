/* png2cgram's C headers. */
#include "emit/glyphs.h"

#include "core/quote.h"
#include "core/vector.h"
#include "emit/c_parts.h"
#include "emit/terminal.h"
#include "plan/bank.h"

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

/* One array for each image; `names` gets what they are called. */
static lf_status put_arrays(lf_c_header *header, const lf_glyph_set *set, bool in_ram,
                            uint32_t bytes, glyph_writer put_glyph, lf_strings *names)
{
    lf_buffer *out = header->out;
    lf_c_print(header, "\n#define $NAME_GLYPH_COUNT %zu\n#define $NAME_GLYPH_HEIGHT %u\n",
               lf_glyph_total(set), set->items->height);
    LF_EACH (const lf_art, art, set) {
        const char *name;
        LF_TRY(lf_c_file_name(header, &set->origin, art->path, set->count == 1, &name));
        LF_TRY(LF_PUSH(out->ctx, names, name));
        const char *upper = lf_upper_case(out->ctx, name);
        const size_t count = lf_art_glyph_count(art);
        lf_put(out, "\n/* ");
        lf_put_c_comment(out, lf_span_of(art->path));
        lf_print(out, " */\n#define %s_COUNT %zu\n", upper, count);
        if (count > 1)
            lf_print(out, "#define %s_COLUMNS %u\n#define %s_ROWS %u\n", upper, art->across.cells,
                     upper, art->down.cells);
        lf_print(out, "static %suint8_t %s", in_ram ? "" : "const ", name);
        if (count > 1)
            lf_print(out, "[%zu]", count);
        lf_c_print(header, "[%u] $NAME_FLASH = {\n", bytes);
        for (size_t i = 0; i < count; i++) {
            const lf_dots dots = lf_art_glyph(art, i);
            lf_put(out, count > 1 ? "    {\n" : "");
            put_glyph(out, &dots, art->height, count > 1 ? "        " : "    ");
            lf_put(out, count > 1 ? "    },\n" : "");
        }
        lf_put(out, "};\n");
    }
    return LCDFONT_OK;
}

static void put_loader(lf_c_header *header, uint32_t height)
{
    lf_c_put_slot_code(header, height);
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

static void put_load_all(lf_c_header *header, const lf_glyph_set *set, const lf_strings *names)
{
    lf_context *ctx = header->out->ctx;
    lf_buffer calls = LF_BUFFER(ctx);
    uint32_t slots = set->slots;
    lf_c_print(header, "\n/* The codes that show the glyphs after $name_load_all. */\n");
    for (size_t n = 0; n < names->count; n++) {
        const lf_art *art = &set->items[n];
        for (size_t i = 0; i < lf_art_glyph_count(art); i++) {
            const bool several = lf_art_glyph_count(art) > 1;
            const uint32_t slot = lf_take_slot(&slots);
            lf_print(header->out, "#define %s_CODE%s %u\n", lf_upper_case(ctx, names->items[n]),
                     several ? lf_format(ctx, "_%zu", i) : "", lf_code_of_slot(slot, art->height));
            lf_print(&calls, "    %s_load(lcdfont_command, lcdfont_data, %u, %s%s);\n",
                     header->name, slot, names->items[n],
                     several ? lf_format(ctx, "[%zu]", i) : "");
        }
    }
    /* The parameters must not hide an array that the user has named "data". */
    lf_c_print(header,
               "\nstatic inline void $name_load_all(void (*lcdfont_command)(uint8_t), void "
               "(*lcdfont_data)(uint8_t))\n{\n%s}\n",
               lf_text(&calls));
}

lf_status lf_write_glyphs_c(lf_buffer *out, const lf_glyph_set *set)
{
    lf_c_header header;
    lf_strings names = {0};
    LF_TRY(lf_c_begin(&header, out, &set->origin, set->items->path, set->in_ram));
    LF_TRY(put_arrays(&header, set, set->in_ram, set->items->height, lf_put_c_glyph, &names));
    put_loader(&header, set->items->height);
    if (lf_glyph_total(set) <= lf_count_bits(set->slots))
        put_load_all(&header, set, &names);
    return lf_c_end(&header);
}

/* In RAM, since auxdisplay_character points at bytes that are not const. */
lf_status lf_write_glyphs_zephyr(lf_buffer *out, const lf_glyph_set *set)
{
    lf_c_header header;
    lf_strings names = {0};
    LF_TRY(lf_c_begin(&header, out, &set->origin, set->items->path, true));
    LF_TRY(put_arrays(&header, set, true, LF_WIDTH * LF_SHORT, put_zephyr_glyph, &names));
    return lf_c_end(&header);
}
