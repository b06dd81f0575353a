#include "plan/masks/probe.h"

enum { MOST_PAIRS = LF_MAX_MASKS * (LF_MAX_MASKS - 1) / 2 };
/* The built-in masks need a small part of this. With a user's many, the probe found is short but
 * may not be the shortest. */
enum { MOST_STEPS = 2000000 };

typedef struct {
    size_t pairs;
    uint8_t differences[LF_CODES][MOST_PAIRS]; /* in dots, for each pair of masks */
    uint32_t choices[MOST_PAIRS];              /* how many codes tell the pair apart */
    /* The search's stack: at each depth, the pair to be told apart, the next code to try for it,
     * and the dots by which the codes so far part each pair. */
    struct {
        size_t pair;
        uint32_t next;
        uint16_t totals[MOST_PAIRS];
    } stack[LF_MAX_MASKS + 1];
    size_t given; /* the codes that every trial begins with */
    lf_probe trial;
    lf_probe best;
    uint32_t best_margin;
    size_t steps;
} probe_search;

/* Sets the pair still alike that the fewest codes tell apart; gives the least total of any. */
static uint32_t choose_pair(probe_search *search, size_t depth)
{
    uint32_t margin = UINT32_MAX;
    uint32_t fewest = UINT32_MAX;
    search->stack[depth].next = 0;
    for (size_t pair = 0; pair < search->pairs; pair++) {
        margin = LF_MIN(margin, search->stack[depth].totals[pair]);
        if (search->stack[depth].totals[pair] == 0 && search->choices[pair] < fewest) {
            fewest = search->choices[pair];
            search->stack[depth].pair = pair;
        }
    }
    return margin;
}

static void try_length(probe_search *search, size_t length)
{
    size_t depth = 0;
    choose_pair(search, 0);
    for (search->steps = 0; search->steps < MOST_STEPS;) {
        if (search->stack[depth].next == LF_ROM_CODES) {
            if (depth-- == 0)
                return;
            continue;
        }
        const uint32_t code = lf_nth_rom_code(search->stack[depth].next++);
        if (search->differences[code][search->stack[depth].pair] == 0)
            continue;
        search->steps++;
        search->trial.codes[search->given + depth] = (uint8_t)code;
        search->trial.count = search->given + depth + 1;
        for (size_t pair = 0; pair < search->pairs; pair++)
            search->stack[depth + 1].totals[pair] =
                (uint16_t)(search->stack[depth].totals[pair] + search->differences[code][pair]);
        const uint32_t margin = choose_pair(search, depth + 1);
        if (margin > search->best_margin) {
            search->best = search->trial;
            search->best_margin = margin;
        } else if (margin == 0 && depth + 1 < length) {
            depth++;
        }
    }
}

static lf_status measure_pairs(lf_context *ctx, const lf_rom *masks, probe_search *search)
{
    for (size_t a = 0; a < masks->count; a++) {
        for (size_t b = a + 1; b < masks->count; b++, search->pairs++) {
            for (uint32_t code = LF_FIRST_ROM_CODE; code < LF_CODES; code++) {
                const uint32_t dots =
                    lf_count_bits(lf_pack(lf_dots_at(masks->items[a], code), masks->height) ^
                                  lf_pack(lf_dots_at(masks->items[b], code), masks->height));
                search->differences[code][search->pairs] = (uint8_t)dots;
                search->choices[search->pairs] += dots > 0;
            }
            if (search->choices[search->pairs] == 0)
                return lf_does_not_fit(ctx, LF_NOWHERE,
                                       "%s and %s look the same at every code that a probe tries, "
                                       "10 to FF; leave one out",
                                       masks->items[a]->name, masks->items[b]->name);
        }
    }
    return LCDFONT_OK;
}

lf_probe lf_released_probe(uint32_t height)
{
    return height == LF_SHORT ? (lf_probe){{0x4A, 0x61, 0x82, 0xAA, 0xE0}, 5}
                              : (lf_probe){{0x4A, 0x37, 0xAF, 0x80}, 4};
}

lf_status lf_find_probe(lf_context *ctx, const lf_rom *masks, lf_probe *probe)
{
    if (masks->count < 2)
        return lf_bad_input(
            ctx, LF_NOWHERE,
            "there is nothing to tell apart; give two masks or more, or none for all");
    probe_search *search = lf_alloc(ctx, 1, sizeof *search);
    LF_TRY(lf_allocated(search));
    LF_TRY(measure_pairs(ctx, masks, search));
    search->given = probe->count;
    search->trial = *probe;
    for (size_t i = 0; i < probe->count; i++)
        for (size_t pair = 0; pair < search->pairs; pair++)
            search->stack[0].totals[pair] += search->differences[probe->codes[i]][pair];
    if (choose_pair(search, 0) > 0)
        search->best = *probe;
    /* Each code parts at least one more mask from the rest, so this ends. */
    for (size_t length = 1; search->best.count == 0; length++)
        try_length(search, length);
    *probe = search->best;
    lf_free(ctx, search);
    return LCDFONT_OK;
}
