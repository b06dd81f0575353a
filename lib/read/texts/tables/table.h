/* The messages of a table of texts: one for each row, in a catalogue for each language. */
#ifndef LF_TABLE_TEXTS_H
#define LF_TABLE_TEXTS_H

#include "read/texts/tables/grid.h"

/* The grid's columns are settled. `first` gets the first language, and leads on to the others. */
lf_status lf_catalogues_of_grid(const lf_grid *grid, lf_catalogue *first);

#endif
