/* Where the cells of a table are on a page. They are counted from the bottom right corner, where
 * code FF is in every maker's layout; the headings at the top and left differ. */
#ifndef LF_TABLE_H
#define LF_TABLE_H

#include "scan/page.h"

enum { LF_TABLE_ROWS = 16, LF_LEAST_COLUMNS = 12, LF_MOST_COLUMNS = 16, LF_HALF_TABLE = 8 };

/* A row or a column of cells, in the straight page's pixels. */
typedef struct {
    float from;
    float to;
} lf_band;

/* What to look for: a whole table, or a half. */
typedef struct {
    uint32_t rows;
    uint32_t least_columns;
    uint32_t most_columns;
} lf_table_shape;

typedef struct {
    const lf_scanned_page *page;
    lf_band rows[LF_TABLE_ROWS];      /* from the bottom up */
    lf_band columns[LF_MOST_COLUMNS]; /* from the right */
    uint32_t row_count;
    uint32_t column_count;  /* those that may hold glyphs */
    uint32_t ruled_columns; /* all, the headings included; 0 if it was not found by its rules */
    lf_point rule_width;    /* of the rules at the cells' edges */
    bool is_negative;       /* its cells are black boxes with white dots */
} lf_table;

/* The second stage of a scan, in two ways. Each gives LCDFONT_DOES_NOT_FIT, unreported, if there is
 * no such table. */
lf_status lf_find_ruled_table(lf_context *ctx, const lf_scanned_page *page, lf_table_shape shape,
                              lf_table *table);
lf_status lf_find_repeating_table(lf_context *ctx, const lf_scanned_page *page,
                                  lf_table_shape shape, lf_table *table);

#endif
