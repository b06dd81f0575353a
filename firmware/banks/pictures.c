/* Draws still pictures. */
#include "banks/pictures.h"
#include "sample/tables.h"

#include "banks/cells.h"
#include "common/numbers.h"
#include "common/reach.h"

static LCDFONT_INLINE void own_draw(const own_port *port, size_t picture, unsigned column,
    unsigned row AND_CONTROLLER_PARAMETER)
{
    const size_t width = OWN_AT(name_widths, picture);
    const size_t end = OWN_AT(name_starts, picture + 1);
#if WITH_REACH_CHECK
    OWN_COUNT(name_codes, sizeof name_codes + sizeof name_starts + sizeof name_widths);
#endif
    for (size_t next = OWN_AT(name_starts, picture); next < end; row++) {
        for (unsigned x = 0; x < width; x++, next++) {
            const uint8_t value = NAME_READ_BYTE(&name_codes[next]);
            own_put_cell(port, value, column + x, row, x > 0 AND_CONTROLLER);
        }
    }
}

API void name_draw(void (*command)(uint8_t), void (*send)(uint8_t), size_t picture,
    unsigned column, unsigned row AND_CONTROLLER_PARAMETER)
{
    const own_port port = {0, command, send, 0};
    own_draw(&port, picture, column, row AND_CONTROLLER);
}

#if WITH_DRIVER
API void name_draw_via(const lcdfont_driver *driver, size_t picture, unsigned column,
    unsigned row AND_CONTROLLER_PARAMETER)
{
    const own_port port = {1, 0, 0, driver};
    own_draw(&port, picture, column, row AND_CONTROLLER);
}
#endif
