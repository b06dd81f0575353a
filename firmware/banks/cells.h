/* Sends cells through a port. Without a display, only a driver can find a cell. */
#pragma once

#include "banks/port.h"

/* Writes a cell. `follows` says that the one to its left was the last thing written. */
static LCDFONT_INLINE void own_put_cell(const own_port *port, uint8_t value, unsigned column,
    unsigned row, uint8_t follows AND_CONTROLLER_PARAMETER)
{
#if WITH_AVOIDED_CODES
    if (OWN_IS_AVOIDED(value))
        value = THE_REPLACEMENT;
#endif
#if WITH_DISPLAY
    if (column >= NAME_COLUMN_COUNT || row >= NAME_ROW_COUNT)
        return;
#if WITH_TWO_CONTROLLERS
    if (NAME_CONTROLLER(row) != controller)
        return;
#endif
#if WITH_SPLIT_ROW
    if (column == 8)
        follows = 0;
#endif
#endif
#if WITH_DRIVER
    if (port->has_driver) {
        if (!follows)
            port->driver->set_cursor(port->driver->user, THE_DRIVERS_CELL);
        port->driver->write_code(port->driver->user, value);
        return;
    }
#endif
#if WITH_DISPLAY
    if (!follows)
        port->command((uint8_t)(0x80 | NAME_ADDRESS(column, row)));
    port->send(value);
#endif
}
