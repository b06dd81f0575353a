/* What the heading of a column in a table of texts means. */
#ifndef LF_HEADINGS_H
#define LF_HEADINGS_H

#include "core/span.h"

typedef enum {
    LF_UNKNOWN_COLUMN,
    LF_NAME_COLUMN,
    LF_SECTION_COLUMN,
    LF_WIDTH_COLUMN,
    LF_ROWS_COLUMN,
    LF_TOGETHER_COLUMN,
    LF_COMMENT_COLUMN,
    LF_LANGUAGE_COLUMN,
    LF_COLUMN_KINDS
} lf_column_kind;

lf_column_kind lf_column_headed(lf_span heading);
/* The code in "German (de)"; else the heading. */
lf_span lf_language_in(lf_span heading);
/* As in "de", "pt_BR", "zh-Hans" and "sr@latin". */
bool lf_is_language_code(lf_span heading);

#endif
