/* Keeps a word in one case when some of its letters have stand-ins: ПРИВЕТ and ZHYK, where letter
 * by letter it would be ПpИВeТ and ZhYK. */
#ifndef LF_WORD_CASE_H
#define LF_WORD_CASE_H

#include "text/case/words.h"

/* Gives the tokens of each word the symbols that suit its case. */
lf_status lf_keep_words_in_one_case(lf_ladder *ladder, lf_token *tokens, size_t count);

/* Whether this rendering shows a small letter by a capital. */
bool lf_is_raised(const lf_symbol *symbol, const lf_rendering *rendering);
bool lf_rom_has_capitals_of(const lf_words *word);
/* Shows the word in capitals. Each letter that changes is reported as having a stand-in. */
lf_status lf_raise_word(const lf_words *word);

#endif
