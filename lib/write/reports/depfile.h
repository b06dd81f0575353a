/* A rule for make or Ninja that names every file read. */
#ifndef LF_DEPFILE_H
#define LF_DEPFILE_H

#include "core/buffer.h"

/* `second_target` may be NULL. */
lf_status lf_write_depfile(lf_buffer *out, const char *target, const char *second_target);

#endif
