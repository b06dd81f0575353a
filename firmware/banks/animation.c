/* Plays an animation. The step after the last frame's draws all of frame 0. */
#include "banks/animation.h"
#include "sample/tables.h"

#include "banks/cells.h"
#include "banks/glyphs.h"
#include "common/numbers.h"
#include "common/reach.h"

API uint16_t name_delay(size_t frame)
{
    return (uint16_t)OWN_AT(name_delays, frame);
}

static LCDFONT_INLINE void own_step(
    const own_port *port, size_t frame, unsigned column, unsigned row AND_CONTROLLER_PARAMETER)
{
    const uint8_t *run = &name_steps[OWN_AT(name_starts, frame)];
#if WITH_REACH_CHECK
    OWN_COUNT(name_steps, sizeof name_steps + sizeof name_starts + sizeof name_delays);
#endif
    for (uint8_t y; (y = NAME_READ_BYTE(run)) != 0xFF;) {
        const uint8_t x = NAME_READ_BYTE(run + 1);
        const uint8_t count = NAME_READ_BYTE(run + 2);
        run += 3;
        if (y == 0xFE && port->has_driver) {
            run += count;
            continue;
        }
        if (y == 0xFE)
            port->command((uint8_t)(0x40 + x));
        for (uint8_t i = 0; i < count; i++, run++) {
            const uint8_t value = NAME_READ_BYTE(run);
            if (y == 0xFE)
                port->send(value);
            else
                own_put_cell(port, value, column + x + i, row + y, i > 0 AND_CONTROLLER);
        }
        if (y == 0xFE && NAME_READ_BYTE(run) != 0xFE)
            own_go_home(port);
    }
}

API void name_step(void (*command)(uint8_t), void (*send)(uint8_t), size_t frame,
    unsigned column, unsigned row AND_CONTROLLER_PARAMETER)
{
    const own_port port = {0, command, send, 0};
    own_step(&port, frame, column, row AND_CONTROLLER);
}

API void name_start(void (*command)(uint8_t), void (*send)(uint8_t), unsigned column,
    unsigned row AND_CONTROLLER_PARAMETER)
{
    name_step(command, send, NAME_FRAME_COUNT, column, row AND_CONTROLLER);
}

#if WITH_DRIVER
#if WITH_DRAWINGS
/* A driver loads whole glyphs, so it gets each that differs from the frame before. */
static LCDFONT_INLINE void own_reload(const own_port *port, size_t frame)
{
    const uint8_t is_start = frame == NAME_FRAME_COUNT;
    const size_t now = OWN_AT(name_frame_banks, is_start ? 0 : frame);
    const size_t before = OWN_AT(name_frame_banks, (frame > 0 ? frame : NAME_FRAME_COUNT) - 1);
    uint8_t has_loaded = 0;
#if WITH_REACH_CHECK
    OWN_COUNT(
        name_drawings, sizeof name_drawings + sizeof name_banks + sizeof name_frame_banks);
#endif
    for (uint8_t slot = 0; slot < 8; slot++) {
        const size_t drawing = OWN_AT(name_banks, now * 8 + slot);
        if (drawing > 0 && (is_start || drawing != OWN_AT(name_banks, before * 8 + slot))) {
            own_put_glyph(port, slot, name_drawings[drawing - 1]);
            has_loaded = 1;
        }
    }
    if (has_loaded)
        own_go_home(port);
}
#endif

API void name_step_via(const lcdfont_driver *driver, size_t frame, unsigned column,
    unsigned row AND_CONTROLLER_PARAMETER)
{
    const own_port port = {1, 0, 0, driver};
#if WITH_DRAWINGS
    own_reload(&port, frame);
#endif
    own_step(&port, frame, column, row AND_CONTROLLER);
}

API void name_start_via(
    const lcdfont_driver *driver, unsigned column, unsigned row AND_CONTROLLER_PARAMETER)
{
    name_step_via(driver, NAME_FRAME_COUNT, column, row AND_CONTROLLER);
}
#endif
