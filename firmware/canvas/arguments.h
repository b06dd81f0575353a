/* What the function of a message with placeholders calls. */
#pragma once

#include "canvas/canvas.h"

typedef THE_WIDEST_SIGNED own_signed;
typedef THE_WIDEST_UNSIGNED own_unsigned;

#if WITH_REAL_ARGUMENTS
#if defined(__SDCC)
typedef float own_real; /* sdcc has nothing wider, and warns of a double */
#else
typedef double own_real;
#endif
#endif

/* A placeholder's parts, in the order of the table. */
typedef struct {
    uint8_t argument;
    uint8_t conversion;
    uint8_t flags;
    uint8_t width;
    uint8_t precision; /* 255 for none */
} own_format;

/* Each argument brings the function that draws it, so that only those are linked. */
typedef struct own_argument {
    void (*draw)(name_canvas *canvas, const own_format *format,
        const struct own_argument *argument) LCDFONT_REENTRANT;
    uint8_t is_number;
    uint8_t is_negative;
    union {
        own_unsigned whole;
        const char *text;
        size_t id;
#if WITH_REAL_ARGUMENTS
        own_real real;
#endif
    } as;
} own_argument;

#if WITH_WHOLE_ARGUMENTS
/* C would make an int of 21.5 and say nothing, but it refuses that as an operand of ~. */
#define OWN_MUST_BE_WHOLE(number) (void)sizeof(~((number) + 0))
#endif

#if WITH_SOURCE
API void own_show(name_canvas *canvas, size_t id, const own_argument *arguments);
#if WITH_WHOLE_ARGUMENTS
API void own_pass_signed(own_argument *argument, own_signed value);
API void own_pass_unsigned(own_argument *argument, own_unsigned value);
#endif
#if WITH_REAL_ARGUMENTS
API void own_pass_real(own_argument *argument, own_real value);
#endif
#if WITH_CHARACTER_ARGUMENTS
API void own_pass_character(own_argument *argument, int value);
#endif
#if WITH_TEXT_ARGUMENTS
API void own_pass_text(own_argument *argument, const char *value);
#endif
#if WITH_MESSAGE_ARGUMENTS
API void own_pass_message(own_argument *argument, size_t value);
#endif
#endif
