/* stb_image, with the checks that it leaves to its caller. */
#ifndef LF_STB_H
#define LF_STB_H

#include "image/image.h"

typedef struct {
    uint8_t *data;
    uint32_t width;
    uint32_t height;
    uint32_t channels;
} lf_stb_pixels;

/* Reads a file whose size has been checked. `image` gives the name for diagnostics. */
lf_status lf_stb_load(lf_context *ctx, lf_span bytes, const lf_image *image, lf_stb_pixels *pixels);
void lf_stb_free(lf_stb_pixels *pixels);

#endif
