/* The kinds of file that people give to lcdfont and that it does not read. */
#ifndef LF_FILE_KIND_H
#define LF_FILE_KIND_H

#include "core/context.h"
#include "core/span.h"

/* If the file's first bytes mark it as one, an error says which, and what to do with it. */
lf_status lf_refuse_foreign_kind(lf_context *ctx, const char *file, lf_span start);

#endif
