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
                            .split = can_split && wiring != LF_LINEAR_WIRING && height != LF_TALL};
    return LCDFONT_OK;
}

lf_status lf_set_row_addresses(lf_context *ctx, const uint8_t *starts, size_t count,
                               lf_display *display)
{
    enum { DDRAM_END = 0x80 };
    if (count != display->rows || display->split)
        return lf_bad_input(
            ctx, LF_NOWHERE,
            "--row-addresses needs --display, and an address for each of its rows%s",
            display->split ? "; on a 16x1, --wiring linear too" : "");
    for (size_t row = 0; row < count; row++) {
        bool is_free = starts[row] + display->columns <= DDRAM_END;
        for (size_t other = 0; other < row; other++)
            is_free &= starts[row] >= starts[other] + display->columns ||
                       starts[other] >= starts[row] + display->columns;
        if (!is_free)
            return lf_bad_input(ctx, LF_NOWHERE,
                                "a row of %u cells at %02X runs into another, or past 7F; give "
                                "DDRAM addresses in hex, without the command's 80",
                                display->columns, starts[row]);
    }
    display->has_starts = true;
    memcpy(display->starts, starts, count);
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
    return !display->has_starts && display->rows > lines->count &&
                   2 * display->columns > lines->cells
               ? 2
               : 1;
}

uint32_t lf_cell_address(const lf_display *display, uint32_t column, uint32_t row)
{
    const lf_ddram_lines *lines = lines_of(display);
    if (display->has_starts)
        return display->starts[row] + column;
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

void lf_set_display_chip(const lf_rom *rom, lf_display *display)
{
    display->chip = lf_chip_of(rom->items[0]);
}

bool lf_has_common_rows(const lf_display *display)
{
    static const uint8_t common[LF_MOST_ROWS] = {0x00, 0x40, 0x14, 0x54};
    for (uint32_t row = 0; row < display->rows && lf_controller_count(display) == 1; row++)
        if (lf_cell_address(display, 0, row) != common[row])
            return false;
    return true;
}

/* No driver knows the addresses that the user had to give. */
bool lf_cursor_goes_by_lines(const lf_display *display)
{
    return !lf_has_common_rows(display) &&
           (display->cursor == LF_CURSOR_BY_LINES || (display->has_starts && !display->cursor));
}

lf_status lf_check_addresses(lf_context *ctx, const lf_rom *rom, const lf_display *display)
{
    lf_display other = *display;
    for (size_t m = 1; m < rom->count; m++) {
        other.chip = lf_chip_of(rom->items[m]);
        if (!same_addresses(display, &other))
            return lf_bad_input(ctx, LF_NOWHERE,
                                "%s and %s have the rows of a %ux%u display at different "
                                "addresses; build for each by itself, or give --row-addresses",
                                rom->items[0]->name, rom->items[m]->name, display->columns,
                                display->rows);
    }
    if (!lf_has_common_rows(display) && !display->cursor && !display->has_starts)
        lf_warn(ctx, LF_NOWHERE,
                "many drivers, such as LiquidCrystal_I2C, do not know the rows of this %ux%u "
                "display; for those add --set-cursor lines, and for the others --set-cursor rows",
                display->columns, display->rows);
    return LCDFONT_OK;
}
