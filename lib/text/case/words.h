/* The words of a message that may change their case: not its units, nor the placeholders of other
 * systems, such as %m and {name}. */
#ifndef LF_WORDS_H
#define LF_WORDS_H

#include "text/tokens.h"

typedef struct {
    lf_ladder *ladder;
    lf_token *tokens;
    size_t count;
    size_t first; /* the word's tokens; both 0 before the first word */
    size_t end;
} lf_words;

/* Moves on to the next word. False if there is none. */
bool lf_next_word(lf_words *words);
/* The one code point of a token that is a character; else 0, also past the end. */
int32_t lf_point_at(const lf_words *words, size_t token);
/* False for the code point 0. */
bool lf_is_among(int32_t point, const char *characters);

#endif
