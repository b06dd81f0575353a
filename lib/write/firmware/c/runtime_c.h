/* The runtime and its table as C. */
#ifndef LF_RUNTIME_C_H
#define LF_RUNTIME_C_H

#include "plan/texts/planner.h"
#include "plan/texts/repertoire.h"
#include "write/firmware/names.h"

/* `source` is used only if the origin names a source file. */
lf_status lf_write_runtime_c(lf_buffer *out, lf_buffer *source, const lf_repertoire *repertoire,
                             const lf_plan_options *options, const lf_origin *origin);

#endif
