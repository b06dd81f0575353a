#include "core/unicode.h"

#include "core/wide.h"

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

enum { BLOCK = 256 };

/* Whether a block is free of faults and of four-byte characters, given the two bytes before it.
 * It has no branches, so that the compiler can vectorise it. */
static bool block_is_plain(const uint8_t *block)
{
    uint8_t faults = 0;
    for (size_t i = 0; i < BLOCK; i++) {
        const uint8_t byte = block[i];
        const uint8_t before = (block - 1)[i];
        const uint8_t must_continue = (uint8_t)((before >= 0xC0) | ((block - 2)[i] >= 0xE0));
        faults |=
            (uint8_t)((must_continue ^ ((byte & 0xC0) == 0x80)) | (byte == 0) | (byte >= 0xF0) |
                      ((byte & 0xFE) == 0xC0) | ((before == 0xE0) & (byte < 0xA0)) |
                      ((before == 0xED) & (byte >= 0xA0)));
    }
    return faults == 0;
}

/* The same for a block with no character of over two bytes, in a third of the work. */
LF_WIDE static bool block_is_short(const uint8_t *block)
{
    uint8_t faults = 0;
    uint8_t highest = LF_MAX(block[-1], block[-2]);
    uint8_t lowest = UINT8_MAX;
#pragma GCC unroll 16
    for (size_t i = 0; i < BLOCK; i++) {
        const uint8_t byte = block[i];
        /* Zero for NUL, and for C0 and C1, which begin only overlong forms. */
        const uint8_t unless_banned = LF_MIN(byte, (uint8_t)((byte & 0xFE) ^ 0xC0));
        faults |= (uint8_t)(-(((block - 1)[i] & 0xC0) == 0xC0) ^ -((int8_t)byte < -0x40));
        highest = LF_MAX(highest, byte);
        lowest = LF_MIN(lowest, unless_banned);
    }
    return faults == 0 && highest < 0xE0 && lowest > 0;
}

size_t lf_valid_length(lf_span text)
{
    const uint8_t *bytes = (const uint8_t *)text.data;
    size_t at = 0;
    for (;;) {
        const size_t start = at;
        while (at >= 2 && text.length - at >= BLOCK &&
               (block_is_short(bytes + at) || block_is_plain(bytes + at)))
            at += BLOCK;
        /* The last block may end inside a character: go on from the start of that. */
        while (at > start && (bytes[--at] & 0xC0) == 0x80)
            continue;
        for (const size_t end = at + BLOCK; at < end;) {
            if (at < text.length && (int8_t)bytes[at] > 0) {
                at++;
                continue;
            }
            lf_span rest = lf_span_from(text, at);
            if (rest.length == 0 || lf_take_point(&rest) <= 0)
                return at;
            at = text.length - rest.length;
        }
    }
}

uint32_t lf_count_columns(lf_span text)
{
    uint32_t columns = 0;
    while (columns < text.length && (int8_t)text.data[columns] > 0)
        columns++;
    for (text = lf_span_from(text, columns); text.length > 0;) {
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

bool lf_join_surrogates(uint32_t *high, uint32_t low)
{
    if (*high >> 10 != 0xD800 >> 10 || low >> 10 != 0xDC00 >> 10)
        return false;
    *high = 0x10000 + ((*high & 0x3FF) << 10 | (low & 0x3FF));
    return true;
}

void lf_advance_place(lf_place *place, lf_span text)
{
    size_t line_start = 0;
    for (size_t i = 0; i < text.length; i++) {
        if (text.data[i] == '\n') {
            *place = (lf_place){place->file, place->line + 1, 1};
            line_start = i + 1;
        }
    }
    place->column += lf_count_columns(lf_span_from(text, line_start));
}
