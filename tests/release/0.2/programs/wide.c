/* lcdfont header --font inputs/own.yaff --display 40x4 inputs/wide.cat -o menu.h
 * lcdfont png2screen --display 40x4 inputs/seven.png -o digits.h
 * lcdfont png2screen --display 40x4 inputs/ball.gif -o ball.h
 * lcdfont header --runtime --font inputs/own.yaff --display 40x4 -o lcdtext.h */
#include "ball.h"
#include "digits.h"
#include "lcdtext.h"
#include "menu.h"

#include "glass.h"

#define ON_BOTH for (uint8_t n = 0; n < MENU_CONTROLLER_COUNT; n++)

int main(void)
{
    lcdtext_state screens[2];
    SHOW(MENU_COLUMN_COUNT);
    SHOW(MENU_ROW_COUNT);
    SHOW(MENU_BEGIN_COLUMN_COUNT);
    SHOW(MENU_BEGIN_ROW_COUNT);
    SHOW(MENU_CONTROLLER(3));
    SHOW(MENU_ADDRESS(5, 3));
    SHOW(menu_page_count(0, MENU_FULL_ID));

    ON_BOTH WAY(menu_show)(LCD_AT(n), MENU_FULL_ID, 0, 0, 0, 0, n);
    look_and_wipe("a bank in each controller");
    ON_BOTH WAY(menu_showf)(LCD_AT(n), MENU_COUNT_ID, 0, 30, 0, 0, n, 42);
    look_and_wipe("a format");
    ON_BOTH WAY(menu_load)(LCD_AT(n), menu_bank(0, MENU_FULL_ID, 0, n));
    ON_BOTH WAY(menu_print)(LCD_AT(n), "ab\ncd", 0, 39, 1, n);
    look_and_wipe("a string across both");

    ON_BOTH WAY(digits_load)(LCD_AT(n), DIGITS_BANK(n));
    ON_BOTH WAY(digits_draw)(LCD_AT(n), DIGITS_SEVEN_ID, 30, 1, n);
    look_and_wipe("a picture");
    ON_BOTH WAY(ball_start)(LCD_AT(n), 20, 2, n);
    ON_BOTH WAY(ball_step)(LCD_AT(n), 1, 20, 2, n);
    look_and_wipe("an animation");

    ON_BOTH WAY(lcdtext_init)(&screens[n], LCD_AT(n));
    SHOW(lcdtext_write_row(&screens[0], 1, "Öl"));
    SHOW(lcdtext_write_row(&screens[1], 2, "Über"));
    look_and_wipe("the runtime");
    return 0;
}
