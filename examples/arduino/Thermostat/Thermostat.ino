// PlatformIO makes messages.h through lcdfont_hook.py. With the Arduino IDE, run this first:
//   lcdfont header --canvas --display 16x2 messages.cat -o messages.h
#include <Arduino.h>
#include <LiquidCrystal.h>

#include "messages.h"

static LiquidCrystal driver(8, 9, 4, 5, 6, 7);
static messages_lcd<LiquidCrystal> lcd(driver);

void setup()
{
    lcd.begin(16, 2);
    messages_show(lcd, MESSAGES_MAIN_TITLE_ID);
}

void loop()
{
    lcd.setCursor(0, 1);
    messages_show_main_value(lcd, analogRead(A0) / 10);
    delay(1000);
}
