/* Shows every page of every message of msg.h, in every language. On AVR it drives the pins; on the
 * host it drives the controller model, with rom.bin as its mask, and draws the glass. */
#include "msg.h"

#ifndef TALL
#define TALL 0
#endif

#if defined(__AVR__)
#include "lcd.h"

#include <util/delay.h>

static void begin_page(size_t number)
{
    if (number == 0)
        lcd_init(TALL ? LCD_ONE_TALL_LINE : LCD_TWO_LINES);
    lcd_clear();
}

static void end_page(void)
{
    _delay_ms(100);
}
#else
#include "controller.h"

static module lcd;
static controller *selected = lcd.controllers;

static void lcd_command(uint8_t byte)
{
    controller_command(selected, byte);
}

static void lcd_data(uint8_t byte)
{
    controller_data(selected, byte);
}

static void begin_page(size_t number)
{
    if (number == 0)
        module_power_up(&lcd, "rom.bin", MSG_COLUMN_COUNT, MSG_ROW_COUNT);
    module_start(&lcd, !TALL, TALL);
}

static void end_page(void)
{
    module_print(&lcd);
}
#endif

static void show(size_t language, size_t id, size_t page)
{
    static char text[MSG_BUFFER_SIZE];
    msg_copy(text, language, id);
#if MSG_CONTROLLER_COUNT == 2
    for (uint8_t chip = 0; chip < 2; chip++) {
        selected = &lcd.controllers[chip];
        msg_load(lcd_command, lcd_data, msg_bank(language, id, page, chip));
        msg_print(lcd_command, lcd_data, text, page, 0, 0, chip);
    }
#else
    msg_load(lcd_command, lcd_data, msg_bank(language, id, page));
    msg_print(lcd_command, lcd_data, text, page, 0, 0);
#endif
}

int main(void)
{
    size_t shown = 0;
    for (size_t language = 0; language < MSG_LANGUAGE_COUNT; language++) {
        for (size_t id = 0; id < MSG_MESSAGE_COUNT; id++) {
            for (size_t page = 0; page < msg_page_count(language, id); page++) {
                begin_page(shown++);
                show(language, id, page);
                end_page();
            }
        }
    }
    return 0;
}
