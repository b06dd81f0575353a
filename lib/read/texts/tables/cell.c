#include "read/texts/tables/cell.h"

#include "core/unicode.h"
#include "read/lexers/json.h"
#include "read/texts/foreign_placeholders.h"
#include "read/texts/tables/spreadsheet_marks.h"

static lf_status draft_csv(lf_draft *draft, lf_cell cell)
{
    for (lf_span rest = cell.text; rest.length > 0;) {
        const size_t quote = cell.spelling == LF_QUOTED_CELL ? lf_find(rest, "\"") : rest.length;
        const lf_span with_both = {rest.data, LF_MIN(quote + 2, rest.length)};
        LF_TRY(
            lf_draft_text(draft, (lf_span){rest.data, LF_MIN(quote + 1, rest.length)}, cell.place));
        lf_advance_place(&cell.place, with_both);
        rest = lf_span_from(rest, with_both.length);
    }
    return LCDFONT_OK;
}

static lf_status draft_escape(lf_draft *draft, lf_span *rest, lf_place place)
{
    const int32_t point = lf_take(rest, "\\r\\n") ? '\n' : lf_take_json_point(rest);
    if (point == 0)
        return lf_bad_input(draft->source.ctx, place,
                            "a text cannot hold a NUL; remove it, or write \\\\x{08} for slot 0");
    return point <= '\b' ? lf_draft_code(draft, (uint32_t)point, place)
                         : lf_draft_point(draft, point, place);
}

static lf_status draft_json(lf_draft *draft, lf_cell cell)
{
    for (lf_span rest = cell.text; rest.length > 0;) {
        lf_span taken = {rest.data, lf_find(rest, "\\")};
        if (taken.length > 0) {
            LF_TRY(lf_draft_text(draft, taken, cell.place));
            rest = lf_span_from(rest, taken.length);
        } else {
            LF_TRY(draft_escape(draft, &rest, cell.place));
            taken.length = (size_t)(rest.data - taken.data);
        }
        cell.place.column += lf_count_columns(taken);
    }
    return LCDFONT_OK;
}

lf_status lf_wording_of_cell(lf_draft *draft, lf_cell cell, lf_wording *wording)
{
    lf_context *ctx = draft->source.ctx;
    LF_TRY(cell.spelling == LF_JSON_CELL ? draft_json(draft, cell) : draft_csv(draft, cell));
    LF_TRY(lf_draft_finish(draft, cell.place, LF_PLAIN_PLACEHOLDERS, wording));
    if (cell.spelling != LF_JSON_CELL)
        lf_warn_of_spreadsheet_marks(ctx, wording->source, cell.place);
    lf_warn_of_foreign_placeholder(ctx, wording);
    return LCDFONT_OK;
}

void lf_put_cell(lf_buffer *out, lf_cell cell)
{
    while (cell.text.length > 0) {
        const int32_t point = cell.spelling == LF_JSON_CELL ? lf_take_json_point(&cell.text)
                                                            : lf_take_point(&cell.text);
        if (point == '"' && cell.spelling == LF_QUOTED_CELL)
            lf_take(&cell.text, "\"");
        lf_put_point(out, LF_MAX(point, ' '));
    }
}
