/* Whether printf can take a message, and each of its translations, with the same arguments. */
#ifndef LF_ARGUMENTS_H
#define LF_ARGUMENTS_H

#include "read/texts/message.h"

/* `first` is the message in the first language that has it. The rule may be NULL. */
lf_status lf_check_arguments(lf_context *ctx, const lf_message *message, const lf_message *first,
                             const lf_plural_rule *rule);

#endif
