#!/usr/bin/env bats
# Generated code with the drivers, compilers and chips that people have.
load ../support/setup

FIRMWARE=$ROOT/tests/firmware

sketch() {
    "$ROOT/mk/sketch.sh" sketch.elf -Wall -Wextra -Werror -I. -I"$FIRMWARE/drivers" "$FIRMWARE/drivers/LiquidCrystal.cpp" "$@"
}

# What everything.ino should show, from preview: COLUMNSxROWS [with its pictures].
everything() {
    local art=$ROOT/examples text
    for text in '@&' "$(sed -n 's/^LONG = //p' "$FIRMWARE/de.cat")" 'Öl  42% ok' "$(sed -n 's/^LONG = //p' "$FIRMWARE/pl.cat")" \
        'Żyto  42% ok' '100%' 'Größe 21.5° Жук' 'Привет, мир! 21°'; do
        lcdfont preview --cgram --display "$1" --glyph @="$art/icons/art/bell.png" --glyph '&'="$art/icons/art/heart.png" -t "$text"
    done | glasses
    for text in ${2:+7.png ball.gif}; do
        lcdfont png2screen --display "$1" -f text "$art/bigdigits/art/$text" 2>/dev/null | glasses
    done
}

# shows COLUMNS ROWS EXPECTED
shows() {
    write_rom F00
    same "$(simulate sketch.elf "$1" "$2" "$(grep -c ┌ <<<"$3")" atmega328p 16)" "$3"
}

@test "every kind of header works through a driver object, at -Os and at -O2 with lineWrap" {
    "$FIRMWARE/headers.sh" 16x2
    sketch -Os "$FIRMWARE/everything.ino"
    shows 16 2 "$(everything 16x2 pictures)"
    sketch -O2 -DWRAP "$FIRMWARE/everything.ino"
    shows 16 2 "$(everything 16x2 pictures)"
}

@test "the same from source files, on a 20x4" {
    "$FIRMWARE/headers.sh" 20x4 --source
    sketch -Os -flto "$FIRMWARE/everything.ino" ./*.c
    shows 20 4 "$(everything 20x4 pictures)"
}

@test "a 16x1 that is wired as 8x2 shows its right half" {
    "$FIRMWARE/headers.sh" 16x1
    sketch -Os -DWRAP "$FIRMWARE/everything.ino"
    shows 16 1 "$(everything 16x1)"
}

@test "the walk at the top of the manual ends with its screen" {
    block() {
        awk -v tag="\`\`\`$1" '$0 == tag && !done { inside = 1; next } inside && /^```/ { inside = 0; done = 1 } inside' "$ROOT/docs/firmware.md"
    }
    cp "$ROOT/examples/icons/art/bell.png" .
    block ini >de.cat
    block sh | bash -e
    { echo '#include <Arduino.h>' && block cpp; } >walk.ino
    sketch -O2 walk.ino
    shows 16 2 "$(lcdfont preview --cgram --display 16x2 --glyph @=bell.png -t $'@ Öl prüfen\nFüllstand  42%')"
}

@test "-f arduino gives a whole sketch, of icons, of pages in turn, or of a picture" {
    runs() {
        lcdfont "${@:3}" -o whole.ino
        sed -i 's/lcd(12, 11, 5, 4, 3, 2)/lcd(8, 9, 4, 5, 6, 7)/' whole.ino
        sketch -Os whole.ino
        shows 16 "$1" "$(glasses <<<"$2")"
    }
    art=$ROOT/examples/icons/art
    runs 2 "$(lcdfont preview --display 16x2 --glyph a="$art/bell.png" --glyph b="$art/heart.png" -t ab)" png2cgram "$art"/{bell,heart}.png
    runs 1 "$(lcdfont preview --cgram --display 16x1 -t 'Öl prüfen, bitte Жук')" encode --cgram --display 16x1 -t 'Öl prüfen, bitte Жук'
    runs 2 "$(lcdfont png2screen --display 16x2 -f text "$art/../../bigdigits/art/7.png")" png2screen --display 16x2 "$art/../../bigdigits/art/7.png"
}

@test "callbacks with a user pointer serve two displays from C" {
    "$FIRMWARE/headers.sh" 16x2
    write_rom F00
    on_host "$FIRMWARE/two_displays.c"
    same "$(./host)" "$(lcdfont preview --cgram --display 16x2 -t $'\n Żyto   7% !' -t $'Öl\nЖук' | glasses)"
}

@test "real calls compile without a warning for every processor, in both forms" {
    for form in "" --source; do
        "$FIRMWARE/headers.sh" 16x2 $form
        cp "$FIRMWARE/every_call.c" calls.c
        for file in *.c; do
            compiles_everywhere "$file"
        done
    done
}

@test "so do the calls for a 40x4, which name a controller, and those for a 16x1" {
    cp "$FIRMWARE/every_call.c" calls.c
    "$FIRMWARE/headers.sh" 16x1
    compiles_everywhere calls.c
    "$FIRMWARE/headers.sh" 40x4
    lcdfont png2screen --display 40x4 "$ROOT"/examples/bigdigits/art/*.png -o digits.h
    lcdfont png2screen --display 40x4 "$ROOT/examples/bigdigits/art/ball.gif" -o ball.h
    compiles_everywhere calls.c
}

@test "no identifier is a keyword of an 8051 compiler" {
    "$FIRMWARE/headers.sh" 40x4
    cat ./*.h | gcc -w -fpreprocessed -dD -E -P - | sed 's/"[^"]*"//g' >identifiers
    contains "$(cat identifiers)" icons_load panel_show lcdtext_write_row digits_draw ball_step
    run -1 grep -wE 'data|code|bit|[xipb]data|sbit|sfr|at|small|large|compact|near|far' identifiers
}

@test "a driver cannot load 5x11 glyphs, and the build says so" {
    draw tall.png "$BELL 01 02 03"
    lcdfont png2cgram --cell 5x11 tall.png -o icons.h
    lcdfont header --cell 5x11 --display 16x1 -t A -o menu.h
    lcdfont header --runtime --cell 5x11 --display 16x1 -o rt.h
    for call in 'icons_load_all(lcd)' 'menu_show(lcd, MENU_A_ID)' 'rt_printer<LiquidCrystal> text(lcd)' 'rt_state s; rt_init(&s, lcd)' 'icons_load_all_via(0)'; do
        printf '#include <%s.h>\n' LiquidCrystal icons menu rt >use.ino
        echo "void use(LiquidCrystal &lcd) { $call; }" >>use.ino
        run ! sketch -Os use.ino
        contains "${output//_/ }" "cells are 5x11"
    done
}

@test "with --source, two files share one copy of the tables, and the depfile names both outputs" {
    mkdir include src
    lcdfont header --cgram --display 16x2 "$FIRMWARE"/{de,pl}.cat -o include/m.h --source src/m.c --depfile m.d
    contains "$(head -1 m.d)" 'include/m.h src/m.c: '
    echo 'const char *other(void) { return m_text(1, M_FULL_ID); }' >other.c
    echo 'extern "C" const char *other(void); int main() { return other() != m_text(1, M_FULL_ID); }' >main.cpp
    gcc -c src/m.c
    gcc -include include/m.h -c other.c main.cpp
    g++ ./*.o -o program && ./program
    refuses 2 "--source needs -o" header -t A --source m.c
    refuses 2 "two outputs have this name" header -t A -o m.h --source ./m.h
}

# big_texts NAME KILOBYTES [OPTION...]
big_texts() {
    seq -w $(($2 * 10)) | sed "s/.*/M& = $1 &\n|\n| $(printf '%080d' 0)/" >"$1.cat"
    lcdfont header --display 16x2 "$1.cat" -o "$1.h" "${@:3}"
}

mega() {
    avr-gcc -mmcu=atmega2560 -DF_CPU=1000000UL -std=c99 -Os -Wall -Wextra -Werror -I. -I"$ROOT/examples/avr" "$ROOT/examples/avr/lcd.c" "$@" -o mega.elf
}

@test "on an ATmega2560, messages stay within reach, or the link stops" {
    write_rom F00
    cat >main.c <<'C'
#include "lcd.h"
#include "a.h"
#include "b.h"
const char filler[3][10000] PROGMEM = {{1}}, more[3][10000] PROGMEM = {{2}};
int main(void)
{
    lcd_init(LCD_TWO_LINES);
    a_show(lcd_command, lcd_data, A_MESSAGE_COUNT - 1, 0, 0, 0, 0);
    b_show(lcd_command, lcd_data, 0, 0, 0, 1, 0);
    for (;;)
        (void)(pgm_read_byte(filler) + pgm_read_byte(more));
}
C
    for flags in "" "-flto" "-ffunction-sections -fdata-sections -Wl,--gc-sections" source; do
        for size in 25 35; do
            read -ra words <<<"${flags/source/a.c b.c}"
            for name in a b; do
                if [ "$flags" = source ]; then big_texts $name $size --source $name.c; else big_texts $name $size; fi
            done
            if [ $size = 25 ]; then
                mega main.c "${words[@]}"
                same "$(simulate mega.elf 16 2 1 atmega2560)" "$(lcdfont preview --display 16x2 -t $'a 250\nb 001')"
            else
                run ! mega main.c "${words[@]}"
                contains "$output" tables_exceed_the_64_KiB
            fi
        done
    done
}

@test "on an ESP8266 the tables are in flash, and menu_text still gives a plain string" {
    big_texts menu 10
    cat >pgmspace.h <<'C'
#define PROGMEM __attribute__((section("irom")))
#define pgm_read_byte(address) (uint8_t)(*(const volatile uint32_t *)((uintptr_t)(address) & ~(uintptr_t)3) >> (uintptr_t)(address) % 4 * 8)
C
    cat >use.c <<'C'
#include "menu.h"
extern const char __start_irom[], __stop_irom[];
int main(void)
{
    const char *text = menu_text(0, MENU_M002_ID);
    return (text >= __start_irom && text < __stop_irom) || menu_text(0, 0)[7] != '1' || text[7] != '2' || text != menu_text(0, 1);
}
C
    xtensa-lx106-elf-gcc -DESP8266 -ffreestanding -Os -I. -c use.c
    same "$(xtensa-lx106-elf-size -A use.o | awk '/^.(ro)?data|^.bss/ { ram += $2 } /^irom/ { flash = $2 } END { print ram, (flash > 8000) }')" "4 1"
    gcc -DARDUINO_ARCH_ESP8266 -I. use.c -o use && ./use
}

@test "the flash macros can be overridden, but not by halves" {
    lcdfont header -t A -o m.h
    printf '#include "m.h"\nconst char *f(size_t id) { return m_text(0, id); }\n' >use.c
    avr-gcc -mmcu=atmega328p -Os -Werror -DM_FLASH= '-DM_READ_BYTE(p)=(*(const uint8_t *)(p))' -c use.c
    run -1 grep progmem < <(avr-size -A use.o)
    run ! avr-gcc -mmcu=atmega328p -DM_FLASH= -c use.c
    contains "$output" "define both"
}
