/* Text in capitals, of which a Latin ROM has many more than of small Cyrillic or Greek letters. */
#ifndef LF_CAPITALS_H
#define LF_CAPITALS_H

#include "text/tokens.h"

/* A letter's capital as it is written among capitals; else the code point itself. */
int32_t lf_capital_of(int32_t point);
/* Sets each token's `capital`. The language is a code such as "tr_TR", or NULL. */
lf_status lf_find_capitals(lf_ladder *ladder, const char *language, lf_token *tokens, size_t count);

#endif
