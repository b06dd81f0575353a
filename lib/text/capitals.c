#include "text/capitals.h"

#include "core/unicode.h"
#include "text/shapes.h"

#include <utf8proc.h>

enum { LONGEST_UNIT = 16 };

/* Those that are no word of any language that we know. */
static const char units[] =
    "mm cm dm km nm µm μm mg kg µg μg ml cl dl ms µs μs ns Hz Wh Ah mbar psi rpm ppm ppb lx lm Nm "
    "kcal mmol bps kbps Mbps kbit Mbit MPa MHz GHz MWh mmHg Sv Gy Bq Wb Гц кгс";
/* These are units only after a number, a slash or a bracket. */
static const char units_in_context[] =
    "m g t l s h d min sec bar in ft oz lb px pt mol cal cd um us "
    "Pa м мм см км мкм г кг мг т л мл с мс "
    "мкс ч мин хв год бар Па Вт Ом";

typedef struct {
    lf_ladder *ladder;
    lf_token *tokens;
    size_t count;
    bool has_dotted_i;
} text;

/* The one code point of a token that is a character, or 0. */
static int32_t point_at(const text *t, size_t index)
{
    const lf_symbol *symbol =
        index < t->count ? &t->ladder->symbols.items[t->tokens[index].symbol] : NULL;
    return symbol && symbol->kind == LF_CHARACTER ? LF_MAX(lf_only_point(symbol->text), 0) : 0;
}

static bool is_among(int32_t point, const char *characters)
{
    const lf_twin character = lf_twin_of_point(point);
    return point > 0 && strstr(characters, character.text);
}

static bool is_letter(int32_t point)
{
    return utf8proc_category(point) == UTF8PROC_CATEGORY_LU ||
           utf8proc_category(point) == UTF8PROC_CATEGORY_LL;
}

int32_t lf_capital_of(int32_t point)
{
    /* Greek capitals have no tonos. Each of these letters is two bytes. */
    static const char accented[] = "άέήίόύώΐΰΆΈΉΊΌΎΏ";
    static const char plain[] = "ΑΕΗΙΟΥΩΪΫΑΕΗΙΟΥΩ";
    const lf_twin character = lf_twin_of_point(point);
    if (is_among(point, accented))
        return lf_take_point(&(lf_span){plain + (strstr(accented, character.text) - accented), 2});
    /* µ is a prefix, and ß is in most ROMs while its capital is in none. */
    return is_among(point, "µß") ? point : utf8proc_toupper(point);
}

static bool follows_number(const text *t, size_t first)
{
    while (first > 0 && is_among(point_at(t, first - 1), " \u00A0\u202F"))
        first--;
    return first > 0 &&
           (is_among(point_at(t, first - 1), "0123456789/([") ||
            t->ladder->symbols.items[t->tokens[first - 1].symbol].kind == LF_PLACEHOLDER);
}

static size_t end_of_word(const text *t, size_t first)
{
    while (is_letter(point_at(t, first)))
        first++;
    return first;
}

static bool is_word_listed(const text *t, size_t first, const char *list)
{
    char word[LONGEST_UNIT + 4];
    size_t length = 0;
    for (size_t i = first; is_letter(point_at(t, i)) && length < LONGEST_UNIT; i++)
        length += (size_t)utf8proc_encode_char(point_at(t, i), (uint8_t *)word + length);
    return length > 0 && lf_is_listed((lf_span){word, length}, list);
}

static bool is_unit(const text *t, size_t first, size_t end)
{
    /* A small prefix before a capital, as in kPa, mA and кВт. */
    const bool has_prefix = end - first > 1 && end - first <= 4 &&
                            is_among(point_at(t, first), "pnµμumcdhkмкг") &&
                            utf8proc_category(point_at(t, first + 1)) == UTF8PROC_CATEGORY_LU;
    const bool is_per_unit =
        point_at(t, end) == '/' &&
        (is_word_listed(t, end + 1, units) || is_word_listed(t, end + 1, units_in_context));
    return has_prefix || is_word_listed(t, first, units) ||
           (is_word_listed(t, first, units_in_context) &&
            (is_per_unit || follows_number(t, first)));
}

static size_t end_of_run(const text *t, size_t first, const char *marks)
{
    while (point_at(t, first) < 0x80 &&
           (lf_is_word((char)point_at(t, first)) || is_among(point_at(t, first), marks)))
        first++;
    return first;
}

/* Past a placeholder that is not printf's, as in %m, %(count)d and {name:>5}; else `first`. */
static size_t end_of_directive(const text *t, size_t first)
{
    if (point_at(t, first) == '%')
        return end_of_run(t, first + 1, "()-^.");
    if (point_at(t, first) != '{')
        return first;
    const size_t end = end_of_run(t, first + 1, " :!.,<>^+-#[]");
    return point_at(t, end) == '}' ? end : first;
}

static int32_t capital_in_word(const text *t, size_t index, bool is_alone)
{
    const int32_t point = point_at(t, index);
    const int32_t before = index > 0 ? point_at(t, index - 1) : 0;
    if (point == 'i' && t->has_dotted_i)
        return lf_only_point("İ");
    if (is_alone && is_among(point, "ήΉ")) /* "or", which keeps its accent */
        return lf_only_point("Ή");
    /* The tonos showed that two vowels are apart; without it, a dialytika must. */
    if (is_among(point, "ι") && is_among(before, "άέόύΆΈΌΎ"))
        return lf_only_point("Ϊ");
    if (is_among(point, "υ") && is_among(before, "άέόήΆΈΌΉ"))
        return lf_only_point("Ϋ");
    return lf_capital_of(point);
}

/* A letter whose capital cannot be shown as well as itself stays small. */
static lf_status set_capital(const text *t, size_t index, int32_t point)
{
    const lf_twin character = lf_twin_of_point(point);
    lf_token *token = &t->tokens[index];
    uint32_t found;
    LF_TRY(lf_character_symbol(t->ladder, lf_span_of(character.text), &found));
    const lf_rendering *capital = &t->ladder->symbols.items[found].best;
    const lf_rendering *small = &t->ladder->symbols.items[token->symbol].best;
    if (capital->exists && (capital->cost <= small->cost || !small->exists))
        token->capital = found;
    return LCDFONT_OK;
}

lf_status lf_find_capitals(lf_ladder *ladder, const char *language, lf_token *tokens, size_t count)
{
    text t = {ladder, tokens, count, false};
    if (language)
        t.has_dotted_i = lf_is_listed_in_any_case((lf_span){language, strcspn(language, "_-@")},
                                                  "tr az turkish");
    for (size_t i = 0; i < count; i++) {
        tokens[i].capital = tokens[i].symbol;
        t.has_dotted_i |= is_among(point_at(&t, i), "ıİğĞəƏ");
    }
    for (size_t first = 0, end; first < count; first = LF_MAX(end, first + 1)) {
        end = end_of_directive(&t, first);
        if (end > first)
            continue;
        end = end_of_word(&t, first);
        if (is_unit(&t, first, end))
            continue;
        for (size_t i = first; i < end; i++)
            LF_TRY(set_capital(&t, i, capital_in_word(&t, i, end - first == 1)));
    }
    return LCDFONT_OK;
}
