/* Chooses the few glyphs that come nearest to all the cells of a picture.
 *
 * Each distinct cell, a pattern, is shown by the nearest glyph, be it one of ours or the ROM's.
 * Each dot of each of our glyphs is then set by a vote of the patterns that it shows, and this
 * repeats until nothing changes (k-medians). To get out of a poor result, one glyph is swapped for
 * a badly served pattern and the voting starts again, for a fixed amount of work from a fixed seed.
 */
#include "plan/pictures/fit.h"

enum { DOTS = LF_WIDTH * LF_TALL };

typedef struct {
    const lf_pattern *patterns;
    size_t count;
    size_t spent;
    uint32_t random;
} fit_search;

/* How the patterns nearest to one glyph differ from it. */
typedef struct {
    uint64_t uses;
    uint64_t against[DOTS];
} ballot;

static size_t random_below(fit_search *search, size_t limit)
{
    search->random = search->random * 1664525U + 1013904223U;
    return (size_t)((uint64_t)search->random * limit >> 32);
}

/* Gives each pattern to its nearest glyph, and counts the wrong dots. */
static void assign(fit_search *search, lf_fit *fit, ballot ballots[LF_MOST_SLOTS])
{
    fit->wrong_dots = 0;
    for (const lf_pattern *pattern = search->patterns; pattern < search->patterns + search->count;
         pattern++) {
        uint32_t least = pattern->rom_distance;
        uint32_t nearest = fit->count;
        for (uint32_t g = 0; g < fit->count; g++) {
            const uint32_t distance = lf_count_bits(pattern->dots ^ fit->glyphs[g]);
            nearest = distance < least ? g : nearest;
            least = LF_MIN(distance, least);
        }
        fit->wrong_dots += (uint64_t)least * pattern->uses;
        if (nearest == fit->count)
            continue;
        ballots[nearest].uses += pattern->uses;
        for (uint64_t differing = pattern->dots ^ fit->glyphs[nearest]; differing;
             differing &= differing - 1)
            ballots[nearest].against[lf_count_bits((differing & (0 - differing)) - 1)] +=
                pattern->uses;
    }
    search->spent += search->count + LF_MOST_SLOTS;
}

/* Each dot of each glyph follows the majority of its patterns, until none changes. */
static void settle(fit_search *search, lf_fit *fit)
{
    for (bool changed = true; changed;) {
        ballot ballots[LF_MOST_SLOTS] = {{0}};
        assign(search, fit, ballots);
        changed = false;
        for (uint32_t g = 0; g < fit->count; g++) {
            for (uint32_t dot = 0; dot < DOTS; dot++) {
                if (2 * ballots[g].against[dot] > ballots[g].uses) {
                    fit->glyphs[g] ^= (uint64_t)1 << dot;
                    changed = true;
                }
            }
        }
    }
}

/* The worse served of two at random, which favours those that have most to gain. */
static uint64_t promising_pattern(fit_search *search)
{
    const lf_pattern *a = &search->patterns[random_below(search, search->count)];
    const lf_pattern *b = &search->patterns[random_below(search, search->count)];
    return (uint64_t)a->uses * a->rom_distance >= (uint64_t)b->uses * b->rom_distance ? a->dots
                                                                                      : b->dots;
}

lf_fit lf_fit_glyphs(const lf_pattern *patterns, size_t count, uint32_t slots, size_t effort)
{
    fit_search search = {patterns, count, 0, 1};
    lf_fit best = {.count = slots};
    for (uint32_t g = 0; g < slots; g++)
        best.glyphs[g] = promising_pattern(&search);
    settle(&search, &best);
    /* Going on from a slightly worse result lets the search climb out of a hollow. */
    for (lf_fit current = best; search.spent < effort;) {
        lf_fit trial = current;
        trial.glyphs[random_below(&search, slots)] = promising_pattern(&search);
        settle(&search, &trial);
        if (trial.wrong_dots <= current.wrong_dots ||
            trial.wrong_dots <= best.wrong_dots + 1 + best.wrong_dots / 400)
            current = trial;
        if (trial.wrong_dots < best.wrong_dots)
            best = trial;
    }
    return best;
}
