/* lcdfont header --font inputs/own.yaff --display 16x2 inputs/en.cat inputs/ru.cat -o menu.h
 * lcdfont png2cgram inputs/bell.png -o icons.h
 * lcdfont png2screen inputs/seven.png -o digits.h
 * lcdfont png2screen inputs/ball.gif -o ball.h
 * lcdfont header --runtime --font inputs/own.yaff --display 8x2 -o lcdtext.h
 * Those are made afresh. kept_menu.h and kept_text.h are as the release wrote them. */
#if defined(BY_OBJECT)
#define ARDUINO 10819
#endif
#if defined(KEPT_FIRST)
#include "../written/kept_menu.h"
#include "../written/kept_text.h"
#endif
#include "ball.h"
#include "digits.h"
#include "icons.h"
#include "lcdtext.h"
#include "menu.h"
#if !defined(KEPT_FIRST)
#include "../written/kept_menu.h"
#include "../written/kept_text.h"
#endif

#include "glass.h"

int main(void)
{
    lcdtext_state screen;
    kept_text_state kept_screen;
    WAY(kept_menu_show)(LCD, KEPT_MENU_TITLE_ID DEFAULTS(0, 0, 0, 0));
    WAY(kept_menu_showf)(LCD, KEPT_MENU_COUNT_ID, 0, 0, 1, 0, 42);
    look_and_wipe("kept messages");
    WAY(menu_show)(LCD, MENU_MAIN_TITLE_ID DEFAULTS(0, 0, 0, 0));
    WAY(menu_showf)(LCD, MENU_MAIN_VALUE_ID, 0, 0, 1, 0, 21);
    look_and_wipe("fresh messages");
    WAY(kept_text_init)(&kept_screen, LCD);
    WAY(lcdtext_init)(&screen, LCD_AT(1));
    kept_text_write_row(&kept_screen, 0, "Öl");
    lcdtext_write_row(&screen, 1, "Über");
    look_and_wipe("both runtimes");
    WAY(icons_load)(LCD, 7, icons_bell);
    WAY(digits_load)(LCD, DIGITS_BANK);
    WAY(digits_draw)(LCD, 0 DEFAULTS(0, 0));
    WAY(ball_start)(LCD_AT(1) DEFAULTS(0, 0));
    look_and_wipe("fresh art");
#if defined(BY_OBJECT)
    kept_text_printer<Display> kept_printer(first_object);
    lcdtext_printer<Display> fresh_printer(second_object);
    kept_printer.print("1°");
    fresh_printer.print("2°");
#else
    kept_menu_print(command_0, data_0, "1\337", 0, 0, 0);
    menu_print(command_1, data_1, "2\337", 0, 0, 0);
#endif
    look_and_wipe("both print");
    return 0;
}
