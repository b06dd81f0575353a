#include "plan/wrap.h"

static uint32_t cells_of(const lf_layout *layout, const lf_symbol *symbol)
{
    if (symbol->kind == LF_PLACEHOLDER)
        return symbol->placeholder.cells;
    return symbol->best.exists ? lf_rendering_in(layout, symbol)->count : 1;
}

/* The spaces at a break belong to neither row, and a row break just after them adds nothing. */
static lf_line break_at(const lf_layout *layout, lf_line line, size_t end)
{
    line.next = line.end;
    while (line.next < end && lf_symbol_at(layout, line.next)->is_space)
        line.next++;
    line.wrapped = line.next < end && lf_symbol_at(layout, line.next)->kind != LF_ROW_BREAK;
    line.next += line.next < end && !line.wrapped;
    return line;
}

lf_line lf_next_line(const lf_layout *layout, size_t first, size_t end, uint32_t width)
{
    lf_line line = {.first = first, .end = first};
    lf_line last_word = line; /* the row up to the end of its last whole word */
    bool in_word = false;
    for (; line.end < end; line.end++) {
        const lf_symbol *symbol = lf_symbol_at(layout, line.end);
        if (symbol->kind == LF_ROW_BREAK)
            break;
        if (symbol->is_space && in_word)
            last_word = line;
        in_word = !symbol->is_space;
        const uint32_t cells = cells_of(layout, symbol);
        if (width > 0 && cells > 0 && line.cells > 0 && line.cells + cells > width)
            return break_at(layout, last_word.end > first ? last_word : line, end);
        line.cells += LF_MIN(cells, UINT32_MAX / 2 - line.cells);
    }
    line.next = LF_MIN(line.end + 1, end);
    return line;
}
