/* A menu that scrolls by itself, in Czech and then in Russian, on a 20x4. Its texts need more
 * glyphs than there are slots, but those that are visible together never do. */
#include "lcd.h"
#include "ui.h"

#include <util/delay.h>

enum { UP_SLOT, DOWN_SLOT };
enum { FIRST_ITEM = UI_HEATING_ID, LAST_ITEM = UI_BACK_ID, VISIBLE = UI_ROW_COUNT - 1 };

static const uint8_t up[8] = {0x04, 0x0E, 0x1F};
static const uint8_t down[8] = {0, 0, 0, 0, 0x1F, 0x0E, 0x04};
static ui_canvas canvas;

static void draw_arrow(uint8_t row, uint8_t slot)
{
    ui_set_cursor(&canvas, UI_COLUMN_COUNT - 1, row);
    ui_put_code(&canvas, UI_SLOT_CODE(slot));
}

/* The whole screen is drawn each time. The flush sends only what has changed. */
static void draw(uint8_t top, int temperature)
{
    ui_hold(&canvas);
    ui_clear(&canvas);
    ui_show(&canvas, UI_BELL_ID);
    ui_put(&canvas, ' ');
    ui_show_status(&canvas, temperature);
    for (uint8_t i = 0; i < (uint8_t)VISIBLE; i++) {
        ui_set_cursor(&canvas, 2, (uint8_t)(1 + i));
        ui_show(&canvas, top + i);
    }
    if (top > FIRST_ITEM)
        draw_arrow(1, UP_SLOT);
    if (top + VISIBLE <= LAST_ITEM)
        draw_arrow(VISIBLE, DOWN_SLOT);
    ui_flush(&canvas);
}

int main(void)
{
    int temperature = 20;
    lcd_init(LCD_TWO_LINES);
    ui_init(&canvas, lcd_command, lcd_data);
    ui_create_char(&canvas, UP_SLOT, up);
    ui_create_char(&canvas, DOWN_SLOT, down);
    for (uint8_t language = 0;; language = (uint8_t)((language + 1) % UI_LANGUAGE_COUNT)) {
        ui_set_language(&canvas, language);
        for (uint8_t top = FIRST_ITEM; top + VISIBLE - 1 <= LAST_ITEM; top++) {
            draw(top, temperature);
            temperature = temperature < 99 ? temperature + 1 : 20;
            _delay_ms(300);
        }
    }
}
