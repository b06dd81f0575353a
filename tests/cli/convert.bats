#!/usr/bin/env bats
# Font formats, diff, and custom masks.
load ../support/setup

LABEL_OR_DOTS='^(0x|u\+|"|    )'

labels_and_dots() {
    lcdfont convert "$1" -f yaff | grep -E "$LABEL_OR_DOTS"
}

x11_font() {
    zcat "/usr/share/fonts/X11/misc/$1.pcf.gz" >font.pcf
    pcf2bdf -o "$1.bdf" font.pcf
}

@test "yaff, BDF and C keep codes, characters and dots" {
    for font in ks0066-f00 hd44780u-a02 sed1278-0b "$ROOT/fonts/extra-5x8.yaff"; do
        source=$ROOT/fonts/$(basename "$font" .yaff).yaff
        for format in yaff bdf h; do
            lcdfont convert "$font" -o "copy.$format" 2>/dev/null
            same "$(labels_and_dots "copy.$format")" "$(grep -E "$LABEL_OR_DOTS" "$source")"
        done
    done
}

@test "bin and the atlas keep the dots, and say what they cannot hold" {
    for font in F03 a02; do
        for format in bin png; do
            run -0 lcdfont convert $font -o copy.$format
            contains "$output" "cannot hold the glyphs' characters"
            run -0 lcdfont diff $font copy.$format
        done
    done
    same "$(lcdfont encode -m copy.bin -t 'Я°' 2>/dev/null)" 'AD B0'
}

@test "2048-byte tables and CGRAM dumps" {
    run -0 lcdfont convert F00 -f bin8 -o short.bin
    contains "$output" "warning" "E2 E4 E6 E7 EA F0 F1 F9 FF"
    same "$(wc -c <short.bin) $(bytes_of -j $((0x41 * 8)) -N8 short.bin)" "2048 0E 11 11 11 1F 11 11 00"
    run -0 lcdfont diff --cell 5x8 F00 short.bin
    draw a.png "$FLAG, $BELL"
    lcdfont png2cgram a.png -o dump.bin
    gives "$(lines_of "$FLAG" "$BELL")" convert dump.bin -f hex
    gives "$FLAG 04 0E 0E" convert --cell 5x11 -f hex --from cgram <(head -c 11 dump.bin && head -c 5 /dev/zero)
    lcdfont convert dump.bin -f cgram | cmp - dump.bin
    refuses 2 "not a glyph table" convert --from bin <(head -c 13 dump.bin)
}

@test "the arrays in a sketch are read, and its other tables are not" {
    cat >a.ino <<'C'
#include <LiquidCrystal.h>
// byte old[8] = {1, 1, 1, 1, 1, 1, 1, 1};
/* byte older[8] = {2, 2, 2, 2, 2, 2, 2, 2}; */
const byte ledPins[8] = {2, 3, 5, 4, 6, 7, 8, 9};
const uint8_t days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
byte segments[8] = {0b00111111, 0b00000110, 0b01011011, 0b01001111, 0, 0, 0, 0};
const uint16_t notes[8] = {1, 2, 1, 2, 1, 2, 1, 2};
const char *names[8] = {"a", "b"};
byte smiley[8] = { B00000, B10001, B00000, B00000, B10001, B01110, B00000 };
static const uint8_t PROGMEM bell[] = {0x04, 0x0e, 14, 016, 0b11111, 0, 4u, 0,};
uint8_t bars[2][8] PROGMEM {
    {16, 16, 16, 16, 16, 16, 16, 16}, // one
    {24, 24}
};
void setup() { byte dot[8]{0, 0, 4}; int x = days[1]; if (days[2]) { x = 1; } }
C
    run -0 --separate-stderr lcdfont convert a.ino -f hex
    same "$output" "$(lines_of '00 11 00 00 11 0E 00 00' "$BELL" '10 10 10 10 10 10 10 10' \
        '18 18 00 00 00 00 00 00' '00 00 04 00 00 00 00 00')"
    contains "$stderr" "a.ino:4:12: note: 'ledPins' is left alone"
    same "$(lcdfont convert a.ino 2>/dev/null | grep '^"' | xargs)" "smiley: bell: bars_0: bars_1: dot:"
    lcdfont convert a.ino -o again.h
    printf '#include "again.h"\nconst uint8_t *f(void) { return smiley; }\n' >use.c
    compiles_everywhere use.c
}

@test "a header from png2cgram reads back" {
    draw a.png "$FLAG, $BELL"
    lcdfont png2cgram a.png -o a.h
    same "$(lcdfont convert a.h -f hex 2>/dev/null)" "$(lines_of "$FLAG" "$BELL")"
}

@test "a glyph that is too wide is reported, not cut" {
    echo 'byte slip[8] = {B00100, B101110, 0, 0, 0, 0, 0, 0};' >a.h
    refuses 1 "'slip' is too wide" convert a.h
    printf 'A:\n  ..@..@\n\nB:\n  @\n' >a.yaff
    refuses 1 "a.yaff:1:1: error: 'A' (U+0041) is too wide" convert a.yaff
    run -0 lcdfont convert --skip-large a.yaff
    contains "$output" "u+0042:" "left out"
}

@test "BDF glyphs are placed by their boxes and the baseline" {
    cat >a.bdf <<'BDF'
STARTFONT 2.1
FONTBOUNDINGBOX 5 8 0 -1
STARTPROPERTIES 2
CHARSET_REGISTRY "KOI8"
CHARSET_ENCODING "R"
ENDPROPERTIES
CHARS 1
STARTCHAR zhe
ENCODING 214
BBX 2 3 2 -1
BITMAP
C0
40
80
ENDCHAR
ENDFONT
BDF
    gives "$(lines_of 'cgram 0: 00 00 00 00 00 06 02 04' 08)" encode --font a.bdf -t ж
    sed -i 's/BBX 2 3 2 -1/BBX 2 3 2 6/' a.bdf
    refuses 1 "too tall" convert a.bdf
    refuses 2 "expected row 3 of 3" convert <(sed /^80/d a.bdf)
}

@test "X11's 5x7 and 5x8 fonts are read, and its 9x15 is refused" {
    x11_font 5x7
    x11_font 5x8
    x11_font 9x15
    contains "$(lcdfont show 5x7.bdf A)" "$(lines_of .##.. '#..#.' '#..#.' '####.' '#..#.' '#..#.' ..... .....)"
    contains "$(lcdfont show 5x8.bdf A)" "$(lines_of ..... .##.. '#..#.' '#..#.' '####.' '#..#.' '#..#.' .....)"
    same "$(lcdfont convert 5x8.bdf | grep -c '^u+')" "$(($(grep -c ^STARTCHAR 5x8.bdf) - 1))"
    refuses 1 "too wide" convert 9x15.bdf
}

@test "bdftopcf and FreeType open our BDF" {
    lcdfont convert F00 -o a.bdf
    run -0 bdftopcf -o a.pcf a.bdf
    same "$output" ""
    pcf2bdf -o back.bdf a.pcf
    run -0 lcdfont diff F00 back.bdf
    lcdfont convert "$ROOT/fonts/extra-5x8.yaff" -o extra.bdf
    "$PYTHON" -c "
from PIL import ImageFont
mask = ImageFont.truetype('extra.bdf', 8).getmask('€', '1')
assert [bool(mask.getpixel((x, 0))) for x in range(5)] == [False, False, True, True, True]"
}

@test "yaff in monobit's other spellings" {
    printf '%s\n' 'encoding: cp437' 'notice:' '  two' '  lines' '' '130:' '  @.' '  .@' '' "'a':" 'tag:' '0o101:' $'\t@' '' $'\tshift-up: 1' \
        "':':" '  -' >a.yaff
    run -0 lcdfont convert a.yaff
    contains "$output" "$(lines_of 0x82: u+00e9: '    @....' '    .@...')" \
        "$(lines_of 0x41: u+0061: '"tag":' '    @....' '    .....')" u+003a: "$(lines_of notice: '    "two"' '    "lines"')"
}

@test "broken yaff is refused with its line" {
    refuses 2 ":3:1: error: a row of dots" convert --from yaff <(printf '0x41:\n  .@.\n  .#.\n')
    refuses 2 ":3:1: error: this row has 2 dots" convert --from yaff <(printf '0x41:\n  .@.\n  .@\n')
    refuses 2 "code 41 has a glyph already" convert --from yaff <(printf '0x41:\n  @\n65:\n  @\n')
    refuses 2 "has no glyph" convert --from yaff <(printf '0x41:\n  @\n0x42:\n')
}

@test "diff draws the codes that differ, and exits 1" {
    gives "" diff F00 KS0068B-00
    run -1 lcdfont diff F00 a00
    contains "$output" "6 glyphs differ" "  <"
}

@test "--add draws what the texts need into empty codes, and keeps the rest" {
    echo 'Zażółć gęślą jaźń' >pl.txt
    echo 'ЁË Ü' >more.txt
    lcdfont convert F00 --add pl.txt more.txt -o custom.yaff
    gives '5A 61 80 81 82 83' encode -m custom.yaff -t Zażółć
    gives '89 89' encode -m custom.yaff -t ЁË
    contains "$(lcdfont diff F00 custom.yaff)" "11 glyphs differ"
    run -1 grep -E 'verified|KS0068' custom.yaff
    lcdfont sheet custom.yaff -o order.svg
}

@test "--add says how many do not fit" {
    echo 'бвгджзийклмнптфцчшщъыьэюя БГДЖЗИЙЛПУФЦ' >ru.txt
    refuses 1 "3 of the 37 new glyphs do not fit" convert F00 --add ru.txt
    lcdfont convert F00 --add ru.txt --chip ks0066u -o custom.yaff
}

@test "no array that could be a glyph is passed over in silence, and no list or buffer is taken" {
    cat >a.h <<'C'
#include "x.h" /* was:
byte old[8] = {1, 1}; */
char buffer[8] = {0};
byte leds[8] = {2, 3, 4, 5, 13, 12, 11, 10};
byte shifted[8] = {1 << 4, 1 << 3};
byte cast[8] = {(byte)0x01, 0x01};
byte few[] = {B11111, B10001, B11111};
C
    run -0 --separate-stderr lcdfont convert a.h -f hex
    same "$output" "$(lines_of '01 01 00 00 00 00 00 00' '1F 11 1F 00 00 00 00 00')"
    contains "$stderr" "'leds' is left alone" "'shifted' is left alone"
    refuses 1 "too tall" convert --from c <(echo "byte tall[] = {$(printf 'B00100,%.0s' {1..12})};")
}

@test "a small glyph in a yaff font moves no other" {
    printf 'A:\n%s\ng:\n%s\n*:\n  @\n' "$(yes '  @' | head -7)" "$(yes '  @' | head -8)" >a.yaff
    contains "$(lcdfont encode --font a.yaff -t 'A*')" '0: 10 10 10 10 10 10 10 00' '1: 00 00 00 00 00 00 10 00'
}

@test "with --add, the user's own glyph takes its character over" {
    draw zero.png "$BELL"
    lcdfont convert F00 --glyph 0=zero.png --add <(echo 10) -o custom.yaff
    gives '31 80' encode -m custom.yaff -t 10
}
