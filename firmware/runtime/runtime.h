/* What the header of --runtime declares. */
#pragma once

#include "common/driver.h"

/* What shows a character. */
typedef struct {
    const uint8_t *dots; /* in the table, if it is drawn; the first code is then the fallback */
    uint8_t first; /* 0 for a character that takes no cell */
    uint8_t second; /* 0 unless it takes two */
} own_cells;

/* One controller. */
typedef struct own_state {
    const uint8_t *loaded[NAME_SLOT_COUNT]; /* the dots in each slot, or null */
    uint8_t shown[NAME_OWN_ROWS]; /* the slots that each row shows */
    uint8_t turn; /* grows with each glyph loaded; its low bits are the slot to try first */
    union {
        struct {
            void (*command)(uint8_t);
            void (*send)(uint8_t);
        } bus;
        lcdfont_driver driver;
    } to;
    /* Null without a driver, so that its code is linked only where there is one. */
    void (*via)(
        struct own_state *state, uint8_t what, uint8_t value, uint8_t row) LCDFONT_REENTRANT;

    /* While a row is being written. On small processors, this is cheaper than arguments. */
    const uint8_t *next;
    own_cells cells;
    uint8_t claimed; /* the slots that the row needs */
    uint8_t barred; /* those that it may not load; all in the first pass */
    uint8_t inexact;
} name_state;

/* The two functions send a byte to the controller, as a command and as data. Call this again
 * after anything else has written to the slots. */
API void name_init(name_state *state, void (*command)(uint8_t), void (*send)(uint8_t));
#if WITH_DRIVER
/* The same for a driver, which is copied. */
API void name_init_via(name_state *state, const lcdfont_driver *driver);
#else
#define name_init_via(...) a_driver_loads_8_rows_but_these_cells_are_5x11
#endif

/* Replaces a whole row with UTF-8 text, cut to the row or padded with spaces. Returns how many
 * characters it had to show as a near one or as the replacement. */
API uint8_t name_write_row(name_state *state, uint8_t row, const char *text);

#if WITH_SOURCE
/* For the printer. */
API uint8_t own_take(const uint8_t **text, own_cells *cells);
API uint8_t own_row(const uint8_t *dots, uint8_t row);
#endif
