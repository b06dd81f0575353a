#include "read/lexers/csv.h"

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

/* False if its quotes are wrong. */
static bool take_cell(lf_csv *csv, lf_csv_cell *cell)
{
    size_t length = 0;
    if (csv->skips_blanks)
        skip_spaces(csv);
    cell->is_quoted = lf_peek(csv->rest, 0) == '"';
    advance(csv, cell->is_quoted);
    cell->place = csv->place;
    if (!cell->is_quoted) {
        while (!ends_cell(csv, length))
            length++;
        cell->text = advance(csv, length);
        return true;
    }
    while (length < csv->rest.length &&
           (csv->rest.data[length] != '"' || lf_peek(csv->rest, length + 1) == '"'))
        length += csv->rest.data[length] == '"' ? 2 : 1;
    cell->text = advance(csv, length);
    const bool is_closed = advance(csv, 1).length == 1;
    skip_spaces(csv);
    return is_closed && ends_cell(csv, 0);
}

lf_status lf_take_csv_row(lf_csv *csv)
{
    csv->cells.count = 0;
    csv->broken = NULL;
    do {
        lf_csv_cell cell;
        const bool is_sound = take_cell(csv, &cell);
        LF_TRY(LF_PUSH(csv->ctx, &csv->cells, cell));
        csv->broken = is_sound ? NULL : LF_LAST(&csv->cells);
    } while (!csv->broken && lf_peek(advance(csv, 1), 0) == csv->separator);
    return LCDFONT_OK;
}
