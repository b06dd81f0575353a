/* A table of texts as its file has it: headings, and rows of the cells that are not empty. The
 * readers of CSV and of JSON fill one in, and nothing after them knows which it was. */
#ifndef LF_GRID_H
#define LF_GRID_H

#include "read/texts/tables/cell.h"
#include "read/texts/tables/headings.h"

typedef struct {
    lf_span heading;
    lf_place place;
    lf_meaning meaning;
    lf_place first_filled; /* on line 0 if it has nothing but blanks */
    bool has_words;        /* and not only numbers, TRUE and FALSE */
    bool is_implied;       /* the file has no such heading: it is the names that JSON's keys make */
} lf_column;

typedef struct {
    lf_cell cell;
    uint32_t column;
    uint32_t earlier; /* 1 + the index of the one before it in its row; 0 for none */
} lf_grid_cell;

typedef struct {
    lf_place place;
    uint32_t last; /* as `earlier` */
} lf_grid_row;

typedef struct {
    lf_context *ctx;
    const lf_strings *given; /* each HEADING=MEANING */
    LF_VECTOR(lf_column) columns;
    LF_VECTOR(lf_grid_row) rows;
    LF_VECTOR(lf_grid_cell) cells;
} lf_grid;

lf_status lf_add_column(lf_grid *grid, lf_cell heading);
lf_status lf_add_row(lf_grid *grid, lf_place place);
/* The rows may be filled in any order. */
lf_status lf_fill_cell(lf_grid *grid, size_t row, size_t column, lf_cell cell);
void lf_grid_release(lf_grid *grid);

#endif
