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
    lcdfont preview "${options[@]}" >previewed
    # The firmware goes by the header's ids, and the files are not all in that order.
    "$PYTHON" - <<'PY' | cmp - shown
import re
header, pages = open("msg.h").read(), {}
for language, name, glass in re.findall(r"^(\w+)\.po:\d+ (\w+).*\n(┌(?:.*\n)+?└.*\n)", open("previewed").read(), re.M):
    pages.setdefault((language.upper(), name.upper()), []).append(glass)
for language in re.findall(r"#define MSG_LANGUAGE_(..) \d", header):
    for name in re.findall(r"#define MSG_(\w+)_ID \d", header):
        print(end="".join(pages.pop((language, name))))
assert not pages
PY
}
