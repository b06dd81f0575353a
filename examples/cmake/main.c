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
    for (size_t language = 0; language < PANEL_LANGUAGE_COUNT; language++) {
        char text[PANEL_BUFFER_SIZE];
        panel_load(lcd_command, lcd_data, panel_bank(language, PANEL_OPEN_DOOR_ID, 0));
        panel_print(lcd_command, lcd_data, panel_copy(text, language, PANEL_OPEN_DOOR_ID), 0, 0, 0);
    }
    printf("\n");
    return 0;
}
