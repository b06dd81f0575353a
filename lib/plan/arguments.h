/* Whether a translation reads the arguments that the firmware passes for its original. */
#ifndef LF_ARGUMENTS_H
#define LF_ARGUMENTS_H

#include "read/message.h"

/* `first` is the same message in the first language that has it. */
lf_status lf_check_arguments(lf_context *ctx, const lf_message *message, const lf_message *first);

#endif
