/* The runtime and its tables as a C header. */
#ifndef LF_RUNTIME_C_H
#define LF_RUNTIME_C_H

#include "plan/display.h"
#include "plan/repertoire.h"
#include "write/names.h"

/* The text of lib/write/firmware/runtime.h, which the build turns into this array. */
extern const char lf_runtime_source[];

lf_status lf_write_runtime_c(lf_buffer *out, const lf_repertoire *repertoire,
                             const lf_display *display, uint32_t slots, const lf_origin *origin);

#endif
