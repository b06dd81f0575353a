/* The shape of a module, and where its rows lie in DDRAM. */
#ifndef LF_DISPLAY_H
#define LF_DISPLAY_H

#include "font/rom.h"

typedef enum { LF_USUAL_WIRING, LF_LINEAR_WIRING, LF_SPLIT_WIRING } lf_wiring;

enum { LF_MOST_ROWS = 4 };

/* A zeroed one is no display: text is neither wrapped nor paged. */
typedef struct {
    uint32_t columns;
    uint32_t rows;
    bool split;          /* one row, driven as two lines side by side */
    const lf_chip *chip; /* gives the rows' addresses; NULL is the usual one */
} lf_display;

/* Checks that such a module can exist and run in that cell mode. */
lf_status lf_make_display(lf_context *ctx, uint32_t columns, uint32_t rows, lf_wiring wiring,
                          uint32_t height, lf_display *display);
/* Gives a display its masks' chip. Refuses masks whose chips would have its rows in different
 * places. */
lf_status lf_set_display_chip(lf_context *ctx, const lf_rom *rom, lf_display *display);
uint32_t lf_controller_count(const lf_display *display);
/* The DDRAM address of a cell in its own controller. */
uint32_t lf_cell_address(const lf_display *display, uint32_t column, uint32_t row);

#endif
