/* The C names of a bundle's languages, screens and messages, without the header's own before them.
 */
#ifndef LF_MESSAGE_NAMES_H
#define LF_MESSAGE_NAMES_H

#include "plan/bundle.h"

typedef struct {
    lf_strings languages;
    lf_strings messages; /* by entry */
    lf_strings sections; /* by entry: the same pointer all through a section, or NULL */
} lf_message_names;

/* Two names that the user gave must not clash. One made from a text gets a number if it would. */
lf_status lf_name_messages(lf_context *ctx, const lf_bundle *bundle, lf_message_names *names);

#endif
