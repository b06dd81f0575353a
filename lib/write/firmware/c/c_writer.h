/* What every generated C file is written with. Its output is C99 that also compiles as C++11.
 *
 * The generator writes the user's names and tables. The code comes from the files in firmware/,
 * through c_firmware.h. Both are gathered in parts, so that the same calls make one header, or a
 * header and a source file. */
#ifndef LF_C_WRITER_H
#define LF_C_WRITER_H

#include "core/vector.h"
#include "font/dots.h"
#include "write/firmware/names.h"

/* In the order of a header. With a source file, the tables and the code go there. */
typedef enum {
    LF_C_USERS,        /* their names and data; all the rest is support code */
    LF_C_DECLARATIONS, /* types, and each function's contract */
    LF_C_MEMORY,       /* how the tables are kept and read */
    LF_C_TABLES,
    LF_C_CODE,
    LF_C_INLINE, /* code that stays in the header */
    LF_C_CPP,
    LF_C_PARTS
} lf_c_part;

typedef struct {
    const char *word;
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
    lf_strings copied;  /* the files of firmware/ that are in the parts */
    size_t table_bytes; /* so far */
} lf_c_writer;

void lf_c_begin(lf_c_writer *c, const lf_origin *origin, const lf_namer *namer);
/* Joins the parts. `usage` is more lines for the first comment; `source` is used only if the origin
 * names a source file. */
lf_status lf_c_end(lf_c_writer *c, const char *usage, lf_buffer *header, lf_buffer *source);

static inline void lf_c_switch(lf_c_writer *c, lf_c_part part)
{
    c->out = &c->parts[part];
}

/* Gives one of the words of firmware/sample/settings.h its value. A later one replaces it. */
void lf_c_set(lf_c_writer *c, const char *word, const char *format, ...) LF_PRINTF(3);
/* The same for a condition, WITH_SOMETHING. Those that are never set are false. */
void lf_c_set_condition(lf_c_writer *c, const char *word, bool holds);
/* NULL if it has none. */
const char *lf_c_value(const lf_c_writer *c, lf_span word);

static inline bool lf_c_holds(const lf_c_writer *c, const char *condition)
{
    return lf_c_value(c, lf_span_of(condition)) != NULL;
}

/* Appends our own text, with a value for each word that has one, and with the output's name in
 * each word that begins name_ or NAME_. own_ and OWN_ begin what is not the user's to call. */
void lf_c_substitute(const lf_c_writer *c, lf_buffer *out, lf_span text);
/* As printf, after the same in the format alone: users' text may hold "name_" too. */
void lf_c_print(lf_c_writer *c, const char *format, ...) LF_PRINTF(2);
const char *lf_c_format(lf_c_writer *c, const char *format, ...) LF_PRINTF(2);

/* 0x0E, 0x11, ... on one line. */
void lf_put_c_bytes(lf_buffer *out, const uint8_t *bytes, size_t count);
/* A line for each row, with its dots drawn in a comment. */
void lf_put_c_glyph(lf_buffer *out, const lf_dots *dots, uint32_t height, const char *indent);

#endif
