/* Which codes show which CGRAM slot. The chip's record says which codes show one at all.
 * A set of slots is a bit for each. */
#ifndef LF_CGRAM_H
#define LF_CGRAM_H

#include "font/font.h"

enum { LF_MOST_SLOTS = 8 };

typedef struct {
    uint32_t height; /* of the cell mode */
    uint16_t codes;  /* a bit for each code from 00 to 0F that shows a slot */
} lf_cgram;

/* As on the KS0066 and the HD44780, where all sixteen do. */
static inline lf_cgram lf_usual_cgram(uint32_t height)
{
    return (lf_cgram){height, UINT16_MAX};
}

static inline bool lf_shows_slot(lf_cgram cgram, uint32_t code)
{
    return code < LF_FIRST_ROM_CODE && (cgram.codes >> code & 1);
}

/* For a code that shows one. */
uint32_t lf_slot_of_code(lf_cgram cgram, uint32_t code);
/* The code that we write for a slot: never tab, LF or CR, and NUL only if it has no other. */
uint8_t lf_code_of_slot(lf_cgram cgram, uint32_t slot);
/* The slots that have a code; and those of them whose code may stand in a string. */
uint32_t lf_all_slots(lf_cgram cgram);
uint32_t lf_text_slots(lf_cgram cgram);

/* CGRAM is 64 bytes on every chip. */
static inline uint32_t lf_slot_bytes(uint32_t height)
{
    return height == LF_TALL ? 16 : 8;
}

static inline uint32_t lf_slot_count(uint32_t height)
{
    return 64 / lf_slot_bytes(height);
}

static inline bool lf_has_slot(uint32_t slots, uint32_t slot)
{
    return (slots >> slot & 1) != 0;
}

/* Takes the lowest slot out of a set that is not empty. */
uint32_t lf_take_slot(uint32_t *slots);

#endif
