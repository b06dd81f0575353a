#!/usr/bin/env bats
# Generated C is read from the top, and the firmware that it is made of is C.
load ../support/setup

ART=$ROOT/examples/icons/art

line_of() {
    grep -n -m1 -F -- "$1" "$2" | cut -d: -f1 | grep .
}

@test "an icon's dots and a catalogue's first message come before all support code" {
    lcdfont png2cgram "$ART/bell.png" -o icons.h
    [ "$(line_of '0x04, /* ..#.. */' icons.h)" -le 40 ]
    lcdfont header --cgram --display 16x2 "$ROOT/examples/avr/menu.cat" -o one.h
    [ "$(line_of '#define ONE_MAIN_TITLE "' one.h)" -le 30 ]
    lcdfont header --cgram --display 40x4 "$ROOT"/examples/cmake/*.po -o two.h
    [ "$(line_of '_ID 0 /* ' two.h)" -le 30 ]
    for header in icons.h one.h two.h; do
        same "$(grep -c '= Support code' $header)" 1
        [ "$(line_of '= Support code' $header)" -lt "$(line_of LCDFONT_INLINE $header)" ]
    done
}

@test "a header carries only what its content needs, and none of the generator's words" {
    lcdfont png2cgram "$ART/bell.png" -o icons.h
    lcdfont header --display 16x2 -t Plain -o plain.h
    run -1 grep -E '__asm__|va_list|_drawings|controller\)' icons.h plain.h
    for display in 16x1 40x4; do
        "$ROOT/tests/firmware/headers.sh" $display --source
        run -1 grep -E '\<(API|(WITH|THE|AND|OR|OWN|NAME|own|name)_[A-Za-z0-9_]*)\>' ./*.[ch]
    done
}

@test "--bare gives one icon in 25 lines, and the calls in its comment load it on the host and on AVR" {
    lcdfont png2cgram --bare "$ART/bell.png" -o icons.h
    [ "$(wc -l <icons.h)" -le 25 ]
    call() {
        sed -n "s|^ \* $1: *||p" icons.h | sed 's| \*/$||'
    }
    cat >host.cpp <<C
#include "icons.h"
#include <stdio.h>
#include <string.h>
struct { void createChar(int, const uint8_t *rows) { fwrite(rows, 8, 1, stdout); } } lcd;
int main() { $(call Elsewhere) }
C
    g++ "${STRICT[@]}" host.cpp -o host
    same "$(./host | bytes_of)" "$BELL"
    cat >bare.ino <<C
#include <Arduino.h>
#include <LiquidCrystal.h>
#include "icons.h"
LiquidCrystal lcd(8, 9, 4, 5, 6, 7);
void setup() { lcd.begin(16, 2); $(call 'On AVR') lcd.setCursor(0, 0); lcd.write(1); }
void loop() {}
C
    drivers=$ROOT/tests/firmware/drivers
    "$ROOT/mk/sketch.sh" bare.elf -Os -Wall -Werror -I. -I"$drivers" "$drivers/LiquidCrystal.cpp" bare.ino
    write_rom F00
    same "$(simulate bare.elf 16 2 1 atmega328p 16)" "$(lcdfont preview --display 16x2 --glyph @="$ART/bell.png" -t @ | glasses)"
    same "$(lcdfont convert icons.h -f hex)" "$BELL"
}

@test "every kind of header is bare of functions with --bare" {
    digits=$ROOT/examples/bigdigits/art
    lcdfont png2cgram --bare --ram "$ART"/*.png -o icons.h
    lcdfont header --bare --cgram --display 16x2 "$ROOT"/tests/firmware/{de,pl}.cat -o menu.h
    lcdfont png2screen --bare "$digits"/*.png -o digits.h
    lcdfont png2screen --bare "$digits/ball.gif" -o ball.h
    lcdfont convert --bare F00 -o rom.h
    printf '#include "%s"\n' ./*.h >use.c
    echo 'extern const void *used[]; const void *used[] = {icons_bell, MENU_LONG, menu_drawings, digits_codes, ball_steps, rom_glyphs};' >>use.c
    compiles_everywhere use.c
    run -1 grep '(' < <(gcc -E -P -ffreestanding -U__GNUC__ use.c | sed 's/"[^"]*"//g')
    refuses 2 "leave out --source" png2cgram --bare "$ART/bell.png" -o a.h --source a.c
    refuses 2 "leave out --runtime" header --bare --runtime
    refuses 2 "or give -f c" png2cgram --bare "$ART/bell.png" -f python
}

@test "the firmware compiles as it stands, in each sample configuration" {
    for sample in 1 2 3 4; do
        for compiler in "gcc -std=c99" "g++ -x c++ -std=c++11" "avr-gcc -mmcu=atmega2560 -std=c99"; do
            $compiler "${STRICT[@]}" -Wundef -Os -I"$ROOT/firmware" -DSAMPLE=$sample -c "$ROOT"/firmware/*/*.c
        done
    done
}

@test "make demo shows the top of a header" {
    run -0 make -s -C "$ROOT" BUILD="$BUILD" demo
    contains "$output" 'icons_load(lcd, 1, ' '0x1F, /* ##### */' 'Support code'
    [[ $output != *LCDFONT_INLINE* ]]
}
