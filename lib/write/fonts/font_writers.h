/* The writer of each font format. */
#ifndef LF_FONT_WRITERS_H
#define LF_FONT_WRITERS_H

#include "core/vector.h"
#include "write/fonts/font_file.h"

lf_status lf_write_yaff(lf_buffer *out, const lf_font *font, const lf_origin *origin);
lf_status lf_write_bdf(lf_buffer *out, const lf_font *font, const lf_origin *origin);
lf_status lf_write_c_arrays(lf_buffer *out, const lf_font *font, const lf_origin *origin);
lf_status lf_write_hex(lf_buffer *out, const lf_font *font, const lf_origin *origin);
lf_status lf_write_bin(lf_buffer *out, const lf_font *font, const lf_origin *origin);
lf_status lf_write_bin8(lf_buffer *out, const lf_font *font, const lf_origin *origin);
lf_status lf_write_cgram(lf_buffer *out, const lf_font *font, const lf_origin *origin);
lf_status lf_write_atlas(lf_buffer *out, const lf_font *font, const lf_origin *origin);

/* A character as u+0078, u+0304. */
void lf_put_character_label(lf_buffer *out, const char *character);
/* The mark and the labels on one line of ASCII that is safe in any comment. */
void lf_put_label_comment(lf_buffer *out, const lf_font *font, const lf_glyph *glyph);

#endif
