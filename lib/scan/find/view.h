/* Ways to see a picture, so that its lit dots are dark and solid, and large enough to find. */
#ifndef LF_SCAN_VIEW_H
#define LF_SCAN_VIEW_H

#include "image/image.h"

typedef struct {
    /* On white paper any strong colour is ink, and on coloured paper only brightness counts. This
     * takes each the other way, as for pale rules. */
    bool swaps_colour;
    bool in_negative;
    bool fills_outlines;
    bool is_transposed;
} lf_way_to_see;

typedef struct {
    lf_image image;
    uint32_t zoom;  /* its pixels to one of the picture's */
    bool owns_tone; /* or else the picture does */
} lf_page_view;

/* How many times every view of a picture is enlarged: 1 unless its dots are a pixel or two. */
uint32_t lf_zoom_for(const lf_image *picture);
/* Gives LCDFONT_DOES_NOT_FIT, unreported, if that way shows nothing new: the picture has no colour,
 * or no outlines. */
lf_status lf_see(lf_context *ctx, const lf_image *picture, lf_way_to_see way, lf_page_view *view);
void lf_release_view(lf_context *ctx, lf_page_view *view);

/* Makes dots that are drawn as outlines solid, and all lines pale. Fails as lf_see does. */
lf_status lf_fill_outlines(lf_context *ctx, lf_image *image);

#endif
