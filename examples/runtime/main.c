/* A player's screen, with a title that scrolls. The strings could come from a file or a radio. */
#include "lcd.h"
#include "lcdtext.h"

#include <util/delay.h>

static const char *next_character(const char *text)
{
    do
        text++;
    while ((*text & 0xC0) == 0x80);
    return text;
}

int main(void)
{
    static const char title[] = "Танец маленьких лебедей";
    lcdtext_state screen;
    lcd_init(LCD_TWO_LINES);
    lcdtext_init(&screen, lcd_command, lcd_data);
    lcdtext_write_row(&screen, 0, "♪ 3/12");
    lcdtext_write_row(&screen, 3, "Tür zu, 21°C");
    for (const char *from = title;; from = *from ? next_character(from) : title) {
        lcdtext_write_row(&screen, 1, from);
        _delay_ms(300);
    }
}
