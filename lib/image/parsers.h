/* What image.c and the parser of each file format offer one another. */
#ifndef LF_IMAGE_PARSERS_H
#define LF_IMAGE_PARSERS_H

#include "image/image.h"

/* Each is given an image with its name and use set. */
lf_status lf_parse_png(lf_context *ctx, lf_span bytes, lf_image *image);
lf_status lf_parse_bmp(lf_context *ctx, lf_span bytes, lf_image *image);
lf_status lf_parse_gif(lf_context *ctx, lf_span bytes, lf_image *image);
lf_status lf_parse_netpbm(lf_context *ctx, lf_span bytes, lf_image *image);
lf_status lf_parse_xbm(lf_context *ctx, lf_span bytes, lf_image *image);
bool lf_is_xbm(lf_span bytes);
lf_status lf_parse_with_stb(lf_context *ctx, lf_span bytes, lf_image *image);
bool lf_stb_knows(lf_span bytes);

/* Checks the size against the limits, and sets it. */
lf_status lf_image_set_size(lf_context *ctx, lf_image *image, uint32_t width, uint32_t height,
                            uint32_t frames);
lf_status lf_image_allocate(lf_context *ctx, lf_image *image, bool with_alpha);
/* Stores `count` pixels of 1 to 4 channels (grey, grey and alpha, RGB, RGBA), `step` apart. */
void lf_image_store(lf_image *image, size_t index, size_t step, const uint8_t *pixels, size_t count,
                    uint32_t channels);

/* A number of up to four bytes. Bytes past the end are zero. */
static inline uint32_t lf_little_endian(lf_span bytes, size_t at, size_t size)
{
    uint32_t number = 0;
    for (size_t i = 0; i < size; i++)
        number |= (uint32_t)(uint8_t)lf_peek(bytes, at + i) << 8 * i;
    return number;
}

#define lf_image_truncated(ctx, image)                                                             \
    lf_bad_input(ctx, LF_IN_FILE((image)->name), "the image is truncated; export or copy it again")
#define lf_image_damaged(ctx, image, reason)                                                       \
    lf_bad_input(ctx, LF_IN_FILE((image)->name),                                                   \
                 "cannot read the image (%s); export it again as PNG", reason)

#endif
