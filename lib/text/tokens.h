/* A message as a run of symbols, each with its place. */
#ifndef LF_TOKENS_H
#define LF_TOKENS_H

#include "text/ladder.h"

typedef struct {
    uint32_t symbol;
    uint32_t capital; /* its symbol on a screen in capitals, once lf_find_capitals has run */
    uint32_t line;
    uint32_t column;
    int8_t level; /* as in bidi.h */
    bool continues_picture;
    uint16_t joiner; /* the zero-width joiner or non-joiner that follows it, or 0 */
} lf_token;

typedef LF_VECTOR(lf_token) lf_tokens;

/* Appends the wording's tokens. */
lf_status lf_tokenise(lf_ladder *ladder, const lf_wording *wording, lf_tokens *tokens);
/* For one row: `(*order)[i]` is the token that is i-th from the left. The caller frees it. It is
 * NULL for a row that runs left to right throughout. */
lf_status lf_visual_order(lf_context *ctx, const lf_token *tokens, size_t count, int32_t **order);

#endif
