/* Between c_arrays.c, which follows declarations, and c_initialisers.c, which reads their values.
 */
#ifndef LF_C_READER_H
#define LF_C_READER_H

#include "read/fonts/programs/arrays.h"
#include "read/lexers/c_lexer.h"

typedef struct {
    lf_span name;
    lf_array_type type;
} lf_c_member;

/* A struct. It has no members where the file does not give their order. */
typedef struct {
    LF_VECTOR(lf_c_member) members;
    bool is_opaque;
    bool is_alias;  /* it is defined in a typedef */
    uint32_t outer; /* the struct that was open when it began, or 0 */
    size_t depth;   /* of the braces around its members */
} lf_c_record;

typedef struct {
    lf_context *ctx;
    lf_c_lexer lexer;
    lf_c_token token;
    lf_c_token before;
    lf_array_font font;
    lf_array array;
    bool has_branches; /* an #if divides the array's values */

    bool is_alias;       /* the statement is a typedef or a using */
    bool is_function;    /* its name has parameters after it */
    bool has_typed_size; /* the array's innermost size comes from its type's name */
    lf_span alias;       /* the name after using */
    int parentheses;
    int angles; /* of std::array<...> */
    lf_map type_by_name;
    LF_VECTOR(lf_array_type) types;
    LF_VECTOR(lf_c_record) records;
    uint32_t open_record; /* whose members are being declared, or 0 */
    bool begins_record; /* the statement has struct, class or union, and may go on to define one */
    lf_span tag;        /* the name after that word */
    size_t depth;       /* of braces */
    size_t members;     /* of all structs */
    lf_map xbm_widths;
    lf_map loaded_names;
    lf_map block_by_glyph; /* the outermost that the array is declared in, from 1; or 0 */
    uint32_t blocks;       /* how many of those have ended */
    bool is_destination;   /* the next name is what memcpy or the like writes to */
    size_t loose_rows;     /* small numbers in a row, outside any array */
} lf_c_reader;

static inline lf_status lf_c_advance(lf_c_reader *r)
{
    LF_TRY(lf_limit_names(r->ctx, r->lexer.place.file,
                          r->types.count + r->records.count + r->members + r->xbm_widths.count +
                              r->loaded_names.count));
    r->before = r->token;
    return lf_c_next(&r->lexer, &r->token);
}

static inline uint32_t lf_c_value_of(const lf_c_token *token, bool *in_binary)
{
    return token->kind == LF_C_WORD || token->kind == LF_C_NUMBER
               ? lf_array_value(token->text, in_binary)
               : LF_ABSENT;
}

static inline uint32_t lf_c_number_of(const lf_c_token *token)
{
    bool unused = false;
    return lf_c_value_of(token, &unused);
}

/* From an array's opening brace to its closing one. */
lf_status lf_read_c_array(lf_c_reader *r);
/* Reads the arrays within the braces that begin here, if those hold structs. If not, it stays. */
lf_status lf_read_c_records(lf_c_reader *r, bool *is_read);
/* For each token that is in no array. */
void lf_note_loose_rows(lf_c_reader *r);
lf_status lf_warn_of_c_change(lf_c_reader *r);
/* From now on, a change to the variable of that name gets that warning. */
lf_status lf_watch_c_array(lf_c_reader *r, lf_span name);

#endif
