#!/usr/bin/env bats
# Other people's art, and the ROM tables that fonts/ was made from.
load ../support/setup

@test "real art comes out as its authors meant" {
    count=0
    while IFS=$'\t' read -r file options glyphs; do
        read -ra words <<<"$options"
        gives "${glyphs//, /$'\n'}" png2cgram -f hex "${words[@]}" "$SAMPLES/real/art/$file"
        count=$((count + 1))
    done < <(tail -n +2 "$SAMPLES/real/art/expected.tsv")
    [ $count -gt 0 ]
}

@test "atlases with gaps and margins need no geometry flags" {
    same "$(lcdfont png2cgram -f hex --invert "$SAMPLES/real/art/latin1_5x8_lcd.png" | sed -n 66p)" \
        "00 0E 11 11 11 1F 11 11"
    same "$(lcdfont png2cgram -f hex --cell 5x10 "$SAMPLES/real/art/chart-5x10.bmp" | wc -l)" 224
}

@test "all of PngSuite agrees with a second decoder" {
    same "$("$PYTHON" "$BATS_TEST_DIRNAME/pngsuite.py" "$BUILD/tests/lit_pixels" "$SAMPLES/real/pngsuite")" \
        "161 agree"
}

@test "every mask has the dots of its table" {
    for table in "$SAMPLES"/masks/*.tsv; do
        lcdfont convert "$(basename "$table" .tsv)" -f bin 2>/dev/null |
            od -An -v -tx1 -w16 -j256 | cut -c2-33 | tr a-f A-F >rows
        tail -n +2 "$table" | cut -f2 | diff - rows
    done
}

@test "the splash needs 25 glyphs, and --fit leaves at most 81 wrong dots" {
    refuses 1 "needs 25 CGRAM slots" png2screen "$SAMPLES/real/art/splash.png"
    run -0 lcdfont png2screen --fit -f json "$SAMPLES/real/art/splash.png"
    [[ $output =~ leaves\ ([0-9]+)\ wrong ]]
    [ "${BASH_REMATCH[1]}" -le 81 ]
}
