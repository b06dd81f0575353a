/* A display as other people's drivers see it. They work addresses out for themselves. */
#ifndef LF_ADDRESSES_H
#define LF_ADDRESSES_H

#include "core/buffer.h"
#include "plan/screens/display.h"

/* Whether its lines start at 00 and 40, and any others one width further on. A line is a row, or
 * half of a split one. True of no display. */
bool lf_has_usual_addresses(const lf_display *display);
/* Where each line starts: 0x00, 0x40, ... */
void lf_put_line_addresses(lf_buffer *out, const lf_display *display);
/* Refuses masks whose chips have the rows in different places. */
lf_status lf_need_one_set_of_addresses(lf_context *ctx, const lf_rom *rom,
                                       const lf_display *display);
/* Also refuses a display with other addresses, for software that cannot be told of them. */
lf_status lf_need_usual_addresses(lf_context *ctx, const lf_rom *rom, const lf_display *display,
                                  const char *software);

#endif
