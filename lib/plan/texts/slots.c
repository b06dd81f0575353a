/* Which drawings a screen keeps when it has more than slots. */
#include "plan/texts/planner.h"

#include "text/case/capitals.h"
#include "text/case/word_case.h"

#include <stdlib.h>

uint32_t lf_free_slots(const lf_planner *planner)
{
    return lf_count_bits(planner->options.slots & ~planner->reserved);
}

static lf_status demand(lf_planner *planner, uint32_t drawing, uint32_t symbol_index)
{
    uint32_t *position = &planner->demand_by_drawing.items[drawing];
    if (*position == 0) {
        LF_TRY(LF_PUSH(planner->ctx, &planner->demands,
                       (lf_demand){.drawing = drawing, .symbol = symbol_index}));
        *position = (uint32_t)planner->demands.count;
    }
    const lf_symbol *symbol = &planner->ladder.symbols.items[symbol_index];
    lf_demand *entry = &planner->demands.items[*position - 1];
    /* Among capitals, any number of look-alikes is better than one letter of another alphabet. */
    const bool is_foreign =
        planner->options.ladder.capitals && symbol->fallback.cost >= LF_CHANGES_CASE;
    entry->cost += (uint64_t)symbol->fallback.cost << (is_foreign ? 24 : 0);
    entry->is_needed |= !symbol->fallback.exists;
    return LCDFONT_OK;
}

static lf_status add_demands(lf_planner *planner, const lf_layout *layout, lf_line line)
{
    const lf_cgram cgram = planner->options.ladder.rom.cgram;
    for (size_t t = line.first; t < line.end; t++) {
        const lf_rendering *rendering = lf_rendering_in(layout, lf_symbol_at(layout, t));
        for (uint32_t i = 0; i < rendering->count; i++) {
            if (lf_is_drawn(rendering->cells[i]))
                LF_TRY(demand(planner, rendering->cells[i] - LF_FIRST_DRAWING,
                              lf_symbol_index(layout, t)));
            else if (lf_shows_slot(cgram, rendering->cells[i]))
                planner->reserved |= 1U << lf_slot_of_code(cgram, rendering->cells[i]);
        }
    }
    return LCDFONT_OK;
}

static lf_status lay_out(lf_planner *planner, size_t most_rows)
{
    const lf_layout layout = lf_layout_of(planner);
    planner->lines.count = planner->demands.count = planner->reserved = 0;
    for (uint32_t p = 0; p < planner->parts.count; p++) {
        const lf_part *part = &planner->parts.items[p];
        lf_line line = {.next = part->next};
        do {
            line = lf_next_line(&layout, line.next, part->end, part->width, part->wrap);
            LF_TRY(LF_PUSH(planner->ctx, &planner->lines, (lf_placed_line){line, p}));
            LF_TRY(add_demands(planner, &layout, line));
        } while (line.next < part->end && planner->lines.count < most_rows);
    }
    LF_EACH (const lf_demand, entry, &planner->demands)
        planner->demand_by_drawing.items[entry->drawing] = 0;
    return LCDFONT_OK;
}

static bool shows_capital_for_small(const lf_layout *layout, const lf_words *word)
{
    for (size_t i = word->first; i < word->end; i++) {
        const lf_symbol *symbol = &layout->ladder->symbols.items[word->tokens[i].symbol];
        const lf_rendering *rendering = lf_rendering_in(layout, symbol);
        if (rendering == &symbol->fallback && lf_is_raised(symbol, rendering))
            return true;
    }
    return false;
}

/* A word in which a capital stands in for a drawing goes into capitals whole, if the ROM has them.
 * No slot is spent on that. */
static lf_status raise_words(lf_planner *planner, size_t first, size_t end)
{
    const lf_layout layout = lf_layout_of(planner);
    lf_words word = {&planner->ladder, planner->tokens.items + first, .count = end - first};
    while (lf_next_word(&word)) {
        if (!shows_capital_for_small(&layout, &word) || !lf_rom_has_capitals_of(&word))
            continue;
        for (size_t i = word.first; i < word.end; i++)
            LF_TRY(LF_PUSH(planner->ctx, &planner->raised,
                           (lf_raised_token){first + i, word.tokens[i].symbol}));
        LF_TRY(lf_raise_word(&word));
    }
    return LCDFONT_OK;
}

void lf_restore_words(lf_planner *planner)
{
    while (planner->raised.count > 0) {
        const lf_raised_token raised = planner->raised.items[--planner->raised.count];
        planner->tokens.items[raised.token].symbol = raised.symbol;
    }
}

/* For after the drawings that are given up have changed. */
static lf_status lay_out_again(lf_planner *planner, size_t most_rows)
{
    lf_restore_words(planner);
    LF_TRY(lay_out(planner, most_rows));
    for (size_t i = 0; i < planner->lines.count && !planner->in_capitals; i++) {
        const lf_placed_line *placed = &planner->lines.items[i];
        const size_t first = planner->parts.items[placed->part].next;
        const bool ends_part = i + 1 == planner->lines.count || placed[1].part != placed->part;
        if (ends_part && placed->line.end > first)
            LF_TRY(raise_words(planner, first, placed->line.end));
    }
    return planner->raised.count > 0 ? lay_out(planner, most_rows) : LCDFONT_OK;
}

static bool fits(const lf_planner *planner)
{
    return planner->demands.count <= lf_free_slots(planner);
}

static int cheaper_first(const void *left, const void *right)
{
    const lf_demand *a = left;
    const lf_demand *b = right;
    if (a->is_needed != b->is_needed)
        return a->is_needed ? 1 : -1;
    if (a->cost != b->cost)
        return a->cost < b->cost ? -1 : 1;
    return a->drawing < b->drawing ? 1 : -1;
}

/* A stand-in may be wider than its character and move the rows' breaks, and with them which
 * drawings are on the screen. So each choice is followed by a new layout. */
static lf_status give_up_cheapest(lf_planner *planner, size_t most_rows)
{
    LF_VECTOR(uint32_t) dropped = {0};
    for (size_t before = SIZE_MAX; !fits(planner) && dropped.count != before;) {
        before = dropped.count;
        qsort(planner->demands.items, planner->demands.count, sizeof(lf_demand), cheaper_first);
        const size_t excess = planner->demands.count - lf_free_slots(planner);
        for (size_t i = 0; i < excess && !planner->demands.items[i].is_needed; i++) {
            planner->given_up.items[planner->demands.items[i].drawing] = true;
            planner->loss += planner->demands.items[i].cost;
            LF_TRY(LF_PUSH(planner->ctx, &dropped, planner->demands.items[i].drawing));
        }
        LF_TRY(lay_out_again(planner, most_rows));
    }
    /* The new breaks may have left slots free: take back what can be, the dearest first. */
    for (size_t i = dropped.count; i-- > 0 && planner->demands.count < lf_free_slots(planner);) {
        planner->given_up.items[dropped.items[i]] = false;
        LF_TRY(lay_out_again(planner, most_rows));
        if (!fits(planner)) {
            planner->given_up.items[dropped.items[i]] = true;
            LF_TRY(lay_out_again(planner, most_rows));
        }
    }
    lf_free(planner->ctx, dropped.items);
    return LCDFONT_OK;
}

lf_status lf_fit_rows(lf_planner *planner, size_t most_rows, bool approx, uint32_t *needed)
{
    while (planner->given_up.count < planner->ladder.drawings.count) {
        LF_TRY(LF_PUSH(planner->ctx, &planner->given_up, false));
        LF_TRY(LF_PUSH(planner->ctx, &planner->demand_by_drawing, 0));
    }
    if (planner->given_up.count > 0)
        memset(planner->given_up.items, 0, planner->given_up.count);
    planner->loss = 0;
    lf_restore_words(planner);
    LF_TRY(lay_out(planner, most_rows));
    *needed = (uint32_t)planner->demands.count;
    return approx && !fits(planner) ? give_up_cheapest(planner, most_rows) : LCDFONT_OK;
}

static bool may_give_up(const lf_planner *planner)
{
    return planner->options.ladder.approx && !planner->options.for_canvas;
}

static lf_status fit_in_capitals(lf_planner *planner, size_t most_rows, uint32_t *needed)
{
    lf_restore_words(planner);
    LF_EACH (const lf_part, part, &planner->parts)
        if (!planner->has_capitals && part->end > part->first)
            LF_TRY(lf_find_capitals(&planner->ladder, planner->language,
                                    planner->tokens.items + part->first, part->end - part->first));
    LF_EACH (lf_token, token, &planner->tokens)
        if (planner->options.keeps_ascii_small &&
            planner->ladder.symbols.items[token->symbol].point <= '~')
            token->capital = token->symbol;
    planner->has_capitals = planner->in_capitals = true;
    return lf_fit_rows(planner, most_rows, may_give_up(planner), needed);
}

static lf_status fit_as_written(lf_planner *planner, size_t most_rows, uint32_t *needed)
{
    planner->in_capitals = false;
    return lf_fit_rows(planner, most_rows, may_give_up(planner), needed);
}

lf_status lf_fit_screen(lf_planner *planner, size_t most_rows, uint32_t *needed)
{
    if (planner->options.for_canvas && planner->options.ladder.capitals)
        return fit_in_capitals(planner, most_rows, needed);
    LF_TRY(fit_as_written(planner, most_rows, needed));
    if (!planner->options.ladder.capitals || *needed <= lf_free_slots(planner))
        return LCDFONT_OK;
    const uint32_t as_written = *needed;
    const uint64_t loss = fits(planner) ? planner->loss : UINT64_MAX;
    LF_TRY(fit_in_capitals(planner, most_rows, needed));
    const bool is_better = fits(planner) ? planner->loss < loss || *needed < as_written
                                         : loss == UINT64_MAX && *needed < as_written;
    return is_better ? LCDFONT_OK : fit_as_written(planner, most_rows, needed);
}

lf_status lf_would_capitals_fit(lf_planner *planner, size_t most_rows, bool *would)
{
    uint32_t needed;
    LF_TRY(fit_in_capitals(planner, most_rows, &needed));
    *would = fits(planner);
    return fit_as_written(planner, most_rows, &needed);
}
