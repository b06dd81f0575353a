#!/bin/sh
# size.sh LCDFONT [FOLDER]: prints what the runtime and the canvas cost on AVR at -Os, and fails if one
# is over its budget. The folder has the four catalogues of Prusa's firmware that docs/canvas.md names.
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

# sketch OUTPUT SOURCE FLAG
sketch() {
    "$root/mk/sketch.sh" "$folder/$1" "$3" -Os -flto -I"$folder" -I"$root/tests/firmware/drivers" \
        "$root/tests/firmware/$2" "$root/tests/firmware/drivers/LiquidCrystal.cpp"
}

# added WHAT SOURCE MOST_FLASH MOST_RAM: to the same sketch on the driver alone.
added() {
    sketch ours "$2" -UPLAIN
    report "$1" $(($(bytes_in ours '^.(text|data)') - $(bytes_in plain '^.(text|data)'))) \
        $(($(bytes_in ours '^.(data|bss)') - $(bytes_in plain '^.(data|bss)'))) "$3" "$4"
}

# canvas DISPLAY MOST_RAM
canvas() {
    "$lcdfont" header --canvas --script russian --display "$1" -o "$folder/ui.h"
    added "canvas, $1, 5x8" canvas_size.ino 3500 "$2"
}

# catalogues WHAT MOST_FLASH FILE...: a whole program that can show each message.
catalogues() {
    what=$1
    most=$2
    shift 2
    "$lcdfont" header --canvas --display 20x4 "$@" -o "$folder/ui.h"
    avr-gcc -mmcu=atmega644p -std=c99 -Os -I"$folder" "$root/tests/firmware/catalogue_size.c" -o "$folder/whole"
    report "$what" "$(bytes_in whole '^.(text|data)')" "$(bytes_in whole '^.(data|bss)')" "$most" 160
}

echo "what                   flash  RAM"
runtime 20x4 5x8
runtime 16x1 5x11
runtime 16x2 5x8
sketch plain printer_size.ino -DPLAIN
added "printer, 16x2, 5x8" printer_size.ino 2000 80
canvas 16x2 96
canvas 20x4 160
if [ -d "${2:-}" ]; then
    catalogues "canvas, de.po" 11000 "$2/de.po"
    catalogues "canvas, all the .po" 37000 "$2"/*.po
fi
