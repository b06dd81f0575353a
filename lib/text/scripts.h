/* Named sets of characters. */
#ifndef LF_SCRIPTS_H
#define LF_SCRIPTS_H

#include "core/buffer.h"
#include "core/span.h"

/* Appends the characters of a script or a language, in both cases. */
lf_status lf_put_script(lf_buffer *out, lf_span name);

#endif
