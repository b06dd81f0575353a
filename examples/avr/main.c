/* Two screens from menu.cat. */
#include "lcd.h"
#include "menu.h"

#include <util/delay.h>

static void show_temperature(int degrees)
{
    lcd_clear();
    /* After the ID come the page, the column, the row and the language. */
    menu_show(lcd_command, lcd_data, MENU_MAIN_TITLE_ID, 0, 0, 0, MENU_BUILD_LANGUAGE);
    menu_showf(lcd_command, lcd_data, MENU_MAIN_VALUE_ID, 0, 0, 1, MENU_BUILD_LANGUAGE, degrees);
}

static void show_alarm(void)
{
    lcd_clear();
    menu_show(lcd_command, lcd_data, MENU_ALARM_TEXT_ID, 0, 0, 0, MENU_BUILD_LANGUAGE);
}

int main(void)
{
    lcd_init(LCD_TWO_LINES);
    for (;;) {
        show_temperature(21);
        _delay_ms(1000);
        show_alarm();
        _delay_ms(1000);
    }
}
