/* The fast way through bulk text: lines in which every character is one ROM code need no plan. */
#ifndef LF_QUICK_H
#define LF_QUICK_H

#include "read/texts/source.h"
#include "text/ladder.h"

typedef struct {
    lf_ladder *ladder;
    uint8_t *codes; /* by code point in the BMP, learnt from the ladder on first sight */
    /* For characters of up to two bytes, by a byte and the one before it: the code, and above it
     * how far the output moves on. */
    uint16_t *pairs;
    uint8_t copied; /* how many characters from the space on are their own codes, markup aside */
    bool tries_copying; /* it would have paid on the last lines */
} lf_quick;

lf_status lf_quick_init(lf_ladder *ladder, lf_quick *quick);
/* Appends the codes of the source's waiting lines, each with its LF, up to the first line that
 * needs more than a table. */
lf_status lf_quick_encode(lf_quick *quick, lf_source *source, lf_buffer *out);

#endif
