/* Where the cells of a table are on a page. They are counted from the bottom right corner, where
 * code FF is in every maker's layout; the headings at the top and left differ. */
#ifndef LF_TABLE_H
#define LF_TABLE_H

#include "scan/find/page.h"

enum { LF_TABLE_ROWS = 16, LF_LEAST_COLUMNS = 12, LF_MOST_COLUMNS = 16, LF_HALF_TABLE = 8 };

/* A part of a table has from this many rows, or columns, to 16 less this many. */
enum { LF_LEAST_PART = 4, LF_MOST_PART = LF_TABLE_ROWS - LF_LEAST_PART, LF_ANY_ROWS = 0 };

#define LF_EACH_CELL(column, row)                                                                  \
    for (uint32_t column = 0; (column) < LF_MOST_COLUMNS; (column)++)                              \
        for (uint32_t row = 0; (row) < LF_TABLE_ROWS; (row)++)

/* A row or a column of cells, in the straight page's pixels. */
typedef struct {
    float from;
    float to;
} lf_band;

/* What to look for: a whole table, or a part. */
typedef struct {
    uint32_t rows; /* LF_ANY_ROWS for all that a part has */
    uint32_t least_columns;
    uint32_t most_columns;
} lf_table_shape;

typedef struct {
    const lf_scanned_page *page;
    lf_band rows[LF_TABLE_ROWS];      /* from the bottom up */
    lf_band columns[LF_MOST_COLUMNS]; /* from the right */
    float indents[LF_TABLE_ROWS];     /* how much further right each row lies */
    uint32_t row_count;
    uint32_t column_count;  /* those that may hold glyphs */
    uint32_t ruled_columns; /* all, the headings included; 0 if it was not found by its rules */
    float baseline;      /* how far below the top of its row the ink ends, if there are no rules */
    lf_point rule_width; /* of the rules at the cells' edges */
    bool is_exact;       /* its cells are evenly spaced to the pixel */
    bool is_negative;    /* its cells are black boxes with white dots */
} lf_table;

/* The second stage of a scan, in several ways. Each gives LCDFONT_DOES_NOT_FIT, unreported, if
 * there is no such table. */
typedef lf_status lf_table_finder(lf_context *ctx, const lf_scanned_page *page,
                                  lf_table_shape shape, lf_table *table);
lf_table_finder lf_find_ruled_table;
lf_table_finder lf_find_repeating_table; /* by cells that are evenly spaced */
lf_table_finder lf_find_bold_table;      /* likewise, where lines are nearly as bold as dots */
lf_table_finder lf_find_grouped_table;   /* by cells in groups, with gaps between */
lf_table_finder lf_find_inked_table;     /* likewise, taking every blank column for a gap */
lf_table_finder lf_find_atlas;           /* by its letters; only a whole table */

/* How the glyphs lie in a row that is higher or lower than the rest. */
typedef enum {
    LF_AT_THE_TOP,
    LF_STRETCHED,
    LF_IN_THE_MIDDLE,
    LF_IN_STEP, /* with the other rows: it only seems to differ */
    LF_FITS
} lf_fit;

/* Suits the cells of a table, or of its two parts, to such glyphs. False if that gives the cells
 * that an earlier fit does. */
bool lf_suit_rows(lf_table *tables, size_t count, lf_fit fit);

static inline uint32_t lf_least_rows(lf_table_shape shape)
{
    return shape.rows == LF_ANY_ROWS ? LF_LEAST_PART : shape.rows;
}

static inline uint32_t lf_most_rows(lf_table_shape shape)
{
    return shape.rows == LF_ANY_ROWS ? LF_MOST_PART + 1 : shape.rows; /* with a heading */
}

#endif
