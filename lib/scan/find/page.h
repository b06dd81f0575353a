/* A scanned page, made small and straight enough to find its rules in. */
#ifndef LF_PAGE_H
#define LF_PAGE_H

#include "image/image.h"

typedef struct {
    float x;
    float y;
} lf_point;

typedef struct {
    const lf_image *image;
    int32_t reduction; /* image pixels to one of ours, each way */
    int32_t width;
    int32_t height;
    uint8_t *tone; /* reduced and straightened */
    uint8_t paper;
    float row_slope;    /* how far a row of the table falls for each pixel to the right */
    float column_slope; /* how far a column moves right for each pixel down */
} lf_scanned_page;

lf_status lf_straighten(lf_context *ctx, const lf_image *image, lf_scanned_page *page);
uint8_t lf_paper_tone(const uint8_t *tone, size_t count);

/* Where a point of the straight page is in the image. Pixel centres are whole numbers in both. */
static inline lf_point lf_image_point(const lf_scanned_page *page, float x, float y)
{
    const float scale = (float)page->reduction;
    const float shifted_x = x + page->column_slope * (y - (float)page->height / 2);
    const float shifted_y = y + page->row_slope * (x - (float)page->width / 2);
    return (lf_point){(shifted_x + 0.5F) * scale - 0.5F, (shifted_y + 0.5F) * scale - 0.5F};
}

/* The next 1 in a row of marks from `x` on, or the width. Most of a page is blank. */
static inline int32_t lf_next_ink(const uint8_t *row, int32_t x, int32_t width)
{
    if (x >= width || row[x])
        return x;
    const uint8_t *found = memchr(row + x, 1, (size_t)(width - x));
    return found ? (int32_t)(found - row) : width;
}

#endif
