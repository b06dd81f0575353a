#include "read/lexers/script_syntax.h"

#include "core/context.h"
#include "core/unicode.h"

lf_span lf_skip_any(lf_span text, const char *set)
{
    while (lf_is_one_of(lf_peek(text, 0), set))
        text = lf_span_from(text, 1);
    return text;
}

uint32_t lf_take_string_byte(lf_span *inside, bool is_rust)
{
    static const char letters[] = "abtnvfr";
    uint32_t value = (uint8_t)inside->data[0];
    const char letter = lf_peek(*inside, 1);
    *inside = lf_span_from(*inside, 1);
    if (value == '\\' && lf_take(inside, "x")) {
        lf_take_digits(inside, 16, 2, &value);
    } else if (value == '\\' && lf_is_one_of(letter, letters)) {
        value = '\a' + (uint32_t)(strchr(letters, letter) - letters);
        *inside = lf_span_from(*inside, 1);
    } else if (value == '\\') {
        lf_take_digits(inside, 8, is_rust ? 1 : 3, &value);
    }
    return value;
}

int32_t lf_take_key_point(lf_span *key)
{
    static const struct {
        const char *start;
        size_t digits;
    } escapes[] = {{"\\x", 2}, {"\\u", 4}, {"\\U", 8}};
    for (size_t i = 0; i < LF_COUNT(escapes); i++) {
        lf_span after = *key;
        uint32_t point = 0;
        if (lf_take(&after, escapes[i].start) &&
            lf_take_digits(&after, 16, escapes[i].digits, &point) && point >= ' ' &&
            lf_is_character(point)) {
            *key = after;
            return (int32_t)point;
        }
    }
    if (lf_peek(*key, 0) == '\\' && lf_is_one_of(lf_peek(*key, 1), "\\\"'"))
        *key = lf_span_from(*key, 1);
    return lf_take_point(key);
}

size_t lf_block_comment_length(lf_span text)
{
    lf_span rest = lf_span_from(text, 2);
    for (size_t depth = 1; depth > 0 && rest.length > 0;) {
        if (lf_take(&rest, "/*"))
            depth++;
        else if (lf_take(&rest, "*/"))
            depth--;
        else
            rest = lf_span_from(rest, 1);
    }
    return text.length - rest.length;
}

/* The name after a dot; empty if the text begins with none. */
static lf_span take_method(lf_span *text)
{
    lf_span name = {"", 0};
    if (!lf_take(text, "."))
        return name;
    for (name.data = text->data; lf_is_word(lf_peek(*text, name.length));)
        name.length++;
    *text = lf_span_from(*text, name.length);
    return name;
}

bool lf_computes_from_list(lf_span after)
{
    static const char keep_the_rows[] = "as_ref as_slice clone collect copied copy into into_iter "
                                        "iter to_owned to_vec try_into unwrap";
    for (lf_span method; (method = take_method(&after)).length > 0;) {
        if (!lf_is_listed(method, keep_the_rows))
            return true;
        lf_take(&after, "()");
        const lf_span next = lf_skip_any(after, " \t\n");
        after = lf_peek(next, 0) == '.' ? next : after;
    }
    return lf_is_one_of(lf_peek(after, 0), "+*[");
}

bool lf_changes_list(lf_span after)
{
    enum { LONGEST_INDEX = 80 };
    const lf_span start = {after.data, LF_MIN(after.length, LONGEST_INDEX)};
    const bool has_index = lf_peek(start, 0) == '[' && lf_contains(start, "]");
    if (has_index)
        after = lf_span_from(after, lf_find(start, "]") + 1);
    if (lf_is_listed(take_method(&after),
                     "append clear copy_from_slice extend fill insert iter_mut pop remove reverse "
                     "rotate_left rotate_right sort swap"))
        return true;
    after = lf_skip_any(after, " \t");
    if (lf_is_one_of(lf_peek(after, 0), "+-*|&^") && lf_peek(after, 1) == '=')
        return true;
    return has_index && (lf_starts_with(after, "<<=") || lf_starts_with(after, ">>=") ||
                         (lf_peek(after, 0) == '=' && !lf_is_one_of(lf_peek(after, 1), "=>")));
}
