/* Screens in the plain formats. */
#ifndef LF_SCREENS_H
#define LF_SCREENS_H

#include "core/buffer.h"
#include "plan/pictures/picture.h"
#include "plan/screens/display.h"
#include "write/pictures/glass.h"

/* "cgram 0: ..." for each slot used, then a line for each row. */
void lf_put_screen_hex(lf_buffer *out, const lf_screen *screen, uint32_t height);
/* The rows, each with an LF. Refuses a screen that has a bank. */
lf_status lf_put_screen_bin(lf_buffer *out, const lf_screen *screen, lf_place place);
/* What the screens so far have left on a display. */
typedef struct {
    lf_cgram cgram;
    uint32_t allowed; /* slots */
    lf_display shape;
    lf_bank loaded;
    size_t rows_written; /* since it was last cleared */
} lf_charlcd;

/* Refuses a display that Linux's driver cannot address. */
lf_status lf_check_charlcd_display(lf_context *ctx, const lf_rom *rom, const lf_display *display);
/* What Linux's /dev/lcd takes: the glyphs that are not loaded yet, then the rows, below those of
 * the last screen. It clears the display first at the start, if the rows run out, and if the slots
 * do, so that no cell changes under the reader's eyes. */
lf_status lf_put_screen_charlcd(lf_buffer *out, lf_screen *screen, lf_charlcd *display,
                                lf_place place);
/* Takes back the last row's LF, so that the cursor stays after the text. */
void lf_leave_charlcd_row_open(lf_buffer *out, const lf_charlcd *display);
/* An object for a screen of text; and one for all of some pictures. */
void lf_put_screen_json(lf_buffer *out, const lf_screen *screen, uint32_t height, lf_place place);
void lf_put_pictures_json(lf_buffer *out, const lf_pictures *pictures);

/* charlcd's escape sequence that loads a slot. */
void lf_put_charlcd_glyph(lf_buffer *out, uint32_t slot, const lf_dots *dots);
/* [14, 17, ...] */
void lf_put_number_list(lf_buffer *out, const uint8_t *bytes, size_t count);

/* Appends a glass for each page, as large as the display, or with none as its own rows. */
lf_status lf_add_pages(lf_context *ctx, lf_glasses *glasses, const lf_screens *screens,
                       const lf_display *display, const lf_font *mask, lf_cgram cgram,
                       const char *caption);

#endif
