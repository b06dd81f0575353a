#!/usr/bin/env bats
# A project's glyphs are taken as they are: padded, in structs, in BASCOM or assembly, and by name.
load ../support/setup

CASES=$ROOT/tests/cases
DEGREE='06 09 09 06 00 00 00 00'

# finds FILE NAMES ROWS...: the file has just these glyphs. It leaves the notes in $stderr.
finds() {
    same "$(lcdfont convert "$1" 2>/dev/null | sed -n 's/^"\(.*\)":$/\1/p' | xargs)" "$2"
    run -0 --separate-stderr lcdfont convert "$1" -f hex
    same "$output" "$(lines_of "${@:3}")"
}

left_alone() {
    same "$(sed -n "s/.*'\(.*\)' is left alone.*/\1/p" <<<"$stderr" | xargs)" "$1"
}

@test "top bits that are padding, or that createChar is given, are dropped with a note" {
    finds "$CASES/highbits.c" deg "$DEGREE"
    contains "$stderr" "highbits.c:1:21: note: 'deg'" "top three bits"
    cat >a.ino <<'END'
byte pair[2][8] = {{228, 238, 238, 238, 255, 224, 228, 224}, {255, 241, 253, 240, 240, 240, 248, 225}};
byte bar[8] = {0xFF, 0xFF, 0, 0, 0, 0, 0, 0};
byte unused[8] = {0xFF, 0xFF, 0, 0, 0, 0, 0, 0};
byte erased[8] = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};
byte places[8] = {0b10000000, 0b10000001, 0b10000010, 0b10000011, 0x84, 0x85, 0x86, 0x87};
byte wide_h[8] = {0x66, 0x66, 0x66, 0x7E, 0x66, 0x66, 0x66, 0x66};
byte wide_o[8] = {0xFF, 0x81, 0x81, 0x81, 0x81, 0x81, 0x81, 0xFF};
byte digits[10] = {0xC0, 0xF9, 0xA4, 0xB0, 0x99, 0x92, 0x82, 0xF8, 0x80, 0x90};
byte letters[8] = {0xE0, 0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xE6, 0xE7};
void my_create_char(byte slot, byte *unused);
void setup() { lcd.createChar(0, (byte *)bar); matrix.draw(wide_h); }
END
    finds a.ino "pair_0 pair_1 bar" "$BELL" "$FLAG" '1F 1F 00 00 00 00 00 00'
    same "$(grep -c 'top three bits' <<<"$stderr")" 2
    left_alone "unused erased places wide_h wide_o digits letters"
}
