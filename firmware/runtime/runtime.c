/* Writes whole rows. */
#include "runtime/runtime.h"

#include "common/apart.h"

static LCDFONT_INLINE void own_forget(name_state *state)
{
    for (uint8_t i = 0; i < (uint8_t)sizeof *state; i++)
        ((uint8_t *)state)[i] = 0;
}

API void name_init(name_state *state, void (*command)(uint8_t), void (*send)(uint8_t))
{
    own_forget(state);
    state->to.bus.command = command;
    state->to.bus.send = send;
}
#if WITH_DRIVER

/* What `via` is to do with its value: load that slot, go to that column, or write that code. */
enum { OWN_LOAD, OWN_MOVE, OWN_WRITE };

OWN_APART void own_via(
    name_state *state, uint8_t what, uint8_t value, uint8_t row) LCDFONT_REENTRANT
{
    const lcdfont_driver *driver = &state->to.driver;
    uint8_t rows[8];
    (void)row;
    if (what == OWN_LOAD) {
        for (uint8_t y = 0; y < 8; y++)
            rows[y] = own_row(state->cells.dots, y);
        driver->create_char(driver->user, value, rows);
    } else if (what == OWN_MOVE) {
        const uint8_t column = value;
        driver->set_cursor(driver->user, THE_DRIVERS_CELL);
    } else {
        driver->write_code(driver->user, value);
    }
}

API void name_init_via(name_state *state, const lcdfont_driver *driver)
{
    own_forget(state);
    state->to.driver = *driver;
    state->via = own_via;
}
#endif

static LCDFONT_INLINE void own_upload(name_state *state, uint8_t slot)
{
    state->loaded[slot] = state->cells.dots;
#if WITH_DRIVER
    if (state->via) {
        state->via(state, OWN_LOAD, slot, 0);
        return;
    }
#endif
    state->to.bus.command((uint8_t)(0x40 + slot * THE_SLOT_BYTES));
    for (uint8_t row = 0; row < NAME_HEIGHT; row++)
        state->to.bus.send(own_row(state->cells.dots, row));
}

/* Goes round the slots twice: for one that has the glyph, then for one to load it into. Starting
 * after the last one loaded keeps each glyph as long as can be. */
OWN_APART uint8_t own_drawn_code(name_state *state)
{
    for (uint8_t step = 0; step < (uint8_t)(2 * NAME_SLOT_COUNT); step++) {
        const uint8_t slot = (uint8_t)(state->turn + step) % NAME_SLOT_COUNT;
        const uint8_t mark = (uint8_t)(1 << slot);
        if (state->loaded[slot] != state->cells.dots) {
            if (step < NAME_SLOT_COUNT || (uint8_t)(state->barred | state->claimed) & mark)
                continue;
            state->turn = (uint8_t)(state->turn + step + 1);
            own_upload(state, slot);
        }
        state->claimed = (uint8_t)(state->claimed | mark);
        return (uint8_t)NAME_SLOT_CODE(slot);
    }
    state->inexact++;
    return state->cells.first;
}

OWN_APART uint8_t own_next_code(name_state *state)
{
    uint8_t value = state->cells.second;
    state->cells.second = 0;
    while (!value) {
        if (!*state->next)
            return ' ';
        if (own_take(&state->next, &state->cells))
            state->inexact++;
        value = state->cells.dots ? own_drawn_code(state) : state->cells.first;
    }
    return value;
}

static LCDFONT_INLINE void own_put_cell(
    name_state *state, uint8_t value, uint8_t column, uint8_t row, uint8_t follows)
{
    (void)row;
#if WITH_SPLIT_ROW
    if (column == 8)
        follows = 0;
#endif
#if WITH_DRIVER
    if (state->via) {
        if (!follows)
            state->via(state, OWN_MOVE, column, row);
        state->via(state, OWN_WRITE, value, row);
        return;
    }
#endif
    if (!follows)
        state->to.bus.command((uint8_t)(0x80 | NAME_ADDRESS(column, row)));
    state->to.bus.send(value);
}

API uint8_t name_write_row(name_state *state, uint8_t row, const char *text)
{
    row = (uint8_t)(row % NAME_OWN_ROWS);
    state->shown[row] = state->claimed = 0;
    state->barred = 0xFF;
    /* The first pass only claims the glyphs that are loaded already, so that the second does not
     * overwrite one that the text needs further on. */
    for (uint8_t sending = 0; sending < 2; sending++) {
        state->next = (const uint8_t *)text;
        state->cells.second = state->inexact = 0;
        for (uint8_t column = 0; column < NAME_COLUMN_COUNT; column++) {
            const uint8_t turn = state->turn;
            const uint8_t value = own_next_code(state);
            if (sending)
                own_put_cell(state, value, column, row, turn == state->turn && column > 0);
        }
        state->barred = 0xFF ^ NAME_SLOTS;
        for (uint8_t other = 0; other < NAME_OWN_ROWS; other++)
            state->barred = (uint8_t)(state->barred | state->shown[other]);
    }
    state->shown[row] = state->claimed;
    return state->inexact;
}
