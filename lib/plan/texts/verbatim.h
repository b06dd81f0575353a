/* Whether a source's literal, sent to the display as it is, shows what it says. */
#ifndef LF_VERBATIM_H
#define LF_VERBATIM_H

#include "text/ladder.h"

/* Appends why the literal would not, and what to write instead; nothing if it would. A character
 * that is missing altogether is left to be reported as that. */
lf_status lf_put_garbling(lf_buffer *out, lf_ladder *ladder, const lf_message *message);

#endif
