/* What every generated C file is written with. Its output is C99 that also compiles as C++11.
 *
 * Code is gathered in parts, so that the same calls make one header, or a header and a source
 * file. Most of it comes from the templates in firmware/, which c_template.c explains. */
#ifndef LF_C_WRITER_H
#define LF_C_WRITER_H

#include "core/vector.h"
#include "font/dots.h"
#include "write/firmware/names.h"

typedef enum {
    LF_C_TOP,          /* macros and types */
    LF_C_DECLARATIONS, /* of what the body defines; only with a source file */
    LF_C_BODY,         /* tables and functions */
    LF_C_TAIL,         /* inline functions that stay in the header */
    LF_C_CPP,          /* for C++ alone */
    LF_C_PARTS
} lf_c_part;

typedef struct {
    const char *key;
    const char *value;
} lf_c_setting;

typedef struct {
    lf_context *ctx;
    const lf_origin *origin;
    const char *name;
    const char *upper;
    lf_buffer parts[LF_C_PARTS];
    lf_buffer *out; /* the part being written */
    LF_VECTOR(lf_c_setting) settings;
} lf_c_writer;

void lf_c_begin(lf_c_writer *c, const lf_origin *origin, const lf_namer *namer);
/* Joins the parts. `usage` is more lines for the first comment; `source` is used only if the origin
 * names a source file. */
lf_status lf_c_end(lf_c_writer *c, const char *usage, lf_buffer *header, lf_buffer *source);

static inline void lf_c_switch(lf_c_writer *c, lf_c_part part)
{
    c->out = &c->parts[part];
}

/* Gives ${key} a value, in templates and formats. An empty one counts as false. */
void lf_c_set(lf_c_writer *c, const char *key, const char *format, ...) LF_PRINTF(3);
void lf_c_set_flag(lf_c_writer *c, const char *key, bool is_set);
const char *lf_c_get(const lf_c_writer *c, lf_span key);
/* Appends text with its $ words replaced. */
void lf_c_expand(const lf_c_writer *c, lf_buffer *out, lf_span text);
/* As printf, after the same in the format alone: users' text may hold "$name" too. */
void lf_c_print(lf_c_writer *c, const char *format, ...) LF_PRINTF(2);
const char *lf_c_text(lf_c_writer *c, const char *text);

/* Writes firmware/NAME.in. The build compiles each into this list, after its name. */
void lf_c_put_template(lf_c_writer *c, const char *name);
extern const char *const lf_c_templates[][2];

/* 0x0E, 0x11, ... on one line. */
void lf_put_c_bytes(lf_buffer *out, const uint8_t *bytes, size_t count);
/* A line for each row, with its dots drawn in a comment. */
void lf_put_c_glyph(lf_buffer *out, const lf_dots *dots, uint32_t height, const char *indent);

/* The text of a file in firmware/, by its name without the ending. */
const char *lf_template(const char *name);

#endif
