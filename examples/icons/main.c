/* Loads the icons and shows two of them. In firmware, these two functions are your driver's. */
#include "icons.h"

#include <stdio.h>

static void lcd_command(uint8_t byte)
{
    printf("\ncommand %02X, data", byte);
}

static void lcd_data(uint8_t byte)
{
    printf(" %02X", byte);
}

int main(void)
{
    icons_load_all(lcd_command, lcd_data);
    lcd_data(ICONS_BELL_CODE);
    lcd_data(ICONS_BATTERY_CODE_2);
    printf("\n");
    return 0;
}
