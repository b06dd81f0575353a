/* Finds a table by the repetition of its cells, whatever its rules are like.
 *
 * Ink that is too thin or too long to be dots is dropped: rules, boxes, banners and most text. The
 * rest is summed along each row of pixels, and then along each column. In such a profile, the
 * table is a run of evenly spaced humps with valleys between. Each hump is then moved to where it
 * best matches the mean of them all, since makers space their cells unevenly. */
#include "scan/table.h"

#include <math.h>
#include <string.h>

enum { ACROSS, DOWN };
/* The mean hump has this many samples, from one pitch before its middle to one after. */
enum { SAMPLES = 96, MIDDLE = SAMPLES / 2 };

typedef struct {
    int32_t length;
    float *sums;   /* of the ink before each place */
    float *merits; /* scratch */
} profile;

typedef struct {
    uint32_t count;
    float pitch;
    float middles[LF_MOST_COLUMNS]; /* from the last back */
    float start;                    /* of a hump's ink, from its middle */
    float end;
} humps;

typedef struct {
    const lf_scanned_page *page;
    uint8_t *dots;   /* 1 for each pixel that may be part of one */
    int32_t *starts; /* scratch, for each column */
    profile profile;
} table_search;

static void drop_run(uint8_t *first, int32_t length, int32_t step, int32_t thinnest,
                     int32_t longest)
{
    for (int32_t i = 0; i < length && (length < thinnest || length > longest); i++)
        first[(ptrdiff_t)i * step] = 0;
}

static void mark_dots(const table_search *s, int32_t thinnest)
{
    const int32_t width = s->page->width;
    const int32_t height = s->page->height;
    const int32_t longest = LF_MAX(width, height) / 12;
    const uint8_t below = (uint8_t)(0.55F * (float)s->page->paper);
    memset(s->starts, 0, (size_t)width * sizeof *s->starts);
    for (int32_t y = 0; y < height; y++) {
        uint8_t *row = s->dots + (ptrdiff_t)y * width;
        const uint8_t *tone = s->page->tone + (ptrdiff_t)y * width;
        for (int32_t x = 0, start = 0; x < width; x++) {
            row[x] = tone[x] < below && x + 1 < width && y + 1 < height;
            if (row[x])
                continue;
            drop_run(row + start, x - start, 1, thinnest, longest);
            drop_run(s->dots + (ptrdiff_t)s->starts[x] * width + x, y - s->starts[x], width,
                     thinnest, longest);
            start = x + 1;
            s->starts[x] = y + 1;
        }
    }
}

/* Along one side of the page, of the pixels in a band of the other. */
static void take_profile(table_search *s, int side, lf_band within)
{
    const int32_t sizes[2] = {s->page->width, s->page->height};
    profile *p = &s->profile;
    p->length = sizes[side];
    p->sums[0] = 0;
    for (int32_t at = 0; at < p->length; at++) {
        int32_t sum = 0;
        for (int32_t i = LF_MAX((int32_t)within.from, 0);
             i < LF_MIN((int32_t)within.to, sizes[!side]); i++)
            sum += s->dots[side == ACROSS ? i * sizes[0] + at : at * sizes[0] + i];
        p->sums[at + 1] = p->sums[at] + (float)sum;
    }
}

static float sum_before(const profile *p, float at)
{
    at = LF_MIN(LF_MAX(at + 0.5F, 0), (float)p->length - 0.01F);
    const int32_t i = (int32_t)at;
    return p->sums[i] + (p->sums[i + 1] - p->sums[i]) * (at - (float)i);
}

static float mean_near(const profile *p, float at, float reach)
{
    return (sum_before(p, at + reach) - sum_before(p, at - reach)) / (2 * reach);
}

/* Near 1 for a hump between two valleys, however high it is; 0 where there is no ink. */
static float hump_merit(const profile *p, float middle, float pitch)
{
    const float floor = p->sums[p->length] / (float)p->length / 3 + 1;
    const float hump = LF_MIN(mean_near(p, middle - pitch / 8, pitch / 8),
                              mean_near(p, middle + pitch / 8, pitch / 8));
    const float valley = LF_MAX(mean_near(p, middle - pitch / 2, pitch / 16),
                                mean_near(p, middle + pitch / 2, pitch / 16));
    return (hump - valley) / (LF_MAX(hump, valley) + floor);
}

/* The evenly spaced run that has the most merit. Later humps count for a little more, so that a
 * row of headings is not taken at the cost of the last row. */
static humps find_even_run(const profile *p, uint32_t count)
{
    humps best = {count, .pitch = 0};
    float most = 0;
    const float widest = (float)p->length / ((float)count * 0.75F);
    for (int32_t step = 0; 8 * powf(1.003F, (float)step) < widest; step++) {
        const float pitch = 8 * powf(1.003F, (float)step);
        for (int32_t at = 0; at < p->length; at++)
            p->merits[at] = hump_merit(p, (float)at, pitch);
        for (int32_t last = 0; last < p->length; last++) {
            float total = 0;
            for (uint32_t n = 0;
                 n < count && p->merits[last] > 0.2F && (float)last >= (float)n * pitch; n++)
                total +=
                    p->merits[(int32_t)((float)last - (float)n * pitch)] * (1 - 0.02F * (float)n);
            if (total > most) {
                most = total;
                best.pitch = pitch;
                best.middles[0] = (float)last;
            }
        }
    }
    for (uint32_t n = 1; n < count; n++)
        best.middles[n] = best.middles[0] - (float)n * best.pitch;
    return best;
}

static float sample(const profile *p, const humps *h, float middle, int32_t index)
{
    return mean_near(p, middle + (float)(index - MIDDLE) * h->pitch / MIDDLE, h->pitch / SAMPLES);
}

/* Ink or none matters more than how much, which depends on the glyphs. */
static float level_of(float ink, float usual)
{
    return ink / (ink + usual / 4 + 0.01F);
}

static void take_mean_hump(const profile *p, const humps *h, float mean[SAMPLES])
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

static void settle_humps(const profile *p, humps *h)
{
    float mean[SAMPLES];
    take_mean_hump(p, h, mean);
    const float usual = highest_of(mean);
    for (uint32_t n = 0; n < h->count; n++) {
        const float expected = n > 0 ? h->middles[n - 1] - h->pitch : h->middles[0];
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

static void measure_humps(const profile *p, humps *h)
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

/* False unless three quarters of the least number are humps indeed. */
static bool find_humps(table_search *s, int side, lf_band within, uint32_t least, uint32_t most,
                       humps *h)
{
    take_profile(s, side, within);
    *h = find_even_run(&s->profile, most);
    if (h->pitch == 0)
        return false;
    settle_humps(&s->profile, h);
    settle_humps(&s->profile, h);
    measure_humps(&s->profile, h);
    uint32_t found = 0;
    for (uint32_t n = 0; n < h->count; n++)
        found += hump_merit(&s->profile, h->middles[n], h->pitch) > 0.1F;
    return 4 * found >= 3 * least;
}

static lf_band extent_of(const humps *h)
{
    return (lf_band){h->middles[h->count - 1] - h->pitch / 2, h->middles[0] + h->pitch / 2};
}

/* The glyphs of a font light a third of their dots, and black boxes are mostly black. */
static bool has_black_boxes(table_search *s, const humps *rows, const humps *columns)
{
    float ink = 0;
    for (uint32_t row = 0; row < rows->count; row++) {
        take_profile(s, ACROSS,
                     (lf_band){rows->middles[row] + rows->start, rows->middles[row] + rows->end});
        for (uint32_t n = 0; n < columns->count; n++)
            ink += sum_before(&s->profile, columns->middles[n] + columns->end) -
                   sum_before(&s->profile, columns->middles[n] + columns->start);
    }
    return ink > 0.52F * (rows->end - rows->start) * (columns->end - columns->start) *
                     (float)(rows->count * columns->count);
}

/* A cell has a margin round its ink, and more below it, for tails. A black box has none. */
static void make_bands(const humps *h, float before, float after, lf_band *bands)
{
    const float size = h->end - h->start;
    const float spare = h->pitch - size;
    before = LF_MIN(before * size, spare * before / (before + after + 0.001F));
    after = LF_MIN(after * size, spare - before);
    for (uint32_t n = 0; n < h->count; n++)
        bands[n] = (lf_band){h->middles[n] + h->start - before, h->middles[n] + h->end + after};
}

static bool find_table(table_search *s, lf_table_shape shape, lf_table *table)
{
    humps rows;
    humps columns;
    if (!find_humps(s, DOWN, (lf_band){0, (float)s->page->width}, shape.rows, shape.rows, &rows) ||
        !find_humps(s, ACROSS, extent_of(&rows), shape.least_columns, shape.most_columns,
                    &columns) ||
        !find_humps(s, DOWN, extent_of(&columns), shape.rows, shape.rows, &rows))
        return false;
    *table = (lf_table){s->page, .row_count = rows.count, .column_count = columns.count,
                        .is_negative = has_black_boxes(s, &rows, &columns)};
    const float margin = table->is_negative ? 0 : 1;
    make_bands(&rows, 0.05F * margin, 0.62F * margin, table->rows);
    make_bands(&columns, 0.25F * margin, 0.25F * margin, table->columns);
    return true;
}

lf_status lf_find_repeating_table(lf_context *ctx, const lf_scanned_page *page,
                                  lf_table_shape shape, lf_table *table)
{
    /* In pixels. A rule may be as thick as a small table's dots. */
    static const int32_t thinnest_dots[] = {3, 2};
    const size_t side = (size_t)LF_MAX(page->width, page->height) + 1;
    table_search s = {page,
                      lf_alloc(ctx, (size_t)page->width, (size_t)page->height),
                      lf_alloc(ctx, side, sizeof *s.starts),
                      {0, lf_alloc(ctx, side, sizeof(float)), lf_alloc(ctx, side, sizeof(float))}};
    if (!s.dots || !s.starts || !s.profile.sums || !s.profile.merits)
        return LCDFONT_NO_MEMORY;
    bool found = false;
    for (size_t i = 0; i < LF_COUNT(thinnest_dots) && !found; i++) {
        mark_dots(&s, thinnest_dots[i]);
        found = find_table(&s, shape, table);
    }
    lf_free(ctx, s.dots);
    lf_free(ctx, s.starts);
    lf_free(ctx, s.profile.sums);
    lf_free(ctx, s.profile.merits);
    return found ? LCDFONT_OK : LCDFONT_DOES_NOT_FIT;
}
