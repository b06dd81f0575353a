#include "text/placeholder.h"

enum { MOST_ARGUMENTS = 64, WIDEST = 9999 };

static uint32_t least_cells(char conversion, bool has_precision, uint32_t precision, bool has_sign)
{
    if (conversion == 's')
        return has_precision ? precision : 1;
    if (conversion == 'c')
        return 1;
    if (!lf_is_one_of(conversion, "fFeE"))
        return has_sign + LF_MAX(precision, 1);
    const uint32_t decimals = has_precision ? precision : 6;
    return has_sign + 1 + (decimals ? 1 + decimals : 0) + (lf_lower(conversion) == 'e' ? 4 : 0);
}

/* Characters that share a letter here take the same type of argument. */
static char type_letter(char conversion)
{
    if (lf_is_one_of(conversion, "diouxX"))
        return 'd';
    return (char)(lf_is_one_of(conversion, "fFeEgGaA") ? 'f' : conversion);
}

static bool take_amount(lf_span *rest, lf_placeholder *placeholder, uint32_t *amount)
{
    *amount = 0;
    if (lf_take(rest, "*"))
        placeholder->stars++;
    else
        lf_take_number(rest, 10, amount);
    return *amount <= WIDEST;
}

bool lf_take_placeholder(lf_span *rest, lf_placeholder_rule rule, lf_placeholder *placeholder)
{
    lf_span after = *rest;
    if (rule == LF_NO_PLACEHOLDERS || !lf_take(&after, "%"))
        return false;
    *placeholder = (lf_placeholder){0};
    lf_span numbered = after;
    uint32_t position = 0;
    if (lf_take_number(&numbered, 10, &position) && lf_take(&numbered, "$") &&
        position <= MOST_ARGUMENTS) {
        placeholder->position = position;
        after = numbered;
    }
    bool has_sign = false;
    for (; lf_is_one_of(lf_peek(after, 0), rule == LF_ALL_PLACEHOLDERS ? "-+#0 " : "-+#0");
         after = lf_span_from(after, 1))
        has_sign |= lf_is_one_of(after.data[0], "+ ");
    uint32_t width = 0;
    uint32_t precision = 0;
    if (!take_amount(&after, placeholder, &width))
        return false;
    const bool has_precision = lf_take(&after, ".");
    if (has_precision && !take_amount(&after, placeholder, &precision))
        return false;
    size_t letters = 0;
    for (; letters < 2 && lf_is_one_of(lf_peek(after, letters), "hljztL"); letters++)
        placeholder->type[letters] = after.data[letters];
    const char conversion = lf_peek(after, letters);
    /* S is avr-libc's string in flash. */
    if (!lf_is_one_of(conversion, "diouxXfFeEgGaAcsSp"))
        return false;
    placeholder->type[letters] = type_letter(conversion);
    after = lf_span_from(after, letters + 1);
    placeholder->cells = LF_MAX(width, least_cells((char)(conversion == 'S' ? 's' : conversion),
                                                   has_precision, precision, has_sign));
    placeholder->text = (lf_span){rest->data, rest->length - after.length};
    *rest = after;
    return true;
}

static bool take_next(lf_span *rest, lf_placeholder_rule rule, lf_placeholder *placeholder)
{
    for (;;) {
        *rest = lf_span_from(*rest, lf_find(*rest, "%"));
        if (lf_take_placeholder(rest, rule, placeholder))
            return true;
        if (!lf_take(rest, "%%") && !lf_take(rest, "%"))
            return false;
    }
}

bool lf_is_format(lf_span text, lf_placeholder_rule rule)
{
    lf_placeholder unused;
    return rule != LF_NO_PLACEHOLDERS &&
           (lf_contains(text, "%%") || take_next(&text, rule, &unused));
}

typedef struct {
    size_t count;
    char types[MOST_ARGUMENTS][4];
} argument_list;

static argument_list arguments_of(lf_span text, lf_placeholder_rule rule)
{
    argument_list list = {0};
    size_t next = 0;
    for (lf_placeholder placeholder; take_next(&text, rule, &placeholder);) {
        next = placeholder.position ? placeholder.position - 1 : next;
        for (uint32_t i = 0; i <= placeholder.stars; i++, next++)
            memcpy(list.types[next % MOST_ARGUMENTS],
                   i < placeholder.stars ? "*\0\0" : placeholder.type, sizeof placeholder.type);
        list.count = LF_MAX(list.count, next);
    }
    return list;
}

bool lf_same_arguments(lf_span a, lf_span b, lf_placeholder_rule rule)
{
    const argument_list list_a = arguments_of(a, rule);
    const argument_list list_b = arguments_of(b, rule);
    return list_a.count == list_b.count &&
           memcmp(list_a.types, list_b.types, sizeof list_a.types) == 0;
}

void lf_put_placeholders(lf_buffer *out, lf_span text, lf_placeholder_rule rule)
{
    size_t count = 0;
    for (lf_placeholder placeholder; take_next(&text, rule, &placeholder); count++)
        lf_print(out, "%s%.*s", count > 0 ? " " : "", LF_SHOWN(placeholder.text));
    if (count == 0)
        lf_put(out, "none");
}
