/* Finds the name that a mistyped one was meant to be. */
#ifndef LF_SUGGEST_H
#define LF_SUGGEST_H

#include "core/span.h"

typedef struct {
    const char *typed;
    const char *nearest; /* NULL until a name has been offered */
    size_t distance;
} lf_suggestion;

/* Suggests `name` if `spelling` is the nearest so far to what was typed. */
void lf_offer(lf_suggestion *suggestion, lf_span spelling, const char *name);

#endif
