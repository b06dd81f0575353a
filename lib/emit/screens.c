#include "emit/screens.h"

#include "emit/glyphs.h"

void lf_put_screen_hex(lf_buffer *out, const lf_screen *screen, uint32_t height)
{
    for (uint32_t used = screen->bank.used; used != 0;) {
        const uint32_t slot = lf_take_slot(&used);
        lf_print(out, "cgram %u: ", slot);
        lf_put_hex(out, screen->bank.slots[slot].rows, height);
        lf_put(out, "\n");
    }
    for (size_t y = 0; y < screen->row_count; y++) {
        lf_put_hex(out, screen->rows[y].codes, screen->rows[y].length);
        lf_put(out, "\n");
    }
}

lf_status lf_put_screen_bin(lf_buffer *out, const lf_screen *screen, lf_place place)
{
    if (screen->bank.used)
        return lf_refuse(
            out->ctx, place,
            "this screen needs CGRAM, and bin holds codes only; use hex, json, c or charlcd");
    for (size_t y = 0; y < screen->row_count; y++) {
        lf_append(out, screen->rows[y].codes, screen->rows[y].length);
        lf_put(out, "\n");
    }
    return LCDFONT_OK;
}

lf_status lf_put_screen_charlcd(lf_buffer *out, const lf_screen *screen, uint32_t height,
                                lf_place place)
{
    enum { ESCAPE = 0x1B };
    if (height != LF_SHORT)
        return lf_refuse(out->ctx, place,
                         "charlcd takes 5x8 cells only; use --cell 5x8, or another format");
    if (screen->first_row > 0)
        return lf_refuse(out->ctx, place,
                         "this page needs a bank in each controller, and charlcd has one; reword "
                         "it, or use another format");
    for (uint32_t used = screen->bank.used; used != 0;) {
        const uint32_t slot = lf_take_slot(&used);
        lf_put_charlcd_glyph(out, slot, &screen->bank.slots[slot]);
    }
    for (const lf_row *row = screen->rows; row < screen->rows + screen->row_count; row++) {
        if (memchr(row->codes, ESCAPE, row->length))
            return lf_refuse(out->ctx, place,
                             "charlcd takes code 1B as an escape; give that character a --glyph, "
                             "or use another");
        /* It also takes 08 to 0D as controls, so a slot goes by its own number. */
        for (size_t x = 0; x < row->length; x++)
            lf_put_byte(out, row->codes[x] < LF_FIRST_ROM_CODE
                                 ? lf_slot_of_code(row->codes[x], height)
                                 : row->codes[x]);
        lf_put(out, "\n");
    }
    return LCDFONT_OK;
}

void lf_put_screen_json(lf_buffer *out, const lf_screen *screen, uint32_t height)
{
    lf_print(out, "\"first_row\": %u, \"cgram\": [", screen->first_row);
    for (uint32_t used = screen->bank.used; used != 0;) {
        const uint32_t slot = lf_take_slot(&used);
        lf_print(out, "{\"slot\": %u, \"rows\": ", slot);
        lf_put_number_list(out, screen->bank.slots[slot].rows, height);
        lf_put(out, used ? "}, " : "}");
    }
    lf_put(out, "], \"rows\": [");
    for (size_t y = 0; y < screen->row_count; y++) {
        lf_put(out, y > 0 ? ", " : "");
        lf_put_number_list(out, screen->rows[y].codes, screen->rows[y].length);
    }
    lf_put(out, "]");
}

lf_status lf_add_pages(lf_context *ctx, lf_glasses *glasses, const lf_screens *screens,
                       const lf_display *display, const lf_font *mask, uint32_t height,
                       const char *caption)
{
    uint32_t page = 0;
    LF_EACH (const lf_screen, screen, screens) {
        if (screen->first_row == 0) {
            size_t columns = LF_MAX(display->columns, 1);
            for (size_t y = 0; y < screen->row_count && display->columns == 0; y++)
                columns = LF_MAX(columns, screen->rows[y].length);
            const char *title =
                page++ > 0 && caption ? lf_format(ctx, "%s, page %u", caption, page) : caption;
            LF_TRY(lf_add_glass(ctx, glasses, title, columns,
                                LF_MAX(display->rows, screen->row_count), height));
        }
        lf_show_screen(LF_LAST(glasses), screen, mask);
    }
    return LCDFONT_OK;
}
