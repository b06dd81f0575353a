#include "plan/display.h"

#include "font/dots.h"

enum { LINE_CELLS = 40, SECOND_LINE = 0x40 };

lf_status lf_make_display(lf_context *ctx, uint32_t columns, uint32_t rows, lf_wiring wiring,
                          uint32_t height, lf_display *display)
{
    if (columns == 0 || rows == 0 || rows > LF_MOST_ROWS ||
        columns > (rows == 1 ? 2 : 1) * LINE_CELLS)
        return lf_bad_input(ctx, LF_NOWHERE,
                            "no module has %ux%u cells; the largest are 80x1 and 40x4", columns,
                            rows);
    const bool can_split = columns == 16 && rows == 1;
    if (wiring == LF_SPLIT_WIRING && !can_split)
        return lf_bad_input(ctx, LF_NOWHERE,
                            "only a 16x1 display is wired as 8x2; leave out --wiring");
    if (height == LF_TALL && (rows > 1 || wiring == LF_SPLIT_WIRING))
        return lf_bad_input(
            ctx, LF_NOWHERE,
            "5x11 cells work with one display line only, and this %ux%u display has "
            "two; use --cell 5x8",
            columns, rows);
    *display =
        (lf_display){columns, rows, can_split && wiring != LF_LINEAR_WIRING && height != LF_TALL};
    return LCDFONT_OK;
}

uint32_t lf_controller_count(const lf_display *display)
{
    return display->rows > 2 && 2 * display->columns > LINE_CELLS ? 2 : 1;
}

uint32_t lf_cell_address(const lf_display *display, uint32_t column, uint32_t row)
{
    if (display->split && column >= display->columns / 2)
        return SECOND_LINE + column - display->columns / 2;
    /* With one controller, rows 2 and 3 are the rest of the two lines. */
    const bool continued = row >= 2 && lf_controller_count(display) == 1;
    return row % 2 * SECOND_LINE + (continued ? display->columns : 0) + column;
}
