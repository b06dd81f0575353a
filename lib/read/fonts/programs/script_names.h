/* Which variable each name in Python or Rust stands for, and which of them the program changes. */
#ifndef LF_SCRIPT_NAMES_H
#define LF_SCRIPT_NAMES_H

#include "read/lexers/script_lexer.h"

/* A level is a number of subscripts: in t[0][1] = 2, the list at level 1 of t is changed. */
enum { LF_LEVELS = 8 };

typedef struct {
    uint32_t changed_by[LF_LEVELS]; /* a token that changes a list at that level, or 0 */
    uint32_t rearranged_by;         /* one that moves or replaces the entries of a table */
    uint32_t field_changed_by;      /* in Rust, one that changes a named field of it */
    uint32_t first_use;             /* the first that does not give it a value, or 0 */
    uint32_t first_link;
    bool is_mutable; /* in Rust */
    bool is_shared;  /* in Python, it is reached otherwise than through one class's self */

    /* These are for the reader to fill. */
    uint32_t replaced_by; /* the last token that takes the place of its earlier glyphs */
    uint32_t glyph_level; /* from 1; 0 until it is given a glyph */
} lf_variable;

typedef struct {
    uint32_t *of_token; /* 0, which is a variable of no name, for a token that is not a word */
    LF_VECTOR(lf_variable) variables;
} lf_script_names;

lf_status lf_follow_names(const lf_script *script, lf_script_names *names);

static inline lf_variable *lf_variable_at(const lf_script_names *names, uint32_t at)
{
    return &names->variables.items[names->of_token[at]];
}

#endif
