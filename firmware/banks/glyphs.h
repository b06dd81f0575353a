/* Sends glyphs through a port. */
#pragma once

#include "banks/port.h"
#include "common/read.h"

#if WITH_DRAWINGS
static LCDFONT_INLINE void own_put_glyph(
    const own_port *port, uint8_t slot, const uint8_t *glyph)
{
#if WITH_DRIVER
    if (port->has_driver) {
        uint8_t rows[8];
        for (uint8_t row = 0; row < 8; row++)
            rows[row] = NAME_READ_BYTE(glyph + row);
        port->driver->create_char(port->driver->user, slot, rows);
        return;
    }
#endif
    port->command((uint8_t)(0x40 + slot * THE_SLOT_BYTES));
    for (uint8_t row = 0; row < THE_HEIGHT; row++)
        port->send(NAME_READ_BYTE(glyph + row));
}
#endif

/* After a glyph, the controller would go on writing to CGRAM. */
static LCDFONT_INLINE void own_go_home(const own_port *port)
{
#if WITH_DRIVER
    if (port->has_driver) {
        port->driver->set_cursor(port->driver->user, 0, 0);
        return;
    }
#endif
    port->command(0x80);
}
