#!/usr/bin/env bats
# PO files, beside gettext's own tools.
load ../support/setup

CASES=$ROOT/tests/cases

# prints STATEMENTS: what a program on m.h prints.
prints() {
    printf '#include "m.h"\n#include <stdio.h>\nint main(void) { %s }\n' "$1" >main.c
    gcc -Wall -Werror main.c -o main && ./main
}

@test "header and check accept the formats that msgfmt -c does, and no others" {
    "$PYTHON" "$ROOT/tests/support/gettext_trials.py" formats 300
}

@test "in eight languages at once, the plural call gives gettext's message for 0 to 200" {
    "$PYTHON" "$ROOT/tests/support/gettext_trials.py" plurals
}

@test "a rule that cannot be followed is an error" {
    refuses 1 "picks msgstr[2], which is not here" header "$CASES/form-missing.po"
    for pair in "n:picks a form beyond" "1/(n-5)*0:divides by zero" "n ! 1:cannot read the plural rule"; do
        sed "s|plural=.*;|plural=${pair%:*};|" "$CASES/plural-de.po" >de.po
        run ! msgfmt -c de.po
        refuses 2 "${pair#*:}" header de.po
    done
}

@test "what xgettext extracts prints as it did in the source" {
    cat >source.c <<'C'
printf(_("Fan %" PRIu8 " of %s, %3" PRId32 "%%"), a, b, c);
strftime(out, size, _("%d.%m.%Y"), now);
puts(_("100% sure"));
C
    xgettext -k_ --omit-header source.c -o en.pot
    lcdfont header en.pot -o m.h
    same "$(prints 'printf(M_FAN_PRIU8_OF_S_3_PRID32, (uint8_t)200, "two", (int32_t)-7); puts(M_D_M_Y); puts(m_text(0, 2));')" \
        $'Fan 200 of two,  -7%%d.%m.%Y\n100% sure'
    echo 'const char *f(void) { return m_text(0, 0); }' | cat m.h - >use.cpp
    avr-g++ -mmcu=atmega328p -std=gnu++11 -Os -Wall -Werror -c use.cpp
    printf '#, c-format\nmsgid "%%d %%y"\nmsgstr ""\n' >bad.pot
    refuses 1 "bad.pot:2:11: error: the message is c-format, and this % begins no placeholder" header bad.pot
}

@test "placeholders must match in sign, and a form for many numbers must show its number" {
    run -1 lcdfont header "$CASES/mismatch-ru.po"
    contains "$output" "(%u) differ" "this form is for many numbers"
    sed '/Temp %d/,/dney/d' "$CASES/mismatch-ru.po" >ru.po
    lcdfont header ru.po -o m.h
    same "$(prints 'puts(m_text(0, M_ONE_HOUR_0_ID + M_PLURAL_RU(21)));')" "%d hours"
    run ! avr-gcc -mmcu=atmega328p -c main.c
    contains "$output" "M_S_AT_D in RU has a placeholder that avr-libc's printf stops at"
    avr-gcc -mmcu=atmega328p -DM_VSNPRINTF=__builtin_vsnprintf -c main.c
}

@test "an empty context, %lf for %f and any case of UTF-8 are accepted" {
    sed 's/UTF-8/Utf-8/; s/Offen/Tür/' "$CASES/valid.po" >de.po
    msgfmt -c de.po
    lcdfont header de.po -o m.h
    same "$(prints 'printf("%s %d", M_OPEN, M_OPEN_2_LEN);')" "Auf 3"
}

@test "names that depend on the file's order get a warning" {
    run -0 lcdfont header "$CASES/names.po" -o m.h
    contains "$output" "names.po:4:7: warning: this is SPEED_2" "#. NAME"
}
