/* Screens in the plain formats. */
#ifndef LF_SCREENS_H
#define LF_SCREENS_H

#include "core/buffer.h"
#include "emit/glass.h"
#include "plan/display.h"
#include "plan/screen.h"

/* "cgram 0: ..." for each slot used, then a line for each row. */
void lf_put_screen_hex(lf_buffer *out, const lf_screen *screen, uint32_t height);
/* The rows, each with an LF. Refuses a screen that has a bank. */
lf_status lf_put_screen_bin(lf_buffer *out, const lf_screen *screen, lf_place place);
/* What Linux's /dev/lcd takes: the bank, then the rows. */
lf_status lf_put_screen_charlcd(lf_buffer *out, const lf_screen *screen, uint32_t height,
                                lf_place place);
/* The members "first_row", "cgram" and "rows" of an object. */
void lf_put_screen_json(lf_buffer *out, const lf_screen *screen, uint32_t height);

/* Appends a glass for each page, as large as the display, or with none as its own rows. */
lf_status lf_add_pages(lf_context *ctx, lf_glasses *glasses, const lf_screens *screens,
                       const lf_display *display, const lf_font *mask, uint32_t height,
                       const char *caption);

#endif
