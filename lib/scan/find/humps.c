/* In a profile of a page's ink, a table is a run of humps with valleys between.
 *
 * Each likely pitch is tried. Where the humps are evenly spaced, the best run is simply searched
 * for. Where they lie in groups, it is the best chain in which each gap has a price. Each hump is
 * then moved to where it best matches the mean of them all, since makers space cells unevenly. */
#include "scan/find/humps.h"

#include <math.h>

/* The mean hump has this many samples, from one pitch before its middle to one after. */
enum { SAMPLES = 96, MIDDLE = SAMPLES / 2 };
/* In pixels. */
enum { NARROWEST = 8 };
/* A chain has so many places to a pitch, on a page of so many pitches at most. */
enum { PLACES = 12, MOST_PITCHES = 72, CHAIN_PLACES = PLACES * MOST_PITCHES };

typedef struct {
    float merits[LF_MOST_COLUMNS][CHAIN_PLACES];  /* of the best chain whose nth hump is there */
    uint8_t steps[LF_MOST_COLUMNS][CHAIN_PLACES]; /* from there to the hump after it */
} chains;

static inline float sum_before(const lf_ink_profile *p, float at)
{
    at = LF_MIN(LF_MAX(at + 0.5F, 0), (float)p->length - 0.01F);
    const int32_t i = (int32_t)at;
    return p->sums[i] + (p->sums[i + 1] - p->sums[i]) * (at - (float)i);
}

float lf_ink_between(const lf_ink_profile *p, float from, float to)
{
    return sum_before(p, to) - sum_before(p, from);
}

static inline float mean_near(const lf_ink_profile *p, float at, float reach)
{
    return (sum_before(p, at + reach) - sum_before(p, at - reach)) / (2 * reach);
}

/* Near 1 for a hump between two valleys, however high it is; 0 where there is no ink. */
static float hump_merit(const lf_ink_profile *p, float middle, float pitch)
{
    const float floor = p->sums[p->length] / (float)p->length / 3 + 1;
    const float hump = LF_MIN(mean_near(p, middle - pitch / 8, pitch / 8),
                              mean_near(p, middle + pitch / 8, pitch / 8));
    const float valley = LF_MAX(mean_near(p, middle - pitch / 2, pitch / 16),
                                mean_near(p, middle + pitch / 2, pitch / 16));
    return (hump - valley) / (LF_MAX(hump, valley) + floor);
}

/* Later humps count for a little more, so that a row of headings is not taken at the cost of the
 * last row. */
static float weight_of(uint32_t n)
{
    return 1 - 0.02F * (float)n;
}

/* In blocks, which the compiler can vectorise. */
static void add_merits(float *restrict totals, const float *restrict merits, float weight,
                       int32_t count)
{
    enum { BLOCK = 16 };
    for (; count >= BLOCK; count -= BLOCK, totals += BLOCK, merits += BLOCK)
        for (size_t i = 0; i < BLOCK; i++)
            totals[i] += weight * merits[i];
    for (int32_t i = 0; i < count; i++)
        totals[i] += weight * merits[i];
}

/* The evenly spaced run that has the most merit. */
static lf_humps find_even_run(const lf_ink_profile *p, uint32_t count, float *scratch)
{
    /* The merits change slowly with the pitch, so this many pitches share them. */
    enum { SHARING = 16 };
    float *merits = scratch;
    float *totals = scratch + p->length;
    lf_humps best = {count, .pitch = 0};
    float most = 0;
    const float widest = (float)p->length / ((float)count * 0.75F);
    for (int32_t step = 0; NARROWEST * powf(1.003F, (float)step) < widest; step++) {
        const float pitch = NARROWEST * powf(1.003F, (float)step);
        for (int32_t at = 0; step % SHARING == 0 && at < p->length; at++)
            merits[at] = hump_merit(p, (float)at, pitch * powf(1.003F, SHARING / 2.0F));
        memset(totals, 0, (size_t)p->length * sizeof *totals);
        for (uint32_t n = 0; n < count; n++) {
            const int32_t back = LF_MIN((int32_t)ceilf((float)n * pitch), p->length);
            add_merits(totals + back, merits, weight_of(n), p->length - back);
        }
        for (int32_t last = 0; last < p->length; last++) {
            if (totals[last] > most && merits[last] > 0.2F) {
                most = totals[last];
                best.pitch = pitch;
                best.middles[0] = (float)last;
            }
        }
    }
    for (uint32_t n = 1; n < count; n++)
        best.middles[n] = best.middles[0] - (float)n * best.pitch;
    return best;
}

/* The best way for the nth hump to be at a place, given those for the hump after it. */
static void link_hump(chains *c, uint32_t n, int32_t at, int32_t places, int32_t longest_step)
{
    static const float gap_price = 0.3F;
    float best = n == 0 ? 0 : -INFINITY;
    for (int32_t step = PLACES - 1; n > 0 && step <= longest_step && at + step < places; step++) {
        const float price = step == PLACES ? 0 : step <= PLACES + 1 ? gap_price / 8 : gap_price;
        if (c->merits[n - 1][at + step] - price > best) {
            best = c->merits[n - 1][at + step] - price;
            c->steps[n][at] = (uint8_t)step;
        }
    }
    c->merits[n][at] = best;
}

/* Traces a chain from its first hump, and takes its pitch from the steps that are no gaps. */
static lf_humps trace_chain(const chains *c, uint32_t count, int32_t at, float pitch)
{
    lf_humps h = {count, .pitch = pitch};
    float steps = PLACES;
    float regular = 1;
    for (uint32_t n = count; n-- > 0; at += c->steps[n][at]) {
        h.middles[n] = (float)at * pitch / PLACES;
        if (n > 0 && c->steps[n][at] <= PLACES + 1) {
            steps += (float)c->steps[n][at];
            regular++;
        }
    }
    h.pitch *= steps / regular / PLACES;
    return h;
}

/* The chain that has the most merit, less the price of its gaps. */
static lf_humps find_chain(const lf_ink_profile *p, lf_spacing spacing, uint32_t least,
                           uint32_t most, chains *c)
{
    const int32_t longest_step = spacing == LF_IN_ONE_RUN  ? PLACES + 1
                                 : spacing == LF_IN_GROUPS ? 5 * PLACES / 2
                                                           : 5 * PLACES;
    const float narrowest = LF_MAX((float)p->length / (MOST_PITCHES - 1), NARROWEST);
    lf_humps best = {least, .pitch = 0};
    float highest = 0;
    for (int32_t step = 0;
         narrowest * powf(1.04F, (float)step - 2) * (float)least < (float)p->length; step++) {
        const float pitch = narrowest * powf(1.04F, (float)step);
        const int32_t places = (int32_t)((float)p->length / pitch * PLACES);
        for (int32_t at = places - 1; at >= 0; at--) {
            const float merit = hump_merit(p, (float)at * pitch / PLACES, pitch);
            for (uint32_t n = 0; n < most; n++) {
                const bool must_be_inked = n == 0 || spacing == LF_INKED_ONLY;
                c->merits[n][at] = -INFINITY;
                if (merit > 0.05F || !must_be_inked)
                    link_hump(c, n, at, places, longest_step);
                c->merits[n][at] += merit * weight_of(n);
                if (n + 1 >= least && c->merits[n][at] > highest) {
                    highest = c->merits[n][at];
                    best = trace_chain(c, n + 1, at, pitch);
                }
            }
        }
    }
    return best;
}

static float sample(const lf_ink_profile *p, const lf_humps *h, float middle, int32_t index)
{
    return mean_near(p, middle + (float)(index - MIDDLE) * h->pitch / MIDDLE, h->pitch / SAMPLES);
}

/* Ink or none matters more than how much, which depends on the glyphs. */
static float level_of(float ink, float usual)
{
    return ink / (ink + usual / 4 + 0.01F);
}

static void take_mean_hump(const lf_ink_profile *p, const lf_humps *h, float mean[SAMPLES])
{
    for (int32_t i = 0; i < SAMPLES; i++) {
        mean[i] = 0;
        for (uint32_t n = 0; n < h->count; n++)
            mean[i] += sample(p, h, h->middles[n], i) / (float)h->count;
    }
}

static float highest_of(const float mean[SAMPLES])
{
    float highest = 0;
    for (int32_t i = MIDDLE / 2; i < MIDDLE + MIDDLE / 2; i++)
        highest = LF_MAX(highest, mean[i]);
    return highest;
}

static void settle_humps(const lf_ink_profile *p, lf_spacing spacing, lf_humps *h)
{
    float mean[SAMPLES];
    take_mean_hump(p, h, mean);
    const float usual = highest_of(mean);
    for (uint32_t n = 0; n < h->count; n++) {
        const bool follows =
            n > 0 && (spacing == LF_EVENLY || h->middles[n - 1] - h->middles[n] < 1.15F * h->pitch);
        const float expected = follows ? h->middles[n - 1] - h->pitch : h->middles[n];
        float least = INFINITY;
        for (int32_t step = -MIDDLE; step <= MIDDLE; step++) {
            const float shift = (float)step / MIDDLE * 0.4F;
            float misfit = 10 * shift * shift;
            for (int32_t i = MIDDLE / 2; i < MIDDLE + MIDDLE / 2; i++) {
                const float difference =
                    level_of(sample(p, h, expected + shift * h->pitch, i), usual) -
                    level_of(mean[i], usual);
                misfit += difference * difference;
            }
            if (misfit < least) {
                least = misfit;
                h->middles[n] = expected + shift * h->pitch;
            }
        }
        if (mean_near(p, expected, h->pitch / 2) < usual / 10)
            h->middles[n] = expected;
    }
}

static void measure_humps(const lf_ink_profile *p, lf_humps *h)
{
    float mean[SAMPLES];
    take_mean_hump(p, h, mean);
    const float edge = highest_of(mean) / 4;
    int32_t first = MIDDLE / 2;
    int32_t last = MIDDLE + MIDDLE / 2 - 1;
    while (first < MIDDLE && mean[first] < edge)
        first++;
    while (last > MIDDLE && mean[last] < edge)
        last--;
    h->start = ((float)(first - MIDDLE) - 0.5F) * h->pitch / MIDDLE;
    h->end = ((float)(last - MIDDLE) + 0.5F) * h->pitch / MIDDLE;
}

lf_status lf_find_humps(lf_context *ctx, const lf_ink_profile *p, lf_spacing spacing,
                        uint32_t least, uint32_t most, lf_humps *h)
{
    void *scratch = spacing == LF_EVENLY ? lf_alloc(ctx, 2 * (size_t)p->length, sizeof(float))
                                         : lf_alloc(ctx, 1, sizeof(chains));
    LF_TRY(lf_allocated(scratch));
    *h = spacing == LF_EVENLY ? find_even_run(p, most, scratch)
                              : find_chain(p, spacing, least, most, scratch);
    lf_free(ctx, scratch);
    if (h->pitch == 0)
        return LCDFONT_DOES_NOT_FIT;
    settle_humps(p, spacing, h);
    settle_humps(p, spacing, h);
    measure_humps(p, h);
    uint32_t found = 0;
    for (uint32_t n = 0; n < h->count; n++)
        found += hump_merit(p, h->middles[n], h->pitch) > 0.1F;
    return 4 * found >= 3 * least ? LCDFONT_OK : LCDFONT_DOES_NOT_FIT;
}
