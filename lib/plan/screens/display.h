/* The shape of a module, and where its rows lie in DDRAM. */
#ifndef LF_DISPLAY_H
#define LF_DISPLAY_H

#include "font/rom.h"

typedef enum { LF_USUAL_WIRING, LF_LINEAR_WIRING, LF_SPLIT_WIRING } lf_wiring;

/* What a driver's setCursor is given: a row of the glass, or one of DDRAM's two lines. */
typedef enum { LF_USUAL_CURSOR, LF_CURSOR_BY_ROWS, LF_CURSOR_BY_LINES } lf_cursor;

enum { LF_MOST_ROWS = 4 };

/* A zeroed one is no display: text is neither wrapped nor paged. */
typedef struct {
    uint32_t columns;
    uint32_t rows;
    bool split;          /* one row, driven as two lines side by side */
    const lf_chip *chip; /* gives the rows' addresses; NULL is the usual one */
    bool has_starts;     /* the user gave those instead */
    uint8_t starts[LF_MOST_ROWS];
    lf_cursor cursor;
} lf_display;

/* Checks that such a module can exist and run in that cell mode. */
lf_status lf_make_display(lf_context *ctx, uint32_t columns, uint32_t rows, lf_wiring wiring,
                          uint32_t height, lf_display *display);
/* Checks the user's own addresses for its rows, and gives it those. */
lf_status lf_set_row_addresses(lf_context *ctx, const uint8_t *starts, size_t count,
                               lf_display *display);
/* Gives a display its masks' chip. */
void lf_set_display_chip(const lf_rom *rom, lf_display *display);
/* For code that finds cells. Refuses masks whose chips have the rows in different places, and notes
 * rows that many drivers do not know. */
lf_status lf_check_addresses(lf_context *ctx, const lf_rom *rom, const lf_display *display);
/* Whether a driver that knows only a 20x4's rows finds each cell. */
bool lf_has_common_rows(const lf_display *display);
bool lf_cursor_goes_by_lines(const lf_display *display);
uint32_t lf_controller_count(const lf_display *display);
/* The DDRAM address of a cell in its own controller. */
uint32_t lf_cell_address(const lf_display *display, uint32_t column, uint32_t row);

#endif
