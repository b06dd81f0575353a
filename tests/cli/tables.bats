#!/usr/bin/env bats
# Translations in spreadsheets.
load ../support/setup
load ../support/tables

CASES=$ROOT/tests/cases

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
        reads_quietly "$file" 'LANGUAGE_EN 0|LANGUAGE_PT_BR 1|A "a,\"b\"; c"|B "f"|A "d\ne"|B "g"'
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
        reads_quietly t.csv 'LANGUAGE_EN 0|LANGUAGE_DE 1|A "a"|A "b"'
    done
    lines_of ,en,de name,English,Deutsch >t.csv
    reads_quietly t.csv 'LANGUAGE_EN 0|LANGUAGE_DE 1|NAME "English"|NAME "Deutsch"'
}

@test "texts under an empty heading are not dropped in silence" {
    lines_of ,id,,de ,A,,a ,B,b,c ,C,d,e >t.csv
    run -0 --separate-stderr lcdfont encode t.csv
    same "$(grep warning <<<"$stderr" | cut -d' ' -f1-6)" "t.csv:3:4: warning: columns with no heading"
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

@test "a column No is Norwegian only if it holds no row numbers" {
    lines_of No,Key,EN,DE 1,A,Yes,Ja >a.csv
    same "$(macros a.csv 2>/dev/null)" 'LANGUAGE_EN 0|LANGUAGE_DE 1|A "Yes"|A "Ja"'
    lines_of Key,EN,No A,No,Nei >a.csv
    same "$(macros a.csv)" 'LANGUAGE_EN 0|LANGUAGE_NO 1|A "No"|A "Nei"'
}

@test "a column is a language only if its heading is a real tag or name" {
    for heading in is_used to-do my_notes TO_BE is-ok de_ok en_old 'Status (de)' 'Max (en)' 'German (old)' ROM; do
        lines_of "key,fr,$heading" A,Oui,x >t.csv
        run -0 --separate-stderr macros t.csv
        same "$output" 'A "Oui"|LANGUAGE_FR 0'
        contains "$stderr" "not read: '$heading'" "warning: the column '$heading' is left out"
    done
    while IFS='|' read -r heading macro; do
        lines_of "key,fr,$heading" A,Oui,x >t.csv
        reads_quietly t.csv "LANGUAGE_FR 0|LANGUAGE_$macro 1|A \"Oui\"|A \"x\""
    done <<'END'
pt-br|PT_BR
en_DE|EN_DE
is_IS|IS_IS
es-419|ES_419
zh-Hant-TW|ZH_HANT_TW
sr@latin|SR_LATIN
de-x-short|DE_X_SHORT
Englisch|ENGLISCH
Čeština|CESTINA
Русский|RU
Tedesco (de)|DE
Source (en)|EN
de (German)|DE
English (United States)|ENGLISH_UNITED_STATES
Brazilian Portuguese|BRAZILIAN_PORTUGUESE
Chinese (Simplified)|CHINESE_SIMPLIFIED
END
    reads_quietly "$CASES/comment.csv" 'A "Hallo"|LANGUAGE_DE 0'
}

@test "a note says how each column was taken, and --column says otherwise" {
    lines_of 'Nr,key,screen,max,Deutsch (de),ms,Remarks,' 1,A,main,8,Ja,250,x >t.csv
    contains "$(macros t.csv 2>&1)" \
        "t.csv:1:1: note: read as a table: names in 'key'; texts in 'Deutsch (de)' as de; sections in 'screen'; widths in 'max'; not read: 'Nr', 'ms', 'Remarks'"
    reads_quietly "$CASES/columns.csv" 'LANGUAGE_EN 0|LANGUAGE_KLINGON 1|A "Hi"|A "too long?"' \
        --column IS_USED=comment --column de=comment --column my_notes=klingon
    lines_of id,context,source,status ,A,Yes,new >t.csv
    reads_quietly t.csv 'A "Yes"|LANGUAGE_EN 0' --column context=key --column source=en --column status=ignore
    refuses 2 "as in --column source=en" check --column source t.csv
}

@test "the row with key or id is the headings, even if it names no language" {
    for file in skipped.csv hi.csv; do
        refuses 2 "$file:1:5: error: none of these headings is a language" header "$CASES/$file"
        run -2 lcdfont check "$CASES/$file"
    done
    reads_quietly "$CASES/skipped.csv" 'LANGUAGE_EN 0|LANGUAGE_DE 1|LANG "English"|B "Yes"|LANG "Deutsch"|B "Ja"' \
        --column source=en --column translation=de
    lines_of Boiler,English key,source,target A,a,b >t.csv
    refuses 2 "t.csv:2:5: error: none of these" header t.csv
    lines_of ID,4711 key,en A,a >t.csv
    reads_quietly t.csv 'A "a"|LANGUAGE_EN 0'
}

@test "no row of texts takes the headings' place in silence" {
    while IFS='|' read -r headings row; do
        lines_of "$headings" A,a,b "$row" Z,y,z >t.csv
        contains "$(lcdfont check t.csv 2>&1)" "t.csv:1:1: note: read as a table:" "6 messages, 0 failed"
    done <<'END'
,en,de|key,Key,Taste
key,English,German|ID,ID,ID
key,text,de|NAME,No,Nein
Label,en,de|ID,No,Nr
,en,de|ID,English,Deutsch
Label,English,German|KEY,Value,Text
END
    lines_of Label,Source,Target A,a,b LANG,English,Deutsch Z,y,z >t.csv
    contains "$(lcdfont check t.csv 2>&1)" "t.csv:1:1: warning: the rows from here to the headings in line 3 are left out"
    lines_of key,en '#REF!,a' '#OLD,b' Z,z >t.csv
    same "$(lcdfont check t.csv 2>&1 | grep warning | cut -d, -f1)" "t.csv:2:1: warning: '#REF!' is a spreadsheet's error"
}

@test "a TSV reads as it was written, with a spreadsheet's quoting or with none" {
    "$PYTHON" - <<'END'
import csv, json
plain = ['"Auto" mode', '"Off"', '5" pipe', '"Start', 'end"', '"Yes, go"']
for name, texts, style in [("plain", plain, dict(quoting=csv.QUOTE_NONE, quotechar=None)),
                           ("minimal", plain + ["a\nb"], {}), ("all", plain + ["Off"], dict(quoting=csv.QUOTE_ALL))]:
    with open(f"{name}.tsv", "w", newline="") as file:
        csv.writer(file, delimiter="\t", **style).writerows([("id", "en"), *((f"M{n}", text) for n, text in enumerate(texts))])
    with open(f"{name}.macros", "w") as file:
        print(*(f"M{n} {json.dumps(text)}" for n, text in enumerate(texts)), "LANGUAGE_EN 0", sep="|", file=file)
END
    for file in plain minimal all; do
        reads_quietly $file.tsv "$(cat $file.macros)"
    done
    printf 'id\ten\nA\t"Off"\n' >t.tsv
    contains "$(macros t.tsv 2>&1)" 'A "\"Off\""' "t.tsv:2:4: warning: the quotes round Off are shown"
    printf 'id\ten\nA\t"Off"\nB\t"a, b"\n' >t.tsv
    reads_quietly t.tsv 'A "Off"|B "a, b"|LANGUAGE_EN 0'
}

@test "what a spreadsheet left in a cell gets a warning" {
    # As LibreOffice 7.4 saves them in its several languages.
    for error in '#N/A' '#WERT!' '#NOM ?' '#ДЕЛ/0!' '#¿NOMBRE?' '#DELING.DOOR.0!' '#HIÁNYZIK' '#N/DISP' \
        Err:502 'Err :522' Błąd:502 エラー:502; do
        lines_of id,en "A,$error" >t.csv
        contains "$(lcdfont check t.csv 2>&1)" "t.csv:2:3: warning: '$error' is a spreadsheet's error"
    done
    lines_of id,en "A,'=5 V" "B,'007" 'C,"=""007"""' 'D,=UPPER(B2)' 'E,a\nb' >t.csv
    contains "$(lcdfont check --cgram t.csv 2>&1)" "2:3: warning: the ' before =5 V" "3:3: warning: the ' before 007" \
        "4:4: warning: '=\"007\"' is a formula" "5:3: warning: '=UPPER(B2)' is a formula" "6:3: warning: '\\n'"
    lines_of id,en 'A,#1!' 'B,Err:12' G,RPM:520 "C,'+' is up" 'D,=5 V' 'E,#Help!' 'F,# OF RUNS?' >t.csv
    same "$(lcdfont check t.csv 2>&1 | grep -c warning)" 0
}
