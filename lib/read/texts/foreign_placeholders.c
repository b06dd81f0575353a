#include "read/texts/foreign_placeholders.h"

enum { LONGEST_PLACEHOLDER = 64 };

/* Each of these takes a placeholder off the front, or leaves `*rest` anywhere and gives false. */

static bool take_name(lf_span *rest)
{
    size_t length = 0;
    while (lf_is_word(lf_peek(*rest, length)) || lf_is_one_of(lf_peek(*rest, length), ".-") ||
           (uint8_t)lf_peek(*rest, length) > INT8_MAX)
        length++;
    *rest = lf_span_from(*rest, length);
    return length > 0;
}

static bool take_through(lf_span *rest, const char *closing)
{
    *rest = lf_span_from(*rest, lf_find(*rest, closing));
    return lf_take(rest, closing);
}

static bool take_choice(lf_span *rest)
{
    lf_span argument;
    lf_span type;
    return lf_take(rest, "{") && lf_take_until(rest, ',', &argument) &&
           lf_take_until(rest, ',', &type) &&
           lf_is_listed(lf_trim(type), "plural select selectordinal choice");
}

/* {0}, {}, {name}, {n, number}, {:.1f} and {{name}}; with Ruby's % or a shell's $ before it. */
static bool take_braces(lf_span *rest)
{
    if (!lf_take(rest, "$"))
        lf_take(rest, "%");
    if (lf_take(rest, "{{"))
        return take_through(rest, "}}");
    if (!lf_take(rest, "{"))
        return false;
    const size_t length = rest->length;
    *rest = lf_trim(*rest);
    const bool is_padded = rest->length < length;
    if (!lf_take(rest, "$") && !take_name(rest) && is_padded)
        return false;
    take_name(rest);
    return lf_is_one_of(lf_peek(lf_trim(*rest), 0), "},:!") && take_through(rest, "}");
}

/* WebExtension's $NAME$, and i18next's $t(key). */
static bool take_dollar(lf_span *rest)
{
    if (lf_take(rest, "$t("))
        return take_through(rest, ")");
    return lf_take(rest, "$") && lf_is_letter(lf_peek(*rest, 0)) && take_name(rest) &&
           lf_take(rest, "$");
}

/* Apple's %@, Python's %(name)s, Symfony's %name% and Qt's %1. */
static bool take_percent(lf_span *rest)
{
    uint32_t number = 0;
    if (!lf_take(rest, "%"))
        return false;
    if (lf_take(rest, "("))
        return take_name(rest) && lf_take(rest, ")") &&
               lf_is_one_of(lf_peek(*rest, 0), "sdifr.0") && take_name(rest);
    if (lf_take_digits(rest, 10, 1, &number)) {
        const char next = lf_peek(*rest, lf_starts_with(*rest, "."));
        return lf_take(rest, "$@") ||
               (number > 0 && !lf_is_word(next) && !lf_is_one_of(next, "$*"));
    }
    if (lf_take(rest, "@"))
        return true;
    /* In %dmin%ds and %lu%%, the second % begins something too. */
    const size_t length = rest->length;
    return lf_is_letter(lf_peek(*rest, 0)) && take_name(rest) && length - rest->length > 3 &&
           lf_take(rest, "%") && !lf_is_word(lf_peek(*rest, 0)) &&
           !lf_is_one_of(lf_peek(*rest, 0), "%-+.#*");
}

/* Vue's @:key. */
static bool take_link(lf_span *rest)
{
    return lf_take(rest, "@:") && take_name(rest);
}

static void warn(lf_context *ctx, lf_place place, lf_span placeholder)
{
    lf_warn(ctx, place,
            "%.*s is another system's placeholder, and would be shown as it is written; write one "
            "of printf's, such as %%d or %%s",
            LF_SHOWN(placeholder));
}

static bool warn_if_placeholder(lf_context *ctx, lf_place place, lf_span text)
{
    static bool (*const forms[])(lf_span *) = {take_braces, take_dollar, take_percent, take_link};
    lf_span rest = text;
    if (take_choice(&rest)) {
        lf_warn(ctx, place,
                "ICU's choices would be shown as they are written; make a message of each");
        return true;
    }
    for (size_t i = 0; i < LF_COUNT(forms); i++) {
        rest = text;
        if (forms[i](&rest)) {
            warn(ctx, place, (lf_span){text.data, (size_t)(rest.data - text.data)});
            return true;
        }
    }
    return false;
}

void lf_warn_of_foreign_placeholder(lf_context *ctx, const lf_wording *wording)
{
    for (lf_span rest = wording->source; rest.length > 0;) {
        if (lf_take(&rest, "\\x{") || lf_take(&rest, "%%"))
            continue;
        const lf_span start = {rest.data, LF_MIN(rest.length, LONGEST_PLACEHOLDER)};
        if (lf_is_one_of(rest.data[0], "{$%@") && warn_if_placeholder(ctx, wording->place, start))
            return;
        rest = lf_span_from(rest, 1);
    }
}

void lf_warn_of_dollar_number(lf_context *ctx, const lf_wording *wording)
{
    for (lf_span rest = wording->source; take_through(&rest, "$");) {
        if (lf_is_one_of(lf_peek(rest, 0), "123456789")) {
            warn(ctx, wording->place, (lf_span){rest.data - 1, 2});
            return;
        }
        if (lf_take(&rest, "$")) {
            lf_warn(ctx, wording->place,
                    "WebExtension's $$ would be shown as two signs; write one");
            return;
        }
    }
}
