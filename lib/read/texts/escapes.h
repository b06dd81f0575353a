/* The backslash escapes of C's strings, which gettext's share. */
#ifndef LF_ESCAPES_H
#define LF_ESCAPES_H

#include "read/texts/draft.h"

/* What a value such as \xB0 stands for. */
typedef enum {
    LF_ESCAPED_CODES,     /* a raw code */
    LF_ESCAPED_BYTES,     /* a byte of the text's encoding; a raw code if it is none */
    LF_ESCAPED_CHARACTERS /* a code point, or half of one in UTF-16 */
} lf_escaped_values;

/* Appends what is between a string's quotes. The code page is NULL for UTF-8. */
lf_status lf_draft_escaped(lf_draft *draft, lf_span inside, lf_place place,
                           lf_escaped_values values, const int32_t *code_page);

#endif
