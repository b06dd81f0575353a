/* The values that a source gives names to: those of macros, of variables, and of tables' items. */
#ifndef LF_C_DEFINITIONS_H
#define LF_C_DEFINITIONS_H

#include "core/vector.h"
#include "read/lexers/c_lexer.h"

/* Where a run of tokens is being read. */
typedef struct {
    lf_c_lexer lexer;
    lf_c_token token;
} lf_c_cursor;

static inline lf_status lf_c_advance(lf_c_cursor *at)
{
    return lf_c_next(&at->lexer, &at->token);
}

static inline bool lf_c_is_string(const lf_c_token *token)
{
    return token->kind == LF_C_STRING || token->kind == LF_C_RAW_STRING;
}

typedef enum {
    LF_C_TEXT,       /* it has a string in it */
    LF_C_CHARACTERS, /* a list such as {'O', 'K', 0}; its tokens are those before the zero */
    LF_C_NAMES,      /* one or more, which may stand for strings */
    LF_C_CONSTANT    /* a number or a character, which the program cannot change */
} lf_c_value_kind;

typedef struct {
    const char *name; /* of an item, with its index or its member after a dot */
    lf_c_value_kind kind;
    lf_c_cursor value;
    size_t token_count;
    bool has_branches; /* an #if is inside its statement, and only the first branch was read */
} lf_c_definition;

typedef LF_VECTOR(lf_c_definition) lf_c_definitions;

/* In the order of the file. They point into `text`, which has been through lf_transcode. */
lf_status lf_find_c_definitions(lf_context *ctx, const char *file, lf_span text,
                                lf_c_definitions *definitions);
/* The value of a whole number such as 10, 0xDF or 8u. */
bool lf_c_number(const lf_c_token *token, uint32_t *value);
/* Past a word such as asm, and the strings after it, which are for the compiler. `*skipped` is
 * false if the cursor is at no such word. */
lf_status lf_skip_compiler_strings(lf_c_cursor *at, bool *skipped);
/* Past what follows a word in parentheses, if anything does. */
lf_status lf_skip_c_arguments(lf_c_cursor *at, size_t most_tokens);

#endif
