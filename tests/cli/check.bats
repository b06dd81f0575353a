#!/usr/bin/env bats
load ../support/setup

@test "each character is reported once a file, with its first place and a count" {
    printf 'ok\n\nTür: Öl Öl\nÖ\n' >menu.txt
    run -1 --separate-stderr lcdfont check menu.txt
    same "${stderr_lines[0]}" "menu.txt:3:6: error: 'Ö' (U+00D6) is not in ks0066-f00 (3 times)"
    contains "${stderr_lines[1]}" "menu.txt:3:6: note: --cgram can draw it; ks0066-f03, ks0066-f06 and"
    same "${#stderr_lines[@]}" 2
    contains "$output" "4 messages, 2 failed"
    run -1 --separate-stderr lcdfont check -f json menu.txt
    "$PYTHON" -c "
import json, sys
[found] = json.loads(sys.argv[1])[0]['characters']
assert [(place['line'], place['column']) for place in found['places']] == [(3, 6), (3, 9), (4, 1)]" "$output"
}

@test "a PO file's contexts, plurals, continued lines and escapes are read" {
    cat >a.po <<'PO'
msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\nLast-Translator: Ж\n"

msgctxt "Ж"
msgid "one Ж"
msgid_plural "many"
msgstr[0] "a"
msgstr[1] ""
"b\"\n"
"\303\274"

#, fuzzy
msgid "c"
msgstr "Ж"

msgid "d"
msgstr ""

#~ msgid "old"
#~ msgstr "Ж"
PO
    gives "$(lines_of 61 '62 22' F5 63 64)" encode a.po
    sed -i 's/^"\\303/"\\"x\\"Ö\\303/' a.po
    run -1 lcdfont check a.po
    contains "$output" "a.po:10:7: error: 'Ö'"
}

@test "a PO file is read in its declared charset" {
    printf 'msgid ""\nmsgstr "Content-Type: text/plain; charset=ISO-8859-1\\n"\n\nmsgid "a"\nmsgstr "\374\\344"\n' >a.po
    gives 'F5 E1' encode a.po
    iconv -f latin1 -t utf-8 a.po >resaved.po
    refuses 2 "reads as UTF-8" encode resaved.po
}

@test "a broken PO file is refused with its place" {
    printf 'msgid "a"\nmsgstr "b\n' >a.po
    refuses 2 "a.po:2:8: error: this string never ends" check a.po
    printf 'msgid "a"\n\nmsgid "b"\nmsgstr ""\n' >a.po
    refuses 2 "a.po:3:1: error: expected msgstr" check a.po
}

@test "of a C source, only the string literals count" {
    cat >a.ino <<'C'
#include "Жbad.h"
#pragma message "Ж"
#define TITLE "a" \
    "b"
"c" // "Ж" \
"Ж"
/* "Ж" */ char q = '"'; int n = 1'000;
extern "C" { void f() { asm volatile("Ж" ::: "~"); } }
#if 0
"Ж" isn't
#endif
void g() { print(F("\xDF" "C\337\1\u00fc\xc3\xa4"), u8"//", R"x(")x"); }
C
    gives "$(lines_of '61 62' 63 'DF 43 DF 01 F5 C3 A4' '2F 2F' 22)" encode a.ino
    printf '%s\n' 'char *s = "25\xDFC";' >b.c
    refuses 2 "b.c:1:14: error: '\\xDFC' is one escape" check b.c
}

@test "limits count cells, and give the excess" {
    printf '#. MSG_A c=14\nmsgid "a"\nmsgstr "ガガ üüüüüüüüüüüü"\n' >a.po
    run -1 lcdfont check a.po
    contains "$output" "a.po:3:9: error: MSG_A is 17 cells long, 3 more than the 14 of its field"
    printf '#. MSG_B c=5 r=2\nmsgid "a"\nmsgstr "one two three"\n' >a.po
    run -1 lcdfont check a.po
    contains "$output" "takes 3 rows, 1 more than the 2 of its field"
}

@test "a placeholder takes its width, not its length" {
    printf '#. c=8\n%%c%%-3ld%%.2s%%%%.\n#. c=8\n50%% done\n' >a.txt
    run -0 lcdfont check a.txt
    printf '#. c=8\n%%9d\n' >a.txt
    run -1 lcdfont check a.txt
    contains "$output" "9 cells long"
}

@test "-m all ranks the masks" {
    run -0 lcdfont check -m all -t 'Жёлтый ящик'
    contains "${lines[1]}" splc780-02 "11 of  11"
    contains "$(grep ks0066-f00 <<<"$output" | xargs)" "10 slots 1 verified"
}

@test "files as people save them read like clean ones" {
    printf 'Tür 21°C\nガス\n' >a.txt
    printf '[s]\nA = Tür 21°C\nB = ガス\n' >a.cat
    printf '#. A c=9\nmsgid "a"\nmsgstr ""\n"Tür 21°C"\n\nmsgid "b"\nmsgstr "ガス"\n' >a.po
    printf '#define A "Tür \\\n21°C"\n// "x"\nchar *b = "ガス";\n' >a.c
    for extension in txt cat po c; do
        "$PYTHON" - $extension <<'PY'
import sys
text = open("a." + sys.argv[1], encoding="utf-8").read()
variants = [text.encode("utf-8-sig"), text.encode("utf-16"), ("\ufeff" + text).encode("utf-16-be"),
            text.encode("utf-16-le"), text.encode("utf-32"), text.replace("\n", "\r\n").encode(),
            text.replace("\n", "\r").encode(), text[:-1].encode()]
for n, data in enumerate(variants):
    open(f"v{n}.{sys.argv[1]}", "wb").write(data)
PY
        for file in v*."$extension"; do
            gives "$(lines_of '54 F5 72 20 32 31 DF 43' 'B6 DE BD')" encode "$file"
        done
    done
}

@test "bytes that are not UTF-8 get their place and a hint" {
    printf 'ok\nT\374r\n' >a.txt
    refuses 2 "a.txt:2:2: error: byte FC is not UTF-8" encode a.txt
    contains "$stderr" --encoding
    gives "$(lines_of '6F 6B' '54 F5 72')" encode --encoding latin1 a.txt
    refuses 2 "unknown encoding" encode --encoding latin1//IGNORE a.txt
}

@test "an empty file, as a failed export leaves, gets a warning" {
    : >a.po
    run -0 lcdfont check a.po
    contains "$output" "a.po: warning: the file is empty"
}

@test "control characters in texts and names do not reach the terminal" {
    needs_posix_files
    printf 'a\033[2Jb\n' >$'\033]0;x\a.txt'
    run -1 lcdfont check ./*.txt
    contains "$output" "<U+001B>"
    [[ $output != *$'\033'* ]]
}

@test "limits are read as people type them" {
    needs_posix_files
    for limit in 'c=4,r=1' 'NAME c=4, r=1' 'C = 4' 'Note (c=4)'; do
        run -1 lcdfont check <(printf '#. %s\ntoo long\n' "$limit")
        contains "$output" "4 more than the 4"
    done
}

@test "Shift_JIS keeps its escapes, and katakana codes stay codes" {
    needs_posix_files
    printf 'msgid ""\nmsgstr "Content-Type: text/plain; charset=Shift_JIS\\n"\n\nmsgid "a"\nmsgstr "\261\\n\262"\n' >a.po
    gives "$(lines_of B1 B2)" encode a.po
    gives 'C3 BD C4' encode --from c <(printf '%s\n' '"\xC3\xBD\xC4"')
}

@test "a check of nothing says so" {
    lines_of '# no entries' >a.po
    echo 'int x;' >a.c
    echo 'const char *a = "A";' >b.c
    contains "$(lcdfont check a.po b.c 2>&1)" "a.po: warning: found no message"
    contains "$(lcdfont check a.c 2>&1)" "warning: found no message"
    contains "$(lcdfont check -m all a.po 2>&1)" "warning: found no message"
    same "$(lcdfont check a.c b.c 2>&1 >/dev/null)" ""
}

@test "a file that is no text is called by its kind" {
    "$PYTHON" -c 'import zipfile; zipfile.ZipFile("t.xlsx", "w").writestr("[Content_Types].xml", "<Types/>")'
    cp t.xlsx t.csv
    echo a | gzip >a.po
    printf 'msgid "a"\nmsgstr "b"\n' | msgfmt -o a.mo -
    lcdfont convert F00 -o f00.bin
    while IFS='|' read -r file kind; do
        refuses 2 "$kind" check "$file"
        refuses 2 "$kind" header "$file"
    done <<END
t.xlsx|t.xlsx: error: this is a ZIP archive
t.csv|save its sheet as CSV
a.po|compressed with gzip
a.mo|msgunfmt
$BASH|compiled program
f00.bin|not text, and of no kind that lcdfont knows
END
    refuses 2 "t.xlsx: error: this is a ZIP archive" convert t.xlsx
    refuses 2 "t.xlsx: error: this is a ZIP archive" scan t.xlsx
    printf '\0\1\0\0\0\13\0\200\0\3\0\60OS/2' >a.ttf
    refuses 2 "this is a TrueType font" encode --font a.ttf -t a
    printf '\0\1\0\0\0\13\0\0' >rows
    contains "$(lcdfont convert -f hex rows 2>&1)" "00 01 00 00 00 0B 00 00"
    echo '<?xml version="1.0"?><a>b</a>' >strings.txt
    contains "$(lcdfont check strings.txt 2>&1)" "warning: this is XML"
}
