#!/usr/bin/env bats
# Glyphs in other people's sources are read as their language means them, or get a note.
load ../support/setup

names_left_alone() {
    sed -n "s/.*'\(.*\)' is left alone.*/\1/p" <<<"$stderr" | xargs
}

@test "Rust's leading zeros are decimal, its repeats are read, and its comments nest" {
    cat >a.rs <<'END'
const T: [u8;8] = [00,010,010,00,017,014,0_u8,0o10];
/* a /* b */ const OLD: [u8;8] = [1,1,1,1,1,1,1,1]; */
const BAR: [u8; 8] = [0x10; 8];
const SIZED: [u8; N] = [0x10; N];
fn f() { let blank = [0u8; 8]; let buffer = [0u8; 64]; }
END
    run -0 --separate-stderr lcdfont convert a.rs -f hex
    same "$output" $'00 0A 0A 00 11 0E 00 08\n10 10 10 10 10 10 10 10'
    same "$(names_left_alone)" "SIZED blank"
}

@test "a glyph whose slot is taken takes no other's" {
    for glyph in a:1 b:1 c:0; do
        printf '[display_glyph %s]\nhd44780_slot: %s\nhd44780_data:\n' "${glyph%:*}" "${glyph#*:}"
        printf '  ..*..\n%.0s' {1..8}
    done >a.cfg
    run -0 --separate-stderr lcdfont convert a.cfg
    contains "$(xargs <<<"$output")" "0x00: c:" "0x01: a:" "0x10: b:"
    contains "$stderr" "a.cfg:15:1: note: slot 1 is taken, so 'b' gets code 10"
    cat >a.yaml <<'END'
display:
  - user_characters:
      - {position: 3, data: [1, 1, 1, 1, 1, 1, 1, 1]}
  - user_characters:
      - {position: 3, data: [2, 2, 2, 2, 2, 2, 2, 2]}
      - {position: 0, data: [4, 4, 4, 4, 4, 4, 4, 4]}
END
    run -0 --separate-stderr lcdfont convert a.yaml
    contains "$(xargs <<<"$output")" "0x00: ..@.." "0x03: ....@" "0x10: ...@."
    contains "$stderr" "a.yaml:5:1: note: slot 3 is taken"
}

@test "what Python computes is left alone, with one note" {
    cat >a.py <<'END'
box = [0x1f]+[0x11]*6+[0x1f]
full = [0x1f]*8
up = [0x04,0x0E,0x1f,0x04,0x04,0x04,0x04,0x00][::-1]
down = bytes([4, 14, 31, 4, 4, 4, 4, 0])[::-1]
back = list(reversed([4, 14, 31, 4, 4, 4, 4, 0]))
low = b"\0" + b"\4\4\4\4\4\4\4"
bar = 8 * (16,)
blank = [0] * 8
tail = [4, 4, 4, 4, 4, 4, 4] \
    + [31]
halves = bytes.fromhex("040e0e0e") + bytes.fromhex("1f000400")
bell = bytes.fromhex("040e 0e0e" "1f000400")
buffer = [0] * 64
total = buffer[1] + max(2, 3) * (4) + buffer[5]
both = {"Ж": [1] * 8, "flag": [31, 17, 29, 16, 16, 16, 24, 1]}
END
    run -0 --separate-stderr lcdfont convert a.py -f hex
    same "$output" "$BELL"$'\n'"$FLAG"
    same "$(names_left_alone)" "box full up down back low bar blank tail halves Ж"
}

@test "a list that is mapped, or changed later, is left alone" {
    cat >a.py <<'END'
inverse = [row ^ 31 for row in [4, 14, 14, 14, 31, 0, 4, 0]]
wide = list(map(lambda row: (row | 1), [4, 14, 14, 14, 31, 0, 4, 0]))
bell = [4, 14, 14, 14, 31, 0, 4, 0].copy()
flag = [31, 17, 29, 16, 16, 16, 24, 1]
print(bell[0] == 4, len(bell), bell.count(14))
flag.reverse()
flag[0] = 1
END
    cat >a.rs <<'END'
let inverse = [4, 14, 14, 14, 31, 0, 4, 0]
    .map(|row| row ^ 31);
let upended: Vec<u8> = [4, 14, 14, 14, 31, 0, 4, 0].iter().rev().collect();
let bell = [4, 14, 14, 14, 31, 0, 4, 0].to_vec();
let mut flag = [31, 17, 29, 16, 16, 16, 24, 1];
flag[7] |= 2;
END
    for case in "a.py inverse wide flag" "a.rs inverse upended flag"; do
        read -r file names <<<"$case"
        run -0 --separate-stderr lcdfont convert "$file" -f hex
        same "$output" "$BELL"
        same "$(names_left_alone)" "$names"
        contains "$stderr" "'flag' is left alone: it is changed in line 6"
    done
}

@test "the pictures that png2cgram draws are read back, with several images and rows of cells" {
    # Three rows of tall cells are as high as four of short ones.
    for case in "5x8 4" "5x11 3 00 11 1F"; do
        read -r cell count more <<<"$case"
        pair="$BELL${more:+ $more}, $FLAG${more:+ $more}"
        rows=$(yes "$pair" | head -n "$count" | paste -sd, | sed 's/, */, /g')
        draw a.png "$pair"
        draw b.png "$rows" across=2
        for format in text png "png --glass blue"; do
            # shellcheck disable=SC2086
            lcdfont png2cgram --cell "$cell" --gap 0 a.png b.png -f $format -o written
            same "$(lcdfont convert ./written -f hex 2>/dev/null | paste -sd, | sed 's/,/, /g')" "$pair, $rows"
        done
    done
    draw a.png "$BELL, $FLAG"
    same "$(lcdfont png2cgram a.png -f text | sed 's/$/\r/' | lcdfont convert - -f hex)" "$BELL"$'\n'"$FLAG"
    lcdfont png2cgram a.png -f text | sed '4s/#/x/' >slip.txt
    refuses 2 "slip.txt:4:1: error: expected 2 groups of five" convert slip.txt --from text
    lcdfont show F00 AB >shown.txt
    contains "$(lcdfont convert shown.txt 2>&1)" "the codes above the glyphs are not read"
}

@test "a dictionary's key may be an escape" {
    for key in '\u20ac' '\U000020AC'; do
        printf 'g = {"%s": [31, 17, 29, 16, 16, 16, 24, 1]}\n' "$key" >a.py
        contains "$(lcdfont encode --font a.py -t € 2>&1)" "cgram 0: $FLAG"
    done
}

@test "a line of Python is known without an extension" {
    for line in 'a=[4,14,14,14,0x1f,0,4,0]' 'lcd.create_char(0, (4,14,14,14,31,0,4,0))' \
        'b"\x04\x0e\x0e\x0e\x1f\x00\x04\x00"' 'byte a[]={4,14,14,14,31,0,4,0} // x=(1)' 'a = {"b": [4,14,14,14,0x1f,0,4,0]}'; do
        same "$(lcdfont convert - -f hex <<<"$line")" "$BELL"
    done
}

@test "rows with a command or a terminator, and a blank, get a note in C" {
    cat >g.ino <<'END'
byte a[]={0x04,0x0E,0x0E,0x0E,0x1F,0,0x04,0,0xFF};
byte b[]={0x40, 4,14,14,14,31,0,4,0, 31,17,29,16,16,16,24,1};
byte blank[8]={0};
byte buffer[16]={0};
byte good[8]={4,14,14,14,31,0,4,0};
END
    run -0 --separate-stderr lcdfont convert g.ino -f hex
    same "$output" "$BELL"
    same "$(names_left_alone)" "a b blank"
}

@test "a repeated Rust array is read once, with a note" {
    echo 'const A: [[u8; 8]; 4] = [[2; 8]; 4];' >a.rs
    run -0 --separate-stderr lcdfont convert a.rs -f hex
    same "$(head -1 <<<"$output")" "02 02 02 02 02 02 02 02"
    same "$(grep -c "'A' repeats" <<<"$stderr")" 1
}
