/* The cells that share one bank: which the ROM has, and how to show the rest. */
#ifndef LF_CELLS_H
#define LF_CELLS_H

#include "core/map.h"
#include "font/rom.h"
#include "plan/pictures/fit.h"
#include "plan/screens/screen.h"

typedef struct {
    lf_context *ctx;
    lf_cgram cgram;
    uint64_t rom_dots[LF_ROM_CODES]; /* packed; the codes on which all the masks agree */
    uint8_t rom_codes[LF_ROM_CODES];
    size_t rom_count;
    lf_map rom_by_dots;
    LF_VECTOR(uint64_t) cells;
    LF_VECTOR(lf_pattern) patterns; /* the distinct cells that the ROM lacks */
    lf_map pattern_by_dots;
} lf_cells;

lf_status lf_cells_init(lf_context *ctx, const lf_rom *rom, lf_cells *cells);
void lf_cells_clear(lf_cells *cells);
lf_status lf_cells_add(lf_cells *cells, const lf_dots *dots);
bool lf_cell_is_in_rom(const lf_cells *cells, size_t index);

/* All the patterns if they fit the slots, and else the best that a search of that effort finds. */
lf_fit lf_choose_glyphs(lf_cells *cells, uint32_t slots, size_t effort);
/* Gives a screen's rows the nearest glyph for each cell from `*next` on, filling the bank. */
void lf_fill_screen(const lf_cells *cells, const lf_fit *fit, uint32_t slots, size_t *next,
                    lf_bank *bank, lf_screen *screen);

#endif
