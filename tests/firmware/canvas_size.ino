// For mk/size.sh: one sketch with the canvas, and with -DPLAIN the same without it.
#include <Arduino.h>
#include <LiquidCrystal.h>

#include "ui.h"

static LiquidCrystal driver(8, 9, 4, 5, 6, 7);
#ifdef PLAIN
static LiquidCrystal &lcd = driver;
#else
static ui_lcd<LiquidCrystal> lcd(driver);
#endif

void setup()
{
    lcd.begin(UI_COLUMN_COUNT, UI_ROW_COUNT);
}

void loop()
{
    lcd.clear();
    lcd.print("Привет ");
    lcd.setCursor(0, 1);
    lcd.print(millis());
}
