#include "canvas_rule.h"

#include <stdlib.h>
#include <string.h>

/* One of the different drawings that a controller's cells need. */
typedef struct {
    const meant_cell *first;
    unsigned loss;
    bool is_exact;
} need;

void require(bool holds, const char *what)
{
    if (!holds) {
        fprintf(stderr, "broken: %s\n", what);
        abort();
    }
}

static bool shows(const meant_glass *meant, const module *lcd, unsigned column, unsigned row,
                  const uint8_t *dots)
{
    for (unsigned y = 0; y < meant->height; y++)
        if (module_dots(lcd, column, row, y) != dots[y])
            return false;
    return true;
}

static void add_need(need *needs, unsigned *count, const meant_cell *cell, bool is_exact)
{
    unsigned i = 0;
    while (i < *count && memcmp(needs[i].first->dots, cell->dots, TALLEST) != 0)
        i++;
    if (i == *count)
        needs[(*count)++] = (need){cell, 0, is_exact};
    require(needs[i].is_exact == is_exact, "cells with the same drawing share a slot");
    needs[i].loss = cell->cost >= RANK_WITHOUT_STAND_IN ? cell->cost : needs[i].loss + cell->cost;
}

static void judge_choice(const need *needs, unsigned count, unsigned free_slots)
{
    const unsigned room = (unsigned)__builtin_popcount(free_slots);
    unsigned exact = 0;
    for (const need *kept = needs; kept < needs + count; kept++) {
        exact += kept->is_exact;
        for (const need *lost = needs; lost < needs + count; lost++)
            require(!kept->is_exact || lost->is_exact || lost->loss <= kept->loss,
                    "the cheapest are given up");
    }
    require(exact == (count < room ? count : room),
            "as many drawings are exact as there are slots");
}

static unsigned judge_controller(const meant_glass *meant, const module *lcd,
                                 const controller *chip)
{
    need needs[80];
    unsigned count = 0;
    unsigned inexact = 0;
    unsigned free_slots = meant->slots & ~meant->taken;
    for (unsigned row = 0; row < lcd->rows; row++) {
        for (unsigned x = 0; x < lcd->columns && module_controller(lcd, row) == chip; x++) {
            const meant_cell *cell = &meant->cells[row][x];
            const uint8_t *dots =
                cell->kind == OWN_GLYPH ? meant->own_glyphs[cell->slot] : cell->dots;
            const bool is_exact = cell->kind != NEVER_EXACT && shows(meant, lcd, x, row, dots);
            require(is_exact || cell->kind == DRAWN || cell->kind == NEVER_EXACT,
                    "codes and the program's glyphs are always exact");
            require(is_exact || shows(meant, lcd, x, row, lcd->rom[cell->stand_in]),
                    "a cell shows its own drawing or its own stand-in");
            inexact += !is_exact;
            if (cell->kind == OWN_GLYPH)
                free_slots &= ~(1U << cell->slot);
            if (cell->kind == DRAWN)
                add_need(needs, &count, cell, is_exact);
        }
    }
    judge_choice(needs, count, free_slots);
    return inexact;
}

unsigned judge(const meant_glass *meant, const module *lcd)
{
    return judge_controller(meant, lcd, &lcd->controllers[0]) +
           judge_controller(meant, lcd, &lcd->controllers[1]);
}
