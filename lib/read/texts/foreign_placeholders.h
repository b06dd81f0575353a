/* The placeholders of systems other than printf, which nothing fills in on the glass. */
#ifndef LF_FOREIGN_PLACEHOLDERS_H
#define LF_FOREIGN_PLACEHOLDERS_H

#include "read/texts/message.h"

/* Of the first that the wording has. */
void lf_warn_of_foreign_placeholder(lf_context *ctx, const lf_wording *wording);
/* WebExtension's $1, which anywhere else is a price. */
void lf_warn_of_dollar_number(lf_context *ctx, const lf_wording *wording);

#endif
