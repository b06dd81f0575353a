#!/usr/bin/env bats
# A project's glyphs are taken as they are: padded, in structs, in BASCOM or assembly, and by name.
load ../support/setup

CASES=$ROOT/tests/cases
DEGREE='06 09 09 06 00 00 00 00'

# finds FILE NAMES ROWS...: the file has just these glyphs. It leaves the notes in $stderr.
finds() {
    same "$(lcdfont convert "$1" 2>/dev/null | sed -n 's/^"\(.*\)":$/\1/p' | xargs)" "$2"
    run -0 --separate-stderr lcdfont convert "$1" -f hex
    stderr=$(sed '/hex cannot hold/d' <<<"$stderr")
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
byte ended[9] = {0x86, 0x89, 0x89, 0x86, 0x80, 0x80, 0x80, 0x80, 0};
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
    finds a.ino "pair_0 pair_1 ended bar" "$BELL" "$FLAG" "$DEGREE" '1F 1F 00 00 00 00 00 00'
    same "$(grep -c 'top three bits' <<<"$stderr")" 3
    left_alone "unused erased places wide_h wide_o digits letters"
}

@test "the arrays of bytes in a struct are glyphs, and its other members are not" {
    finds "$CASES/struct.c" icons "$BELL"
    same "$stderr" ""
    cat >a.cpp <<'END'
typedef uint8_t rows_t[8];
typedef struct { const char *name; uint8_t slot, code; rows_t rows; } icon_t;
static const icon_t icons[] PROGMEM = {
    {"bell", MIN(1, 2), 'a', {4, 14, 14, 14, 31, 0, 4}},
    [FLAG] = {.rows = {31, 17, 29, 16, 16, 16, 24, 1}, .slot = 2},
};
struct Tune { uint16_t beats[8]; struct { byte on[8], off[8]; } lamp; };
Tune tune{{1, 2, 1, 2, 1, 2, 1, 2}, {{6, 9, 9, 6}, {31, 31}}};
struct { byte rows[8]; } lone = {{6, 9, 9, 6}};
struct Time { byte a, b, c, d, e, f, g, h; } times[] = {{1, 1, 2, 2, 1, 1, 2, 2}};
struct Flat { byte slot; byte rows[8]; } flat = {1, 4, 14, 14, 14, 31, 0, 4, 0};
byte Tune[8] = {6, 9, 9, 6};
END
    finds a.cpp "icons_0 icons_1 tune_lamp_on tune_lamp_off lone Tune" "$BELL" "$FLAG" "$DEGREE" '1F 1F 00 00 00 00 00 00' "$DEGREE" "$DEGREE"
    left_alone tune_beats
    same "$(grep "may be a glyph's rows" <<<"$stderr" | cut -d: -f2 | xargs)" "10 11"
}

@test "a struct that is defined in another file is known by its braces" {
    cat >a.cpp <<'END'
const Letter letters[] = {{0xC3, 'a', {4, 14, 14, 14, 31, 0, 4, 0}}, {0xC4, 'b', {31, 17, 29, 16, 16, 16, 24, 1}}};
Icon degree = {.size = {5, 8}, .rows = {6, 9, 9, 6, 0, 0, 0, 0}};
struct Plain plain[] = {{{6, 9, 9, 6, 0, 0, 0, 0}}};
Board board = {"uno", {2, 3, 4, 5, 6, 7, 8, 9}};
END
    finds a.cpp "letters_0 letters_1 degree_rows plain" "$BELL" "$FLAG" "$DEGREE" "$DEGREE"
    left_alone board
}

@test "BASCOM's glyphs keep their slots, and 32 is a blank row" {
    finds "$CASES/bascom.bas" char0 "$DEGREE"
    same "$stderr" ""
    cat >a.bas <<'END'
'Deflcdchar 0 , 1 , 1 , 1 , 1 , 1 , 1 , 1 , 1
Rem Deflcdchar 0 , 1 , 1 , 1 , 1 , 1 , 1 , 1 , 1
'(
Deflcdchar 0 , 1 , 1 , 1 , 1 , 1 , 1 , 1 , 1
')
Lcd "it's Deflcdchar" : DEFLCDCHAR [3],&H1F,&B10001,29,16, _
    16,16,24,1 : Cls
If A = 1 Then Deflcdchar 1 , 228 , 238 , 238 , 238 , 255 , 224 , 228 , 224 Rem one, two
Deflcdchar 1 , 6 , 9 , 9 , 6 , 32 , 32 , 32 , 32 ' again, later
Deflcdchar 2 , 6 , 9 , 9 , 6 + 1 , 32 , 32 , 32 , 32
END
    run -0 --separate-stderr lcdfont convert - <a.bas
    contains "$(xargs <<<"$output")" "0x01: char1: ..@.. .@@@. .@@@. .@@@. @@@@@ ..... ..@.. ....." \
        "0x03: char3: @@@@@ @...@ @@@.@ @.... @.... @.... @@... ....@" "0x10: char1_2: ..@@. .@..@"
    same "$(grep -c ^0x <<<"$output")" 3
    contains "$stderr" "8:15: note: 'char1' is read without" "9:1: note: its slot is taken" "10:1: note: this glyph is left alone"
    refuses 2 "1:1: error: this glyph has 3 rows" convert --from bascom - <<<'Deflcdchar 0 , 1 , 2 , 3'
}

@test "assembly tables are named by their labels, in each assembler's spelling" {
    finds "$CASES/glyph.asm" bell "$BELL"
    cat >a.inc <<'END'
; old: .db 1, 1, 1, 1, 1, 1, 1, 1
avr:    .db 0b00100, $0E, 0x0e, 14 // comment, with a comma
        .db 31, 0, 4, 0
I8051:  DB 04H, 0EH, 0eh, 01110B, 37Q, 0, 4D, 00H
m6502   .byte %00100, %01110, $e, @16, $1F, 0, 4, 0
/* gone:
        .byte 1, 1, 1, 1, 1, 1, 1, 1 */
pair:
        .byte 4, 14, 14, 14, 31, 0, 4       @ seven rows
        .byte 6, 9, 9, 6, 0, 0, 0
text:   .db "21;C", 1, 1, 1, 1, 1, 1, 1, 1
digits: .db 0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07
select: .db 0b00001110, 0b00001101, 0b00001011, 0b00000111
named:  .db 4, 14, ROW, 14, 31, 0, 4, 0
either: .db 4, 14, 14, 14, 31, 0, 4
.if LINE
        .db 31
.endif
octal:  .db 004, 016, 016, 016, 004, 000, 004, 000
pic
        addwf PCL, f
        retlw b'00000100'
        retlw h'0E'
        dt 0x0E, .14, d'31', 0, 4, 0
        end
END
    finds a.inc "avr I8051 m6502 pair_0 pair_1 pic" "$BELL" "$BELL" "$BELL" "$BELL" "$DEGREE" "$BELL"
    left_alone "digits named either octal"
}

@test "a PIC's bare numbers follow its radix, and without one are not guessed" {
    cat >a.asm <<'END'
both    dt 4, 10, 10, 11, 4, 0, 4, 0
hex     dt 1F, 11, 1D, 10, 10, 10, 18, 1
decimal dt 4, 14, 14, 14, 31, 0, 4, 0
        radix hex
told    dt 4, 10, 10, 1B, 4, 0, 4, 0
suffix  dt 4, 101b, 10, 1B, 4, 0, 4, 0
        list n=0, R=DEC
listed  dt 4, 10, 10, 11, 4, 0, 4, 0
END
    finds a.asm "hex decimal told listed" "$FLAG" "$BELL" '04 10 10 1B 04 00 04 00' '04 0A 0A 0B 04 00 04 00'
    left_alone "both suffix"
    contains "$stderr" "write 'radix dec' or 'radix hex'" "'hex' are read as hex" "'decimal' are read as decimal"
}

@test "a catalogue and --glyph take a glyph of any font file by its name" {
    mkdir texts
    cp "$CASES"/{glyph.asm,highbits.c} texts
    printf 'A = {glyph.asm:bell}{highbits.c:deg}\nB = {highbits.c:deg}\n' >texts/m.cat
    run -0 --separate-stderr lcdfont encode texts/m.cat --depfile m.d -o m.hex
    same "$(head -3 m.hex)" "$(lines_of "cgram 0: $BELL" "cgram 1: $DEGREE" '08 01')"
    same "$(grep -c 'top three bits' <<<"$stderr")" 1
    same "$(head -1 m.d)" "m.hex: texts/m.cat texts/glyph.asm texts/highbits.c"
    gives "$(lines_of "cgram 0: $BELL" 08)" encode --glyph Ω=texts/glyph.asm:bell -t Ω
}

@test "a name that is unknown, doubled or too tall is refused, with a way out" {
    printf 'byte %s[8] = {4, 4};\n' bell flag >g.h
    echo 'A = x{g.h:bel}' >m.cat
    refuses 2 "m.cat:1:6: error: g.h has no glyph 'bel'; it has bell, flag" encode m.cat
    printf 'byte icon%s[8] = {4, 4};\n' {1..20} >>g.h
    refuses 2 "did you mean bell?" encode m.cat
    printf 'byte bell[8] = {1, 1};\nbyte tall[11] = {1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1};\n' >>g.h
    refuses 2 "several glyphs called 'bell'" encode --glyph a=g.h:bell -t a
    refuses 1 "use --cell 5x11" encode --glyph a=g.h:tall -t a
    refuses 2 "gone.h: error: cannot read it" encode --glyph a=gone.h:bell -t a
    refuses 2 'C:\art\a.png: error: cannot read it' encode --glyph 'a=C:\art\a.png' -t a
}

@test "an image may still have a colon in its name" {
    needs_posix_files
    cp "$CASES/glyph.asm" .
    draw flag.png "$FLAG"
    cp flag.png glyph.asm:bell
    cp flag.png 12:30.png
    echo 'A = {glyph.asm:bell}{12:30.png}' >m.cat
    gives "$(lines_of "cgram 0: $FLAG" '08 08')" encode m.cat
    gives "$(lines_of "cgram 0: $FLAG" 08)" encode --glyph a=12:30.png -t a
}
