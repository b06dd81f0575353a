/* Fills dots that are drawn as outlines, so that the later stages see solid ones.
 *
 * Runs of paper are joined from row to row into regions. A page of outlines has hundreds of small
 * regions of one size, and those are the dots. Their outlines are made pale, since a line that two
 * dots share says nothing about either. */
#include "scan/find/page.h"
#include "scan/find/view.h"

enum { LARGEST_DOT = 64, LEAST_DOTS = 300, MOST_RUNS = 1 << 20 };

typedef struct {
    uint32_t start;
    uint32_t end;
    uint32_t y;
    uint32_t parent; /* an earlier run of its region, or itself if it is the first */
    uint32_t left;   /* from here on, the region's bounds, which its first run keeps */
    uint32_t right;
    uint32_t bottom;
} paper_run;

typedef struct {
    paper_run *runs;
    uint32_t count;
    uint32_t room;
} paper_regions;

typedef struct {
    uint32_t width;
    uint32_t height;
} region_size;

static uint32_t first_of(paper_run *runs, uint32_t run)
{
    while (runs[run].parent != run)
        run = runs[run].parent = runs[runs[run].parent].parent;
    return run;
}

static void join(paper_run *runs, uint32_t a, uint32_t b)
{
    a = first_of(runs, a);
    b = first_of(runs, b);
    paper_run *first = &runs[LF_MIN(a, b)];
    paper_run *other = &runs[LF_MAX(a, b)];
    other->parent = first->parent;
    first->left = LF_MIN(first->left, other->left);
    first->right = LF_MAX(first->right, other->right);
    first->bottom = LF_MAX(first->bottom, other->bottom);
}

static uint32_t next_of(const uint8_t *row, uint8_t tone, uint32_t from, uint32_t width)
{
    const uint8_t *found = memchr(row + from, tone, width - from);
    return found ? (uint32_t)(found - row) : width;
}

/* False if there are too many runs, as in a photograph. */
static bool find_regions(const lf_image *image, uint8_t line, paper_regions *regions)
{
    paper_run *runs = regions->runs;
    uint32_t above = 0;
    for (uint32_t y = 0; y < image->height; y++) {
        const uint8_t *row = image->tone + (size_t)y * image->width;
        const uint32_t own = regions->count;
        for (uint32_t x = next_of(row, 255, 0, image->width); x < image->width;) {
            const uint32_t end = next_of(row, line, x, image->width);
            if (regions->count == regions->room)
                return false;
            runs[regions->count] = (paper_run){x, end, y, regions->count, x, end, y + 1};
            while (above < own && runs[above].end <= x)
                above++;
            for (uint32_t i = above; i < own && runs[i].start < end; i++)
                join(runs, i, regions->count);
            regions->count++;
            x = next_of(row, 255, end, image->width);
        }
        above = own;
    }
    return true;
}

static region_size size_of(const paper_run *first)
{
    return (region_size){first->right - first->left, first->bottom - first->y};
}

/* The small size that covers most of the page, give or take a pixel; 0 by 0 if few have it. */
static region_size find_dot_size(const paper_regions *regions)
{
    uint32_t counts[LARGEST_DOT + 1][LARGEST_DOT + 1] = {{0}};
    for (uint32_t i = 0; i < regions->count; i++) {
        const region_size size = size_of(&regions->runs[i]);
        if (regions->runs[i].parent == i && size.width < LARGEST_DOT && size.height < LARGEST_DOT)
            counts[size.height][size.width]++;
    }
    region_size best = {0, 0};
    uint32_t most = 0;
    for (uint32_t height = 1; height < LARGEST_DOT; height++) {
        for (uint32_t width = 1; width < LARGEST_DOT; width++) {
            const uint32_t count = counts[height][width] + counts[height][width - 1] +
                                   counts[height - 1][width] + counts[height - 1][width - 1];
            if (count >= LEAST_DOTS && count * (width + height) > most) {
                most = count * (width + height);
                best = (region_size){width, height};
            }
        }
    }
    return best;
}

/* A rule may cover a part of a dot. */
static bool is_about(uint32_t length, uint32_t usual)
{
    return 2 * length >= usual && 10 * length <= 13 * usual + 5;
}

/* In blocks, which the compiler can vectorise. */
static void keep_two_tones(uint8_t *tone, size_t count, uint8_t ink_below, uint8_t line)
{
    enum { BLOCK = 32 };
    for (; count >= BLOCK; count -= BLOCK, tone += BLOCK)
        for (size_t i = 0; i < BLOCK; i++)
            tone[i] = tone[i] < ink_below ? line : 255;
    for (size_t i = 0; i < count; i++)
        tone[i] = tone[i] < ink_below ? line : 255;
}

lf_status lf_fill_outlines(lf_context *ctx, lf_image *image)
{
    /* Dark enough for a rule, and too pale for a dot. */
    enum { LINE = 170 };
    const size_t pixels = lf_frame_pixels(image);
    const uint32_t room = (uint32_t)LF_MIN(pixels / 2, MOST_RUNS);
    paper_regions regions = {lf_alloc(ctx, room, sizeof(paper_run)), 0, room};
    LF_TRY(lf_allocated(regions.runs));
    keep_two_tones(image->tone, pixels, (uint8_t)(lf_paper_tone(image->tone, pixels) * 4 / 5),
                   LINE);
    const region_size dot =
        find_regions(image, LINE, &regions) ? find_dot_size(&regions) : (region_size){0, 0};
    for (uint32_t i = 0; i < regions.count && dot.width > 0; i++) {
        const paper_run *run = &regions.runs[i];
        const region_size size = size_of(&regions.runs[first_of(regions.runs, i)]);
        if (is_about(size.width, dot.width) && is_about(size.height, dot.height))
            memset(image->tone + (size_t)run->y * image->width + run->start, 0,
                   run->end - run->start);
    }
    lf_free(ctx, regions.runs);
    return dot.width > 0 ? LCDFONT_OK : LCDFONT_DOES_NOT_FIT;
}
