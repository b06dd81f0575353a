/* lcdfont header --font inputs/own.yaff --display 16x2 inputs/en.cat inputs/ru.cat -o menu.h
 * lcdfont png2cgram inputs/bell.png -o icons.h
 * lcdfont png2screen inputs/ball.gif -o ball.h
 * lcdfont header --runtime --font inputs/own.yaff --display 16x2 -o lcdtext.h
 * It is only compiled, for small processors. sdcc has no vsnprintf, and needs LCDFONT_REENTRANT. */
#include <stdarg.h>
#include <stddef.h>

int own_vsnprintf(char *text, size_t size, const char *format, va_list arguments);
#define MENU_VSNPRINTF own_vsnprintf

#include "ball.h"
#include "icons.h"
#include "lcdtext.h"
#include "menu.h"

void command(uint8_t byte);
void send_data(uint8_t byte);
void create_char(void *user, uint8_t slot, uint8_t *rows) LCDFONT_REENTRANT;
void set_cursor(void *user, uint8_t column, uint8_t row) LCDFONT_REENTRANT;
void write_code(void *user, uint8_t value) LCDFONT_REENTRANT;

static const lcdfont_driver driver = {0, create_char, set_cursor, write_code};
static lcdtext_state screen;

int main(void)
{
    icons_load_all(command, send_data);
    icons_load_via(&driver, 1, icons_bell);
    menu_show(command, send_data, MENU_MAIN_TITLE_ID, 0, 0, 0, MENU_LANGUAGE_RU);
    menu_showf_via(&driver, MENU_MAIN_VALUE_ID, 0, 0, 1, MENU_LANGUAGE_EN, 21);
    ball_start_via(&driver, 0, 0);
    ball_step(command, send_data, 1, 0, 0);
    lcdtext_init_via(&screen, &driver);
    return lcdtext_write_row(&screen, 0, "21");
}
