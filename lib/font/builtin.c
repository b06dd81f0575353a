#include "font/builtin.h"

#include "core/suggest.h"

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

/* The mask with the name nearest to this one. */
static lf_suggestion nearest_mask(const char *name)
{
    char typed[LONGEST_NAME];
    lf_suggestion suggestion = {.typed = plain_name(lf_span_of(name), typed).data};
    for (size_t m = 0; m < lf_mask_count; m++) {
        lf_span names[MOST_NAMES];
        const size_t count = names_of(lf_masks[m], names);
        for (size_t i = 0; i < count; i++) {
            char plain[LONGEST_NAME];
            lf_offer(&suggestion, plain_name(names[i], plain), lf_masks[m]->name);
        }
        if (suggestion.distance == 0)
            break;
    }
    suggestion.typed = name;
    return suggestion;
}

const lf_font *lf_find_mask(const char *name)
{
    const lf_suggestion suggestion = nearest_mask(name);
    for (size_t m = 0; m < lf_mask_count && suggestion.distance == 0; m++)
        if (lf_masks[m]->name == suggestion.nearest)
            return lf_masks[m];
    return NULL;
}

const char *lf_nearest_mask_name(const char *name)
{
    return nearest_mask(name).nearest;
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
