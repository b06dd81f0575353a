#!/usr/bin/env bats
load ../support/setup

pages() {
    "$PYTHON" "$ROOT/tests/support/pages.py" "$@"
}

# reads_as IMAGE FONT: no dot is wrong, and none is doubted.
reads_as() {
    run -0 lcdfont scan "$1" -o read.yaff
    [[ $output != *warning* ]]
    lcdfont diff read.yaff "$2"
}

@test "the six KS0066 masks survive sheet and scan, characters and all" {
    for mask in F00 F03 F04 F05 F06 F59; do
        lcdfont sheet $mask -o sheet.png
        reads_as sheet.png $mask
        same "$(grep -E '^(0x|u\+)' read.yaff)" "$(grep -E '^(0x|u\+)' "$ROOT/fonts/ks0066-${mask,}.yaff")"
    done
}

@test "the KS0066U's sheet has another column and more rows" {
    refuses 1 "code 10 '▶' (U+25B6) has dots in row 2, but the ks0066's ROM has no glyph there" sheet a02
    contains "$stderr" "code 41 'A' (U+0041) has dots in row 8" "--chip ks0066u"
    lcdfont sheet a02 --chip ks0066u -o sheet.png
    reads_as sheet.png a02
}

@test "noise and solid blocks at every code come back too" {
    for fill in 'random.randrange(32)' 31; do
        "$PYTHON" -c "
import random
random.seed(1)
rows = lambda code: 0 if code < 16 else 8 if code < 224 else 11
open('font.bin', 'wb').write(bytes($fill if y < rows(code) else 0 for code in range(256) for y in range(16)))"
        lcdfont sheet font.bin --chip ks0066u -o sheet.png
        reads_as sheet.png font.bin
        lcdfont convert read.yaff -f bin | cmp - font.bin
    done
}

@test "the SVG is the same sheet, and a font's name stays text in it" {
    lcdfont convert F05 | sed 's|^name: .*|name: </text><script>\&|' >a.yaff
    lcdfont sheet a.yaff -o sheet.svg
    run -1 grep -F '<script' sheet.svg
    rsvg-convert -d 200 -p 200 sheet.svg -o sheet.png
    reads_as sheet.png F05
}

@test "a blank sheet filled in with a paint program" {
    lcdfont sheet -o blank.png
    printf '0x41:\n%s\n' "$(lines_of '  ..@..' '  ..@..' '  .....' '  .....' '  .....' '  .....' '  @....')" >wanted.yaff
    lcdfont sheet wanted.yaff -o wanted.png
    "$PYTHON" - <<'PY'
from PIL import Image, ImageDraw
blank, wanted = Image.open("blank.png").convert("RGB"), Image.open("wanted.png").convert("RGB")
colours = ["red", "blue", "gold"]
for y in range(400, 900):
    for x in range(blank.width):
        if wanted.getpixel((x, y)) == (0, 0, 0) and blank.getpixel((x, y)) == (255, 255, 255):
            ImageDraw.floodfill(blank, (x, y), Image.new("RGB", (1, 1), colours.pop()).getpixel((0, 0)))
blank.save("painted.png", compress_level=1)
PY
    reads_as painted.png wanted.yaff
    pages rescan painted.png painted.jpg dpi=200 skew=1 noise=8 blur=0.7
    run -0 lcdfont scan painted.jpg -o read.yaff
    contains "$output" "no character is known for 41"
}

@test "a sheet that was printed and scanned" {
    lcdfont sheet F03 -o sheet.png
    for scan in "dpi=150 skew=2 blur=0.8 noise=12" "dpi=300 skew=-2 blur=1.5 noise=15" "dpi=600 skew=0.6 blur=2.5 noise=10"; do
        read -ra words <<<"$scan"
        pages rescan sheet.png scan.jpg "${words[@]}"
        reads_as scan.jpg F03
    done
}

@test "datasheet pages in several styles, with 13, 15 and 16 columns" {
    for page in "F00 columns=13 style=square" "F59 columns=13 style=grid heading=1" "F05 columns=15 style=round frame=True" \
        "F03 columns=15 style=solid rule=6" "a02 columns=16 style=grey rows=8" "0b columns=16 style=small rule=1" \
        "F00 columns=16 style=outline"; do
        read -ra words <<<"$page"
        lcdfont convert "${words[0]}" -o rom.bin 2>/dev/null
        pages table rom.bin page.png "${words[@]:1}"
        reads_as page.png "${words[0]}"
    done
}

@test "a doubtful dot is listed by its code, and marked in the overlay" {
    lcdfont sheet F00 -o a.png
    lcdfont convert F00 | sed '/^u+002e:/{n;s/.*/    ..@../}' | lcdfont sheet - -o b.png
    "$PYTHON" -c "
from PIL import Image
Image.blend(Image.open('a.png').convert('L'), Image.open('b.png').convert('L'), 0.45).save('smudged.png', compress_level=1)"
    run -0 lcdfont scan smudged.png -o read.yaff --overlay overlay.png
    contains "$output" "warning: doubtful dots at 2E;" "the nearest mask is ks0066-f00"
    "$PYTHON" -c "
from PIL import Image
assert (255, 144, 0) in {colour for _, colour in Image.open('overlay.png').convert('RGB').getcolors()}"
}

@test "a page with no table is refused" {
    "$PYTHON" -c "
from PIL import Image
Image.effect_noise((1200, 1600), 60).save('noise.png'); Image.new('L', (1200, 1600), 255).save('white.png')"
    draw small.png "$FLAG"
    for page in noise.png white.png small.png; do
        refuses 1 "found no table" scan $page
    done
}

@test "tables with no rules, and with white dots on black" {
    for page in "F00 rule=0" "F59 rule=0 columns=13 style=round" "F05 negative=True" "a02 boxes=True rows=8 rule=1" \
        "F03 rule=0 negative=True columns=15"; do
        read -ra words <<<"$page"
        write_rom "${words[0]}"
        pages table rom.bin page.png "${words[@]:1}"
        reads_as page.png "${words[0]}"
    done
}

@test "two images may be the halves of a table" {
    write_rom F05
    for halves in "left right 3" "top bottom 3" "left right 0" "top bottom 0"; do
        read -r first second rule <<<"$halves"
        pages table rom.bin 1.png half="$first" rule="$rule"
        pages table rom.bin 2.png half="$second" rule="$rule"
        lcdfont scan 1.png 2.png -o read.yaff --overlay overlay.png
        lcdfont diff read.yaff F05
    done
    refuses 1 "found no table" scan 1.png
}

@test "glyphs at 00 to 0F are read, and say that those codes are not all CGRAM" {
    write_rom EA-DOG-M
    pages table rom.bin page.png rows=8
    reads_as page.png EA-DOG-M
    grep -qx 'slot-codes: 00-07' read.yaff
}

@test "ink that no dot explains makes its glyph doubtful, and much of it refuses the page" {
    write_rom F00
    pages table rom.bin page.png
    blot() {
        "$PYTHON" -c "
from PIL import Image, ImageDraw
page = Image.open('page.png')
for upper in $1:
    for lower in $2:
        x, y = 404 + 110 * upper + 38, 520 + 160 * lower + 143
        ImageDraw.Draw(page).ellipse((x - 31, y - 60, x - 15, y - 25), fill=0)
page.save('blotted.png', compress_level=1)"
    }
    blot [4] [1]
    contains "$(lcdfont scan blotted.png 2>&1)" "doubtful dots at 41;"
    blot "range(2, 16)" "range(16)"
    refuses 1 "found no table" scan blotted.png
}

@test "a table with the upper bits down" {
    write_rom F00
    "$PYTHON" -c "
rom = open('rom.bin', 'rb').read()
open('turned.bin', 'wb').write(b''.join(rom[16 * (code % 16 * 16 + code // 16):][:16] for code in range(256)))"
    pages table turned.bin page.png
    reads_as page.png F00
}
