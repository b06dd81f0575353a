/* The font formats that hold nothing but dots in the order of their codes. */
#include "write/fonts/font_writers.h"

#include "font/cgram.h"
#include "write/pictures/raster.h"

enum { ATLAS_SIDE = 16 };

static void write_table(lf_buffer *out, const lf_font *font, uint32_t count, uint32_t stride)
{
    for (uint32_t code = 0; code < count; code++)
        for (uint32_t y = 0; y < stride; y++)
            lf_put_byte(out, y < LF_TALL ? lf_dots_at(font, code)->rows[y] : 0);
}

static uint32_t codes_spanned(const lf_font *font)
{
    uint32_t count = LF_CODES;
    while (count > 0 && !lf_glyph_at(font, count - 1))
        count--;
    return count;
}

lf_status lf_write_bin(lf_buffer *out, const lf_font *font, const lf_origin *origin)
{
    (void)origin;
    write_table(out, font, LF_CODES, lf_slot_bytes(LF_TALL));
    return LCDFONT_OK;
}

lf_status lf_write_bin8(lf_buffer *out, const lf_font *font, const lf_origin *origin)
{
    (void)origin;
    lf_buffer tall = LF_BUFFER(out->ctx);
    for (uint32_t code = 0; code < LF_CODES; code++)
        if (lf_rows_used(lf_dots_at(font, code)) > LF_SHORT)
            lf_print(&tall, " %02X", code);
    if (tall.length > 0)
        lf_warn(out->ctx, LF_IN_FILE(font->name),
                "bin8 holds 8 rows, so these codes lose the dots below:%s; bin holds all",
                lf_text(&tall));
    write_table(out, font, LF_CODES, LF_SHORT);
    return LCDFONT_OK;
}

lf_status lf_write_cgram(lf_buffer *out, const lf_font *font, const lf_origin *origin)
{
    (void)origin;
    const uint32_t stride = lf_slot_bytes(font->height);
    const uint32_t slots = lf_slot_count(font->height);
    if (codes_spanned(font) > slots)
        return lf_does_not_fit(
            out->ctx, LF_IN_FILE(font->name),
            "CGRAM holds codes 00 to %02X in 5x%u mode, and this font goes up to %02X; "
            "write bin instead",
            slots - 1, font->height, codes_spanned(font) - 1);
    write_table(out, font, codes_spanned(font), stride);
    return LCDFONT_OK;
}

lf_status lf_write_hex(lf_buffer *out, const lf_font *font, const lf_origin *origin)
{
    (void)origin;
    const uint32_t count = codes_spanned(font);
    for (uint32_t code = 0; code < count; code++) {
        lf_put_hex(out, lf_dots_at(font, code)->rows, font->height);
        lf_put(out, "\n");
    }
    return LCDFONT_OK;
}

/* With a gap all round, no other reading of its size is possible. */
lf_status lf_write_atlas(lf_buffer *out, const lf_font *font, const lf_origin *origin)
{
    (void)origin;
    const int32_t step_x = LF_WIDTH + 1;
    const int32_t step_y = (int32_t)font->height + 1;
    lf_raster raster;
    LF_TRY(lf_raster_new(out->ctx, (size_t)step_x * ATLAS_SIDE + 1, (size_t)step_y * ATLAS_SIDE + 1,
                         &raster));
    for (int32_t code = 0; code < LF_CODES; code++)
        lf_draw_dots(&raster, 1 + code % ATLAS_SIDE * step_x, 1 + code / ATLAS_SIDE * step_y,
                     lf_dots_at(font, (uint32_t)code), 1, 1, LF_BLACK);
    return lf_raster_finish(&raster, out);
}
