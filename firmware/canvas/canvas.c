/* The calls that every canvas has, apart from text. */
#include "canvas/canvas.h"

#include "canvas/cursor.h"

/* For a glass that has just been cleared. */
API void own_wipe(name_canvas *canvas)
{
    for (own_chip *chip = canvas->chips; chip < canvas->chips + NAME_CONTROLLER_COUNT; chip++) {
        for (uint8_t cell = 0; cell < THE_CELL_COUNT; cell++) {
            chip->values[cell] = ' ';
            chip->drawn[cell / 8] = chip->erased[cell / 8] = chip->dirty[cell / 8] = 0;
        }
        chip->at = OWN_NOWHERE;
        chip->shown = 0;
    }
    canvas->column = canvas->row = canvas->faults = 0;
#if WITH_UTF8
    canvas->awaited = 0;
#endif
}

/* For a display that has just been initialised, and may have lost our glyphs. */
API void own_begin(name_canvas *canvas)
{
    own_wipe(canvas);
    canvas->mode = 0;
#if WITH_MESSAGES
    canvas->end = NAME_COLUMN_COUNT;
#endif
    for (uint8_t i = 0; i < NAME_CONTROLLER_COUNT; i++)
        for (uint8_t slot = 0; slot < THE_SLOT_COUNT; slot++)
            canvas->chips[i].loaded[slot] = slot;
}

API void own_finish(name_canvas *canvas)
{
    own_end_character(canvas);
    own_send(canvas);
}

API void name_set_cursor(name_canvas *canvas, uint8_t column, uint8_t row)
{
    own_end_character(canvas);
    canvas->column = column;
    canvas->row = row;
    canvas->mode |= OWN_JUST_MOVED;
    /* The program may have used the driver itself, so this is sent in any case. */
    for (uint8_t i = 0; i < NAME_CONTROLLER_COUNT && !(canvas->mode & OWN_HELD); i++)
        canvas->chips[i].at = OWN_NOWHERE;
    own_send(canvas);
}

API void name_clear(name_canvas *canvas)
{
    own_end_character(canvas);
    for (uint8_t i = 0; i < NAME_CONTROLLER_COUNT; i++)
        own_mark_all(canvas->chips[i].erased);
    canvas->faults = 0;
    name_set_cursor(canvas, 0, 0);
}

API void name_put_code(name_canvas *canvas, uint8_t value)
{
    own_end_character(canvas);
    own_place_code(canvas, value);
    own_send(canvas);
}

/* Letters that the glass shows with the slot must leave it first, even during a hold. */
API void own_take_slot(name_canvas *canvas, uint8_t slot)
{
    own_end_character(canvas);
    own_mark(&canvas->taken, slot);
    for (own_chip *chip = canvas->chips; chip < canvas->chips + NAME_CONTROLLER_COUNT; chip++) {
        if (chip->loaded[slot] == slot)
            continue;
        own_assign(chip, slot, OWN_NOTHING);
        chip->needs_choice = 1;
        if (chip->shown & own_bit(slot))
            own_update(chip, canvas->taken);
    }
}

API void own_slot_is_loaded(name_canvas *canvas, uint8_t slot)
{
    for (own_chip *chip = canvas->chips; chip < canvas->chips + NAME_CONTROLLER_COUNT; chip++) {
        chip->at = OWN_NOWHERE;
        if (chip->loaded[slot] != slot) {
            own_assign(chip, slot, slot);
            chip->needs_choice = 1;
        }
    }
    own_send(canvas);
}

API void name_create_char(name_canvas *canvas, uint8_t slot, const uint8_t *rows)
{
    uint8_t copy[THE_HEIGHT]; /* some drivers take rows that are const to be in flash */
    for (uint8_t y = 0; y < THE_HEIGHT; y++)
        copy[y] = rows[y];
    slot %= THE_SLOT_COUNT;
    own_take_slot(canvas, slot);
    for (own_chip *chip = canvas->chips; chip < canvas->chips + NAME_CONTROLLER_COUNT; chip++)
        chip->tell(chip, OWN_LOAD, slot, copy);
    own_slot_is_loaded(canvas, slot);
}

API void name_free_slot(name_canvas *canvas, uint8_t slot)
{
    canvas->taken = (uint8_t)(canvas->taken & ~own_bit(slot % THE_SLOT_COUNT));
    for (uint8_t i = 0; i < NAME_CONTROLLER_COUNT; i++)
        canvas->chips[i].needs_choice = 1;
    own_finish(canvas);
}

API void name_hold(name_canvas *canvas)
{
    canvas->mode |= OWN_HELD;
}

/* Moving the controller's cursor back costs a byte, so that is done only if the cursor is visible
 * or was put in its place last of all. */
API unsigned name_flush(name_canvas *canvas)
{
    own_end_character(canvas);
    canvas->mode &= (uint8_t)~OWN_HELD;
    for (uint8_t i = 0; i < NAME_CONTROLLER_COUNT; i++)
        canvas->chips[i].at |= OWN_IN_DOUBT; /* The program may have used the driver itself. */
    if (canvas->mode)
        own_send(canvas);
    else
        own_update_all(canvas);
    unsigned count = canvas->faults;
    canvas->faults = 0;
    for (own_chip *chip = canvas->chips; chip < canvas->chips + NAME_CONTROLLER_COUNT; chip++)
        for (uint8_t cell = 0; (cell = own_next_marked(chip->drawn, cell)) < THE_CELL_COUNT;
             cell++)
            count += own_slot_with(chip->loaded, chip->values[cell]) == THE_SLOT_COUNT;
    return count;
}

/* If the number that was drawn from a column up to the cursor was cut, it must not be read. */
API void own_hide_number(name_canvas *canvas, uint8_t column)
{
    const uint8_t after = canvas->column;
    if (after <= NAME_COLUMN_COUNT)
        return;
    for (canvas->column = column; own_is_inside(canvas);)
        own_place(canvas, OWN_DRAWN + OWN_TOO_LONG);
    canvas->column = after;
}
