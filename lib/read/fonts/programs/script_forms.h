/* The forms of Python's and Rust's expressions that are understood. Each is matched against a whole
 * expression, so that nothing before or after it can give it another value. */
#ifndef LF_SCRIPT_FORMS_H
#define LF_SCRIPT_FORMS_H

#include "read/fonts/programs/arrays.h"
#include "read/lexers/script_lexer.h"

typedef enum {
    LF_CALL_UNKNOWN,
    LF_CALL_HOLDS, /* makes a record or a table of its arguments, as Glyph(...) and dict(...) do */
    LF_CALL_ADDS,  /* puts its argument into a table, as append does */
    LF_CALL_EXTENDS, /* puts its argument's entries into a table, as extend does */
    LF_CALL_LOADS    /* gives its argument to a display, as create_char does */
} lf_call_kind;

/* A name with its subscripts. */
typedef struct {
    uint32_t name; /* the last, in self.icons[0] */
    uint32_t end;
    uint32_t subscripts;
    bool has_slice;
} lf_reference;

/* By the name before these parentheses. */
lf_call_kind lf_kind_of_call(const lf_script *script, uint32_t opening);
/* Where a name such as np.array or Glyph::new ends; `at` if none begins there. */
uint32_t lf_path_end(const lf_script *script, uint32_t at);
lf_reference lf_reference_at(const lf_script *script, uint32_t name);
/* Whether the whole range is one. */
bool lf_is_reference(const lf_script *script, lf_range range, lf_reference *reference);
/* The last equals sign of an assignment, or the statement's end. */
uint32_t lf_find_assignment(const lf_script *script, lf_range statement);

/* Takes off all that leaves the rows as they are, as bytes(...), & and .to_vec() do. */
lf_range lf_unwrap(const lf_script *script, lf_range range);
/* Whether it is a list, a tuple or an array that is written out, or one of Rust's repeats. */
bool lf_is_sequence(const lf_script *script, lf_range range, lf_range *items);
/* Whether it is strings side by side, or bytes.fromhex of them. */
bool lf_is_string(const lf_script *script, lf_range range);
/* Whether it is lists of nothing but 0 and 1, with enough of them to be a glyph's dots. */
bool lf_is_dot_matrix(const lf_script *script, lf_range range);
/* Whether these strings have rows drawn in them, on lines or between spaces, and nothing else. */
bool lf_is_picture(const lf_script *script, lf_range strings);

/* Fills the array from a sequence or a string. `*rows` counts all that might be meant for a row,
 * whether or not its value is known. */
lf_status lf_evaluate(const lf_script *script, lf_range range, lf_array *array, size_t *rows);

#endif
