/* Which charsets make likely text of bytes that are not UTF-8. It is only ever advice: the user
 * sees each reading, and names one. */
#ifndef LF_CHARSET_ADVICE_H
#define LF_CHARSET_ADVICE_H

#include "core/context.h"
#include "core/span.h"

/* Reports the problem as an error, and then each likely reading of `bytes`, which begin with the
 * line of the place. Gives LCDFONT_BAD_INPUT. */
lf_status lf_refuse_charset(lf_context *ctx, lf_place place, const char *problem, lf_span bytes);
/* The same for a source that lf_transcode_source has been through; `bytes` is the whole file. */
lf_status lf_refuse_unreadable(lf_context *ctx, lf_place place, lf_span bytes);

#endif
