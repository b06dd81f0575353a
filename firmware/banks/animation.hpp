/* The same calls on a driver object. */
#pragma once
#include "banks/animation.h"

#if WITH_DRIVER
template <class Lcd>
static inline void name_start(
    Lcd &lcd, unsigned column OR_0, unsigned row OR_0 AND_CONTROLLER_PARAMETER)
{
    const lcdfont_driver driver = lcdfont_driver_of(lcd);
    name_start_via(&driver, column, row AND_CONTROLLER);
}

template <class Lcd>
static inline void name_step(
    Lcd &lcd, size_t frame, unsigned column OR_0, unsigned row OR_0 AND_CONTROLLER_PARAMETER)
{
    const lcdfont_driver driver = lcdfont_driver_of(lcd);
    name_step_via(&driver, frame, column, row AND_CONTROLLER);
}
#else
#include "common/tall.hpp"

OWN_REFUSE_DRIVER(name_start)
OWN_REFUSE_DRIVER(name_step)
#endif
