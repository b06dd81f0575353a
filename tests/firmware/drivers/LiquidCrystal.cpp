#include "LiquidCrystal.h"

#include <Arduino.h>

enum { RS = 4, ENABLE = 5 };

void LiquidCrystal::pulse(uint8_t nibble)
{
    for (uint8_t line = 0; line < 4; line++)
        digitalWrite(pins_[line], nibble >> line & 1);
    digitalWrite(pins_[ENABLE], HIGH);
    digitalWrite(pins_[ENABLE], LOW);
    delayMicroseconds(120);
}

void LiquidCrystal::send(uint8_t value, uint8_t is_data)
{
    digitalWrite(pins_[RS], is_data);
    pulse(value >> 4);
    pulse(value);
}

inline __attribute__((always_inline)) void LiquidCrystal::command(uint8_t value)
{
    send(value, LOW);
}

void LiquidCrystal::begin(uint8_t columns, uint8_t rows)
{
    static const uint8_t wake_up[] = {3, 3, 3, 2};
    columns_ = columns;
    rows_ = rows;
    for (const uint8_t pin : pins_)
        pinMode(pin, OUTPUT);
    delay(50);
    for (const uint8_t nibble : wake_up) {
        pulse(nibble);
        delay(5);
    }
    command(rows > 1 ? 0x28 : 0x20);
    command(0x0C);
    clear();
}

void LiquidCrystal::clear()
{
    command(0x01);
    column_ = row_ = 0;
    delay(3);
}

void LiquidCrystal::blink()
{
    command(0x0D);
}

void LiquidCrystal::setCursor(uint8_t column, uint8_t row)
{
    column_ = column;
    row_ = row < rows_ ? row : rows_ - 1;
    command(0x80 + row_ % 2 * 0x40 + row_ / 2 * columns_ + column);
}

// NOLINTNEXTLINE(readability-non-const-parameter): as the libraries have it
void LiquidCrystal::createChar(uint8_t slot, uint8_t rows[])
{
    command(0x40 + slot % 8 * 8);
    for (uint8_t y = 0; y < 8; y++)
        send(rows[y], HIGH);
}

void LiquidCrystal::lineWrap()
{
    wraps_ = true;
}

size_t LiquidCrystal::write(uint8_t value)
{
    send(value, HIGH);
    if (wraps_ && ++column_ == columns_)
        setCursor(0, (row_ + 1) % rows_);
    return 1;
}
