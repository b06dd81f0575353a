/* Users' text stays text: one function for each language that we write. All take any bytes. */
#ifndef LF_QUOTE_H
#define LF_QUOTE_H

#include "core/buffer.h"
#include "core/span.h"

/* How lf_put_printable writes the first character of `*rest`, which it takes. */
lf_span lf_take_printable(lf_span *rest, char spare[16]);
/* For a terminal or a comment that ends with its line: anything that could end the line, move
 * the cursor or reorder the text is spelled out. */
void lf_put_printable(lf_buffer *out, lf_span text);
/* For the inside of a C block comment, which the caller closes on the same line. */
void lf_put_c_comment(lf_buffer *out, lf_span text);
/* These add the quotes. */
void lf_put_c_string(lf_buffer *out, lf_span bytes);
void lf_put_json(lf_buffer *out, lf_span text);
void lf_put_shell_word(lf_buffer *out, const char *word);
void lf_put_xml(lf_buffer *out, lf_span text);

#endif
