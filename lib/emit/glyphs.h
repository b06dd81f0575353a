/* Art as CGRAM glyphs, in the formats of png2cgram. */
#ifndef LF_GLYPHS_H
#define LF_GLYPHS_H

#include "format/format.h"
#include "image/art.h"

typedef struct {
    const lf_art *items; /* all of one cell mode; at least one */
    size_t count;
    uint32_t slots; /* a bit for each slot that may be loaded */
    lf_origin origin;
    bool in_ram;
    bool blue;
} lf_glyph_set;

#define LF_GLYPH_FORMATS "c hex bin json python esphome charlcd zephyr png text"

lf_status lf_write_glyphs(lf_buffer *out, const lf_glyph_set *set, const char *format);

/* For the writers in other files. */
size_t lf_glyph_total(const lf_glyph_set *set);
lf_status lf_write_glyphs_c(lf_buffer *out, const lf_glyph_set *set);
lf_status lf_write_glyphs_zephyr(lf_buffer *out, const lf_glyph_set *set);
/* Linux charlcd's escape sequence that loads a slot. */
void lf_put_charlcd_glyph(lf_buffer *out, uint32_t slot, const lf_dots *dots);
/* [14, 17, ...] */
void lf_put_number_list(lf_buffer *out, const uint8_t *bytes, size_t count);

#endif
