/* Characters that have the same shape at 5x8 dots, so that one's glyph is the other's too. */
#ifndef LF_SHAPES_H
#define LF_SHAPES_H

#include "core/span.h"

enum { LF_MOST_TWINS = 24 };

typedef struct {
    char text[5];
} lf_twin;

/* The characters that may stand for this one exactly, the likeliest first. Gives their number. */
size_t lf_twins_of(int32_t point, lf_twin twins[LF_MOST_TWINS]);
/* Two characters, from left to right, that together look like this one, as a kana and its voicing
 * mark do. */
bool lf_split_shape(const char *character, lf_twin parts[2]);
lf_twin lf_twin_of_point(int32_t point);

#endif
