/* A canvas as C. */
#ifndef LF_CANVAS_C_H
#define LF_CANVAS_C_H

#include "plan/canvas/canvas.h"
#include "write/firmware/names.h"

/* `source` is used only if the origin names a source file. */
lf_status lf_write_canvas_c(lf_buffer *out, lf_buffer *source, const lf_canvas *canvas,
                            const lf_origin *origin);

#endif
