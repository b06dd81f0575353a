/* Decides what each column of a table is, from its heading, its neighbours and what it holds. */
#ifndef LF_COLUMNS_H
#define LF_COLUMNS_H

#include "read/texts/tables/grid.h"

/* Afterwards some column has texts, no two have the same language, and no other kind that is read
 * comes twice. One note at `place` says how each was taken, after the words of `preface`. */
lf_status lf_settle_columns(lf_grid *grid, lf_place place, const char *preface);

#endif
