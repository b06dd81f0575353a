/* Whether a source's literal, sent to the display as it is, shows what it says. */
#ifndef LF_VERBATIM_H
#define LF_VERBATIM_H

#include "text/ladder.h"

/* Appends why the literal would not, and what to write instead; nothing if it would. A character
 * that is missing altogether is left to be reported as that. */
lf_status lf_put_garbling(lf_buffer *out, lf_ladder *ladder, const lf_message *message);
/* Warns of raw codes that are the UTF-8 of a character, which a display does not put together. */
void lf_warn_of_utf8_codes(const lf_ladder *ladder, const lf_wording *wording);

#endif
