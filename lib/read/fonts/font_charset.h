/* The charset in which a font file numbers its glyphs, and so the character at each code. */
#ifndef LF_FONT_CHARSET_H
#define LF_FONT_CHARSET_H

#include "font/font.h"

/* A zeroed one gives no code a character. */
typedef struct {
    bool is_unicode;
    int32_t points[LF_CODES];
} lf_font_charset;

void lf_find_font_charset(const char *name, lf_font_charset *charset);
/* 0 if there is none. */
int32_t lf_point_at_code(const lf_font_charset *charset, int32_t code);

#endif
