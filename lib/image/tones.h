/* Which pixels of a picture are lit. */
#ifndef LF_TONES_H
#define LF_TONES_H

#include "image/image.h"

/* A count of the pixels that matter. A zeroed one is empty. */
typedef struct {
    size_t opaque[256]; /* by tone */
    size_t transparent;
    size_t half_transparent; /* also counted in one of the two above */
} lf_census;

/* An opaque pixel is lit if its tone is in this range. */
typedef struct {
    uint32_t from;
    uint32_t below;
} lf_ink;

enum { LF_OPAQUE = 128 };

void lf_census_add(lf_census *census, const lf_image *image, size_t pixel);
/* A threshold of 0 is found from the picture. */
lf_ink lf_choose_ink(const lf_census *census, uint32_t threshold, bool invert);
/* Warns where the picture leaves real doubt about a threshold found from it. */
void lf_warn_of_doubt(lf_context *ctx, const lf_image *image, const lf_census *census, bool invert);

static inline bool lf_pixel_is_lit(const lf_image *image, size_t pixel, lf_ink ink)
{
    return (!image->alpha || image->alpha[pixel] >= LF_OPAQUE) && image->tone[pixel] >= ink.from &&
           image->tone[pixel] < ink.below;
}

#endif
