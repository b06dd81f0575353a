/* A message as a run of symbols, each with its place. */
#ifndef LF_TOKENS_H
#define LF_TOKENS_H

#include "text/ladder.h"

typedef struct {
    uint32_t symbol;
    uint32_t line;
    uint32_t column;
    int8_t level; /* as in bidi.h */
} lf_token;

typedef LF_VECTOR(lf_token) lf_tokens;

/* Appends the wording's tokens. */
lf_status lf_tokenise(lf_ladder *ladder, const lf_wording *wording, lf_tokens *tokens);

#endif
