/* What png2cgram's header declares. */
#pragma once

#include "common/driver.h"

/* Loads a glyph of this header into a slot from 0 to THE_LAST_SLOT. Text that follows goes to the
 * first cell of the display. */
API void name_load(
    void (*command)(uint8_t), void (*send)(uint8_t), uint8_t slot, const uint8_t *glyph);
#if WITH_DRIVER
API void name_load_via(const lcdfont_driver *driver, uint8_t slot, const uint8_t *glyph);
#else
#define name_load_via(...) a_driver_loads_8_rows_but_these_cells_are_5x11
#endif
#if WITH_LOAD_ALL

/* Loads every glyph, into the slot that its _CODE shows. */
API void name_load_all(void (*lcdfont_command)(uint8_t), void (*lcdfont_send)(uint8_t));
#if WITH_DRIVER
API void name_load_all_via(const lcdfont_driver *lcdfont_via);
#else
#define name_load_all_via(...) a_driver_loads_8_rows_but_these_cells_are_5x11
#endif
#endif
