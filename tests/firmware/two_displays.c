/* Two 16x2 modules behind one driver that hides commands, told apart by the user pointer. */
#include "controller.h"
#include "lcdtext.h"
#include "panel.h"

static void write_code(void *user, uint8_t value)
{
    controller_data(((module *)user)->controllers, value);
}

static void set_cursor(void *user, uint8_t column, uint8_t row)
{
    controller_command(((module *)user)->controllers, (uint8_t)(0x80 + 0x40 * row + column));
}

/* NOLINTNEXTLINE(readability-non-const-parameter): the driver's type says so */
static void create_char(void *user, uint8_t slot, uint8_t *rows)
{
    controller_command(((module *)user)->controllers, (uint8_t)(0x40 + 8 * slot));
    for (size_t y = 0; y < 8; y++)
        write_code(user, rows[y]);
}

int main(void)
{
    static module modules[2];
    const lcdfont_driver left = {&modules[0], create_char, set_cursor, write_code};
    const lcdfont_driver right = {&modules[1], create_char, set_cursor, write_code};
    lcdtext_state screen;
    for (size_t i = 0; i < 2; i++) {
        module_power_up(&modules[i], "rom.bin", 16, 2);
        module_start(&modules[i], true, false);
    }
    lcdtext_init_via(&screen, &right);
    lcdtext_write_row(&screen, 1, "Жук");
    panel_showf_via(&left, PANEL_LEVEL_ID, 0, 1, 1, PANEL_LANGUAGE_PL, 7, "!");
    lcdtext_write_row(&screen, 0, "Öl");
    module_print(&modules[0]);
    module_print(&modules[1]);
    return 0;
}
