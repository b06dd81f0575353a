#!/usr/bin/env bats
# The dots of the masks that came from `scan` are those of their pages.
load ../support/setup

# reads_as PAGE MASK
reads_as() {
    lcdfont scan "$1" -o read.yaff
    gives "" diff read.yaff "$2"
}

@test "the KS0073's and the AiP31066W1's dots are their pages'" {
    reads_as "$SAMPLES/real/sheets/ks0073.png" ks0073
    reads_as "$SAMPLES/real/sheets/aip31066-w1.png" aip31066-w1
}

@test "the SSD1311's three ROMs are their pages', read in grey" {
    for name in ssd1311-{a,b,c}; do
        "$PYTHON" -c 'import sys, PIL.Image; PIL.Image.open(sys.argv[1]).convert("L").save("grey.png")' "$SAMPLES/real/sheets/$name.png"
        reads_as grey.png "$name"
    done
}

@test "Sitronix's own ST7066U-0E table is F05" {
    reads_as "$SAMPLES/real/sheets/st7066u-0e.png" F05
}
