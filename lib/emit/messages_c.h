/* A bundle of messages as a C header. */
#ifndef LF_MESSAGES_C_H
#define LF_MESSAGES_C_H

#include "format/format.h"
#include "plan/bundle.h"

lf_status lf_write_messages_c(lf_buffer *out, const lf_bundle *bundle, const lf_origin *origin);

#endif
