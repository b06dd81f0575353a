/* Calls every C function of every kind of header with constant arguments, as firmware does. */
#include "ball.h"
#include "digits.h"
#include "icons.h"
#include "lcdtext.h"
#include "panel.h"

void lcd_command(uint8_t value);
void lcd_data(uint8_t value);
void lcd_create_char(void *user, uint8_t slot, uint8_t *rows) LCDFONT_REENTRANT;
void lcd_set_cursor(void *user, uint8_t column, uint8_t row) LCDFONT_REENTRANT;
void lcd_write(void *user, uint8_t value) LCDFONT_REENTRANT;
void through_functions(void);
void through_a_driver(void);

#if PANEL_CONTROLLER_COUNT > 1
#define AND_CONTROLLER , 1
#define BANK_OF_DIGITS DIGITS_BANK(1)
#else
#define AND_CONTROLLER
#define BANK_OF_DIGITS DIGITS_BANK
#endif

static lcdtext_state screen;

void through_functions(void)
{
    static char text[PANEL_BUFFER_SIZE];
    icons_load_all(lcd_command, lcd_data);
    panel_load(lcd_command, lcd_data, 0);
    panel_print(lcd_command, lcd_data, panel_copy(text, 1, PANEL_LONG_ID), 0, 0, 0 AND_CONTROLLER);
    panel_show(lcd_command, lcd_data, PANEL_LONG_ID, 1, 0, 0, PANEL_LANGUAGE_PL AND_CONTROLLER);
#ifndef __SDCC
    panel_showf(lcd_command, lcd_data, PANEL_LEVEL_ID, 0, 0, 0, PANEL_LANGUAGE_PL AND_CONTROLLER,
                42, "ok");
#endif
    digits_load(lcd_command, lcd_data, BANK_OF_DIGITS);
    digits_draw(lcd_command, lcd_data, DIGITS_7_ID, 0, 0 AND_CONTROLLER);
    ball_start(lcd_command, lcd_data, 0, 0 AND_CONTROLLER);
    ball_step(lcd_command, lcd_data, 1, 0, 0 AND_CONTROLLER);
    lcdtext_init(&screen, lcd_command, lcd_data);
    lcdtext_write_row(&screen, 1, "21\302\260C");
}

void through_a_driver(void)
{
    static const lcdfont_driver driver = {0, lcd_create_char, lcd_set_cursor, lcd_write};
    icons_load_via(&driver, 1, icons_bell);
    panel_show_via(&driver, PANEL_FULL_ID, 0, 0, 0, PANEL_BUILD_LANGUAGE AND_CONTROLLER);
    digits_draw_via(&driver, DIGITS_7_ID, 0, 0 AND_CONTROLLER);
    ball_start_via(&driver, 0, 0 AND_CONTROLLER);
    ball_step_via(&driver, 0, 0, 0 AND_CONTROLLER);
    lcdtext_init_via(&screen, &driver);
    lcdtext_write_row(&screen, 0, "");
}
