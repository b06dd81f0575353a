/* Fonts shown to a person. */
#ifndef LF_FONT_VIEW_H
#define LF_FONT_VIEW_H

#include "font/font.h"
#include "write/pictures/terminal.h"

/* The characters by code, with the upper four bits across, as in a datasheet. */
lf_status lf_write_code_table(lf_buffer *out, const lf_font *font);
/* The same table as glass, with any glyphs that have no code under it. */
lf_status lf_write_font_picture(lf_buffer *out, const lf_font *font, bool blue);
/* Draws the glyphs that differ side by side; LCDFONT_DOES_NOT_FIT if there are any. */
lf_status lf_write_differences(lf_buffer *out, const lf_font *a, const lf_font *b, uint32_t height);

/* Titled with its code, if it has one, and its character. */
lf_tile lf_tile_of(const lf_dots *dots, int32_t code, const char *character);

#endif
