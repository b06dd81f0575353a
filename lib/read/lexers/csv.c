#include "read/lexers/csv.h"

#include "core/bounds.h"
#include "core/unicode.h"

static lf_span advance(lf_csv *csv, size_t length)
{
    const lf_span passed = {csv->rest.data, LF_MIN(length, csv->rest.length)};
    lf_advance_place(&csv->place, passed);
    csv->rest = lf_span_from(csv->rest, passed.length);
    return passed;
}

static bool ends_cell(const lf_csv *csv, size_t offset)
{
    const char c = lf_peek(csv->rest, offset);
    return c == csv->separator || c == '\n' || c == '\0';
}

static void skip_spaces(lf_csv *csv)
{
    while (lf_peek(csv->rest, 0) == ' ')
        advance(csv, 1);
}

static bool is_escaped(lf_span inside)
{
    return inside.length == 0 || lf_contains(inside, "\"") || lf_contains(inside, "\n");
}

/* False if its quotes do not close where it ends. */
static bool take_quoted(lf_csv *csv, lf_csv_cell *cell)
{
    size_t length = 0;
    advance(csv, 1);
    while (length < csv->rest.length &&
           (csv->rest.data[length] != '"' || lf_peek(csv->rest, length + 1) == '"'))
        length += csv->rest.data[length] == '"' ? 2 : 1;
    *cell = (lf_csv_cell){.place = csv->place, .is_quoted = true};
    cell->text = advance(csv, length);
    const bool is_closed = advance(csv, 1).length == 1;
    skip_spaces(csv);
    return is_closed && ends_cell(csv, 0);
}

/* As "Start in one row of a plain TSV does, with 5" in a later one. */
static bool spans_rows(lf_span inside)
{
    return lf_contains(lf_span_from(inside, lf_find(inside, "\n")), "\t");
}

/* False if its quotes are wrong. */
static bool take_cell(lf_csv *csv, lf_csv_cell *cell)
{
    if (csv->skips_blanks)
        skip_spaces(csv);
    if (lf_peek(csv->rest, 0) == '"') {
        const lf_csv before = *csv;
        const bool is_sound = take_quoted(csv, cell);
        if (csv->quoting == LF_ALL_QUOTES ||
            (is_sound && (csv->quoting == LF_SOUND_QUOTES ||
                          (is_escaped(cell->text) && !spans_rows(cell->text)))))
            return is_sound;
        *csv = before;
    }
    size_t length = 0;
    while (!ends_cell(csv, length))
        length++;
    *cell = (lf_csv_cell){.place = csv->place};
    cell->text = advance(csv, length);
    return true;
}

lf_status lf_take_csv_row(lf_csv *csv)
{
    csv->cells.count = 0;
    csv->broken = NULL;
    do {
        lf_csv_cell cell;
        const bool is_sound = take_cell(csv, &cell);
        if (csv->cells.count == LF_MAX_COLUMNS)
            return lf_bad_input(csv->ctx, cell.place,
                                "the columns are over the limit of %d; remove some",
                                LF_MAX_COLUMNS);
        LF_TRY(LF_PUSH(csv->ctx, &csv->cells, cell));
        csv->broken = is_sound ? NULL : LF_LAST(&csv->cells);
    } while (!csv->broken && lf_peek(advance(csv, 1), 0) == csv->separator);
    return LCDFONT_OK;
}

/* Some program would have quoted it: Excel quotes a comma or a semicolon even in a TSV. */
static bool has_reason_for_quotes(lf_span inside)
{
    return is_escaped(inside) || lf_trim(inside).length < inside.length ||
           lf_contains(inside, ",") || lf_contains(inside, ";");
}

lf_status lf_choose_quoting(lf_csv *csv)
{
    lf_csv trial = {csv->ctx,       csv->rest,       csv->place,
                    csv->separator, LF_SOUND_QUOTES, .skips_blanks = csv->skips_blanks};
    bool has_quoted_heading = false;
    bool has_stray = false; /* a quote that no spreadsheet wrote */
    bool has_reason = false;
    lf_csv_cell first_doubt = {.is_quoted = false};
    for (bool is_headings = true; trial.rest.length > 0; is_headings = false) {
        LF_TRY(lf_take_csv_row(&trial));
        LF_EACH (const lf_csv_cell, cell, &trial.cells) {
            has_quoted_heading |= cell->is_quoted && is_headings;
            has_stray |=
                cell->is_quoted ? spans_rows(cell->text) : lf_starts_with(cell->text, "\"");
            has_reason |= cell->is_quoted && has_reason_for_quotes(cell->text);
            if (cell->is_quoted && !first_doubt.is_quoted && !is_escaped(cell->text))
                first_doubt = *cell;
        }
    }
    lf_free(csv->ctx, trial.cells.items);
    csv->quoting =
        has_quoted_heading || (has_reason && !has_stray) ? LF_SOUND_QUOTES : LF_NEEDED_QUOTES;
    if (csv->quoting == LF_NEEDED_QUOTES && first_doubt.is_quoted)
        lf_report(csv->ctx, has_stray ? LCDFONT_NOTE : LCDFONT_WARNING, first_doubt.place,
                  "the quotes round %.*s are shown, as this is plain TSV; if they are not text, "
                  "remove them, or quote the headings too",
                  LF_SHOWN(first_doubt.text));
    return LCDFONT_OK;
}
