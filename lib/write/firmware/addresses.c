#include "write/firmware/addresses.h"

enum { SECOND_LINE = 0x40 };

static uint32_t line_count(const lf_display *display)
{
    return display->split ? 2 : display->rows;
}

static uint32_t line_address(const lf_display *display, uint32_t line)
{
    return display->split ? lf_cell_address(display, line * display->columns / 2, 0)
                          : lf_cell_address(display, 0, line);
}

bool lf_has_usual_addresses(const lf_display *display)
{
    for (uint32_t line = 0; line < line_count(display); line++) {
        const bool is_continued = line >= 2 && lf_controller_count(display) == 1;
        if (line_address(display, line) !=
            line % 2 * SECOND_LINE + (is_continued ? display->columns : 0))
            return false;
    }
    return true;
}

void lf_put_line_addresses(lf_buffer *out, const lf_display *display)
{
    for (uint32_t line = 0; line < line_count(display); line++)
        lf_print(out, line > 0 ? ", 0x%02X" : "0x%02X", line_address(display, line));
}

lf_status lf_need_one_set_of_addresses(lf_context *ctx, const lf_rom *rom,
                                       const lf_display *display)
{
    /* The warning about setCursor is for C++ drivers alone. */
    lf_display settled = *display;
    settled.cursor = LF_CURSOR_BY_ROWS;
    return display->columns > 0 ? lf_check_addresses(ctx, rom, &settled) : LCDFONT_OK;
}

lf_status lf_need_usual_addresses(lf_context *ctx, const lf_rom *rom, const lf_display *display,
                                  const char *software)
{
    LF_TRY(lf_need_one_set_of_addresses(ctx, rom, display));
    if (lf_has_usual_addresses(display))
        return LCDFONT_OK;
    lf_buffer addresses = LF_BUFFER(ctx);
    lf_put_line_addresses(&addresses, display);
    return lf_does_not_fit(ctx, LF_NOWHERE,
                           "this %ux%u display has its rows at %s, and %s knows only an HD44780's "
                           "addresses; use c, python or rust",
                           display->columns, display->rows, lf_text(&addresses), software);
}
