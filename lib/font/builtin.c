#include "font/builtin.h"

#include "core/suggest.h"
#include "core/unicode.h"

enum { MOST_NAMES = 24, LONGEST_NAME = 32 };

/* Lower case with no separators. A name too long for any mask comes out cut, and matches none. */
static lf_span plain_name(lf_span name, char plain[LONGEST_NAME])
{
    size_t length = 0;
    for (size_t i = 0; i < name.length && length + 1 < LONGEST_NAME; i++)
        if (!lf_is_one_of(name.data[i], "-_ "))
            plain[length++] = lf_lower(name.data[i]);
    plain[length] = '\0';
    return (lf_span){plain, length};
}

static size_t names_of(const lf_font *mask, lf_span names[MOST_NAMES])
{
    static const char *const keys[] = {"name", "short-name", "other-names", "assumed-names"};
    size_t count = 0;
    for (size_t i = 0; i < LF_COUNT(keys); i++) {
        const char *list = lf_property(mask, keys[i]);
        lf_span rest = lf_span_of(list ? list : "");
        while (count < MOST_NAMES && lf_take_until(&rest, ',', &names[count]))
            count++;
    }
    return count;
}

static const lf_font *mask_or_variant(size_t index)
{
    return index < lf_mask_count ? lf_masks[index] : lf_variants[index - lf_mask_count];
}

/* The mask with the name nearest to this one. */
static lf_suggestion nearest_mask(const char *name)
{
    char typed[LONGEST_NAME];
    lf_suggestion suggestion = {.typed = plain_name(lf_span_of(name), typed).data};
    for (size_t m = 0; m < lf_mask_count + lf_variant_count; m++) {
        lf_span names[MOST_NAMES];
        const size_t count = names_of(mask_or_variant(m), names);
        for (size_t i = 0; i < count; i++) {
            char plain[LONGEST_NAME];
            lf_offer(&suggestion, plain_name(names[i], plain), mask_or_variant(m)->name);
        }
    }
    suggestion.typed = name;
    return suggestion;
}

static bool is_same_name(lf_span a, const char *b)
{
    char plain[2][LONGEST_NAME];
    return lf_equals(plain_name(a, plain[0]), plain_name(lf_span_of(b), plain[1]).data);
}

const lf_font *lf_find_mask(const char *name)
{
    /* A mask on its second chip has all the names that it has on the first. One of them chooses it.
     */
    for (size_t v = 0; v < lf_variant_count; v++) {
        const char *chosen_as = lf_property(lf_variants[v], "chosen-as");
        if (chosen_as && is_same_name(lf_span_of(chosen_as), name))
            return lf_variants[v];
    }
    for (size_t m = 0; m < lf_mask_count + lf_variant_count; m++) {
        lf_span names[MOST_NAMES];
        for (size_t i = names_of(mask_or_variant(m), names); i > 0; i--)
            if (is_same_name(names[i - 1], name))
                return mask_or_variant(m);
    }
    return NULL;
}

const lf_font *lf_mask_with_same_dots(const lf_font *mask)
{
    const char *name = lf_property(mask, "same-dots-as");
    return name && lf_find_mask(mask->name) == mask ? lf_find_mask(name) : NULL;
}

static bool has_in_rom(const lf_font *mask, const char *characters)
{
    for (lf_span rest = lf_span_of(characters); rest.length > 0;) {
        char character[8] = {0};
        const lf_span taken = lf_take_grapheme(&rest);
        if (!lf_glyph_for(mask, memcpy(character, taken.data, taken.length)))
            return false;
    }
    return true;
}

static bool is_of_chip(const char *mask_name, lf_span plain_chip)
{
    enum { SHORTEST_CHIP = 5 };
    char plain[LONGEST_NAME];
    return plain_chip.length >= SHORTEST_CHIP &&
           lf_starts_with(plain_name(lf_span_of(mask_name), plain), plain_chip.data);
}

/* The masks of a chip, or those that have an alphabet. */
static void put_meant_masks(lf_buffer *out, const char *name)
{
    enum { MOST_NAMED = 6 };
    static const char *const alphabets[][2] = {{"japanese japan katakana kana jp ja", "ｱﾝ"},
                                               {"cyrillic russian russia ru", "ЖЯ"},
                                               {"european europe western latin latin1 eu", "ÄÉñç"},
                                               {"greek el", "ΓΔΘΞΨ"},
                                               {"hebrew he", "את"},
                                               {"arabic ar", "\uFE8D\uFEDF"}};
    char typed[LONGEST_NAME];
    const lf_span plain = plain_name(lf_span_of(name), typed);
    for (size_t m = 0, count = 0; m < lf_mask_count && count < MOST_NAMED; m++) {
        const char *second = lf_property(lf_masks[m], "second-chosen-as");
        if (second && is_of_chip(second, plain))
            lf_print(out, "%s%s", count++ > 0 ? " or " : "", second);
        bool is_meant = is_of_chip(lf_masks[m]->name, plain);
        for (size_t i = 0; i < LF_COUNT(alphabets); i++)
            is_meant |=
                lf_is_listed(plain, alphabets[i][0]) && has_in_rom(lf_masks[m], alphabets[i][1]);
        if (is_meant)
            lf_print(out, "%s%s", count++ > 0 ? " or " : "", lf_masks[m]->name);
    }
}

const char *lf_advice_on_mask_name(lf_context *ctx, const char *name)
{
    lf_buffer meant = LF_BUFFER(ctx);
    put_meant_masks(&meant, name);
    const lf_suggestion nearest = nearest_mask(name);
    /* One slip in a short name, or two in a long one. A number alone is a module's size. */
    if (meant.length == 0 && nearest.distance <= (strlen(name) > 7 ? 2U : strlen(name) > 2) &&
        name[strspn(name, "0123456789x")] != '\0')
        lf_put(&meant, nearest.nearest);
    if (meant.length > 0)
        return lf_format(ctx, "did you mean %s? 'lcdfont masks' lists them", lf_text(&meant));
    return "'lcdfont masks' lists them, 'lcdfont identify' finds a module's, and 'lcdfont scan' "
           "reads a datasheet's";
}

const lf_dots *lf_extra_drawing(const char *character, uint32_t rows)
{
    const lf_glyph *glyph = NULL;
    if (rows != LF_SHORT)
        glyph = lf_glyph_for(rows < LF_SHORT ? lf_extra_5x7 : lf_extra_5x11, character);
    if (!glyph)
        glyph = lf_glyph_for(lf_extra_5x8, character);
    return glyph ? &glyph->dots : NULL;
}
