/* What a message header declares. With neither a display nor a driver, nothing can find a cell. */
#pragma once

#include "banks/banks.h"

/* Copies a message into a buffer of NAME_BUFFER_SIZE bytes, and returns the buffer. */
API char *name_copy(char *buffer, size_t language, size_t id);

/* A message's string. On AVR it is in flash, so it suits strcpy_P, and not name_print. */
API const char *name_text(size_t language, size_t id);

API size_t name_page_count(size_t language, size_t id);

/* The bank to load before a page of a message is shown. */
API size_t name_bank(size_t language, size_t id, size_t page AND_CONTROLLER_PARAMETER);

#if WITH_CELLS
/* Loads the bank of one page of a message, and writes the page with its top left at a cell. It
 * clears nothing. */
#if WITH_DISPLAY
API void name_show(void (*command)(uint8_t), void (*send)(uint8_t), size_t id, size_t page,
    unsigned column, unsigned row, size_t language AND_CONTROLLER_PARAMETER);
#endif
#if WITH_DRIVER
API void name_show_via(const lcdfont_driver *driver, size_t id, size_t page, unsigned column,
    unsigned row, size_t language AND_CONTROLLER_PARAMETER);
#else
#define name_show_via(...) a_driver_loads_8_rows_but_these_cells_are_5x11
#endif

/* Writes one page of a string in RAM, with its top left at a cell. It loads and clears nothing. */
#if WITH_DISPLAY
API void name_print(void (*command)(uint8_t), void (*send)(uint8_t), const char *text,
    size_t page, unsigned column, unsigned row AND_CONTROLLER_PARAMETER);
#endif
#if WITH_DRIVER
API void name_print_via(const lcdfont_driver *driver, const char *text, size_t page,
    unsigned column, unsigned row AND_CONTROLLER_PARAMETER);
#else
#define name_print_via(...) a_driver_loads_8_rows_but_these_cells_are_5x11
#endif

#if WITH_SOURCE
#if WITH_FORMATS
API uint8_t own_is_format(size_t id);
API void own_print(const own_port *port, const char *text, size_t page, unsigned column,
    unsigned row AND_CONTROLLER_PARAMETER);
#endif
API void own_show(const own_port *port, size_t id, size_t page, unsigned column, unsigned row,
    size_t language AND_CONTROLLER_PARAMETER);
#endif
#endif
