/* printf's placeholders in a message. */
#ifndef LF_PLACEHOLDER_H
#define LF_PLACEHOLDER_H

#include "text/message.h"

typedef struct {
    lf_span text;
    uint32_t cells;    /* its width; the precision of a string; else the least that it prints */
    uint32_t position; /* the 2 of %2$d, or 0 */
    uint32_t stars;    /* widths and precisions that come as arguments */
    char type[4];      /* what it reads from the arguments, the same for %d and %i */
} lf_placeholder;

/* Takes a placeholder off the front of `*rest`, if one is there. "%%" is none. */
bool lf_take_placeholder(lf_span *rest, lf_placeholder_rule rule, lf_placeholder *placeholder);
/* Whether a text is for printf: it has a placeholder, or "%%". */
bool lf_is_format(lf_span text, lf_placeholder_rule rule);
/* Whether two formats read the same arguments. */
bool lf_same_arguments(lf_span a, lf_span b, lf_placeholder_rule rule);
/* Appends a text's placeholders for a diagnostic, or "none". */
void lf_put_placeholders(lf_buffer *out, lf_span text, lf_placeholder_rule rule);

#endif
