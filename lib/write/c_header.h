/* The one C writer: what every generated header has. Its output is C99 and C++11. */
#ifndef LF_C_HEADER_H
#define LF_C_HEADER_H

#include "font/dots.h"
#include "write/names.h"

typedef struct {
    lf_buffer *out;
    const char *name;
    const char *upper;
} lf_c_header;

/* Writes the banner, the guard, and NAME_FLASH and NAME_READ_BYTE. */
lf_status lf_c_begin(lf_c_header *header, lf_buffer *out, const lf_origin *origin,
                     const lf_namer *namer, bool in_ram);
lf_status lf_c_end(lf_c_header *header);

/* As printf, with $name and $NAME in the format standing for the header's name. */
void lf_c_print(lf_c_header *header, const char *format, ...) LF_PRINTF(2);
/* Copies text, putting the header's name in place of a word in its lower and upper case. */
void lf_c_put_renamed(const lf_c_header *header, lf_buffer *out, const char *text,
                      const char *lower, const char *upper);

/* 0x0E, 0x11, ... on one line. */
void lf_put_c_bytes(lf_buffer *out, const uint8_t *bytes, size_t count);
/* A line for each row, with its dots drawn in a comment. */
void lf_put_c_glyph(lf_buffer *out, const lf_dots *dots, uint32_t height, const char *indent);

#endif
