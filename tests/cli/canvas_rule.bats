#!/usr/bin/env bats
# After every call, the glass is the best showing of the canvas.
load ../support/setup

FIRMWARE=$ROOT/tests/firmware

# keeps_the_rule MASK HEIGHT DISPLAY SLOTS SLOT_CODES [OPTION...], with the two sets in hex.
keeps_the_rule() {
    local options=(-m "$1" --cell "5x$2") sources=()
    mkdir -p tests/firmware examples/icons/art
    cp "$FIRMWARE"/canvas_*.cat tests/firmware
    draw examples/icons/art/bell.png "$BELL$([ "$2" = 8 ] || echo ' 01 02 03')"
    draw heart.png "$FLAG$([ "$2" = 8 ] || echo ' 10 00 11')"
    if [ "$(cat made_for 2>/dev/null)" != "${options[*]}" ]; then
        write_rom "$1"
        "$PYTHON" "$ROOT/tests/support/canvas_alphabet.py" examples/icons/art/bell.png heart.png "${options[@]}" >alphabet.txt
        echo "${options[*]}" >made_for
    fi
    lcdfont header --canvas "${options[@]}" --display "$3" --chars 'ŽŠČËЁШЦ🔒üΩ' tests/firmware/canvas_{cs,ru}.cat heart.png -o ui.h "${@:6}"
    [ ! -e ui.c ] || sources=(ui.c)
    on_host "$FIRMWARE"/{random_canvas,canvas_rule}.c "${sources[@]}"
    run -0 ./host "${SEED:-1}" "${CALLS:-20000}" "$2" "$4" "$5"
    [ "$output" -gt 1000 ]
}

@test "random calls on each display" {
    for display in 16x2 20x4 16x1 16x4 40x4; do
        keeps_the_rule F00 8 $display FF FFFF
    done
}

@test "random calls with some of the slots, in 5x11, and from a source file" {
    keeps_the_rule F00 8 20x2 6C FFFF --cgram=2-3,5-6
    keeps_the_rule F00 11 20x1 0F FFFF --source ui.c
}

@test "random calls on chips with other codes for their slots" {
    keeps_the_rule st7032-0d-248 8 16x2 FF 00FF
    keeps_the_rule st7032-0d 8 16x2 3F 003F
}

@test "random calls on chips with other row addresses" {
    CHIP=us2066 keeps_the_rule us2066-a 8 20x4 3F 003F --set-cursor lines
    CHIP=st7036 keeps_the_rule st7032-0d-248 8 16x3 FF 00FF --set-cursor lines
}

@test "random calls with more drawings than a byte counts" {
    keeps_the_rule F00 8 16x2 FF FFFF --script latin,cyrillic,greek,vietnamese
    grep -q 'typedef uint16_t lcdfont_ui_value' ui.h
}
