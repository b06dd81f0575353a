#include "controller.h"

#include <stdlib.h>
#include <string.h>

static void forbid(bool happened, const char *what)
{
    if (happened) {
        fprintf(stderr, "controller: %s\n", what);
        exit(EXIT_FAILURE);
    }
}

static more_lines lines_of_chip(unsigned rows)
{
    const char *chip = getenv("CHIP");
    if (!chip || !*chip || rows <= 2)
        return (more_lines){0, 0, 0};
    if (strcmp(chip, "st7036") == 0)
        return (more_lines){3, 16, 0x10};
    forbid(!strstr("us2066 ssd1311 ks0073", chip), "there is no model of this chip");
    return (more_lines){strcmp(chip, "ks0073") == 0 ? 4 : rows, 20, 0x20};
}

void module_power_up(module *lcd, const char *rom_path, unsigned columns, unsigned rows)
{
    *lcd = (module){.columns = columns, .rows = rows, .slot_codes = 0xFFFF};
    FILE *file = fopen(rom_path, "rb");
    forbid(!file || fread(lcd->rom, sizeof lcd->rom, 1, file) != 1 || fclose(file) != 0,
           "cannot read the ROM");
    for (size_t chip = 0; chip < 2; chip++) {
        memset(lcd->controllers[chip].ddram, ' ', sizeof lcd->controllers[chip].ddram);
        lcd->controllers[chip].lines = lines_of_chip(rows);
        memset(lcd->controllers[chip].cgram, 0x15, sizeof lcd->controllers[chip].cgram);
    }
}

void module_start(module *lcd, bool two_lines, bool tall)
{
    for (size_t chip = 0; chip < 2; chip++) {
        controller_command(&lcd->controllers[chip], (uint8_t)(0x30 + 8 * two_lines + 4 * tall));
        controller_command(&lcd->controllers[chip], 0x0C);
        controller_command(&lcd->controllers[chip], 0x01);
    }
}

void controller_command(controller *chip, uint8_t byte)
{
    chip->bytes++;
    if (byte >= 0x40) {
        chip->in_cgram = byte < 0x80;
        chip->address = byte & (chip->in_cgram ? 0x3F : 0x7F);
    } else if (byte >= 0x20) {
        chip->four_bit = !(byte & 0x10);
        chip->two_lines = byte & 0x08;
        chip->tall = (byte & 0x04) && !chip->two_lines;
    } else if (byte >= 0x08) {
        forbid(byte >= 0x10, "shifts are not modelled");
        chip->shows_cursor = byte & 0x03;
        chip->on = byte & 0x04;
    } else if (byte >= 0x04) {
        forbid(byte != 0x06, "only the usual entry mode is modelled");
    } else {
        forbid(byte == 0, "00 is no command");
        if (byte == 0x01)
            memset(chip->ddram, ' ', sizeof chip->ddram);
        chip->address = 0;
        chip->in_cgram = false;
    }
}

void controller_data(controller *chip, uint8_t byte)
{
    chip->bytes++;
    if (chip->in_cgram) {
        chip->cgram[chip->address] = byte;
        chip->address = (chip->address + 1) & 0x3F;
        chip->cgram_bytes++;
        return;
    }
    if (chip->lines.count > 0) {
        const more_lines lines = chip->lines;
        const unsigned line = chip->address / lines.step;
        forbid(line >= lines.count || chip->address % lines.step >= lines.cells,
               "there is no DDRAM at this address");
        chip->ddram[chip->address++] = byte;
        if (chip->address == line * lines.step + lines.cells)
            chip->address = (uint8_t)((line + 1) % lines.count * lines.step);
        return;
    }
    forbid(chip->two_lines ? (chip->address & 0x3F) >= 40 : chip->address >= 80,
           "there is no DDRAM at this address");
    chip->ddram[chip->address++] = byte;
    if (chip->two_lines && (chip->address & 0x3F) == 40)
        chip->address = chip->address < 0x40 ? 0x40 : 0;
    else if (!chip->two_lines && chip->address == 80)
        chip->address = 0;
}

static bool has_two_controllers(const module *lcd)
{
    return lcd->rows == 4 && lcd->columns > 20;
}

const controller *module_controller(const module *lcd, unsigned row)
{
    return &lcd->controllers[has_two_controllers(lcd) ? row / 2 : 0];
}

unsigned module_address(const module *lcd, unsigned column, unsigned row)
{
    static const unsigned starts_16x4[] = {0x00, 0x40, 0x10, 0x50};
    static const unsigned starts_20x4[] = {0x00, 0x40, 0x14, 0x54};
    if (lcd->controllers->lines.count > 0)
        return row * lcd->controllers->lines.step + column;
    if (lcd->rows == 1 && lcd->columns == 16 && lcd->controllers->two_lines && column >= 8)
        return 0x40 + column - 8;
    return (lcd->columns == 16 ? starts_16x4
                               : starts_20x4)[has_two_controllers(lcd) ? row % 2 : row] +
           column;
}

uint8_t module_dots(const module *lcd, unsigned column, unsigned row, unsigned y)
{
    const controller *chip = module_controller(lcd, row);
    const uint8_t code = chip->ddram[module_address(lcd, column, row)];
    if (!chip->on || (row > 0 && !chip->two_lines))
        return 0;
    if (code >= 0x10 || !(lcd->slot_codes >> code & 1))
        return lcd->rom[code][y];
    return chip->cgram[(chip->tall ? (code & 6U) : (code & 7U)) * 8 + y] & 0x1F;
}

static unsigned is_lit(const module *lcd, unsigned height, unsigned x, unsigned y)
{
    const unsigned row = y / (height + 1);
    return row < lcd->rows && x % 6 < 5 && y % (height + 1) < height &&
           module_dots(lcd, x / 6, row, y % (height + 1)) & 0x10 >> x % 6;
}

static void print_border(const module *lcd, const char *left, const char *right)
{
    fputs(left, stdout);
    for (unsigned x = 0; x <= 6 * lcd->columns; x++)
        fputs("─", stdout);
    puts(right);
}

void module_print(const module *lcd)
{
    static const char *const halves[] = {" ", "▀", "▄", "█"};
    const unsigned height = lcd->controllers[0].tall ? 11 : 8;
    print_border(lcd, "┌", "┐");
    for (unsigned y = 0; y + 1 < lcd->rows * (height + 1); y += 2) {
        fputs("│ ", stdout);
        for (unsigned x = 0; x < 6 * lcd->columns; x++)
            fputs(halves[is_lit(lcd, height, x, y) + 2 * is_lit(lcd, height, x, y + 1)], stdout);
        puts("│");
    }
    print_border(lcd, "└", "┘");
}
