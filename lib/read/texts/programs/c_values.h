/* Works out what a source's definitions say: joins their strings, and follows their macros. */
#ifndef LF_C_VALUES_H
#define LF_C_VALUES_H

#include "core/map.h"
#include "read/lexers/c_definitions.h"
#include "read/texts/escapes.h"

typedef struct {
    const char *path;
    lf_span bytes;
    lf_buffer text;
    const int32_t *code_page; /* NULL for UTF-8 */
    lf_c_definitions definitions;
    lf_map first_by_name;
    lf_map disputed;      /* the names that have two different values, to the second's index */
    const char *language; /* NULL unless it is a translation */
} lf_c_source;

/* Where names are looked up: in one source, and then in those others that are in its language or
 * in none. */
typedef struct {
    const lf_c_source *own;
    const lf_c_source *items;
    size_t count;
} lf_c_scope;

typedef LF_VECTOR(lf_c_token) lf_c_parts;

/* Transcodes the bytes, which must outlive the source. */
lf_status lf_open_c_source(lf_context *ctx, const char *path, const char *encoding, lf_span bytes,
                           lf_c_source *source);
lf_status lf_index_c_source(lf_context *ctx, lf_c_source *source);
void lf_close_c_source(lf_context *ctx, lf_c_source *source);

/* The number that a token is, or that it names. */
bool lf_c_constant(const lf_c_scope *scope, const lf_c_token *token, uint32_t *value);
/* Replaces `parts` with the strings that a value joins, and the words among them that stand for
 * nothing known. It has none if the value is anything else, such as a choice between strings. */
lf_status lf_join_c_value(lf_context *ctx, const lf_c_scope *scope,
                          const lf_c_definition *definition, lf_c_parts *parts);
/* Drafts strings that stand side by side. A word among them is left out, and named in the literal.
 * `plain_values` is what the escapes are if no string has a prefix. */
lf_status lf_draft_c_parts(lf_draft *draft, const lf_c_source *source, const lf_c_parts *parts,
                           lf_escaped_values plain_values, lf_literal *literal);
/* Drafts a list of characters. An item whose value is not known takes a cell, and `*unknown` is
 * the first token of the first such; else it is left as it was. */
lf_status lf_draft_c_characters(lf_draft *draft, const lf_c_scope *scope,
                                const lf_c_definition *list, lf_c_token *unknown);

#endif
