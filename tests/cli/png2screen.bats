#!/usr/bin/env bats
load ../support/setup

BLANK='00 00 00 00 00 00 00 00'
SOLID='1F 1F 1F 1F 1F 1F 1F 1F'
LETTER_A='0E 11 11 11 1F 11 11 00'

# noise FILE WIDTH HEIGHT [SEED]
noise() {
    "$PYTHON" -c "
import random
from PIL import Image
random.seed(${4:-1})
Image.frombytes('L', ($2, $3), bytes(random.choice([0, 255]) for _ in range($2 * $3))).save('$1')"
}

# The glass that shows an image's frames exactly, drawn from Pillow's pixels.
glass_of() {
    "$PYTHON" - "$@" <<'PY'
import sys
from PIL import Image, ImageSequence
columns, rows = int(sys.argv[1]), int(sys.argv[2])
for frame in (frame.convert("RGBA") for path in sys.argv[3:] for frame in ImageSequence.Iterator(Image.open(path))):
    def lit(x, y):
        point = (x // 6 * 5 + x % 6, y // 9 * 8 + y % 9)
        return x % 6 < 5 and y % 9 < 8 and point[0] < frame.width and point[1] < frame.height and frame.getpixel(point) == (0, 0, 0, 255)
    print("┌" + "─" * (6 * columns + 1) + "┐")
    for y in range(0, 9 * rows - 1, 2):
        print("│ " + "".join(" ▀▄█"[lit(x, y) + 2 * lit(x, y + 1)] for x in range(6 * columns)) + "│")
    print("└" + "─" * (6 * columns + 1) + "┘")
PY
}

# play COLUMNS ROWS STATEMENTS: runs C that uses art.h on the controller model.
play() {
    write_rom F00
    cat >use.c <<C
#include "art.h"
#include "controller.h"
static module lcd;
static controller *chip = lcd.controllers;
static void command(uint8_t byte) { controller_command(chip, byte); }
static void data(uint8_t byte) { controller_data(chip, byte); }
int main(void) { module_power_up(&lcd, "rom.bin", $1, $2); module_start(&lcd, true, false); $3 }
C
    on_host use.c && ./host
}

@test "cells that the ROM has take no slot, and equal cells share one" {
    draw a.png "$BLANK, $SOLID, $FLAG, $LETTER_A, $FLAG, $BELL" across=3
    gives "$(lines_of "cgram 0: $FLAG" "cgram 1: $BELL" '20 FF 08' '41 08 01')" png2screen -f hex a.png
    gives "$(lines_of "cgram 6: $FLAG" "cgram 7: $BELL" '20 FF 06' '41 06 07')" png2screen -f hex --cgram=6-7 a.png
    same "$(lcdfont png2screen -f hex -m F00,F06 a.png | grep -c cgram)" 3
}

@test "what does not fit gets the number needed and a map" {
    draw a.png "$BLANK, $SOLID, $FLAG, $LETTER_A, $FLAG, $BELL" across=3
    refuses 1 "needs 2 CGRAM slots, and there are 1" png2screen --cgram=0 a.png
    contains "$stderr" "  ..#" "  .##" --fit
    refuses 1 "do not fit the 2x2 display" png2screen --display 2x2 a.png
}

@test "--shift finds the offset that needs no slot" {
    draw a.png '00 00 00 07 07 07 07 07, 00 00 00 18 18 18 18 18, 07 07 07 00 00 00 00 00, 18 18 18 00 00 00 00 00' across=2
    same "$(lcdfont png2screen -f hex a.png | grep -c cgram)" 4
    run -0 --separate-stderr lcdfont png2screen -f hex --shift a.png
    same "$output" "$(lines_of 'FF 20' '20 20')"
    contains "$stderr" "2 left and 3 up"
}

@test "art drawn across the gaps" {
    "$PYTHON" -c "from PIL import Image; i = Image.new('L', (11, 17), 255); i.paste(0, (0, 0, 11, 9)); i.save('a.png')"
    same "$(lcdfont png2screen -f hex --gap 1 a.png 2>/dev/null)" "$(lines_of 'FF FF' '20 20')"
}

@test "--fit reports its wrong dots truly, the same every time" {
    noise a.png 200 32
    write_rom F00
    lcdfont png2screen --fit a.png -o a.json 2>log
    lcdfont png2screen --fit a.png -f json 2>/dev/null | cmp - a.json
    wrong=$("$PYTHON" -c "
import json
from PIL import Image
image, rom, [screen] = Image.open('a.png'), open('rom.bin', 'rb').read(), json.load(open('a.json'))['screens']
bank = {slot['slot']: slot['rows'] for slot in screen['cgram']}
dots = lambda code: bank[code % 8] if code < 16 else rom[16 * code:]
print(sum((dots(screen['rows'][y // 8][x // 5])[y % 8] >> 4 - x % 5 & 1) != (image.getpixel((x, y)) == 0) for x in range(200) for y in range(32)))")
    contains "$(cat log)" "warning: --fit leaves $wrong wrong dots"
}

@test "--fit finds the glyph in the middle of several near ones" {
    draw a.png '1E 11 1D 10 10 10 18 01, 1F 11 1D 10 10 10 18 00, 1F 11 1F 10 10 10 18 01'
    run -0 lcdfont png2screen --fit --cgram=0 -f hex a.png
    contains "$output" "3 wrong dots" "cgram 0: $FLAG"
}

@test "each controller of a 40x4 has its own bank" {
    noise a.png 20 32
    refuses 1 "needs 16" png2screen --display 20x4 a.png
    lcdfont png2screen --display 40x4 a.png -o art.h
    same "$(play 40 4 'for (uint8_t c = 0; c < 2; c++, chip++) { art_load(command, data, ART_BANK(c)); art_draw(command, data, 0, 0, 0, c); }
        module_print(&lcd);')" "$(glass_of 40 4 a.png)"
}

@test "the example's digits share one bank, and each is its source" {
    digits=("$ROOT"/examples/bigdigits/art/?.png)
    lcdfont png2screen --display 16x2 "${digits[@]}" -o art.h
    same "$(play 16 2 'art_load(command, data, ART_BANK);
        for (size_t i = 0; i < ART_PICTURE_COUNT; i++) { art_draw(command, data, i, 0, 0); module_print(&lcd); }')" \
        "$(glass_of 16 2 "${digits[@]}")"
}

@test "every frame of the example's animation is its source, twice round" {
    ball=$ROOT/examples/bigdigits/art/ball.gif
    run -0 lcdfont png2screen --display 16x2 "$ball" -o art.h
    play 16 2 'unsigned worst = 0; art_start(command, data, 0, 0);
        for (size_t i = 1; i <= 2 * ART_FRAME_COUNT; i++) {
            const unsigned before = chip->bytes;
            module_print(&lcd);
            art_step(command, data, i % ART_FRAME_COUNT, 0, 0);
            worst = chip->bytes - before > worst ? chip->bytes - before : worst;
        }
        printf("is %u bytes\n%d %d\n", worst, art_delay(0), art_delay(1));' >shown
    same "$(glasses <shown)" "$(glass_of 16 2 "$ball" "$ball")"
    contains "$output" "$(grep ^is shown)"
    same "$(tail -1 shown)" "120 80"
}

@test "the example's firmware shows the same in simavr" {
    cp -r "$ROOT/examples" .
    make -s -C examples/bigdigits F_CPU=1000000 WERROR=-Werror
    write_rom F00
    simulate examples/bigdigits/firmware.elf 16 2 26 >shown
    same "$(head -11 shown)" "$(glass_of 16 2 examples/bigdigits/art/0.png)"
    same "$(tail -n +111 shown)" "$(glass_of 16 2 examples/bigdigits/art/ball.gif)"
    printf '#include "%s"\n' examples/bigdigits/{digits,ball}.h >use.c
    echo 'void f(void (*s)(uint8_t)) { digits_draw(s, s, 1, 0, 0); ball_start(s, s, 0, 0); }' >>use.c
    compiles_everywhere use.c
}

@test "a step sends only the row that changed" {
    noise a.png 40 8
    "$PYTHON" -c "from PIL import Image; i = Image.open('a.png'); i.putpixel((22, 3), 255 - i.getpixel((22, 3))); i.save('b.png')"
    run -0 lcdfont png2screen --frames --delay 50 a.png b.png -f json
    contains "$output" "is 3 bytes on the bus" "0.13 ms" '"delay": 50'
}

@test "GIF frames are laid over one another as each one's disposal says" {
    for disposal in 1 2 3; do
        "$PYTHON" -c "
from PIL import Image
frames = [Image.new('P', (10, 8), 0) for _ in range(4)]
for n, frame in enumerate(frames):
    frame.putpalette([255, 255, 255, 0, 0, 0]); frame.paste(1, (2 * n, n, 2 * n + 3, n + 2))
frames[0].save('a.gif', save_all=True, append_images=frames[1:], transparency=0, disposal=[1] + [$disposal] * 3, optimize=False)"
        same "$(lcdfont png2screen -f text a.gif 2>/dev/null | glasses)" "$(glass_of 2 1 a.gif)"
    done
}

@test "blocky art is not taken for a zoom where it fills the display or is padded" {
    "$PYTHON" -c "
from PIL import Image
for size in (100, 32), (16, 16):
    i = Image.new('L', size, 255); i.paste(0, (0, 0, 8, 8)); i.save(f'{size[0]}.png')"
    same "$(lcdfont png2screen --display 20x4 -f hex 100.png | tail -4 | wc -w)" 80
    run -0 lcdfont png2screen --display 16x2 -f hex 16.png
    contains "$output" "FF 08 20 20" "--scale 8"
}

@test "--shift hides no dot of art that kept clear of the gaps" {
    draw a.png '00 00 00 01 00 00 00 00, 00 00 00 00 00 00 00 00' gap=1
    contains "$(lcdfont png2screen --shift -f hex a.png 2>/dev/null)" cgram
}
