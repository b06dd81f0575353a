#include "font/cgram.h"

lf_status lf_cgram_of(lf_context *ctx, const lf_font *mask, uint32_t height, lf_cgram *cgram)
{
    const char *range = lf_property(mask, "slot-codes");
    lf_span rest = lf_span_of(range ? range : "00-0F");
    uint32_t last = 0;
    *cgram = (lf_cgram){height, 0};
    if (lf_equals(rest, "none"))
        return LCDFONT_OK;
    if (!lf_take(&rest, "00-") || !lf_take_number(&rest, 16, &last) || rest.length > 0 ||
        last == 0 || last >= LF_FIRST_ROM_CODE)
        return lf_bad_input(ctx, LF_IN_FILE(mask->name),
                            "slot-codes is '%s'; write the codes that show CGRAM as 00-07, or none",
                            range);
    *cgram = (lf_cgram){height, (uint16_t)((2U << last) - 1)};
    return LCDFONT_OK;
}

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
