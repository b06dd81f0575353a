/* OWN_AT(table, index). Each table of numbers has the narrowest type that will do. */
#pragma once

#include "common/read.h"

#if WITH_WIDE_NUMBERS
#include "common/copy.h"

static LCDFONT_INLINE size_t own_number(const void *from, uint8_t size)
{
    uint16_t middling = 0;
    uint32_t wide = 0;
    if (size == 1)
        return NAME_READ_BYTE((const uint8_t *)from);
    own_read(size == 2 ? (void *)&middling : (void *)&wide, from, size);
    return (size_t)(middling | wide);
}

#define OWN_AT(table, index) own_number(&(table)[index], sizeof *(table))
#else
#define OWN_AT(table, index) ((size_t)NAME_READ_BYTE(&(table)[index]))
#endif
