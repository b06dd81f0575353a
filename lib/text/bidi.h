/* Right-to-left text into the order in which a display shows it, over FriBidi. */
#ifndef LF_BIDI_H
#define LF_BIDI_H

#include "core/context.h"

/* False for everything in text that can be left as it is. */
bool lf_is_right_to_left(int32_t point);
/* The embedding level of each character of a paragraph. Odd levels run right to left. */
lf_status lf_bidi_levels(lf_context *ctx, const int32_t *points, size_t count, int8_t *levels);
/* For one row of a paragraph: `order[i]` becomes the index of the character in cell i. */
lf_status lf_bidi_order(lf_context *ctx, const int8_t *levels, size_t count, int32_t *order);
/* Replaces Arabic letters with their joined forms. It makes no ligatures. */
lf_status lf_bidi_join(lf_context *ctx, int32_t *points, const int8_t *levels, size_t count);
int32_t lf_isolated_form(int32_t letter);
/* What a character looks like at an odd level: ')' for '(', and mostly itself. */
int32_t lf_mirrored(int32_t point);

#endif
