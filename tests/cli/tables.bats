#!/usr/bin/env bats
# Translations in spreadsheets and in JSON.
load ../support/setup

CASES=$ROOT/tests/cases

macros() {
    lcdfont header --cgram --name m "$@" | grep -E '^#define M_\w+ "|^#define M_LANGUAGE_[^C]' | cut -c11- | paste -sd'|'
}

@test "a table gives each message in each language" {
    same "$(macros "$CASES/table.csv")" \
        'LANGUAGE_EN 0|LANGUAGE_DE 1|TITLE "Outside"|ALARM "Oil; \"low\""|TITLE "Au\342en"|ALARM "\010l pr\365fen"'
    run -1 lcdfont check "$CASES/table.csv"
    contains "$output" "table.csv:5:25: error: 'Ö'" "4 messages, 1 failed"
}

@test "every dialect that Python's csv module writes reads alike" {
    "$PYTHON" - <<'END'
import csv, itertools
rows = [["Texts"], [], ["Comment", "Key", "EN", "pt_BR"], ['say "x"; y', "A", 'a,"b"; c', "d\ne"], ["", "B", "f", "g"]]
for n, (mark, quoting, encoding, hint) in enumerate(itertools.product(",;\t", (csv.QUOTE_ALL, csv.QUOTE_MINIMAL), ("utf-8", "utf-8-sig", "utf-16"), (0, 1))):
    with open(f"{n}.csv", "w", encoding=encoding, newline="") as file:
        file.write(f"sep={mark}\r\n" * hint)
        csv.writer(file, delimiter=mark, quoting=quoting).writerows(rows)
END
    for file in *.csv; do
        same "$(macros "$file" 2>&1)" 'LANGUAGE_EN 0|LANGUAGE_PT_BR 1|A "a,\"b\"; c"|B "f"|A "d\ne"|B "g"'
    done
}

@test "sections gather, limits hold, and an empty cell falls back with a warning" {
    lines_of ',screen,c,r,en,de' 'A,main,3,,a,b' 'B,alarm,3,2,cc cc' 'C,main,,,d,e' >t.csv
    run -0 --separate-stderr macros t.csv
    contains "$output" 'MAIN_A "b"|MAIN_C "e"|ALARM_B "cc\ncc"'
    contains "$stderr" "1 untranslated message in de"
    echo 'D,,2,,abc,a' >>t.csv
    refuses 1 "t.csv:5:7: error: D is 3 cells long" header t.csv
}

@test "a title may name a language, and a text may look like a heading" {
    for title in 'Menu texts,de' 'Boiler,English,' 'Made for,,de'; do
        lines_of "$title" '' id,en,de A,a,b >t.csv
        same "$(macros t.csv 2>&1)" 'LANGUAGE_EN 0|LANGUAGE_DE 1|A "a"|A "b"'
    done
    lines_of ,en,de name,English,Deutsch >t.csv
    same "$(macros t.csv 2>&1)" 'LANGUAGE_EN 0|LANGUAGE_DE 1|NAME "English"|NAME "Deutsch"'
}

@test "texts under an empty heading are not dropped in silence" {
    lines_of ,id,,de ,A,,a ,B,b,c ,C,d,e >t.csv
    run -0 --separate-stderr lcdfont encode t.csv
    same "$(cut -d' ' -f1-6 <<<"$stderr")" "t.csv:3:4: warning: columns with no heading"
}

@test "an ambiguous table names its cause" {
    while IFS='|' read -r text cause; do
        printf '%b' "$text" >t.csv
        refuses 2 "$cause" header t.csv
    done <<'END'
A,Hello\nB,World|no row of headings
id,en\nA,Hello, world|t.csv:2:9: error: this cell has no heading
id,en\nA,"Hello\nB,x|quotes do not close
id,en,en\nA,a,b|two columns are headed 'en'
id,max,en\nA,wide,b|'wide' is no limit
id,en\nA,a\nA,b|duplicate name 'A'
id,en\n,a|no name
END
    lines_of id,en,Owner A,a,b >t.csv
    contains "$(macros t.csv 2>&1)" "the column 'Owner' is left out"
}

@test "JSON: nested names, escapes, a language a file, and the first where one lacks a text" {
    lines_of '{"main": {"title": "Out", "alarm": "Oil"}, "days": ["Mo", "a\"\nb"], "@note": {"a": "b"}}' >en.json
    run -0 --separate-stderr macros en.json "$CASES/de.json"
    contains "$output" 'LANGUAGE_EN 0|LANGUAGE_DE 1|MAIN_TITLE "Out"' 'MAIN_TITLE "Au\342en"|MAIN_ALARM "\010l pr\365fen"|DAYS_0 "Mo"|DAYS_1 "a\"\nb"'
    contains "$stderr" "de.json lacks this message"
    "$PYTHON" -c 'import json; print(json.dumps({"a": "🔔°"}))' >pair.json
    same "$(lcdfont encode --cgram pair.json)" "$(lcdfont encode --cgram -t '🔔°')"
    run -1 lcdfont check --cgram "$CASES/escaped.json"
    contains "$output" "escaped.json:1:11: error: '温'" "escaped.json:1:17: error: '度'"
}

@test "broken JSON is refused with its place" {
    while IFS='|' read -r text cause; do
        echo "$text" >t.json
        refuses 2 "$cause" header t.json
    done <<'END'
{"a": "b" "c": "d"}|t.json:1:11: error: expected ',' or '}'
{"a": "\ud83d"}|t.json:1:8: error: JSON has no such escape
{a: "b"}|expected a name
{"a": "b"} x|has ended
{"a": "b", "a": "c"}|duplicate name
[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[|limit of 32
END
}

@test "a column No is Norwegian only if it holds no row numbers" {
    lines_of No,Key,EN,DE 1,A,Yes,Ja >a.csv
    same "$(macros a.csv 2>/dev/null)" 'LANGUAGE_EN 0|LANGUAGE_DE 1|A "Yes"|A "Ja"'
    lines_of Key,EN,No A,No,Nei >a.csv
    same "$(macros a.csv)" 'LANGUAGE_EN 0|LANGUAGE_NO 1|A "No"|A "Nei"'
}

@test "what a spreadsheet or ICU left in a text gets a warning" {
    lines_of id,en,de 'A,#N/A,a\nb' >a.csv
    contains "$(lcdfont check --cgram a.csv 2>&1)" "a.csv:2:3: warning: '#N/A'" "a.csv:2:8: warning: '\\n'"
    echo '{"a": "{n, plural, one{a} other{b}}"}' >en.arb
    contains "$(lcdfont check en.arb 2>&1)" "warning: ICU"
}

@test "a JSON file's folder can name its language" {
    mkdir en de
    echo '{"a": "Yes"}' >en/translation.json
    echo '{"a": "Ja"}' >de/translation.json
    same "$(macros en/translation.json de/translation.json)" 'LANGUAGE_EN 0|LANGUAGE_DE 1|A "Yes"|A "Ja"'
}
