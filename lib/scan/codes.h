/* Which code each cell of a table has. */
#ifndef LF_SCAN_CODES_H
#define LF_SCAN_CODES_H

#include "font/font.h"
#include "scan/reading.h"

typedef struct {
    int16_t at[LF_MOST_COLUMNS][LF_TABLE_ROWS]; /* LF_NO_CODE for a heading or a label */
    bool left_out_ink;  /* a column that may hold glyphs was taken for labels */
    bool lacks_letters; /* it is full of glyphs, and they are not the usual ones */
} lf_cell_codes;

/* False if the letters show that the cells were miscounted, or read in negative. */
bool lf_assign_codes(const lf_patches *patches, const lf_reading *reading, lf_cell_codes *codes);

#endif
