/* The tokens of a Python or Rust file, with its brackets paired. A token is known by its number. */
#ifndef LF_SCRIPT_LEXER_H
#define LF_SCRIPT_LEXER_H

#include "core/span.h"
#include "core/vector.h"

typedef enum {
    LF_SCRIPT_END, /* at both ends of the file, and after each of Python's statements and headers */
    LF_SCRIPT_WORD,
    LF_SCRIPT_NUMBER,
    LF_SCRIPT_MARK,
    LF_SCRIPT_TEXT,
    LF_SCRIPT_BYTES,
    LF_SCRIPT_OTHER /* an f-string, a C string or a character */
} lf_script_kind;

typedef struct {
    uint32_t start; /* of a string, inside its quotes */
    uint32_t length;
    uint32_t line;
    uint32_t column;
    uint32_t parent;  /* the opening bracket around it, or 0 */
    uint32_t partner; /* of a bracket, the other one; else itself */
    uint8_t kind;
    uint8_t position; /* how many commas come before it in its brackets, up to 255 */
    char mark;        /* if it is a mark of one character; else NUL */
    bool is_raw;
    bool is_trailer; /* it opens a call or a subscript */
} lf_script_token;

typedef struct {
    lf_context *ctx;
    const char *file;
    lf_span text; /* has been through lf_transcode */
    bool is_rust;
    LF_VECTOR(lf_script_token) tokens;
} lf_script;

/* Some tokens, with both brackets of each pair. */
typedef struct {
    uint32_t first;
    uint32_t end;
} lf_range;

/* Fills `tokens`. Refuses what is left open, and a file that is past the limits. */
lf_status lf_lex_script(lf_script *script);

/* Past either end of the file, it is the first, which is LF_SCRIPT_END. */
static inline const lf_script_token *lf_token_at(const lf_script *script, uint32_t at)
{
    return &script->tokens.items[at < script->tokens.count ? at : 0];
}

static inline lf_script_kind lf_kind_at(const lf_script *script, uint32_t at)
{
    return (lf_script_kind)lf_token_at(script, at)->kind;
}

static inline lf_span lf_text_at(const lf_script *script, uint32_t at)
{
    const lf_script_token *token = lf_token_at(script, at);
    return (lf_span){script->text.data + token->start, token->length};
}

static inline lf_place lf_place_at(const lf_script *script, uint32_t at)
{
    return (lf_place){script->file, lf_token_at(script, at)->line, lf_token_at(script, at)->column};
}

/* Whether it is one of these marks of one character. */
static inline bool lf_mark_at(const lf_script *script, uint32_t at, const char *marks)
{
    return lf_is_one_of(lf_token_at(script, at)->mark, marks);
}

/* Whether it is one of these words or marks, which have spaces between them. */
bool lf_listed_at(const lf_script *script, uint32_t at, const char *list);

/* The next token, or the one after the brackets that this one opens. */
static inline uint32_t lf_token_after(const lf_script *script, uint32_t at)
{
    return LF_MAX(at, lf_token_at(script, at)->partner) + 1;
}

static inline lf_range lf_inside(const lf_script *script, uint32_t opening)
{
    return (lf_range){opening + 1, lf_token_at(script, opening)->partner};
}

/* The first of those words or marks outside brackets, or the range's end. */
uint32_t lf_find_token(const lf_script *script, lf_range range, const char *list);
/* Up to a comma outside brackets, which is dropped, or to the end. False if `*rest` is empty. */
bool lf_take_item(const lf_script *script, lf_range *rest, lf_range *item);

/* Takes a character, or a byte, off `*rest`, which is the inside of that string. False at its end,
 * and at an escape whose value is not known, which stays. */
bool lf_take_string_unit(const lf_script *script, uint32_t at, lf_span *rest, uint32_t *unit);

#endif
