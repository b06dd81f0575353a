/* The one renderer: the dots on a module's glass, in the terminal or as a PNG. */
#ifndef LF_GLASS_H
#define LF_GLASS_H

#include "core/buffer.h"
#include "core/vector.h"
#include "font/font.h"
#include "plan/screens/screen.h"

typedef struct {
    const char *caption; /* may be NULL */
    uint32_t columns;
    uint32_t rows;
    uint32_t height;
    lf_dots *cells; /* in reading order */
} lf_glass;

typedef LF_VECTOR(lf_glass) lf_glasses;

/* Appends a blank glass. */
lf_status lf_add_glass(lf_context *ctx, lf_glasses *glasses, const char *caption, size_t columns,
                       size_t rows, uint32_t height);
/* Does what the controller does: looks each code up in the screen's bank or in the mask. */
void lf_show_screen(lf_glass *glass, const lf_screen *screen, const lf_font *mask, lf_cgram cgram);

/* Each draws the glasses one under another. */
void lf_write_glass_text(lf_buffer *out, const lf_glasses *glasses);
lf_status lf_write_glass_png(lf_buffer *out, const lf_glasses *glasses, bool blue);

#endif
