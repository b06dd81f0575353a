/* Messages through printf. This stays in the header, since its macros are the caller's to define.
 * C leaves va_start undefined after a parameter that is narrower than an int, so the controller's
 * number is wide here. */
#pragma once

#include "banks/messages.h"

/* Define this to use a printf of your own. sdcc's library has no vsnprintf. */
#if !defined(NAME_VSNPRINTF) && defined(__GNUC__)
#define NAME_VSNPRINTF __builtin_vsnprintf
#elif !defined(NAME_VSNPRINTF) && !defined(__SDCC) && __STDC_HOSTED__
#include <stdio.h>
#define NAME_VSNPRINTF vsnprintf
#endif
#if defined(NAME_VSNPRINTF)
#include <stdarg.h>
/* The bytes of a message once its arguments are in it; what is beyond them is cut. */
#if !defined(NAME_FORMATTED_SIZE)
#define NAME_FORMATTED_SIZE THE_FORMATTED_SIZE
#endif

#if WITH_FORMATS
#if defined(__GNUC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wformat-nonliteral"
#endif
static LCDFONT_INLINE void own_showf(const own_port *port, va_list arguments, size_t id,
    size_t page, unsigned column, unsigned row, size_t language AND_CONTROLLER_PARAMETER)
{
    char format[THE_FORMAT_SIZE];
    char text[NAME_FORMATTED_SIZE];
    if (!own_is_format(id) || page >= name_page_count(language, id)) {
        own_show(port, id, page, column, row, language AND_CONTROLLER);
        return;
    }
    NAME_VSNPRINTF(text, sizeof text, name_copy(format, language, id), arguments);
    own_load(port, name_bank(language, id, page AND_CONTROLLER));
    own_print(port, text, page, column, row AND_CONTROLLER);
}
#if defined(__GNUC__)
#pragma GCC diagnostic pop
#endif
#endif

/* As name_show, with the arguments for the message's placeholders last. */
#if WITH_DISPLAY
static LCDFONT_INLINE void name_showf(void (*command)(uint8_t), void (*send)(uint8_t),
    size_t id, size_t page, unsigned column, unsigned row,
    size_t language AND_WIDE_CONTROLLER_PARAMETER, ...)
{
    const own_port port = {0, command, send, 0};
#if WITH_FORMATS
    va_list arguments;
    va_start(arguments, THE_LAST_PARAMETER);
    own_showf(&port, arguments, id, page, column, row, language AND_NARROWED_CONTROLLER);
    va_end(arguments);
#else
    own_show(&port, id, page, column, row, language AND_NARROWED_CONTROLLER);
#endif
}

#endif
#if WITH_DRIVER
static LCDFONT_INLINE void name_showf_via(const lcdfont_driver *driver, size_t id, size_t page,
    unsigned column, unsigned row, size_t language AND_WIDE_CONTROLLER_PARAMETER, ...)
{
    const own_port port = {1, 0, 0, driver};
#if WITH_FORMATS
    va_list arguments;
    va_start(arguments, THE_LAST_PARAMETER);
    own_showf(&port, arguments, id, page, column, row, language AND_NARROWED_CONTROLLER);
    va_end(arguments);
#else
    own_show(&port, id, page, column, row, language AND_NARROWED_CONTROLLER);
#endif
}
#else
#define name_showf_via(...) a_driver_loads_8_rows_but_these_cells_are_5x11
#endif
#endif
