#include "core/quote.h"

#include "core/file.h"
#include "core/unicode.h"

#include <stdio.h>
#include <utf8proc.h>

static bool is_printable(int32_t point)
{
    const utf8proc_category_t category = utf8proc_category(point);
    return category != UTF8PROC_CATEGORY_CC && category != UTF8PROC_CATEGORY_CF &&
           category != UTF8PROC_CATEGORY_ZL && category != UTF8PROC_CATEGORY_ZP &&
           (point & 0xFFFE) != 0xFFFE;
}

lf_span lf_take_printable(lf_span *rest, char spare[16])
{
    const char *start = rest->data;
    const int32_t point = lf_take_point(rest);
    if ((point >= ' ' && point < 0x7F) || (point > 0 && is_printable(point)))
        return (lf_span){start, (size_t)(rest->data - start)};
    if (point == '\n' || point == '\t')
        return lf_span_of(point == '\n' ? "\\n" : "\\t");
    if (point == LF_NOT_UTF8)
        snprintf(spare, 16, "<%02X>", (uint8_t)*start);
    else
        snprintf(spare, 16, "<U+%04X>", (unsigned)point);
    return lf_span_of(spare);
}

void lf_put_printable(lf_buffer *out, lf_span text)
{
    char spare[16];
    while (text.length > 0) {
        const lf_span shown = lf_take_printable(&text, spare);
        lf_append(out, shown.data, shown.length);
    }
}

void lf_put_c_comment(lf_buffer *out, lf_span text)
{
    char spare[16];
    char last = lf_peek(lf_contents(out), out->length - 1);
    while (text.length > 0) {
        const lf_span shown = lf_take_printable(&text, spare);
        const char next = shown.data[0];
        /* Part the pairs that end a comment, nest one, or begin a trigraph. */
        if ((last == '*' && next == '/') || (last == '/' && next == '*') ||
            (last == '?' && next == '?'))
            lf_put(out, "\\");
        lf_append(out, shown.data, shown.length);
        last = next;
    }
}

void lf_put_c_string(lf_buffer *out, lf_span bytes)
{
    lf_put(out, "\"");
    for (size_t i = 0; i < bytes.length; i++) {
        const uint8_t byte = (uint8_t)bytes.data[i];
        if (byte == '"' || byte == '\\' || (byte == '?' && i > 0 && bytes.data[i - 1] == '?'))
            lf_print(out, "\\%c", byte);
        else if (byte == '\n' || byte == '\f')
            lf_put(out, byte == '\n' ? "\\n" : "\\f");
        else if (byte < ' ' || byte > '~')
            lf_print(out, "\\%03o", byte); /* Unlike hex, octal stops after three digits. */
        else
            lf_put_byte(out, byte);
    }
    lf_put(out, "\"");
}

void lf_put_json(lf_buffer *out, lf_span text)
{
    lf_put(out, "\"");
    while (text.length > 0) {
        const uint8_t first = (uint8_t)text.data[0];
        const int32_t point = lf_take_point(&text);
        if (point == LF_NOT_UTF8)
            lf_print(out, "<%02X>", first);
        else if (point == '"' || point == '\\')
            lf_print(out, "\\%c", first);
        else if (point <= 0xFFFF && !is_printable(point))
            lf_print(out, "\\u%04x", (unsigned)point);
        else
            lf_put_point(out, point);
    }
    lf_put(out, "\"");
}

void lf_put_shell_word(lf_buffer *out, const char *word)
{
    bool plain = word[0] != '\0';
    for (const char *c = word; *c; c++)
        plain = plain && (lf_is_word(*c) || lf_is_one_of(*c, "-+=.,/:@%"));
    if (plain) {
        lf_put(out, word);
        return;
    }
    lf_put(out, "'");
    for (const char *c = word; *c; c++) {
        if (*c == '\'')
            lf_put(out, "'\\''");
        else
            lf_append(out, c, 1);
    }
    lf_put(out, "'");
}

void lf_put_xml(lf_buffer *out, lf_span text)
{
    char spare[16];
    while (text.length > 0) {
        const lf_span shown = lf_take_printable(&text, spare);
        for (size_t i = 0; i < shown.length; i++) {
            if (lf_is_one_of(shown.data[i], "<>&\"'"))
                lf_print(out, "&#%d;", shown.data[i]);
            else
                lf_append(out, &shown.data[i], 1);
        }
    }
}
