#!/bin/sh
# Prints what the runtime costs on an ATmega328P at -Os, and fails if it is over its budget.
set -eu
lcdfont=$1
root=$(dirname "$0")/..
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

# bytes_in FILE PATTERN: in the sections of these names.
bytes_in() {
    avr-size -A "$folder/$1" | awk -v names="$2" '$1 ~ names { sum += $2 } END { print sum + 0 }'
}

# report WHAT FLASH RAM MOST_FLASH MOST_RAM
report() {
    printf '%-22s %5d %4d\n' "$1" "$2" "$3"
    [ "$2" -le "$4" ] && [ "$3" -le "$5" ] && return
    echo "over the budget of $4 bytes of flash and $5 of RAM" >&2
    exit 1
}

# runtime DISPLAY CELL
runtime() {
    "$lcdfont" header --runtime --script russian --display "$1" --cell "$2" -o "$folder/rt.h"
    avr-gcc -mmcu=atmega328p -std=c99 -Os -fno-common -I"$folder" -c "$root/tests/firmware/size.c" -o "$folder/size.o"
    report "C runtime, $1, $2" "$(bytes_in size.o '^.(text|progmem)')" "$(bytes_in size.o '^.(data|rodata|bss)')" 1500 40
}

sketch() {
    "$root/mk/sketch.sh" "$folder/$1" "$2" -Os -flto -I"$folder" -I"$root/tests/firmware/drivers" \
        "$root/tests/firmware/printer_size.ino" "$root/tests/firmware/drivers/LiquidCrystal.cpp"
}

added() {
    echo $(($(bytes_in printer "$1") - $(bytes_in plain "$1")))
}

echo "what                   flash  RAM"
runtime 20x4 5x8
runtime 16x1 5x11
runtime 16x2 5x8
sketch plain -DPLAIN
sketch printer -UPLAIN
report "printer, 16x2, 5x8" "$(added '^.(text|data)')" "$(added '^.(data|bss)')" 2000 80
