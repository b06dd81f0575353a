#!/usr/bin/env bats
# Art, fonts and depfiles, beside the programs that other people use on them.
load ../support/setup

CASES=$ROOT/tests/cases

@test "BMP, TGA and XBM from netpbm read as their source does" {
    draw flag.png "$FLAG"
    pngtopnm flag.png | ppmtopgm | pgmtopbm -threshold | pnmpad -white -right 5 >two.pbm
    for tool in "ppmtobmp -bpp 1" "ppmtobmp -bpp 24" "ppmtobmp -os2" "pamtotga -mono" "pamtotga -rgb -norle" "pamtotga -cmap" \
        pbmtoxbm "pbmtoxbm -x10"; do
        $tool two.pbm >image 2>/dev/null
        gives "$FLAG"$'\n00 00 00 00 00 00 00 00' png2cgram image -f hex
    done
    gives "1F 10 10 1C 10 10 10 00" convert "$CASES/f.xbm" -f hex
}

@test "a channel that is not alpha is ignored, unless it alone holds the drawing" {
    run -0 --separate-stderr lcdfont png2cgram "$CASES/no-alpha.bmp" -f hex
    same "$output" "$BELL"
    contains "$stderr" "it is ignored"
    # tga DESCRIPTOR LIT UNLIT: the top row is lit.
    tga() {
        printf '\0\0\2\0\0\0\0\0\0\0\0\0\5\0\10\0\40%b' "$1"
        for pixel in {1..40}; do if [ "$pixel" -le 5 ]; then printf '%b' "$2"; else printf '%b' "$3"; fi; done
    } >a.tga
    for pixels in '\x20 \0\0\0\0 \xFF\xFF\xFF\xFF' '\x20 \0\0\0\xFF \0\0\0\0' '\x28 \xFF\xFF\xFF\xFF \0\0\0\0' '\x20 \0\0\0\0 \xFF\xFF\xFF\0'; do
        # shellcheck disable=SC2086
        tga $pixels
        same "$(lcdfont png2cgram a.tga -f hex 2>/dev/null)" "1F 00 00 00 00 00 00 00"
    done
    tga '\x28' '\0\0\0\0' '\0\0\0\0'
    contains "$(lcdfont png2cgram a.tga -f hex 2>&1)" "every dot is transparent"
}

@test "--grid leaves the gaps to be found, at any zoom" {
    local cross='11 0A 04 0A 11 00 1F 00'
    gives "$(lines_of "$cross" "$cross" "$cross")" png2cgram --grid 3x1 "$CASES/gaps.png" -f hex
    pngtopnm "$CASES/gaps.png" | pamscale 0.73 | pnmpad -white -right 7 >odd.pgm
    gives "$(lines_of "$cross" "$cross" "$cross")" png2cgram --grid 3x1 odd.pgm -f hex
    contains "$(lcdfont png2cgram --grid 2x1 "$CASES/gaps.png" -f hex 2>&1)" "does not sit on the dots"
}

@test "each way of naming a font's charset" {
    for name in oem-437 cp437 OEM windows-1252 latin-1 iso8859-15 mac-roman koi8-r unicode ascii; do
        sed "s/oem-437/$name/" "$CASES/oem.yaff" >a.yaff
        contains "$(lcdfont encode --font a.yaff -t 0)" "1C 14"
    done
    for filter in '' 's/"1"/"cp1251"/; s/"ISO10646"/"microsoft"/' '/^CHARSET/d' 's/"1"/"CP437"/; s/"ISO10646"/"IBM"/'; do
        sed "$filter" "$CASES/swapped.bdf" >a.bdf
        contains "$(lcdfont encode --font a.bdf -t 0)" "1F 11"
    done
    sed 's/oem-437/oem-866/; s/0x30/0x86/' "$CASES/oem.yaff" >a.yaff
    contains "$(lcdfont encode --font a.yaff -t Ж)" "1C 14"
}

@test "global metrics add to each glyph's" {
    contains "$(lcdfont encode --font "$CASES/global.yaff" -t 0)" "0E 0A"
    printf '\n    left-bearing: 1\n' | cat "$CASES/global.yaff" - >a.yaff
    contains "$(lcdfont encode --font a.yaff -t 0)" "07 05"
}

@test "a BDF has no comment between its glyphs, which monobit refuses" {
    same "$(lcdfont convert F00 -f bdf | grep -A1 ^ENDCHAR | cut -d' ' -f1 | sort -u | xargs)" "-- ENDCHAR ENDFONT STARTCHAR"
}

@test "slips that become text are pointed out" {
    gives "32 31 DF 43" encode --encoding Shift_JIS "$CASES/sjis.txt"
    run -0 lcdfont encode --cgram "$CASES/typed.ini"
    contains "$output" "2:5: warning: these quotes" "3:12: warning: this is shown" "warning: this no-break space"
    run -1 lcdfont encode -t '21\xDFC'
    contains "$output" 'a raw code is \x{DF}'
}

@test "a mask is suggested only if it is close in spelling or meaning" {
    refuses 2 "did you mean ks0066-f00 or" show japanese
    refuses 2 "did you mean hd44780u-a00 or hd44780u-a02?" show HD44780
    refuses 2 "did you mean ks0066-f05?" show ks066-f05
    refuses 2 "'lcdfont identify' finds a module's" show 1602
}

@test "a depfile builds once under make and Ninja, or a warning says why not" {
    lines_of 'rule r' '  command = lcdfont png2cgram art/* -o i.h --depfile i.d' '  depfile = i.d' 'build i.h: r' >build.ninja
    lines_of 'i.h: ; lcdfont png2cgram art/* -o i.h' '-include i.d' >Makefile
    for mark in % ' ' '#' '$' : '[1]' '(' + ',' '{' '~' '!' @ é '&' "'" '^' '*'; do
        rm -rf art i.h i.d && mkdir art && draw "art/a${mark}b.png" "$BELL"
        run -0 ninja
        [[ $output == *"no spelling of"* ]] || contains "$(ninja)" "no work to do"
        make -q
        touch -d '1 hour' art/*
        run -1 make -q
    done
}

@test "check -m all needs memory for one mask at a time" {
    skip_under_sanitizers "they need address space"
    "$PYTHON" - <<'END'
with open("big.yaff", "w") as font, open("text.txt", "w") as text:
    for n in range(60000):
        font.write(f"u+{0x20000 + n:x}:\n" + "".join("    " + f"{n >> 5 * y & 31:05b}".replace("0", ".").replace("1", "@") + "\n" for y in range(7)))
        text.write(chr(0x20000 + n) + "\n")
END
    (ulimit -v 200000 && lcdfont check -m all --font big.yaff text.txt >ranking)
    # Every mask was tried on every character.
    same "$(awk '$4 == 60000 { print $1 }' ranking | sort)" "$(basename -s .yaff "$ROOT"/fonts/*.yaff | grep -v ^extra | sort)"
}
