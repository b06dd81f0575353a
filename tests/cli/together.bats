#!/usr/bin/env bats
# What is visible together is known at build time.
load ../support/setup

CASES=$ROOT/tests/cases
BELL_PNG=$ROOT/examples/icons/art/bell.png

@test "check says what all messages need together, and names each window that does not fit" {
    run -0 lcdfont check --cgram --display 20x4 "$CASES/menu.cat"
    contains "$output" "worst screen: 5 of 8" "all together: 11 of 8 slots"
    run -1 lcdfont check --display 20x4 --together 4 "$CASES/menu.cat"
    contains "$output" "menu.cat:4:1: error: the 4 neighbours from SAFE to ACCOUNTS need 9 CGRAM slots and have 8: ý ž Č š ě í č ú ů" \
        "from CLEAN to HOT need 11" "from TIMER to BACK need 11" "windows of neighbours: 5, 3 failed"
    contains "$(lcdfont check --together 4 -f json "$CASES/menu.cat" 2>&1)" '"together_slots": 11, "windows": 5, "failed_windows": 3'
    run -1 lcdfont check --together 20 "$CASES/menu.cat"
    contains "$output" "the 8 neighbours from HEAT to BACK need 11"
    run -0 lcdfont check --together 4 --approx "$CASES/menu.cat"
    contains "$output" "warning: the 4 neighbours from SAFE"
}

@test "images, named glyphs, raw codes and the program's slots count in each window" {
    printf 'A = бв\nB = гд\nC = жз\n' >m.cat
    printf 'byte flag[8] = {%s};\n' "0x${FLAG// /, 0x}" >glyphs.h
    lcdfont check --together 2 --cgram=2-7 m.cat "$BELL_PNG" --font glyphs.h
    run -1 lcdfont check --together 2 --cgram=3-7 m.cat "$BELL_PNG" --font glyphs.h
    contains "$output" "from A to B need 6 CGRAM slots and have 5: б в г д bell.png glyphs.h:flag" "all together: 8 of 5"
    printf 'D = \\x{04}\n' >>m.cat
    run -1 lcdfont check --together 3 --cgram=4-7 m.cat
    contains "$output" "from B to D need 4 CGRAM slots and have 3"
    run -1 lcdfont check --canvas --cgram=none m.cat
    contains "$output" "needs 2 CGRAM slots and has 0"
}

@test "a section or a column makes a list, in each language, and header holds a canvas to it" {
    printf '# Language: en\n#. together=2\n[list]\nA = a\nB = b\nC = c\n' >en.cat
    printf '# Language: ru\n[list]\nA = бвгд\nB = жзий\nC = лмнп\n' >ru.cat
    lcdfont header --canvas --display 16x2 en.cat ru.cat -o ui.h
    grep -q UI_LIST_C_ID ui.h
    sed -i 's/лмнп/лмнпт/' ru.cat
    refuses 1 "ru.cat:4:1: error: the 2 neighbours from B to C need 9" header --canvas --display 16x2 en.cat ru.cat
    refuses 1 "--canvas needs only its windows" header --cgram --display 16x2 en.cat ru.cat
    printf 'key,section,together,en,ru\nA,list,,a,бвгд\nX,,,x,фцчшщ\nB,list,2,b,жзий\nC,list,,c,лмнпт\n' >t.csv
    run -1 lcdfont check --cgram t.csv
    contains "$output" "t.csv:4:12: error: the 2 neighbours from B to C need 9" "windows of neighbours: 4, 1 failed"
    printf '#. together=0\n[list]\n' >bad.cat
    refuses 2 "bad.cat:1:4: error: expected a number from 1" header bad.cat
    printf '#. together=2\nA = a\n' >bad.cat
    refuses 2 "goes above a [section]" header bad.cat
}

@test "the forms of a plural are one neighbour" {
    printf 'msgid "a"\nmsgid_plural "as"\nmsgstr[0] "бвгд"\nmsgstr[1] "б"\n\nmsgid "b"\nmsgstr "жзийл"\n' >m.po
    run -1 lcdfont check --together 2 m.po
    contains "$output" "need 9 CGRAM slots" "windows of neighbours: 1, 1 failed"
}

@test "header warns of banks that may meet, unless it is told that they do not" {
    run -0 lcdfont header --cgram --display 20x4 "$CASES/menu.cat" -o m.h
    contains "$output" "menu.cat:7:1: warning: these messages take several banks" --canvas
    gives "" header --cgram --display 20x4 --together 1 "$CASES/menu.cat" -o m.h
    printf '[a]\nX = бвгджзий\n[b]\nX = лмн\n' >m.cat
    gives "" header --cgram --display 20x4 m.cat -o m.h
    printf 'A = бвгджзий\nB = plain\nC = лмн\n' >m.cat
    gives "" header --cgram --together 2 m.cat -o m.h
    contains "$(lcdfont header --cgram --together 3 m.cat -o m.h 2>&1)" "m.cat:3:1: warning: " "on line 1"
}

@test "header warns of a translation with more pages, unless its field allows them" {
    for kind in --cgram --canvas; do
        run -0 lcdfont header $kind --display 16x2 "$CASES/spill.csv" -o m.h
        contains "$output" "spill.csv:2:29: warning: this has 2 pages, and in en 1"
        run -0 lcdfont header $kind --display 16x2 --field 16x4 "$CASES/spill.csv" -o m.h
        same "$(grep -c warning <<<"$output")" 0
    done
}
