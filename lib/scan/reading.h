/* The dots of each cell, decided by their ink alone. */
#ifndef LF_READING_H
#define LF_READING_H

#include "scan/lattice.h"

typedef struct {
    lf_lattice lattice; /* its column's, moved to suit this cell */
    lf_dots dots;
    lf_dots doubtful;
} lf_cell_reading;

typedef struct {
    lf_cell_reading cells[LF_MOST_COLUMNS][LF_TABLE_ROWS];
} lf_reading;

/* False as lf_find_lattices is. */
bool lf_read_cells(const lf_patches *patches, lf_reading *reading);

#endif
