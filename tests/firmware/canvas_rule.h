/* The canvas's rule, stated plainly and slowly. It shares no code with the canvas: it keeps what
 * each cell is meant to show as dots, and judges the glass of the controller model by them. */
#ifndef CANVAS_RULE_H
#define CANVAS_RULE_H

#include "controller.h"

enum { TALLEST = 11, RANK_WITHOUT_STAND_IN = 1000, RANK_OF_ART = 2000 };

typedef enum {
    FROM_ROM,    /* `dots` */
    DRAWN,       /* `dots` if it has a slot, and else `stand_in` */
    OWN_GLYPH,   /* what the program last put in `slot` */
    NEVER_EXACT, /* `stand_in` */
} cell_kind;

typedef struct {
    cell_kind kind;
    uint8_t dots[TALLEST];
    uint8_t stand_in; /* a code of the ROM */
    unsigned cost;    /* for each cell, or a rank */
    unsigned slot;
} meant_cell;

typedef struct {
    meant_cell cells[4][40];
    unsigned height;
    unsigned slots; /* a bit for each that the canvas was given */
    unsigned taken; /* and for each that the program has */
    uint8_t own_glyphs[8][TALLEST];
} meant_glass;

void require(bool holds, const char *what);
/* Ends the program unless the glass is a best showing. Returns how many cells are not exact. */
unsigned judge(const meant_glass *meant, const module *lcd);

#endif
