/* The font sheet on which a custom mask is ordered, as an A4 page. */
#ifndef LF_SHEET_H
#define LF_SHEET_H

#include "font/chip.h"

/* The font's dots must fit the chip. A font with no glyphs gives a blank sheet. */
lf_status lf_write_sheet_png(lf_buffer *out, const lf_font *font, const lf_chip *chip);
lf_status lf_write_sheet_svg(lf_buffer *out, const lf_font *font, const lf_chip *chip);

#endif
