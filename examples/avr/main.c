/* Two screens from menu.cat. */
#include "lcd.h"
#include "menu.h"

#include <stdio.h>
#include <util/delay.h>

static void show_temperature(int degrees)
{
    char row[MENU_COLUMN_COUNT + 1];
    snprintf_P(row, sizeof row, PSTR(MENU_MAIN_VALUE), degrees);
    lcd_clear();
    menu_load(lcd_command, lcd_data, MENU_MAIN_BANK);
    menu_print(lcd_command, lcd_data, MENU_MAIN_TITLE, 0, 0, 0);
    menu_print(lcd_command, lcd_data, row, 0, 0, 1);
}

static void show_alarm(void)
{
    lcd_clear();
    menu_load(lcd_command, lcd_data, MENU_ALARM_BANK);
    menu_print(lcd_command, lcd_data, MENU_ALARM_TEXT, 0, 0, 0);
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
