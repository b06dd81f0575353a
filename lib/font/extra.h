/* The extra font as users see it, under the name "extra". */
#ifndef LF_EXTRA_H
#define LF_EXTRA_H

#include "font/font.h"

#define LF_EXTRA_NAME "extra"

/* With the drawings that suit a cell of so many rows; 0 is 8. */
lf_status lf_extra_font(lf_context *ctx, uint32_t rows, const lf_font **font);
/* All but its letters, each with a code, so that they fit a sheet. */
lf_status lf_extra_signs(lf_context *ctx, const lf_font **font);

#endif
