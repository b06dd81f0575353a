#include "read/texts/escapes.h"

#include "core/file.h"
#include "core/unicode.h"

typedef struct {
    lf_draft *draft;
    lf_span rest;
    lf_place place;
    lf_escaped_values values;
    const int32_t *code_page;
} unescaper;

/* As in \x{B0}, which C++23 has too. */
static bool take_braced(lf_span *rest, const char *opening, uint32_t base, uint32_t *value)
{
    lf_span after = *rest;
    if (!lf_take(&after, opening) || !lf_take_number(&after, base, value) || !lf_take(&after, "}"))
        return false;
    *rest = after;
    return true;
}

static bool take_value(lf_span *rest, uint32_t *value)
{
    lf_span after = *rest;
    const bool found = lf_take(&after, "\\x")
                           ? lf_take_number(&after, 16, value)
                           : lf_take(&after, "\\") && lf_take_digits(&after, 8, 3, value);
    if (found)
        *rest = after;
    return found;
}

static bool take_universal_name(lf_span *rest, uint32_t *point)
{
    lf_span after = *rest;
    const size_t digits = lf_peek(after, 1) == 'u' ? 4 : 8;
    if (!(lf_take(&after, "\\u") || lf_take(&after, "\\U")) ||
        !lf_take_digits(&after, 16, digits, point) || rest->length - after.length != digits + 2)
        return take_braced(rest, "\\u{", 16, point);
    *rest = after;
    return true;
}

/* Looks at a whole run of bytes above ASCII, so that katakana codes of which two happen to make
 * UTF-8 stay codes. */
static lf_status add_bytes(unescaper *u)
{
    lf_buffer run = LF_BUFFER(u->draft->source.ctx);
    lf_span after = u->rest;
    for (uint32_t byte = 0; take_value(&after, &byte) && byte >= 0x80 && byte <= UINT8_MAX;)
        lf_put_byte(&run, byte);
    const bool is_utf8 = !u->code_page && lf_valid_length(lf_contents(&run)) == run.length;
    lf_place place = u->place;
    for (lf_span bytes = lf_contents(&run); bytes.length > 0;) {
        const lf_span before = bytes;
        const uint8_t byte = (uint8_t)bytes.data[0];
        int32_t point = u->code_page ? u->code_page[byte] : 0;
        if (is_utf8)
            point = lf_take_point(&bytes);
        else
            bytes = lf_span_from(bytes, 1);
        LF_TRY(point > 0 ? lf_draft_point(u->draft, point, place)
                         : lf_draft_code(u->draft, byte, place));
        const char *start = u->rest.data;
        for (uint32_t i = 0, unused; i < before.length - bytes.length; i++)
            take_value(&u->rest, &unused);
        place.column += (uint32_t)(u->rest.data - start);
    }
    lf_release(&run);
    return lf_memory_status(u->draft->source.ctx);
}

static lf_status add_character(unescaper *u, uint32_t point)
{
    lf_span after = u->rest;
    uint32_t low = 0;
    if (take_value(&after, &low) && lf_join_surrogates(&point, low))
        u->rest = after;
    if (!lf_is_character(point))
        return lf_bad_input(u->draft->source.ctx, u->place,
                            "U+%04X is no character; correct the escape", point);
    return lf_draft_point(u->draft, (int32_t)point, u->place);
}

/* `start` is the text from the escape on. */
static lf_status add_value(unescaper *u, lf_span start, uint32_t value, bool is_braced)
{
    if (u->values == LF_ESCAPED_CHARACTERS && value >= ' ')
        return add_character(u, value);
    if (value > UINT8_MAX)
        return lf_bad_input(u->draft->source.ctx, u->place,
                            "'%.*s' is one escape, and too large for a byte; split the string "
                            "after two hex digits",
                            (int)LF_MIN(start.length - u->rest.length, 40), start.data);
    if (u->values != LF_ESCAPED_BYTES || is_braced || (value < 0x80 && value != '\n'))
        return lf_draft_code(u->draft, value, u->place);
    if (value == '\n')
        return lf_draft_text(u->draft, lf_span_of("\n"), u->place);
    u->rest = start;
    return add_bytes(u);
}

static lf_status add_escape(unescaper *u)
{
    static const char *const characters[][2] = {{"\\r\\n", "\n"}, {"\\n", "\n"},  {"\\r", "\n"},
                                                {"\\t", "\t"},    {"\\f", "\f"},  {"\\v", "\v"},
                                                {"\\\\", "\\"},   {"\\\"", "\""}, {"\\'", "'"},
                                                {"\\?", "?"},     {"\\\n", ""}};
    static const char *const codes[][2] = {{"\\a", "\a"}, {"\\b", "\b"}, {"\\e", "\033"}};
    for (size_t i = 0; i < LF_COUNT(characters); i++)
        if (lf_take(&u->rest, characters[i][0]))
            return lf_draft_text(u->draft, lf_span_of(characters[i][1]), u->place);
    for (size_t i = 0; i < LF_COUNT(codes); i++)
        if (lf_take(&u->rest, codes[i][0]))
            return lf_draft_code(u->draft, (uint8_t)codes[i][1][0], u->place);
    const lf_span start = u->rest;
    uint32_t value = 0;
    if (take_braced(&u->rest, "\\x{", 16, &value) || take_braced(&u->rest, "\\o{", 8, &value))
        return add_value(u, start, value, true);
    if (take_value(&u->rest, &value))
        return add_value(u, start, value, false);
    if (take_universal_name(&u->rest, &value))
        return add_character(u, value);
    return lf_bad_input(u->draft->source.ctx, u->place,
                        "unknown escape; write \\\\ for a backslash");
}

lf_status lf_draft_escaped(lf_draft *draft, lf_span inside, lf_place place,
                           lf_escaped_values values, const int32_t *code_page)
{
    unescaper u = {draft, inside, place, values, code_page};
    while (u.rest.length > 0) {
        const char *start = u.rest.data;
        if (*start == '\\') {
            LF_TRY(add_escape(&u));
        } else {
            const lf_span plain = {start, lf_find(u.rest, "\\")};
            LF_TRY(lf_draft_text(draft, plain, u.place));
            u.rest = lf_span_from(u.rest, plain.length);
        }
        if (u.rest.data[-1] == '\n')
            u.place = (lf_place){place.file, u.place.line + 1, 1};
        else if (u.rest.length > 0)
            u.place.column += lf_count_columns((lf_span){start, (size_t)(u.rest.data - start)});
    }
    return LCDFONT_OK;
}
