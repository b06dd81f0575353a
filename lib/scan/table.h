/* The ruled table on a page. It is counted from its bottom right corner, where code FF is in
 * every maker's layout; the headings at the top and left differ. */
#ifndef LF_TABLE_H
#define LF_TABLE_H

#include "scan/page.h"

enum { LF_TABLE_ROWS = 16, LF_LEAST_COLUMNS = 12, LF_MOST_COLUMNS = 15 };

/* In the straight page's pixels. */
typedef struct {
    float at;
    float thickness;
} lf_rule;

typedef struct {
    lf_rule rows[LF_TABLE_ROWS + 1];      /* from the bottom up */
    lf_rule columns[LF_MOST_COLUMNS + 1]; /* from the right */
    uint32_t column_count;                /* those of about one width, which may hold glyphs */
    uint32_t ruled_columns;               /* all, the headings included */
} lf_table;

/* LCDFONT_DOES_NOT_FIT, unreported, if there is no such table. */
lf_status lf_find_table(lf_context *ctx, const lf_scanned_page *page, lf_table *table);

#endif
