// PlatformIO makes messages.h through lcdfont_hook.py. With the Arduino IDE, run this first:
//   lcdfont header --cgram --display 16x2 messages.cat -o messages.h
#include <Arduino.h>
#include <LiquidCrystal.h>

#include "messages.h"

static LiquidCrystal lcd(8, 9, 4, 5, 6, 7);

void setup()
{
    lcd.begin(MESSAGES_BEGIN_COLUMN_COUNT, MESSAGES_BEGIN_ROW_COUNT);
    messages_show(lcd, MESSAGES_MAIN_TITLE_ID);
}

void loop()
{
    // Page 0, at column 0 of row 1.
    messages_showf(lcd, MESSAGES_MAIN_VALUE_ID, 0, 0, 1, MESSAGES_BUILD_LANGUAGE,
                   analogRead(A0) / 10);
    delay(1000);
}
