/* printf's placeholders. */
#ifndef LF_PLACEHOLDER_H
#define LF_PLACEHOLDER_H

#include "core/span.h"

enum { LF_MOST_ARGUMENTS = 64 };

typedef enum {
    LF_NO_PLACEHOLDERS,
    LF_PLAIN_PLACEHOLDERS, /* all but "% d", which is more often "50% done" */
    LF_ALL_PLACEHOLDERS
} lf_placeholder_rule;

typedef struct {
    uint32_t cells;    /* its width; the precision of a string; else the least that it prints */
    uint32_t position; /* the 2 of %2$d, or 0 */
    uint32_t stars;    /* widths and precisions that come as arguments */
    char type[4];      /* what it reads from the arguments, the same for %d and %i */
} lf_placeholder;

/* Takes a placeholder off the front of `*rest`, if one is there. "%%" is none. */
bool lf_take_placeholder(lf_span *rest, lf_placeholder_rule rule, lf_placeholder *placeholder);

#endif
