#include "text/case/word_case.h"

#include "core/unicode.h"
#include "text/case/capitals.h"
#include "text/shapes.h"

#include <utf8proc.h>

enum { SHARP_S = 0xDF };

static bool is_small(int32_t point)
{
    return utf8proc_category(point) == UTF8PROC_CATEGORY_LL;
}

bool lf_is_raised(const lf_symbol *symbol, const lf_rendering *rendering)
{
    lf_span shown = lf_span_of(rendering->stand_in ? rendering->stand_in : "");
    return shown.length > 0 && is_small(symbol->point) &&
           utf8proc_category(lf_take_point(&shown)) == UTF8PROC_CATEGORY_LU;
}

bool lf_rom_has_capitals_of(const lf_words *word)
{
    for (size_t i = word->first; i < word->end; i++) {
        const lf_twin capital = lf_twin_of_point(lf_capital_of(lf_point_at(word, i)));
        if (lf_rom_code_for(&word->ladder->options.rom, capital.text) == LF_NO_CODE ||
            lf_hides_rom(word->ladder, capital.text))
            return false;
    }
    return true;
}

lf_status lf_raise_word(const lf_words *word)
{
    for (size_t i = word->first; i < word->end; i++)
        LF_TRY(lf_symbol_in_case(word->ladder, lf_capital_of(lf_point_at(word, i)), LF_ALL_CAPITALS,
                                 &word->tokens[i].symbol));
    return LCDFONT_OK;
}

/* A word goes into capitals if it is written so, or if one of its small letters must be shown as a
 * capital. In any other, only the first letter of a stand-in is a capital: Æble is Aeble. */
static lf_status settle_word(const lf_words *word)
{
    bool has_stand_in = false;
    bool has_small = false;
    bool is_raised = false;
    for (size_t i = word->first; i < word->end; i++) {
        const lf_symbol *symbol = &word->ladder->symbols.items[word->tokens[i].symbol];
        has_stand_in |= symbol->best.stand_in || symbol->fallback.exists;
        /* ß is written among capitals too, as in GRÖßE. */
        has_small |=
            is_small(symbol->point) && (symbol->point != SHARP_S || word->end - word->first <= 2);
        is_raised |= lf_is_raised(symbol, &symbol->best);
    }
    if (!has_stand_in || word->end - word->first == 1)
        return LCDFONT_OK;
    if (is_raised || !has_small)
        return lf_raise_word(word);
    const int32_t initial = lf_point_at(word, word->first);
    return is_small(initial) ? LCDFONT_OK
                             : lf_symbol_in_case(word->ladder, initial, LF_CAPITALISED,
                                                 &word->tokens[word->first].symbol);
}

lf_status lf_keep_words_in_one_case(lf_ladder *ladder, lf_token *tokens, size_t count)
{
    for (lf_words words = {ladder, tokens, .count = count}; lf_next_word(&words);)
        LF_TRY(settle_word(&words));
    return LCDFONT_OK;
}
