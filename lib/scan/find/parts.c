#include "scan/find/parts.h"

static bool is_stacked(lf_split split)
{
    return split == LF_STACKED || split == LF_TOP_AND_BOTTOM_HALVES;
}

static lf_table_shape shape_of(lf_split split, bool is_first)
{
    if (is_stacked(split))
        return (lf_table_shape){split == LF_STACKED ? LF_ANY_ROWS : LF_HALF_TABLE, LF_LEAST_COLUMNS,
                                LF_MOST_COLUMNS};
    if (split == LF_SIDE_BY_SIDE)
        return (lf_table_shape){LF_TABLE_ROWS, LF_LEAST_PART, LF_MOST_PART + 1};
    return (lf_table_shape){LF_TABLE_ROWS, is_first ? LF_HALF_TABLE - 2 : LF_HALF_TABLE,
                            LF_HALF_TABLE};
}

/* What a part takes up of its page along the split, but for a rule that it may share. */
static lf_band extent_of(const lf_table *part, lf_split split)
{
    const bool down = is_stacked(split);
    const float rule = (down ? part->rule_width.y : part->rule_width.x) / 2 + 1;
    const lf_band *bands = down ? part->rows : part->columns;
    return (lf_band){bands[(down ? part->row_count : part->column_count) - 1].from + rule,
                     bands[0].to - rule};
}

/* Looks before a part, or after it, on a copy of the page that is otherwise blank. */
static lf_status find_beside(lf_context *ctx, lf_table_finder *find, lf_split split,
                             const lf_table *found, bool before, lf_table *other)
{
    lf_scanned_page rest = *found->page;
    const size_t width = (size_t)rest.width;
    const lf_band taken = extent_of(found, split);
    const int32_t size = is_stacked(split) ? rest.height : rest.width;
    const size_t cut = (size_t)LF_MIN(LF_MAX((int32_t)(before ? taken.from : taken.to), 0), size);
    const size_t from = before ? 0 : cut;
    const size_t length = before ? cut : (size_t)size - cut;
    rest.tone = lf_alloc(ctx, width, (size_t)rest.height);
    LF_TRY(lf_allocated(rest.tone));
    memset(rest.tone, rest.paper, width * (size_t)rest.height);
    if (is_stacked(split))
        memcpy(rest.tone + from * width, found->page->tone + from * width, length * width);
    for (size_t y = 0; y < (size_t)rest.height && !is_stacked(split); y++)
        memcpy(rest.tone + y * width + from, found->page->tone + y * width + from, length);
    const lf_status status = find(ctx, &rest, shape_of(split, before), other);
    other->page = found->page;
    lf_free(ctx, rest.tone);
    return status;
}

lf_status lf_find_parts(lf_context *ctx, lf_table_finder *find, lf_split split,
                        const lf_scanned_page *pages, size_t page_count, lf_table parts[2])
{
    LF_TRY(find(ctx, &pages[page_count - 1], shape_of(split, false), &parts[1]));
    if (page_count > 1)
        return find(ctx, pages, shape_of(split, true), parts);
    const lf_status status = find_beside(ctx, find, split, &parts[1], true, &parts[0]);
    if (status != LCDFONT_DOES_NOT_FIT)
        return status;
    parts[0] = parts[1];
    return find_beside(ctx, find, split, &parts[0], false, &parts[1]);
}

bool lf_trim_parts(lf_table parts[2], lf_split split, uint32_t trim)
{
    static const struct {
        uint32_t headings; /* of the second part; the first keeps what a table then lacks */
        bool has_note[2];
    } trims[LF_TRIMS] = {{0, {false, false}}, {1, {false, false}}, {2, {false, false}},
                         {0, {false, true}},  {1, {false, true}},  {0, {true, false}},
                         {1, {true, false}}};
    for (size_t i = 0; i < 2; i++) {
        if (!trims[trim].has_note[i])
            continue;
        if (split != LF_STACKED || parts[i].ruled_columns > 0)
            return false;
        memmove(parts[i].rows, parts[i].rows + 1, --parts[i].row_count * sizeof(lf_band));
    }
    if (is_stacked(split)) {
        parts[1].row_count -= trims[trim].headings;
        const uint32_t lacking = LF_TABLE_ROWS - parts[1].row_count;
        const bool has_enough = parts[0].row_count >= lacking;
        parts[0].row_count = lacking;
        return has_enough;
    }
    parts[1].column_count -= trims[trim].headings;
    parts[0].column_count = LF_MIN(parts[0].column_count, LF_MOST_COLUMNS - parts[1].column_count);
    return parts[0].column_count + parts[1].column_count >= LF_LEAST_COLUMNS;
}
