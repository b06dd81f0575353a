#!/usr/bin/env bats
# Whole screens in other alphabets: capitals, fallback fonts, joining, and tight wrapping.
load ../support/setup

CASES=$ROOT/tests/cases

# in_capitals TEXT EXPECTED [OPTION...]
in_capitals() {
    run -0 --separate-stderr lcdfont encode --capitals -t "$1" "${@:3}"
    same "$output" "$(lcdfont encode --cgram -t "$2" "${@:3}")" && contains "$stderr" "shown in capitals"
}

@test "a screen that needs too many slots is shown in capitals, and only such a one" {
    refuses 1 "--capitals makes it fit" encode --cgram -t 'Температура высокая, нет воды'
    in_capitals 'Температура высокая, нет воды' 'ТЕМПЕРАТУРА ВЫСОКАЯ, НЕТ ВОДЫ'
    gives "$(lcdfont encode --cgram -t Вода)" encode --capitals -t Вода
    run -0 --separate-stderr lcdfont encode --capitals --display 30x1 -t $'Температура высокая, нет воды\nВода'
    same "$output" "$(lcdfont encode --cgram -t 'ТЕМПЕРАТУРА ВЫСОКАЯ, НЕТ ВОДЫ' -t Вода)"
    run -1 lcdfont encode --cgram -t 'бгджзилпфцчш'
    [[ $output != *--capitals* ]]
}

@test "capitals keep units, placeholders and raw codes, and follow the language" {
    in_capitals 'высокая температура, нет воды: 5 kPa, mm, 2 s, ok \x{E1}' 'ВЫСОКАЯ ТЕМПЕРАТУРА, НЕТ ВОДЫ: 5 kPa, mm, 2 s, OK \x{E1}'
    in_capitals 'Υψηλή θερμοκρασία, τσάι ή λάδι' 'ΥΨΗΛΗ ΘΕΡΜΟΚΡΑΣΙΑ, ΤΣΑΪ Ή ΛΑΔΙ'
    in_capitals 'высокая температура, нет воды, m/s, 5 Sv, in/out' 'ВЫСОКАЯ ТЕМПЕРАТУРА, НЕТ ВОДЫ, m/s, 5 Sv, IN/OUT'
    lines_of id,ru 'A,"Температура высокая, нет воды%d.%m.%y {name} %(n)d"' >date.csv
    contains "$(lcdfont header --capitals date.csv 2>&1)" '%d.%m.%y {name} %(n)d"' "in capitals"
    in_capitals 'Çç ışık Şiş' 'ÇÇ IŞIK ŞİŞ' --cgram=1-3
    echo 'A = Температура высокая, нет воды %3d%s' >ru.cat
    contains "$(lcdfont header --capitals ru.cat 2>&1)" ' %3d%s"'
    contains "$(lcdfont check --capitals ru.cat 2>&1)" "in capitals: 1 screen"
    same "$(lcdfont check -m all --capitals ru.cat | awk '$1 == "ks0066-f00" { print $7 }')" 0
}

@test "among capitals, a unit after a number keeps its case, and a word does not" {
    for unit in '5 Mb' '3 мбар' 10kHz '%d mV' '%.1f s' '{size} Mb' '5 m/s' $'5\u00A0Mb' $'5\u202Fms' '½ l' '2 Гб' '7 MiB' \
        '4 мкФ' '9 кДж' '3 кг/м3' '1 кВт·ч' '8 hPa' '-3 dBm' '(мбар)' '5 мин'; do
        in_capitals "высокая температура, нет воды $unit" "ВЫСОКАЯ ТЕМПЕРАТУРА, НЕТ ВОДЫ $unit" -m us2066-b-240
    done
    for pair in '5 минут:5 МИНУТ' '1 Да 2 Нет:1 ДА 2 НЕТ' '5 Grad:5 GRAD' 2nd:2ND '5 pm:5 PM' '50% с водой:50% С ВОДОЙ' 'Mb:MB'; do
        in_capitals "высокая температура, нет воды ${pair%:*}" "ВЫСОКАЯ ТЕМПЕРАТУРА, НЕТ ВОДЫ ${pair#*:}" -m us2066-b-240
    done
}

# approximated TEXT EXPECTED [OPTION...]
approximated() {
    run -0 --separate-stderr lcdfont encode --approx -t "$1" "${@:3}"
    same "$output" "$(lcdfont encode -t "$2" "${@:3}")"
}

@test "stand-ins keep one case in a word, and each changed letter is reported" {
    approximated "Привет, ok: п'ять" "ПРИВЕТ, ok: П'ЯТЬ" -m us2066-b
    contains "$stderr" "1:2: note: 'р' (U+0440) is shown as 'Р'"
    approximated 'ЖУК Жук Ж ЩИ' 'ZHYK Zhyk Zh SCHI'
    approximated 'Æble ÆBLE cœur Ĳssel' 'Aeble AEBLE coeur IJssel'
    approximated 'ΠΑΝΩ мир' 'PANΩ MIP'
    approximated ЖАБББ ZHАБББ --cgram=0
    contains "$(lcdfont check --cgram --approx -t 'ЖАК Жак')" "drawn: 2  Ж к"
}

@test "when slots run out, a word goes into the ROM's capitals whole" {
    run -0 --separate-stderr lcdfont encode -m us2066-b --cgram=1 --approx -t 'яяя нет'
    same "$(tail -1 <<<"$output")" "01 01 01 20 8D 85 92"
    contains "$stderr" "'е' (U+0435) is shown as 'Е'"
}

@test "among capitals, look-alikes are spent before anything is transliterated" {
    run -0 lcdfont encode --capitals --approx -t 'бгджилпф зззззз чччччч ьььььь уууууу'
    same "$(grep -o "'.' ([^)]*) is shown as '.*'" <<<"$output" | sed 's/ (.*as//' | sort -u | tr -d "' " | xargs)" "З3 УY Ч4 Ьb"
}

@test "the runtime maps small letters to capitals" {
    lcdfont header --runtime --script russian,greek --display 16x2 -o all.h
    lcdfont header --runtime --capitals --script russian,greek --display 16x2 -o rt.h
    [ $((2 * $(grep -c 'or else' rt.h))) -le "$(grep -c 'or else' all.h)" ]
    write_rom F00
    cat >main.c <<'C'
#include "controller.h"
#include "rt.h"
static module lcd;
static void command(uint8_t byte) { controller_command(lcd.controllers, byte); }
static void send(uint8_t byte) { controller_data(lcd.controllers, byte); }
int main(void)
{
    rt_state state;
    module_power_up(&lcd, "rom.bin", 16, 2);
    module_start(&lcd, true, false);
    rt_init(&state, command, send);
    const int inexact = rt_write_row(&state, 0, "Привет, ёж 5 mm") + rt_write_row(&state, 1, "πάγος");
    module_print(&lcd);
    return inexact;
}
C
    on_host main.c
    same "$(./host)" "$(lcdfont preview --cgram --display 16x2 -t $'ПРИВЕТ, ЁЖ 5 mm\nΠΑΓΟΣ' | glasses)"
}

@test "--fallback-font comes after the ROM and the extra font" {
    pcf2bdf -o fixed.bdf /usr/share/fonts/X11/misc/5x8.pcf.gz
    refuses 1 "--fallback-font comes after" encode --font fixed.bdf -t 'Temperature 21'
    gives "$(lcdfont encode --cgram -t 'Temperature Ж')" encode --fallback-font fixed.bdf -t 'Temperature Ж'
    gives "$(lcdfont encode --font fixed.bdf -t ∀)" encode --fallback-font fixed.bdf -t ∀
}

@test "the runtime keeps the ROM's own letters beside a whole font, and its tall ones" {
    pcf2bdf -o fixed.bdf /usr/share/fonts/X11/misc/5x8.pcf.gz
    contains "$(lcdfont header --runtime --font fixed.bdf 2>&1)" "0xE1, /* ä */"
    lcdfont header --runtime -m F05 | grep -q Б
}

@test "Arabic and Persian are joined before their forms are looked up" {
    for point in 0628 0627 fe90 fe91 fe92 fe8e fefb fb90 fb8f; do
        printf 'u+%s:\n' $point
        for shift in 0 4 8 12; do printf '    %s@\n' "$(tr 01 .@ <<<"$((16#$point >> shift & 1))$((16#$point >> shift + 1 & 1))$((16#$point >> shift + 2 & 1))$((16#$point >> shift + 3 & 1))")"; done
    done >arabic.yaff
    forms() {
        lcdfont encode --font arabic.yaff -t "$1" | lcdfont decode --font arabic.yaff
    }
    same "$(forms باب)" $'\uFE91\uFE8E\u0628'
    same "$(forms 'لا کبب')" $'\uFEFB \uFB90\uFE92\uFE90'
    same "$(forms $'بب\u200Cب')" $'\uFE91\uFE90\u0628'
    refuses 1 "U+FB91" encode --font arabic.yaff -t بکب
}

ARABIC=(-m aip31066-w1)

@test "Arabic, Hebrew and Cyrillic take the AiP31066W1's codes, and come back" {
    # The codes were looked up on the datasheet's page, and are written from the left.
    for pair in 'مرحبا:D7 ED C1 EA BD' 'السلام:FC D7 CD 7D CD DD' 'شمس:E2 7D C3 F7' 'أرض:E2 F8 EA C6' 'سؤال:E5 DD F0 7D' \
        'الآن:EB D1 CD DD' 'درجة 25:32 35 20 C9 F1 EA D8' 'في 80%:25 38 30 20 E6 BC' \
        'دم (3) LED:4C 45 44 20 28 33 29 20 FC D8' 'שלום:AD A5 AC B9' 'ЖДИ ЩИ:5D 3F 7B 20 5F 7B'; do
        gives "${pair#*:}" encode "${ARABIC[@]}" -t "${pair%:*}"
        [[ $pair == *LED* ]] || gives "${pair%:*}" decode "${ARABIC[@]}" -t "${pair#*:}"
    done
    gives "D7 CD" encode "${ARABIC[@]}" -t $'\uFEFB'
    gives $'\uFE91\uFE91' decode "${ARABIC[@]}" -t 'EC EC'
    same "$(lcdfont show aip31066-w1 سلا | head -1 | xargs)" "D7 CD 7D"
    gives "$(lines_of 'FC D7 CD 7D CD DD' 'FC D0 E7 CD DB')" encode "${ARABIC[@]}" --display 8x2 -t 'السلام عليكم'
}

@test "seeded Arabic words are joined as Unicode's own data says" {
    "$PYTHON" - "$ROOT/fonts/aip31066-w1.yaff" <<'PY'
import random, re, sys, unicodedata
codes = {}
for code, labels in re.findall(r"^0x(..):\n((?:u\+.*\n)+)", open(sys.argv[1]).read(), re.M):
    codes.update({chr(int(label, 16)): code.upper() for label in re.findall(r"\+(\w+)", labels)})
forms = {}
for form in map(chr, range(0xFE81, 0xFEF5)):
    place, letter = unicodedata.decomposition(form).split()
    forms[chr(int(letter, 16)), place] = form
for letter in "\u0633\u0634\u0635\u0636":
    codes[forms[letter, "<isolated>"]] = codes[forms[letter, "<final>"]] = "E2 " + codes[forms[letter, "<initial>"]]
letters = sorted({letter for letter, _ in forms} - {"\u0649"})
random.seed(24)
with open("words.txt", "w") as words, open("expected.hex", "w") as expected:
    for _ in range(3000):
        word = "".join(random.choices(letters, k=random.randint(1, 6)))
        joins = [False] + [(letter, "<initial>") in forms for letter in word[:-1]] + [False]
        shaped = [forms[letter, ["<isolated>", "<initial>", "<final>", "<medial>"][2 * joins[i] + joins[i + 1]]] for i, letter in enumerate(word)]
        if all(form in codes for form in shaped):
            print(word, file=words)
            print(*(codes[form] for form in reversed(shaped)), file=expected)
PY
    [ "$(wc -l <words.txt)" -gt 2000 ]
    lcdfont encode "${ARABIC[@]}" words.txt | cmp - expected.hex
    lcdfont decode "${ARABIC[@]}" expected.hex | cmp - words.txt
}

@test "a form or a mark that the Arabic mask lacks is refused, drawn or reported" {
    refuses 1 "1:3: error: 'ب' (U+0628) is not in aip31066-w1" encode "${ARABIC[@]}" -t باب
    refuses 1 "(U+FEE3 U+064E) is not in" encode "${ARABIC[@]}" --cgram -t مَن
    same "$(lcdfont encode "${ARABIC[@]}" --cgram -t باب | tail -1)" "08 D7 EC"
    for text in 'هل أنت متأكد؟' 'إلغاء، الإعدادات' 'رقم ١٢٣'; do
        same "$(lcdfont encode "${ARABIC[@]}" --cgram -t "$text" | lcdfont decode "${ARABIC[@]}")" "$text"
    done
    for pair in 'بيت:7C E7 EC' 'مَن:EB BD' 'لَا:D7 CD' 'إِذَنْ:EB D3 DD' 'الإ:D7 CD DD' '١٢:31 32'; do
        run -0 --separate-stderr lcdfont encode "${ARABIC[@]}" --approx -t "${pair%:*}"
        same "$output" "${pair#*:}"
        contains "$stderr" "is shown as"
    done
}

@test "a letter of the user's own comes before its isolated form in the ROM or the extra font" {
    draw bell.png "$BELL"
    for letter in ب د; do
        gives "$(lines_of "cgram 0: $BELL" 08)" encode "${ARABIC[@]}" --cgram --glyph "$letter=bell.png" -t $letter
    done
}

@test "a sketch's right-to-left string is garbled, and its codes are advised as the glass needs them" {
    lines_of 'lcd.print("مرحبا");' 'lcd.print("שלום");' 'lcd.printf("مرحبا %d");' >sketch.ino
    run -1 lcdfont check --verbatim "${ARABIC[@]}" sketch.ino
    contains "$output" 'write "\327\355\301\352\275"' 'write "\255\245\254\271"' "it runs right to left" "3 failed"
}

@test "headers hold Arabic in the ROM's codes, and a mask with no question mark shows a star" {
    echo 'HELLO = مرحبا %3d' >ar.cat
    contains "$(lcdfont check "${ARABIC[@]}" --cgram ar.cat)" "0 failed"
    contains "$(lcdfont header "${ARABIC[@]}" ar.cat)" '"%3d \327\355\301\352\275"'
    contains "$(lcdfont header "${ARABIC[@]}" --runtime)" "_REPLACEMENT 0x2A"
    lcdfont header "${ARABIC[@]}" --canvas --display 16x2 ar.cat -o ui.h
    write_rom aip31066-w1
    cat >main.c <<'C'
#include "controller.h"
#include "ui.h"
static module lcd;
static void command(uint8_t byte) { controller_command(lcd.controllers, byte); }
static void send(uint8_t byte) { controller_data(lcd.controllers, byte); }
int main(void)
{
    ui_canvas canvas;
    module_power_up(&lcd, "rom.bin", 16, 2);
    module_start(&lcd, true, false);
    ui_init(&canvas, command, send);
    ui_show_hello(&canvas, 125);
    ui_print(&canvas, "\xE4\xB8\xAD");
    module_print(&lcd);
    return 0;
}
C
    on_host main.c
    same "$(./host)" "$(lcdfont preview "${ARABIC[@]}" --display 16x2 -t '125 \x{D7}\x{ED}\x{C1}\x{EA}\x{BD}*' | glasses)"
}

@test "a picture stays whole among Hebrew" {
    cp "$CASES"/{hebrew.cat,arrow.pbm} .
    echo 'H = {arrow.pbm}' >plain.cat
    same "$(lcdfont encode -m F04 hebrew.cat | grep cgram)" "$(lcdfont encode -m F04 plain.cat | grep cgram)"
    contains "$(lcdfont encode -m F04 hebrew.cat)" "20 08 01 20"
}

@test "only a message that would overflow its field is wrapped more tightly" {
    same "$(lcdfont encode "$CASES/wrap.cat" | lcdfont decode | paste -sd'|')" 'Ja Tempera|turwert|Der Temp-|Sensor ist aus|Ist fertig.|Fortsetzen?'
    same "$(sed 's/r=2/r=3/' "$CASES/wrap.cat" | lcdfont encode --from catalogue | lcdfont decode | head -3 | paste -sd'|')" 'Ja|Temperatur|wert'
    refuses 1 "takes 3 rows" encode --field 6x2 -t 'abc 1.5 defg'
}

@test "charlcd keeps one bank while the glyphs fit, and else clears the display" {
    outline() {
        lcdfont encode -f charlcd "$@" -t Öl -t Über -t Öl | sed -E 's/\x1b\[LG(.)[0-9a-f]*;/<\1>/g; s/\x1b\[Lk/K/' | tr '\0\1\f\n' '01F|'
    }
    same "$(outline --cgram)" 'F<0>0l|<1>1ber|0lK'
    same "$(outline --cgram=0)" 'F<0>0l|F<0>0ber|F<0>0l'
}

@test "a left-to-right mark keeps a number with its sign, and check warns of swapped arguments" {
    contains "$(lcdfont encode -m aip31066-w1 -t $'الحرارة \xE2\x80\x8E-5 C')" '2D 35 20 43 20 '
    echo 'U = %d من %s' >u.cat
    contains "$(lcdfont check -m aip31066-w1 u.cat 2>&1)" "u.cat:1:1: warning: right-to-left order swaps"
    same "$(lcdfont check -m aip31066-w1 --canvas --display 16x2 u.cat 2>&1 >/dev/null)" ""
}

@test "among capitals, the stand-in for a sharp s is capitals" {
    same "$(lcdfont encode -m splc780-02 --approx -f bin -t 'SCHLIEßEN Maß' 2>/dev/null)" 'SCHLIESSEN Mass'
}
