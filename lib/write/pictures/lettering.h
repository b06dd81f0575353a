/* Captions in pictures, set in our own dot font so that no system font is needed. */
#ifndef LF_LETTERING_H
#define LF_LETTERING_H

#include "write/pictures/raster.h"

/* In pixels, for dots of `size` pixels. */
int32_t lf_lettering_width(const char *text, int32_t size);
/* A character that the font lacks is drawn as a box. */
void lf_draw_lettering(lf_raster *raster, int32_t x, int32_t y, const char *text, int32_t size,
                       lf_colour colour);

#endif
