/* What the writers of Python, Rust and YAML share. Each line of comment begins with `mark`. */
#ifndef LF_SOURCE_PARTS_H
#define LF_SOURCE_PARTS_H

#include "write/firmware/build.h"

/* The first lines of a file: where it comes from, and the masks that its codes are for. */
void lf_put_banner(lf_buffer *out, const lf_build *build, const char *mark);
/* Ends a line with the user's text as a comment. */
void lf_put_remark(lf_buffer *out, const char *mark, lf_span text);
/* A line for each row: its number, a comma, and its dots as a comment. */
void lf_put_glyph_lines(lf_buffer *out, const lf_dots *dots, uint32_t height, const char *indent,
                        const char *mark);
/* As b"...", which both Python and Rust take. */
void lf_put_byte_string(lf_buffer *out, lf_span bytes);
/* A row's codes, with no sizes in its placeholders: %lu and %<PRIu8> become %u. */
void lf_put_plain_row(lf_buffer *out, const lf_row *row, bool is_format);
/* As a string for Python or Rust: the ASCII characters that every mask shows at their own codes. */
void lf_put_plain_characters(lf_buffer *out, const lf_rom *rom);

/* How a language spells what C spells otherwise. In a pattern, $1 to $3 are the operands. */
typedef struct {
    const char *both;
    const char *either;
    const char *negation;
    const char *division;
    const char *choice;
    const char *truth_as_number;
} lf_dialect;

/* An expression in n that gives a number. */
void lf_put_plural_rule(lf_buffer *out, const lf_plural_rule *rule, const lf_dialect *dialect);

#endif
