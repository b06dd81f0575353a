/* Which code each cell of a table has. */
#ifndef LF_SCAN_CODES_H
#define LF_SCAN_CODES_H

#include "font/font.h"
#include "scan/dots/reading.h"

typedef struct {
    int16_t at[LF_MOST_COLUMNS][LF_TABLE_ROWS]; /* LF_NO_CODE for a heading or a label */
    bool left_out_ink;   /* a column that may hold glyphs was taken for labels */
    bool is_short;       /* it leaves out 80 to 9F */
    bool is_full;        /* most of its cells have ink */
    bool is_in_negative; /* its letters are */
    bool lacks_columns;  /* the upper bits run down, and the lower do not all fit across */
    bool seems_shifted;  /* by a dot, against what is known, though no ink bears that out */
} lf_cell_codes;

void lf_assign_codes(const lf_patches *patches, const lf_reading *reading, lf_cell_codes *codes);
uint32_t lf_count_doubtful(const lf_reading *reading, const lf_cell_codes *codes);

#endif
