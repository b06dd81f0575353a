#include "read/escapes.h"

#include "core/file.h"
#include "core/unicode.h"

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
static lf_status add_bytes(lf_draft *draft, uint32_t first, lf_span *rest, lf_place place,
                           const int32_t *code_page)
{
    lf_buffer run = LF_BUFFER(draft->source.ctx);
    lf_put_byte(&run, first);
    lf_span after = *rest;
    for (uint32_t next = 0;
         first >= 0x80 && take_byte_escape(&after, &next) && next >= 0x80 && next <= UINT8_MAX;
         *rest = after)
        lf_put_byte(&run, next);
    const bool is_text = first == '\n' || (first >= 0x80 && !code_page &&
                                           lf_valid_length(lf_contents(&run)) == run.length);
    if (is_text)
        LF_TRY(lf_draft_text(draft, lf_contents(&run), place));
    for (size_t i = 0; i < run.length && !is_text; i++) {
        const uint8_t byte = (uint8_t)run.data[i];
        LF_TRY(byte >= 0x80 && code_page && code_page[byte] > 0
                   ? lf_draft_point(draft, code_page[byte], place)
                   : lf_draft_code(draft, byte, place));
    }
    lf_release(&run);
    return LCDFONT_OK;
}

static lf_status add_escape(lf_draft *draft, lf_span *rest, lf_place place,
                            const int32_t *code_page)
{
    static const char *const characters[][2] = {{"\\r\\n", "\n"}, {"\\n", "\n"},  {"\\r", "\n"},
                                                {"\\t", "\t"},    {"\\f", "\f"},  {"\\v", "\v"},
                                                {"\\\\", "\\"},   {"\\\"", "\""}, {"\\'", "'"},
                                                {"\\?", "?"},     {"\\\n", ""},   {"\\x{", "\\x{"}};
    static const char *const codes[][2] = {{"\\a", "\a"}, {"\\b", "\b"}, {"\\e", "\033"}};
    lf_context *ctx = draft->source.ctx;
    for (size_t i = 0; i < LF_COUNT(characters); i++)
        if (lf_take(rest, characters[i][0]))
            return lf_draft_text(draft, lf_span_of(characters[i][1]), place);
    for (size_t i = 0; i < LF_COUNT(codes); i++)
        if (lf_take(rest, codes[i][0]))
            return lf_draft_code(draft, (uint8_t)codes[i][1][0], place);
    const lf_span start = *rest;
    uint32_t value = 0;
    if (take_byte_escape(rest, &value)) {
        if (value > UINT8_MAX)
            return lf_bad_input(
                ctx, place,
                "'%.*s' is one escape, and too large for a byte; split the string after "
                "two hex digits",
                (int)LF_MIN(start.length - rest->length, 40), start.data);
        return add_bytes(draft, value, rest, place, code_page);
    }
    const size_t digits = lf_peek(start, 1) == 'u' ? 4 : 8;
    if ((lf_take(rest, "\\u") || lf_take(rest, "\\U")) &&
        lf_take_digits(rest, 16, digits, &value) && start.length - rest->length == digits + 2 &&
        lf_is_character(value))
        return lf_draft_point(draft, (int32_t)value, place);
    return lf_bad_input(ctx, place, "unknown escape; write \\\\ for a backslash");
}

lf_status lf_draft_escaped(lf_draft *draft, lf_span inside, lf_place place,
                           const int32_t *code_page)
{
    while (inside.length > 0) {
        const char *start = inside.data;
        if (*start == '\\') {
            LF_TRY(add_escape(draft, &inside, place, code_page));
        } else {
            const lf_span plain = {start, lf_find(inside, "\\")};
            LF_TRY(lf_draft_text(draft, plain, place));
            inside = lf_span_from(inside, plain.length);
        }
        if (inside.data[-1] == '\n')
            place = (lf_place){place.file, place.line + 1, 1};
        else if (inside.length > 0)
            place.column += lf_count_columns((lf_span){start, (size_t)(inside.data - start)});
    }
    return LCDFONT_OK;
}
