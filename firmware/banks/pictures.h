/* What png2screen's header declares for still pictures. */
#pragma once

#include "banks/banks.h"

/* Draws a picture with its top left at a cell. Load the bank first. */
#if WITH_TWO_CONTROLLERS
/* If each controller has a bank of its own, that cell must be in row 0. */
#endif
API void name_draw(void (*command)(uint8_t), void (*send)(uint8_t), size_t picture,
    unsigned column, unsigned row AND_CONTROLLER_PARAMETER);
#if WITH_DRIVER
API void name_draw_via(const lcdfont_driver *driver, size_t picture, unsigned column,
    unsigned row AND_CONTROLLER_PARAMETER);
#else
#define name_draw_via(...) a_driver_loads_8_rows_but_these_cells_are_5x11
#endif
