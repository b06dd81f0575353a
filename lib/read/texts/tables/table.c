#include "read/texts/tables/table.h"

#include "core/bounds.h"
#include "core/file.h"
#include "core/map.h"
#include "read/texts/tables/spreadsheet_marks.h"

#include <stdlib.h>

typedef struct {
    size_t column;
    lf_catalogue *catalogue;
    size_t empty_cells;
    lf_place first_empty;
} language;

/* A row, kept until the rows of each section have been brought together. */
typedef struct {
    size_t rank; /* the index of its section's first row, or its own */
    size_t index;
    lf_message message; /* its forms are its languages */
} entry;

typedef struct {
    lf_context *ctx;
    const lf_grid *grid;
    size_t columns[LF_COLUMN_KINDS]; /* that of each kind; one past the last for none */
    lf_cell *cells;                  /* of the row being read, with that one past the last */
    LF_VECTOR(language) languages;
    LF_VECTOR(entry) entries;
    lf_map sections; /* to the first entry of each */
    lf_text_count count;
    size_t gaps;
    lf_draft draft;
} table_reader;

static lf_status add_language(table_reader *r, size_t column, lf_catalogue *first)
{
    const lf_span name = r->grid->columns.items[column].meaning.language;
    lf_catalogue *catalogue =
        r->languages.count > 0 ? lf_alloc(r->ctx, 1, sizeof *catalogue) : first;
    LF_TRY(lf_allocated(catalogue));
    *catalogue =
        (lf_catalogue){first->file, lf_format(r->ctx, "%.*s", LF_SHOWN(name)), .falls_back = true};
    if (r->languages.count > 0)
        LF_LAST(&r->languages)->catalogue->next = catalogue;
    return LF_PUSH(r->ctx, &r->languages, (language){column, .catalogue = catalogue});
}

static lf_status find_columns(table_reader *r, lf_catalogue *first)
{
    const size_t width = r->grid->columns.count;
    for (lf_column_kind kind = LF_UNKNOWN_COLUMN; kind < LF_COLUMN_KINDS; kind++)
        r->columns[kind] = width;
    for (size_t column = 0; column < width; column++) {
        const lf_column_kind kind = r->grid->columns.items[column].meaning.kind;
        r->columns[kind] = column;
        if (kind == LF_TEXT_COLUMN)
            LF_TRY(add_language(r, column, first));
    }
    r->cells = lf_alloc(r->ctx, width + 1, sizeof *r->cells);
    return lf_allocated(r->cells);
}

/* Lays a row's cells out by column. Only the columns that are read need clearing. */
static lf_status spread_row(table_reader *r, const lf_grid_row *row)
{
    const lf_cell empty = {{"", 0}, row->place, LF_BARE_CELL};
    for (lf_column_kind kind = LF_UNKNOWN_COLUMN; kind < LF_COLUMN_KINDS; kind++)
        r->cells[r->columns[kind]] = empty;
    LF_EACH (const language, each, &r->languages)
        r->cells[each->column] = empty;
    for (uint32_t next = row->last; next > 0; next = r->grid->cells.items[next - 1].earlier) {
        const lf_grid_cell *filled = &r->grid->cells.items[next - 1];
        const lf_column *column = &r->grid->columns.items[filled->column];
        lf_cell *cell = &r->cells[filled->column];
        if (column->meaning.kind == LF_TEXT_COLUMN && cell->text.length > 0)
            return lf_bad_input(
                r->ctx, cell->place,
                "this message has a text in %.*s already, in line %u; remove or rename one",
                LF_SHOWN(column->heading), filled->cell.place.line);
        *cell = filled->cell;
    }
    return LCDFONT_OK;
}

static lf_cell cell_of(const table_reader *r, lf_column_kind kind)
{
    lf_cell cell = r->cells[r->columns[kind]];
    cell.text = lf_trim(cell.text);
    return cell;
}

static const char *name_in(lf_context *ctx, lf_cell cell)
{
    lf_buffer name = LF_BUFFER(ctx);
    lf_put_cell(&name, cell);
    const char *fitted = lf_copy(ctx, lf_text(&name), name.length);
    lf_release(&name);
    return fitted;
}

static lf_status read_limit(const table_reader *r, lf_column_kind kind, lf_field *field)
{
    const lf_cell cell = cell_of(r, kind);
    lf_span rest = cell.text;
    const bool is_width = kind == LF_WIDTH_COLUMN;
    if (lf_take_number(&rest, 10, is_width ? &field->columns : &field->rows) &&
        !lf_take(&rest, ".0") && is_width && lf_is_one_of(lf_peek(rest, 0), "xX") &&
        lf_is_digit(lf_peek(rest, 1))) {
        rest = lf_span_from(rest, 1);
        lf_take_number(&rest, 10, &field->rows);
    }
    if ((rest.length == 0 || lf_equals(rest, "-")) &&
        LF_MAX(field->columns, field->rows) <= UINT16_MAX)
        return LCDFONT_OK;
    return lf_bad_input(r->ctx, cell.place,
                        "'%.*s' is no limit; write a number, or leave the cell empty",
                        LF_SHOWN(cell.text));
}

static lf_status read_together(const table_reader *r, lf_field *field)
{
    const lf_cell cell = cell_of(r, LF_TOGETHER_COLUMN);
    lf_span rest = cell.text;
    if (lf_take_number(&rest, 10, &field->together))
        lf_take(&rest, ".0");
    if ((rest.length == 0 || lf_equals(rest, "-")) && field->together <= LF_MAX_TOGETHER)
        return LCDFONT_OK;
    return lf_bad_input(
        r->ctx, cell.place,
        "'%.*s' is no number of neighbours; write one up to %d, or leave the cell empty",
        LF_SHOWN(cell.text), LF_MAX_TOGETHER);
}

/* One row may say it for its whole section. */
static void share_together(const table_reader *r)
{
    LF_EACH (const entry, row, &r->entries) {
        uint32_t *first = &r->entries.items[row->rank].message.field.together;
        *first = LF_MAX(*first, row->message.field.together);
    }
    LF_EACH (entry, row, &r->entries)
        row->message.field.together = r->entries.items[row->rank].message.field.together;
}

static lf_status read_section(table_reader *r, entry *row)
{
    const lf_cell cell = cell_of(r, LF_SECTION_COLUMN);
    const lf_span name = cell.text;
    if (name.length == 0)
        return LCDFONT_OK;
    const uint32_t first = lf_map_get(&r->sections, name.data, name.length);
    row->rank = first == LF_ABSENT ? row->index : first;
    row->message.section =
        first == LF_ABSENT ? name_in(r->ctx, cell) : r->entries.items[first].message.section;
    return lf_map_set(r->ctx, &r->sections, name.data, name.length, (uint32_t)row->rank);
}

/* An empty cell shares the wording of the row's first that is not. */
static lf_status read_wordings(table_reader *r, const language *fallback, lf_wording *forms)
{
    lf_wording *shared = &forms[fallback - r->languages.items];
    LF_TRY(lf_wording_of_cell(&r->draft, r->cells[fallback->column], shared));
    LF_EACH (language, each, &r->languages) {
        const lf_cell cell = r->cells[each->column];
        lf_wording *wording = &forms[each - r->languages.items];
        if (cell.text.length == 0 && each->empty_cells++ == 0)
            each->first_empty = cell.place;
        if (cell.text.length == 0 && ++r->gaps > LF_MAX_GAPS)
            return lf_bad_input(r->ctx, cell.place,
                                "the missing translations are over the limit of %d; remove the "
                                "languages that are not begun",
                                LF_MAX_GAPS);
        if (cell.text.length == 0)
            *wording = *shared;
        else if (each != fallback)
            LF_TRY(lf_wording_of_cell(&r->draft, cell, wording));
        LF_TRY(lf_count_text(r->ctx, &r->count, cell.place, wording->source.length));
    }
    return LCDFONT_OK;
}

static lf_status read_row(table_reader *r, lf_place place)
{
    const lf_cell name = cell_of(r, LF_NAME_COLUMN);
    const bool has_names = r->columns[LF_NAME_COLUMN] < r->grid->columns.count;
    const language *fallback = NULL;
    LF_EACH (const language, each, &r->languages)
        fallback = !fallback && r->cells[each->column].text.length > 0 ? each : fallback;
    if (lf_is_spreadsheet_error(name.text)) {
        lf_warn(r->ctx, name.place,
                "'%.*s' is a spreadsheet's error, so this row is left out; mend the cell",
                LF_SHOWN(name.text));
        return LCDFONT_OK;
    }
    if (lf_starts_with(name.text, "#") &&
        !r->grid->columns.items[r->columns[LF_NAME_COLUMN]].is_implied)
        return LCDFONT_OK;
    if (!fallback && name.text.length > 0)
        lf_warn(r->ctx, place, "'%.*s' has no text, and is left out; write a space for a blank one",
                LF_SHOWN(name.text));
    if (!fallback)
        return LCDFONT_OK;
    if (name.text.length == 0 && has_names)
        return lf_bad_input(r->ctx, place, "this row has texts and no name; give it one");
    entry row = {r->entries.count,
                 r->entries.count,
                 {lf_alloc(r->ctx, r->languages.count, sizeof(lf_wording)), 1,
                  .field.name = name_in(r->ctx, has_names ? name : r->cells[fallback->column]),
                  .placeholders = LF_PLAIN_PLACEHOLDERS}};
    LF_TRY(lf_allocated(row.message.forms));
    LF_TRY(read_limit(r, LF_WIDTH_COLUMN, &row.message.field));
    LF_TRY(read_limit(r, LF_ROWS_COLUMN, &row.message.field));
    LF_TRY(read_together(r, &row.message.field));
    LF_TRY(read_section(r, &row));
    LF_TRY(read_wordings(r, fallback, row.message.forms));
    return LF_PUSH(r->ctx, &r->entries, row);
}

static int by_section(const void *left, const void *right)
{
    const entry *a = left;
    const entry *b = right;
    if (a->rank != b->rank)
        return a->rank < b->rank ? -1 : 1;
    return a->index < b->index ? -1 : 1;
}

static lf_status hand_out(table_reader *r)
{
    LF_EACH (const language, each, &r->languages) {
        LF_EACH (entry, row, &r->entries) {
            LF_TRY(LF_PUSH(r->ctx, &each->catalogue->messages, row->message));
            row->message.forms++;
        }
        if (each->empty_cells > 0)
            lf_warn(r->ctx, each->first_empty,
                    "the first language's text is shown for %zu untranslated message%s in %s",
                    each->empty_cells, lf_plural(each->empty_cells), each->catalogue->language);
    }
    return LCDFONT_OK;
}

lf_status lf_catalogues_of_grid(const lf_grid *grid, lf_catalogue *first)
{
    table_reader r = {grid->ctx, grid, .draft = LF_DRAFT(grid->ctx)};
    LF_TRY(find_columns(&r, first));
    LF_TRY(
        lf_check_text_count(r.ctx, LF_IN_FILE(first->file), grid->rows.count, r.languages.count));
    LF_EACH (const lf_grid_row, row, &grid->rows) {
        LF_TRY(spread_row(&r, row));
        LF_TRY(read_row(&r, row->place));
    }
    share_together(&r);
    if (r.entries.count == 0)
        lf_warn(r.ctx, LF_IN_FILE(first->file), "the table has headings, and no texts under them");
    else
        qsort(r.entries.items, r.entries.count, sizeof *r.entries.items, by_section);
    LF_TRY(hand_out(&r));
    lf_free(r.ctx, r.entries.items);
    lf_draft_release(&r.draft);
    return lf_memory_status(r.ctx);
}
