/* Designs a custom mask: a base mask with the drawings that some texts need in its empty codes. */
#ifndef LF_CUSTOM_MASK_H
#define LF_CUSTOM_MASK_H

#include "font/chip.h"
#include "text/ladder.h"

/* `ladder` has the base mask and has seen the texts: each symbol that it drew gets a code. */
lf_status lf_design_mask(const lf_ladder *ladder, const lf_chip *chip, const lf_font **font);

#endif
