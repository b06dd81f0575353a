/* The fonts compiled in from fonts/. tools/gen/embed_fonts.c writes their definitions. */
#ifndef LF_BUILTIN_H
#define LF_BUILTIN_H

#include "font/font.h"

/* The first is the default. */
extern const lf_font *const lf_masks[];
extern const size_t lf_mask_count;

/* The same masks on chips whose options divide codes 00 to 0F in one known way, or on a second
 * kind of chip. */
extern const lf_font *const lf_variants[];
extern const size_t lf_variant_count;

/* Drawings for what masks lack. The 5x7 and 5x11 fonts have just those that differ from 5x8. */
extern const lf_font *const lf_extra_5x7;
extern const lf_font *const lf_extra_5x8;
extern const lf_font *const lf_extra_5x11;

/* The drawing that suits a cell of 7, 8 or 11 rows, or NULL. */
const lf_dots *lf_extra_drawing(const char *character, uint32_t rows);

/* By any of its names, in any case and with or without hyphens; NULL if there is none. */
const lf_font *lf_find_mask(const char *name);
/* Another chip's mask from which no code tells this built-in one, or NULL. */
const lf_font *lf_mask_with_same_dots(const lf_font *mask);
/* What to tell the user of a name that is no mask's. */
const char *lf_advice_on_mask_name(lf_context *ctx, const char *name);

#endif
