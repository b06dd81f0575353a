/* The one routine that owns the slots and the bus. */
#pragma once
#include "sample/tables.h"

#include "canvas/canvas.h"
#include "common/apart.h"
#include "common/reach.h"

/* Drawings 0 to 7 are whatever the program has put in those slots. The table has the rest, and its
 * first two are never loaded: they stand for an unknown character and for a number that is too
 * long. A slot that is being emptied holds a drawing that no cell has. */
enum { OWN_UNKNOWN = 8, OWN_TOO_LONG, OWN_FIRST_LOADED, OWN_NOTHING = THE_DRAWING_COUNT };
/* The parts of a drawing in the table. */
enum { OWN_STAND_IN, OWN_COST, OWN_DOTS };
/* A symbol is a code of the ROM, or this and a drawing's number. */
#define OWN_DRAWN 0x100
/* Where the controller's cursor is. A place that is in doubt is sent again before a code is. */
enum { OWN_IN_DOUBT = 0x80, OWN_NOWHERE = 0xFF };

OWN_APART const uint8_t *own_shape(own_value drawing)
{
#if WITH_REACH_CHECK
    OWN_COUNT(name_shapes, sizeof name_shapes);
#endif
    return name_shapes[drawing < OWN_UNKNOWN ? 0 : drawing - OWN_UNKNOWN];
}

static LCDFONT_INLINE void own_mark_all(uint8_t *marks)
{
    for (uint8_t i = 0; i < THE_MARK_BYTES; i++)
        marks[i] = 0xFF;
}

OWN_APART uint8_t own_bit(uint8_t index)
{
    return (uint8_t)(1 << index % 8);
}

OWN_APART void own_mark(uint8_t *marks, uint8_t index)
{
    const uint8_t bit = own_bit(index);
    marks[index / 8] |= bit;
}

/* The first cell from this one on that has a mark, or one past the last. */
OWN_APART uint8_t own_next_marked(const uint8_t *marks, uint8_t cell)
{
    while (cell < THE_CELL_COUNT) {
        uint8_t bits = (uint8_t)(marks[cell / 8] >> cell % 8);
        if (bits) {
            for (; !(bits & 1); bits = (uint8_t)(bits >> 1))
                cell++;
            break;
        }
        cell = (uint8_t)((cell | 7) + 1);
    }
    return cell;
}

OWN_APART void own_store(own_chip *chip, uint8_t cell, uint16_t symbol)
{
    const uint8_t bit = own_bit(cell);
    const uint8_t group = cell / 8;
    const uint8_t is_drawn = symbol >= OWN_DRAWN ? bit : 0;
    const uint8_t was_drawn = chip->drawn[group] & bit;
    const own_value value = (own_value)(is_drawn ? symbol - OWN_DRAWN : symbol);
    chip->erased[group] &= (uint8_t)~bit;
    if (chip->values[cell] == value && is_drawn == was_drawn)
        return;
    chip->values[cell] = value;
    chip->drawn[group] ^= is_drawn ^ was_drawn;
    chip->dirty[group] |= bit;
    chip->needs_choice |= is_drawn | was_drawn;
}

/* The slot that has a drawing, or THE_SLOT_COUNT. */
OWN_APART uint8_t own_slot_with(const own_value *slots, own_value drawing)
{
    uint8_t slot = 0;
    while (slot < THE_SLOT_COUNT && slots[slot] != drawing)
        slot++;
    return slot;
}

/* Notes what a slot holds now. The cells of its old drawing and of its new one must be sent. */
OWN_APART void own_assign(own_chip *chip, uint8_t slot, own_value drawing)
{
    const own_value old = chip->loaded[slot];
    chip->loaded[slot] = drawing;
    chip->at = OWN_NOWHERE;
    for (uint8_t cell = 0; cell < THE_CELL_COUNT; cell++) {
        if (chip->values[cell] == old || chip->values[cell] == drawing) {
            const uint8_t bit = own_bit(cell);
            chip->dirty[cell / 8] |= chip->drawn[cell / 8] & bit;
        }
    }
}

/* What the reader would lose without each drawing: its cost for each cell that has it. A cost over
 * 4 is a rank, which no number of letters reaches. */
static LCDFONT_INLINE void own_weigh(const own_chip *chip, uint8_t *losses)
{
    uint8_t drawn = 0;
    for (uint8_t cell = 0; cell < THE_CELL_COUNT; cell++, drawn = (uint8_t)(drawn >> 1)) {
        if (cell % 8 == 0)
            drawn = chip->drawn[cell / 8];
        if (!(drawn & 1))
            continue;
        const own_value drawing = chip->values[cell];
        const uint8_t *cost = own_shape(drawing) + OWN_COST;
        if (losses[drawing] < 0xF0)
            losses[drawing] =
                (uint8_t)(drawing < OWN_UNKNOWN ? 0xFF
                                                : losses[drawing] + NAME_READ_BYTE(cost));
    }
}

/* Of two drawings with the same loss, the earlier one is given up. */
static LCDFONT_INLINE uint8_t own_is_cheaper(const uint8_t *losses, own_value a, own_value b)
{
    return losses[a] < losses[b] || (losses[a] == losses[b] && a < b);
}

/* Of the slots that are open, the one with the cheapest drawing; or null. */
static LCDFONT_INLINE own_value *own_cheapest(
    own_value *slots, uint8_t open, const uint8_t *losses)
{
    own_value *cheapest = 0;
    for (; open; slots++, open = (uint8_t)(open >> 1))
        if (open & 1 && (!cheapest || own_is_cheaper(losses, *slots, *cheapest)))
            cheapest = slots;
    return cheapest;
}

/* Gives the slots to the drawings whose loss would be greatest.
 * One that has a slot keeps that one. Returns the slots that the glass will then show. */
static LCDFONT_INLINE uint8_t own_choose(const own_chip *chip, uint8_t taken, own_value *chosen)
{
    uint8_t losses[THE_DRAWING_COUNT + 1] = {0};
    uint8_t shown = 0;
    own_weigh(chip, losses);
    own_value drawing = OWN_FIRST_LOADED;
    for (own_value *slot;
         (slot = own_cheapest(chosen, (uint8_t)(NAME_SLOTS & ~taken), losses)) != 0;
         *slot = drawing) {
        while (drawing < THE_DRAWING_COUNT &&
            (!losses[drawing] || own_is_cheaper(losses, drawing, *slot) ||
                own_slot_with(chosen, drawing) < THE_SLOT_COUNT))
            drawing++;
        if (drawing == THE_DRAWING_COUNT)
            break;
    }
    for (uint8_t slot = THE_SLOT_COUNT; slot-- > 0;)
        shown = (uint8_t)(shown << 1 | (losses[chosen[slot]] != 0));
    return shown;
}

/* In the table, each five bytes of a drawing's dots are the columns of eight rows. */
static LCDFONT_INLINE void own_load(own_chip *chip, uint8_t slot, own_value drawing)
{
    const uint8_t *columns = own_shape(drawing) + OWN_DOTS;
    uint8_t rows[THE_HEIGHT];
    for (uint8_t y = 0; y < THE_HEIGHT; y++) {
        const uint8_t *first = y < 8 ? columns : columns + 5;
        const uint8_t bit = own_bit(y);
        uint8_t row = 0;
        for (uint8_t x = 0; x < 5; x++) {
            row = (uint8_t)(row << 1);
            if (NAME_READ_BYTE(first + x) & bit)
                row++;
        }
        rows[y] = row;
    }
    chip->tell(chip, OWN_LOAD, slot, rows);
}

OWN_APART void own_move(own_chip *chip, uint8_t cell)
{
    if (chip->at != cell)
        chip->tell(chip, OWN_MOVE, cell, 0);
    chip->at = cell;
}

static LCDFONT_INLINE void own_send_dirty_cells(own_chip *chip)
{
    for (uint8_t cell = 0; (cell = own_next_marked(chip->dirty, cell)) < THE_CELL_COUNT;) {
        const uint8_t bit = own_bit(cell);
        own_value value = chip->values[cell];
        if (chip->drawn[cell / 8] & bit) {
            const uint8_t slot = own_slot_with(chip->loaded, value);
            value = slot < THE_SLOT_COUNT ? (uint8_t)NAME_SLOT_CODE(slot)
                                          : NAME_READ_BYTE(own_shape(value) + OWN_STAND_IN);
        }
        chip->dirty[cell / 8] ^= bit;
        own_move(chip, cell++);
        chip->tell(chip, OWN_WRITE, (uint8_t)value, 0);
        chip->at = cell % THE_LINE_CELLS ? cell : (uint8_t)OWN_NOWHERE;
    }
}

/* Makes the glass the best showing of the cells. A slot that the glass shows is loaded in a second
 * round, once its cells have been rewritten, so that none shows another's drawing even briefly. */
OWN_APART void own_update(own_chip *chip, uint8_t taken)
{
    own_value chosen[THE_SLOT_COUNT];
    uint8_t in_use = chip->shown;
    for (uint8_t cell = 0; (cell = own_next_marked(chip->erased, cell)) < THE_CELL_COUNT;)
        own_store(chip, cell, ' ');
    for (uint8_t slot = 0; slot < THE_SLOT_COUNT; slot++)
        chosen[slot] = chip->loaded[slot];
    if (chip->needs_choice)
        chip->shown = own_choose(chip, taken, chosen);
    chip->needs_choice = 0;
    for (uint8_t is_done = 0; !is_done;) {
        is_done = 1;
        for (uint8_t slot = 0; slot < THE_SLOT_COUNT; slot++, in_use = (uint8_t)(in_use >> 1)) {
            if (chosen[slot] == chip->loaded[slot])
                continue;
            if (in_use & 1)
                is_done = 0;
            else
                own_load(chip, slot, chosen[slot]);
            own_assign(chip, slot, in_use & 1 ? (own_value)OWN_NOTHING : chosen[slot]);
        }
        own_send_dirty_cells(chip);
    }
}
