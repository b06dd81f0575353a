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

@test "Samsung's blurred page reads as F00" {
    scan ks0068b-00 -o read.yaff
    gives "" diff read.yaff F00
}

@test "a module maker's redrawing is nearest to F00" {
    run -0 scan ks0066-00-module -o read.yaff
    contains "$output" "the nearest mask is ks0066-f00, which differs at 8 codes"
}
