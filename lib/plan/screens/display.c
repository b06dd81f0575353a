#include "plan/screens/display.h"

enum { MOST_COLUMNS = 40, MOST_IN_ONE_ROW = 80 };

lf_status lf_make_display(lf_context *ctx, uint32_t columns, uint32_t rows, lf_wiring wiring,
                          uint32_t height, lf_display *display)
{
    if (columns == 0 || rows == 0 || rows > LF_MOST_ROWS ||
        columns > (rows == 1 ? MOST_IN_ONE_ROW : MOST_COLUMNS))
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
    *display = (lf_display){columns, rows,
                            can_split && wiring != LF_LINEAR_WIRING && height != LF_TALL, NULL};
    return LCDFONT_OK;
}

/* A line for each row where the chip has that; else two lines, whatever the rows. */
static const lf_ddram_lines *lines_of(const lf_display *display)
{
    const lf_chip *chip = display->chip ? display->chip : lf_usual_chip;
    const lf_ddram_lines *more = &chip->more_lines;
    return display->rows > 2 && display->rows <= more->count && display->columns <= more->cells
               ? more
               : &chip->two_lines;
}

uint32_t lf_controller_count(const lf_display *display)
{
    const lf_ddram_lines *lines = lines_of(display);
    return display->rows > lines->count && 2 * display->columns > lines->cells ? 2 : 1;
}

uint32_t lf_cell_address(const lf_display *display, uint32_t column, uint32_t row)
{
    const lf_ddram_lines *lines = lines_of(display);
    if (display->split && column >= display->columns / 2)
        return lines->starts[1] + column - display->columns / 2;
    if (row < lines->count)
        return lines->starts[row] + column;
    /* With one controller, rows 2 and 3 are the rest of the two lines. */
    const bool continued = lf_controller_count(display) == 1;
    return lines->starts[row % 2] + (continued ? display->columns : 0) + column;
}

static bool same_addresses(const lf_display *a, const lf_display *b)
{
    /* A row's last cell is in the second line if it is split. */
    const uint32_t last = a->columns - 1;
    for (uint32_t row = 0; row < a->rows; row++)
        if (lf_cell_address(a, last, row) != lf_cell_address(b, last, row))
            return false;
    return true;
}

lf_status lf_set_display_chip(lf_context *ctx, const lf_rom *rom, lf_display *display)
{
    lf_display other = *display;
    display->chip = lf_chip_of(rom->items[0]);
    for (size_t m = 1; m < rom->count; m++) {
        other.chip = lf_chip_of(rom->items[m]);
        if (!same_addresses(display, &other))
            return lf_bad_input(ctx, LF_NOWHERE,
                                "%s and %s have the rows of a %ux%u display at different "
                                "addresses; build for each by itself",
                                rom->items[0]->name, rom->items[m]->name, display->columns,
                                display->rows);
    }
    return LCDFONT_OK;
}
