/* Whole Arduino sketches. That of a build is in writers.h. */
#ifndef LF_ARDUINO_H
#define LF_ARDUINO_H

#include "plan/canvas/canvas.h"
#include "write/firmware/build.h"

enum { LF_PAGE_TIME = 2000 }; /* in ms */

/* A canvas's header, and a program that shows each message in each language. */
lf_status lf_write_canvas_sketch(lf_buffer *out, const lf_canvas *canvas, const lf_origin *origin);

/* From the first comment to the driver, which is called `object`. */
lf_status lf_put_sketch_opening(lf_buffer *out, const lf_build *build, const char *object);
/* setup and loop, with these statements. The first also starts `lcd`. */
void lf_put_sketch_functions(lf_buffer *out, const char *setup, const char *loop);

#endif
