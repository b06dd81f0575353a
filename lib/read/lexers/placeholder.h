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
    uint8_t stars;     /* widths and precisions that come as arguments */
    uint8_t star_positions[2]; /* the 3 of *3$, or 0 */
    char conversion;
    uint8_t size;        /* of its argument: equal for equal sizes, and 0 for int and double */
    uint8_t size_length; /* the bytes at its end that give size and conversion */
    bool has_macro;      /* those are <PRIu8> or the like, as gettext writes <inttypes.h>'s */
    bool is_beyond_avr;  /* avr-libc's printf stops at it */
} lf_placeholder;

/* Takes a placeholder off the front of `*rest`, if one is there. "%%" is none. */
bool lf_take_placeholder(lf_span *rest, lf_placeholder_rule rule, lf_placeholder *placeholder);

/* Takes a sound format's text up to and with its next placeholder. */
bool lf_take_through_placeholder(lf_span *format, lf_placeholder *placeholder);
/* Whether the text begins with a % of another language than printf's: strftime's, or Python's. */
bool lf_is_other_directive(lf_span text);

#endif
