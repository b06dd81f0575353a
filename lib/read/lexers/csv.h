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

typedef struct {
    lf_context *ctx;
    lf_span rest; /* has been through lf_transcode */
    lf_place place;
    char separator;
    bool skips_blanks; /* after a separator */
    LF_VECTOR(lf_csv_cell) cells;
    const lf_csv_cell *broken; /* the cell whose quotes do not close where it ends, or NULL */
} lf_csv;

/* Replaces `cells` with the next row's. There must be one: `rest` is not empty. */
lf_status lf_take_csv_row(lf_csv *csv);

#endif
