/* The rows of a file as spreadsheets save them: RFC 4180, with any separator. */
#ifndef LF_CSV_H
#define LF_CSV_H

#include "core/span.h"
#include "core/vector.h"

typedef struct {
    lf_span text; /* inside its quotes, if it has any, and with each quote in it still doubled */
    lf_place place;
    bool is_quoted;
} lf_csv_cell;

/* Which cells that begin with a quote are quoted. In the others, it is text. */
typedef enum {
    LF_ALL_QUOTES,
    LF_SOUND_QUOTES, /* those whose quotes close where they end */
    LF_NEEDED_QUOTES /* of those, the ones with a doubled quote or a line break in them */
} lf_quoting;

typedef struct {
    lf_context *ctx;
    lf_span rest; /* has been through lf_transcode */
    lf_place place;
    char separator;
    lf_quoting quoting;
    bool skips_blanks; /* after a separator */
    LF_VECTOR(lf_csv_cell) cells;
    const lf_csv_cell *broken; /* the cell whose quotes do not close where it ends, or NULL */
} lf_csv;

/* Replaces `cells` with the next row's. There must be one: `rest` is not empty. */
lf_status lf_take_csv_row(lf_csv *csv);
/* Spreadsheets quote the cells of a TSV, and plain TSV has no quoting. Sets `quoting` by all the
 * rows that are left, and says so if that keeps quotes which could have been either. */
lf_status lf_choose_quoting(lf_csv *csv);

#endif
