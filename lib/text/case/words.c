#include "text/case/words.h"

#include "core/unicode.h"
#include "text/case/units.h"
#include "text/shapes.h"

#include <utf8proc.h>

enum { LONGEST_UNIT = 16 }; /* in bytes */

static const lf_symbol *symbol_at(const lf_words *words, size_t token)
{
    return &words->ladder->symbols.items[words->tokens[token].symbol];
}

int32_t lf_point_at(const lf_words *words, size_t token)
{
    const lf_symbol *symbol = token < words->count ? symbol_at(words, token) : NULL;
    return symbol && symbol->kind == LF_CHARACTER ? LF_MAX(lf_only_point(symbol->text), 0) : 0;
}

bool lf_is_among(int32_t point, const char *characters)
{
    const lf_twin character = lf_twin_of_point(point);
    return point > 0 && strstr(characters, character.text);
}

static bool is_letter(int32_t point)
{
    return utf8proc_category(point) == UTF8PROC_CATEGORY_LU ||
           utf8proc_category(point) == UTF8PROC_CATEGORY_LL;
}

/* An apostrophe between letters is part of the word. */
static size_t end_of_word(const lf_words *words, size_t first)
{
    size_t end = first;
    while (is_letter(lf_point_at(words, end)) ||
           (end > first && lf_is_among(lf_point_at(words, end), "'’ʼ") &&
            is_letter(lf_point_at(words, end + 1))))
        end++;
    return end;
}

/* Empty if there is no word there, or one that is too long for a unit. */
static lf_span spell_word(const lf_words *words, size_t first, char text[LONGEST_UNIT + 4])
{
    const size_t end = end_of_word(words, first);
    size_t length = 0;
    for (; first < end && length < LONGEST_UNIT; first++)
        length += (size_t)utf8proc_encode_char(lf_point_at(words, first), (uint8_t *)text + length);
    return (lf_span){text, first == end ? length : 0};
}

static bool passes(const lf_words *words, size_t first, bool (*test)(lf_span word))
{
    char text[LONGEST_UNIT + 4];
    const lf_span word = spell_word(words, first, text);
    return word.length > 0 && test(word);
}

/* A unit may also follow a bracket, as in "Time (s)", or be joined to another, as in m/s. */
static bool is_unit(const lf_words *words, bool follows_number)
{
    const bool is_per_unit = lf_point_at(words, words->end) == '/' &&
                             passes(words, words->end + 1, lf_is_unit_after_number);
    return passes(words, words->first,
                  follows_number || is_per_unit ? lf_is_unit_after_number : lf_is_always_unit);
}

/* Whether a unit may come after this token, which is no part of a word. */
static bool leads_to_unit(const lf_words *words, size_t token, bool did_before)
{
    const lf_symbol *symbol = symbol_at(words, token);
    const int32_t point = lf_point_at(words, token);
    const utf8proc_category_t category = utf8proc_category(point);
    if (category == UTF8PROC_CATEGORY_ZS || !*symbol->text)
        return did_before;
    return symbol->kind == LF_PLACEHOLDER || category == UTF8PROC_CATEGORY_ND ||
           category == UTF8PROC_CATEGORY_NO || lf_is_among(point, "([/·⋅*");
}

static size_t end_of_run(const lf_words *words, size_t first, const char *marks)
{
    while (lf_point_at(words, first) < 0x80 && (lf_is_word((char)lf_point_at(words, first)) ||
                                                lf_is_among(lf_point_at(words, first), marks)))
        first++;
    return first;
}

/* Past a placeholder that is not printf's, as in %m, %(count)d and {name:>5}; else `first`. */
static size_t end_of_directive(const lf_words *words, size_t first)
{
    if (lf_point_at(words, first) == '%') {
        const size_t end = end_of_run(words, first + 1, "()-+^.");
        return end > first + 1 ? end : first;
    }
    if (lf_point_at(words, first) != '{')
        return first;
    const size_t end = end_of_run(words, first + 1, " :!.,<>^+-#[]");
    return lf_point_at(words, end) == '}' ? end + 1 : first;
}

bool lf_next_word(lf_words *words)
{
    for (bool follows_number = false; words->end < words->count;) {
        words->first = words->end;
        words->end = end_of_directive(words, words->first);
        if (words->end > words->first) {
            follows_number = true;
            continue;
        }
        words->end = end_of_word(words, words->first);
        if (words->end == words->first)
            follows_number = leads_to_unit(words, words->end++, follows_number);
        else if (is_unit(words, follows_number))
            follows_number = false;
        else
            return true;
    }
    return false;
}
