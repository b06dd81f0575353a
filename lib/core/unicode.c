#include "core/unicode.h"

#include <stdlib.h>
#include <utf8proc.h>

int32_t lf_take_point(lf_span *rest)
{
    int32_t point = (uint8_t)rest->data[0];
    utf8proc_ssize_t length = 1;
    if (point >= 0x80)
        length =
            utf8proc_iterate((const uint8_t *)rest->data, (utf8proc_ssize_t)rest->length, &point);
    *rest = lf_span_from(*rest, length > 0 ? (size_t)length : 1);
    return length > 0 ? point : LF_NOT_UTF8;
}

int32_t lf_only_point(const char *text)
{
    lf_span rest = lf_span_of(text);
    const int32_t point = rest.length > 0 ? lf_take_point(&rest) : LF_NOT_UTF8;
    return rest.length == 0 ? point : LF_NOT_UTF8;
}

void lf_put_point(lf_buffer *out, int32_t point)
{
    uint8_t bytes[4];
    lf_append(out, bytes, (size_t)utf8proc_encode_char(point, bytes));
}

bool lf_is_character(uint32_t point)
{
    return point != 0 && point <= 0x10FFFF && utf8proc_codepoint_valid((int32_t)point);
}

/* Whether eight bytes are all from 01 to 7F: subtracting 1 from a NUL sets its top bit. */
static bool all_plain_ascii(const char *bytes)
{
    uint64_t word;
    memcpy(&word, bytes, sizeof word);
    return ((word | (word - 0x0101010101010101U)) & 0x8080808080808080U) == 0;
}

size_t lf_valid_length(lf_span text)
{
    size_t at = 0;
    for (;;) {
        while (text.length - at >= 8 && all_plain_ascii(text.data + at))
            at += 8;
        while (at < text.length && (int8_t)text.data[at] > 0)
            at++;
        lf_span rest = lf_span_from(text, at);
        if (rest.length == 0 || lf_take_point(&rest) <= 0)
            return at;
        at = text.length - rest.length;
    }
}

uint32_t lf_count_columns(lf_span text)
{
    uint32_t columns = 0;
    while (text.length > 0) {
        const int32_t point = lf_take_point(&text);
        columns += point < 0x300 || utf8proc_category(point) != UTF8PROC_CATEGORY_MN;
    }
    return columns;
}

lf_span lf_take_grapheme(lf_span *rest)
{
    const lf_span start = *rest;
    int32_t state = 0;
    int32_t last = lf_take_point(rest);
    while (rest->length > 0) {
        lf_span after = *rest;
        const int32_t next = lf_take_point(&after);
        /* Nothing below U+0300 joins its neighbour, and most text is there. */
        if ((last < 0x300 && next < 0x300) || next < 0x80 ||
            utf8proc_grapheme_break_stateful(last, next, &state))
            break;
        *rest = after;
        last = next;
    }
    return (lf_span){start.data, start.length - rest->length};
}

void lf_put_normalised(lf_buffer *out, lf_span text)
{
    if (text.length == 1) {
        lf_append(out, text.data, 1);
        return;
    }
    uint8_t *normal = NULL;
    const utf8proc_ssize_t length =
        utf8proc_map((const uint8_t *)text.data, (utf8proc_ssize_t)text.length, &normal,
                     UTF8PROC_STABLE | UTF8PROC_COMPOSE | UTF8PROC_IGNORE);
    if (length >= 0)
        lf_append(out, normal, (size_t)length);
    else /* The text is valid, so only memory can have failed. */
        lf_note_no_memory(out->ctx);
    free(normal);
}

void lf_put_described(lf_buffer *out, const char *character)
{
    lf_print(out, "'%s' (", character);
    for (lf_span rest = lf_span_of(character); rest.length > 0;) {
        const int32_t point = lf_take_point(&rest);
        lf_print(out, "U+%04X%s", (unsigned)point, rest.length > 0 ? " " : "");
    }
    lf_put(out, ")");
}
