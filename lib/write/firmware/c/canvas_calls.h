/* The function of each message that has placeholders or plural forms, and what those need. */
#ifndef LF_CANVAS_CALLS_H
#define LF_CANVAS_CALLS_H

#include "plan/canvas/canvas.h"
#include "write/firmware/c/c_parts.h"

/* As in "ui_show_level(canvas, int)"; NULL if the ID has no function. */
const char *lf_c_call_of(lf_c_writer *c, const lf_canvas *canvas, const lf_build *build, size_t id);
/* The table of placeholders, and the settings for the conversions that they use. */
void lf_c_put_placeholders(lf_c_writer *c, const lf_canvas *canvas);
void lf_c_put_calls(lf_c_writer *c, const lf_canvas *canvas, const lf_build *build);

#endif
