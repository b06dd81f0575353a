/* What a canvas makes of printf's placeholders: a parameter's type, and how to write its value. */
#include "plan/canvas/canvas.h"

enum { MOST_DECIMALS = 20, NO_PRECISION = 255 };

static lf_parameter integer_parameter(lf_context *ctx, lf_span size, bool is_signed)
{
    static const struct {
        const char *size;
        const char *types[2];
        uint32_t bits;
    } plain[] = {
        {"", {"unsigned", "int"}, 16},
        {"hh", {"unsigned char", "signed char"}, 8},
        {"h", {"unsigned short", "short"}, 16},
        {"l", {"unsigned long", "long"}, 32},
        {"ll", {"unsigned long long", "long long"}, 64},
        {"j", {"uintmax_t", "intmax_t"}, 64},
        {"z", {"size_t", "ptrdiff_t"}, 64},
        {"t", {"size_t", "ptrdiff_t"}, 64},
    };
    const lf_argument_kind kind = is_signed ? LF_SIGNED_ARGUMENT : LF_UNSIGNED_ARGUMENT;
    for (size_t i = 0; i < LF_COUNT(plain); i++)
        if (lf_equals(size, plain[i].size))
            return (lf_parameter){kind, plain[i].types[is_signed], plain[i].bits};
    if (!lf_take(&size, "<PRI"))
        return (lf_parameter){0};
    /* As in <PRIu8> and <PRIdLEAST16>. */
    size = (lf_span){size.data + 1, size.length - 2};
    const char *sort = lf_take(&size, "LEAST") ? "_least" : lf_take(&size, "FAST") ? "_fast" : "";
    const char *name = lf_equals(size, "MAX")   ? "max"
                       : lf_equals(size, "PTR") ? "ptr"
                                                : lf_format(ctx, "%.*s", LF_SHOWN(size));
    uint32_t bits = 64;
    lf_take_number(&size, 10, &bits);
    return (lf_parameter){kind, lf_format(ctx, "%sint%s%s_t", is_signed ? "" : "u", sort, name),
                          strcmp(sort, "_fast") == 0 ? LF_MAX(bits, 32) : bits};
}

/* Its type is NULL if the canvas has no such conversion. */
static lf_parameter parameter_of(lf_context *ctx, const lf_piece *piece)
{
    const lf_placeholder *placeholder = &piece->placeholder;
    lf_span size = lf_span_from(piece->text, piece->text.length - placeholder->size_length);
    size.length -= !placeholder->has_macro;
    if (lf_is_one_of(placeholder->conversion, "diouxX"))
        return integer_parameter(ctx, size, lf_is_one_of(placeholder->conversion, "di"));
    if (placeholder->size != 0)
        return (lf_parameter){0};
    switch (placeholder->conversion) {
    case 'f':
    case 'F':
        return (lf_parameter){LF_REAL_ARGUMENT, "double", 0};
    case 'c':
        return (lf_parameter){LF_CHARACTER_ARGUMENT, "int", 0};
    case 's':
        return (lf_parameter){LF_TEXT_ARGUMENT, "const char *", 0};
    case 'S': /* To avr-libc it is a string in flash, and here those are messages. */
        return (lf_parameter){LF_MESSAGE_ARGUMENT, "size_t", 0};
    default:
        return (lf_parameter){0};
    }
}

static uint8_t take_flags(lf_span *rest)
{
    static const char marks[] = "-+ 0#'";
    uint32_t flags = 0;
    for (; lf_is_one_of(lf_peek(*rest, 0), marks); *rest = lf_span_from(*rest, 1))
        flags |= 1U << (strchr(marks, rest->data[0]) - marks);
    return flags & (2 * LF_PREFIX - 1); /* No locale groups the digits. */
}

static lf_canvas_format parse_format(lf_span text, const lf_placeholder *placeholder)
{
    const char given = placeholder->conversion;
    lf_span rest = lf_span_from(text, placeholder->position ? lf_find(text, "$") + 1 : 1);
    lf_canvas_format format = {.conversion = given, .flags = take_flags(&rest)};
    if (lf_is_one_of(given, "iuFS"))
        format.conversion = (char)(lf_is_one_of(given, "iu") ? 'd' : lf_lower(given));
    const bool is_whole = lf_is_one_of(format.conversion, "doxX");
    uint32_t width = 0;
    uint32_t precision = is_whole ? 1 : format.conversion == 'f' ? 6 : NO_PRECISION;
    lf_take_number(&rest, 10, &width);
    const bool has_precision = lf_take(&rest, ".");
    if (has_precision && !lf_take_number(&rest, 10, &precision))
        precision = 0;
    format.width = (uint8_t)LF_MIN(width, UINT8_MAX);
    format.precision = (uint8_t)LF_MIN(precision, NO_PRECISION);
    if (format.flags & LF_LEFT || (is_whole && has_precision))
        format.flags &= (uint8_t)~LF_ZEROS;
    if (!lf_is_one_of(given, "difF"))
        format.flags &= (uint8_t) ~(LF_PLUS | LF_SPACE);
    return format;
}

/* NULL if the canvas can fill it. */
static const char *remedy_for(const lf_piece *piece, lf_parameter parameter)
{
    const lf_canvas_format format = parse_format(piece->text, &piece->placeholder);
    if (piece->placeholder.stars > 0)
        return "write the number in place of the *";
    if (!parameter.type)
        return "it has d, i, u, o, x, X, f, c, s and S, and sizes for integers only";
    if (format.flags & LF_PREFIX && !lf_is_one_of(format.conversion, "xX"))
        return "leave out the #, which goes with x and X only";
    if (format.conversion == 'f' && format.precision > MOST_DECIMALS)
        return "ask for at most 20 decimals";
    return NULL;
}

lf_status lf_canvas_add_parameters(lf_context *ctx, const lf_wording *wording,
                                   lf_parameters *parameters)
{
    uint32_t unnumbered = 0;
    LF_EACH (const lf_piece, piece, wording) {
        if (piece->kind != LF_PLACEHOLDER_PIECE)
            continue;
        const lf_place place = {wording->place.file, piece->line, piece->column};
        const lf_parameter parameter = parameter_of(ctx, piece);
        const uint32_t position = piece->placeholder.position;
        const uint32_t index = position ? position - 1 : unnumbered++;
        const char *remedy = index < LF_MOST_ARGUMENTS ? remedy_for(piece, parameter)
                                                       : "the message has too many; split it";
        if (remedy)
            return lf_does_not_fit(ctx, place, "the canvas cannot fill %.*s; %s",
                                   LF_SHOWN(piece->text), remedy);
        while (parameters->count <= index)
            LF_TRY(LF_PUSH(ctx, parameters, (lf_parameter){0}));
        lf_parameter *known = &parameters->items[index];
        if (!known->type)
            *known = parameter;
        /* Either integer is shown as the number that it is. */
        if (LF_MAX(known->kind, LF_UNSIGNED_ARGUMENT) !=
            LF_MAX(parameter.kind, LF_UNSIGNED_ARGUMENT))
            return lf_does_not_fit(ctx, place,
                                   "%.*s cannot show the %s that this message takes elsewhere; "
                                   "give all its forms the same placeholders",
                                   LF_SHOWN(piece->text), known->type);
    }
    return LCDFONT_OK;
}

lf_status lf_canvas_format_of(lf_canvas *canvas, const lf_symbol *placeholder, uint32_t argument,
                              uint32_t *symbol)
{
    lf_canvas_format format =
        parse_format(lf_span_of(placeholder->text), &placeholder->placeholder);
    format.argument = (uint8_t)argument;
    format.spelling = placeholder->text;
    *symbol = LF_CANVAS_FIRST_FORMAT;
    LF_EACH (const lf_canvas_format, known, &canvas->formats) {
        if (known->argument == format.argument && strcmp(known->spelling, format.spelling) == 0)
            return LCDFONT_OK;
        ++*symbol;
    }
    return LF_PUSH(canvas->ctx, &canvas->formats, format);
}
