#include "text/case/capitals.h"

#include "core/unicode.h"
#include "text/case/words.h"
#include "text/shapes.h"

#include <utf8proc.h>

int32_t lf_capital_of(int32_t point)
{
    /* Greek capitals have no tonos. Each of these letters is two bytes. */
    static const char accented[] = "άέήίόύώΐΰΆΈΉΊΌΎΏ";
    static const char plain[] = "ΑΕΗΙΟΥΩΪΫΑΕΗΙΟΥΩ";
    const lf_twin character = lf_twin_of_point(point);
    if (lf_is_among(point, accented))
        return lf_take_point(&(lf_span){plain + (strstr(accented, character.text) - accented), 2});
    /* µ is a prefix, and ß is in most ROMs while its capital is in none. */
    return lf_is_among(point, "µß") ? point : utf8proc_toupper(point);
}

static int32_t capital_in_word(const lf_words *word, size_t index, bool has_dotted_i)
{
    const int32_t point = lf_point_at(word, index);
    const int32_t before = index > 0 ? lf_point_at(word, index - 1) : 0;
    if (point == 'i' && has_dotted_i)
        return lf_only_point("İ");
    if (word->end - word->first == 1 && lf_is_among(point, "ήΉ")) /* "or" keeps its accent */
        return lf_only_point("Ή");
    /* The tonos showed that two vowels are apart; without it, a dialytika must. */
    if (lf_is_among(point, "ι") && lf_is_among(before, "άέόύΆΈΌΎ"))
        return lf_only_point("Ϊ");
    if (lf_is_among(point, "υ") && lf_is_among(before, "άέόήΆΈΌΉ"))
        return lf_only_point("Ϋ");
    return lf_capital_of(point);
}

/* A letter whose capital cannot be shown as well as itself stays small. */
static lf_status set_capital(lf_ladder *ladder, lf_token *token, int32_t point)
{
    const lf_twin character = lf_twin_of_point(point);
    uint32_t found;
    LF_TRY(lf_character_symbol(ladder, lf_span_of(character.text), &found));
    LF_TRY(lf_symbol_in_case(ladder, point, LF_ALL_CAPITALS, &found));
    const lf_rendering *capital = &ladder->symbols.items[found].best;
    const lf_rendering *small = &ladder->symbols.items[token->symbol].best;
    if (capital->exists && (capital->cost <= small->cost || !small->exists))
        token->capital = found;
    return LCDFONT_OK;
}

lf_status lf_find_capitals(lf_ladder *ladder, const char *language, lf_token *tokens, size_t count)
{
    lf_words words = {ladder, tokens, .count = count};
    bool has_dotted_i =
        language &&
        lf_is_listed_in_any_case((lf_span){language, strcspn(language, "_-@")}, "tr az turkish");
    for (size_t i = 0; i < count; i++) {
        tokens[i].capital = tokens[i].symbol;
        has_dotted_i |= lf_is_among(lf_point_at(&words, i), "ıİğĞəƏ");
    }
    while (lf_next_word(&words))
        for (size_t i = words.first; i < words.end; i++)
            LF_TRY(set_capital(ladder, &tokens[i], capital_in_word(&words, i, has_dotted_i)));
    return LCDFONT_OK;
}
