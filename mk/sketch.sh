#!/bin/sh
# sketch.sh OUTPUT ARGUMENT...: builds a sketch for an Uno with Debian's Arduino core, as the IDE
# would. The arguments are flags and files: .ino, .cpp and .c.
set -eu
output=$1
shift
arduino=/usr/share/arduino/hardware/arduino/avr
core=$arduino/cores/arduino
objects=$(mktemp -d)
trap 'rm -r "$objects"' EXIT

flags="-mmcu=atmega328p -DF_CPU=16000000L -DARDUINO=10807 -DDECIMAL_DIG=9 -ffunction-sections -fdata-sections
    -I$core -I$arduino/variants/standard"
files=
for argument; do
    case $argument in
    -*) flags="$flags $argument" ;;
    *) files="$files $argument" ;;
    esac
done

# shellcheck disable=SC2086
compile() {
    case $1 in
    *.c) avr-gcc -std=gnu11 $flags $2 -c "$1" -o "$(mktemp -p "$objects" XXXXXX.o)" ;;
    *) avr-g++ -x c++ -std=gnu++11 -fno-exceptions -fno-threadsafe-statics $flags $2 -c "$1" -o "$(mktemp -p "$objects" XXXXXX.o)" ;;
    esac
}

for file in $files; do
    compile "$file" ""
done
for file in hooks.c wiring.c wiring_analog.c wiring_digital.c abi.cpp main.cpp Print.cpp WString.cpp; do
    compile "$core/$file" -w
done
# shellcheck disable=SC2086
avr-gcc $flags -w -Wl,--gc-sections "$objects"/*.o -lm -o "$output"
