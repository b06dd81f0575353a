#include "read/lexers/placeholder.h"

#include "core/context.h"

enum { WIDEST = 9999 };

static uint32_t least_cells(char conversion, bool has_precision, uint32_t precision, bool has_sign)
{
    if (conversion == 's')
        return has_precision ? precision : 1;
    if (conversion == 'c')
        return 1;
    if (!lf_is_one_of(conversion, "fFeE"))
        return has_sign + LF_MAX(precision, 1);
    const uint32_t decimals = has_precision ? precision : 6;
    return has_sign + 1 + (decimals ? 1 + decimals : 0) + (lf_lower(conversion) == 'e' ? 4 : 0);
}

/* The 2 of "2$", or 0. */
static uint8_t take_position(lf_span *rest)
{
    lf_span after = *rest;
    uint32_t position = 0;
    if (!lf_take_number(&after, 10, &position) || !lf_take(&after, "$") || position == 0 ||
        position > LF_MOST_ARGUMENTS)
        return 0;
    *rest = after;
    return (uint8_t)position;
}

static bool take_amount(lf_span *rest, lf_placeholder *placeholder, uint32_t *amount)
{
    *amount = 0;
    if (lf_take(rest, "*"))
        placeholder->star_positions[placeholder->stars++] = take_position(rest);
    else
        lf_take_number(rest, 10, amount);
    return *amount <= WIDEST;
}

static bool take_conversion(lf_span *rest, const char *choices, lf_placeholder *placeholder)
{
    placeholder->conversion = lf_peek(*rest, 0);
    if (!lf_is_one_of(placeholder->conversion, choices))
        return false;
    *rest = lf_span_from(*rest, 1);
    return true;
}

static bool take_type(lf_span *rest, lf_placeholder *placeholder)
{
    static const char *const sizes[] = {"hh", "h", "ll", "l", "j", "z", "t", "L"};
    static const char *const macro_sizes[] = {
        "8>",       "16>",    "32>",     "64>",     "LEAST8>", "LEAST16>", "LEAST32>",
        "LEAST64>", "FAST8>", "FAST16>", "FAST32>", "FAST64>", "MAX>",     "PTR>"};
    placeholder->has_macro = lf_take(rest, "<PRI");
    if (placeholder->has_macro && take_conversion(rest, "diouxX", placeholder)) {
        for (size_t i = 0; i < LF_COUNT(macro_sizes) && !placeholder->size; i++) {
            placeholder->is_beyond_avr = strstr(macro_sizes[i], "64") || *macro_sizes[i] == 'M';
            if (lf_take(rest, macro_sizes[i]))
                placeholder->size = (uint8_t)(1 + LF_COUNT(sizes) + i);
        }
    }
    if (placeholder->has_macro)
        return placeholder->size != 0;
    const char *size = "";
    for (size_t i = 0; i < LF_COUNT(sizes) && !*size; i++) {
        size = lf_take(rest, sizes[i]) ? sizes[i] : "";
        placeholder->size = (uint8_t)(*size ? i + 1 : 0);
    }
    /* S is avr-libc's string in flash. */
    if (!take_conversion(rest, "diouxXfFeEgGaAcsSp", placeholder))
        return false;
    if (lf_is_one_of(placeholder->conversion, "fFeEgGaA") && strcmp(size, "l") == 0)
        placeholder->size = 0;
    placeholder->is_beyond_avr = (*size && !lf_is_listed(lf_span_of(size), "hh h l")) ||
                                 lf_lower(placeholder->conversion) == 'a';
    return true;
}

bool lf_take_placeholder(lf_span *rest, lf_placeholder_rule rule, lf_placeholder *placeholder)
{
    lf_span after = *rest;
    if (rule == LF_NO_PLACEHOLDERS || !lf_take(&after, "%"))
        return false;
    *placeholder = (lf_placeholder){.position = take_position(&after)};
    bool has_sign = false;
    bool has_grouping = false;
    for (; lf_is_one_of(lf_peek(after, 0), rule == LF_ALL_PLACEHOLDERS ? "-+#0 '" : "-+#0");
         after = lf_span_from(after, 1)) {
        has_sign |= lf_is_one_of(after.data[0], "+ ");
        has_grouping |= after.data[0] == '\'';
    }
    uint32_t width = 0;
    uint32_t precision = 0;
    if (!take_amount(&after, placeholder, &width))
        return false;
    const bool has_precision = lf_take(&after, ".");
    if (has_precision && !take_amount(&after, placeholder, &precision))
        return false;
    const size_t before_type = after.length;
    if (!take_type(&after, placeholder))
        return false;
    const char conversion = placeholder->conversion;
    placeholder->size_length = (uint8_t)(before_type - after.length);
    placeholder->is_beyond_avr |= placeholder->position || placeholder->stars || has_grouping;
    placeholder->cells = LF_MAX(width, least_cells((char)(conversion == 'S' ? 's' : conversion),
                                                   has_precision, precision, has_sign));
    *rest = after;
    return true;
}

bool lf_take_through_placeholder(lf_span *format, lf_placeholder *placeholder)
{
    do
        *format = lf_span_from(*format, lf_find(*format, "%"));
    while (lf_take(format, "%%"));
    return lf_take_placeholder(format, LF_ALL_PLACEHOLDERS, placeholder);
}

bool lf_is_other_directive(lf_span text)
{
    lf_take(&text, "%");
    if (lf_take(&text, "(")) {
        size_t length = 0;
        while (lf_is_word(lf_peek(text, length)))
            length++;
        return length > 0 && lf_peek(text, length) == ')' &&
               lf_is_one_of(lf_peek(text, length + 1), "sdfr.0");
    }
    if (lf_is_one_of(lf_peek(text, 0), "-_^"))
        text = lf_span_from(text, 1);
    /* With a letter after it, as in "%RH", it is a percent sign before a word. */
    return lf_is_one_of(lf_peek(text, 0), "bBCDhHIjklmMPrRTUVwWyYzZ") &&
           !lf_is_letter(lf_peek(text, 1));
}
