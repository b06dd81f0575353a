/* The one C writer: what every generated header has. Its output is C99 and C++11. */
#ifndef LF_C_HEADER_H
#define LF_C_HEADER_H

#include "core/buffer.h"
#include "core/dots.h"
#include "core/map.h"
#include "core/span.h"
#include "format/format.h"

typedef struct {
    lf_buffer *out;
    const char *name;   /* begins the header's own functions */
    const char *upper;  /* the same for its macros */
    const char *prefix; /* begins the names made from files */
    lf_map taken;       /* in upper case, as the macros made from them would clash */
} lf_c_header;

/* Writes the banner, the guard, and NAME_FLASH and NAME_READ_BYTE. The name is the user's, else
 * the output's, else the first input's. */
lf_status lf_c_begin(lf_c_header *header, lf_buffer *out, const lf_origin *origin,
                     const char *first_input, bool in_ram);
lf_status lf_c_end(lf_c_header *header);

/* As printf, with $name and $NAME in the format standing for the header's name. */
void lf_c_print(lf_c_header *header, const char *format, ...) LF_PRINTF(2);
/* Copies text, putting the header's name in place of a word in its lower and upper case. */
void lf_c_put_renamed(const lf_c_header *header, lf_buffer *out, const char *text,
                      const char *lower, const char *upper);

/* Appends the letters and digits of any text, with one underscore for each run of the rest. */
void lf_put_identifier(lf_buffer *out, lf_span text, size_t longest);
const char *lf_upper_case(lf_context *ctx, const char *text);
/* A safe name, not used before, for what comes from a file. `is_only` says that the header has no
 * other, so that a name chosen by the user may serve as it is. */
lf_status lf_c_file_name(lf_c_header *header, const lf_origin *origin, const char *path,
                         bool is_only, const char **name);
/* The same for a name that is to be kept, with no prefix unless it needs one. */
lf_status lf_c_bare_name(lf_c_header *header, lf_span wanted, const char **name);

/* 0x0E, 0x11, ... on one line. */
void lf_put_c_bytes(lf_buffer *out, const uint8_t *bytes, size_t count);
/* A line for each row, with its dots drawn in a comment. */
void lf_put_c_glyph(lf_buffer *out, const lf_dots *dots, uint32_t height, const char *indent);

#endif
