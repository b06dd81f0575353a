#!/usr/bin/env bats
# The builds for other systems must do what the native one does.
load ../support/setup

setup_file() {
    export PORTS=$BATS_FILE_TMPDIR WINEPREFIX=$BATS_FILE_TMPDIR/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml='
    mkdir -p "$PORTS"/{windows,npm,musl,project} "$WINEPREFIX"
    cp "$BUILD/windows/lcdfont.exe" "$PORTS/windows"
    # Debian's Wine has no preloader, so a heap at a random address can take the place of Windows' own pages.
    local unrandomised='setarch -R'
    $unrandomised true 2>/dev/null || unrandomised=
    lines_of '#!/bin/sh' "exec $unrandomised wine '$PORTS/windows/lcdfont.exe' \"\$@\"" >"$PORTS/windows/lcdfont"
    chmod +x "$PORTS/windows/lcdfont"
    # One server for all the runs, which would each start their own.
    wineserver -p 3>&- >/dev/null 2>&1
    wineboot -i 3>&- >/dev/null 2>&1
    (cd "$PORTS/project" && echo '{}' >package.json && npm install --offline --no-audit --no-fund --silent "$BUILD/lcdfont-$VERSION.tgz")
    ln -s "$PORTS/project/node_modules/.bin/lcdfont" "$PORTS/npm"
    ln -s "$BUILD/musl/lcdfont" "$PORTS/musl"
    for port in windows npm musl; do ln -s "$BUILD/tests" "$PORTS/$port"; done
}

teardown_file() {
    wineserver -k
}

# passes PORT NAME...: the command's own tests, on that build.
passes() {
    local port=$1
    shift
    cd "$ROOT/tests/cli" || return
    run env LCDFONT_BUILD="$PORTS/$port" bats "${@/%/.bats}"
    grep -v '^ok' <<<"$output"
    [ "$status" = 0 ]
}

@test "the Windows build passes the command's tests under Wine" {
    passes windows check tables json alphabets header
}

@test "the npm package passes the command's tests" {
    passes npm check tables json alphabets header png2cgram png2screen sources
}

@test "the musl build passes the command's tests" {
    passes musl check tables json alphabets header png2cgram png2screen sources output
}

@test "every build gives the native build's bytes" {
    cp -r "$ROOT"/examples/icons/art/*.png "$ROOT"/tests/cases/* "$ROOT/examples/bigdigits/art/ball.gif" .
    lcdfont sheet F03 -o sheet.png
    printf 'Привет\r\n' | iconv -t cp1251 >1251.txt
    printf 'Öl 🔔\n' | iconv -t utf-16 >utf16.txt
    head -c 3000 sheet.png >cut.png
    while read -ra words; do
        lcdfont "${words[@]}" >expected 2>expected.err </dev/null || echo "exit $?" >>expected
        for port in windows npm musl; do
            "$PORTS/$port/lcdfont" "${words[@]}" >got 2>got.err </dev/null || echo "exit $?" >>got
            cmp got expected
            diff got.err expected.err
        done
    done <<'END'
png2cgram bell.png heart.png
png2screen ball.gif -f rust
png2cgram no-alpha.bmp f.xbm cut.png -f bin
convert F00 -f bin
convert oem.yaff
convert struct.c
convert join.py
header --cgram _locales/de/messages.json
encode -m aip31066-w1 -t مرحبا
encode --glyph a=glyph.asm:bell --glyph b=bascom.bas:char0 -t ab
header --canvas --display 16x2 plural-de.po -f arduino
encode --cgram --encoding windows-1251 1251.txt
encode --encoding Shift_JIS sjis.txt
encode --cgram utf16.txt hebrew.cat -f json
preview --cgram -t Öl -f png
scan sheet.png
show F00 \
check missing.txt
END
}

@test "on each, names may be in any language, and an output is replaced whole or not at all" {
    for port in windows npm; do
        mkdir -p "$port/ящик" && cd "$port"
        draw ящик/größe.png "$BELL"
        echo old >ящик/出力.hex
        run -1 "$PORTS/$port/lcdfont" encode -t 温 -o ящик/出力.hex
        same "$(cat ящик/出力.hex)" old
        "$PORTS/$port/lcdfont" png2cgram ящик/größe.png -o ящик/出力.hex
        same "$(cat ящик/出力.hex)" "$BELL"
        run -2 "$PORTS/$port/lcdfont" png2cgram ящик/größe.png -o ящик/../ящик/größe.png
        same "$(find . -type f | wc -l)" 2
        printf '\n\r\32\0' | "$PORTS/$port/lcdfont" decode --from bin | grep -F '\x{0D}'
        cd ..
    done
}

@test "on Windows, wildcards are expanded in files and nowhere else" {
    mkdir art out
    draw art/b.png "$FLAG"
    draw art/a.png "$BELL"
    same "$("$PORTS/windows/lcdfont" png2cgram 'art\*.png' -f hex)" "$BELL"$'\n'"$FLAG"
    same "$("$PORTS/windows/lcdfont" encode -t '*')" 2A
    "$PORTS/windows/lcdfont" png2cgram 'art\?.png' -o 'out\icons.h' --source 'out\icons.c'
    gcc -c out/icons.c
}

@test "on Windows, a wildcard matches the whole long name, in any case" {
    mkdir art art/folder.txt
    for name in a.txt ab.txt B.TXT Я.txt 🔔.txt a.txt~ a.txt.bak a.txtx a.b.txt longer_name.txt txt a; do
        echo x >"art/$name"
    done
    finds() {
        run -0 "$PORTS/windows/lcdfont" check "$1"
        same "$(sed -n 's/.*art.\(.*\): 1 .*/\1/p' <<<"$output" | xargs)" "$2"
    }
    finds 'art\*.txt' 'B.TXT a.b.txt a.txt ab.txt longer_name.txt Я.txt 🔔.txt'
    finds 'art\?.Txt' 'B.TXT a.txt Я.txt 🔔.txt'
    finds 'art\a?.txt' ab.txt
    finds 'art\a.t?t' a.txt
    finds 'art\я*' Я.txt
    finds 'art\*~*' a.txt~
    finds 'art\a.*.*' 'a.b.txt a.txt.bak'
    finds 'art\**n*e.t*' longer_name.txt
    finds 'art\???' txt
    run -2 "$PORTS/windows/lcdfont" check 'art\txt.*'
    contains "$output" 'txt.*: '
}

# Wine hides a link to no file from programs, so that case cannot be tried.
@test "on Windows, an output is written through its links, whole or not at all" {
    windows=$PORTS/windows/lcdfont
    mkdir ящик out
    draw a.png "$FLAG"
    echo old >ящик/real.hex
    ln -s ../ящик/real.hex out/link.hex
    ln -s out/link.hex chain.hex
    ln -s ящик folder
    ln -s loop.hex loop.hex
    ln -s a.png input.hex
    # Each of these fails only after it has written the new bytes.
    run -2 "$windows" png2cgram a.png -o chain.hex --depfile missing/a.d
    run -2 "$windows" png2cgram a.png -o chain.hex --depfile 'ящик\real.hex'
    contains "$output" "two outputs"
    run -2 "$windows" png2cgram a.png -o 'folder\new.hex' --depfile 'ящик\NEW.hex'
    contains "$output" "two outputs"
    same "$(cat ящик/real.hex)" old
    run -2 "$windows" png2cgram a.png -o loop.hex
    contains "$output" "cannot write it"
    run -2 "$windows" png2cgram a.png -o input.hex
    contains "$output" "also an input"
    "$windows" png2cgram a.png -o chain.hex
    same "$(cat ящик/real.hex)" "$FLAG"
    same "$(find . -type l | sort | xargs)" "./chain.hex ./folder ./input.hex ./loop.hex ./out/link.hex"
    same "$(find . -type f | sort | xargs)" "./a.png ./ящик/real.hex"
}

@test "on Windows, a console gets Unicode, and no binary" {
    contains "$(script -qec "'$PORTS/windows/lcdfont' decode -t 'E1 F4'" /dev/null)" äΩ
    contains "$(script -qec "'$PORTS/windows/lcdfont' convert F00 -f bin" /dev/null || true)" terminal
}

@test "the builds are self-contained, and carry their licences" {
    same "$(x86_64-w64-mingw32-objdump -p "$BUILD/windows/lcdfont.exe" | sed -n 's/.*DLL Name: //p' | sort -f | xargs)" "KERNEL32.dll msvcrt.dll SHELL32.dll"
    run -1 grep -E 'ependencies|scripts' "$PORTS/project/node_modules/lcdfont/package.json"
    for file in "$BUILD"/{windows,musl}/LICENSES.txt "$PORTS/project/node_modules/lcdfont/LICENSES.txt" "$BUILD/web/index.html"; do
        contains "$(cat "$file")" "GNU LESSER GENERAL PUBLIC" "PNG Reference Library" "Jean-loup Gailly" utf8proc "Sean Barrett" >/dev/null
    done
    [ "$(wc -c <"$BUILD/web/index.html")" -lt 2500000 ]
}

@test "generated Python runs on MicroPython" {
    "$ROOT/tests/support/python_trial.sh" node "$ROOT/tests/ports/micropython.js"
}

@test "the page works in Chromium" {
    PAGE_BROWSER=chromium page_works
}

@test "the page works in Firefox ESR" {
    # Firefox makes folders in the home, whatever its profile.
    HOME=$PWD PAGE_BROWSER=firefox page_works
}

page_works() {
    draw flag.png "$FLAG, $BELL" zoom=4
    node --test-reporter=spec "$ROOT/tests/ports/page.js" "$BUILD/web/index.html" 3>&-
    # The command line that it shows makes the sketch that it gave, and that shows the text.
    mv lcd_text.ino from_page.ino
    bash command.txt
    cmp lcd_text.ino from_page.ino
    write_rom F00
    sed -i 's/lcd(12, 11, 5, 4, 3, 2)/lcd(8, 9, 4, 5, 6, 7)/' lcd_text.ino
    drivers=$ROOT/tests/firmware/drivers
    "$ROOT/mk/sketch.sh" sketch.elf -Os -Wall -Werror -I"$drivers" "$drivers/LiquidCrystal.cpp" lcd_text.ino
    same "$(simulate sketch.elf 16 2 1 atmega328p 16)" "$(lcdfont preview --cgram --display 16x2 --glyph ①=bell.pbm -t "$(cat text.txt)" | glasses)"
    # Likewise for the catalogue's.
    mv ui.ino from_page.ino
    bash canvas_command.txt
    cmp ui.ino from_page.ino
    sed -i 's/driver(12, 11, 5, 4, 3, 2)/driver(8, 9, 4, 5, 6, 7)/' ui.ino
    "$ROOT/mk/sketch.sh" sketch.elf -Os -Wall -Werror -I"$drivers" "$drivers/LiquidCrystal.cpp" ui.ino
    same "$(simulate sketch.elf 16 2 4 atmega328p 16)" \
        "$(lcdfont preview --cgram --display 16x2 --glyph ①=bell.pbm -t 'Öl <b>' -t ① -t 'Huile à' -t ① | glasses)"
}
