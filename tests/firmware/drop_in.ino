// A sketch as people write them, in which only the declaration of lcd is new.
#include <Arduino.h>
#include <LiquidCrystal.h>

#include "ui.h"

static LiquidCrystal driver(8, 9, 4, 5, 6, 7);
static ui_lcd<LiquidCrystal> lcd(driver);
static byte flag[8] = {0x1F, 0x11, 0x1D, 0x10, 0x10, 0x10, 0x18, 0x01};

void setup()
{
    lcd.begin(UI_COLUMN_COUNT, UI_ROW_COUNT);
    lcd.print("Größe ");
    lcd.print(21.5);
    lcd.createChar(2, flag);
    lcd.write(0xFF);
    lcd.write(2);
    delay(100);

    lcd.clear();
    lcd.print(F("Жук "));
    lcd.print(7);
    lcd.print(char(223));
    lcd.print('~');
    lcd.write(byte(0x7E));
    lcd.print(" 9\337C ");
    lcd.print(12000);
    delay(100);

    Print &stream = lcd;
    ui_hold(lcd);
    lcd.clear();
    stream.print(F("Öl "));
    stream.print(String("щи "));
    ui_show_level(lcd, 42);
    ui_show(lcd, UI_BELL_ID);
    lcd.setCursor(3, 0);
    lcd.blink();
    ui_flush(lcd);
    delay(100);

    ui_hold(lcd);
    lcd.setCursor(0, 0);
    lcd.print("Ю");
    ui_flush(lcd);
}

void loop()
{
}
