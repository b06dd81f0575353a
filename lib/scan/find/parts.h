/* A table in two parts, on one page or on two. */
#ifndef LF_SCAN_PARTS_H
#define LF_SCAN_PARTS_H

#include "scan/find/table.h"

typedef enum {
    LF_WHOLE,
    LF_STACKED,
    LF_SIDE_BY_SIDE,
    LF_TOP_AND_BOTTOM_HALVES, /* of eight each, for a finder that cannot count */
    LF_LEFT_AND_RIGHT_HALVES
} lf_split;

enum { LF_TRIMS = 7 };

/* Gives them in reading order, and fails as the finder does. */
lf_status lf_find_parts(lf_context *ctx, lf_table_finder *find, lf_split split,
                        const lf_scanned_page *pages, size_t page_count, lf_table parts[2]);
/* Leaves out what may have been taken for rows or columns, in one of LF_TRIMS ways: headings
 * before a part, and a note after it. False if that makes no table. */
bool lf_trim_parts(lf_table parts[2], lf_split split, uint32_t trim);

#endif
