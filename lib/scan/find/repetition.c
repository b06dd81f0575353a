/* Finds a table by the repetition of its cells, whatever its rules are like.
 *
 * Ink that is too thin or too long to be dots is dropped: rules, boxes, banners and most text. The
 * rest is summed along each row of pixels, and then along each column, for humps.c to find the
 * cells in. */
#include "scan/find/humps.h"

#include <string.h>

enum { ACROSS, DOWN };

typedef struct {
    lf_context *ctx;
    const lf_scanned_page *page;
    uint8_t *dots;   /* 1 for each pixel that may be part of one */
    int32_t *starts; /* scratch: the last run of ink down each column */
    int32_t *ends;
    lf_ink_profile profile;
} table_search;

static void drop_run(uint8_t *first, int32_t length, int32_t step, int32_t thinnest,
                     int32_t longest)
{
    for (int32_t i = 0; i < length && (length < thinnest || length > longest); i++)
        first[(ptrdiff_t)i * step] = 0;
}

/* The last run down a column of pixels. */
static void drop_down(const table_search *s, int32_t x, int32_t thinnest, int32_t longest)
{
    drop_run(s->dots + (ptrdiff_t)s->starts[x] * s->page->width + x, s->ends[x] - s->starts[x],
             s->page->width, thinnest, longest);
}

/* In blocks, which the compiler can vectorise. */
static void mark_row(uint8_t *restrict marks, const uint8_t *restrict tone, int32_t count,
                     uint8_t below)
{
    enum { BLOCK = 32 };
    for (; count >= BLOCK; count -= BLOCK, marks += BLOCK, tone += BLOCK)
        for (size_t i = 0; i < BLOCK; i++)
            marks[i] = tone[i] < below;
    for (int32_t i = 0; i < count; i++)
        marks[i] = tone[i] < below;
}

/* What may be a dot. */
typedef struct {
    int32_t thinnest; /* in pixels */
    float lightest;   /* as a share of the paper's tone */
} dot_limits;

/* A rule may be as thick as a small table's dots. */
static const dot_limits usual_dots[] = {{3, 0.55F}, {2, 0.55F}, {0, 0}};
static const dot_limits bold_dots[] = {{4, 0.25F}, {0, 0}};

static void mark_dots(const table_search *s, dot_limits limits)
{
    const int32_t thinnest = limits.thinnest;
    const int32_t width = s->page->width;
    const int32_t height = s->page->height;
    const int32_t longest = LF_MAX(width, height) / 12;
    const uint8_t below = (uint8_t)(limits.lightest * (float)s->page->paper);
    memset(s->starts, 0, (size_t)width * sizeof *s->starts);
    memset(s->ends, 0, (size_t)width * sizeof *s->ends);
    for (int32_t y = 0; y < height; y++) {
        uint8_t *row = s->dots + (ptrdiff_t)y * width;
        mark_row(row, s->page->tone + (ptrdiff_t)y * width, width, y + 1 < height ? below : 0);
        row[width - 1] = 0;
        for (int32_t x = lf_next_ink(row, 0, width); x < width; x = lf_next_ink(row, x, width)) {
            const int32_t start = x;
            for (; row[x]; x++) {
                if (s->ends[x] != y) {
                    drop_down(s, x, thinnest, longest);
                    s->starts[x] = y;
                }
                s->ends[x] = y + 1;
            }
            drop_run(row + start, x - start, 1, thinnest, longest);
        }
    }
    for (int32_t x = 0; x < width; x++)
        drop_down(s, x, thinnest, longest);
}

/* Along one side of the page, of the pixels in a band of the other. */
static void take_profile(table_search *s, int side, lf_band within)
{
    const int32_t sizes[2] = {s->page->width, s->page->height};
    int32_t from[2] = {0, 0};
    int32_t to[2] = {sizes[ACROSS], sizes[DOWN]};
    from[!side] = LF_MAX((int32_t)within.from, 0);
    to[!side] = LF_MIN((int32_t)within.to, sizes[!side]);
    float *sums = s->profile.sums;
    s->profile.length = sizes[side];
    memset(sums, 0, ((size_t)sizes[side] + 1) * sizeof *sums);
    for (int32_t y = from[DOWN]; y < to[DOWN]; y++) {
        const uint8_t *row = s->dots + (ptrdiff_t)y * sizes[ACROSS];
        for (int32_t x = lf_next_ink(row, from[ACROSS], to[ACROSS]); x < to[ACROSS];
             x = lf_next_ink(row, x + 1, to[ACROSS]))
            sums[1 + (side == ACROSS ? x : y)]++;
    }
    for (int32_t at = 0; at < sizes[side]; at++)
        sums[at + 1] += sums[at];
}

static lf_band extent_of(const lf_humps *h)
{
    return (lf_band){h->middles[h->count - 1] - h->pitch / 2, h->middles[0] + h->pitch / 2};
}

/* The glyphs of a font light a third of their dots, and black boxes are mostly black. */
static bool has_black_boxes(table_search *s, const lf_humps *rows, const lf_humps *columns)
{
    float ink = 0;
    for (uint32_t row = 0; row < rows->count; row++) {
        take_profile(s, ACROSS,
                     (lf_band){rows->middles[row] + rows->start, rows->middles[row] + rows->end});
        for (uint32_t n = 0; n < columns->count; n++)
            ink += lf_ink_between(&s->profile, columns->middles[n] + columns->start,
                                  columns->middles[n] + columns->end);
    }
    return ink > 0.52F * (rows->end - rows->start) * (columns->end - columns->start) *
                     (float)(rows->count * columns->count);
}

/* A cell has a margin round its ink, and more below it, for tails. A black box has none. */
static void make_bands(const lf_humps *h, float before, float after, lf_band *bands)
{
    const float size = h->end - h->start;
    const float spare = h->pitch - size;
    before = LF_MIN(before * size, spare * before / (before + after + 0.001F));
    after = LF_MIN(after * size, spare - before);
    for (uint32_t n = 0; n < h->count; n++)
        bands[n] = (lf_band){h->middles[n] + h->start - before, h->middles[n] + h->end + after};
}

/* No table leaves out a blank row. */
static lf_status find_rows(table_search *s, lf_table_shape shape, lf_spacing spacing,
                           lf_band within, lf_humps *rows)
{
    take_profile(s, DOWN, within);
    spacing = shape.rows == LF_ANY_ROWS ? LF_IN_ONE_RUN : LF_MIN(spacing, LF_IN_GROUPS);
    return lf_find_humps(s->ctx, &s->profile, spacing, lf_least_rows(shape), lf_most_rows(shape),
                         rows);
}

static lf_status find_in_dots(table_search *s, lf_table_shape shape, lf_spacing spacing,
                              lf_table *table)
{
    lf_humps rows;
    lf_humps columns;
    LF_TRY(find_rows(s, shape, spacing, (lf_band){0, (float)s->page->width}, &rows));
    take_profile(s, ACROSS, extent_of(&rows));
    LF_TRY(lf_find_humps(s->ctx, &s->profile, spacing, shape.least_columns, shape.most_columns,
                         &columns));
    LF_TRY(find_rows(s, shape, spacing, extent_of(&columns), &rows));
    *table = (lf_table){s->page, .row_count = rows.count, .column_count = columns.count,
                        .is_negative = has_black_boxes(s, &rows, &columns)};
    const float margin = table->is_negative ? 0 : 1;
    make_bands(&rows, 0.05F * margin, 0.62F * margin, table->rows);
    table->baseline = rows.middles[0] + rows.end - table->rows[0].from;
    make_bands(&columns, 0.25F * margin, 0.25F * margin, table->columns);
    return LCDFONT_OK;
}

static lf_status find_table(lf_context *ctx, const lf_scanned_page *page, lf_table_shape shape,
                            lf_spacing spacing, const dot_limits *limits, lf_table *table)
{
    const size_t side = (size_t)LF_MAX(page->width, page->height) + 1;
    table_search s = {ctx,
                      page,
                      lf_alloc(ctx, (size_t)page->width, (size_t)page->height),
                      lf_alloc(ctx, side, sizeof *s.starts),
                      lf_alloc(ctx, side, sizeof *s.ends),
                      {0, lf_alloc(ctx, side, sizeof(float))}};
    if (!s.dots || !s.starts || !s.ends || !s.profile.sums)
        return LCDFONT_NO_MEMORY;
    lf_status status = LCDFONT_DOES_NOT_FIT;
    for (; limits->thinnest > 0 && status == LCDFONT_DOES_NOT_FIT; limits++) {
        mark_dots(&s, *limits);
        status = find_in_dots(&s, shape, spacing, table);
    }
    lf_free(ctx, s.dots);
    lf_free(ctx, s.starts);
    lf_free(ctx, s.ends);
    lf_free(ctx, s.profile.sums);
    return status;
}

lf_status lf_find_repeating_table(lf_context *ctx, const lf_scanned_page *page,
                                  lf_table_shape shape, lf_table *table)
{
    return find_table(ctx, page, shape, LF_EVENLY, usual_dots, table);
}

lf_status lf_find_bold_table(lf_context *ctx, const lf_scanned_page *page, lf_table_shape shape,
                             lf_table *table)
{
    return find_table(ctx, page, shape, LF_EVENLY, bold_dots, table);
}

lf_status lf_find_grouped_table(lf_context *ctx, const lf_scanned_page *page, lf_table_shape shape,
                                lf_table *table)
{
    return find_table(ctx, page, shape, LF_IN_GROUPS, usual_dots, table);
}

lf_status lf_find_inked_table(lf_context *ctx, const lf_scanned_page *page, lf_table_shape shape,
                              lf_table *table)
{
    return find_table(ctx, page, shape, LF_INKED_ONLY, usual_dots, table);
}
