/* What the heading of a column in a table of texts means. */
#ifndef LF_HEADINGS_H
#define LF_HEADINGS_H

#include "core/span.h"
#include "core/vector.h"

typedef enum {
    LF_UNKNOWN_COLUMN,
    LF_NAME_COLUMN,
    LF_SECTION_COLUMN,
    LF_WIDTH_COLUMN,
    LF_ROWS_COLUMN,
    LF_TOGETHER_COLUMN,
    LF_COMMENT_COLUMN,
    LF_TEXT_COLUMN,
    LF_COLUMN_KINDS
} lf_column_kind;

typedef struct {
    lf_column_kind kind;
    lf_span language; /* of texts: the heading, or the part of it that names the language */
    bool is_language; /* unlike a heading such as "text" */
    bool
        is_certain; /* the user said so, or the word means little else: key, not name; de, not no */
} lf_meaning;

/* Each of `given` is HEADING=MEANING, in which a word that is no other heading is a language. */
lf_meaning lf_meaning_of(lf_span heading, const lf_strings *given);

#endif
