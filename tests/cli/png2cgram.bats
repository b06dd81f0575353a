#!/usr/bin/env bats
# What png2cgram writes.
load ../support/setup

@test "two headers with awkward file names compile together everywhere" {
    mkdir -p 'x*' y
    for name in '8-ball ü.png' int.png load.png 'x*/a-b.png' y/a_b.png '??).png' 'я.png'; do
        draw "$name" "$FLAG"
    done
    draw strip.png "$FLAG, $BELL"
    lcdfont png2cgram ./*.png 'x*/a-b.png' y/a_b.png -o static.h
    lcdfont png2cgram --ram int.png strip.png -o assert.h
    lcdfont png2cgram int.png >third.h
    cat >use.c <<'C'
#include "static.h"
#include "./assert.h"
#include "third.h"
#include "static.h"
volatile uint8_t bus;
static void send(uint8_t byte) { bus = byte; }
int main(void)
{
    static_load(send, send, 1, static_8_ball_u);
    static_load(send, send, 2, static_a_b_2);
    assert_load_all(send, send);
    return STATIC_STRIP_COUNT - 2;
}
C
    compiles_everywhere use.c
}

@test "the loader sends the glyph to its slot and ends on a DDRAM address" {
    draw a.png '01 02 03 04 05 06 07 08 09 0A 1B'
    lcdfont png2cgram --cell 5x11 --name tall a.png -o a.h
    cat >use.c <<'C'
#include "a.h"
#include <stdio.h>
static void command(uint8_t byte) { printf("[%02X]", byte); }
static void data(uint8_t byte) { printf("%02X", byte); }
int main(void) { tall_load(command, data, 2, tall); printf(" %d %d", TALL_SLOT_CODE(0), TALL_SLOT_CODE(2)); }
C
    gcc use.c -o use
    same "$(./use)" "[60]0102030405060708090A1B[80] 1 4"
}

@test "on AVR the glyphs take no RAM, unless --ram asks for it" {
    draw a.png "$FLAG"
    printf '#include "a.h"\nconst uint8_t *f(void) { return icon; }' >use.c
    lcdfont png2cgram --name icon a.png -o a.h
    avr-gcc -mmcu=atmega328p -c use.c
    contains "$(avr-objdump -t use.o | grep icon)" .progmem
    lcdfont png2cgram --ram --name icon a.png -o a.h
    printf '#include "a.h"\nvoid createChar(uint8_t, uint8_t[]);\nvoid f() { createChar(0, icon); }' >use.cpp
    avr-g++ -mmcu=atmega328p "${STRICT[@]}" -c use.cpp
    contains "$(avr-objdump -t use.o | grep icon)" .data
}

@test "the header draws its glyphs, names its command, and is the same every time" {
    draw a.png "$BELL"
    lcdfont png2cgram a.png >one.h
    contains "$(cat one.h)" "lcdfont png2cgram a.png" "0x0E, /* .###. */"
    mkdir elsewhere && cp a.png elsewhere && cd elsewhere
    lcdfont png2cgram a.png | cmp - ../one.h
}

@test "bin has 8 or 16 bytes a glyph" {
    draw a.png "$FLAG, $BELL"
    same "$(lcdfont png2cgram -f bin a.png | bytes_of)" "$FLAG $BELL"
    draw a.png "$FLAG 01 02 03"
    same "$(lcdfont png2cgram -f bin --cell 5x11 a.png | bytes_of)" "$FLAG 01 02 03 00 00 00 00 00"
}

@test "JSON, Python and ESPHome load, whatever the file is called" {
    name=$'class "x"\n: #\\.png'
    draw "$name" "$BELL"
    for out in a.json a.py a.yaml; do
        lcdfont png2cgram --cgram=3-7 --name icon "$name" -o $out
    done
    "$PYTHON" - "$name" <<'PY'
import json, runpy, sys, yaml
bell = [4, 14, 14, 14, 31, 0, 4, 0]
assert json.load(open("a.json"))["images"] == [{"file": sys.argv[1], "columns": 1, "rows": 1, "glyphs": [bell]}]
assert list(runpy.run_path("a.py")["ICON"]) == bell
assert yaml.safe_load(open("a.yaml")) == {"user_characters": [{"position": 3, "data": bell}]}
PY
}

@test "charlcd and Zephyr have their own layouts" {
    draw a.png "$BELL"
    gives $'\e[LG0040e0e0e1f000400;' png2cgram -f charlcd a.png
    lcdfont png2cgram -f zephyr --name icon a.png -o a.h
    printf '#include "a.h"\n#include <stdio.h>\nint main(void) { fwrite(icon, 1, sizeof icon, stdout); }' >use.c
    gcc use.c -o use
    same "$(./use | wc -c)" 40
    same "$(./use | bytes_of -N10)" "00 00 FF 00 00 00 FF FF FF 00"
}

@test "more glyphs than slots suit a header, but not a format that loads slots" {
    draw a.png "$(yes "$FLAG" | head -9 | paste -sd,)"
    contains "$(lcdfont png2cgram a.png)" "_GLYPH_COUNT 9"
    refuses 1 "9 glyphs for 8 slots" png2cgram -f esphome a.png
    refuses 1 "9 glyphs for 8 slots" png2cgram -f charlcd a.png
    draw a.png "$FLAG 01 02 03"
    refuses 1 "5x8 glyphs only" png2cgram -f charlcd --cell 5x11 a.png
}

@test "the pictures show what was read" {
    draw a.png "$FLAG"
    contains "$(lcdfont png2cgram -f text a.png)" "$(lines_of '#####' '#...#' '###.#')"
    lcdfont png2cgram a.png -o glass.png
    gives "$FLAG" png2cgram -f hex --crop 20x32+20+20 --grid 1x1 glass.png
}

@test "the example's header is made again only when its art changes" {
    cp -r "$ROOT/examples/icons" . && cd icons
    make -s
    contains "$(./demo)" "command 40, data $BELL"
    touch -d '1 minute ago' art/* icons.h
    touch main.c
    make -q icons.h
    draw art/bell.png "$FLAG"
    run -1 make -q icons.h
    make -s
    contains "$(./demo)" "command 40, data $FLAG"
}

@test "an array may be called data" {
    draw a.png "$FLAG"
    lcdfont png2cgram --name data a.png -o a.h
    echo '#include "a.h"' >use.cpp
    g++ -Wall -Wextra -Werror -c use.cpp
}
