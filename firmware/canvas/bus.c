/* The two ways from C to a controller. */
#include "canvas/canvas.h"

#include "canvas/cursor.h"

static LCDFONT_INLINE void own_forget(name_canvas *canvas)
{
    for (size_t i = 0; i < sizeof *canvas; i++)
        ((uint8_t *)canvas)[i] = 0;
}

/* Spaces blank the glass, since a driver has no callback to clear it. */
static LCDFONT_INLINE void own_start(name_canvas *canvas)
{
    own_begin(canvas);
    for (uint8_t i = 0; i < NAME_CONTROLLER_COUNT; i++)
        own_mark_all(canvas->chips[i].dirty);
    own_send(canvas);
}

OWN_APART void own_tell_bus(
    own_chip *chip, uint8_t what, uint8_t value, uint8_t *rows) LCDFONT_REENTRANT
{
    if (what == OWN_WRITE) {
        chip->to.bus.send(value);
    } else if (what == OWN_MOVE) {
        const uint8_t row = value / NAME_COLUMN_COUNT;
        const uint8_t column = value % NAME_COLUMN_COUNT;
        chip->to.bus.command((uint8_t)(0x80 | NAME_ADDRESS(column, row)));
        (void)row; /* A display of one row has no use for it. */
    } else {
        chip->to.bus.command((uint8_t)(0x40 + value * THE_SLOT_BYTES));
        for (uint8_t *row = rows; row < rows + THE_HEIGHT; row++)
            chip->to.bus.send(*row);
    }
}

static LCDFONT_INLINE void own_use_bus(
    own_chip *chip, void (*command)(uint8_t), void (*send)(uint8_t))
{
    chip->tell = own_tell_bus;
    chip->to.bus.command = command;
    chip->to.bus.send = send;
}

#if WITH_DRIVER
OWN_APART void own_tell_driver(
    own_chip *chip, uint8_t what, uint8_t value, uint8_t *rows) LCDFONT_REENTRANT
{
    const lcdfont_driver *driver = &chip->to.driver;
    if (what == OWN_WRITE) {
        driver->write_code(driver->user, value);
    } else if (what == OWN_MOVE) {
        const uint8_t row = value / NAME_COLUMN_COUNT;
        const uint8_t column = value % NAME_COLUMN_COUNT;
        driver->set_cursor(driver->user, THE_DRIVERS_CELL);
        (void)row;
    } else {
        driver->create_char(driver->user, value, rows);
    }
}

static LCDFONT_INLINE void own_use_driver(own_chip *chip, const lcdfont_driver *driver)
{
    chip->tell = own_tell_driver;
    chip->to.driver = *driver;
}
#endif

#if WITH_TWO_CONTROLLERS
API void name_init(name_canvas *canvas, void (*upper_command)(uint8_t),
    void (*upper_send)(uint8_t), void (*lower_command)(uint8_t), void (*lower_send)(uint8_t))
{
    own_forget(canvas);
    own_use_bus(&canvas->chips[0], upper_command, upper_send);
    own_use_bus(&canvas->chips[1], lower_command, lower_send);
    own_start(canvas);
}

API void name_init_via(
    name_canvas *canvas, const lcdfont_driver *upper, const lcdfont_driver *lower)
{
    own_forget(canvas);
    own_use_driver(&canvas->chips[0], upper);
    own_use_driver(&canvas->chips[1], lower);
    own_start(canvas);
}
#else
API void name_init(name_canvas *canvas, void (*command)(uint8_t), void (*send)(uint8_t))
{
    own_forget(canvas);
    own_use_bus(canvas->chips, command, send);
    own_start(canvas);
}

#if WITH_DRIVER
API void name_init_via(name_canvas *canvas, const lcdfont_driver *driver)
{
    own_forget(canvas);
    own_use_driver(canvas->chips, driver);
    own_start(canvas);
}
#endif
#endif
