/* Small pieces of Python's and Rust's syntax, each told from the text alone. */
#ifndef LF_SCRIPT_SYNTAX_H
#define LF_SCRIPT_SYNTAX_H

#include "core/span.h"

lf_span lf_skip_any(lf_span text, const char *set);
/* The next byte of a byte string, which may be an escape. */
uint32_t lf_take_string_byte(lf_span *inside, bool is_rust);
/* The next character of a dictionary's key, likewise. */
int32_t lf_take_key_point(lf_span *key);
/* The length of the comment that the text begins with. Rust's nest. */
size_t lf_block_comment_length(lf_span text);
/* Whether what follows a list makes another of it, as a slice, a sum or a map does. */
bool lf_computes_from_list(lf_span after);
/* Whether what follows a list's name changes it in place. */
bool lf_changes_list(lf_span after);

#endif
