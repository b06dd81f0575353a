/* The statements and numbers of the common assemblers. Nothing is expanded. */
#ifndef LF_ASM_LEXER_H
#define LF_ASM_LEXER_H

#include "core/map.h"
#include "core/span.h"

#define LF_ASM_EXTENSIONS "asm s a51 a65 z80"

/* One line, without its comment. Each part may be empty. */
typedef struct {
    lf_place place;
    lf_span label;
    lf_span operation;
    lf_span operands;
} lf_asm_statement;

typedef struct {
    lf_span rest;
    lf_place place; /* of the last line; begin with line 0 */
    bool in_comment;
} lf_asm_lexer;

/* False at the end. */
bool lf_asm_next(lf_asm_lexer *lexer, lf_asm_statement *statement);
/* Whether its operands are the bytes of a table. */
bool lf_asm_is_data(lf_span operation);

/* How a number is read that has no mark of its base. */
typedef enum { LF_BARE_DECIMAL, LF_BARE_HEX, LF_BARE_OCTAL, LF_BARE_AS_IN_C } lf_bare_numbers;

/* The value of a number, or LF_ABSENT. Sets `*in_binary` for five binary digits or more. */
uint32_t lf_asm_value(lf_span word, lf_bare_numbers bare, bool *in_binary);

#endif
