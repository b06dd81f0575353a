/* A canvas as C. */
#ifndef LF_CANVAS_C_H
#define LF_CANVAS_C_H

#include "plan/canvas/canvas.h"
#include "write/firmware/build.h"

/* `source` is used only if the origin names a source file. */
lf_status lf_write_canvas_c(lf_buffer *out, lf_buffer *source, const lf_canvas *canvas,
                            const lf_origin *origin);
/* The same, for a program that is to use it. `*names` has the names, and no codes. */
lf_status lf_write_canvas_and_names(lf_buffer *out, lf_buffer *source, const lf_canvas *canvas,
                                    const lf_origin *origin, lf_build *names);

#endif
