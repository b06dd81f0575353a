/* Reads what is wider than a byte. */
#pragma once

#include "common/inline.h"
#include "common/read.h"

/* For a number or a pointer in a table. */
static LCDFONT_INLINE void own_read(void *to, const void *from, uint8_t size)
{
    for (uint8_t i = 0; i < size; i++)
        ((uint8_t *)to)[i] = NAME_READ_BYTE((const uint8_t *)from + i);
}
