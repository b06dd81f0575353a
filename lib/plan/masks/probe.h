/* The shortest run of codes that looks different on each of some masks. */
#ifndef LF_PROBE_H
#define LF_PROBE_H

#include "font/rom.h"

typedef struct {
    uint8_t codes[LF_MAX_MASKS];
    size_t count;
} lf_probe;

/* Users have noted what their modules show for these codes, so the probe for all the masks must
 * always begin with them. */
lf_probe lf_released_probe(uint32_t height);
/* Adds as few codes as it must to `probe`, which may be empty: those by which the two most alike
 * masks differ in the most dots. Refuses if two masks look the same at every code. */
lf_status lf_find_probe(lf_context *ctx, const lf_rom *masks, lf_probe *probe);

#endif
