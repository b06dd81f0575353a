// Uses every kind of header through a driver object, and pauses after each screen. To try another
// library, define DRIVER_HEADER, DRIVER and DRIVER_OBJECT.
#include <Arduino.h>

#ifndef DRIVER
#define DRIVER_HEADER <LiquidCrystal.h>
#define DRIVER        LiquidCrystal
#define DRIVER_OBJECT lcd(8, 9, 4, 5, 6, 7)
#endif
#include DRIVER_HEADER

#include "ball.h"
#include "digits.h"
#include "icons.h"
#include "lcdtext.h"
#include "panel.h"

static DRIVER DRIVER_OBJECT;

static void next_screen()
{
    delay(100);
    lcd.clear();
}

static void show_icons()
{
    icons_load_all(lcd);
    lcd.write(ICONS_BELL_CODE);
    icons_load(lcd, 7, icons_heart);
    lcd.setCursor(1, 0);
    lcd.write(ICONS_SLOT_CODE(7));
    next_screen();
}

static void show_messages()
{
    for (size_t language = 0; language < PANEL_LANGUAGE_COUNT; language++) {
        for (size_t page = 0; page < panel_page_count(language, PANEL_LONG_ID); page++) {
            panel_show(lcd, PANEL_LONG_ID, page, 0, 0, language);
            next_screen();
        }
        panel_showf(lcd, PANEL_LEVEL_ID, 0, 0, 0, language, 42, "ok");
        next_screen();
    }
    panel_show(lcd, PANEL_FULL_ID);
    next_screen();
}

static void show_text()
{
    lcdtext_printer<DRIVER> text(lcd);
    text.print("Größe ");
    text.print(21.5, 1);
    text.print(F("° Жук"));
    next_screen();

    lcdtext_state screen;
    lcdtext_init(&screen, lcd);
    lcdtext_write_row(&screen, 0, "Привет, мир! 21°");
    next_screen();
}

static void show_pictures()
{
    digits_load(lcd, DIGITS_BANK);
    digits_draw(lcd, DIGITS_7_ID);
    next_screen();
    ball_start(lcd);
    for (size_t frame = 1; frame < BALL_FRAME_COUNT; frame++) {
        delay(100);
        ball_step(lcd, frame);
    }
}

void setup()
{
    lcd.begin(PANEL_BEGIN_COLUMN_COUNT, PANEL_BEGIN_ROW_COUNT);
#ifdef WRAP
    lcd.lineWrap();
#endif
    show_icons();
    show_messages();
    show_text();
    show_pictures();
}

void loop()
{
}
