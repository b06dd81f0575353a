#include "plan/screens/bank.h"

int32_t lf_bank_find(const lf_bank *bank, const lf_dots *dots)
{
    for (uint32_t slot = 0; slot < LF_MOST_SLOTS; slot++)
        if (lf_has_slot(bank->used, slot) && lf_same_dots(&bank->slots[slot], dots))
            return (int32_t)slot;
    return LF_NO_SLOT;
}

int32_t lf_bank_place(lf_bank *bank, const lf_dots *dots, uint32_t allowed)
{
    const int32_t found = lf_bank_find(bank, dots);
    uint32_t vacant = allowed & ~bank->used;
    if (found != LF_NO_SLOT || vacant == 0)
        return found;
    const uint32_t slot = lf_take_slot(&vacant);
    bank->used |= 1U << slot;
    bank->slots[slot] = *dots;
    return (int32_t)slot;
}
