/* Enough of C, C++ and Arduino's tokens to find arrays and string literals. Nothing is expanded.
 * Code under "#if 0" and directives other than #define are skipped. */
#ifndef LF_C_LEXER_H
#define LF_C_LEXER_H

#include "core/context.h"
#include "core/span.h"

#define LF_C_EXTENSIONS "c h cc cpp cxx hh hpp hxx ino pde inc"

typedef enum {
    LF_C_END,
    LF_C_WORD,
    LF_C_NUMBER,
    LF_C_STRING,
    LF_C_RAW_STRING,
    LF_C_CHARACTER,
    LF_C_PUNCTUATOR
} lf_c_kind;

typedef struct {
    lf_c_kind kind;
    lf_span text;    /* of a string, what is between its quotes, with its escapes as written */
    lf_place place;  /* where `text` begins */
    lf_span comment; /* the inside of the last comment before it, since the token before */
    lf_span prefix;  /* of a string or a character, such as u8 or L */
    bool in_macro;
    bool names_macro;     /* it follows #define */
    bool after_directive; /* a directive began or ended since the token before */
} lf_c_token;

typedef struct {
    lf_context *ctx;
    lf_span rest;
    lf_place place;
    uint32_t branch;       /* of each #if, the only one to read, from 1; or 0 for all */
    bool has_later_branch; /* some #if has one after that */
    bool line_has_token;
    bool in_macro;
} lf_c_lexer;

/* `text` has been through lf_transcode. */
lf_c_lexer lf_c_lexer_for(lf_context *ctx, const char *file, lf_span text);
lf_status lf_c_next(lf_c_lexer *lexer, lf_c_token *token);

static inline bool lf_c_is(const lf_c_token *token, char punctuator)
{
    return token->kind == LF_C_PUNCTUATOR && token->text.data[0] == punctuator;
}

#endif
