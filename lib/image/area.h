/* Parts of a picture that was read as paper. */
#ifndef LF_AREA_H
#define LF_AREA_H

#include "image/image.h"

/* In pixels. */
typedef struct {
    uint32_t x;
    uint32_t y;
    uint32_t width;
    uint32_t height;
} lf_area;

/* A copy of the area, which remembers where it was. One that reaches outside is bad input. */
lf_status lf_image_crop(lf_context *ctx, const lf_image *image, lf_area area, lf_image *part);

#endif
