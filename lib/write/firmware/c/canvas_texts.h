/* The tables of a canvas's messages. firmware/canvas/reader.h reads them.
 *
 * A message is bytes below 80, and ends with a NUL:
 *
 *   1D down   with the next byte, the symbol 96 * (0x1D - this) + (next - 0x20): a code of the ROM,
 *             from 256 on a drawing, and after the drawings a placeholder
 *   1E, 1F    the end of a page, and of a row
 *   20 to 7F  that code of the ROM
 *
 * If it makes the firmware smaller, each language is then packed by byte_pairs.h. A language's row
 * of name_blocks points to its messages, 16 to a block, and then to its pairs. */
#ifndef LF_CANVAS_TEXTS_H
#define LF_CANVAS_TEXTS_H

#include "plan/canvas/canvas.h"
#include "write/firmware/c/c_parts.h"

/* Refuses more drawings and placeholders than have a number. */
lf_status lf_check_canvas_symbols(const lf_canvas *canvas);
lf_status lf_c_put_canvas_texts(lf_c_writer *c, const lf_canvas *canvas, const lf_build *build);

#endif
