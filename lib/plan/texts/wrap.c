#include "plan/texts/wrap.h"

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

static bool is_character_of(const lf_symbol *symbol, const char *characters)
{
    return symbol->kind == LF_CHARACTER && *symbol->text && strstr(characters, symbol->text);
}

static bool is_figure(const lf_symbol *symbol)
{
    return symbol->kind == LF_PLACEHOLDER || is_character_of(symbol, "0123456789");
}

/* After punctuation that ends a part of a word: not in "-5", "3.5", "12:30" or "...". */
static bool may_break_before(const lf_layout *layout, size_t first, size_t token)
{
    static const char marks[] = "-‐–—/.,:;!?)…、。";
    if (token < first + 2 || !is_character_of(lf_symbol_at(layout, token - 1), marks))
        return false;
    const lf_symbol *before = lf_symbol_at(layout, token - 2);
    const lf_symbol *after = lf_symbol_at(layout, token);
    return !before->is_space && !after->is_space && !is_character_of(after, marks) &&
           !(is_figure(after) &&
             (is_figure(before) || is_character_of(lf_symbol_at(layout, token - 1), "-")));
}

/* Whether the word after a break, or with a tight wrap its first part, is longer than a row. */
static bool must_split(const lf_layout *layout, size_t token, size_t end, uint32_t width,
                       lf_wrap wrap)
{
    while (token < end && lf_symbol_at(layout, token)->is_space)
        token++;
    uint32_t cells = 0;
    for (const size_t first = token; token < end && cells <= width; token++) {
        const lf_symbol *symbol = lf_symbol_at(layout, token);
        if (symbol->is_space || symbol->kind == LF_ROW_BREAK ||
            (wrap == LF_TIGHT_WRAP && may_break_before(layout, first, token)))
            break;
        cells += cells_of(layout, symbol);
    }
    return cells > width;
}

lf_line lf_next_line(const lf_layout *layout, size_t first, size_t end, uint32_t width,
                     lf_wrap wrap)
{
    lf_line line = {.first = first, .end = first};
    lf_line last_word = line; /* the row up to the end of its last whole word */
    bool in_word = false;
    for (; line.end < end; line.end++) {
        const lf_symbol *symbol = lf_symbol_at(layout, line.end);
        if (symbol->kind == LF_ROW_BREAK)
            break;
        if ((symbol->is_space && in_word) ||
            (wrap == LF_TIGHT_WRAP && may_break_before(layout, first, line.end)))
            last_word = line;
        in_word = !symbol->is_space;
        const uint32_t cells = cells_of(layout, symbol);
        if (width > 0 && cells > 0 && line.cells > 0 && line.cells + cells > width) {
            const bool fills =
                last_word.end == first ||
                (wrap != LF_USUAL_WRAP && !layout->tokens[line.end].continues_picture &&
                 !lf_symbol_at(layout, line.end - 1)->is_space &&
                 must_split(layout, last_word.end, end, width, wrap));
            return break_at(layout, fills ? line : last_word, end);
        }
        line.cells += LF_MIN(cells, UINT32_MAX / 2 - line.cells);
    }
    line.next = LF_MIN(line.end + 1, end);
    return line;
}
