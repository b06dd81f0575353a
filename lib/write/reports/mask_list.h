/* The built-in masks as a list. */
#ifndef LF_MASK_LIST_H
#define LF_MASK_LIST_H

#include "font/font.h"

void lf_write_mask_list(lf_buffer *out);
void lf_write_mask_list_json(lf_buffer *out);

/* The font's "evidence" property; a user's own mask has none. */
const char *lf_evidence(const lf_font *font);
/* The lines that must go with any list of masks. */
void lf_put_evidence_legend(lf_buffer *out);

#endif
