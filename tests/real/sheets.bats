#!/usr/bin/env bats
load ../support/setup

scan() {
    lcdfont scan "$SAMPLES/real/sheets/$1.png" "${@:2}"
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
    contains "$(scan ea-dogm -o read.yaff 2>&1)" "st7032-0d, which differs at 8 codes"
    contains "$(scan ssd1311-a -o read.yaff 2>&1)" "us2066-a, which differs at 2 codes"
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
