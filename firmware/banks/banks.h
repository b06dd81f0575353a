/* Banks, for messages and for pictures. */
#pragma once

#include "banks/port.h"

/* Loads a bank into CGRAM; from NAME_BANK_COUNT on, there is nothing to load. Text that follows
 * goes to the first cell of the display. */
API void name_load(void (*command)(uint8_t), void (*send)(uint8_t), size_t bank);
#if WITH_DRIVER
API void name_load_via(const lcdfont_driver *driver, size_t bank);
#else
#define name_load_via(...) a_driver_loads_8_rows_but_these_cells_are_5x11
#endif
#if WITH_SOURCE
API void own_load(const own_port *port, size_t bank);
#endif
