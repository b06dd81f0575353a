/* Where the dots of a picture are: its zoom, its cells and the gaps between them. */
#ifndef LF_GEOMETRY_H
#define LF_GEOMETRY_H

#include "image/tones.h"
#include "read/art/art.h"

typedef struct {
    const lf_image *image;
    lf_crop crop;
    lf_ink ink; /* as judged from all the pixels, which is enough to see the layout */
} lf_view;

typedef struct {
    lf_axis across;
    lf_axis down;
    double pitch[2]; /* pixels a dot */
} lf_geometry;

lf_status lf_find_geometry(lf_context *ctx, const lf_view *view, const lf_art_options *options,
                           lf_geometry *geometry);

/* Its way for a --grid that no whole zoom fits. */
lf_status lf_stretch_grid(lf_context *ctx, const lf_view *view, const lf_art_options *options,
                          uint32_t rows, lf_geometry *geometry);

static inline size_t lf_view_pixel(const lf_view *view, uint32_t frame, uint32_t x, uint32_t y)
{
    return frame * lf_frame_pixels(view->image) + (size_t)(view->crop.y + y) * view->image->width +
           view->crop.x + x;
}

#endif
