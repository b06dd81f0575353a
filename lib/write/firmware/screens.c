#include "write/firmware/screens.h"

#include "core/quote.h"
#include "write/firmware/addresses.h"

/* charlcd drops what goes beyond them. */
enum { CHARLCD_COLUMNS = 40 };

void lf_put_number_list(lf_buffer *out, const uint8_t *bytes, size_t count)
{
    lf_put(out, "[");
    for (size_t i = 0; i < count; i++)
        lf_print(out, i > 0 ? ", %u" : "%u", bytes[i]);
    lf_put(out, "]");
}

void lf_put_charlcd_glyph(lf_buffer *out, uint32_t slot, const lf_dots *dots)
{
    lf_print(out, "\033[LG%u", slot);
    for (uint32_t y = 0; y < LF_SHORT; y++)
        lf_print(out, "%02x", dots->rows[y]);
    lf_put(out, ";");
}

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
        return lf_does_not_fit(
            out->ctx, place,
            "this screen needs CGRAM, and bin holds codes only; use hex, json, c or charlcd");
    for (size_t y = 0; y < screen->row_count; y++) {
        lf_append(out, screen->rows[y].codes, screen->rows[y].length);
        lf_put(out, "\n");
    }
    return LCDFONT_OK;
}

lf_status lf_check_charlcd_display(lf_context *ctx, const lf_rom *rom, const lf_display *display)
{
    if (display->split)
        return lf_does_not_fit(
            ctx, LF_NOWHERE,
            "charlcd cannot drive a 16x1 that is wired as 8x2 as one row; set it "
            "up as 8x2 and give --display 8x2, or give --wiring linear if it is not so wired");
    if (lf_controller_count(display) > 1)
        return lf_does_not_fit(ctx, LF_NOWHERE,
                               "a %ux%u display has two controllers, and charlcd drives one; give "
                               "--display %ux2 for its upper half, or use another format",
                               display->columns, display->rows, display->columns);
    if (display->columns > CHARLCD_COLUMNS)
        return lf_does_not_fit(ctx, LF_NOWHERE,
                               "charlcd drives at most %d columns; use another format",
                               CHARLCD_COLUMNS);
    return lf_need_usual_addresses(ctx, rom, display, "charlcd");
}

static void begin_charlcd_screen(lf_buffer *out, lf_screen *screen, lf_charlcd *display)
{
    uint32_t allowed = display->allowed;
    for (const lf_row *row = screen->rows; row < screen->rows + screen->row_count; row++)
        for (size_t x = 0; x < row->length; x++)
            if (row->roles[x] != LF_SLOT_CODE && lf_shows_slot(display->cgram, row->codes[x]))
                allowed &= ~(1U << lf_slot_of_code(display->cgram, row->codes[x]));
    uint32_t before = display->loaded.used;
    if (!lf_move_to_bank(screen, &display->loaded, allowed, display->cgram)) {
        display->loaded = screen->bank;
        display->rows_written = 0;
        before = 0;
    }
    if (display->shape.rows > 0 && display->rows_written + screen->row_count > display->shape.rows)
        display->rows_written = 0;
    lf_put(out, display->rows_written == 0 ? "\f" : "");
    display->rows_written += screen->row_count;
    for (uint32_t added = display->loaded.used & ~before; added != 0;) {
        const uint32_t slot = lf_take_slot(&added);
        lf_put_charlcd_glyph(out, slot, &display->loaded.slots[slot]);
    }
}

lf_status lf_put_screen_charlcd(lf_buffer *out, lf_screen *screen, lf_charlcd *display,
                                lf_place place)
{
    enum { ESCAPE = 0x1B };
    const lf_cgram cgram = display->cgram;
    if (cgram.height != LF_SHORT)
        return lf_does_not_fit(out->ctx, place,
                               "charlcd takes 5x8 cells only; use --cell 5x8, or another format");
    begin_charlcd_screen(out, screen, display);
    for (const lf_row *row = screen->rows; row < screen->rows + screen->row_count; row++) {
        if (row->length > CHARLCD_COLUMNS)
            return lf_does_not_fit(
                out->ctx, place,
                "charlcd would drop all but %d cells of this row; give --display to wrap it",
                CHARLCD_COLUMNS);
        if (memchr(row->codes, ESCAPE, row->length))
            return lf_does_not_fit(
                out->ctx, place,
                "charlcd takes code 1B as an escape; give that character a --glyph, "
                "or use another");
        for (size_t x = 0; x < row->length; x++)
            if (lf_is_one_of((char)row->codes[x], "\b\t\n\f\r") &&
                !lf_shows_slot(cgram, row->codes[x]))
                return lf_does_not_fit(out->ctx, place,
                                       "charlcd takes code %02X as a control; give the mask's bare "
                                       "name, which avoids it",
                                       row->codes[x]);
        /* It also takes 08 to 0D as controls, so a slot goes by its own number. */
        for (size_t x = 0; x < row->length; x++)
            lf_put_byte(out, lf_shows_slot(cgram, row->codes[x])
                                 ? lf_slot_of_code(cgram, row->codes[x])
                                 : row->codes[x]);
        lf_put(out, "\n");
    }
    return LCDFONT_OK;
}

void lf_leave_charlcd_row_open(lf_buffer *out, const lf_charlcd *display)
{
    lf_set_length(out, out->length - 1);
    /* On a display of unknown height, the row may have come round onto a longer one. */
    if (display->shape.rows == 0 && display->rows_written > 1)
        lf_put(out, "\033[Lk");
}

static void put_json_members(lf_buffer *out, const lf_screen *screen, uint32_t height)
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

void lf_put_screen_json(lf_buffer *out, const lf_screen *screen, uint32_t height, lf_place place)
{
    lf_put(out, "{\"file\": ");
    lf_put_json(out, lf_span_of(place.file));
    lf_print(out, ", \"line\": %u, ", place.line);
    put_json_members(out, screen, height);
    lf_put(out, "}");
}

void lf_put_pictures_json(lf_buffer *out, const lf_pictures *pictures)
{
    lf_print(out, "{\"shift\": [%d, %d], \"wrong_dots\": %llu, \"screens\": [", pictures->shift[0],
             pictures->shift[1], (unsigned long long)pictures->wrong_dots);
    for (size_t i = 0; i < pictures->screens.count; i++) {
        lf_put(out, i > 0 ? ",\n  {\"file\": " : "\n  {\"file\": ");
        lf_put_json(out, lf_span_of(pictures->arts[LF_MIN(i, pictures->art_count - 1)].path));
        if (pictures->options.animated)
            lf_print(out, ", \"delay\": %u", lf_frame_delay(pictures, i));
        lf_put(out, ", ");
        put_json_members(out, &pictures->screens.items[i], pictures->options.rom.height);
        lf_put(out, "}");
    }
    lf_put(out, "\n]}\n");
}

lf_status lf_add_pages(lf_context *ctx, lf_glasses *glasses, const lf_screens *screens,
                       const lf_display *display, const lf_font *mask, lf_cgram cgram,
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
                                LF_MAX(display->rows, screen->row_count), cgram.height));
        }
        lf_show_screen(LF_LAST(glasses), screen, mask, cgram);
    }
    return LCDFONT_OK;
}
