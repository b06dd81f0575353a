#!/usr/bin/env bats
# A canvas as a whole sketch, and as preview draws it.
load ../support/setup

DRIVERS=$ROOT/tests/firmware/drivers

# shows DISPLAY TEXT...: Demo/Demo.ino, built as the IDE builds it, shows these in turn.
shows() {
    local texts=() text
    for text in "${@:2}"; do texts+=(-t "$text"); done
    sed -i 's/driver(12, 11, 5, 4, 3, 2)/driver(8, 9, 4, 5, 6, 7)/' Demo/Demo.ino
    build_as_ide
    write_rom F00
    same "$(simulate built/Demo.ino.elf "${1%x*}" "${1#*x}" $(($# - 1)) atmega328p 16)" \
        "$(lcdfont preview --cgram --display "$1" --glyph @="$ROOT/examples/icons/art/bell.png" "${texts[@]}" | glasses)"
}

# With the IDE's own builder, which adds the prototypes. Debian's core needs DECIMAL_DIG.
build_as_ide() {
    mkdir -p built
    cp "$DRIVERS"/* Demo
    arduino-builder -hardware /usr/share/arduino/hardware -hardware /usr/share/arduino-builder -tools /usr/bin \
        -fqbn arduino:avr:uno -prefs "compiler.cpp.extra_flags=-DDECIMAL_DIG=9 -I$PWD/built/sketch" -build-path "$PWD/built" Demo/Demo.ino
}

setup() {
    cd "$BATS_TEST_TMPDIR" && mkdir Demo
    cp "$ROOT/tests/cases/glyph.asm" .
    printf 'key,en,cs\nHOT,Hot */ name_x,Příliš žhavé\nLEVEL,Tank %%3d%%%% %%s,Nádrž %%3d%%%% %%s\n' >texts.csv
}

@test "the sketch shows each message in each language, and starts again" {
    printf 'BELL = {glyph.asm:bell} one two three four five six seven\n' >all.cat
    lcdfont header --canvas --display 16x2 texts.csv all.cat -o Demo/Demo.ino
    contains "$(cat Demo/Demo.ino)" "ui_lcd<" "ui_show_level(lcd, 1" >/dev/null
    pages=($'@ one two three\nfour five six' seven)
    shows 16x2 'Hot */ name_x' 'Tank   1% ?' "${pages[@]}" 'Příliš žhavé' 'Nádrž   1% ?' "${pages[@]}" 'Hot */ name_x'
}

@test "it shows plural forms, under another name, on a 16x1" {
    cat >ru.po <<'END'
msgid ""
msgstr "Language: ru\nContent-Type: text/plain; charset=UTF-8\nPlural-Forms: nplurals=3; plural=n==1 ? 0 : n<5 ? 1 : 2;\n"

#, c-format
msgid "%d file"
msgid_plural "%d files"
msgstr[0] "%d файл"
msgstr[1] "%d файла"
msgstr[2] "%d файлов ещё"
END
    lcdfont header --canvas --display 16x1 ru.po --name panel -f arduino >Demo/Demo.ino
    shows 16x1 '1 файл' '2 файла' '5 файлов ещё'
}

@test "with no messages it greets, and it compiles cleanly for a backpack" {
    lcdfont header --canvas --display 16x2 --script russian -o Demo/Demo.ino
    shows 16x2 Hello
    lcdfont header --canvas --display 20x4 "$ROOT/tests/firmware/canvas_formats.po" -f arduino | sed 's/USE_I2C 0/USE_I2C 1/' >i2c.ino
    "$ROOT/mk/sketch.sh" i2c.elf -Os -Wall -Wextra -Werror -I"$DRIVERS" "$DRIVERS/LiquidCrystal.cpp" i2c.ino
}

@test "a display that one driver object cannot serve is refused" {
    refuses 1 "use -f c" header --canvas --display 40x4 texts.csv -f arduino
    refuses 1 "5x8 glyphs only" header --canvas --display 16x1 --cell 5x11 -m F03 -t a -f arduino
    refuses 2 "in C only" header --runtime -f arduino
}

@test "preview --canvas draws each message in each language, as the header has it" {
    printf 'key,en,cs\nHOT,Hot,Žár\nLEVEL,Tank %%3d%%%%,\n' >texts.csv
    printf 'LONG = {glyph.asm:bell} one two three four five six seven\n' >long.txt
    run -0 --separate-stderr lcdfont preview --canvas --display 16x2 texts.csv long.txt
    same "$(grep -vE '^(┌|│|└)' <<<"$output" | xargs)" "en: HOT en: LEVEL en: LONG en: LONG, page 2 cs: HOT cs: LEVEL cs: LONG cs: LONG, page 2"
    rest=(-t 'Tank ???%' -t $'@ one two three\nfour five six' -t seven)
    same "$(glasses <<<"$output")" "$(lcdfont preview --cgram --display 16x2 --glyph @=glyph.asm:bell -t Hot "${rest[@]}" -t Žár "${rest[@]}" | glasses)"
}
