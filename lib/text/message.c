#include "text/message.h"

#include "core/unicode.h"

/* As in "c=20", also in capitals, with blanks round the sign, or before a comma. */
static bool take_limit(lf_span *rest, char key, uint32_t *limit)
{
    lf_span after = lf_trim(lf_span_from(*rest, 1));
    uint32_t value = 0;
    if (lf_lower(rest->data[0]) != key || !lf_take(&after, "="))
        return false;
    after = lf_trim(after);
    if (!lf_take_number(&after, 10, &value) || lf_is_word(lf_peek(after, 0)) || value > UINT16_MAX)
        return false;
    *limit = value;
    *rest = after;
    return true;
}

bool lf_parse_field(lf_context *ctx, lf_span comment, lf_field *field)
{
    lf_span rest = comment;
    lf_span first = lf_take_word(&rest);
    const bool alone = lf_trim(rest).length == 0;
    bool limited = false;
    for (rest = comment; rest.length > 0;) {
        const char *start = rest.data;
        const bool begins_word = start == comment.data || !lf_is_word(start[-1]);
        if (begins_word &&
            (take_limit(&rest, 'c', &field->columns) || take_limit(&rest, 'r', &field->rows))) {
            limited = true;
            first.length = start == first.data ? 0 : first.length;
        } else {
            rest = lf_span_from(rest, 1);
        }
    }
    /* Without a limit, only a lone word in capitals is a name and not a remark. */
    bool is_name = first.length > 0 && (limited || (alone && lf_contains(first, "_")));
    for (size_t i = 0; i < first.length; i++)
        is_name = is_name && lf_is_word(first.data[i]) &&
                  (limited || lf_upper(first.data[i]) == first.data[i]);
    if (is_name)
        field->name = lf_copy(ctx, first.data, first.length);
    return limited;
}

static lf_status anchor(lf_message *message, const lf_buffer *text, lf_place place)
{
    if (!message)
        return LCDFONT_OK;
    return LF_PUSH(text->ctx, &message->anchors,
                   (lf_anchor){(uint32_t)text->length, place.line, place.column});
}

lf_status lf_put_verbatim(lf_message *message, lf_buffer *text, lf_span piece, lf_place place)
{
    LF_TRY(anchor(message, text, place));
    lf_append(text, piece.data, piece.length);
    return lf_memory_status(text->ctx);
}

static bool take_byte_escape(lf_span *rest, uint32_t *byte)
{
    lf_span after = *rest;
    const bool found = lf_take(&after, "\\x")
                           ? lf_take_number(&after, 16, byte)
                           : lf_take(&after, "\\") && lf_take_digits(&after, 8, 3, byte);
    if (found)
        *rest = after;
    return found;
}

/* Takes a whole run of bytes above ASCII, so that katakana codes of which two happen to make UTF-8
 * stay codes. */
static void put_byte_escapes(lf_buffer *text, uint32_t first, lf_span *rest,
                             const int32_t *code_page)
{
    lf_buffer run = LF_BUFFER(text->ctx);
    lf_put_byte(&run, first);
    lf_span after = *rest;
    for (uint32_t next = 0;
         first >= 0x80 && take_byte_escape(&after, &next) && next >= 0x80 && next <= UINT8_MAX;
         *rest = after)
        lf_put_byte(&run, next);
    const bool is_text =
        first == '\n' || (first >= 0x80 && !code_page &&
                          lf_valid_length((lf_span){lf_text(&run), run.length}) == run.length);
    for (size_t i = 0; i < run.length; i++) {
        const uint8_t byte = (uint8_t)run.data[i];
        if (is_text)
            lf_put_byte(text, byte);
        else if (byte >= 0x80 && code_page && code_page[byte] > 0)
            lf_put_point(text, code_page[byte]);
        else
            lf_print(text, "\\x{%02X}", byte);
    }
    lf_release(&run);
}

static lf_status put_escape(lf_buffer *text, lf_span *rest, lf_place place,
                            const int32_t *code_page)
{
    static const char *const simple[][2] = {
        {"\\r\\n", "\n"},   {"\\n", "\n"},  {"\\r", "\n"},      {"\\t", "\t"},
        {"\\f", "\f"},      {"\\v", "\v"},  {"\\a", "\\x{07}"}, {"\\b", "\\x{08}"},
        {"\\e", "\\x{1B}"}, {"\\\\", "\\"}, {"\\\"", "\""},     {"\\'", "'"},
        {"\\?", "?"},       {"\\\n", ""},   {"\\x{", "\\x{"}};
    for (size_t i = 0; i < LF_COUNT(simple); i++) {
        if (lf_take(rest, simple[i][0])) {
            lf_put(text, simple[i][1]);
            return LCDFONT_OK;
        }
    }
    const lf_span start = *rest;
    uint32_t value = 0;
    if (take_byte_escape(rest, &value)) {
        if (value > UINT8_MAX)
            return lf_fail(text->ctx, place,
                           "'%.*s' is one escape, and too large for a byte; split the string after "
                           "two hex digits",
                           (int)LF_MIN(start.length - rest->length, 40), start.data);
        put_byte_escapes(text, value, rest, code_page);
        return LCDFONT_OK;
    }
    const size_t digits = lf_peek(start, 1) == 'u' ? 4 : 8;
    if ((lf_take(rest, "\\u") || lf_take(rest, "\\U")) &&
        lf_take_digits(rest, 16, digits, &value) && start.length - rest->length == digits + 2 &&
        lf_is_character(value)) {
        lf_put_point(text, (int32_t)value);
        return LCDFONT_OK;
    }
    return lf_fail(text->ctx, place, "unknown escape; write \\\\ for a backslash");
}

lf_status lf_put_unescaped(lf_message *message, lf_buffer *text, lf_span piece, lf_place place,
                           const int32_t *code_page)
{
    while (piece.length > 0) {
        const char *start = piece.data;
        if (*start == '\\') {
            LF_TRY(anchor(message, text, place));
            LF_TRY(put_escape(text, &piece, place, code_page));
        } else {
            const lf_span plain = {start, lf_find(piece, "\\")};
            LF_TRY(lf_put_verbatim(message, text, plain, place));
            piece = lf_span_from(piece, plain.length);
        }
        if (piece.data[-1] == '\n')
            place = (lf_place){place.file, place.line + 1, 1};
        else if (piece.length > 0)
            place.column += lf_count_columns((lf_span){start, (size_t)(piece.data - start)});
    }
    return lf_memory_status(text->ctx);
}
