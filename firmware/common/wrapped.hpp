/* A driver object as a driver for the functions that end in _via. */
#pragma once

#include "common/object.hpp"

template <class Lcd> static inline lcdfont_driver own_driver_of(Lcd &lcd)
{
    lcdfont_driver driver = lcdfont_driver_of(lcd);
    driver.write_code = [](void *to, uint8_t value) {
        own_write_code(*static_cast<Lcd *>(to), value);
    };
    return driver;
}

#if WITH_DRAWINGS
/* For a function that loads glyphs while other cells are to stay. */
#define OWN_REFUSE_SERLCD(Lcd) \
    static_assert( \
        !own_is_serlcd<Lcd>(0), "a SerLCD clears the glass to load a glyph: use --canvas")
#endif
