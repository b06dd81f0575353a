/* Chooses a few glyphs that, with the ROM's for free, leave a picture the fewest wrong dots.
 * Dots are packed. */
#ifndef LF_FIT_H
#define LF_FIT_H

#include "core/context.h"
#include "plan/screens/bank.h"

/* A pattern of the picture that the ROM lacks. */
typedef struct {
    uint64_t dots;
    uint32_t uses;
    uint32_t rom_distance; /* in dots, to the nearest ROM glyph */
} lf_pattern;

typedef struct {
    uint64_t glyphs[LF_MOST_SLOTS];
    uint32_t count;
    uint64_t wrong_dots;
} lf_fit;

/* Patterns looked at in all; this much takes some tens of milliseconds. */
enum { LF_FULL_EFFORT = 500000 };

/* There are more patterns than slots. */
lf_fit lf_fit_glyphs(const lf_pattern *patterns, size_t count, uint32_t slots, size_t effort);

#endif
