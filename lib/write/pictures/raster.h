/* A picture that we draw, in a few colours, and its PNG. */
#ifndef LF_RASTER_H
#define LF_RASTER_H

#include "core/buffer.h"
#include "font/dots.h"

typedef enum {
    LF_WHITE,
    LF_BLACK,
    LF_GREY,
    LF_RED,
    LF_ORANGE,
    LF_BLUE,
    LF_BEZEL,
    LF_GREEN_GLASS,
    LF_GREEN_OFF,
    LF_GREEN_ON,
    LF_BLUE_GLASS,
    LF_BLUE_OFF,
    LF_BLUE_ON,
    LF_FIRST_SHADE, /* LF_SHADES greys from black to white, for showing a scanned page */
    LF_SHADES = 16,
    LF_COLOURS = LF_FIRST_SHADE + LF_SHADES
} lf_colour;

typedef struct {
    int32_t x;
    int32_t y;
    int32_t width;
    int32_t height;
} lf_rect;

typedef struct {
    int32_t width;
    int32_t height;
    uint8_t *pixels; /* lf_colour */
} lf_raster;

/* White all over. */
lf_status lf_raster_new(lf_context *ctx, size_t width, size_t height, lf_raster *raster);
/* Drawing is clipped to the raster. */
void lf_fill(lf_raster *raster, lf_rect rect, lf_colour colour);
void lf_outline(lf_raster *raster, lf_rect rect, int32_t thickness, lf_colour colour);
/* The lit dots alone, as squares of `size` pixels that lie `pitch` apart. */
void lf_draw_dots(lf_raster *raster, int32_t x, int32_t y, const lf_dots *dots, int32_t pitch,
                  int32_t size, lf_colour colour);
uint32_t lf_colour_rgb(lf_colour colour);

/* Appends the PNG, and frees the pixels. */
lf_status lf_raster_finish(lf_raster *raster, lf_buffer *out);

#endif
