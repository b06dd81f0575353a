/* Draws symbols at the cursor. */
#pragma once

#include "canvas/glass.h"

static LCDFONT_INLINE own_chip *own_cursors_chip(name_canvas *canvas)
{
#if WITH_TWO_CONTROLLERS
    return &canvas->chips[NAME_CONTROLLER(canvas->row)];
#else
    return canvas->chips;
#endif
}

static LCDFONT_INLINE uint8_t own_cursors_cell(const name_canvas *canvas)
{
#if WITH_TWO_CONTROLLERS
    return (uint8_t)(canvas->row % 2 * NAME_COLUMN_COUNT + canvas->column);
#else
    return (uint8_t)(canvas->row * NAME_COLUMN_COUNT + canvas->column);
#endif
}

static LCDFONT_INLINE uint8_t own_is_inside(const name_canvas *canvas)
{
#if WITH_MESSAGES
    return canvas->column < canvas->end && canvas->row < NAME_ROW_COUNT;
#else
    return canvas->column < NAME_COLUMN_COUNT && canvas->row < NAME_ROW_COUNT;
#endif
}

/* The counts stop at their largest, so that text never comes round to the glass again. */
OWN_APART void own_count(uint8_t *count)
{
    if (*count < 0xFF)
        ++*count;
}

OWN_APART void own_place(name_canvas *canvas, uint16_t symbol)
{
#if WITH_AVOIDED_CODES
    if (OWN_IS_AVOIDED(symbol))
        symbol = OWN_DRAWN + OWN_UNKNOWN;
#endif
    if (own_is_inside(canvas)) {
        own_chip *chip = own_cursors_chip(canvas);
        const uint8_t cell = own_cursors_cell(canvas);
        if (symbol == ' ')
            own_mark(chip->erased, cell);
        else
            own_store(chip, cell, symbol);
    } else if (symbol != ' ') {
        own_count(&canvas->faults);
    }
    canvas->mode &= (uint8_t)~OWN_JUST_MOVED;
    own_count(&canvas->column);
}

static LCDFONT_INLINE void own_place_code(name_canvas *canvas, uint8_t value)
{
    uint16_t symbol = value;
#if WITH_LOW_ROM_CODES
    if (value < 16 && THE_SLOT_CODES >> value & 1)
#else
    if (value < 16)
#endif
#if WITH_DRIVER
        symbol = (uint16_t)(OWN_DRAWN + value % 8);
#else
        symbol = (uint16_t)(OWN_DRAWN + value % 8 / 2);
#endif
    own_place(canvas, symbol);
}

#if WITH_UTF8
/* Gives up on a character that has begun. A byte alone is taken as a code, as in "21\337C". */
OWN_APART void own_end_character(name_canvas *canvas)
{
    uint16_t symbol = OWN_DRAWN + OWN_UNKNOWN;
    if (!canvas->awaited)
        return;
    canvas->awaited = 0;
    if (canvas->bits == canvas->lead) {
        symbol = canvas->lead;
        own_count(&canvas->faults);
    }
    own_place(canvas, symbol);
}
#else
#define own_end_character(canvas) ((void)0) /* none has more than one byte */
#endif

static LCDFONT_INLINE void own_update_all(name_canvas *canvas)
{
    for (uint8_t i = 0; i < NAME_CONTROLLER_COUNT; i++)
        own_update(&canvas->chips[i], canvas->taken);
}

/* Ends each call. The controller's cursor follows ours, in case it is visible. */
OWN_APART void own_send(name_canvas *canvas)
{
    if (canvas->mode & OWN_HELD)
        return;
    own_update_all(canvas);
    if (!own_is_inside(canvas))
        return;
    own_chip *chip = own_cursors_chip(canvas);
    const uint8_t cell = own_cursors_cell(canvas);
    if (chip->at % OWN_IN_DOUBT != cell)
        own_move(chip, cell);
}
