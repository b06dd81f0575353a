/* Numbers as arguments, as printf would write them. */
#include "canvas/arguments.h"

#include "canvas/placeholder.h"
#if WITH_OWN_DIGITS
#include "canvas/characters.h"
#endif

static LCDFONT_INLINE void own_place_ascii(name_canvas *canvas, char character)
{
#if WITH_OWN_DIGITS
    own_take_byte(canvas, (uint8_t)character);
#else
    own_place(canvas, (uint8_t)character);
#endif
}

/* Draws the sign, the prefix, at least so many zeros, and the digits, which are stored last first. */
OWN_APART void own_place_digits(name_canvas *canvas, const own_format *format,
    uint8_t is_negative, const char *digits, uint8_t count, int zeros)
{
    const char *sign = is_negative  ? "-"
        : format->flags & OWN_PLUS  ? "+"
        : format->flags & OWN_SPACE ? " "
                                    : "";
    int spare = format->width - count - (*sign != 0);
    if (*sign)
        own_place_ascii(canvas, *sign);
#if WITH_PREFIXES
    if (format->flags & OWN_PREFIX && count > 0) {
        own_place_ascii(canvas, '0');
        own_place_ascii(canvas, (char)format->conversion);
        spare -= 2;
    }
#endif
    if (format->flags & OWN_ZEROS && spare > zeros)
        zeros = spare;
    for (; zeros > 0; zeros--)
        own_place_ascii(canvas, '0');
    while (count > 0)
        own_place_ascii(canvas, digits[--count]);
}

#if WITH_WHOLE_ARGUMENTS
OWN_APART void own_draw_whole(name_canvas *canvas, const own_format *format,
    const own_argument *argument) LCDFONT_REENTRANT
{
    char digits[3 * sizeof(own_unsigned)];
    uint8_t count = 0;
#if WITH_OTHER_BASES
    const uint8_t base = format->conversion == 'd' ? 10 : format->conversion == 'o' ? 8 : 16;
    const uint8_t ten = format->conversion == 'X' ? 'A' : 'a';
    for (own_unsigned rest = argument->as.whole; rest > 0; rest /= base) {
        const uint8_t digit = (uint8_t)(rest % base);
        digits[count++] = (char)(digit < 10 ? '0' + digit : ten + digit - 10);
    }
#else
    for (own_unsigned rest = argument->as.whole; rest > 0; rest /= 10)
        digits[count++] = (char)('0' + rest % 10);
#endif
    own_place_digits(
        canvas, format, argument->is_negative, digits, count, format->precision - count);
}

API void own_pass_unsigned(own_argument *argument, own_unsigned value)
{
    argument->draw = own_draw_whole;
    argument->is_number = 1;
    argument->is_negative = 0;
    argument->as.whole = value;
}

API void own_pass_signed(own_argument *argument, own_signed value)
{
    own_pass_unsigned(argument, value < 0 ? 0 - (own_unsigned)value : (own_unsigned)value);
    argument->is_negative = value < 0;
}
#endif

#if WITH_REAL_ARGUMENTS
/* A fraction is kept in this many bytes, so that its decimals are exact and round as printf's. */
#define OWN_FRACTION_BYTES 12

/* Multiplies a fraction, and gives the whole part that comes out. */
OWN_APART uint8_t own_times(uint8_t *fraction, uint8_t factor)
{
    unsigned carry = 0;
    for (uint8_t i = OWN_FRACTION_BYTES; i-- > 0; carry >>= 8) {
        carry += (unsigned)fraction[i] * factor;
        fraction[i] = (uint8_t)carry;
    }
    return (uint8_t)carry;
}

/* Whether what is left of a fraction rounds up: over a half does, and a half after an odd digit. */
static LCDFONT_INLINE uint8_t own_rounds_up(uint8_t *fraction, uint8_t last_digit)
{
    const uint8_t has_half = own_times(fraction, 2);
    uint8_t more = last_digit & 1;
    for (uint8_t i = 0; i < OWN_FRACTION_BYTES; i++)
        more |= fraction[i];
    return has_half && more;
}

/* What is over four thousand million, or no number at all, shows as one that is too long. */
OWN_APART void own_draw_real(name_canvas *canvas, const own_format *format,
    const own_argument *argument) LCDFONT_REENTRANT
{
    own_real rest = argument->as.real;
    if (!(rest < (own_real)4e9f)) {
        own_repeat(canvas, OWN_DRAWN + OWN_TOO_LONG, format->width ? format->width : 1);
        return;
    }
    uint32_t whole = (uint32_t)rest;
    uint8_t fraction[OWN_FRACTION_BYTES];
    rest -= (own_real)whole;
    for (uint8_t i = 0; i < OWN_FRACTION_BYTES; i++) {
        rest *= 256;
        fraction[i] = (uint8_t)rest;
        rest -= fraction[i];
    }
    char digits[THE_MOST_DECIMALS + 11];
    uint8_t count = format->precision;
    uint8_t last_digit = (uint8_t)whole;
    for (uint8_t i = count; i-- > 0;)
        digits[i] = (char)('0' + (last_digit = own_times(fraction, 10)));
    uint8_t carry = own_rounds_up(fraction, last_digit);
    for (uint8_t i = 0; i < count && carry; i++) {
        carry = digits[i] == '9';
        digits[i] = (char)(carry ? '0' : digits[i] + 1);
    }
    if (count > 0)
        digits[count++] = '.';
    whole += carry;
    do
        digits[count++] = (char)('0' + whole % 10);
    while ((whole /= 10) > 0);
    own_place_digits(canvas, format, argument->is_negative, digits, count, 0);
}

API void own_pass_real(own_argument *argument, own_real value)
{
    argument->draw = own_draw_real;
    argument->is_number = 1;
    argument->is_negative = value < 0;
    argument->as.real = value < 0 ? -value : value;
}
#endif
