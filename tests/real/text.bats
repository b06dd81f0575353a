#!/usr/bin/env bats
load ../support/setup

@test "four real catalogues fit F00 with CGRAM and nothing approximated" {
    run -0 --separate-stderr lcdfont check -m F00 --cgram --display 20x4 -f json "$SAMPLES"/real/po/*.po
    same "$stderr" ""
    "$PYTHON" -c "
import json, sys
files = json.load(sys.stdin)
assert [file['messages'] for file in files] == [436] * 4
assert max(file['worst_slots'] for file in files) == 7" <<<"$output"
}

@test "none of them fits without CGRAM" {
    for file in "$SAMPLES"/real/po/*.po; do
        run -1 lcdfont check -m F00 --display 20x4 "$file"
    done
}

@test "someone else's yaff font serves as a mask" {
    gives '41 B6 DE' encode -m "$SAMPLES/real/fonts/hoard-hd44780.yaff" -t 'Aガ'
}
