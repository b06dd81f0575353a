/* The shortest run of codes that looks different on each of some masks. */
#ifndef LF_PROBE_H
#define LF_PROBE_H

#include "font/rom.h"

typedef struct {
    uint8_t codes[LF_MAX_MASKS];
    size_t count;
} lf_probe;

/* Of the shortest probes, gives the one whose two most alike masks differ by the most dots.
 * Refuses if two masks look the same at every code. */
lf_status lf_find_probe(lf_context *ctx, const lf_rom *masks, lf_probe *probe);

#endif
