#!/usr/bin/env bats
load ../support/setup

scan() {
    lcdfont scan "$SAMPLES/real/sheets/$1.png" "${@:2}"
}

# How many glyphs of read.yaff are not that mask's.
count_differing() {
    lcdfont diff read.yaff "$1" | grep -cE "^[0-9A-F]{2} '"
}

@test "Epson's and Hitachi's pages scan with no wrong dot" {
    for pair in sed1278-0e:F59 sed1278-0b:sed1278-0b hd44780u-a02:a02; do
        scan "${pair%:*}" -o read.yaff
        gives "" diff read.yaff "${pair#*:}"
    done
    contains "$(scan hd44780u-a02 -f bin | sha1sum)" db8f59573c81933cfc9d3232d419406f0896e60b
    run -0 lcdfont check -m read.yaff -t 'Привет 21°C' --approx
}

@test "the other makers' pages scan as the masks that came from them, or that they equal" {
    for name in hd44780u-a00 st7032-0d st7066-0b ws0010-ft{00,10} us2066-{a,b,c} pt6314-00{1,2}; do
        scan "$name" -o read.yaff
        gives "" diff read.yaff "$name"
    done
    contains "$(scan hd44780u-a00 -f bin | sha1sum)" 2d4f9cf5ff81f20d2f4e4640f5b8a697a3781eef
    scan ea-dogm -o read.yaff
    same "$(count_differing st7032-0d)" 8
    scan ssd1311-a -o read.yaff
    same "$(count_differing us2066-a)" 2
    scan melt-page0 -o read.yaff
    gives "$(lcdfont encode -m splc780-02 -t 'Жёны 21')" encode -m read.yaff -t 'Жёны 21'
}

@test "on a loosely drawn page, every glyph that differs from F00 is doubted" {
    scan hantronix -o read.yaff
    for code in $(lcdfont diff read.yaff F00 | grep -oE "^[0-9A-F]{2} '" | cut -c1-2); do
        grep "^doubtful:.* $code" read.yaff
    done
}

@test "Samsung's blurred page reads as F00" {
    scan ks0068b-00 -o read.yaff
    gives "" diff read.yaff F00
}

@test "a module maker's redrawing is nearest to F00" {
    run -0 scan ks0066-00-module -o read.yaff
    contains "$output" "the nearest mask is ks0066-f00, which differs at 8 codes"
}

# The sums are of what 13982e4 wrote, or f79b2fe for the page that only it read.
@test "every page that a release read is still read, with the same dots" {
    while read -r name sum; do
        same "$name $(scan "$name" -f bin 2>/dev/null | sha1sum | cut -c1-12)" "$name $sum"
    done <<'SUMS'
aip31066-w1 98b14e05b0c6
ea-dogm 144f0ccb9c58
hantronix 70f7f5d4c2f9
hd44780u-a00 2d4f9cf5ff81
hd44780u-a02 db8f59573c81
ks0066-00-module 42c70927a4e7
ks0068b-00 65cf075a988c
ks0073 7ef5d3e11ecd
melt-page0 e84d324b1aab
pt6314-001 1e628f8f0119
pt6314-002 4e8f58b77ed3
sed1278-0b 74aa61e8c38e
sed1278-0e 534b84462cdf
ssd1311-a 7ef5d3e11ecd
st7032-0d f7f6e7ed3ca3
st7066-0b b0e2f04abcb8
st7066u-0e 48d6653046c7
two-pitches 65cf075a988c
us2066-a f210522d5e98
us2066-b c8ae85704c22
us2066-c 73b9dff57a74
ws0010-ft00 ec713783222f
ws0010-ft10 db0136168d79
SUMS
}

@test "Solomon's pages with yellow rules" {
    scan ssd1311-b -o read.yaff
    same "$(count_differing us2066-b)" 7
    scan ssd1311-c -o read.yaff
    gives "" diff read.yaff st7032-0d
}

@test "two tables in one picture each read with the --crop that is given" {
    both=$SAMPLES/real/sheets/two-tables.jpg
    refuses 1 "two tables" scan "$both"
    mapfile -t crops < <(grep -oE '[0-9]+x[0-9]+\+[0-9]+\+[0-9]+' <<<"$stderr")
    lcdfont scan "$both" --crop "${crops[0]}" -o read.yaff
    gives "" diff read.yaff hd44780u-a00
    lcdfont scan "$both" --crop "${crops[1]}" -o read.yaff
    gives "" diff read.yaff hd44780u-a02
}

@test "redrawings of F00 in groups of columns, and in outlines" {
    for pair in column-groups:14 hollow-dots:7; do
        scan "${pair%:*}" -o read.yaff
        same "$(count_differing F00)" "${pair#*:}"
    done
}

@test "a chart with one pixel to a dot has the dots of its pixels" {
    chart=$SAMPLES/real/art/chart-5x10.bmp
    lcdfont scan "$chart" -o read.bin
    "$PYTHON" - "$chart" <<'PY'
import sys
from PIL import Image
chart, rom = Image.open(sys.argv[1]).convert("L"), open("read.bin", "rb").read()
ink = chart.getextrema()[0]
for code in range(0x20, 0x100):
    left, top = 1 + 6 * (code // 16 - 2), 1 + 11 * (code % 16)
    rows = [sum(0x10 >> x for x in range(5) if chart.getpixel((left + x, top + y)) == ink) for y in range(10)]
    assert rom[16 * code:][:16] == bytes(rows + [0] * 6), hex(code)
PY
}
