#!/bin/sh
# Prints what the runtime costs on an ATmega328P at -Os, and fails if it is over its budget.
set -eu
lcdfont=$1
source=$(dirname "$0")/../tests/firmware/size.c
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

size_of() {
    avr-nm -S -t d "$folder/size.o" | awk -v name="$1" '$4 == name { print $2 + 0 }'
}

echo "display  cell   code  RAM  a drawn character  ROM table"
for case in 16x2:5x8 20x4:5x8 16x1:5x8 16x1:5x11; do
    "$lcdfont" header --runtime --script russian --display "${case%:*}" --cell "${case#*:}" -o "$folder/rt.h"
    avr-gcc -mmcu=atmega328p -std=c99 -Os -I"$folder" -c "$source" -o "$folder/size.o"
    code=$(avr-size -A "$folder/size.o" | awk '$1 == ".text" { print $2 }')
    ram=$(($(size_of state) + $(avr-size -A "$folder/size.o" | awk '$1 ~ /^.(data|rodata)/ { sum += $2 } END { print sum + 0 }')))
    drawn=$(($(size_of rt_drawings) / $(sed -n 's/^#define RT_DRAWING_COUNT //p' "$folder/rt.h")))
    printf '%-8s %-5s %5d %4d %18d %10d\n' "${case%:*}" "${case#*:}" "$code" "$ram" "$drawn" "$(size_of rt_codes)"
    if [ "$code" -gt 900 ] || [ "$ram" -gt 40 ] || [ "$drawn" -gt 10 ]; then
        echo "over the budget of 900 bytes of code, 40 of RAM and 10 a drawn character" >&2
        exit 1
    fi
done
