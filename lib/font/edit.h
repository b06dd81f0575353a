/* A font with some glyphs added, replaced or taken away. */
#ifndef LF_EDIT_H
#define LF_EDIT_H

#include "font/font.h"

/* As lcdfont_font_edit describes it. */
lf_status lf_edit_font(lf_context *ctx, const lf_font *base, const lcdfont_glyph *changes,
                       size_t count, const lf_font **font);

#endif
