/* The same calls on a driver object. On a 40x4 no argument has a default, since one for the
 * controller would leave half the display out, unnoticed. */
#pragma once
#include "banks/showf.h"

#include "banks/banks.hpp"

#if WITH_DRIVER
#include "common/wrapped.hpp"

template <class Lcd>
static inline void name_show(Lcd &lcd, size_t id, size_t page OR_0, unsigned column OR_0,
    unsigned row OR_0, size_t language OR_BUILD_LANGUAGE AND_CONTROLLER_PARAMETER)
{
#if WITH_DRAWINGS
    OWN_REFUSE_SERLCD(Lcd);
#endif
    const lcdfont_driver driver = own_driver_of(lcd);
    name_show_via(&driver, id, page, column, row, language AND_CONTROLLER);
}

template <class Lcd>
static inline void name_print(Lcd &lcd, const char *text, size_t page OR_0,
    unsigned column OR_0, unsigned row OR_0 AND_CONTROLLER_PARAMETER)
{
    const lcdfont_driver driver = own_driver_of(lcd);
    name_print_via(&driver, text, page, column, row AND_CONTROLLER);
}

#if defined(NAME_VSNPRINTF)
template <class Lcd, class... Values>
static inline void name_showf(Lcd &lcd, size_t id, size_t page, unsigned column, unsigned row,
    size_t language AND_WIDE_CONTROLLER_PARAMETER, Values... values)
{
#if WITH_DRAWINGS
    OWN_REFUSE_SERLCD(Lcd);
#endif
    const lcdfont_driver driver = own_driver_of(lcd);
    name_showf_via(&driver, id, page, column, row, language AND_CONTROLLER, values...);
}
#endif
#elif WITH_CELLS
OWN_REFUSE_DRIVER(name_show)
OWN_REFUSE_DRIVER(name_print)
OWN_REFUSE_DRIVER(name_showf)
#endif
