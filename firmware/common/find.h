/* Searches the table of characters, which lib/write/firmware/c/runtime_table.h describes. */
#pragma once
#include "sample/tables.h"

#include "common/inline.h"
#include "common/reach.h"

static LCDFONT_INLINE uint16_t own_key_at(const uint8_t *place)
{
    return (uint16_t)((unsigned)NAME_READ_BYTE(place) << 8 | NAME_READ_BYTE(place + 1));
}

/* The entry that covers a key, or null; `*key` becomes how far into the entry it is. */
static LCDFONT_INLINE const uint8_t *own_find(uint16_t *key)
{
    const uint8_t *entry = 0;
    uint16_t offset = 0;
#if WITH_REACH_CHECK
    OWN_COUNT(name_table, sizeof name_table);
#endif
    for (const uint8_t *group = name_table;;) {
        const uint16_t start = own_key_at(group);
        if (start > *key || start == 0xFFFFU)
            break;
        offset = (uint16_t)(*key - start);
        entry = group + 3;
        group = entry + NAME_READ_BYTE(group + 2);
    }
    while (entry) {
        const uint8_t head = NAME_READ_BYTE(entry);
        const uint8_t size = (uint8_t)(head >> 4);
        const uint8_t step = (uint8_t)(head & 15);
        if (offset <= (size == 3 || size == 4 ? NAME_READ_BYTE(entry + 2) : 0U)) {
            *key = offset;
            return entry;
        }
        if (step == 0 || step > offset)
            break;
        offset = (uint16_t)(offset - step);
        entry += 1 + size;
    }
    return 0;
}
