/* What Unicode's presentation forms of Arabic letters have to do with each other. */
#ifndef LF_ARABIC_H
#define LF_ARABIC_H

#include <stdbool.h>
#include <stdint.h>

/* The bowl that ends a seen or a sad, where one cell is too narrow for the letter. */
enum { LF_ARABIC_TAIL = 0xFE73 };

bool lf_is_arabic_form(int32_t point);
/* The ligature of a joined lam and the final alef after it; 0 for any other two. */
int32_t lf_lam_alef(int32_t lam, int32_t alef);
/* For a form that can be written in two cells: the forms in the left and in the right one. */
bool lf_split_arabic_form(int32_t form, int32_t halves[2]);

#endif
