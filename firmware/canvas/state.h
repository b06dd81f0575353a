/* The canvas's memory. AVR reaches the first 64 bytes of a struct most cheaply, so arrays are last. */
#pragma once
#include "sample/settings.h"

#include "common/driver.h"

/* A code of the ROM, or the number of a drawing. */
#if WITH_MANY_DRAWINGS
typedef uint16_t own_value;
#else
typedef uint8_t own_value;
#endif

/* What a controller is told: load a slot with rows, move to a cell, or write a code. */
enum { OWN_LOAD, OWN_MOVE, OWN_WRITE };

/* One controller and its cells, which are counted row after row. */
typedef struct own_chip {
    void (*tell)(
        struct own_chip *chip, uint8_t what, uint8_t value, uint8_t *rows) LCDFONT_REENTRANT;
    union {
        struct {
            void (*command)(uint8_t);
            void (*send)(uint8_t);
        } bus;
        lcdfont_driver driver;
    } to;
    uint8_t at; /* the cell that it would write next, if we know */
    uint8_t shown; /* a bit for each slot that the glass shows */
    uint8_t needs_choice; /* a drawing has come or gone since the slots were given out */
    own_value loaded[THE_SLOT_COUNT]; /* the drawing in each slot */
    /* A bit for each cell. */
    uint8_t drawn[THE_MARK_BYTES]; /* its value is a drawing */
    uint8_t
        erased[THE_MARK_BYTES]; /* it is blank, but keeps its value in case that comes back */
    uint8_t dirty[THE_MARK_BYTES]; /* the glass shows something else */
    own_value values[THE_CELL_COUNT];
} own_chip;

/* The bits of a canvas's mode. */
enum { OWN_HELD = 1, OWN_JUST_MOVED = 2, OWN_UNDERLINE = 4, OWN_BLINK = 8 };

typedef struct {
    uint8_t column;
    uint8_t row;
    uint8_t mode;
    uint8_t taken; /* a bit for each slot that is the program's */
    uint8_t faults; /* since the last flush or clear */
#if WITH_UTF8
    uint8_t awaited; /* how many bytes the last character still lacks */
    uint8_t lead; /* its first byte */
    uint16_t bits; /* its low bits so far */
#endif
#if WITH_MESSAGES
    uint8_t end; /* the column at which text is cut */
    uint8_t language;
    uint8_t page;
#endif
#if WITH_TEXT_ARGUMENTS
    uint8_t passed_count;
    struct {
        char text[2];
        size_t id;
    } passed[THE_MOST_TEXTS]; /* the last results of name_text */
#endif
    own_chip chips[NAME_CONTROLLER_COUNT];
} name_canvas;
