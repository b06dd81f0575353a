#!/usr/bin/env bats
load ../support/setup

@test "a four-language header compiles for AVR, and every page of it is the preview's" {
    options=(-m F00 --cgram --display 20x4 "$SAMPLES"/real/po/*.po)
    write_rom F00
    lcdfont header "${options[@]}" -o msg.h
    avr-gcc -mmcu=atmega2560 -DF_CPU=16000000UL -std=c99 -Os "${STRICT[@]}" -I. -I"$ROOT/examples/avr" \
        -c "$ROOT/tests/firmware/all_pages.c"
    on_host "$ROOT/tests/firmware/all_pages.c"
    ./host >shown
    [ "$(grep -c ┌ shown)" -gt $((4 * 436)) ]
    lcdfont preview "${options[@]}" | glasses | cmp - shown
}
