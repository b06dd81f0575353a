/* From a character to what shows it. */
#include "runtime/runtime.h"

#include "common/find.h"
#include "runtime/utf8.h"

/* Takes a character off the text. Gives 1 if it is unknown, and so shown as the replacement. */
API uint8_t own_take(const uint8_t **text, own_cells *cells)
{
    uint16_t key = own_take_key(text);
    uint16_t offset = key;
    const uint8_t *entry = own_find(&offset);
#if WITH_ALIASES
    if (entry && NAME_READ_BYTE(entry) >> 4 == 4) {
        key = offset = (uint16_t)(offset + own_key_at(entry + 3));
        entry = own_find(&offset);
    }
#endif
    cells->dots = 0;
    cells->second = 0;
    if (!entry) {
#if WITH_AVOIDED_CODES
        const uint8_t is_unknown = key < ' ' || key > '~' || OWN_IS_AVOIDED(key);
#else
        const uint8_t is_unknown = key < ' ' || key > '~';
#endif
        cells->first = (uint8_t)(is_unknown ? NAME_REPLACEMENT : key);
        return is_unknown;
    }
    const uint8_t size = (uint8_t)(NAME_READ_BYTE(entry) >> 4);
    cells->first = NAME_READ_BYTE(entry + 1);
    if (size == 2)
        cells->second = NAME_READ_BYTE(entry + 2);
    else if (size == 3)
        cells->first = (uint8_t)(cells->first + (offset & NAME_READ_BYTE(entry + 3)));
    else if (size > 4)
        cells->dots = entry + 2;
    return 0;
}

/* In the table, the dots are one stream of bits, and there is always a byte after them. */
API uint8_t own_row(const uint8_t *dots, uint8_t row)
{
    const uint8_t start = (uint8_t)(5 * row);
    return (uint8_t)((uint16_t)(own_key_at(dots + start / 8) << start % 8) >> 11);
}
