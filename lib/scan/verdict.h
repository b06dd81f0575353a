/* Reads a table that was found, and checks the reading as a whole. */
#ifndef LF_SCAN_VERDICT_H
#define LF_SCAN_VERDICT_H

#include "scan/alignment.h"

/* How far a reading came. Of several, the furthest tells most about the page. */
typedef enum {
    LF_NO_TABLE,
    LF_PART_ONLY,
    LF_NO_LATTICE,
    LF_NO_CLEAR_DOTS,
    LF_UNVOUCHED,  /* it has neither rules nor letters */
    LF_SCATTERED,  /* it has letters, in no order that is known */
    LF_NO_LETTERS, /* but rules and clear dots: it stands if no other reading finds letters */
    LF_MIRRORED,   /* from here on, letters were seen */
    LF_ON_ITS_SIDE,
    LF_SLIPPED, /* they are not at their codes */
    LF_COLUMNS_UNREAD,
    LF_SHIFTED, /* by a dot */
    LF_MUCH_DOUBT,
    LF_READ
} lf_progress;

typedef struct {
    lf_progress progress;
    uint32_t doubtful; /* glyphs */
    uint32_t in_a_row; /* the most of them in one row of the table */
    uint32_t exact;    /* letters that are the usual ones to the dot */
    int32_t slip;      /* how much higher the letters' codes should be */
    float dot_size;    /* in pixels */
} lf_verdict;

/* From one table, or from its two parts in reading order. */
lf_status lf_read_and_judge(lf_context *ctx, const lf_table *tables, size_t count, lf_cells *cells,
                            lf_verdict *verdict);
/* Marks the dots that outlines cannot show: one that has four lit neighbours looks lit. */
void lf_doubt_enclosed(lf_cells *cells);

#endif
