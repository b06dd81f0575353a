/* A spreadsheet of texts: finds its dialect and its headings, and puts its cells in a grid. */
#include "read/texts/text_readers.h"

#include "core/charset.h"
#include "core/file.h"
#include "read/lexers/csv.h"
#include "read/texts/tables/columns.h"
#include "read/texts/tables/table.h"

enum { MOST_TITLE_ROWS = 50, MOST_CELLS_JUDGED = 256 };

/* What speaks for a row's being the headings. */
typedef struct {
    lf_csv before; /* the reader, just before the row; zeroed for no row */
    size_t filled; /* cells, of which the first always counts, as the names need no heading */
    size_t known;
    bool has_name;
    bool has_key; /* a heading for the names that is no everyday word */
    bool has_texts;
    bool has_language; /* one that can be little else */
    lf_place rival;    /* a row above it that is as full; on line 0 if there is none */
} candidate;

static candidate judge_row(const lf_csv *csv, const lf_strings *given)
{
    candidate row = {.filled = 0};
    bool begins_with_texts = false;
    for (size_t i = 0; i < LF_MIN(csv->cells.count, MOST_CELLS_JUDGED) && !csv->broken; i++) {
        const lf_span text = lf_trim(csv->cells.items[i].text);
        const lf_meaning meaning = lf_meaning_of(text, given);
        row.filled += text.length > 0 || i == 0;
        row.known += meaning.kind != LF_UNKNOWN_COLUMN;
        row.has_name |= meaning.kind == LF_NAME_COLUMN;
        row.has_key |= meaning.kind == LF_NAME_COLUMN && meaning.is_certain;
        row.has_language |= meaning.is_language && meaning.is_certain;
        *(i == 0 ? &begins_with_texts : &row.has_texts) |= meaning.kind == LF_TEXT_COLUMN;
    }
    /* "English" with no other heading after it is a title. */
    row.has_texts |= begins_with_texts && row.known > 1;
    return row;
}

/* A title may name a language, or begin with "ID", and so may a row of texts. So the first row that
 * could be the headings is, unless a later one is plainly better: fuller; or next to it and as
 * full, with more headings, among them both a key and a language. */
static bool outranks(const candidate *row, const candidate *earlier, bool is_next)
{
    if (!earlier->before.ctx)
        return row->has_texts || (row->has_key && row->filled > 1);
    if (earlier->has_key && earlier->has_texts)
        return false;
    if (row->filled > earlier->filled)
        return row->has_key || (row->has_name && row->has_language);
    return row->filled == earlier->filled && is_next && row->has_key && row->has_language &&
           row->known > earlier->known;
}

static lf_status find_row(lf_csv trial, const lf_strings *given, candidate *found)
{
    *found = (candidate){.filled = 0};
    size_t fullest = 0;
    bool is_next = true; /* after the row that was found, but for rows of one cell */
    lf_place fullest_place = LF_NOWHERE;
    for (size_t n = 0; n < MOST_TITLE_ROWS && trial.rest.length > 0; n++) {
        const lf_csv before = {trial.ctx, trial.rest, trial.place, trial.separator,
                               .quoting = trial.quoting};
        LF_TRY(lf_take_csv_row(&trial));
        const candidate row = judge_row(&trial, given);
        const bool is_found = outranks(&row, found, is_next);
        is_next = is_found || (is_next && row.filled <= 1);
        if (is_found) {
            *found = row;
            found->before = before;
            found->before.skips_blanks = lf_peek(trial.cells.items[1].text, 0) == ' ';
            found->rival = fullest >= row.filled && !row.has_key ? fullest_place : LF_NOWHERE;
        }
        fullest_place = row.filled > fullest ? before.place : fullest_place;
        fullest = LF_MAX(fullest, row.filled);
    }
    lf_free(trial.ctx, trial.cells.items);
    return LCDFONT_OK;
}

static bool is_better(const candidate *row, const candidate *best)
{
    if (!row->before.ctx || !best->before.ctx)
        return row->before.ctx != NULL;
    if (row->has_texts != best->has_texts)
        return row->has_texts;
    return row->before.place.line < best->before.place.line;
}

/* The separator is the one that gives a row of headings soonest. Leaves `csv` before that row. */
static lf_status find_headings(lf_csv *csv, const lf_strings *given)
{
    char separators[] = ",;\t|";
    lf_span first_line = csv->rest;
    lf_take(&first_line, "\"");
    if (lf_take(&first_line, "sep=") && first_line.length > 0 && (uint8_t)first_line.data[0] < 0x80)
        memcpy(separators, (char[]){first_line.data[0], '\0'}, 2);
    candidate best = {.filled = 0};
    for (const char *separator = separators; *separator; separator++) {
        lf_csv trial = *csv;
        trial.separator = *separator;
        trial.quoting = *separator == '\t' ? LF_SOUND_QUOTES : LF_ALL_QUOTES;
        candidate found;
        LF_TRY(find_row(trial, given, &found));
        best = is_better(&found, &best) ? found : best;
    }
    if (!best.before.ctx)
        return lf_bad_input(csv->ctx, csv->place,
                            "found no row of headings that names a language, as in 'id,en,de'; add "
                            "one, or give --from text");
    if (best.rival.line > 0)
        lf_warn(csv->ctx, best.rival,
                "the rows from here to the headings in line %u are left out; if this one is the "
                "headings, head its names 'key'",
                best.before.place.line);
    *csv = best.before;
    return LCDFONT_OK;
}

static lf_cell cell_of(const lf_csv_cell *cell)
{
    return (lf_cell){cell->text, cell->place, cell->is_quoted ? LF_QUOTED_CELL : LF_BARE_CELL};
}

/* Up to the last that is not empty. */
static lf_status read_headings(lf_csv *csv, lf_grid *grid)
{
    LF_TRY(lf_take_csv_row(csv));
    while (csv->cells.count > 1 && lf_trim(LF_LAST(&csv->cells)->text).length == 0)
        csv->cells.count--;
    LF_EACH (const lf_csv_cell, cell, &csv->cells)
        LF_TRY(lf_add_column(grid, cell_of(cell)));
    return LCDFONT_OK;
}

static lf_status read_row(lf_csv *csv, uint32_t heading_line, lf_grid *grid)
{
    LF_TRY(lf_take_csv_row(csv));
    if (csv->broken)
        return lf_bad_input(
            csv->ctx, csv->broken->place,
            "this cell's quotes do not close where it ends; double each quote inside it");
    const size_t row = grid->rows.count;
    LF_EACH (const lf_csv_cell, cell, &csv->cells) {
        const size_t column = (size_t)(cell - csv->cells.items);
        if (column >= grid->columns.count && lf_trim(cell->text).length > 0)
            return lf_bad_input(
                csv->ctx, cell->place,
                "this cell has no heading in line %u; if it is the rest of a text that has a "
                "'%c', put that text in quotes",
                heading_line, csv->separator);
        if (column >= grid->columns.count || cell->text.length == 0)
            continue;
        if (grid->rows.count == row)
            LF_TRY(lf_add_row(grid, csv->cells.items->place));
        LF_TRY(lf_fill_cell(grid, row, column, cell_of(cell)));
    }
    return LCDFONT_OK;
}

lf_status lf_read_table(lf_context *ctx, lf_span bytes, const lf_text_options *options,
                        lf_catalogue *catalogue)
{
    lf_buffer text;
    LF_TRY(lf_transcode(ctx, catalogue->file, options->encoding, bytes, &text));
    lf_csv csv = {ctx, lf_contents(&text), .place = {catalogue->file, 1, 1}};
    lf_grid grid = {ctx, .given = &options->columns};
    LF_TRY(find_headings(&csv, grid.given));
    const lf_place headings = csv.place;
    if (csv.separator == '\t')
        LF_TRY(lf_choose_quoting(&csv));
    LF_TRY(read_headings(&csv, &grid));
    while (csv.rest.length > 0)
        LF_TRY(read_row(&csv, headings.line, &grid));
    LF_TRY(lf_settle_columns(&grid, headings,
                             headings.line > 1 ? "read as a table from this line on"
                                               : "read as a table"));
    LF_TRY(lf_catalogues_of_grid(&grid, catalogue));
    lf_grid_release(&grid);
    lf_release(&text);
    return LCDFONT_OK;
}
