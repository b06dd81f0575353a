/* Random calls on two canvases at once, each judged by canvas_rule.c:
 *
 *   host SEED CALLS HEIGHT SLOTS SLOT_CODES
 *
 * One is on two functions, and the other on a driver if the cells are 5x8. alphabet.txt has a line
 * for each character: its UTF-8, its dots, its stand-in's code, and its cost, or 0 in the ROM. */
#include "canvas_rule.h"
#include "ui.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    char text[8];
    meant_cell cell;
} character;

typedef struct {
    ui_canvas canvas;
    module lcd;
    meant_glass meant;
    unsigned column;
    unsigned row;
    unsigned end;
    unsigned language;
    unsigned cut;
    bool is_held;
    int creating; /* the slot that the program is loading, or -1 */
} trial;

static character alphabet[64];
static unsigned letters;
static trial trials[2];
static trial *now;
static uint64_t seed;
static unsigned crowded_glasses;

static unsigned below(unsigned limit)
{
    seed = seed * 6364136223846793005U + 1442695040888963407U;
    return (unsigned)(seed >> 33) % limit;
}

static unsigned slot_count(void)
{
    return now->meant.height == 8 ? 8 : 4;
}

/* ---- The bus ---- */

static void command_to(controller *chip, uint8_t byte)
{
    require(!now->is_held || now->creating >= 0, "nothing is sent during a hold");
    controller_command(chip, byte);
}

static void data_to(controller *chip, uint8_t byte)
{
    const int slot = chip->address / (64 / (int)slot_count());
    require(!now->is_held || now->creating >= 0, "nothing is sent during a hold");
    if (chip->in_cgram && slot != now->creating) {
        require(now->meant.slots & ~now->meant.taken & 1U << slot, "only free slots are loaded");
        for (unsigned address = 0; address < 128; address++) {
            const unsigned code = chip->ddram[address];
            require(code >= 16 || !(now->lcd.slot_codes >> code & 1) ||
                        code % 8 * slot_count() / 8 != (unsigned)slot,
                    "no slot is loaded while a cell shows it");
        }
    }
    controller_data(chip, byte);
}

static void upper_command(uint8_t byte)
{
    command_to(&now->lcd.controllers[0], byte);
}

static void upper_data(uint8_t byte)
{
    data_to(&now->lcd.controllers[0], byte);
}

#if UI_CONTROLLER_COUNT > 1
static void lower_command(uint8_t byte)
{
    command_to(&now->lcd.controllers[1], byte);
}

static void lower_data(uint8_t byte)
{
    data_to(&now->lcd.controllers[1], byte);
}
#endif

#ifndef ui_init_via
// NOLINTNEXTLINE(readability-non-const-parameter): the callback's type
static void create_char(void *chip, uint8_t slot, uint8_t *rows)
{
    command_to(chip, (uint8_t)(0x40 + 8 * slot));
    for (unsigned y = 0; y < 8; y++)
        data_to(chip, rows[y]);
}

static void set_cursor(void *chip, uint8_t column, uint8_t row)
{
    require(row < UI_BEGIN_ROW_COUNT, "the driver has the row");
    command_to(chip, (uint8_t)(0x80 + row % 2 * 0x40 + row / 2 * UI_COLUMN_COUNT + column));
}

static void write_code(void *chip, uint8_t value)
{
    data_to(chip, value);
}
#endif

/* ---- What each call means ---- */

static meant_cell code_cell(unsigned code)
{
    meant_cell cell = {.kind = FROM_ROM};
    memcpy(cell.dots, now->lcd.rom[code], now->meant.height);
    return cell;
}

static void mean(meant_cell cell, bool is_space)
{
    if (now->column < now->end && now->row < UI_ROW_COUNT)
        now->meant.cells[now->row][now->column] = cell;
    else
        now->cut += !is_space;
    now->column++;
}

static void mean_text(const char *text)
{
    while (*text) {
        const character *found = alphabet;
        while (found < alphabet + letters && strncmp(text, found->text, strlen(found->text)) != 0)
            found++;
        const bool is_ascii = found == alphabet + letters;
        mean(is_ascii ? code_cell((uint8_t)*text) : found->cell, *text == ' ');
        text += is_ascii ? 1 : strlen(found->text);
    }
}

static void mean_clear(void)
{
    for (unsigned row = 0; row < UI_ROW_COUNT; row++)
        for (unsigned column = 0; column < UI_COLUMN_COUNT; column++)
            now->meant.cells[row][column] = code_cell(' ');
    now->column = now->row = now->cut = 0;
}

/* The messages of canvas_cs.cat and canvas_ru.cat. In the alphabet, ① and ② are the two images. */
static void show_message(void)
{
    static const char *const texts[2][4] = {{"žšč", "ř①", "ě:", "②"}, {"ЖЩЗ", "Ю①", "Я:", "②"}};
    static const size_t ids[] = {UI_WORD_ID, UI_FIELD_ID, UI_LEVEL_ID, UI_HEART_ID};
    static const unsigned fields[] = {0, 6, 7, 0};
    const unsigned which = below(4);
    const int number = (int)below(below(2) ? 100 : 30000) - 20;
    char digits[16];
    if (which == 2)
        ui_show_level(&now->canvas, number);
    else
        ui_show(&now->canvas, ids[which]);
    if (fields[which] && now->column + fields[which] < now->end)
        now->end = now->column + fields[which];
    mean_text(texts[now->language][which]);
    const unsigned length =
        which == 2 ? (unsigned)snprintf(digits, sizeof digits, "%3d", number) : 0;
    if (now->column + length <= now->end && length > 0)
        mean_text(digits);
    else
        for (unsigned i = 0; i < length; i++)
            mean((meant_cell){.kind = NEVER_EXACT, .stand_in = '#'}, false);
    while (fields[which] && now->column < now->end)
        mean_text(" ");
    now->end = UI_COLUMN_COUNT;
}

static void print_text(void)
{
    char text[64] = "";
    for (unsigned count = below(7); count > 0; count--) {
        const character *letter = &alphabet[below(letters - 2)];
        snprintf(text + strlen(text), sizeof letter->text, "%s", below(6) ? letter->text : " ");
    }
    if (below(2))
        ui_print(&now->canvas, text);
    else
        for (const char *byte = text; *byte; byte++)
            ui_put(&now->canvas, (uint8_t)*byte);
    mean_text(text);
}

static void put_code(void)
{
    const unsigned code = below(2) ? below(16) : below(256);
    const unsigned slot = code % 8 * slot_count() / 8;
    const bool is_slot = code < 16 && now->lcd.slot_codes >> code & 1;
    if (is_slot && !(now->meant.taken >> slot & 1))
        return;
    ui_put_code(&now->canvas, (uint8_t)code);
    mean(is_slot ? (meant_cell){.kind = OWN_GLYPH, .slot = slot} : code_cell(code), code == ' ');
}

static void create_glyph(void)
{
    const unsigned slot = below(slot_count());
    uint8_t *rows = now->meant.own_glyphs[slot];
    for (unsigned y = 0; y < now->meant.height; y++)
        rows[y] = (uint8_t)below(32);
    now->creating = (int)slot;
    now->meant.taken |= 1U << slot;
    ui_create_char(&now->canvas, (uint8_t)slot, rows);
    now->creating = -1;
}

static void flush(void)
{
    now->is_held = false;
    const unsigned reported = ui_flush(&now->canvas);
    require(reported == judge(&now->meant, &now->lcd) + now->cut,
            "a flush counts the cells that are not exact or were cut");
    now->cut = 0;
}

/* Gives whether the controller's cursor must now be at the canvas's. */
static bool make_call(void)
{
    const unsigned choice = now->cut > 200 ? 99 : below(100);
    const unsigned slot = below(slot_count());
    if (choice < 25 || (choice < 85 && now->column > 100)) {
        now->column = below(UI_COLUMN_COUNT + 2);
        now->row = below(20) ? below(UI_ROW_COUNT) : 255;
        ui_set_cursor(&now->canvas, (uint8_t)now->column, (uint8_t)now->row);
    } else if (choice < 55) {
        ui_print(&now->canvas, "");
        print_text();
    } else if (choice < 70) {
        show_message();
    } else if (choice < 77) {
        ui_print(&now->canvas, "");
        put_code();
    } else if (choice < 79) {
        create_glyph();
    } else if (choice < 87) {
        now->meant.taken &= ~(1U << slot);
        ui_free_slot(&now->canvas, (uint8_t)slot);
    } else if (choice < 89) {
        ui_clear(&now->canvas);
        mean_clear();
    } else if (choice < 91) {
        now->language = below(2);
        ui_set_language(&now->canvas, now->language ? UI_LANGUAGE_RU : UI_LANGUAGE_CS);
    } else if (choice < 94) {
        ui_hold(&now->canvas);
        now->is_held = true;
    } else {
        flush();
    }
    return choice < 89;
}

/* ---- Setting up ---- */

static unsigned take_hex(char **text, uint8_t *bytes)
{
    unsigned count = 0;
    for (; **text != ' '; *text += 2)
        bytes[count++] = (uint8_t)strtoul((char[]){(*text)[0], (*text)[1], 0}, NULL, 16);
    ++*text;
    return count;
}

static void read_alphabet(void)
{
    FILE *file = fopen("alphabet.txt", "r");
    require(file, "alphabet.txt is there");
    for (char line[128]; fgets(line, sizeof line, file); letters++) {
        meant_cell *cell = &alphabet[letters].cell;
        char *rest = line;
        take_hex(&rest, (uint8_t *)alphabet[letters].text);
        const unsigned rows = take_hex(&rest, cell->dots);
        take_hex(&rest, &cell->stand_in);
        cell->cost = (unsigned)strtoul(rest, NULL, 10);
        cell->kind = rows == 0 ? NEVER_EXACT : cell->cost ? DRAWN : FROM_ROM;
    }
    fclose(file);
}

static void start(char **argv)
{
    controller *chips = now->lcd.controllers;
    now->meant.height = (unsigned)strtoul(argv[3], NULL, 10);
    now->meant.slots = (unsigned)strtoul(argv[4], NULL, 16);
    now->end = UI_COLUMN_COUNT;
    now->creating = -1;
    module_power_up(&now->lcd, "rom.bin", UI_COLUMN_COUNT, UI_ROW_COUNT);
    now->lcd.slot_codes = (uint16_t)strtoul(argv[5], NULL, 16);
    module_start(&now->lcd, UI_BEGIN_ROW_COUNT > 1, now->meant.height > 8);
    controller_data(chips, 'x');
    mean_clear();
    memset(&now->canvas, 0xA5, sizeof now->canvas);
#ifndef ui_init_via
    const lcdfont_driver drivers[] = {{&chips[0], create_char, set_cursor, write_code},
                                      {&chips[1], create_char, set_cursor, write_code}};
#endif
#if UI_CONTROLLER_COUNT > 1
    if (now == trials)
        ui_init(&now->canvas, upper_command, upper_data, lower_command, lower_data);
    else
        ui_init_via(&now->canvas, &drivers[0], &drivers[1]);
#elif defined(ui_init_via)
    ui_init(&now->canvas, upper_command, upper_data);
#else
    if (now == trials)
        ui_init(&now->canvas, upper_command, upper_data);
    else
        ui_init_via(&now->canvas, drivers);
#endif
    judge(&now->meant, &now->lcd);
}

int main(int argc, char **argv)
{
    require(argc == 6, "there are five arguments");
    seed = strtoul(argv[1], NULL, 10);
    read_alphabet();
    for (now = trials; now < trials + 2; now++)
        start(argv);
    for (unsigned long calls = strtoul(argv[2], NULL, 10); calls > 0; calls--) {
        now = &trials[below(2)];
        const bool follows = make_call();
        if (now->is_held)
            continue;
        crowded_glasses += judge(&now->meant, &now->lcd) > 0;
        if (follows && now->column < UI_COLUMN_COUNT && now->row < UI_ROW_COUNT) {
            const controller *chip = module_controller(&now->lcd, now->row);
            require(!chip->in_cgram &&
                        chip->address == module_address(&now->lcd, now->column, now->row),
                    "the controller's cursor is at the canvas's");
        }
    }
    printf("%u\n", trials->lcd.controllers->cgram_bytes > 0 ? crowded_glasses : 0);
}
