/* Art: a picture read as cells of dots. */
#ifndef LF_ART_H
#define LF_ART_H

#include "font/dots.h"
#include "image/image.h"

typedef struct {
    uint32_t x;
    uint32_t y;
    uint32_t width;
    uint32_t height;
} lf_crop;

/* What is zero is found from the picture. */
typedef struct {
    uint32_t cell_rows; /* as drawn: 7, 8, 10 or 11; 0 is 8 */
    uint32_t scale;
    bool has_gap;
    uint32_t gap[2]; /* across and down, in dots */
    uint32_t grid[2];
    lf_crop crop;
    uint32_t threshold;
    bool invert;
    uint32_t likely_grid[2]; /* art of just these cells at one pixel a dot is no zoom */
    bool any_size;           /* pad to whole cells rather than refuse */
    bool any_mode;           /* try 5x11 where 5x8 does not fit */
} lf_art_options;

/* How cells lie along one side of the art, in dots. */
typedef struct {
    uint32_t dots;
    uint32_t cells;
    uint32_t cell;
    uint32_t gap;
    uint32_t margin;
} lf_axis;

typedef struct {
    const char *path;
    lf_axis across;
    lf_axis down;
    uint32_t height; /* of the cell mode: LF_SHORT or LF_TALL */
    uint32_t frames;
    const uint32_t *delays; /* as in lf_image */
    uint8_t *lit;           /* a byte a dot, gaps included, frame after frame */
} lf_art;

lf_status lf_art_from_image(lf_context *ctx, const lf_image *image, const lf_art_options *options,
                            lf_art *art);
lf_status lf_art_parse(lf_context *ctx, const char *name, lf_span bytes,
                       const lf_art_options *options, lf_art *art);
lf_status lf_art_read(lf_context *ctx, const char *path, const lf_art_options *options,
                      lf_art *art);

/* False outside the art. */
bool lf_art_dot(const lf_art *art, uint32_t frame, int32_t x, int32_t y);
/* A cell, with the art moved right and down by so many dots. */
lf_dots lf_art_cell(const lf_art *art, uint32_t frame, uint32_t column, uint32_t row, int32_t right,
                    int32_t down);

/* Every cell of every frame, in reading order. */
size_t lf_art_glyph_count(const lf_art *art);
lf_dots lf_art_glyph(const lf_art *art, size_t index);

static inline bool lf_is_gap(const lf_axis *axis, uint32_t dot)
{
    return dot < axis->margin || (dot - axis->margin) % (axis->cell + axis->gap) >= axis->cell;
}

/* The cell mode that art of so many rows is for. */
static inline uint32_t lf_mode_height(uint32_t cell_rows)
{
    return cell_rows > LF_SHORT ? LF_TALL : LF_SHORT;
}

#endif
