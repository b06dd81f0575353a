#include "font/cgram.h"

uint32_t lf_slot_of_code(lf_cgram cgram, uint32_t code)
{
    return cgram.height == LF_TALL ? code % 8 / 2 : code % 8;
}

uint8_t lf_code_of_slot(lf_cgram cgram, uint32_t slot)
{
    if (cgram.height == LF_TALL)
        return (uint8_t)(slot ? 2 * slot : 1);
    return (uint8_t)(slot == 0 && lf_shows_slot(cgram, 8) ? 8 : slot);
}

uint32_t lf_all_slots(lf_cgram cgram)
{
    uint32_t slots = 0;
    for (uint32_t code = 0; lf_shows_slot(cgram, code); code++)
        slots |= 1U << lf_slot_of_code(cgram, code);
    return slots;
}

uint32_t lf_text_slots(lf_cgram cgram)
{
    return lf_all_slots(cgram) & (lf_code_of_slot(cgram, 0) ? ~0U : ~1U);
}

uint32_t lf_take_slot(uint32_t *slots)
{
    uint32_t slot = 0;
    while (slot + 1 < LF_MOST_SLOTS && !lf_has_slot(*slots, slot))
        slot++;
    *slots &= ~(1U << slot);
    return slot;
}
