/* The same call on a driver object. */
#pragma once
#include "banks/banks.h"

#if WITH_DRIVER
template <class Lcd> static inline void name_load(Lcd &lcd, size_t bank)
{
    const lcdfont_driver driver = lcdfont_driver_of(lcd);
    name_load_via(&driver, bank);
}
#else
#include "common/tall.hpp"

OWN_REFUSE_DRIVER(name_load)
#endif
