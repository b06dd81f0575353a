#!/usr/bin/env bats
# Firmware built with avr-gcc and run in simavr, with the controller model on its pins.
load ../support/setup

# build_example NAME [MHZ]
build_example() {
    cp -r "$ROOT/examples" .
    make -s -C "examples/$1" F_CPU="${2:-1}000000" WERROR=-Werror
    write_rom F00
}

# all_pages MASK COLUMNS ROWS HEIGHT TEXT...
all_pages() {
    local options=(--mask "$1" --cgram --display "$2x$3" --cell "5x$4" "${@:5}") expected
    write_rom "$1"
    lcdfont header "${options[@]}" -o msg.h
    avr-gcc -mmcu=atmega328p -DF_CPU=1000000UL -DTALL=$(($4 == 11)) -std=c99 -Os -Wall -Wextra -Werror -I. \
        -I"$ROOT/examples/avr" "$ROOT/tests/firmware/all_pages.c" "$ROOT/examples/avr/lcd.c" -o pages.elf
    expected=$(lcdfont preview "${options[@]}" | glasses)
    same "$(simulate pages.elf "$2" "$3" "$(grep -c ┌ <<<"$expected")")" "$expected"
}

@test "the AVR example shows both its screens on a 16x2" {
    build_example avr
    same "$(simulate examples/avr/firmware.elf 16 2 2)" \
        "$(lcdfont preview --cgram --display 16x2 --glyph @=examples/avr/thermometer.png \
            -t $'Außentemperatur\n@  21°C' -t $'🔔 Überhitzung!\nÖl prüfen' | glasses)"
    make -q -C examples/avr
    touch -d '1 minute' examples/avr/thermometer.png
    run -1 make -q -C examples/avr menu.h
}

@test "pages with their own banks on a 20x4" {
    all_pages a02 20 4 8 -t 'Zażółć gęślą jaźń. Ein langer Text, der über vier Zeilen hinaus läuft und dann erst: Příliš kůň' -t 'бвгджзий'
}

@test "one line of 5x11" {
    all_pages F00 16 1 11 -t 'gęś jąp µ, gypsy Дуц щи'
}

@test "the runtime example scrolls" {
    build_example runtime 8
    simulate examples/runtime/firmware.elf 20 4 25 atmega328p 8 >shown
    frame() {
        sed -n "$(($1 * 20 + 1)),+19p" shown
    }
    same "$(frame 16)" "$(lcdfont preview --cgram --display 20x4 -t $'♪ 3/12\nлебедей\n\nTür zu, 21°C')"
    same "$(frame 23)" "$(lcdfont preview --cgram --display 20x4 -t $'♪ 3/12\n\n\nTür zu, 21°C')"
}

@test "the menu example scrolls in both languages, beside its icon, its arrows and its number" {
    build_example menu 8
    draw up.png '04 0E 1F 00 00 00 00 00'
    draw down.png '00 00 00 00 1F 0E 04 00'
    local screens=() temperature=20 texts top
    for texts in "Voda Ohřev Čerpadlo Časovač Světlo Zvuk Jazyk Zpět" "ВОДА НАГРЕВ НАСОС ТАЙМЕР СВЕТ ЗВУК ЯЗЫК ВЫХОД"; do
        read -ra texts <<<"$texts"
        for top in 1 2 3 4 5; do
            screens+=(-t "$("$PYTHON" -c 'import sys
top, temperature, title, a, b, c = sys.argv[1:]
print(f"@ {title} {temperature:>3}°C\n  {a:17}" + "^" * (top != "1") + f"\n  {b}\n  {c:17}" + "&" * (top != "5"))' \
                $top $temperature "${texts[0]}" "${texts[@]:top:3}")")
            temperature=$((temperature + 1))
        done
    done
    same "$(simulate examples/menu/firmware.elf 20 4 10 atmega328p 8)" \
        "$(lcdfont preview --cgram --display 20x4 --glyph @=examples/menu/bell.png --glyph ^=up.png --glyph '&=down.png' "${screens[@]}" | glasses)"
}

@test "the example sketch links at -O2 and runs, with the header that the PlatformIO hook makes" {
    cp -r "$ROOT/examples/arduino" . && cd arduino
    run_hook() {
        "$PYTHON" -c "
import sys, types
env = types.SimpleNamespace(subst=lambda variable: 'Thermostat', Exit=sys.exit)
exec(open('lcdfont_hook.py').read(), {'Import': lambda name: None, 'env': env})"
    }
    run_hook
    drivers=$ROOT/tests/firmware/drivers
    "$ROOT/mk/sketch.sh" sketch.elf -O2 -Wall -Wextra -Werror -I"$drivers" "$drivers/LiquidCrystal.cpp" Thermostat/Thermostat.ino
    write_rom F00
    same "$(simulate sketch.elf 16 2 1 atmega328p 16)" "$(lcdfont preview --cgram --display 16x2 -t $'Außentemperatur\n🌡   0°C  Öl ✓')"
    echo 'BAD = 中' >>Thermostat/messages.cat
    run -1 run_hook
}
