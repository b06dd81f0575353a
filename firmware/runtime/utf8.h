/* Takes UTF-8 apart. */
#pragma once
#include "sample/settings.h"

#include "common/inline.h"

/* Takes one character off the text, or one broken sequence, and gives its key: the code point,
 * with the pictographs from U+1F300 on in the place of the surrogates, or 0 for any other. The text
 * is not at its end, and a NUL continues nothing, so this never reads past it. */
static LCDFONT_INLINE uint16_t own_take_key(const uint8_t **text)
{
    const uint8_t *next = *text;
    const uint8_t lead = *next++;
    const uint8_t second = *next;
    uint16_t key = lead & 0x1F;
    uint8_t marker = (uint8_t)(lead << 1); /* a top bit for each byte still to come */
    for (; lead >= 0x80 && (marker & 0x80 || lead < 0xC0) && (*next & 0xC0) == 0x80;
         marker = (uint8_t)(marker << 1))
        key = (uint16_t)((unsigned)key << 6 | (*next++ & 0x3FU));
    *text = next;
    if (lead < 0x80)
        return lead;
    uint8_t high = (uint8_t)(key >> 8);
    if (marker & 0x80 || lead < 0xC2)
        return 0;
    if (lead < 0xF0)
        return (lead == 0xE0 && high < 0x08) || (high & 0xF8) == 0xD8 ? 0 : key;
    high = (uint8_t)(high - 0xF3);
    return lead == 0xF0 && second == 0x9F && high < 8 ? (uint16_t)(key - 0xF300U + 0xD800U) : 0;
}
