/* A spreadsheet of texts: a row for each message, and a column for each language. */
#include "read/texts/text_readers.h"

#include "core/bounds.h"
#include "core/charset.h"
#include "core/file.h"
#include "core/map.h"
#include "core/unicode.h"
#include "read/lexers/csv.h"
#include "read/texts/draft.h"
#include "read/texts/tables/headings.h"

#include <stdlib.h>

enum { MOST_TITLE_ROWS = 50, MOST_LANGUAGES = 200 };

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
    lf_csv csv;
    uint32_t heading_line;
    size_t width;                    /* up to the last heading */
    size_t columns[LF_COLUMN_KINDS]; /* 1 + the index of that of each kind; 0 for none */
    LF_VECTOR(size_t) unheaded;      /* the columns with an empty heading, until one is reported */
    LF_VECTOR(language) languages;
    LF_VECTOR(entry) entries;
    lf_map sections; /* to the first entry of each */
    lf_draft draft;
} table_reader;

/* How many headings the row has, if a language is among them. A title has no second cell. */
static size_t count_headings(const lf_csv *csv)
{
    size_t known = 0;
    bool has_language = false;
    LF_EACH (const lf_csv_cell, cell, &csv->cells) {
        const lf_column_kind kind = lf_column_headed(cell->text);
        known += kind != LF_UNKNOWN_COLUMN;
        has_language |=
            kind == LF_LANGUAGE_COLUMN && (cell > csv->cells.items || csv->cells.count > 1);
    }
    const bool is_title =
        known == 1 && lf_column_headed(csv->cells.items->text) != LF_UNKNOWN_COLUMN;
    return has_language && !is_title && !csv->broken ? known : 0;
}

/* A name's heading beside a language's code, which neither a title nor a row of texts has. */
static bool is_surely_headings(const lf_csv *csv)
{
    bool has_name = false;
    bool has_code = false;
    LF_EACH (const lf_csv_cell, cell, &csv->cells) {
        has_name |= lf_column_headed(cell->text) == LF_NAME_COLUMN;
        has_code |= lf_column_headed(cell->text) == LF_LANGUAGE_COLUMN &&
                    lf_is_language_code(lf_language_in(cell->text));
    }
    return has_name && has_code;
}

/* The first row with a language, unless it is a title above one that is surely the headings. */
static lf_status find_row(lf_csv trial, lf_csv *found)
{
    size_t known = 0;
    for (size_t row = 0; row < MOST_TITLE_ROWS && trial.rest.length > 0; row++) {
        const lf_csv before = {trial.ctx, trial.rest, trial.place, .separator = trial.separator};
        LF_TRY(lf_take_csv_row(&trial));
        const size_t count = count_headings(&trial);
        const bool is_sure = count > 0 && is_surely_headings(&trial);
        if (count > known && (known == 0 || is_sure)) {
            known = count;
            *found = before;
            found->skips_blanks = lf_peek(trial.cells.items[1].text, 0) == ' ';
        }
        if (is_sure)
            break;
    }
    return LCDFONT_OK;
}

/* The separator is the one that gives a row of headings soonest. Leaves that row in `csv`. */
static lf_status find_headings(lf_csv *csv)
{
    char separators[] = ",;\t|";
    lf_span first_line = csv->rest;
    lf_take(&first_line, "\"");
    if (lf_take(&first_line, "sep=") && first_line.length > 0 && (uint8_t)first_line.data[0] < 0x80)
        memcpy(separators, (char[]){first_line.data[0], '\0'}, 2);
    lf_csv best = {.place.line = UINT32_MAX};
    for (const char *separator = separators; *separator; separator++) {
        lf_csv trial = *csv;
        trial.separator = *separator;
        lf_csv found = best;
        LF_TRY(find_row(trial, &found));
        best = found.place.line < best.place.line ? found : best;
    }
    if (!best.ctx)
        return lf_bad_input(csv->ctx, csv->place,
                            "found no row of headings that names a language, as in 'id,en,de'; add "
                            "one, or give --from text");
    *csv = best;
    return lf_take_csv_row(csv);
}

static lf_status add_language(table_reader *r, const lf_csv_cell *heading, lf_catalogue *first)
{
    const lf_span name = lf_language_in(heading->text);
    LF_EACH (const language, other, &r->languages)
        if (lf_equals(name, other->catalogue->language))
            return lf_bad_input(r->ctx, heading->place, "two columns are headed '%.*s'; rename one",
                                LF_SHOWN(name));
    if (r->languages.count == MOST_LANGUAGES)
        return lf_bad_input(r->ctx, heading->place,
                            "the languages are over the limit of %d; split the table",
                            MOST_LANGUAGES);
    lf_catalogue *catalogue =
        r->languages.count > 0 ? lf_alloc(r->ctx, 1, sizeof *catalogue) : first;
    LF_TRY(lf_allocated(catalogue));
    *catalogue =
        (lf_catalogue){first->file, lf_format(r->ctx, "%.*s", LF_SHOWN(name)), .falls_back = true};
    if (r->languages.count > 0)
        LF_LAST(&r->languages)->catalogue->next = catalogue;
    return LF_PUSH(r->ctx, &r->languages,
                   (language){(size_t)(heading - r->csv.cells.items), .catalogue = catalogue});
}

/* Whether the first cell with anything in it, below this heading, is a whole number. */
static lf_status numbers_rows(const table_reader *r, size_t column, bool *does)
{
    lf_csv ahead = r->csv;
    ahead.cells.items = NULL;
    ahead.cells.count = ahead.cells.capacity = 0;
    lf_span text = {"", 0};
    while (text.length == 0 && ahead.rest.length > 0) {
        LF_TRY(lf_take_csv_row(&ahead));
        text = column < ahead.cells.count ? lf_trim(ahead.cells.items[column].text) : text;
    }
    lf_free(r->ctx, ahead.cells.items);
    *does = lf_take_number(&text, 10, &(uint32_t){0}) && text.length == 0;
    return LCDFONT_OK;
}

static lf_status read_headings(table_reader *r, lf_catalogue *first)
{
    bool has_name = false;
    LF_EACH (const lf_csv_cell, cell, &r->csv.cells)
        has_name |= lf_column_headed(cell->text) == LF_NAME_COLUMN;
    LF_EACH (const lf_csv_cell, cell, &r->csv.cells) {
        const size_t number = (size_t)(cell - r->csv.cells.items) + 1;
        const bool is_blank = lf_trim(cell->text).length == 0;
        lf_column_kind kind = lf_column_headed(cell->text);
        bool is_numbering = false;
        if (lf_is_listed_in_any_case(lf_trim(cell->text), "no"))
            LF_TRY(numbers_rows(r, number - 1, &is_numbering));
        if (is_numbering) {
            lf_note(r->ctx, cell->place,
                    "this column numbers the rows, and is left out; head it nb if it is Norwegian");
            kind = LF_COMMENT_COLUMN;
        }
        if (kind == LF_UNKNOWN_COLUMN && !has_name && !r->columns[LF_NAME_COLUMN] &&
            r->languages.count == 0)
            kind = LF_NAME_COLUMN;
        /* After the names and another language, "id" is Indonesian. */
        if (r->columns[kind] && r->languages.count > 0 &&
            lf_is_listed_in_any_case(lf_trim(cell->text), "id"))
            kind = LF_LANGUAGE_COLUMN;
        r->width = is_blank ? r->width : number;
        if (kind == LF_LANGUAGE_COLUMN)
            LF_TRY(add_language(r, cell, first));
        else if (kind == LF_UNKNOWN_COLUMN && is_blank)
            LF_TRY(LF_PUSH(r->ctx, &r->unheaded, number - 1));
        else if (kind == LF_UNKNOWN_COLUMN)
            lf_warn(r->ctx, cell->place,
                    "the column '%.*s' is left out; head it with a code such as pt_BR if it is a "
                    "language, or else 'comment'",
                    LF_SHOWN(cell->text));
        else if (r->columns[kind] && kind != LF_COMMENT_COLUMN && !is_blank)
            return lf_bad_input(
                r->ctx, cell->place,
                "'%.*s' and '%.*s' are headings of the same meaning; head one 'comment'",
                LF_SHOWN(r->csv.cells.items[r->columns[kind] - 1].text), LF_SHOWN(cell->text));
        else
            r->columns[kind] = number;
    }
    return LCDFONT_OK;
}

/* Spreadsheets leave out the empty cells at a row's end. */
static lf_csv_cell cell_at(const table_reader *r, size_t column)
{
    return column < r->csv.cells.count ? r->csv.cells.items[column]
                                       : (lf_csv_cell){{"", 0}, r->csv.cells.items->place, false};
}

static lf_span trimmed_cell(const table_reader *r, lf_column_kind kind)
{
    return lf_trim(cell_at(r, r->columns[kind] - 1).text);
}

static lf_status read_limit(const table_reader *r, lf_column_kind kind, lf_field *field)
{
    lf_span rest = trimmed_cell(r, kind);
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
    return lf_bad_input(r->ctx, cell_at(r, r->columns[kind] - 1).place,
                        "'%.*s' is no limit; write a number, or leave the cell empty",
                        LF_SHOWN(trimmed_cell(r, kind)));
}

static lf_status read_together(const table_reader *r, lf_field *field)
{
    lf_span rest = trimmed_cell(r, LF_TOGETHER_COLUMN);
    if (lf_take_number(&rest, 10, &field->together))
        lf_take(&rest, ".0");
    if ((rest.length == 0 || lf_equals(rest, "-")) && field->together <= LF_MAX_TOGETHER)
        return LCDFONT_OK;
    return lf_bad_input(
        r->ctx, cell_at(r, r->columns[LF_TOGETHER_COLUMN] - 1).place,
        "'%.*s' is no number of neighbours; write one up to %d, or leave the cell empty",
        LF_SHOWN(trimmed_cell(r, LF_TOGETHER_COLUMN)), LF_MAX_TOGETHER);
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

static lf_status read_wording(table_reader *r, lf_csv_cell cell, lf_wording *wording)
{
    lf_place place = cell.place;
    if (lf_is_listed(cell.text, "#N/A #NAME? #REF! #VALUE! #DIV/0! #ERROR!"))
        lf_warn(r->ctx, place, "'%.*s' is a spreadsheet's error, and would be shown; mend the cell",
                LF_SHOWN(cell.text));
    if (lf_contains(cell.text, "\\n"))
        lf_warn(r->ctx, place,
                "'\\n' is two characters here; for a new row, break the line in the cell");
    for (lf_span rest = cell.text; rest.length > 0;) {
        const size_t quote = cell.is_quoted ? lf_find(rest, "\"") : rest.length;
        const lf_span with_both = {rest.data, LF_MIN(quote + 2, rest.length)};
        LF_TRY(
            lf_draft_text(&r->draft, (lf_span){rest.data, LF_MIN(quote + 1, rest.length)}, place));
        lf_advance_place(&place, with_both);
        rest = lf_span_from(rest, with_both.length);
    }
    return lf_draft_finish(&r->draft, cell.place, LF_PLAIN_PLACEHOLDERS, wording);
}

static lf_status read_section(table_reader *r, entry *row)
{
    const lf_span name = trimmed_cell(r, LF_SECTION_COLUMN);
    if (name.length == 0)
        return LCDFONT_OK;
    const uint32_t first = lf_map_get(&r->sections, name.data, name.length);
    row->rank = first == LF_ABSENT ? row->index : first;
    row->message.section = first == LF_ABSENT ? lf_copy(r->ctx, name.data, name.length)
                                              : r->entries.items[first].message.section;
    return lf_map_set(r->ctx, &r->sections, name.data, name.length, (uint32_t)row->rank);
}

static lf_status check_cells(const table_reader *r)
{
    if (r->csv.broken)
        return lf_bad_input(
            r->ctx, r->csv.broken->place,
            "this cell's quotes do not close where it ends; double each quote inside it");
    for (size_t column = r->width; column < r->csv.cells.count; column++)
        if (lf_trim(cell_at(r, column).text).length > 0)
            return lf_bad_input(
                r->ctx, cell_at(r, column).place,
                "this cell has no heading in line %u; if it is the rest of a text that has a "
                "'%c', put that text in quotes",
                r->heading_line, r->csv.separator);
    return LCDFONT_OK;
}

static void warn_of_unheaded(table_reader *r)
{
    for (size_t i = 0; i < r->unheaded.count && r->unheaded.items[i] < r->csv.cells.count; i++) {
        const lf_csv_cell cell = cell_at(r, r->unheaded.items[i]);
        if (lf_trim(cell.text).length == 0)
            continue;
        lf_warn(r->ctx, cell.place,
                "columns with no heading in line %u are left out; head this one with a code such "
                "as pt_BR if it is a "
                "language, or else 'comment'",
                r->heading_line);
        r->unheaded.count = 0;
    }
}

static lf_status read_row(table_reader *r)
{
    LF_TRY(check_cells(r));
    warn_of_unheaded(r);
    const lf_place place = r->csv.cells.items->place;
    const lf_span name = trimmed_cell(r, LF_NAME_COLUMN);
    const language *fallback = NULL;
    LF_EACH (const language, each, &r->languages)
        fallback = !fallback && cell_at(r, each->column).text.length > 0 ? each : fallback;
    if (!fallback && name.length > 0 && name.data[0] != '#')
        lf_warn(r->ctx, place, "'%.*s' has no text, and is left out; write a space for a blank one",
                LF_SHOWN(name));
    if (!fallback || lf_peek(name, 0) == '#')
        return LCDFONT_OK;
    if (name.length == 0 && r->columns[LF_NAME_COLUMN])
        return lf_bad_input(r->ctx, place, "this row has texts and no name; give it one");
    const lf_span key = name.length > 0 ? name : cell_at(r, fallback->column).text;
    entry row = {r->entries.count,
                 r->entries.count,
                 {lf_alloc(r->ctx, r->languages.count, sizeof(lf_wording)), 1,
                  .field.name = lf_copy(r->ctx, key.data, key.length),
                  .placeholders = LF_PLAIN_PLACEHOLDERS}};
    LF_TRY(lf_allocated(row.message.forms));
    LF_TRY(read_limit(r, LF_WIDTH_COLUMN, &row.message.field));
    LF_TRY(read_limit(r, LF_ROWS_COLUMN, &row.message.field));
    LF_TRY(read_together(r, &row.message.field));
    LF_TRY(read_section(r, &row));
    LF_EACH (language, each, &r->languages) {
        const lf_csv_cell cell = cell_at(r, each->column);
        if (cell.text.length == 0 && each->empty_cells++ == 0)
            each->first_empty = cell.place;
        LF_TRY(read_wording(r, cell.text.length > 0 ? cell : cell_at(r, fallback->column),
                            &row.message.forms[each - r->languages.items]));
    }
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

lf_status lf_read_table(lf_context *ctx, lf_span bytes, const lf_text_options *options,
                        lf_catalogue *catalogue)
{
    lf_buffer text;
    LF_TRY(lf_transcode(ctx, catalogue->file, options->encoding, bytes, &text));
    table_reader r = {
        ctx, {ctx, lf_contents(&text), .place = {catalogue->file, 1, 1}}, .draft = LF_DRAFT(ctx)};
    LF_TRY(find_headings(&r.csv));
    r.heading_line = r.csv.cells.items->place.line;
    LF_TRY(read_headings(&r, catalogue));
    while (r.csv.rest.length > 0) {
        LF_TRY(lf_take_csv_row(&r.csv));
        LF_TRY(read_row(&r));
    }
    share_together(&r);
    if (r.entries.count == 0)
        lf_warn(ctx, LF_IN_FILE(catalogue->file),
                "the table has headings, and no texts under them");
    else
        qsort(r.entries.items, r.entries.count, sizeof *r.entries.items, by_section);
    LF_EACH (const language, each, &r.languages) {
        LF_EACH (entry, row, &r.entries) {
            LF_TRY(LF_PUSH(ctx, &each->catalogue->messages, row->message));
            row->message.forms++;
        }
        if (each->empty_cells > 0)
            lf_warn(ctx, each->first_empty,
                    "the first language's text is shown for %zu untranslated message%s in %s",
                    each->empty_cells, lf_plural(each->empty_cells), each->catalogue->language);
    }
    lf_draft_release(&r.draft);
    lf_release(&text);
    return lf_memory_status(ctx);
}
