/* A wording while its reader puts it together. The reader resolves its own format's escapes;
 * finishing finds what all formats share: row breaks, placeholders and \x{DF}. */
#ifndef LF_DRAFT_H
#define LF_DRAFT_H

#include "core/buffer.h"
#include "read/texts/message.h"

typedef struct {
    lf_piece piece; /* its text has no pointer yet, since the source may still move */
    size_t offset;
} lf_draft_entry;

typedef struct {
    lf_buffer source;
    LF_VECTOR(lf_draft_entry) entries;
    LF_VECTOR(lf_piece) pieces;
    bool keeps_backslashes; /* \x{DF} in its text is six characters, and no raw code */
    bool has_hinted;        /* at \x{DF}, which is said once */
} lf_draft;

#define LF_DRAFT(context) ((lf_draft){.source = LF_BUFFER(context)})

/* Each appends something that begins at a place in the file. Text runs on from there as written. */
lf_status lf_draft_text(lf_draft *draft, lf_span text, lf_place place);
lf_status lf_draft_point(lf_draft *draft, int32_t point, lf_place place);
lf_status lf_draft_code(lf_draft *draft, uint32_t code, lf_place place);
lf_status lf_draft_picture(lf_draft *draft, const lf_picture *picture, lf_span spelling,
                           lf_place place);
/* A cell whose code only the program knows. It is for checks alone. */
lf_status lf_draft_unknown_cell(lf_draft *draft, lf_place place);

/* Leaves the draft empty for the next. The wording is one allocation, at its `items`. */
lf_status lf_draft_finish(lf_draft *draft, lf_place place, lf_placeholder_rule rule,
                          lf_wording *wording);
void lf_draft_release(lf_draft *draft);

#endif
