/* Calls every C function of a canvas that was made from canvas_formats.po, as firmware does. */
#include "ui.h"

void lcd_command(uint8_t value);
void lcd_data(uint8_t value);
unsigned use_canvas(const lcdfont_driver *driver, uint8_t level, const char *text);

static ui_canvas canvas;

unsigned use_canvas(const lcdfont_driver *driver, uint8_t level, const char *text)
{
    static const uint8_t rows[11] = {1, 2, 3};
#if UI_CONTROLLER_COUNT > 1
    ui_init(&canvas, lcd_command, lcd_data, lcd_command, lcd_data);
    ui_init_via(&canvas, driver, driver);
#elif defined(ui_init_via)
    (void)driver;
    ui_init(&canvas, lcd_command, lcd_data);
#else
    ui_init(&canvas, lcd_command, lcd_data);
    ui_init_via(&canvas, driver);
#endif
    ui_hold(&canvas);
    ui_clear(&canvas);
    ui_set_cursor(&canvas, 1, 0);
    ui_set_language(&canvas, UI_LANGUAGE_CS);
    ui_set_page(&canvas, ui_page_count(&canvas, UI_HOT_ID) - 1);
    ui_show(&canvas, UI_HOT_ID);
    ui_show_whole(&canvas, level, level, 70000L);
    ui_show_real(&canvas, 21.5f);
    ui_show_pair(&canvas, text, ui_text(&canvas, UI_HOT_ID));
    ui_show_other(&canvas, 'x', UI_HOT_ID);
    ui_show_files(&canvas, level, level);
    ui_print(&canvas, text);
    ui_put(&canvas, 'a');
    ui_create_char(&canvas, 2, rows);
    ui_put_code(&canvas, UI_SLOT_CODE(2));
    ui_free_slot(&canvas, 2);
    return ui_flush(&canvas);
}
