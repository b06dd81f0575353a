#include "read/texts/tables/grid.h"

#include "core/bounds.h"
#include "core/file.h"

lf_status lf_add_column(lf_grid *grid, lf_cell heading)
{
    if (grid->columns.count == LF_MAX_COLUMNS)
        return lf_bad_input(grid->ctx, heading.place,
                            "the columns are over the limit of %d; remove some", LF_MAX_COLUMNS);
    lf_buffer text = LF_BUFFER(grid->ctx);
    lf_put_cell(&text, heading);
    const lf_span trimmed = lf_trim(lf_contents(&text));
    return LF_PUSH(
        grid->ctx, &grid->columns,
        (lf_column){trimmed, heading.place, .meaning = lf_meaning_of(trimmed, grid->given)});
}

lf_status lf_add_row(lf_grid *grid, lf_place place)
{
    return LF_PUSH(grid->ctx, &grid->rows, (lf_grid_row){place, 0});
}

static bool is_number_or_truth(lf_span text)
{
    bool is_number = true;
    for (size_t i = 0; i < text.length && is_number; i++)
        is_number = lf_is_digit(text.data[i]) || lf_is_one_of(text.data[i], "-.,");
    return is_number || lf_is_listed_in_any_case(text, "true false");
}

lf_status lf_fill_cell(lf_grid *grid, size_t row, size_t column, lf_cell cell)
{
    if (grid->cells.count == LF_MAX_VALUES)
        return lf_bad_input(grid->ctx, cell.place,
                            "the cells are over the limit of %d; split the table", LF_MAX_VALUES);
    lf_column *its = &grid->columns.items[column];
    const lf_span trimmed = lf_trim(cell.text);
    if (trimmed.length > 0 && its->first_filled.line == 0)
        its->first_filled = cell.place;
    its->has_words = its->has_words || !is_number_or_truth(trimmed);
    uint32_t *last = &grid->rows.items[row].last;
    LF_TRY(LF_PUSH(grid->ctx, &grid->cells, (lf_grid_cell){cell, (uint32_t)column, *last}));
    *last = (uint32_t)grid->cells.count;
    return LCDFONT_OK;
}

void lf_grid_release(lf_grid *grid)
{
    lf_free(grid->ctx, grid->columns.items);
    lf_free(grid->ctx, grid->rows.items);
    lf_free(grid->ctx, grid->cells.items);
    *grid = (lf_grid){.ctx = grid->ctx};
}
