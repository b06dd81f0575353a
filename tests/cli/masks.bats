#!/usr/bin/env bats
load ../support/setup

sha1_of() {
    lcdfont convert "$1" -f bin 2>/dev/null | sha1sum | cut -c1-40
}

@test "three masks equal the SHA-1s that MAME publishes" {
    same "$(sha1_of ks0066-f00)" 65cf075a988cdcbb316b9afdd0529b374a1a65ec
    same "$(sha1_of hd44780u-a00)" 2d4f9cf5ff81f20d2f4e4640f5b8a697a3781eef
    same "$(sha1_of hd44780u-a02)" db8f59573c81933cfc9d3232d419406f0896e60b
}

@test "what is compiled in equals fonts/" {
    for file in "$ROOT"/fonts/{aip,ks,hd,s,ws,us,pt}*.yaff; do
        lcdfont convert "$(basename "$file" .yaff)" | cmp - "$file"
    done
}

@test "masks lists the KS0066's first, each with its evidence" {
    run -0 lcdfont masks
    same "$(lines_of "${lines[@]:1:6}" | cut -c1-10 | xargs)" \
        "ks0066-f00 ks0066-f03 ks0066-f04 ks0066-f05 ks0066-f06 ks0066-f59"
    contains "${lines[1]}" verified
    contains "${lines[2]}" "equivalent part"
    lcdfont masks -f json | "$PYTHON" -c "import json, sys; assert len(json.load(sys.stdin)) == 28"
}

@test "a mask has many names" {
    for pair in F00:ks0066-f00 KS0066F00:ks0066-f00 KS0068B-00:ks0066-f00 ks0070b00:ks0066-f00 \
        HD44780A00:ks0066-f00 a02:hd44780u-a02 ST7066-0B:st7066-0b SPLC780-03:st7066-0b ea-dogm:st7032-0d-248 SED1278F0H:splc780-02 \
        SSD1311-A:ks0073 ST7066-1G:aip31066-w1 AiP31068:ks0066-f00 SED1278F0D:ks0066-f59 SED1278F0E:ks0066-f59 us2066-c:us2066-c; do
        same "$(lcdfont show "${pair%:*}" | head -1)" "${pair#*:}"
    done
}

@test "show prints the code table" {
    contains "$(lcdfont show F00 | grep ^_1 | xargs)" "_1 ! 1 A Q a q ｡ ｱ ﾁ ﾑ ä q"
}

@test "a mistyped command, option or mask gets the nearest name" {
    refuses 2 "did you mean png2cgram?" png2cgarm
    refuses 2 "did you mean --invert?" png2cgram --invret a.png
    refuses 2 "did you mean --invert?" png2cgram --inv a.png
    refuses 2 "did you mean ks0066-f59?" show ks066-f59
}

@test "every command has help with examples" {
    for command in $(lcdfont --help | sed -n '/^Commands/,/^$/s/^  \([a-z0-9]*\) .*/\1/p'); do
        contains "$(lcdfont "$command" --help)" "Usage: lcdfont $command" "Examples:"
    done
    [[ $(lcdfont --version) =~ ^lcdfont\ [0-9]+\.[0-9]+\.[0-9]+$ ]]
}

@test "a bare name keeps to the codes that are right on every variant" {
    for pair in "F00:08 01 02" "st7032-0d:01 02 03" "pt6314-001:01 02 03" "F00,us2066-a:01 02 03"; do
        same "$(lcdfont encode --cgram -m "${pair%:*}" -t ЯЖД | tail -1)" "${pair#*:}"
    done
    refuses 1 "needs 6 CGRAM slots and has 5" encode --cgram -m st7032-0d -t ЯЖДБЮЩ
    same "$(lcdfont encode --cgram -m EA-DOG-M -t ЯЖДБЮЩЦ® | tail -1)" "01 02 03 04 05 06 07 0E"
    refuses 1 "is not in st7032-0d" encode -m st7032-0d -t ®
    gives ↓® decode -m st7032-0d-250 -t "06 0E"
    refuses 1 "has 0" encode --cgram -m st7032-0d-256 -t Я
    refuses 2 "no 5x11 mode" encode -m us2066-b --cell 5x11 -t A
    contains "$(lcdfont encode -m us2066-c -t '\x{08}' 2>&1)" "name its variant" 
}

@test "a chip's limits on slots are named where they bite" {
    refuses 1 "no CGRAM" encode -m st7032-0d-256 -t ł
    refuses 1 "slot 0 holds no text" encode -m EA-DOG-M --cgram=0 -t ł
    contains "$(lcdfont convert EA-DOG-M -o dog.h 2>&1)" "warning: c cannot say which codes show CGRAM"
}

# differing A B: the codes at which two masks' dots differ.
differing() {
    lcdfont diff "$1" "$2" | grep -oE "^[0-9A-F]{2} '" | cut -c1-2 | xargs
}

@test "the SSD1311's ROMs differ from the US2066's where their datasheets do" {
    same "$(differing ks0073 us2066-a)" "61 6D"
    same "$(differing ssd1311-b us2066-b | wc -w)" 7
    same "$(differing ssd1311-c us2066-c)" "61 92 F9 FA"
    gives "" diff ssd1311-c st7032-0d
    gives "" diff SSD1311-A ks0073
    gives "F9 FA" encode -m ssd1311-c -t '≤≥'
    gives "FA F9" encode -m us2066-c -t '≤≥'
    gives "A2 C4 5B" encode -m ks0073 -t "\$_Ä"
    gives "8F 90 88 82 85 92" encode -m ssd1311-b -t ПРИВЕТ
}

@test "SSD1311-A is the KS0073's ROM with the SSD1311's slots" {
    same "$(lcdfont encode --cgram -m ks0073 -t ЯЖДБЮЩЦФ | tail -1 | cut -c1-20)" "08 01 02 03 04 05 06"
    refuses 1 "needs 6 CGRAM slots and has 5" encode --cgram -m SSD1311-A -t ЯЖДБЮЩ
    same "$(lcdfont encode --cgram -m SSD1311-A-240 -t ЯЖДБЮЩЦ | tail -1)" "01 02 03 04 05 06 07"
    echo 'A = a' >a.cat
    contains "$(lcdfont header -m SSD1311-A a.cat)" "select ROM A"
    [[ $(lcdfont header -m ks0073 a.cat) != *"select ROM"* ]]
    refuses 2 "ssd1311-a or ssd1311-b or ssd1311-c" show SSD1311
}

@test "the probe begins with the codes that release 0.2 gave, and names masks that no code parts" {
    gives "4A 61 82 AA E0" identify -f hex
    [[ $(lcdfont identify -f hex --cell 5x11) == "4A 37 AF 80"* ]]
    run -0 lcdfont identify
    contains "$output" "ks0073 (" "ssd1311-b (" "ssd1311-c (" "aip31066-w1 (" "ssd1311-c has all the dots of st7032-0d"
    refuses 1 "look the same at every code" identify -m ssd1311-c,st7032-0d
}

@test "the evidence that came later is in the fonts, and F00 alone is verified" {
    for pair in F05:ST7066U-0E F59:SED1278F0D "0G:DC, E8 and F0" ks0073:photographs us2066-c:ssd1311-c; do
        contains "$(lcdfont show "${pair%:*}" | grep ^evidence-detail)" "${pair#*:}"
    done
    same "$(grep -l '^evidence: verified' "$ROOT"/fonts/*.yaff)" "$ROOT/fonts/ks0066-f00.yaff"
}
