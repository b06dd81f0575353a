// PlatformIO makes messages.h through lcdfont_hook.py. With the Arduino IDE, run this first:
//   lcdfont header --cgram --display 16x2 messages.cat -o messages.h
#include <Arduino.h>
#include <LiquidCrystal.h>

#include "messages.h"

static LiquidCrystal lcd(8, 9, 4, 5, 6, 7);

void setup()
{
    lcd.begin(MESSAGES_COLUMN_COUNT, MESSAGES_ROW_COUNT);
    messages_load([](uint8_t byte) { lcd.command(byte); }, [](uint8_t byte) { lcd.write(byte); },
                  MESSAGES_MAIN_BANK);
    lcd.print(F(MESSAGES_MAIN_TITLE));
}

void loop()
{
    char row[MESSAGES_COLUMN_COUNT + 1];
    snprintf_P(row, sizeof row, PSTR(MESSAGES_MAIN_VALUE), analogRead(A0) / 10);
    lcd.setCursor(0, 1);
    lcd.print(row);
    delay(1000);
}
