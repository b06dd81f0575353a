/* From the bytes of a text to symbols. One is called a unit, since Arduino has taken "byte". */
#pragma once

#include "canvas/cursor.h"
#include "common/find.h"

static LCDFONT_INLINE void own_place_key(name_canvas *canvas, uint16_t key)
{
    uint16_t offset = key;
    const uint8_t *entry = own_find(&offset);
    uint16_t symbol = key >= ' ' && key <= '~' ? key : (uint16_t)(OWN_DRAWN + OWN_UNKNOWN);
    if (entry) {
        const uint8_t size = (uint8_t)(NAME_READ_BYTE(entry) >> 4);
        symbol = NAME_READ_BYTE(entry + 1);
        if (size == 3) {
            symbol = (uint8_t)(symbol + (offset & NAME_READ_BYTE(entry + 3)));
        } else if (size == 2 && symbol < 16) {
            symbol = own_key_at(entry + 1);
        } else if (size == 2) {
            own_place(canvas, symbol);
            symbol = NAME_READ_BYTE(entry + 2);
        }
    }
    if (symbol)
        own_place(canvas, symbol);
}

#if WITH_UTF8
/* The key of the character that has just become whole: its code point, or 0 if the table cannot
 * have it. */
static LCDFONT_INLINE uint16_t own_key_of(uint8_t lead, uint16_t bits)
{
    if (lead < 0xE0)
        return bits & 0x7FF;
#if WITH_PICTOGRAPHS
    /* The pictographs from U+1F300 on have the keys of the surrogates. */
    if (lead == 0xF0 && bits >= 0xF300U && bits < 0xFB00U)
        return (uint16_t)(bits - 0xF300U + 0xD800U);
    if (bits >> 11 == 0xD800U >> 11)
        return 0;
#endif
    return lead < 0xF0 && bits >= 0x800 ? bits : 0;
}
#endif

OWN_APART void own_take_byte(name_canvas *canvas, uint8_t unit)
{
    uint16_t key = unit;
#if WITH_UTF8
    if (canvas->awaited && (unit & 0xC0) == 0x80) {
#if WITH_PICTOGRAPHS
        if (canvas->awaited == 3 && unit != 0x9F)
            canvas->lead = 0xFF; /* It is not in their plane. */
#endif
        canvas->bits = (uint16_t)((unsigned)canvas->bits << 6 | (unit & 0x3FU));
        if (--canvas->awaited)
            return;
        key = own_key_of(canvas->lead, canvas->bits);
    } else {
        own_end_character(canvas);
        if (unit >= 0x80) {
            canvas->bits = canvas->lead = unit;
            canvas->awaited = unit < 0xE0 ? 1 : unit < 0xF0 ? 2 : 3;
            if (unit < 0xC2 || unit > 0xF4) /* begins no character */
                own_end_character(canvas);
            return;
        }
    }
#endif
    if (unit == '\n')
        own_count(&canvas->row);
    if (unit == '\n' || unit == '\r')
        canvas->column = 0;
    else if (unit < ' ' || unit == 0x7F)
        own_place_code(canvas, unit);
    else
        own_place_key(canvas, key);
}
