/* A view of some text, and the small steps that every parser takes over it. */
#ifndef LF_SPAN_H
#define LF_SPAN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

typedef struct {
    const char *data;
    size_t length;
} lf_span;

/* For "%.*s" in a diagnostic, which has no room for more. */
#define LF_SHOWN(span) (int)((span).length < 80 ? (span).length : 80), (span).data

static inline lf_span lf_span_of(const char *text)
{
    return (lf_span){text, strlen(text)};
}

static inline lf_span lf_span_from(lf_span span, size_t offset)
{
    return (lf_span){span.data + offset, span.length - offset};
}

/* The byte at an offset, or NUL past the end. */
static inline char lf_peek(lf_span span, size_t offset)
{
    return (char)(offset < span.length ? span.data[offset] : '\0');
}

/* Unlike <ctype.h>, these ignore the locale and take any char. */
static inline bool lf_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool lf_is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static inline bool lf_is_word(char c)
{
    return lf_is_letter(c) || lf_is_digit(c) || c == '_';
}

static inline bool lf_is_blank(char c)
{
    return c == ' ' || c == '\t';
}

static inline bool lf_is_one_of(char c, const char *set)
{
    return c != '\0' && strchr(set, c) != NULL;
}

static inline char lf_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static inline char lf_upper(char c)
{
    return (char)(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
}

/* Inline, since with a literal it comes down to a comparison or two. */
static inline bool lf_starts_with(lf_span span, const char *prefix)
{
    const size_t length = strlen(prefix);
    return span.length >= length && (length == 0 || memcmp(span.data, prefix, length) == 0);
}

bool lf_equals(lf_span span, const char *text);
bool lf_equal_in_any_case(lf_span a, lf_span b);
/* The offset of `text`, or the span's length if it is not there. */
size_t lf_find(lf_span span, const char *text);
bool lf_contains(lf_span span, const char *text);
/* Whether a list with spaces between its words has this one. */
bool lf_is_listed(lf_span word, const char *list);
/* The same for a list in lower case, and a word in any. */
bool lf_is_listed_in_any_case(lf_span word, const char *list);
lf_span lf_trim(lf_span span);

/* Each of these takes something off the front of `*rest`; false leaves it as it was. */
static inline bool lf_take(lf_span *rest, const char *prefix)
{
    if (!lf_starts_with(*rest, prefix))
        return false;
    *rest = lf_span_from(*rest, strlen(prefix));
    return true;
}

/* Up to the separator, which is dropped, or to the end. False if `*rest` is empty. */
bool lf_take_until(lf_span *rest, char separator, lf_span *taken);
/* The next word between blanks; empty at the end. */
lf_span lf_take_word(lf_span *rest);
/* Up to `most_digits` digits in a base up to 16. A value too large becomes UINT32_MAX. */
bool lf_take_digits(lf_span *rest, uint32_t base, size_t most_digits, uint32_t *value);
bool lf_take_number(lf_span *rest, uint32_t base, uint32_t *value);
/* Blanks, then a decimal number with or without a sign, of at most 2^24. */
bool lf_take_signed(lf_span *rest, int32_t *value);

#endif
