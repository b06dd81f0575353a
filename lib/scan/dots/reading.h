/* The dots of each cell, decided by their ink alone. */
#ifndef LF_READING_H
#define LF_READING_H

#include "scan/dots/lattice.h"

typedef struct {
    lf_lattice lattice; /* its column's, moved to suit this cell */
    lf_dots dots;
    lf_dots doubtful;
    uint32_t misfit;  /* how many samples of its ink the dots do not explain */
    bool is_doubtful; /* for either reason */
} lf_cell_reading;

typedef struct {
    float unlit;
    float lit;
    float noise; /* how far unlit dots stray */
} lf_ink_levels;

typedef struct {
    lf_cell_reading cells[LF_MOST_COLUMNS][LF_TABLE_ROWS];
    lf_lattice lattices[LF_MOST_COLUMNS];
    lf_ink_levels levels;
    bool has_grid;  /* unlit dots are drawn too */
    uint32_t moved; /* cells that read otherwise once their lattice was moved far */
} lf_reading;

/* False as lf_find_lattices is. */
bool lf_read_cells(const lf_patches *patches, lf_reading *reading);
/* The same, on the lattices that the reading has. */
void lf_read_on_lattices(const lf_patches *patches, lf_reading *reading);

/* Its last two steps: decides a cell's dots on its lattice, and compares all with their ink. */
void lf_read_cell(const lf_patch *patch, lf_ink_levels levels, lf_cell_reading *cell);
void lf_proofread(const lf_patches *patches, lf_ink_levels levels, lf_reading *reading);

#endif
