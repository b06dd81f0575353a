/* A language chosen at run time. In firmware, the two bus functions are your driver's. */
#include "panel.h"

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
    for (size_t language = 0; language < PANEL_LANGUAGE_COUNT; language++)
        panel_show(lcd_command, lcd_data, PANEL_OPEN_DOOR_ID, 0, 0, 0, language);
    printf("\n");
    return 0;
}
