/* The same calls on a driver object. */
#pragma once
#include "banks/animation.h"

#if WITH_DRIVER
#include "common/wrapped.hpp"

template <class Lcd>
static inline void name_start(
    Lcd &lcd, unsigned column OR_0, unsigned row OR_0 AND_CONTROLLER_PARAMETER)
{
    const lcdfont_driver driver = own_driver_of(lcd);
    name_start_via(&driver, column, row AND_CONTROLLER);
}

template <class Lcd>
static inline void name_step(
    Lcd &lcd, size_t frame, unsigned column OR_0, unsigned row OR_0 AND_CONTROLLER_PARAMETER)
{
#if WITH_DRAWINGS
    OWN_REFUSE_SERLCD(Lcd);
#endif
    const lcdfont_driver driver = own_driver_of(lcd);
    name_step_via(&driver, frame, column, row AND_CONTROLLER);
}
#else
#include "common/tall.hpp"

OWN_REFUSE_DRIVER(name_start)
OWN_REFUSE_DRIVER(name_step)
#endif
