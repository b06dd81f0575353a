/* From frame to frame with as little on the bus as can be. The last frame leads to the first. */
#ifndef LF_ANIMATION_H
#define LF_ANIMATION_H

#include "core/buffer.h"
#include "plan/screens/display.h"
#include "plan/screens/screen.h"

/* Moves each frame's glyphs to the slots where they, or glyphs like them, are already. Afterwards
 * a frame's bank is all that CGRAM holds then, with what earlier frames left. */
void lf_keep_glyphs_in_slots(lf_screens *frames, uint32_t slots, lf_cgram cgram);

/* A step is runs of bytes, each: a row or LF_CGRAM_RUN; a column or a CGRAM address; a count; the
 * bytes. LF_END_OF_STEP follows the last. */
enum { LF_CGRAM_RUN = 0xFE, LF_END_OF_STEP = 0xFF };

/* On the bus, for all the controllers together. */
typedef struct {
    uint32_t bytes;
    uint32_t microseconds;
} lf_step_cost;

/* Appends the step to a frame; from NULL, the one that draws all of it. `out` may be NULL. */
lf_step_cost lf_put_step(lf_buffer *out, const lf_screen *from, const lf_screen *to,
                         const lf_display *display, uint32_t height);
/* The dearest step, and the frame that it leads to. */
lf_step_cost lf_worst_step(const lf_screens *frames, const lf_display *display, uint32_t height,
                           size_t *frame);

#endif
