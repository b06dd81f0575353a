/* What CGRAM holds at one time, and the one slot allocator. */
#ifndef LF_BANK_H
#define LF_BANK_H

#include "font/cgram.h"

enum { LF_NO_SLOT = -1 };

typedef struct {
    uint32_t used; /* a bit for each slot */
    lf_dots slots[LF_MOST_SLOTS];
} lf_bank;

/* The slot that holds these dots, or LF_NO_SLOT. */
int32_t lf_bank_find(const lf_bank *bank, const lf_dots *dots);
/* The same, putting them in the first free slot that is allowed if need be. */
int32_t lf_bank_place(lf_bank *bank, const lf_dots *dots, uint32_t allowed);

#endif
