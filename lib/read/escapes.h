/* The backslash escapes of C's strings, which gettext's share. */
#ifndef LF_ESCAPES_H
#define LF_ESCAPES_H

#include "read/draft.h"

/* Appends what is between a string's quotes. Bytes given by number are read in the code page if
 * there is one, else as UTF-8 if they are that, else as raw codes. */
lf_status lf_draft_escaped(lf_draft *draft, lf_span inside, lf_place place,
                           const int32_t *code_page);

#endif
