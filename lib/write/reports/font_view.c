#include "write/reports/font_view.h"

#include "core/quote.h"
#include "write/pictures/glass.h"

#include <stdio.h>

enum { SIDE = 16 };

lf_tile lf_tile_of(const lf_dots *dots, int32_t code, const char *character)
{
    lf_tile tile = {.dots = *dots};
    if (code != LF_NO_CODE)
        snprintf(tile.title[0], sizeof tile.title[0], "%02X", (unsigned)code);
    snprintf(tile.title[1], sizeof tile.title[1], "%s", character);
    return tile;
}

static size_t count_codeless(const lf_font *font)
{
    size_t count = 0;
    LF_EACH (const lf_glyph, glyph, font)
        count += !lf_has_code(glyph);
    return count;
}

static void put_fact(lf_buffer *out, const lf_font *font, const char *key)
{
    const char *value = lf_property(font, key);
    if (!value)
        return;
    lf_print(out, "%s: ", key);
    lf_put_printable(out, lf_span_of(value));
    lf_put(out, "\n");
}

static void put_table_row(lf_buffer *out, const lf_font *font, uint32_t lower)
{
    lf_print(out, "_%X  ", lower);
    for (uint32_t upper = 0; upper < SIDE; upper++) {
        const lf_glyph *glyph = lf_glyph_at(font, upper * SIDE + lower);
        const char *character = glyph ? lf_characters(font, glyph) : "";
        lf_put_padded(out,
                      glyph && !*character && lf_rows_used(&glyph->dots) > 0 ? "??" : character, 4);
    }
    lf_end_line(out);
}

lf_status lf_write_code_table(lf_buffer *out, const lf_font *font)
{
    lf_put_printable(out, lf_span_of(font->name));
    lf_put(out, "\n\n    ");
    for (uint32_t upper = 0; upper < SIDE; upper++)
        lf_print(out, "%X_  ", upper);
    lf_end_line(out);
    for (uint32_t lower = 0; lower < SIDE; lower++)
        put_table_row(out, font, lower);
    const char *slot_codes = lf_property(font, "slot-codes");
    lf_put(out,
           slot_codes ? "\nThe codes that surely show CGRAM: " : "\nCodes 00 to 0F show CGRAM");
    lf_put_printable(out, lf_span_of(slot_codes ? slot_codes : ""));
    lf_put(out, ". ?? is a glyph with no character.\n");

    lf_buffer others = LF_BUFFER(out->ctx);
    LF_EACH (const lf_glyph, glyph, font) {
        if (lf_has_code(glyph) && !glyph->name)
            continue;
        lf_put(&others,
               lf_has_code(glyph) ? lf_format(out->ctx, " %02X=", (unsigned)glyph->code) : " ");
        lf_put_printable(&others, lf_span_of(glyph->name ? lf_glyph_name(font, glyph)
                                                         : lf_characters(font, glyph)));
    }
    if (others.length > 0)
        lf_print(out, "named or without a code:%s\n", lf_text(&others));
    put_fact(out, font, "source");
    put_fact(out, font, "evidence");
    put_fact(out, font, "evidence-detail");
    return lf_memory_status(out->ctx);
}

lf_status lf_write_font_picture(lf_buffer *out, const lf_font *font, bool blue)
{
    const size_t codeless = count_codeless(font);
    const size_t across = 2 * (size_t)SIDE;
    lf_glasses glasses = {0};
    if (codeless < font->count) {
        LF_TRY(lf_add_glass(out->ctx, &glasses, NULL, SIDE, SIDE, font->height));
        for (uint32_t code = 0; code < LF_CODES; code++)
            glasses.items->cells[code % SIDE * SIDE + code / SIDE] = *lf_dots_at(font, code);
    }
    if (codeless > 0) {
        LF_TRY(lf_add_glass(out->ctx, &glasses, NULL, across, (codeless + across - 1) / across,
                            font->height));
        lf_dots *cell = LF_LAST(&glasses)->cells;
        LF_EACH (const lf_glyph, glyph, font)
            if (!lf_has_code(glyph))
                *cell++ = glyph->dots;
    }
    return lf_write_glass_png(out, &glasses, blue);
}

static void put_pair(lf_buffer *out, const char *title, const lf_dots *a, const lf_dots *b,
                     uint32_t height)
{
    lf_put_printable(out, lf_span_of(title));
    lf_put(out, "\n");
    for (uint32_t y = 0; y < height; y++) {
        lf_put(out, "  ");
        lf_put_dot_row(out, a->rows[y]);
        lf_put(out, "  ");
        lf_put_dot_row(out, b->rows[y]);
        lf_put(out, a->rows[y] == b->rows[y] ? "\n" : "  <\n");
    }
    lf_put(out, "\n");
}

/* Glyphs with no code are paired by their character. Those in both fonts are drawn once. */
static size_t put_codeless(lf_buffer *out, const lf_font *font, const lf_font *other, bool is_left,
                           uint32_t height)
{
    static const lf_dots blank = {{0}};
    size_t differing = 0;
    LF_EACH (const lf_glyph, glyph, font) {
        if (lf_has_code(glyph))
            continue;
        const char *character = lf_characters(font, glyph);
        const size_t position = (size_t)(glyph - font->items);
        const lf_glyph *twin = position < other->count ? &other->items[position] : NULL;
        if (!twin || strcmp(lf_characters(other, twin), character) != 0)
            twin = *character ? lf_glyph_for(other, character) : NULL;
        const lf_dots *dots = twin ? &twin->dots : &blank;
        if ((twin && !is_left && !lf_has_code(twin)) ||
            lf_pack(dots, height) == lf_pack(&glyph->dots, height))
            continue;
        put_pair(out,
                 lf_describe_glyph(out->ctx, LF_NO_CODE, character, lf_glyph_name(font, glyph)),
                 is_left ? &glyph->dots : dots, is_left ? dots : &glyph->dots, height);
        differing++;
    }
    return differing;
}

static const char *character_at(const lf_font *font, uint32_t code)
{
    const lf_glyph *glyph = lf_glyph_at(font, code);
    return glyph ? lf_characters(font, glyph) : "";
}

lf_status lf_write_differences(lf_buffer *out, const lf_font *a, const lf_font *b, uint32_t height)
{
    size_t differing = 0;
    for (uint32_t code = 0; code < LF_CODES; code++) {
        if (lf_pack(lf_dots_at(a, code), height) == lf_pack(lf_dots_at(b, code), height))
            continue;
        lf_buffer title = LF_BUFFER(out->ctx);
        lf_print(&title, "%02X", code);
        if (*character_at(a, code) || *character_at(b, code))
            lf_print(&title, " '%s' '%s'", character_at(a, code), character_at(b, code));
        put_pair(out, lf_text(&title), lf_dots_at(a, code), lf_dots_at(b, code), height);
        differing++;
    }
    differing += put_codeless(out, a, b, true, height);
    differing += put_codeless(out, b, a, false, height);
    if (differing == 0)
        return LCDFONT_OK;
    lf_print(out, "%zu %s: ", differing, differing == 1 ? "glyph differs" : "glyphs differ");
    lf_put_printable(out, lf_span_of(lf_format(out->ctx, "%s is on the left, %s on the right",
                                               a->name, b->name)));
    lf_put(out, "\n");
    return LCDFONT_DOES_NOT_FIT;
}
