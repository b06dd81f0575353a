/* One value of a spreadsheet or of a JSON file, and the wording that it holds. */
#ifndef LF_CELL_H
#define LF_CELL_H

#include "read/texts/draft.h"

typedef enum {
    LF_BARE_CELL,
    LF_QUOTED_CELL, /* each quote in it is doubled */
    LF_JSON_CELL    /* it has JSON's escapes */
} lf_spelling;

typedef struct {
    lf_span text; /* as it is spelt, without the quotes round it */
    lf_place place;
    lf_spelling spelling;
} lf_cell;

/* Warns of what a spreadsheet or another system of placeholders has left in it. */
lf_status lf_wording_of_cell(lf_draft *draft, lf_cell cell, lf_wording *wording);
/* Appends it as a name or a heading, in which a control character is a blank. */
void lf_put_cell(lf_buffer *out, lf_cell cell);

#endif
