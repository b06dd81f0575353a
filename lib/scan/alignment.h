/* Whether the lattice of a whole reading lies where the dots are. */
#ifndef LF_SCAN_ALIGNMENT_H
#define LF_SCAN_ALIGNMENT_H

#include "scan/known.h"

/* A table's cells, and what was made of them. */
typedef struct {
    lf_patches patches;
    lf_reading reading;
    lf_cell_codes codes;
} lf_cells;

/* Reads the cells again if they were read a dot aside, and the ink bears that out. */
lf_status lf_realign(lf_context *ctx, lf_cells *cells);
/* Doubts the glyphs with ink just outside their cells, and those of a row or a column that is a dot
 * aside from the mask that the rest follows. */
void lf_doubt_misplaced(lf_cells *cells);
/* Whether there are dots where a column was not read: in a gap, or beyond the last. */
bool lf_has_ink_between(const lf_cells *cells);

#endif
