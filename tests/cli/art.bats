#!/usr/bin/env bats
# Reading art: formats, tones, geometry and bad input.
load ../support/setup

@test "every image format and PNG colour type gives the drawing" {
    for spec in "a.png mode=1" "a.png mode=L" "a.png mode=P" "a.png mode=LA" "a.png mode=RGB" \
        "a.png mode=I;16" "a.bmp mode=1" "a.bmp mode=RGB" "a.gif mode=P" "a.tga mode=RGBA" \
        "a.pbm mode=1" "a.pgm mode=L" "a.ppm mode=RGB" "a.jpg mode=RGB zoom=8"; do
        read -ra words <<<"$spec"
        draw "${words[0]}" "$FLAG" "${words[@]:1}"
        gives "$FLAG" png2cgram -f hex "${words[0]}"
    done
}

@test "plain PBM and a PGM with a small maximum" {
    printf 'P1 # a comment\n5 8\n00100 01110 01110 01110 11111 00000 00100 00000' >a.pbm
    gives "$BELL" png2cgram -f hex a.pbm
    printf 'P2 5 7 1 0 1 1 1 1 %s' "$(yes 1 | head -30)" >a.pgm
    gives '10 00 00 00 00 00 00 00' png2cgram -f hex a.pgm
}

@test "an image is known by its content, also on standard input" {
    draw a.png "$FLAG" format=BMP mode=RGB
    gives "$FLAG" png2cgram -f hex a.png
    gives "$FLAG" png2cgram -f hex - <a.png
}

@test "one colour on transparent is lit, be it black or white" {
    for ink in black white red; do
        draw a.png "$FLAG" ink=$ink 'paper=(0,0,0,0)'
        gives "$FLAG" png2cgram -f hex a.png
        gives "$FLAG" png2cgram -f hex --invert a.png
    done
}

@test "the darker of two tones is lit, and --invert lights the lighter" {
    for pair in "darkgreen lightgreen" "silver white" "black dimgray"; do
        draw a.png "$FLAG" "ink=${pair% *}" "paper=${pair#* }"
        gives "$FLAG" png2cgram -f hex a.png
        gives '00 0E 02 0F 0F 0F 07 1E' png2cgram -f hex --invert a.png
    done
}

@test "a picture of one tone is blank if light and solid if dark" {
    draw a.png '00 00 00 00 00 00 00 00'
    draw b.png '1F 1F 1F 1F 1F 1F 1F 1F'
    gives "$(lines_of '00 00 00 00 00 00 00 00' '1F 1F 1F 1F 1F 1F 1F 1F')" png2cgram -f hex a.png b.png
}

@test "doubt about tones is a warning, and --threshold settles it" {
    "$PYTHON" -c "
from PIL import Image
Image.linear_gradient('L').resize((5, 8)).save('ramp.png')
both = Image.new('RGBA', (5, 8)); both.putpixel((0, 0), (0, 0, 0, 255)); both.putpixel((1, 0), (255,) * 4)
both.save('both.png')"
    run -0 lcdfont png2cgram -f hex ramp.png
    contains "$output" "warning" "mid-tones" "--threshold"
    gives '1F 1F 00 00 00 00 00 00' png2cgram -f hex --threshold 64 ramp.png
    run -0 lcdfont png2cgram -f hex both.png
    contains "$output" "light and dark on transparent" "--invert" "10 00 00"
}

@test "strips, sheets, zooms, gaps and margins need no flags" {
    for layout in "" across=2 zoom=4 zoom=13 gap=1 "across=2 gap=1 zoom=5" "across=2 gap=1 margin=1"; do
        read -ra words <<<"$layout"
        draw a.png "$FLAG, $BELL, $BELL, $FLAG" "${words[@]}"
        gives "$(lines_of "$FLAG" "$BELL" "$BELL" "$FLAG")" png2cgram -f hex a.png
    done
}

@test "art without the cursor row is padded" {
    draw a.png '01 02 03 04 05 06 17'
    gives '01 02 03 04 05 06 17 00' png2cgram -f hex a.png
    draw a.png '01 02 03 04 05 06 17 08 09 0A'
    gives '01 02 03 04 05 06 17 08 09 0A 00' png2cgram -f hex --cell 5x10 a.png
    refuses 1 "--cell 5x10 reads it" png2cgram a.png
}

@test "a 2x zoom that is also whole cells is read at one pixel a dot, with a warning" {
    draw a.png "$FLAG" zoom=2
    run -0 --separate-stderr lcdfont png2cgram -f hex a.png
    same "${#lines[@]}" 4
    contains "$stderr" "--scale 2"
    gives "$FLAG" png2cgram -f hex --scale 2 a.png
}

@test "a width that is whole cells both with gaps and without gets a warning" {
    draw a.png "$FLAG, $BELL, $FLAG, $BELL, $FLAG, $BELL" gap=1
    run -0 --separate-stderr lcdfont png2cgram -f hex a.png
    same "${lines[5]}" "$BELL"
    contains "$stderr" "--gap 0"
}

@test "a size that fits nothing gets the nearest sizes and the flags" {
    "$PYTHON" -c "from PIL import Image; Image.new('L', (13, 12)).save('a.png')"
    refuses 1 "13x12 pixels are not whole 5x8 cells; 10x8 or 15x16" png2cgram a.png
    contains "$stderr" --scale --gap --crop --grid
}

@test "a drawing with grid lines and a pitch that is not whole" {
    draw a.png "$FLAG, $BELL" zoom=9.4 gap=2 margin=1 lines=black ink=gray
    gives "$(lines_of "$FLAG" "$BELL")" png2cgram -f hex --crop 113x75+9+9 --grid 2x1 --gap 2 a.png
    refuses 2 "outside the image" png2cgram --crop 500x75+9+9 a.png
}

@test "a truncated file of any format is refused in one line" {
    for file in a.png a.bmp a.gif a.tga a.ppm a.jpg; do
        draw $file "$FLAG, $BELL" zoom=4 mode=RGB
        size=$(wc -c <$file)
        for kept in 20 $((size / 2)) $((size - 40)); do
            head -c "$kept" $file >short
            refuses 2 "short: error:" png2cgram short
            same "${#stderr_lines[@]}" 1
        done
    done
}

@test "what is empty, missing or no image is refused" {
    : >empty.png
    echo hello >text.png
    refuses 2 "empty" png2cgram empty.png
    refuses 2 "not an image" png2cgram text.png
    refuses 2 "No such file" png2cgram missing.png
    refuses 2 "Is a directory" png2cgram .
}

@test "the rarer kinds of BMP and TGA" {
    "$PYTHON" - <<'PY'
import struct
rows = [0x1F, 0x11, 0x1D, 0x10, 0x10, 0x10, 0x18, 0x01]
lit = [[row >> 4 - x & 1 for x in range(5)] for row in reversed(rows)]
def bmp(name, header, palette, pixels):
    open(name, "wb").write(b"BM" + bytes(8) + struct.pack("<I", 14 + len(header + palette)) + header + palette + pixels)
def info(bits, compression=0):
    return struct.pack("<IiiHHI", 40, 5, 8, 1, bits, compression) + bytes(20)
colours = b"\xff\xff\xff\0" + bytes(4)
bmp("os2.bmp", struct.pack("<IHHHH", 12, 5, 8, 1, 1), b"\xff" * 3 + bytes(3), b"".join(bytes([row << 3, 0, 0, 0]) for row in reversed(rows)))
bmp("gap.bmp", info(24), bytes(2000), b"".join(b"".join(bytes([255 - 255 * dot] * 3) for dot in row) + b"\0" for row in lit))
bmp("rle8.bmp", info(8, 1), colours, b"".join(bytes([1, row[0], 1, row[1], 0, 3, *row[2:], 0, 0, 0]) for row in lit) + b"\0\1")
bmp("rle4.bmp", info(4, 2), colours, b"".join(bytes([2, r[0] * 16 + r[1], 0, 3, r[2] * 16 + r[3], r[4] * 16, 0, 0]) for r in lit) + b"\0\1")
open("rtl.tga", "wb").write(struct.pack("<3B9xHHBB", 0, 0, 3, 5, 8, 8, 0x10) + bytes(255 - 255 * dot for row in lit for dot in reversed(row)))
PY
    for file in *.bmp *.tga; do
        gives "$FLAG" png2cgram -f hex "$file"
    done
    refuses 2 truncated png2cgram <(head -c -10 rle8.bmp)
}

@test "a faulty tRNS is an error, not a solid block" {
    "$PYTHON" -c "
import struct, zlib
def chunk(kind, data): return struct.pack('>I', len(data)) + kind + data + struct.pack('>I', zlib.crc32(kind + data))
open('a.png', 'wb').write(b'\x89PNG\r\n\x1a\n' + chunk(b'IHDR', struct.pack('>IIBBBBB', 5, 8, 8, 3, 0, 0, 0)) + chunk(b'PLTE', bytes(6))
    + chunk(b'tRNS', b'\0\xff\xff') + chunk(b'IDAT', zlib.compress(bytes(48))) + chunk(b'IEND', b''))"
    refuses 2 tRNS png2cgram a.png
}

@test "grid lines at a large zoom, and wider gaps, are not sliced up in silence" {
    draw a.png "$FLAG" zoom=10 lines=gray
    run -0 --separate-stderr lcdfont png2cgram -f hex a.png
    same "$output" "$FLAG"
    contains "$stderr" "--scale 10"
    draw a.png "$FLAG, $BELL, $FLAG, $BELL, $FLAG, $BELL" gap=2
    contains "$(lcdfont png2cgram -f hex a.png 2>&1)" "--gap 2,0"
}
