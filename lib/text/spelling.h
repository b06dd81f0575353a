/* The text that encode takes back to a row of cells. */
#ifndef LF_SPELLING_H
#define LF_SPELLING_H

#include "read/texts/draft.h"
#include "text/tokens.h"

typedef struct {
    const char *text; /* alone, it gives this cell; NULL for a raw code */
    uint32_t shown;   /* as a cell of lf_rendering */
    uint8_t code;
} lf_cell;

/* It tries texts out on a ladder, so the ladder's context should report to nobody. */
typedef struct {
    lf_ladder ladder;
    lf_draft draft;
    lf_tokens tokens;
    lf_buffer trial;
} lf_speller;

lf_status lf_speller_init(lf_context *ctx, const lf_ladder_options *options, lf_speller *speller);
/* Appends the text of cells that are given from left to right. It may change them. */
lf_status lf_put_spelling(lf_buffer *out, lf_speller *speller, lf_cell *cells, size_t count);

#endif
