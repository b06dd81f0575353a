/* Pictures in memory. Colour is kept only as brightness, which is all that decides a dot. */
#ifndef LF_IMAGE_H
#define LF_IMAGE_H

#include "core/context.h"
#include "core/span.h"

typedef enum {
    LF_AS_ART,  /* luma, and opacity where there is any */
    LF_AS_PAPER /* laid on white, with any strong colour as dark as ink */
} lf_image_use;

enum { LF_CLEAR_TINT = 40 };

typedef struct {
    const char *name;
    lf_image_use use;
    uint32_t width;
    uint32_t height;
    uint32_t frames;
    uint8_t *tone;     /* 0 is black; row after row, frame after frame */
    uint8_t *alpha;    /* likewise, or NULL if all is opaque */
    uint8_t *tint;     /* on paper, how much brighter than `tone` its colour is; may be NULL */
    size_t coloured;   /* pixels with a tint of LF_CLEAR_TINT or more */
    uint32_t *delays;  /* in ms for each frame of a GIF, else NULL */
    uint8_t lowest[3]; /* the range of each colour channel, in art */
    uint8_t highest[3];
    uint32_t left; /* where it was in its file, if it is a part */
    uint32_t top;
} lf_image;

bool lf_is_image(lf_span bytes);
lf_status lf_image_parse(lf_context *ctx, const char *name, lf_span bytes, lf_image_use use,
                         lf_image *image);
lf_status lf_image_read(lf_context *ctx, const char *path, lf_image_use use, lf_image *image);
/* Reads files of one size as the frames of one image. */
lf_status lf_image_read_frames(lf_context *ctx, const char *const *paths, size_t count,
                               lf_image *image);
void lf_image_release(lf_context *ctx, lf_image *image);

static inline size_t lf_frame_pixels(const lf_image *image)
{
    return (size_t)image->width * image->height;
}

#endif
