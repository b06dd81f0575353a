/* The same call on a driver object. */
#pragma once
#include "banks/pictures.h"

#include "banks/banks.hpp"

#if WITH_DRIVER
#include "common/wrapped.hpp"

template <class Lcd>
static inline void name_draw(
    Lcd &lcd, size_t picture, unsigned column OR_0, unsigned row OR_0 AND_CONTROLLER_PARAMETER)
{
    const lcdfont_driver driver = own_driver_of(lcd);
    name_draw_via(&driver, picture, column, row AND_CONTROLLER);
}
#else
OWN_REFUSE_DRIVER(name_draw)
#endif
