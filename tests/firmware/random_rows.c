/* Drives the runtime in rt.h with random rows, and after each checks all the glass against what
 * was written: random_rows SEED STEPS, with rom.bin and alphabet.txt in the folder.
 *
 * A line of alphabet.txt is a piece of text in hex, then its cells: D and the dots of a drawing
 * followed by its fallback's code, or R and ROM codes, or X for the replacement. */
#include "controller.h"
#include "rt.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_PIECES = 128, SLOT_BYTES = 64 / RT_SLOT_COUNT };

typedef struct {
    char text[16];
    char kind;
    uint8_t bytes[16];
    size_t count;
} piece;

static module lcd;
static piece pieces[MOST_PIECES];
static size_t piece_count;
static uint8_t expected[RT_ROW_COUNT][RT_COLUMN_COUNT][RT_HEIGHT];
static bool is_drawn[RT_ROW_COUNT][RT_COLUMN_COUNT];
static unsigned row_being_written;
static uint32_t seed;

static void require(bool holds, const char *what)
{
    if (!holds) {
        fprintf(stderr, "%s\n", what);
        exit(EXIT_FAILURE);
    }
}

static uint32_t random_below(size_t limit)
{
    seed = seed * 1664525U + 1013904223U;
    return (uint32_t)((seed >> 8) % limit);
}

static size_t parse_hex(const char *hex, uint8_t *bytes)
{
    size_t count = 0;
    for (; hex[2 * count]; count++)
        bytes[count] =
            (uint8_t)strtoul((const char[]){hex[2 * count], hex[2 * count + 1], 0}, NULL, 16);
    return count;
}

static void read_alphabet(void)
{
    FILE *file = fopen("alphabet.txt", "r");
    char text[32];
    char cells[32];
    while (file && piece_count < MOST_PIECES && fscanf(file, "%30s %30s", text, cells) == 2) {
        piece *next = &pieces[piece_count++];
        parse_hex(text, (uint8_t *)next->text);
        next->kind = cells[0];
        next->count = parse_hex(cells + 1, next->bytes);
    }
    require(file && fclose(file) == 0 && piece_count > 0, "cannot read alphabet.txt");
}

static bool cell_shows(unsigned column, unsigned row, const uint8_t *dots)
{
    for (unsigned y = 0; y < RT_HEIGHT; y++)
        if (module_dots(&lcd, column, row, y) != dots[y])
            return false;
    return true;
}

static void command(uint8_t byte)
{
    controller_command(lcd.controllers, byte);
}

/* The other rows must be right after every byte, not just at the end. */
static void data(uint8_t byte)
{
    const controller *chip = lcd.controllers;
    const bool in_cgram = chip->in_cgram;
    const unsigned slot = chip->address / SLOT_BYTES;
    static uint8_t before[64];
    if (in_cgram && chip->address % SLOT_BYTES == 0)
        memcpy(before, chip->cgram, sizeof before);
    require(!in_cgram || (RT_SLOTS >> slot & 1), "a reserved slot was written");
    controller_data(lcd.controllers, byte);
    for (unsigned cell = 0; in_cgram && cell < RT_ROW_COUNT * RT_COLUMN_COUNT; cell++) {
        const unsigned row = cell / RT_COLUMN_COUNT;
        require(row == row_being_written ||
                    cell_shows(cell % RT_COLUMN_COUNT, row, expected[row][cell % RT_COLUMN_COUNT]),
                "a visible glyph was overwritten");
    }
    for (size_t other = 0;
         in_cgram && (chip->address + 63U) % SLOT_BYTES == RT_HEIGHT - 1 && other < RT_SLOT_COUNT;
         other++)
        require(memcmp(&before[other * SLOT_BYTES], &chip->cgram[(size_t)slot * SLOT_BYTES],
                       RT_HEIGHT) != 0,
                "a glyph was loaded twice");
}

static bool every_slot_is_on_the_glass(void)
{
    for (size_t slot = 0; slot < RT_SLOT_COUNT; slot++) {
        bool visible = !(RT_SLOTS >> slot & 1);
        for (unsigned cell = 0; cell < RT_ROW_COUNT * RT_COLUMN_COUNT; cell++)
            visible |= is_drawn[cell / RT_COLUMN_COUNT][cell % RT_COLUMN_COUNT] &&
                       cell_shows(cell % RT_COLUMN_COUNT, cell / RT_COLUMN_COUNT,
                                  &lcd.controllers->cgram[slot * SLOT_BYTES]);
        if (!visible)
            return false;
    }
    return true;
}

static void expect(unsigned *column, unsigned row, const uint8_t *dots, bool drawn)
{
    if (*column == RT_COLUMN_COUNT)
        return;
    require(cell_shows(*column, row, dots), "a cell shows neither its character nor its fallback");
    memcpy(expected[row][*column], dots, RT_HEIGHT);
    is_drawn[row][(*column)++] = drawn;
}

static void check_row(unsigned row, const piece *const *chosen, size_t count, unsigned reported)
{
    unsigned column = 0;
    unsigned fallbacks = 0;
    unsigned replacements = 0;
    for (size_t i = 0; i < count && column < RT_COLUMN_COUNT; i++) {
        const piece *p = chosen[i];
        const bool exact = p->kind == 'D' && cell_shows(column, row, p->bytes);
        if (p->kind == 'D')
            expect(&column, row, exact ? p->bytes : lcd.rom[p->bytes[RT_HEIGHT]], exact);
        for (size_t n = 0; p->kind != 'D' && n < p->count; n++)
            expect(&column, row, lcd.rom[p->bytes[n]], false);
        fallbacks += p->kind == 'D' && !exact;
        replacements += p->kind == 'X';
    }
    while (column < RT_COLUMN_COUNT)
        expect(&column, row, lcd.rom[' '], false);
    require(reported == fallbacks + replacements, "the count of inexact characters is wrong");
    require(fallbacks == 0 || every_slot_is_on_the_glass(), "it fell back with a slot to spare");
    require(!lcd.controllers->in_cgram, "the controller was left addressing CGRAM");
}

int main(int argc, char **argv)
{
    require(argc == 3, "usage: random_rows SEED STEPS");
    seed = (uint32_t)strtoul(argv[1], NULL, 10);
    read_alphabet();
    module_power_up(&lcd, "rom.bin", RT_COLUMN_COUNT, RT_ROW_COUNT);
    module_start(&lcd, RT_HEIGHT == 8, RT_HEIGHT == 11);
    rt_state state;
    rt_init(&state, command, data);
    for (unsigned long steps = strtoul(argv[2], NULL, 10); steps > 0; steps--) {
        const piece *chosen[RT_COLUMN_COUNT + 4];
        char text[sizeof chosen / sizeof *chosen * sizeof pieces->text] = "";
        const size_t count = random_below(1 + random_below(RT_COLUMN_COUNT + 4));
        char *end = text;
        for (size_t i = 0; i < count; i++) {
            /* Stray continuation bytes would join a broken piece before them. */
            do
                chosen[i] = &pieces[random_below(piece_count)];
            while (i > 0 && (chosen[i]->text[0] & 0xC0) == 0x80);
            end = stpcpy(end, chosen[i]->text);
        }
        char *exact_fit = strdup(text); /* so that a sanitizer sees any read past its end */
        row_being_written = random_below(RT_ROW_COUNT);
        check_row(row_being_written, chosen, count,
                  rt_write_row(&state, (uint8_t)row_being_written, exact_fit));
        free(exact_fit);
    }
    printf("%u glyphs loaded\n", lcd.controllers->cgram_bytes / RT_HEIGHT);
    return 0;
}
