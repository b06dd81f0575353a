/* The font sheet on which a custom mask is ordered, as an A4 page. */
#ifndef LF_SHEET_H
#define LF_SHEET_H

#include "font/chip.h"

/* For the chip of that name, or with NULL as lf_choose_chip decides. Refuses a font that its ROM
 * cannot hold. A font with no glyphs gives a blank sheet. */
lf_status lf_write_sheet(lf_buffer *out, const lf_font *font, const char *chip_name, bool as_svg);

#endif
