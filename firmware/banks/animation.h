/* What png2screen's header declares for an animation. */
#pragma once

#include "common/driver.h"

/* How long a frame shows, in milliseconds. */
API uint16_t name_delay(size_t frame);

/* Loads the glyphs and draws all of frame 0, with its top left at a cell. */
API void name_start(void (*command)(uint8_t), void (*send)(uint8_t), unsigned column,
    unsigned row AND_CONTROLLER_PARAMETER);
#if WITH_DRIVER
API void name_start_via(
    const lcdfont_driver *driver, unsigned column, unsigned row AND_CONTROLLER_PARAMETER);
#else
#define name_start_via(...) a_driver_loads_8_rows_but_these_cells_are_5x11
#endif

/* Goes on to a frame from the one before it, and to frame 0 from the last. */
API void name_step(void (*command)(uint8_t), void (*send)(uint8_t), size_t frame,
    unsigned column, unsigned row AND_CONTROLLER_PARAMETER);
#if WITH_DRIVER
API void name_step_via(const lcdfont_driver *driver, size_t frame, unsigned column,
    unsigned row AND_CONTROLLER_PARAMETER);
#else
#define name_step_via(...) a_driver_loads_8_rows_but_these_cells_are_5x11
#endif
