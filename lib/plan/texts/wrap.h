/* Breaks tokens into rows: at spaces, and inside a word only if it is longer than a row. */
#ifndef LF_WRAP_H
#define LF_WRAP_H

#include "text/tokens.h"

typedef struct {
    const lf_ladder *ladder;
    const lf_token *tokens;
    const bool *given_up; /* by drawing: its characters take their fallback; or NULL */
    bool in_capitals;
} lf_layout;

typedef enum {
    LF_USUAL_WRAP,
    LF_TIGHT_WRAP,   /* also after a hyphen or punctuation; what must be split begins at once */
    LF_TIGHTEST_WRAP /* only at spaces, but a word longer than a row fills this one */
} lf_wrap;

typedef struct {
    size_t first; /* tokens */
    size_t end;
    size_t next; /* where the row after it begins */
    uint32_t cells;
    bool wrapped; /* it ends for want of room */
} lf_line;

static inline const lf_rendering *lf_rendering_in(const lf_layout *layout, const lf_symbol *symbol)
{
    for (uint32_t i = 0; symbol->fallback.exists && layout->given_up && i < symbol->best.count; i++)
        if (lf_is_drawn(symbol->best.cells[i]) &&
            layout->given_up[symbol->best.cells[i] - LF_FIRST_DRAWING])
            return &symbol->fallback;
    return &symbol->best;
}

static inline uint32_t lf_symbol_index(const lf_layout *layout, size_t token)
{
    return layout->in_capitals ? layout->tokens[token].capital : layout->tokens[token].symbol;
}

static inline const lf_symbol *lf_symbol_at(const lf_layout *layout, size_t token)
{
    return &layout->ladder->symbols.items[lf_symbol_index(layout, token)];
}

/* The row that begins at `first`. A width of 0 is endless. A row is wider than the width only if
 * one token is. */
lf_line lf_next_line(const lf_layout *layout, size_t first, size_t end, uint32_t width,
                     lf_wrap wrap);

#endif
