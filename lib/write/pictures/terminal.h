/* Glyphs drawn as text. */
#ifndef LF_TERMINAL_H
#define LF_TERMINAL_H

#include "core/buffer.h"
#include "font/dots.h"

typedef struct {
    lf_dots dots;
    char title[2][32]; /* two lines over the glyph, of 5 columns at most */
} lf_tile;

/* As in "#...#". */
void lf_put_dot_row(lf_buffer *out, uint8_t row);
/* Tiles side by side, `across` to a band, with a blank line after each band. */
void lf_put_tiles(lf_buffer *out, const lf_tile *tiles, size_t count, size_t across,
                  uint32_t height);
/* Printable text, with spaces after it up to so many terminal columns. */
void lf_put_padded(lf_buffer *out, const char *text, size_t columns);
/* Ends a line, without the spaces at its end. */
void lf_end_line(lf_buffer *out);

#endif
