#!/usr/bin/env bats
# shellcheck disable=SC1111,SC1112 # The typographic quotes are the point.
load ../support/setup

# rows_of ARGUMENT...: the rows of codes, without the banks.
rows_of() {
    lcdfont encode "$@" | grep -v ^cgram
}

slots_of() {
    lcdfont encode "$@" | grep -c ^cgram
}

@test "the degree sign is where each mask has it" {
    gives '32 31 DF 43' encode -t '21°C'
    gives '32 31 B0 43' encode -m hd44780u-a02 -t '21°C'
}

@test "the ordinal sign is only near the degree sign" {
    refuses 1 "<text>:1:3: error: 'º' (U+00BA) is not in ks0066-f00" encode -t '21ºC'
    run -0 --separate-stderr lcdfont encode --approx -t '21ºC 5ºC'
    same "$output" '32 31 DF 43 20 35 DF 43'
    contains "$stderr" "1:3: note: 'º' (U+00BA) is shown as '°'" "1:7: note"
}

@test "both micro signs are one code" {
    gives '35 E4 73' encode -t $'5\u00b5s'
    gives '35 E4 73' encode -t $'5\u03bcs'
}

@test "ASCII is not assumed" {
    refuses 1 "--cgram can draw it" encode -t 'a\b'
    refuses 1 "U+007E" encode -t '~'
    gives "$(lines_of 'cgram 0: 00 10 08 04 02 01 00 00' '61 08 62')" encode --cgram -t 'a\b'
    gives 5C encode -t '¥'
    gives '8B 8C' encode -m F03 -t '{}'
}

@test "NFD equals NFC, and invisible marks take no cell" {
    gives F5 encode -t $'u\u0308'
    gives '61 62 63 7E' encode -t $'a\u200db\u00adc\u2192\ufe0f'
    refuses 1 "U+0071 U+0308" encode -t $'q\u0308'
}

@test "katakana of either width, with voicing marks as cells of their own" {
    gives 'B6 DE BD' encode -t 'ガス'
    gives 'B6 DE BD' encode -t 'ｶﾞｽ'
    gives 'CA DF B0 A1' encode -t $'ハ\u309aー。'
}

@test "the same shape is the same code, and a resemblance is not" {
    gives '41 41 41 20 20 2D 2D 27 22 22' encode -t $'АΑＡ\u00a0\u2009–−’“”'
    refuses 1 U+042C encode -t Ь
    refuses 1 U+0417 encode -t З
    same "$(lcdfont encode --approx -t ЬЗ 2>/dev/null)" '62 33'
}

@test "a letter that a mask has twice suits the cell mode" {
    gives '67 6A 70 71 79 70' encode -t gjpqyр
    gives 'E7 EA F0 F1 F9 F0' encode --cell 5x11 -t gjpqyр
}

@test "a tall capital that 5x8 would cut is drawn, or else warned of" {
    run -0 lcdfont encode -m F05 -t Б
    contains "$output" warning FA
    same "$(rows_of -m F05 --cgram -t Б)" 08
    gives FA encode -m F05 --cgram --cell 5x11 -t Б
}

@test "only what the ROM lacks takes a slot, and equal drawings share one" {
    same "$(rows_of --cgram -t 'Tür Öl')" '54 F5 72 20 08 6C'
    same "$(rows_of --cgram -t СТОП)" '43 54 4F 08'
    same "$(rows_of --cgram -t бвгджзийб)" '08 01 02 03 04 05 06 07 08'
    same "$(rows_of --cgram -t ËЁПΠ)" '08 08 01 01'
}

@test "nine drawings are an error that names all nine" {
    refuses 1 "needs 9 CGRAM slots and has 8: Б Г Д Ж З И Л П Ф" encode --cgram -t БГДЖЗИЛПФ
}

@test "--approx gives up the cheapest, and no more than it must" {
    run -0 --separate-stderr lcdfont encode --cgram --approx -t БГДЖЗИЛПФ
    same "${lines[8]}" '08 01 02 03 33 04 05 06 07'
    same "${#stderr_lines[@]}" 1
    same "$(rows_of --cgram=0 --approx -t 'ąęęę' 2>/dev/null)" '61 08 08 08'
    same "$(rows_of --cgram=0 --approx -t 'ęęę🔔' 2>/dev/null)" '65 65 65 08'
}

@test "each message and each page has a bank of its own" {
    same "$(rows_of --cgram -t żółć -t gęś)" "$(lines_of '08 01 02 03' '67 08 01')"
    same "$(slots_of --cgram --display 8x1 -t 'бвгджзий лмнптфцч')" 16
}

@test "slots can be left alone, and raw codes keep theirs" {
    same "$(rows_of --cgram=2-7 -t ÖÜ)" '02 03'
    same "$(rows_of --cgram -t '\x{00}\x{09}Ö\x{df}')" '00 09 02 DF'
    same "$(rows_of --cgram --cell 5x11 -t ÖÜÄÉ)" '01 02 04 06'
    refuses 1 "has 4" encode --cgram --cell 5x11 -t ÖÜÄÉÈ
    refuses 2 "1:2: error: a raw code" encode -t 'a\x{100}'
}

@test "the user's own glyph comes first, and takes no slot if the ROM has its dots" {
    draw flag.png "$FLAG"
    draw one.png '04 0C 04 04 04 04 0E 00'
    gives "$(lines_of "cgram 0: $FLAG" '08 31')" encode --glyph A=flag.png --glyph U+E000=one.png -t $'A\ue000'
    printf "'ж':\n%s\n" "$(yes '  @...@' | head -7)" >own.yaff
    gives "$(lines_of 'cgram 0: 11 11 11 11 11 11 11 00' 08)" encode --cgram --font own.yaff -t ж
}

@test "with several masks, a code must be right on all" {
    gives '41 DF' encode -m F00,a00,F04 -t 'A°'
    refuses 1 "ks0066-f00, hd44780u-a02" encode -m F00,a02 -t '°'
    same "$(rows_of -m F00,a02 --cgram -t 'A°')" '41 08'
}

@test "Hebrew is in visual order, after wrapping" {
    gives 'AD A5 AC B9' encode -m F04 -t שלום
    gives "$(lines_of 'A1 A0' 'A3 A2')" encode -m F04 --display 4x2 -t 'אב גד'
    gives '28 31 32 29 20 A1 A0' encode -m F04 -t 'אב (12)'
}

@test "text wraps at spaces, and inside a word only if it must" {
    gives "$(lines_of '61 20 62' '63 64 65 66' 67)" encode --display 4x2 -t 'a b   cdefg'
    gives "$(lines_of 61 '62 20 63')" encode --display 4x2 -t $'a b\u00a0c'
    gives "$(lines_of '61 61 61' 'B6 DE')" encode --display 4x2 -t 'aaaガ'
}

@test "each controller of a 40x4 can have its own bank" {
    same "$(slots_of --cgram --display 40x4 -t $'бвгджзий\n.\nлмнптфцч')" 16
    refuses 1 "needs 16" encode --cgram --display 20x4 -t $'бвгджзий\n.\nлмнптфцч'
}

@test "5x11 on a two-line display is an error" {
    refuses 2 "one display line only" encode --cell 5x11 --display 16x2 -t a
}

@test "bin has a line for each line, whichever way it was encoded" {
    printf 'été\n\nu\314\210 \\x{41}\n#. c=9\n' >a.txt
    same "$(lcdfont encode -m F06 -f bin a.txt | bytes_of)" 'E9 74 E9 0A 0A FC 20 41 0A'
    yes 'Où ça, l’été?' | head -200000 >long.txt
    sed "s/’/'/" long.txt | iconv -f utf-8 -t latin1 >expected
    lcdfont encode -m F06 -f bin long.txt | cmp - expected
    echo œ >>long.txt
    refuses 1 "long.txt:200001:1: error" encode -m F06 long.txt -o long.bin
    [ ! -e long.bin ]
    refuses 1 "bin holds codes only" encode --cgram -f bin -t Ö
}

@test "charlcd has slot 0 as a real 00" {
    same "$(lcdfont encode --cgram -f charlcd -t "\\" | tail -c 3 | bytes_of)" '30 3B 00'
}

@test "charlcd begins at the first cell, and leaves nothing of the last screen" {
    gives $'\fab' encode -f charlcd -t ab
    gives $'\fab\nc' encode -f charlcd --display 16x2 -t ab -t c
    gives $'\fab\n\fc\nd' encode -f charlcd --display 16x2 -t ab -t $'c\nd'
    gives $'\fone two\n\fthree' encode -f charlcd --display 8x1 -t 'one two three'
    gives $'\flong\nb\nc\e[Lk' encode -f charlcd -t long -t b -t c
}

@test "charlcd refuses the displays that Linux cannot drive" {
    refuses 1 "wired as 8x2" encode -f charlcd --display 16x1 -t a
    gives $'\fa' encode -f charlcd --display 16x1 --wiring linear -t a
    refuses 1 "two controllers" encode -f charlcd --display 40x4 -t a
    refuses 1 "at most 40 columns" encode -f charlcd --display 80x1 -t a
    refuses 1 "rows at 0x00, 0x20, 0x40, 0x60" encode -f charlcd -m us2066-a --display 20x4 -t a
    refuses 1 "give --display to wrap it" encode -f charlcd -t "$(printf %041d 0)"
}

@test "decode undoes encode for every character of every mask" {
    for file in "$ROOT"/fonts/{ks0066,hd,sed,splc}*.yaff; do
        mask=$(basename "$file" .yaff)
        "$PYTHON" - "$file" >characters <<'PY'
import re, sys
for label in re.findall(r"^0x..:\n(u.*):", open(sys.argv[1], encoding="utf-8").read(), re.M):
    print("".join(chr(int(point[2:], 16)) for point in label.split(", ")))
PY
        for cell in 5x8 5x11; do
            lcdfont encode -m "$mask" --cell $cell characters 2>/dev/null | lcdfont decode -m "$mask" --cell $cell | diff characters -
        done
    done
}

@test "encode takes what decode prints back to the same codes, on every mask" {
    "$PYTHON" - >codes.hex <<'PY'
import random
random.seed(23)
signs = b"  12.,%()<A-"
pools = [range(256), b"\\x{}0A#. c=\xFB\xFD\xFF", b"\xB6\xCA\xDE\xDF A1", bytes(range(0xA0, 0xBB)) + 2 * signs, bytes(range(0xBB, 0xFF)) + 3 * signs]
rows = [[code] for code in range(256)] + [[first, code] for first in b"A \xB6\xDE\xA0\xCD" for code in range(256)]
rows += [random.choices(pools[n % 5], k=random.randint(1, 20)) for n in range(2000)] + [b"#. c=2", b"\\x{41}", b"\\x{", b""]
for row in rows:
    print(bytes(row).hex(" ").upper())
PY
    masks=$(lcdfont masks -f json | sed -n 's/.*"name": "\([^"]*\)".*/\1/p')
    for mask in $masks SSD1311-A ssd1311-c-256 EA-DOG-M F00,a02 F04,aip31066-w1 "F00 --cell 5x11" "F05 --cell 5x11"; do
        # shellcheck disable=SC2086
        lcdfont decode -m $mask codes.hex | lcdfont encode -m $mask 2>/dev/null | cmp - codes.hex
    done
}

@test "decode spells as raw codes only what would not come back" {
    gives 'ｶﾞ\x{DF}' decode -t 'B6 DE DF'
    gives 'g\x{E7}' decode -t '67 E7'
    gives '\x{67}g' decode --cell 5x11 -t '67 E7'
    gives '\x{5C}x{41} \x41' decode -m a02 -t '5C 78 7B 34 31 7D 20 5C 78 34 31'
    gives '#\x{2E} c=2' decode -t '23 2E 20 63 3D 32'
    gives '#. 1' decode -t '23 2E 20 31'
    draw bell.png "$BELL"
    gives '\x{41}B' decode --glyph A=bell.png -t '41 42'
}

@test "decode reads banks, C arrays and raw bytes" {
    for mask in F00 a02; do
        same "$(lcdfont encode -m $mask --cgram -t 'Żółć 21°C Straße' | lcdfont decode -m $mask)" 'Żółć 21°C Straße'
    done
    gives 'Hi\x{80}' decode -t '{0x48, 0x69, 0x80}'
    gives 'Tür' decode < <(printf 'T\365r')
    gives 'שלום' decode -m F04 -t 'AD A5 AC B9'
    refuses 2 "1:4: error: expected a code" decode -t '41 4G'
}

@test "preview draws the codes, not the text" {
    draw flag.png "$FLAG"
    lcdfont preview --glyph F=flag.png -t 'F\x{FF}-' -o a.png
    expected=$(lines_of "$FLAG" '1F 1F 1F 1F 1F 1F 1F 1F' '00 00 00 1F 00 00 00 00')
    gives "$expected" png2cgram -f hex --crop 68x32+20+20 --grid 3x1 --gap 1 a.png
    lcdfont preview --glyph F=flag.png -t 'F\x{FF}-' --glass blue -o a.png
    gives "$expected" png2cgram -f hex --crop 68x32+20+20 --grid 3x1 --gap 1 --invert a.png
    contains "$(lcdfont preview -t T)" "$(lines_of '│ ▀▀█▀▀ │' '│   █   │')"
}

@test "show draws characters" {
    contains "$(lcdfont show F00 'äß')" "E1    E2" "$(lines_of '.#.#. .....' '..... .....' '.###. .###.')"
    refuses 1 "U+00D6" show F00 Ö
}

@test "identify's probe tells all masks apart, and no shorter one does" {
    for file in "$ROOT"/fonts/{aip,ks,hd,s,ws,us,pt}*.yaff; do
        lcdfont convert "$file" -o "$(basename "$file" .yaff).bin" 2>/dev/null
    done
    "$PYTHON" - "$(lcdfont identify -f hex)" <<'PY'
import glob, itertools, sys
roms = {open(name, "rb").read() for name in glob.glob("*.bin")}
assert len(glob.glob("*.bin")) == 28 and len(roms) == 27  # ssd1311-c has the dots of st7032-0d.
# For each pair of masks, the codes that tell them apart.
pairs = sorted(({code for code in range(16, 256) if a[16 * code :][:8] != b[16 * code :][:8]} for a, b in itertools.combinations(roms, 2)), key=len)
def can_part(pairs, length):
    return not pairs or length > 0 and any(can_part([p for p in pairs if code not in p], length - 1) for code in pairs[0])
probe = bytes.fromhex(sys.argv[1])
assert all(pair & set(probe) for pair in pairs)
assert not can_part(pairs, len(probe) - 1)
PY
    contains "$(lcdfont identify)" 'lcd.print("' "ks0066-f59 (equivalent part)"
}

@test "bin's fast way through bulk text equals the planner's" {
    "$PYTHON" -c "
import random
random.seed(1)
pieces = ['a', 'g', ' ', '#', '.', 'ü', 'u\u0308', '°', 'А', '→', 'ガ', 'ｶ', 'ｶﾞ', '⁻¹', '\u200d', 'x\u0304', '\\\\x{41}'] + ['e'] * 30
for _ in range(5000):
    print(''.join(random.choices(pieces, k=random.randrange(12))))" >a.txt
    echo 'ガ 21°C' >>a.txt
    lcdfont encode -f bin a.txt >quick
    same "$(wc -l <quick)" 5001
    same "$(tail -1 quick | bytes_of)" "B6 DE 20 32 31 DF 43 0A"
    lcdfont encode a.txt | "$PYTHON" -c "
import sys
sys.stdout.buffer.write(b''.join(bytes.fromhex(line) + b'\n' for line in sys.stdin))" | cmp - quick
}

@test "bulk text comes out as iconv has it, wherever a line needs the planner" {
    "$PYTHON" - >text.txt <<'PY'
import random
random.seed(1)
for _ in range(30000):
    print("".join(random.choices(["a", "bcd efgh", " ", "é", "ù", "x#", "\\ ", "e\u0301"], [40, 40, 20, 9, 9, 1, 0.1, 0.1], k=random.randrange(30))))
PY
    lcdfont encode -m F06 -f bin text.txt | cmp - <(sed $'s/e\u0301/é/g' text.txt | iconv -t latin1)
    printf '#. c=2\nabc\n' >>text.txt
    run -1 lcdfont encode -m F06 -f bin text.txt -o out.bin
    contains "$output" "text.txt:30002:1: error"
}

@test "bulk ASCII is copied only where the ROM has it at its own codes" {
    "$PYTHON" - >text.txt <<'PY'
import random
random.seed(1)
for n in range(20000):
    if n % 5000 == 4999:
        print("#. c=99")
    print("".join(random.choices(["plain words", " ", "0", "$", "@", "_", "z}", "x#", "\\x{41}", "ü"], [60, 20, 9, 1, 1, 1, 1, 1, 0.01, 1], k=random.randrange(8))))
PY
    for mask in F00 F06 us2066-a; do
        lcdfont encode -m "$mask" -f bin text.txt >quick
        lcdfont encode -m "$mask" text.txt | "$PYTHON" -c "
import sys
sys.stdout.buffer.write(b''.join(bytes.fromhex(line) + b'\n' for line in sys.stdin))" | cmp - quick
    done
    { cat text.txt && echo 'plain words and a ~ among plain words' && cat text.txt; } >tilde.txt
    refuses 1 "tilde.txt:20005:19: error: '~'" encode -f bin tilde.txt -o out.bin
}

@test "a mask says which codes show its slots" {
    { echo 'slot-codes: 00-05' && lcdfont convert F00; } >six.yaff
    same "$(lcdfont encode --cgram -m F00,six.yaff -t 'Ö\x{08}' | tail -1)" '01 08'
    refuses 1 "needs 6 CGRAM slots and has 5" encode --cgram -m six.yaff -t бвгджз
    refuses 1 "code 0A would end" header -m six.yaff -t '\x{0A}'
}
