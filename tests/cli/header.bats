#!/usr/bin/env bats
load ../support/setup

# prints HEADER STATEMENTS [FLAG...]: the bytes that some C prints.
prints() {
    printf '#include "%s"\n#include <stdio.h>\nint main(void) { %s }\n' "$1" "$2" >use.c
    gcc -std=c99 -trigraphs "${STRICT[@]}" "${@:3}" use.c -o use && ./use | bytes_of
}

po() {
    printf 'msgid ""\nmsgstr "Language: %s\\nPlural-Forms: nplurals=2; plural=%s;\\n"\n\n' "$1" "${2:-n != 1}"
    cat
}

@test "a catalogue's messages are C strings for print and for printf" {
    draw flag.png "$FLAG"
    printf '%s\n' '[main]' 'TITLE = 25°C' 'VALUE = {flag.png} %3d°C' 'LEVEL = %d％ %d% %d%%' 'FULL = 100%' >m.cat
    lcdfont header m.cat -o m.h --depfile m.d
    same "$(head -1 m.d)" "m.h: m.cat flag.png"
    same "$(prints m.h 'fputs(M_MAIN_TITLE M_MAIN_FULL, stdout); putchar(M_MAIN_TITLE_LEN);')" '32 35 DF 43 31 30 30 25 04'
    same "$(prints m.h 'printf(M_MAIN_VALUE, 7); printf(M_MAIN_LEVEL, 1, 2, 3);')" \
        '08 20 20 20 37 DF 43 31 25 20 32 25 20 33 25'
}

@test "no text can break or change the header" {
    needs_posix_files
    printf '%s\n' 'A = ??/ ??= */ /* "x" \x{00}\x{0A}1' "B = \$name {{a}} \\" 'C = */' >'*.cat'
    lcdfont header -m F06 --display 40x2 ./*.cat -o m.h
    same "$(prints m.h 'fputs(M_A M_B M_C, stdout);')" \
        "$(printf '%s\b\002%s' '??/ ??= */ /* "x" ' "1\$name {a} \\*/" | bytes_of)"
    printf '#include "m.h"\nconst char *f(void) { return m_text(0, M_A_ID); }\n' >use.c
    compiles_everywhere use.c
}

@test "a code that only happens to be % is refused outside a format" {
    refuses 1 "has the code of '%'" header -t '\x{25}d'
}

@test "screens that fit together share one bank, and a drawing is stored once" {
    printf '[a]\nX = Öl\n[b]\nX = ÜÖ\n[c]\nX = plain\n' >m.cat
    lcdfont header --cgram m.cat -o m.h
    same "$(prints m.h 'printf("%c%c%c%c", M_BANK_COUNT, M_A_BANK, M_B_BANK, M_C_BANK); fputs(M_B_X, stdout);')" '01 00 00 00 01 08'
    printf '[d]\nX = бвгджзиÖ\n' >>m.cat
    lcdfont header --cgram m.cat -o m.h
    same "$(prints m.h 'printf("%c%c", M_BANK_COUNT, (int)(sizeof m_drawings / 8));')" '02 09'
}

@test "a section's messages share its slots" {
    printf '[main]\nA = бвгдж\nB = зийкл\n' >m.cat
    refuses 1 "the screen [main] needs 10 CGRAM slots" header --cgram m.cat
}

@test "a language is chosen by macro or by index, with gettext's fallbacks" {
    po de >de.po <<<$'#. DOOR c=9\nmsgid "Door"\nmsgstr "Tür"\n\nmsgid "Go on?"\nmsgstr ""'
    po fr >fr.po <<<$'msgid "Door"\nmsgstr "Porte"\n\nmsgid "Go on?"\nmsgstr "Oui?"'
    run -0 lcdfont header de.po fr.po -o m.h
    contains "$output" "de.po: warning: the original is shown for 1 untranslated"
    same "$(prints m.h 'fputs(M_DOOR M_GO_ON, stdout);')" "54 F5 72 $(printf 'Go on?' | bytes_of)"
    same "$(prints m.h 'fputs(M_DOOR, stdout);' -DM_BUILD_LANGUAGE=M_LANGUAGE_FR)" "$(printf Porte | bytes_of)"
    same "$(prints m.h 'fputs(m_text(M_LANGUAGE_FR, M_GO_ON_ID), stdout);')" "$(printf 'Oui?' | bytes_of)"
    run ! gcc -DM_BUILD_LANGUAGE=M_LANGUAGE_FX -c use.c
}

@test "plural forms, and the rule that picks one" {
    po de >de.po <<<$'msgid "One file"\nmsgid_plural "%d files"\nmsgstr[0] "Eine"\nmsgstr[1] "%d D"'
    po xx 'n==1 ? 0 : n<5 ? 1 : 2' >xx.po <<<$'msgid "One file"\nmsgid_plural "%d files"\nmsgstr[0] "a"\nmsgstr[1] "%d b"\nmsgstr[2] "%d c"'
    po yy '0); evil(' >yy.po <<<$'msgid "One file"\nmsgid_plural "%d files"\nmsgstr[0] "%d"'
    lcdfont header de.po xx.po yy.po -o m.h
    same "$(prints m.h 'fputs(m_text(1, M_ONE_FILE_0_ID + M_PLURAL_XX(7)), stdout); fputs(M_ONE_FILE_2, stdout);')" \
        "$(printf '%%d c%%d D' | bytes_of)"
    run -1 grep evil m.h
}

@test "plain catalogues can be translations too" {
    printf '# Language: en\n[a]\nX = %%d m\nY = y\n' >en.cat
    printf '# Language: de\n[a]\nY = j\nX = %%s m\n' >de.cat
    refuses 1 "de.cat:4:1: error: the translation's placeholders (%s) differ from the original's (%d)" header en.cat de.cat
    sed -i 's/%s/%i/' de.cat
    lcdfont header en.cat de.cat -o m.h
    same "$(prints m.h 'fputs(m_text(M_LANGUAGE_DE, M_A_Y_ID), stdout);')" 6A
    sed -i /^Y/d de.cat
    refuses 2 "Y is missing from de.cat" header en.cat de.cat
}

@test "duplicate names, overlong text and wrong placeholders are errors with their places" {
    printf '[a]\nX = 1\nX = 2\n' >m.cat
    refuses 2 "m.cat:3:1: error: duplicate name 'X'" header m.cat
    printf 'a-b = 1\nA_B = 2\n' >m.cat
    refuses 2 "m.cat:2:1: error: duplicate name A_B" header m.cat
    printf '[a]\nX = seventeen letters\nY = 1\n' >m.cat
    refuses 1 "m.cat:2:5: error: X is 17 cells long, 1 more than the 16 of the display" header --display 16x2 m.cat
    po de >de.po <<<$'msgid "%d of %s"\nmsgstr "%s: %d"'
    refuses 1 "de.po:5:8: error: the translation's placeholders" header de.po
    printf 'X = {nothing.png}\n' >m.cat
    refuses 2 "m.cat:1:5: note" header m.cat
}

@test "placeholders are never wrapped apart, nor swapped by Hebrew" {
    lcdfont header --display 6x2 -t 'abcd%+1.2f' -o m.h
    same "$(prints m.h 'fputs(m_text(0, 0), stdout);')" "$(printf 'abcd\n%%+1.2f' | bytes_of)"
    refuses 1 "swaps the placeholders" header -m F04 -t 'א %d ב %d'
}

@test "encode writes C too" {
    echo '25°C' | lcdfont encode -o m.h
    same "$(prints m.h 'fputs(M_25_C, stdout);')" '32 35 DF 43'
}

@test "every page is the preview's on every shape of display" {
    write_rom F00
    texts=(-t 'Zażółć gęślą jaźń, ガス 21°C' -t $'бвгджзий\n.\nлмнптфцч\n.\nÖ')
    for display in 16x1 16x2 40x2 40x4; do
        lcdfont header --cgram=0-7 --approx --display $display "${texts[@]}" -o msg.h 2>/dev/null
        on_host "$ROOT/tests/firmware/all_pages.c"
        same "$(./host)" "$(lcdfont preview --cgram --approx --display $display "${texts[@]}" 2>/dev/null | glasses)"
    done
    lcdfont header --display 16x4 -t "$(seq 30)" -o msg.h
    on_host "$ROOT/tests/firmware/all_pages.c"
    same "$(./host)" "$(lcdfont preview --display 16x4 -t "$(seq 30)" | glasses)"
}

@test "a limit, and being a format, hold for every language" {
    printf '# Language: en\n#. c=5\nA = 100%%%%\n' >en.cat
    printf '# Language: de\nA = 100%%\n' >de.cat
    lcdfont header en.cat de.cat -o m.h
    same "$(prints m.h 'printf(M_A);' -DM_BUILD_LANGUAGE=M_LANGUAGE_DE)" '31 30 30 25'
    sed -i 's/100%/too long/' de.cat
    refuses 1 "de.cat:2:5: error: A is 8 cells long" header en.cat de.cat
}

@test "a percentage that reads as a placeholder, and a section too full, are warned of" {
    printf '[a]\nA = 100%%ig\nB = 12345678\n' >m.cat
    run -0 lcdfont header --display 8x1 m.cat -o m.h
    contains "$output" "m.cat:2:1: warning: '%i' is taken as a placeholder" "[a] take 13 cells"
}

@test "a slot that a raw code shows is kept out of every bank" {
    printf '%s\n' 'A = \x{00}' 'B = бвгджзий' >m.cat
    refuses 1 "m.cat:2:5: error: the screen of B needs 8 CGRAM slots and has 7" header --cgram m.cat
}
