/* The first stage of a scan: makes the page small and straight.
 *
 * The image is reduced to about 150 dpi and cut into narrow strips, each summed along its width.
 * At the true slope of the page, the edges in all the strips line up, and their sum is sharpest.
 * The page is then sheared by that slope; for a few degrees, this is as good as turning it. */
#include "scan/find/page.h"

#include <math.h>
#include <stdlib.h>

/* A page's shorter side is reduced to between this and twice this: 130 dpi or more on A4. */
enum { WORKING_SIDE = 1100 };
/* Lines are followed through strips this wide, in which a slope shifts them by little. */
enum { STRIP = 32 };
static const float steepest = 0.07F; /* 4 degrees */

static lf_status reduce(lf_context *ctx, lf_scanned_page *page, uint8_t **tone)
{
    const lf_image *image = page->image;
    const size_t factor = (size_t)page->reduction;
    const size_t width = (size_t)page->width;
    uint8_t *small = lf_alloc(ctx, width, (size_t)page->height);
    LF_TRY(lf_allocated(small));
    for (size_t y = 0; y < (size_t)page->height; y++) {
        const uint8_t *block = image->tone + y * factor * image->width;
        uint8_t *row = small + y * width;
        const uint8_t *below = block + image->width;
        /* 300 dpi is the usual page, and four known pixels are much faster to add. */
        for (size_t x = 0; factor == 2 && x < width; x++)
            row[x] =
                (uint8_t)((block[2 * x] + block[2 * x + 1] + below[2 * x] + below[2 * x + 1]) / 4);
        for (size_t x = 0; factor > 2 && x < width; x++) {
            size_t sum = 0;
            for (size_t down = 0; down < factor; down++)
                for (size_t across = 0; across < factor; across++)
                    sum += block[down * image->width + x * factor + across];
            row[x] = (uint8_t)(sum / (factor * factor));
        }
    }
    *tone = small;
    return LCDFONT_OK;
}

uint8_t lf_paper_tone(const uint8_t *tone, size_t count)
{
    enum { STEP = 37 };
    size_t histogram[256] = {0};
    for (size_t i = 0; i < count; i += STEP)
        histogram[tone[i]]++;
    /* Even a page that is all table is more than a third paper. */
    uint8_t paper = 255;
    for (size_t lighter = histogram[255]; paper > 1 && 3 * lighter < count / STEP;
         lighter += histogram[paper])
        paper--;
    return paper;
}

/* The tone summed along each strip, for every position across the strips. */
typedef struct {
    int32_t count;
    int32_t length;
    int32_t *sums;
    int32_t *total; /* scratch, of `length` */
} strips;

static lf_status make_strips(lf_context *ctx, int32_t along, int32_t length, strips *made)
{
    *made = (strips){along / STRIP, length,
                     lf_alloc(ctx, (size_t)(along / STRIP) + 1, (size_t)length * sizeof(int32_t)),
                     NULL};
    LF_TRY(lf_allocated(made->sums));
    made->total = &made->sums[(size_t)made->count * (size_t)length];
    return LCDFONT_OK;
}

/* Replaces the sums by their steps, so that beyond the page's edge there is simply nothing. */
static void keep_edges(strips *set)
{
    for (int32_t s = 0; s < set->count; s++) {
        int32_t *sums = &set->sums[(size_t)s * (size_t)set->length];
        for (int32_t i = 0; i < set->length; i++)
            sums[i] = i + 2 < set->length ? sums[i + 2] - sums[i] : 0;
    }
}

static void sum_strips(const uint8_t *tone, const lf_scanned_page *page, strips *rows,
                       strips *columns)
{
    for (size_t y = 0; y < (size_t)page->height; y++) {
        const uint8_t *row = tone + y * (size_t)page->width;
        /* The last few rows go to the scratch. */
        int32_t *column_sums = &columns->sums[y / STRIP * (size_t)columns->length];
        for (size_t s = 0; s < (size_t)rows->count; s++) {
            /* A copy cannot overlap the sums, so these loops are vectorised. */
            uint8_t piece[STRIP];
            int32_t sum = 0;
            memcpy(piece, row + s * STRIP, STRIP);
            for (size_t x = 0; x < STRIP; x++)
                sum += piece[x];
            for (size_t x = 0; x < STRIP; x++)
                column_sums[s * STRIP + x] += piece[x];
            rows->sums[s * (size_t)page->height + y] = sum;
        }
    }
    keep_edges(rows);
    keep_edges(columns);
}

/* In blocks, which the compiler can vectorise. */
static void add_to(int32_t *restrict total, const int32_t *restrict sums, int32_t count)
{
    enum { BLOCK = 16 };
    for (; count >= BLOCK; count -= BLOCK, total += BLOCK, sums += BLOCK)
        for (size_t i = 0; i < BLOCK; i++)
            total[i] += sums[i];
    for (int32_t i = 0; i < count; i++)
        total[i] += sums[i];
}

/* At the right slope, the rules' edges in all the strips add up. */
static double sharpness(const strips *set, float slope)
{
    const int32_t length = set->length;
    int32_t *total = set->total;
    memset(total, 0, (size_t)length * sizeof *total);
    for (int32_t s = 0; s < set->count; s++) {
        const int32_t shift =
            (int32_t)lroundf(slope * STRIP * ((float)s - (float)(set->count - 1) / 2));
        const int32_t *sums = &set->sums[(size_t)s * (size_t)length];
        if (abs(shift) < length)
            add_to(total + LF_MAX(0, -shift), sums + LF_MAX(0, shift), length - abs(shift));
    }
    double energy = 0;
    for (int32_t i = 0; i < length; i++)
        energy += (double)total[i] * total[i];
    return energy;
}

/* The middle of the best slopes: whole-pixel shifts make several neighbours equal. */
static float best_slope(const strips *set, float centre, float step, int32_t steps)
{
    double best = -1;
    int32_t first = 0;
    int32_t last = 0;
    for (int32_t i = -steps; i <= steps; i++) {
        const double energy = sharpness(set, centre + (float)i * step);
        if (energy > best)
            first = i;
        if (energy >= best) {
            best = energy;
            last = i;
        }
    }
    return centre + (float)(first + last) / 2 * step;
}

static float find_slope(const strips *set, float centre, float range)
{
    const float one_pixel =
        1 / (float)(LF_MAX(set->count, 1) * STRIP); /* from one end to the other */
    const float rough = best_slope(set, centre, 4 * one_pixel, (int32_t)(range / (4 * one_pixel)));
    return best_slope(set, rough, one_pixel / 2, 6);
}

static void shear(const uint8_t *tone, lf_scanned_page *page)
{
    const int32_t width = page->width;
    memset(page->tone, page->paper, (size_t)width * (size_t)page->height);
    /* A run of columns that all move up or down by the same amount is copied at once. */
    for (int32_t start = 0, end = 1; start < width; start = end++) {
        const int32_t fall = (int32_t)lroundf(page->row_slope * ((float)start - (float)width / 2));
        while (end < width && lroundf(page->row_slope * ((float)end - (float)width / 2)) == fall)
            end++;
        for (int32_t y = LF_MAX(0, -fall); y < LF_MIN(page->height, page->height - fall); y++) {
            const int32_t drift =
                (int32_t)lroundf(page->column_slope * ((float)y - (float)page->height / 2));
            const int32_t left = LF_MAX(start, -drift);
            const int32_t right = LF_MIN(end, width - drift);
            if (left < right)
                memcpy(&page->tone[y * width + left], &tone[(y + fall) * width + left + drift],
                       (size_t)(right - left));
        }
    }
}

lf_status lf_straighten(lf_context *ctx, const lf_image *image, lf_scanned_page *page)
{
    const uint32_t reduction = LF_MAX(LF_MIN(image->width, image->height) / WORKING_SIDE, 1);
    *page = (lf_scanned_page){image,
                              (int32_t)reduction,
                              (int32_t)(image->width / reduction),
                              (int32_t)(image->height / reduction),
                              NULL,
                              0,
                              0,
                              0};
    const size_t pixels = (size_t)page->width * (size_t)page->height;
    uint8_t *reduced = NULL;
    strips rows;
    strips columns;
    if (reduction > 1)
        LF_TRY(reduce(ctx, page, &reduced));
    const uint8_t *tone = reduced ? reduced : image->tone;
    LF_TRY(make_strips(ctx, page->width, page->height, &rows));
    LF_TRY(make_strips(ctx, page->height, rows.count * STRIP, &columns));
    page->paper = lf_paper_tone(tone, pixels);
    sum_strips(tone, page, &rows, &columns);
    page->row_slope = find_slope(&rows, 0, steepest);
    /* A turned page has its columns at right angles to its rows; a paper feed adds a little. */
    page->column_slope = find_slope(&columns, -page->row_slope, steepest / 4);
    lf_free(ctx, rows.sums);
    lf_free(ctx, columns.sums);

    page->tone = lf_alloc(ctx, pixels, 1);
    LF_TRY(lf_allocated(page->tone));
    shear(tone, page);
    lf_free(ctx, reduced);
    return LCDFONT_OK;
}
