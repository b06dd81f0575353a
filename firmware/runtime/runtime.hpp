/* The runtime on a driver object. */
#pragma once
#include "runtime/runtime.h"

#if WITH_DRIVER
#include "common/wrapped.hpp"
#else
#include "common/object.hpp"
#include "common/tall.hpp"
#endif

template <class Lcd> static inline void name_init(name_state *state, Lcd &lcd)
{
#if WITH_DRIVER
#if WITH_DRAWINGS
    OWN_REFUSE_SERLCD(Lcd);
#endif
    const lcdfont_driver driver = own_driver_of(lcd);
    name_init_via(state, &driver);
#else
    (void)state;
    static_assert(sizeof lcd == 0, OWN_WHY_NO_DRIVER);
#endif
}
