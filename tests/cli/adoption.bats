#!/usr/bin/env bats
# The shapes of firmware that exists, each with the few lines that the manual says it takes.
load ../support/setup

DRIVERS=$ROOT/tests/firmware/drivers

# shows COUNT SCREEN...: the sketch on standard input, with the manual's three lines, on a 16x2.
shows() {
    # shellcheck disable=SC2016
    { printf '#include <Arduino.h>\n#include <LiquidCrystal_I2C.h>\n' && sed -n '/^```diff/,/^```$/s/^+//p' "$ROOT/docs/firmware.md" | sed 's/20, 4/16, 2/' && cat; } >use.ino
    "$ROOT/mk/sketch.sh" use.elf -Os -Wall -Wextra -Werror ${CHARSET:+"-fexec-charset=$CHARSET"} -I. -I"$DRIVERS" "$DRIVERS/LiquidCrystal.cpp" use.ino
    write_rom F00
    draw bell.png "$BELL"
    draw flag.png "$FLAG"
    same "$(simulate use.elf 16 2 "$1" atmega328p 16)" \
        "$(lcdfont preview --cgram --display 16x2 --glyph @=bell.png --glyph '&=flag.png' "${@:2}" | glasses)"
}

@test "a sketch that reloads all the slots for each screen keeps its glyphs, and frees some for letters" {
    lcdfont header --canvas --display 16x2 --script russian -o ui.h
    run -1 lcdfont check --canvas --cgram=none -t ПЯТ
    contains "$output" "needs 2 CGRAM slots and has 0"
    shows 3 -t '@@@@@@@@ PYT' -t '&&&&&& ПЯТ' -t '@@@@@@@@ PYT' <<C
byte bell[] = {0x${BELL// /, 0x}}, flag[] = {0x${FLAG// /, 0x}};
void screen(byte *rows, byte count)
{
    lcd.clear();
    for (byte slot = 0; slot < 8; slot++)
        slot < count ? lcd.createChar(slot, rows) : ui_free_slot(lcd, slot);
    for (byte slot = 0; slot < count; slot++)
        lcd.write(slot);
    lcd.print(String(" ") + "ПЯТ");
    delay(100);
}
void setup() { lcd.init(); screen(bell, 8); screen(flag, 6); screen(bell, 8); }
void loop() {}
C
}

@test "a menu that counts bytes as cells keeps its columns and its arrows" {
    lcdfont header --canvas --display 16x2 --exec-charset cp1250 --script czech -o ui.h
    CHARSET=cp1250 shows 2 -t $'→Ohřev         @\n Uložit změny  @' -t $'→Uložit změny  @\n Čištění       @' <<C
byte arrow[] = {0x${BELL// /, 0x}};
const char *const items[] = {"Ohřev", "Uložit změny", "Čištění"};
void draw(byte value) { value == 0x7E ? lcd.write(value) : lcd.print(char(value)); }
void setup()
{
    lcd.init();
    lcd.createChar(0, arrow);
    for (byte top = 0; top < 2; top++, delay(100)) {
        for (byte row = 0; row < 2; row++) {
            lcd.setCursor(0, row);
            draw(row ? ' ' : 0x7E);
            for (byte x = 0; x < 14; x++)
                draw(x < strlen(items[top + row]) ? items[top + row][x] : ' ');
            draw(0);
        }
    }
}
void loop() {}
C
}

@test "a C project keeps its own symbols, its loading code and its strings in ISO 8859-2" {
    lcdfont header --canvas --display 16x2 --exec-charset iso-8859-2 --script polish --cgram=3-7 -o ui.h
    { echo '#include "lcd.h"' && awk '/^```c$/ && !done { inside = 1; next } inside && /^```/ { inside = 0; done = 1 } inside' "$ROOT/docs/firmware.md" && cat; } <<C | iconv -t iso-8859-2 >main.c
int main(void)
{
    static const uint8_t bell[] = {0x${BELL// /, 0x}};
    lcd_start();
    lcd_command(0x48);
    for (uint8_t y = 0; y < 8; y++)
        lcd_data(bell[y]);
    lcd_wipe();
    lcd_goto(0, 1);
    for (const char *text = "1-\\1-2 Upływność"; *text; text++)
        lcd_putc(*text);
    for (;;)
        continue;
}
C
    avr-gcc -mmcu=atmega328p -DF_CPU=16000000UL -std=gnu99 -Os -Wall -Werror -fpack-struct -fshort-enums -I. -I"$ROOT/examples/avr" "$ROOT/examples/avr/lcd.c" main.c -o main.elf
    write_rom F00
    draw bell.png "$BELL"
    same "$(simulate main.elf 16 2 1 atmega328p 16)" "$(lcdfont preview --cgram --display 16x2 --glyph @=bell.png -t $'\n1-@-2 Upływność' | glasses)"
}
