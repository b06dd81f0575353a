/* The habits of driver objects, for the headers that write cells. */
#pragma once
#include "sample/settings.h"

#include "common/driver.h"

/* SparkFun's SerLCD takes some codes as commands, and clears the glass to load a glyph. */
template <class Lcd>
constexpr auto own_is_serlcd(int)
    -> decltype(void(static_cast<Lcd *>(nullptr)->specialCommand(0)),
        void(static_cast<Lcd *>(nullptr)->writeChar(0)), true)
{
    return true;
}

template <class Lcd> constexpr bool own_is_serlcd(long)
{
    return false;
}

/* A slot goes by its own number, since some drivers take 08 to 0D for a backspace and its like. */
template <class Lcd> static inline void own_write_code(Lcd &lcd, uint8_t value)
{
#if WITH_LOW_ROM_CODES
    if (value < 16 && THE_SLOT_CODES >> value & 1)
#else
    if (value < 16)
#endif
        value = uint8_t(value % 8);
    if (own_is_serlcd<Lcd>(0) && value == 0x7C)
        lcd.write(value); /* Twice, it is itself. */
    if (own_is_serlcd<Lcd>(0) && (value == 0x08 || value == 0xFE))
        value = THE_REPLACEMENT; /* It has no way to show these. */
    lcd.write(value);
}
