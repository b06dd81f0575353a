/* CGRAM, and the one slot allocator. A set of slots is a bit for each. */
#ifndef LF_BANK_H
#define LF_BANK_H

#include "core/dots.h"

enum { LF_MOST_SLOTS = 8, LF_NO_SLOT = -1 };

typedef struct {
    uint32_t used;
    lf_dots slots[LF_MOST_SLOTS];
} lf_bank;

/* The slot that holds these dots, or LF_NO_SLOT. */
int32_t lf_bank_find(const lf_bank *bank, const lf_dots *dots);
/* The same, putting them in the first free slot that is allowed if need be. */
int32_t lf_bank_place(lf_bank *bank, const lf_dots *dots, uint32_t allowed);
/* Takes the lowest slot out of a set that is not empty. */
uint32_t lf_take_slot(uint32_t *slots);

/* The code that we write for a slot: never NUL, tab, LF or CR. */
uint8_t lf_code_of_slot(uint32_t slot, uint32_t height);
/* The slot that a code from 00 to 0F shows. */
uint32_t lf_slot_of_code(uint32_t code, uint32_t height);

static inline uint32_t lf_slot_bytes(uint32_t height)
{
    return height == LF_TALL ? 16 : 8;
}

static inline uint32_t lf_slot_count(uint32_t height)
{
    return 64 / lf_slot_bytes(height);
}

static inline uint32_t lf_all_slots(uint32_t height)
{
    return (1U << lf_slot_count(height)) - 1;
}

static inline bool lf_has_slot(uint32_t slots, uint32_t slot)
{
    return (slots >> slot & 1) != 0;
}

#endif
