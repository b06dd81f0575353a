/* lcdfont's own picture of a module, read back as the glyphs that it shows. */
#ifndef LF_PREVIEWS_H
#define LF_PREVIEWS_H

#include "font/builder.h"
#include "image/image.h"

/* Adds every cell in reading order. For any other picture, it adds none and leaves `rows` alone. */
lf_status lf_read_glass(lf_builder *builder, const lf_image *image, uint32_t *rows);

#endif
