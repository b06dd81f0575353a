#!/usr/bin/env bats
load ../support/setup

# What each piece of text should show, from encode and not from the runtime's tables.
write_alphabet() {
    "$PYTHON" - "$1" >alphabet.txt <<'PY'
import json, subprocess, sys
def encode(text, *flags):
    command = ["lcdfont", "encode", "--cell", sys.argv[1], "-f", "json", *flags, "-t", text]
    return json.loads(subprocess.run(command, capture_output=True).stdout or '[{"rows": [[63]]}]')[0]
for text in "ag ?ü°АΩ\u2126ガ’\u200d\\ЁËбвгджзлмЖЗłż🔔":
    screen = encode(text, "--cgram")
    if screen["cgram"]:
        print(text.encode().hex(), "D" + bytes(screen["cgram"][0]["rows"] + encode(text, "--approx")["rows"][0][:1]).hex())
    else:
        print(text.encode().hex(), "R" + bytes(screen["rows"][0]).hex())
# Unknown, cut short, overlong, a surrogate, too large, stray, and one that shares the bell's low bits.
for broken in "e4b8ad", "f09f9880", "01", "d0", "e282", "f09f94", "c080", "e08080", "eda080", "edb494", "f4908080", "ff", "80", "bfbf", "f0af9494":
    print(broken, "X3f")
PY
}

@test "random rows always show what was last written, or its fallback" {
    write_rom F00
    for setting in "5x8 20x4 0-7" "5x8 16x2 2-6" "5x8 16x1 0-7" "5x11 20x1 0,2-3"; do
        read -r cell display slots <<<"$setting"
        write_alphabet "$cell"
        lcdfont header --runtime --script russian,polish --chars $'Ëガ🔔\u2126' --cell "$cell" --display "$display" --cgram="$slots" -o rt.h
        on_host "$ROOT/tests/firmware/random_rows.c"
        run -0 ./host 1 5000
        [ "${output% glyphs loaded}" -gt 1000 ]
    done
}

@test "the printer never reloads a slot that a cell shows, and frees one with its last cell" {
    write_rom F00
    write_alphabet 5x8
    gcc -c "$ROOT/tests/support/controller.c"
    for setting in "20x4 0-7" "16x2 2-6" "16x1 0-7"; do
        lcdfont header --runtime --script russian,polish --chars $'Ëガ🔔\u2126' --display "${setting% *}" --cgram="${setting#* }" -o rt.h
        g++ -std=c++11 "${STRICT[@]}" -O1 -fsanitize=address,undefined -fno-sanitize-recover=all -I. -I"$ROOT/tests/support" \
            "$ROOT/tests/firmware/random_prints.cpp" controller.o -o host
        run -0 ./host
        [ "${output% glyphs loaded}" -gt 1000 ]
    done
}

@test "Y and X both show after a full screen" {
    write_rom F00
    lcdfont header --runtime --script russian --display 16x2 -o rt.h
    cat >use.c <<'C'
#include "controller.h"
#include "rt.h"
static module lcd;
static void command(uint8_t byte) { controller_command(lcd.controllers, byte); }
static void data(uint8_t byte) { controller_data(lcd.controllers, byte); }
int main(void)
{
    rt_state state;
    module_power_up(&lcd, "rom.bin", 16, 2);
    module_start(&lcd, true, false);
    rt_init(&state, command, data);
    rt_write_row(&state, 0, "бвгджзий");
    rt_write_row(&state, 0, "ЮЯ");
    module_print(&lcd);
}
C
    on_host use.c
    same "$(./host)" "$(lcdfont preview --cgram --display 16x2 -t ЮЯ)"
}

@test "two runtimes compile side by side everywhere, and call no library" {
    lcdfont header --runtime --script greek --display 40x4 -o rt.h
    lcdfont header --runtime -m F06 --display 16x1 -o other.h
    echo '#include "other.h"' | cat - "$ROOT/tests/firmware/size.c" >use.c
    compiles_everywhere use.c
    gcc -std=c99 -ffreestanding -fno-stack-protector -Os -c use.c
    same "$(nm -u use.o)" ""
}

@test "the runtime takes its characters from catalogues, and refuses what it cannot show" {
    printf 'A = Żubr %%d\n' >m.cat
    contains "$(lcdfont header --runtime --display 16x2 m.cat)" "/* Ż, or else Z */"
    refuses 1 "<chars>:1:2: error: '中' (U+4E2D) has no glyph" header --runtime --chars 'a中'
    refuses 2 "choose from latin1, latin, cyrillic" header --runtime --script klingon
    for script in latin1 latin cyrillic greek hebrew katakana bars czech french german polish romanian russian spanish turkish ukrainian; do
        lcdfont header --runtime --script $script -o rt.h
    done
}

@test "the runtime is within its budget on an ATmega328P" {
    "$ROOT/mk/size.sh" lcdfont
}
