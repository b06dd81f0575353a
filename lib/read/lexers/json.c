#include "read/lexers/json.h"

#include "core/bounds.h"
#include "core/unicode.h"

typedef struct {
    lf_context *ctx;
    lf_span rest;
    lf_place place;
    size_t values;
} parser;

static void advance(parser *p, size_t length)
{
    lf_advance_place(&p->place, (lf_span){p->rest.data, length});
    p->rest = lf_span_from(p->rest, length);
}

/* Gives the next character, or NUL at the end. */
static char skip_space(parser *p)
{
    for (;;) {
        if (lf_is_one_of(lf_peek(p->rest, 0), " \t\n"))
            advance(p, 1);
        else if (lf_starts_with(p->rest, "//"))
            advance(p, lf_find(p->rest, "\n"));
        else if (lf_starts_with(p->rest, "/*") && lf_contains(lf_span_from(p->rest, 2), "*/"))
            advance(p, lf_find(lf_span_from(p->rest, 2), "*/") + 4);
        else
            return lf_peek(p->rest, 0);
    }
}

static bool take(parser *p, char punctuator)
{
    const bool found = skip_space(p) == punctuator;
    advance(p, found);
    return found;
}

static bool take_unit(lf_span *rest, uint32_t *unit)
{
    const size_t length = rest->length;
    return lf_take(rest, "\\u") && lf_take_digits(rest, 16, 4, unit) && length - rest->length == 6;
}

int32_t lf_take_json_point(lf_span *rest)
{
    static const char letters[] = "\"\\/bfnrt";
    if (rest->data[0] != '\\')
        return lf_take_point(rest);
    if (lf_is_one_of(lf_peek(*rest, 1), letters)) {
        const char *letter = strchr(letters, rest->data[1]);
        *rest = lf_span_from(*rest, 2);
        return "\"\\/\b\f\n\r\t"[letter - letters];
    }
    uint32_t point = 0;
    uint32_t low = 0;
    if (!take_unit(rest, &point))
        return LF_NOT_UTF8;
    lf_span after = *rest;
    if (take_unit(&after, &low) && lf_join_surrogates(&point, low))
        *rest = after;
    return point == 0 || lf_is_character(point) ? (int32_t)point : LF_NOT_UTF8;
}

/* After its opening quote. */
static lf_status parse_string(parser *p, lf_span *text)
{
    lf_span rest = p->rest;
    while (lf_peek(rest, 0) != '"') {
        const size_t offset = p->rest.length - rest.length;
        if (rest.length == 0 || rest.data[0] == '\n')
            return lf_bad_input(
                p->ctx, p->place,
                "this string never ends; close it with \", and write \\n for a line break");
        if (lf_take_json_point(&rest) == LF_NOT_UTF8) {
            advance(p, offset);
            return lf_bad_input(p->ctx, p->place,
                                "JSON has no such escape, or it is half a surrogate pair; write "
                                "\\\\ for a backslash");
        }
    }
    *text = (lf_span){p->rest.data, p->rest.length - rest.length};
    advance(p, text->length + 1);
    return LCDFONT_OK;
}

static lf_status parse_other(parser *p, lf_json *value)
{
    size_t length = 0;
    bool is_number = true;
    for (char c; c = lf_peek(p->rest, length), lf_is_word(c) || lf_is_one_of(c, "+-."); length++)
        is_number &= lf_is_digit(c) || lf_is_one_of(c, length > 0 ? "+-.eE" : "-");
    value->kind = LF_JSON_OTHER;
    value->text = (lf_span){p->rest.data, length};
    if (length == 0 || (!is_number && !lf_is_listed(value->text, "true false null")))
        return lf_bad_input(p->ctx, p->place,
                            "expected a JSON value here, such as a string in double quotes");
    advance(p, length);
    return LCDFONT_OK;
}

static lf_status parse_key(parser *p, lf_span *key)
{
    if (!take(p, '"'))
        return lf_bad_input(p->ctx, p->place, "expected a name in double quotes here");
    LF_TRY(parse_string(p, key));
    return take(p, ':') ? LCDFONT_OK
                        : lf_bad_input(p->ctx, p->place, "expected ':' after the name");
}

// NOLINTNEXTLINE(misc-no-recursion): the depth is limited.
static lf_status parse_value(parser *p, size_t depth, lf_json *value)
{
    const char first = skip_space(p);
    const char closing = first == '{' ? '}' : ']';
    advance(p, lf_is_one_of(first, "\"{["));
    value->place = p->place;
    value->kind = first == '"' ? LF_JSON_STRING : first == '{' ? LF_JSON_OBJECT : LF_JSON_ARRAY;
    if (first != '{' && first != '[')
        return first == '"' ? parse_string(p, &value->text) : parse_other(p, value);
    if (depth == LF_MAX_JSON_DEPTH)
        return lf_bad_input(p->ctx, p->place, "the nesting is over the limit of %d; flatten it",
                            LF_MAX_JSON_DEPTH);
    for (const lf_json **link = &value->first; !take(p, closing);) {
        if (++p->values > LF_MAX_VALUES)
            return lf_bad_input(p->ctx, p->place,
                                "the values are over the limit of %d; split the file",
                                LF_MAX_VALUES);
        lf_json *member = lf_alloc(p->ctx, 1, sizeof *member);
        LF_TRY(lf_allocated(member));
        *member = (lf_json){.key = {"", 0}, .text = {"", 0}};
        if (first == '{')
            LF_TRY(parse_key(p, &member->key));
        LF_TRY(parse_value(p, depth + 1, member));
        *link = member;
        link = &member->next;
        if (!take(p, ',') && skip_space(p) != closing)
            return lf_bad_input(p->ctx, p->place, "expected ',' or '%c' here", closing);
    }
    return LCDFONT_OK;
}

lf_status lf_parse_json(lf_context *ctx, const char *file, lf_span text, const lf_json **root)
{
    parser p = {ctx, text, {file, 1, 1}, 0};
    lf_json *value = lf_alloc(ctx, 1, sizeof *value);
    LF_TRY(lf_allocated(value));
    *value = (lf_json){.key = {"", 0}, .text = {"", 0}};
    LF_TRY(parse_value(&p, 0, value));
    *root = value;
    return skip_space(&p) == '\0'
               ? LCDFONT_OK
               : lf_bad_input(ctx, p.place, "the JSON has ended, and this follows it; remove it");
}

const lf_json *lf_json_member(const lf_json *object, const char *key)
{
    const lf_json *member = object->first;
    while (member && !lf_equals(member->key, key))
        member = member->next;
    return member;
}
