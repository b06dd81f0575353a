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
