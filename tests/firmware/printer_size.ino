// For mk/size.sh: one sketch with the printer, and with -DPLAIN the same without it.
#include <Arduino.h>
#include <LiquidCrystal.h>

#include "rt.h"

static LiquidCrystal lcd(8, 9, 4, 5, 6, 7);
#ifdef PLAIN
static LiquidCrystal &text = lcd;
#else
static rt_printer<LiquidCrystal> text(lcd);
#endif

void setup()
{
    lcd.begin(16, 2);
}

void loop()
{
    text.clear();
    text.print("Привет ");
    text.setCursor(0, 1);
    text.print(millis());
}
