#!/usr/bin/env bats
# The canvas's messages, text and calls. canvas_rule.bats has its rule.
load ../support/setup

FIRMWARE=$ROOT/tests/firmware
ART=$ROOT/examples/icons/art

# program STATEMENTS [SOURCE...]: runs them on a canvas `c` of ui.h, with glass.h's module.
program() {
    write_rom "${MASK:-F00}"
    printf '#include "ui.h"\n#include "glass.h"\n#include <limits.h>\n#include <string.h>\nint main(void) {
        static ui_canvas canvas, *const c = &canvas; power_up(); ui_init(c, command, data); %s }\n' "$1" >use.c
    on_host -I"$FIRMWARE" use.c "${@:2}" && ./host
}

# glass_is TEXT STATEMENTS [OPTION...]: they leave a 16x2 as preview shows the text.
glass_is() {
    same "$(program "$2 module_print(&glass);")" "$(lcdfont preview -m "${MASK:-F00}" --cgram --display 16x2 -t "$1" "${@:3}" | glasses)"
}

canvas() {
    lcdfont header --canvas --display 16x2 "$@" -o ui.h
}

sketch() {
    "$ROOT/mk/sketch.sh" sketch.elf -Wall -Wextra -Werror -I. -I"$FIRMWARE/drivers" "$FIRMWARE/drivers/LiquidCrystal.cpp" "$@"
}

@test "messages, an image, a named glyph and the program's own glyph share the glass" {
    printf 'A = Příliš žhavé\nB = Čištění\n' >cs.cat
    printf 'byte flag[8] = {%s};\n' "0x${FLAG// /, 0x}" >glyphs.h
    draw flag.png "$FLAG"
    canvas cs.cat "$ART/bell.png" --font glyphs.h
    glass_is $'Příliš žhavé\nČištění @' 'ui_show(c, UI_A_ID); ui_print(c, "\n"); ui_show(c, UI_B_ID); ui_put(c, 32); ui_show(c, UI_BELL_ID);' --glyph @="$ART/bell.png"
    glass_is $'&Čištění@\\x{7E}~' 'static const uint8_t bell[] = {4, 14, 14, 14, 31, 0, 4, 0};
        ui_show(c, UI_FLAG_ID); ui_show(c, UI_B_ID); ui_create_char(c, 1, bell); ui_put_code(c, 1); ui_put_code(c, 0x7E); ui_put(c, 0x7E);' \
        --glyph @="$ART/bell.png" --glyph '&=flag.png'
}

@test "stand-ins become exact when a slot is free" {
    canvas --script russian
    glass_is 'Жёлтый цвет' 'ui_print(c, "Привет, мир\r"); ui_print(c, "Жёлтый цвет");'
    glass_is $'\nЖук' 'ui_print(c, "бвгджзий\nЖук"); if (!ui_flush(c)) return 1; ui_set_cursor(c, 0, 0); ui_print(c, "        ");'
}

@test "a field leaves no tail and touches no neighbour, and its rows begin under its first cell" {
    printf '#. c=8\nTANK = Tank %%d\n#. c=4 r=2\nTWO = ab cde\n#. c=4 r=2\nONE = x\nFREE = y\n' >m.cat
    canvas m.cat
    same "$(program 'ui_print(c, "0123456789\r"); ui_show_tank(c, 100); ui_print(c, "\r"); ui_show_tank(c, 9); print_row(0);
        ui_print(c, "\r"); ui_show_tank(c, 1234); print_row(0); printf("%u\n", ui_flush(c));
        ui_set_cursor(c, 5, 0); ui_show(c, UI_TWO_ID); print_row(0); print_row(1);
        ui_set_cursor(c, 5, 0); ui_show(c, UI_ONE_ID); ui_put(c, 33); ui_set_cursor(c, 0, 0); ui_show(c, UI_FREE_ID); print_row(0); print_row(1);')" \
        "$(lines_of '|Tank 9  89      |' '|Tank ###89      |' 4 '|Tank ab  9      |' '|     cde        |' '|yank x   9      |' '|         !      |')"
}

@test "a number that does not fit is never another number, and text is cut" {
    printf 'N = %%3d\nT = %%s.\n' >m.cat
    canvas m.cat
    same "$(program 'ui_set_cursor(c, 13, 0); ui_show_n(c, 12000); printf("%d\n", ui_flush(c) > 0); print_row(0);
        ui_set_cursor(c, 13, 0); ui_show_n(c, 999); printf("%u\n", ui_flush(c)); print_row(0);
        ui_set_cursor(c, 13, 1); ui_show_t(c, "abcd"); printf("%u\n", ui_flush(c)); print_row(1);
        ui_set_cursor(c, 0, 1); ui_show(c, UI_N_ID); ui_show(c, 99); printf("%u\n", ui_flush(c)); print_row(1);')" \
        "$(lines_of 1 '|             ###|' 0 '|             999|' 2 '|             abc|' 2 '|?            abc|')"
}

@test "each conversion writes what the C library's printf does" {
    local id=0 calls='' format values
    while read -r format values; do
        printf '#. M_%d\n#, c-format\nmsgid "%s"\nmsgstr ""\n\n' $((++id)) "[${format//_/ }]"
        calls+="{ const __typeof__(${values%%,*}) values[] = {$values}; for (size_t i = 0; i < sizeof values / sizeof *values; i++) {"
        calls+="ui_clear(c); ui_show_m_$id(c, values[i]); print_row(0);"
        calls+="snprintf(text, sizeof text, \"[${format//_/ }]\", values[i]); fprintf(stderr, \"|%-40s|\\n\", text); } }"
    done >m.po < <(
        for format in %d %5d %-5d %05d %+d %_d %+06d %.3d %.0d %8.4i %-+7.3d; do echo "$format 0, 7, -7, 12345, INT_MAX, INT_MIN"; done
        for format in %u %x %04X %#x %#06X %o %-6.3x; do echo "$format 0U, 9, 255, 43981, UINT_MAX"; done
        echo "%ld 0L, LONG_MAX, LONG_MIN"
        echo "%llx 1ULL, ULLONG_MAX"
        echo "%hhd (signed char)-128, 127"
        echo "%zu (size_t)5, SIZE_MAX"
        echo "%3c 65, 126 - 4"
        for format in %f %.0f %.1f %6.2f %-8.1f %+.3f %07.1f %.12f; do
            echo "$format 0.0, 21.5, -21.45, 0.5, 1.5, 2.5, 0.125, 0.15, 0.25, 0.999999999, 9.96, -0.04, 1e-9, 3999999999.5, 1234.5678"
        done
        for format in %s %6s %-6s %.2s %5.3s; do echo "$format &*\"\", \"a\", \"abcdefgh\""; done
    )
    lcdfont header --canvas --display 40x2 m.po -o ui.h
    program "char text[64]; $calls" >shown 2>printed
    diff shown printed
    [ "$(wc -l <shown)" -gt 200 ]
}

@test "arguments may be reordered, be UTF-8, or be other messages; a count picks its plural form" {
    canvas "$FIRMWARE/canvas_formats.po" --chars b
    glass_is $'70000 0xff -1\nŽába | Žár|' 'ui_show_whole(c, -1, 255, 70000L); ui_set_cursor(c, 0, 1); ui_show_pair(c, "Žába", ui_text(c, UI_HOT_ID));'
    glass_is $'1 soubor3 soubor\n5 souborů >Žár' 'ui_show_files(c, 1, 1); ui_show_files(c, 3, 3); ui_print(c, "\n"); ui_show_files(c, 5, 5); ui_put(c, 32); ui_show_other(c, 62, UI_HOT_ID);'
    same "$(program 'ui_show_real(c, __builtin_nan("")); ui_show_real(c, -1e30); printf("%u", ui_flush(c)); print_row(0);' | tr -d '\337')" '2|#C#C          |'
}

@test "a wrong type is the compiler's to report, and what cannot be filled is refused" {
    canvas "$FIRMWARE/canvas_formats.po"
    for call in 'ui_show_whole(c, 21.5, 1, 1)' 'ui_show_whole(c, "1", 1, 1)' 'ui_show_real(c, "1")' 'ui_show_real(c)'; do
        printf '#include "ui.h"\nvoid use(ui_canvas *c) { %s; }\n' "$call" >use.c
        run ! gcc -c use.c
        run ! g++ -c use.c
    done
    for format in %e '%*d' %p %Lf %#o; do
        refuses 1 "<text>:1:3: error: the canvas cannot fill $format; " header --canvas --display 16x2 -t "a $format"
    done
}

@test "every page of every language equals preview, packed or plain, and with two controllers" {
    local text options=(--display 20x4) every='for (size_t l = 0; l < UI_LANGUAGE_COUNT; l++) for (size_t id = 0; id < UI_ID_COUNT; id++) {
        ui_set_language(c, l); for (size_t page = 0; page < ui_page_count(c, id); page++) {
        ui_clear(c); ui_set_page(c, page); ui_show(c, id); if (ui_flush(c)) return 1; module_print(&glass); } }'
    for count in 2 40; do
        for text in de:'Öl prüfen, Füllstand zu niedrig' cs:'Zkontrolujte výši oleje, ガス'; do
            { echo "# Language: ${text%%:*}" && for n in $(seq $count); do echo "M$n = $n $(yes "${text#*:}" | head -$((n % 5)) | xargs)"; done; } >"${text%%:*}.cat"
        done
        lcdfont header --canvas "${options[@]}" de.cat cs.cat -o ui.h
        same "$(grep -c 'uint8_t ui_pairs' ui.h)" $((count == 2 ? 0 : 2))
        same "$(program "$every")" "$(lcdfont preview --cgram "${options[@]}" de.cat cs.cat | glasses)"
    done
    text=$'бвгджзий\n.\nлмнптфцч\n.\nÖ'
    lcdfont header --canvas --display 40x4 -t "$text" -o ui.h
    cat >lower.h <<'C'
static void lower_command(uint8_t byte) { controller_command(glass.controllers + 1, byte); }
static void lower_data(uint8_t byte) { controller_data(glass.controllers + 1, byte); }
#define ui_init(c, command, data) ui_init(c, command, data, lower_command, lower_data)
C
    printf '#include "ui.h"\n#include "glass.h"\n#include "lower.h"\nint main(void) { ui_canvas canvas, *c = &canvas; power_up(); ui_init(c, command, data); %s }\n' "$every" >use.c
    on_host -I"$FIRMWARE" use.c
    same "$(./host)" "$(lcdfont preview --cgram --display 40x4 -t "$text" | glasses)"
}

@test "Hebrew and Arabic are ordered and joined as in encode, with their numbers" {
    printf 'A = חם %%d קר %%d\n' >he.cat
    canvas he.cat
    glass_is 'חם 1 קר 23' 'ui_show_a(c, 1, 23);'
    printf 'A = باب\n' >ar.cat
    canvas ar.cat --font "$ROOT/tests/cases/arabic.yaff"
    glass_is 'باب' 'ui_show(c, UI_A_ID);' --font "$ROOT/tests/cases/arabic.yaff"
}

@test "the same screen again costs no byte, and one digit two" {
    printf '#. c=16\nA = Příliš %%3d°C\n' >m.cat
    canvas m.cat "$ART/bell.png"
    same "$(program 'static const int levels[] = {21, 21, 22};
        for (int i = 0; i < 3; i++) { glass.controllers->bytes = 0; ui_hold(c); ui_clear(c); ui_show_a(c, levels[i]);
        ui_set_cursor(c, 3, 1); ui_show(c, UI_BELL_ID); ui_print(c, "žíř"); ui_flush(c); if (i) printf("%u ", glass.controllers->bytes); }')" "0 2 "
}

@test "a flush is right after the program has loaded a glyph itself, and a cursor that stays costs no byte" {
    canvas --cgram=3-7
    same "$(program 'for (int i = 0; i < 2; i++) { command(0x40); for (int y = 0; y < 8; y++) data(0x1F);
        ui_hold(c); ui_print(c, i ? "34" : "Set 12"); ui_set_cursor(c, 4, 0); ui_flush(c); print_row(0); }
        glass.controllers->bytes = 0; ui_hold(c); ui_set_cursor(c, 4, 0); ui_flush(c); printf("%u", glass.controllers->bytes);')" \
        "$(lines_of '|Set 12          |' '|Set 34          |' 0)"
}

@test "the cursor ends after a field that overflows, and a precision counts a lone high byte" {
    printf '#. c=6\nNAME = N:%%s\nSHORT = %%.3s\n' >m.cat
    canvas m.cat
    glass_is $'N:abcd|X\n21°|' 'ui_show_name(c, "abcdefgh"); ui_print(c, "|X\n"); ui_show_short(c, "21\337C"); ui_print(c, "|");'
}

@test "begin gets references as they are, and a 16x1's size whatever follows it, with no warning in C++20" {
    lcdfont header --canvas --display 16x1 --script russian -o ui.h
    cat >use.cpp <<'C'
#include "ui.h"
#include <stdio.h>
static struct wire { int pin; } bus;
struct driver {
    void begin(uint8_t columns, uint8_t rows, wire &to) { printf("%dx%d %d ", columns, rows, &to == &bus); }
    void begin(wire &to) { printf("%d ", &to == &bus); }
    void setBacklight(uint8_t level) { printf("%d", level); }
    void createChar(uint8_t, uint8_t *) {}
    void setCursor(uint8_t, uint8_t) {}
    void write(uint8_t) {}
};
int main() { driver d; ui_lcd<driver> lcd(d); lcd.begin(16, 1, bus); lcd.begin(bus); lcd.setBacklight(7); lcd.print("Ж"); }
C
    for compiler in "g++ -std=c++11" "g++ -std=c++20" "clang++ -std=c++20"; do
        $compiler "${STRICT[@]}" use.cpp -o host
        same "$(./host)" "8x2 1 1 7"
    done
}

@test "a lone high byte is a code, and other broken UTF-8 is a question mark; each is counted" {
    canvas --chars Ж🔔
    same "$(program 'const char *texts[] = {"21\337C", "\337", "\200\377", "\342\202a", "\340\201\201", "\355\264\224", "\360\257\224\224", "\344\270\255"};
        for (int i = 0; i < 8; i++) { ui_clear(c); ui_print(c, texts[i]); printf("%u", ui_flush(c)); print_row(0); }' | LC_ALL=C sed 's/ *|$//')" \
        "$(printf '%b\n' '1|21\0337C' '1|\0337' '2|\0200\0377' '1|?a' '1|?' '1|?' '1|?' '1|?')"
    glass_is 'Ж🔔' 'ui_print(c, "Ж🔔");'
}

@test "--exec-charset takes a byte for a cell, and --capitals and --glyph hold for all text" {
    canvas --exec-charset windows-1251
    glass_is 'Вода 21°ё' "ui_print(c, \"$(printf 'Вода 21°ё' | iconv -t cp1251 | od -An -to1 | sed 's/ /\\/g')\");"
    refuses 2 "'shift_jis' is not a charset" header --canvas --exec-charset shift_jis
    refuses 2 "'utf-8' is not a charset" header --canvas --exec-charset utf-8
    printf 'A = Вода %%d ml\n' >m.cat
    draw zero.png "$FLAG"
    canvas m.cat --capitals --script russian --glyph 0=zero.png
    glass_is $'ВОДА 10 ml\nЖУК ok' 'ui_show_a(c, 10); ui_print(c, "\nжук ok");' --glyph 0=zero.png
    contains "$(canvas m.cat --capitals --chars é 2>&1)" 'warning: ' '"5 MV"'
}

@test "a message that cannot be exact alone stops the build, unless stand-ins are allowed" {
    printf 'A = бвгджзийл\n' >m.cat
    refuses 1 "m.cat:1:5: error: the screen of A needs 9 CGRAM slots and has 8" header --canvas --display 16x2 m.cat
    run -0 canvas m.cat --approx
    contains "$output" "m.cat:1:5: warning: " "will show as stand-ins"
    same "$(program 'ui_show(c, UI_A_ID); printf("%u", ui_flush(c));')" 1
    draw wide.png "$(yes "$FLAG" | head -17 | paste -sd,)"
    refuses 1 "wide.png: error: this is 17x1 cells, more than the display" header --canvas --display 16x2 wide.png
    refuses 1 "has 16 frames" header --canvas --display 20x4 "$ROOT/examples/bigdigits/art/ball.gif"
    printf 'bell = x\n' >m.cat
    refuses 2 "duplicate name" header --canvas --display 16x2 m.cat "$ART/bell.png"
}

@test "a word in capitals names a message on a canvas, and banks keep the name that they had" {
    printf '#. %s\nmsgid "%s"\nmsgstr ""\n\n' HOT 'Too hot' TODO Cold SAME One SAME Two >m.po
    run -0 canvas m.po
    contains "$output" "'#. SAME' is above several"
    same "$(grep -o '^#define UI_[A-Z_]*_ID ' ui.h | xargs)" "#define UI_HOT_ID #define UI_COLD_ID #define UI_ONE_ID #define UI_TWO_ID"
    contains "$(lcdfont header m.po)" M_TOO_HOT_ID
}

@test "it drops into a sketch" {
    printf 'LEVEL = %%3d%%%%\n' >m.cat
    draw flag.png "$FLAG"
    write_rom F00
    for setting in "16x2 -Os" "16x1 -O2" "16x4 -flto"; do
        read -r display flag <<<"$setting"
        lcdfont header --canvas --display "$display" --script russian,german m.cat "$ART/bell.png" -o ui.h
        sketch -Os "$flag" "$FIRMWARE/drop_in.ino"
        run -0 env ASAN_OPTIONS=detect_leaks=0 "$BUILD/tests/simulate" sketch.elf rom.bin "${display%x*}" "${display#*x}" 4 atmega328p 16
        same "$(glasses <<<"$output")" "$(lcdfont preview --cgram --display "$display" --glyph '&=flag.png' --glyph @="$ART/bell.png" \
            -t 'Größe 21.50█&' -t 'Жук 7°~→ 9°C ###' -t 'Öl щи  42%@' -t 'Юl щи  42%@' | glasses)"
        same "$(grep cursor <<<"$output" | xargs)" "cursor at 03 cursor at 01"
    done
    printf '#include <LiquidCrystal.h>\n#include "ui.h"\nvoid use(ui_lcd<LiquidCrystal> &lcd) { lcd.scrollDisplayLeft(); }\n' >use.ino
    run ! sketch -Os use.ino
    contains "$output" "deleted function" scrollDisplayLeft
}

@test "away from Arduino, two canvases of two headers wrap drivers, from two files and a source file" {
    canvas "$FIRMWARE/canvas_formats.po" --source ui.c
    lcdfont header --canvas --display 40x4 --script russian -o big.h
    cat >driver.h <<'C'
#include "big.h"
#include "ui.h"
#include "glass.h"
struct driver {
    controller *chip;
    void createChar(uint8_t slot, uint8_t *rows) { controller_command(chip, uint8_t(0x40 + 8 * slot)); for (int y = 0; y < 8; y++) controller_data(chip, rows[y]); }
    void setCursor(uint8_t column, uint8_t row) { controller_command(chip, uint8_t(0x80 + 0x40 * row + column)); }
    void write(uint8_t code) { if (code != 8) controller_data(chip, code); }
};
void elsewhere(ui_lcd<driver> &small, big_lcd<driver> &large);
C
    echo 'void elsewhere(ui_lcd<driver> &small, big_lcd<driver> &large) { ui_show(small, UI_HOT_ID); large.setCursor(38, 3); large.print("Жф"); }' | cat driver.h - >other.cpp
    cat driver.h - >main.cpp <<'C'
int main()
{
    static module second;
    power_up();
    module_power_up(&second, "rom.bin", 40, 4);
    module_start(&second, true, false);
    driver one{glass.controllers}, upper{second.controllers}, lower{second.controllers + 1};
    ui_lcd<driver> small(one);
    big_lcd<driver> large(upper, lower);
    ui_show_real(small, 21.5);
    large.print("бвгджзий");
    elsewhere(small, large);
    module_print(&glass);
    module_print(&second);
}
C
    write_rom F00
    gcc -c ui.c "$ROOT/tests/support/controller.c"
    g++ -std=c++11 "${STRICT[@]}" -I"$FIRMWARE" -I"$ROOT/tests/support" main.cpp other.cpp ui.o controller.o -o host
    same "$(./host)" "$({ lcdfont preview --cgram --display 16x2 -t 21.5°CŽár && lcdfont preview --cgram --display 40x4 -t "бвгджзий"$'\n\n\n'"$(printf '%38s' '')Жф"; } | glasses)"
}

@test "it compiles without a warning for every processor, and calls no library" {
    cp "$FIRMWARE/canvas_calls.c" calls.c
    for options in "--display 40x4 --exec-charset cp1250" "--display 16x1 --cell 5x11 --chars 🔔" "--display 20x4 --source ui.c"; do
        # shellcheck disable=SC2086
        lcdfont header --canvas $options "$FIRMWARE/canvas_formats.po" -o ui.h
        compiles_everywhere calls.c
    done
    compiles_everywhere ui.c
    gcc -std=c99 -ffreestanding -fno-stack-protector -Os -c ui.c
    same "$(nm -u ui.o)" ""
}

@test "on AVR, arguments are reordered and fractions right, and what is not called is not linked" {
    canvas "$FIRMWARE/canvas_formats.po" --script russian
    build() {
        printf '#include "lcd.h"\n#include "ui.h"\nint main(void) { static ui_canvas canvas, *const c = &canvas; lcd_init(LCD_TWO_LINES); ui_init(c, lcd_command, lcd_data); %s for (;;); }\n' "$1" >main.c
        avr-gcc -mmcu=atmega328p -DF_CPU=16000000UL -std=c99 -Os -I. -I"$ROOT/examples/avr" "$ROOT/examples/avr/lcd.c" main.c -o avr.elf
    }
    write_rom F00
    build 'ui_show_whole(c, -32768, 65535, 70000L); ui_set_cursor(c, 0, 1); ui_show_real(c, -21.96); ui_show_pair(c, "Жук", ui_text(c, UI_HOT_ID));'
    same "$(simulate avr.elf 16 2 1 atmega328p 16)" "$(lcdfont preview --cgram --display 16x2 -t $'70000 0xffff ###\n-22.0°CЖук  | Žá' | glasses)"
    build 'ui_show_files(c, 2, 2);'
    run -1 grep -E 'printf|malloc|sf3|ui_table|draw_real|draw_text' < <(avr-nm avr.elf)
    build 'ui_print(c, "a");'
    run -1 grep -E 'ui_block|draw_whole' < <(avr-nm avr.elf)
}

@test "on an ATmega2560, a canvas's tables stay within reach, or the link stops" {
    write_rom F00
    cat >main.c <<'C'
#include "lcd.h"
#include "ui.h"
const char filler[3][10000] PROGMEM = {{1}}, more[3][10000] PROGMEM = {{2}};
int main(void)
{
    static ui_canvas canvas;
    lcd_init(LCD_TWO_LINES);
    ui_init(&canvas, lcd_command, lcd_data);
    ui_show(&canvas, UI_LAST_ID);
    for (;;)
        (void)(pgm_read_byte(filler) + pgm_read_byte(more));
}
C
    for count in 700 1000; do
        "$PYTHON" -c "
import random, string
for n in range($count): print(f'M{n} =', ''.join(random.Random(n).choices(string.ascii_letters + string.digits, k=76)))
print('LAST = Öl')" >m.cat
        canvas m.cat
        run avr-gcc -mmcu=atmega2560 -DF_CPU=16000000UL -std=c99 -Os -I. -I"$ROOT/examples/avr" "$ROOT/examples/avr/lcd.c" main.c -o mega.elf
        if [ $count = 700 ]; then
            same "$(simulate mega.elf 16 2 1 atmega2560 16)" "$(lcdfont preview --cgram --display 16x2 -t Öl | glasses)"
        else
            contains "$status $output" "1 " tables_exceed_the_64_KiB
        fi
    done
}
