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

# each_reads ACTION "MASK KEY=VALUE..."...
each_reads() {
    local page words
    for page in "${@:2}"; do
        read -ra words <<<"$page"
        write_rom "${words[0]}"
        pages "$1" rom.bin page.png "${words[@]:1}"
        reads_as page.png "${words[0]}"
    done
}

# edit_rom EXPRESSION: each glyph of rom.bin becomes that, given its `code` and the `glyph` function.
edit_rom() {
    "$PYTHON" -c "
rom = open('rom.bin', 'rb').read()
glyph = lambda code: rom[16 * code:][:16]
open('rom.bin', 'wb').write(b''.join(bytes($1) for code in range(256)))"
}

# edit_page EXPRESSION: edited.png is that, given page.png as `page`.
edit_page() {
    "$PYTHON" -c "
from PIL import Image
page = Image.open('page.png')
($1).save('edited.png', compress_level=1)"
}

@test "rules in colour, from hairlines to gutters" {
    each_reads table "F00 colour=red rule=2" "F05 colour=yellow rule=34 style=grid" "F59 colour=blue rule=30 style=grid"
}

@test "two parts whose rows differ in height" {
    each_reads table "F00 split=9 lower_part=1.12 style=grid" "F05 lower_part=0.8 gap=60" "F59 lower_part=1.1 stretch=False" \
        "F00 split=7 lower_part=0.88 rule=0 style=solid"
}

@test "two images may split a table nine and seven" {
    write_rom F05
    for parts in "top bottom 9 3" "top bottom 7 0" "left right 9 0" "left right 7 3"; do
        read -r first second split rule <<<"$parts"
        pages table rom.bin 1.png half="$first" split="$split" rule="$rule"
        pages table rom.bin 2.png half="$second" split="$split" rule="$rule"
        lcdfont scan 1.png 2.png -f bin | cmp - rom.bin
    done
}

@test "groups of columns with gaps and no rules" {
    each_reads table "F00 rule=0 cell=90,160 columns=13 groups=2,10" "F05 rule=0 cell=100,160 groups=4,8,12 group_gap=1" \
        "F00 rule=0 cell=100,160 groups=4,8,12 style=grid"
}

@test "dots drawn as outlines; one that shared outlines hide is doubted" {
    each_reads table "F05 style=rings pitch=18,15 cell=120,170"
    pages table rom.bin page.png style=hollow
    run -0 lcdfont scan page.png -o read.yaff
    contains "$output" "its dots are outlines" "doubtful dots at "
    lcdfont diff read.yaff F05
    grep '^doubtful:.* 2B ' read.yaff
    run -1 grep '^doubtful:.* 41 ' read.yaff
}

@test "one pixel to a dot" {
    each_reads atlas "F00 cell=6,10 rows=10" "a02 cell=6,8 wrap=16 ink=white paper=black" "a02 wrap=32 ink=yellow paper=navy" \
        "F05 cell=8,13 rows=10 rules=True" "us2066-b cell=7,9 margin=3 zoom=3 paper=lime"
    lcdfont scan page.png -o read.yaff --overlay overlay.png
}

@test "a picture with two tables gives a --crop for each" {
    for layout in "3 down=False" "0 down=True gap=60"; do
        read -ra words <<<"$layout"
        for mask in F00 a02; do
            write_rom $mask
            pages table rom.bin $mask.png rule="${words[0]}"
        done
        pages join F00.png,a02.png both.png "${words[@]:1}"
        refuses 1 "the picture has two tables" scan both.png
        mapfile -t crops < <(grep -oE '[0-9]+x[0-9]+\+[0-9]+\+[0-9]+' <<<"$stderr")
        same ${#crops[@]} 2
        lcdfont scan both.png --crop "${crops[0]}" | lcdfont diff - F00
        lcdfont scan both.png --crop "${crops[1]}" | lcdfont diff - a02
    done
    refuses 2 "reaches outside" scan both.png --crop 9000x100+0+0
}

@test "a few accents above the letters are found, in a mask that is like no other" {
    write_rom a02
    edit_rom 'glyph(code) if code < 128 else glyph(code ^ 0x35) if code % 29 == 0 else glyph(code % 26 + 65)'
    pages table rom.bin page.png rule=0 style=solid
    reads_as page.png rom.bin
}

@test "a table that is cut off or turned is refused for that" {
    write_rom F05
    pages table rom.bin page.png
    while IFS=: read -r edit cause; do
        edit_page "page.$edit"
        refuses 1 "$cause" scan edited.png
    done <<'EDITS'
crop((0, 0, 2056, 3508)):letters lie 10 too high
crop((0, 0, 2480, 2922)):letters lie 01 too high
crop((0, 0, 1946, 3508)):columns are cut off
crop((0, 0, 2480, 1802)):fewer than 16 rows
rotate(180):upside down
rotate(90, expand=True):on its side
EDITS
}

@test "a row of glyphs that is a dot aside is not taken on trust" {
    write_rom F00
    edit_rom 'b"\0" + glyph(code)[:15] if code % 16 == 5 else glyph(code)'
    pages table rom.bin page.png
    run -0 lcdfont scan page.png -o read.yaff
    contains "$output" "doubtful dots at 25 35 45 "
}

@test "a custom mask reads as it is, however its ASCII was moved or redrawn" {
    for edit in 'b"\0" + glyph(code)[:7] + bytes(8)' 'glyph(code)[1:8] + bytes(9)' '[bits >> 1 for bits in glyph(code)]' \
        'glyph(code ^ 0x20 if 0x40 <= code < 0x80 else code)' 'glyph(code + 0x80 if 0x20 <= code < 0x60 else code)'; do
        write_rom F00
        edit_rom "$edit"
        lcdfont sheet rom.bin --chip ks0066u -o sheet.png
        lcdfont scan sheet.png -f bin | cmp - rom.bin
    done
}

@test "a ruled table needs neither a grid nor the usual letters" {
    write_rom F00
    edit_rom 'glyph(code + 0x80 if 0x30 <= code < 0x60 else code + 0x50 if 0x60 <= code < 0x80 else code)'
    pages table rom.bin page.png
    reads_as page.png rom.bin
}
