/* What a canvas's messages look like. */
#ifndef LF_CANVAS_GLASS_H
#define LF_CANVAS_GLASS_H

#include "plan/canvas/canvas.h"
#include "write/pictures/glass.h"

/* Appends a glass for each page of each message in each language, with every drawing exact. A
 * placeholder is a question mark for each cell of its width. */
lf_status lf_add_canvas_glasses(const lf_canvas *canvas, const lf_font *mask, lf_glasses *glasses);

#endif
