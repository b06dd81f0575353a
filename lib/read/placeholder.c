#include "read/placeholder.h"

#include "core/context.h"

enum { WIDEST = 9999 };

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
        position <= LF_MOST_ARGUMENTS) {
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
    *rest = after;
    return true;
}
