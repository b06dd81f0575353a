/* The same calls on a driver object. */
#pragma once
#include "icons/icons.h"

#if WITH_DRIVER
template <class Lcd> static inline void name_load(Lcd &lcd, uint8_t slot, const uint8_t *glyph)
{
    const lcdfont_driver driver = lcdfont_driver_of(lcd);
    name_load_via(&driver, slot, glyph);
}

#if WITH_LOAD_ALL
template <class Lcd> static inline void name_load_all(Lcd &lcd)
{
    const lcdfont_driver driver = lcdfont_driver_of(lcd);
    name_load_all_via(&driver);
}
#endif
#else
#include "common/tall.hpp"

OWN_REFUSE_DRIVER(name_load)
#if WITH_LOAD_ALL
OWN_REFUSE_DRIVER(name_load_all)
#endif
#endif
