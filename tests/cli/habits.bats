#!/usr/bin/env bats
# The glass is right with each habit of the drivers and each chip, or the build stops and says why.
load ../support/setup

FIRMWARE=$ROOT/tests/firmware
ROWS=('Öl Жук' 'b|c' 'third row is 16.' 'Ж end')

# headers OPTION...: one of each kind for ROWS, and in `wanted` what each should show.
headers() {
    local text options=(-m "${MASK:-F00}" "$@")
    text=$(lines_of "${ROWS[@]}")
    write_rom "${MASK:-F00}"
    lcdfont header --cgram "${options[@]}" -t "$text" -o msg.h
    lcdfont header --runtime "${options[@]}" -t "$text" -o rt.h
    lcdfont header --canvas "${options[@]}" -t "$text" -o ui.h
    wanted=$(lcdfont preview --cgram -m "${MASK:-F00}" "$1" "$2" -t "$text" | glasses)
}

# through DRIVER [FLAG...]
through() {
    gcc -c "$ROOT/tests/support/controller.c"
    g++ -std=c++11 "${STRICT[@]}" -DDRIVER="$1" "${@:2}" -I. -I"$ROOT/tests/support" "$FIRMWARE/habits.cpp" controller.o -o host && ./host "${ROWS[@]}"
}

all_are_right() {
    same "$(through "$1")" "$(lines_of "$wanted" "$wanted" "$wanted")"
}

@test "slot 0 shows through a driver that takes 08 for a backspace, and glyphs load by customSymbol" {
    headers --display 20x4
    all_are_right 'with_create_char<BACKSPACE>'
    all_are_right with_custom_symbol
}

@test "a 16x4 warns until it is told which kind of driver it has, and is right with either" {
    for kind in --cgram --runtime --canvas; do
        contains "$(lcdfont header $kind --display 16x4 -t A -o m.h 2>&1)" "warning: many drivers" "--set-cursor lines"
        gives "" header $kind --display 16x4 --set-cursor rows -t A -o m.h
    done
    headers --display 16x4 --set-cursor lines
    all_are_right 'with_create_char<ROWS_OF_20X4>'
    headers --display 16x4 --set-cursor rows
    all_are_right 'with_create_char<CLAMPS>'
    run ! all_are_right 'with_create_char<ROWS_OF_20X4>'
}

@test "chips with three and four lines have their own addresses, as has a module that the user describes" {
    for setting in "us2066 us2066-a 20x4" "st7036 EA-DOG-M 16x3" "us2066 us2066-c 20x3" "ks0073 F00 20x4 --row-addresses 00,20,40,0x60"; do
        read -r chip mask display addresses <<<"$setting"
        ROWS=('Öl Жук' 'bc' 'third row is 16.' 'Ж end')
        ROWS=("${ROWS[@]:0:${display#*x}}")
        export CHIP=$chip
        # shellcheck disable=SC2086
        MASK=$mask headers --display "$display" ${addresses:---set-cursor lines}
        all_are_right 'with_create_char<ROWS_OF_20X4>'
        on_host "$FIRMWARE/all_pages.c"
        same "$(./host)" "$wanted"
    done
    headers --display 20x4
    on_host "$FIRMWARE/all_pages.c"
    run ! ./host
    contains "$output" "no DDRAM at this address"
}

@test "addresses that cannot be, or that the masks do not share, are refused only where cells are found" {
    refuses 2 "an address for each of its rows" header --display 20x4 --row-addresses 00,40 -t A
    refuses 2 "at 10 runs into another" header --display 20x2 --row-addresses 00,10 -t A
    refuses 2 "without the command's 80" header --display 20x2 --row-addresses 80,C0 -t A
    refuses 2 "at different addresses" header --display 20x4 -m F00,us2066-c -t A
    gives 41 encode --display 20x4 -m F00,us2066-c -t A
    lcdfont check --display 20x4 -m all -t A
}

@test "a canvas is right on a SerLCD, and what would clear its glass does not compile" {
    headers --display 20x4
    same "$(through serlcd -DCANVAS_ALONE)" "$wanted"
    run ! through serlcd
    contains "$output" "a SerLCD clears the glass to load a glyph"
    ROWS=('a|b' '||')
    headers --display 16x2 --cgram=none
    all_are_right serlcd
}

@test "a code that is to be avoided is drawn instead or refused, and is never sent at run time" {
    draw bar.png '04 04 04 04 04 04 04 00'
    gives $'cgram 1: 04 04 04 04 04 04 04 00\n61 01' encode --cgram --avoid-codes 08,7C,FE -t 'a|'
    refuses 1 "'|' (U+007C)" encode --avoid-codes 7C -t 'a|'
    refuses 1 "<text>:1:2: error: --avoid-codes forbids FE" header --avoid-codes FE -t 'a\x{FE}'
    refuses 1 "'|' (U+007C)" encode --avoid-codes 7C -f bin <(seq 5 && echo 'a|')
    refuses 2 "--cgram=SLOTS" encode --avoid-codes 01 -t a
    contains "$(lcdfont png2screen --avoid-codes 7C -f hex bar.png)" 'cgram 0'
    lcdfont header --avoid-codes 7C,FE,41 --display 16x2 -t '%s' -o msg.h
    lcdfont header --avoid-codes 7C,FE,41 --display 16x2 --runtime --cgram=none -o rt.h
    lcdfont header --avoid-codes 7C,FE,41 --display 16x2 --canvas --cgram=none -o ui.h
    cat >use.c <<'C'
#include "msg.h"
#include "rt.h"
#include "ui.h"
static void command(uint8_t byte) { (void)byte; }
static void data(uint8_t byte) { if (byte != ' ') __builtin_putchar(byte); }
int main(void)
{
    rt_state state;
    ui_canvas canvas;
    msg_showf(command, data, 0, 0, 0, 0, 0, "1|\376");
    rt_init(&state, command, data);
    rt_write_row(&state, 0, "2A");
    ui_init(&canvas, command, data);
    ui_print(&canvas, "3A\376");
    ui_put_code(&canvas, 0x7C);
    return ui_flush(&canvas) < 3;
}
C
    on_host use.c
    run -0 ./host
    same "$output" '1??2a3a??' # The stand-in for A is a.
    # This mask has a letter at the code of ?.
    lcdfont header -m aip31066-w1 --avoid-codes 7C,FE --display 16x2 -t '%s' -o msg.h
    on_host use.c
    run -0 ./host
    same "${output:0:3}" '1**'
}
