#include "core/span.h"

bool lf_equals(lf_span span, const char *text)
{
    return span.length == strlen(text) && lf_starts_with(span, text);
}

bool lf_equal_in_any_case(lf_span a, lf_span b)
{
    bool equal = a.length == b.length;
    for (size_t i = 0; i < a.length && equal; i++)
        equal = lf_lower(a.data[i]) == lf_lower(b.data[i]);
    return equal;
}

size_t lf_find(lf_span span, const char *text)
{
    for (size_t i = 0; i < span.length; i++) {
        const char *first = memchr(span.data + i, text[0], span.length - i);
        if (!first)
            break;
        i = (size_t)(first - span.data);
        if (lf_starts_with(lf_span_from(span, i), text))
            return i;
    }
    return span.length;
}

bool lf_contains(lf_span span, const char *text)
{
    return lf_find(span, text) < span.length;
}

bool lf_is_listed(lf_span word, const char *list)
{
    lf_span rest = lf_span_of(list);
    for (lf_span entry; lf_take_until(&rest, ' ', &entry);)
        if (entry.length == word.length && word.length > 0 &&
            memcmp(entry.data, word.data, word.length) == 0)
            return true;
    return false;
}

bool lf_is_listed_in_any_case(lf_span word, const char *list)
{
    char lowered[32];
    for (size_t i = 0; i < word.length && i < sizeof lowered; i++)
        lowered[i] = lf_lower(word.data[i]);
    return word.length <= sizeof lowered && lf_is_listed((lf_span){lowered, word.length}, list);
}

static lf_span skip_blanks(lf_span span)
{
    while (lf_is_blank(lf_peek(span, 0)))
        span = lf_span_from(span, 1);
    return span;
}

lf_span lf_trim(lf_span span)
{
    span = skip_blanks(span);
    while (span.length > 0 && lf_is_blank(span.data[span.length - 1]))
        span.length--;
    return span;
}

bool lf_take_until(lf_span *rest, char separator, lf_span *taken)
{
    if (rest->length == 0)
        return false;
    const char *end = memchr(rest->data, separator, rest->length);
    *taken = (lf_span){rest->data, end ? (size_t)(end - rest->data) : rest->length};
    *rest = lf_span_from(*rest, taken->length + (end ? 1 : 0));
    return true;
}

lf_span lf_take_word(lf_span *rest)
{
    *rest = skip_blanks(*rest);
    lf_span word = {rest->data, 0};
    while (word.length < rest->length && !lf_is_blank(rest->data[word.length]))
        word.length++;
    *rest = lf_span_from(*rest, word.length);
    return word;
}

static uint32_t digit_value(char c)
{
    if (lf_is_digit(c))
        return (uint32_t)(c - '0');
    return lf_is_letter(c) ? (uint32_t)(lf_lower(c) - 'a' + 10) : UINT32_MAX;
}

bool lf_take_digits(lf_span *rest, uint32_t base, size_t most_digits, uint32_t *value)
{
    uint64_t total = 0;
    size_t count = 0;
    for (; count < most_digits && digit_value(lf_peek(*rest, count)) < base; count++) {
        total = total * base + digit_value(rest->data[count]);
        total = total > UINT32_MAX ? UINT32_MAX : total;
    }
    if (count == 0)
        return false;
    *value = (uint32_t)total;
    *rest = lf_span_from(*rest, count);
    return true;
}

bool lf_take_number(lf_span *rest, uint32_t base, uint32_t *value)
{
    return lf_take_digits(rest, base, SIZE_MAX, value);
}

bool lf_take_signed(lf_span *rest, int32_t *value)
{
    lf_span after = skip_blanks(*rest);
    const bool negative = lf_take(&after, "-");
    uint32_t magnitude = 0;
    if (!lf_take_number(&after, 10, &magnitude) || magnitude > 1U << 24)
        return false;
    *value = negative ? -(int32_t)magnitude : (int32_t)magnitude;
    *rest = after;
    return true;
}
