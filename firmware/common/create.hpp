/* Loads a glyph through a driver object. All headers share this, so it may not change. */
#pragma once

#if defined(__cplusplus) && __cplusplus >= 201103L && !defined(LCDFONT_CREATE_CHAR_DEFINED)
#define LCDFONT_CREATE_CHAR_DEFINED
extern "C++" template <class Lcd, class Row>
inline auto lcdfont_create_char(Lcd &lcd, uint8_t slot, Row *rows, int)
    -> decltype(void(lcd.createChar(slot, rows)))
{
    lcd.createChar(slot, rows);
}

extern "C++" template <class Lcd, class Row>
inline void lcdfont_create_char(Lcd &lcd, uint8_t slot, Row *rows, long)
{
    lcd.customSymbol(slot, rows); /* A driver must have createChar, or this. */
}
#endif
