/* Where the dots lie in a table's cells, found from the cells themselves. However a maker draws
 * them, all of a dot is lit or unlit together, and the edges (of dots or of a grid) lie between. */
#ifndef LF_LATTICE_H
#define LF_LATTICE_H

#include "font/dots.h"
#include "scan/dots/patch.h"

/* Evenly spaced places along one side of a patch. */
typedef struct {
    float first;
    float pitch;
} lf_comb;

typedef struct {
    lf_comb across;
    lf_comb down;
    uint32_t rows; /* that there is room for */
} lf_lattice;

/* One for each column. The last two may have a taller grid than the rest, and so may the first.
 * False if the ink lies on no lattice of five dots across. */
bool lf_find_lattices(const lf_patches *patches, lf_lattice lattices[LF_MOST_COLUMNS],
                      bool *has_grid);

static inline float lf_tooth(lf_comb comb, float n)
{
    return comb.first + n * comb.pitch;
}

#endif
