/* A picture that has more than one table of characters. */
#ifndef LF_SCAN_SEVERAL_H
#define LF_SCAN_SEVERAL_H

#include "image/area.h"
#include "scan/attempts.h"

enum { LF_MOST_TABLES = 8 };

typedef struct {
    lf_area areas[LF_MOST_TABLES]; /* in reading order, with one table in each */
    size_t count;
    bool has_unread; /* a table was seen beside them that could not be read */
} lf_table_areas;

/* Given the attempt to read the whole picture. Fewer than two areas mean that it has no more. */
lf_status lf_find_areas(lf_context *ctx, const lf_image *picture, const lf_attempt *whole,
                        lf_table_areas *found);

#endif
