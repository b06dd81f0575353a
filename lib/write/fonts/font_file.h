/* Writes a font in any format, and says what that format cannot hold. */
#ifndef LF_WRITE_FONT_FILE_H
#define LF_WRITE_FONT_FILE_H

#include "font/font.h"
#include "write/firmware/names.h"

#define LF_WRITE_FORMATS "yaff bdf c hex bin bin8 cgram png"

lf_status lf_write_font(lf_buffer *out, const lf_font *font, const char *format,
                        const lf_origin *origin);

#endif
