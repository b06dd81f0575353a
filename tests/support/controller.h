/* A model of the KS0066, the HD44780 and their kin, written from what their datasheets say
 * (docs/hardware.md) and sharing no code with lcdfont. Anything that the datasheets forbid ends the
 * program. */
#ifndef CONTROLLER_H
#define CONTROLLER_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* How a chip with more than two lines divides its DDRAM. */
typedef struct {
    unsigned count; /* 0 for a chip that has one line or two */
    unsigned cells; /* in each */
    unsigned step;  /* from the start of one to the next */
} more_lines;

typedef struct {
    more_lines lines;
    uint8_t ddram[128];
    uint8_t cgram[64];
    uint8_t address;
    bool in_cgram;
    bool four_bit;
    bool two_lines;
    bool tall;
    bool on;
    bool shows_cursor; /* as a line, or by blinking */
    unsigned bytes;    /* sent to it so far */
    unsigned cgram_bytes;
} controller;

typedef struct {
    controller controllers[2];
    unsigned columns;
    unsigned rows;
    uint16_t
        slot_codes; /* a bit for each of 00 to 0F that shows CGRAM: all, unless you change it */
    uint8_t rom[256][16];
} module;

/* A module as it powers up, with noise in its CGRAM. The ROM is a file of 4096 bytes. With
 * more than two rows, the variable CHIP may name a us2066, ssd1311, ks0073 or st7036, which is then
 * in its mode for those rows. */
void module_power_up(module *lcd, const char *rom_path, unsigned columns, unsigned rows);
/* Initialises it as a driver would. */
void module_start(module *lcd, bool two_lines, bool tall);
void controller_command(controller *chip, uint8_t byte);
void controller_data(controller *chip, uint8_t byte);

/* Where a cell is in its controller's DDRAM. */
unsigned module_address(const module *lcd, unsigned column, unsigned row);
const controller *module_controller(const module *lcd, unsigned row);
/* One row of a cell's dots, as the glass shows it. */
uint8_t module_dots(const module *lcd, unsigned column, unsigned row, unsigned y);
/* Draws the glass in the way that "lcdfont preview" does. */
void module_print(const module *lcd);

#endif
