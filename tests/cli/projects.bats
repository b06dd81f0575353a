#!/usr/bin/env bats
# A project's own files of texts: a source for each language, .properties, BASCOM, and old charsets.
# shellcheck disable=SC2154 # bats sets stderr.
load ../support/setup

CASES=$ROOT/tests/cases

# Each message of each language as "LANGUAGE NAME text", from a header for Python. The mask has
# Latin-1's codes.
table_of() {
    lcdfont header -m a02 -f python "$@" -o texts.py || return
    "$PYTHON" - <<'PY'
import texts
names = [n for n in vars(texts) if n.isupper() and not n.endswith("_COUNT") and n != "BUILD_LANGUAGE"]
for language in (n for n in names if n.startswith("LANGUAGE_")):
    for name in (n for n in names if not n.startswith("LANGUAGE_")):
        rows = texts.texts[getattr(texts, language)][getattr(texts, name)][0][1]
        print(language[9:], name, "|".join(row.decode("latin1") for row in rows))
PY
}

# reads_as EXPECTED FILE...: and leaves the diagnostics in $stderr.
reads_as() {
    run -0 --separate-stderr table_of "${@:2}"
    same "$output" "$1"
}

languages_of() {
    local file
    for file in "$@"; do
        mkdir -p "$(dirname "$file")"
        lines_of '#define A "a"' '#define B "b"' >"$file"
    done
    table_of "$@" | cut -d' ' -f1 | uniq | xargs
}

@test "a header for each language gives languages whose messages keep their names" {
    reads_as "$(lines_of 'EN MSG_HEAT Heating' 'EN MSG_STOP Stop' 'DE MSG_HEAT Wärmen' 'DE MSG_STOP Halt')" \
        "$CASES"/lang_{en,de}.h
    same "$stderr" ""
    run -0 lcdfont header --canvas --display 16x2 "$CASES"/lang_{en,de}.h
    contains "$output" "UI_MSG_HEAT_ID 0" "UI_LANGUAGE_DE 1"
    run -0 lcdfont header -f rust "$CASES"/lang_{en,de}.h
    contains "$output" MSG_HEAT LANGUAGE_DE
}

@test "the language is in the name of the file or of its folder" {
    same "$(languages_of en.h de.h)" "EN DE"
    same "$(languages_of strings.h strings_pt_BR.h strings_pt.h strings_zh-Hans-CN.h)" "DEFAULT PT_BR PT ZH_HANS_CN"
    same "$(languages_of var_polish.h var_czech.h var_czech_2.h var_klingon.h)" "POLISH CZECH CZECH_2 KLINGON"
    same "$(languages_of lang/en/strings.h lang/de_AT/strings.h lang/xx/strings.h)" "EN DE_AT XX"
    same "$(languages_of langGERMAN.h LangFr.cpp my_it_texts.c)" "GERMAN FR IT"
    same "$(languages_of l_en.h l_de.h l_de_old.h)" "EN DE DE_OLD"
}

@test "sources that are no translations are one language, named after their texts" {
    lines_of 'const char *TAG = "main";' >main.c
    lines_of 'const char *TAG = "irq";' >stm32_it.c
    reads_as "$(lines_of 'DEFAULT MAIN main' 'DEFAULT IRQ irq')" main.c stm32_it.c
    lines_of '#define A "one"' >menu_en.h
    lines_of '#define B "zwei"' >menu_de.h
    reads_as "$(lines_of 'DEFAULT ONE one' 'DEFAULT ZWEI zwei')" menu_en.h menu_de.h
    reads_as 'DEFAULT ONE one' menu_en.h
    same "$(languages_of board_a.h board_b.h)" DEFAULT
}

@test "variables, tables, lists of characters and macros of macros are messages" {
    cat >en.h <<'C'
#ifdef ENGLISH
extern "C" {
const unsigned char Heat_str[] MEM_TYPE = "Heat" "ing", Two[4] = {'O', 'K', '\0', 0};
static const char *const PROGMEM stop __attribute__((section(".x"))) = PSTR("Stop");
#define BASE _UxGT("Fan")
#define FAN BASE " " _UxGT("1") UNIT
#define SAME FAN
#define COUNT 3
#define GAP "x"
const char *const menu_en[] = {"a", BASE, [4] = "e", "f", [LAST] = "z"};
const char *const pointers[] = {Heat_str, stop};
const struct texts ui = {.id = 1, .title = "T", .rows = {"r"}};
}
#endif
C
    sed -e 's/menu_en/menu_de/; s/"Fan"/"Luft"/; s/"x"$/""/' -e "s/'K'/BANG, 0x41/" en.h >de.h
    lines_of '#define UNIT "V"' "#define BANG '!'" >shared.h
    run -0 --separate-stderr table_of en.h de.h shared.h
    same "$stderr" ""
    same "$(sed -n 's/^DE //p' <<<"$output")" "$(lines_of 'HEAT_STR Heating' 'TWO O!A' 'STOP Stop' 'BASE Luft' \
        'FAN Luft 1V' 'SAME Luft 1V' 'GAP ' 'MENU_0 a' 'MENU_1 Luft' 'MENU_4 e' 'MENU_5 f' 'MENU_LAST z' \
        'UI_TITLE T' 'UI_ROWS_0 r' 'V V')"
    refuses 2 "de.h:3:72: error: the character of Two that begins with 'BANG' is not known" header en.h de.h
}

@test "what a translation lacks, repeats or does not name gets a warning" {
    lines_of '#define A "a"' '#define B "b"' '#define C "c"' >en.h
    lines_of '#if WIDE' '#define A "long"' '#else' '#define A "short"' '#endif' 'const char *B =' '#if X' '"x"' \
        '#else' '"y"' '#endif' ';' 'void f() { puts("lost"); }' '#define D (x ? "1" : "2")' >de.h
    reads_as "$(lines_of 'EN A a' 'EN B b' 'EN C c' 'DE A long' 'DE B x' 'DE C c')" en.h de.h
    contains "$stderr" "de.h:4:12: warning: A has another text on line 2" "B has an #if inside" \
        "de.h:13:18: warning: this string has no name" "D is more than strings" "de.h lacks this message"
    same "$(wc -l <<<"$stderr")" 5
    echo '#define A "%d"' >fr.h
    refuses 1 "placeholders" header en.h fr.h
}

@test "each file may have its own encoding" {
    echo '#define A "Tür"' | iconv -t latin1 >de.h
    echo '#define A "Вода"' | iconv -t cp1251 >ru.h
    refuses 2 "--encoding ru.h=NAME" header --cgram de.h ru.h
    contains "$stderr" "'Tür'" "'Вода'"
    run -0 lcdfont header --cgram --encoding ru.h=cp1251 --encoding latin1 de.h "$PWD/ru.h" -f python
    contains "$output" "# Tür" "# Вода"
    refuses 2 "names none of the files" check --encoding u.h=cp1251 ru.h
}

@test "a wrong charset gets the readings that are likely" {
    refuses 2 "as windows-1251, it has 'Вода'" encode "$CASES/cp1251.h"
    [[ $stderr != *1252* ]]
    local pair form
    for pair in koi8-r:'Нет воды' cp866:'Нет воды' windows-1251:ОШИБКА windows-1250:'Příliš žhavé' \
        iso-8859-2:'Błąd wyjścia' windows-1252:Größe windows-1253:Θερμοκρασία shift_jis:温度です; do
        for form in txt:%s cat:A=%s csv:'id,en\nA,%s' json:'{"a": "%s"}' po:'msgid "a"\nmsgstr "%s"' \
            properties:a=%s bas:'Lcd "%s"' c:'// a\r\nf("%s");'; do
            # shellcheck disable=SC2059
            printf "${form#*:}\n" "${pair#*:}" | iconv -t "${pair%%:*}" >"a.${form%%:*}"
            refuses 2 "as in --encoding ${pair%%:*}" encode "a.${form%%:*}"
            contains "$stderr" "as ${pair%%:*}, it has '${pair#*:}'"
        done
    done
}

@test ".properties are read as Java reads them" {
    reads_as "$(lines_of 'DE PUMP_OFF Pumpe aus' 'DE LEVEL Füllstand')" "$CASES/de.properties"
    same "$stderr" ""
    cat >texts <<'J'
  ! a comment \
a:1
b   2 = 3
c\ d\:e = \ x\=\#
f = one \
      two\u00\
  e4\\
g
h = 1\r\n2 # kept
J
    reads_as "$(lines_of 'DEFAULT '{'A 1','B 2 = 3','C_D_E  x=#',"F one twoä\\",'G ','H 1|2 # kept'})" --from properties texts
    echo 'a=\ud83d\udd14' >a.properties
    gives "$(lcdfont encode --cgram -t 🔔)" encode --cgram a.properties
    for bad in '\ud83d x' '\u0000' '\u12'; do
        echo "a=$bad" >a.properties
        refuses 2 "a.properties:1:3: error" encode a.properties
    done
}

@test ".properties inherit from their parents, and the base file is the first language" {
    lines_of a=1 b=2 c=3 >m.properties
    lines_of a=eins b=zwei >m_de.properties
    lines_of a= >m_de_AT.properties
    reads_as "$(lines_of 'DEFAULT '{'A 1','B 2','C 3'} 'DE_AT '{'A ','B zwei','C 3'} 'DE '{'A eins','B zwei','C 3'})" \
        m_de_AT.properties m_de.properties m.properties
}

@test "nothing in .properties is assumed or dropped in silence" {
    lines_of 'a=Tür' 'b={0,number} V' "c=l''eau" 'd=C:\data' 'a=Tor' 'e={ x y }' >a.properties
    run -0 --separate-stderr lcdfont check a.properties
    contains "$stderr" "1:4: note: read as UTF-8" "{0,number} is another" "MessageFormat's ''" \
        "'\\d' is no escape" "5:3: warning: this replaces the 'a' of line 1"
    same "$(wc -l <<<"$stderr")" 5
    echo 'a=ü' >a.properties
    gives F5 encode --encoding utf-8 a.properties
    printf '# \xE4\na=\xFC\n' >a.properties
    refuses 2 "2:3: error" encode a.properties
    gives F5 encode --encoding iso-8859-1 a.properties
}

@test "a list of characters is checked as a string" {
    run -1 lcdfont check --verbatim --field 16 "$CASES/charlist.h"
    contains "$output" "is 21 cells long" "1:42: error: '~'" "2 messages, 1 failed"
    lines_of "#define TILDE '~'" "char a[][9] = {{'a', OHM, 0xDF, 'b', 0}, {'b', TILDE, '\\0'}};" \
        "char keys[] = {'1', '~'}, prefixes[] = {'~', 0, 'k'}; struct key k[] = {{'~', f, 0}};" >a.c
    run -1 lcdfont check --verbatim --field 3 a.c
    contains "$output" "is 4 cells long" "2:48: error: '~'" "2 messages, 2 failed"
    echo "char s[] = {'~', 0}; void f() { Serial.print(s); }" >a.ino
    lcdfont check --verbatim a.ino
}

@test "BASCOM's Lcd statements are checked, with the strings that they name" {
    run -1 lcdfont check --verbatim "$CASES/bascom.bas"
    contains "$output" "2:6: error: '°'" '"21{223}C"' "1 message, 1 failed"
    cat >a.bas <<'B'
$regfile = "m8def.dat"
Const Title = "T" : Const Other = "~"
Print "~" ' Lcd "~"
Rem Lcd "~"
'(
Lcd "~"
')
If A = 1 Then LCD "a:'" ; Chr(223) ; "{001}""" Else Lcd title ; _
   "b"
S = Lookupstr(i , Names) : Lcd S
Names:
Data "c" , "d"
Others:
Data "~"
B
    gives "$(lines_of 54 '61 3A 27 DF 01 22' 62 63 64)" encode a.bas
    echo 'Locate 1 , 12 : Lcd "Temp" ; T ; "C"' >a.txt
    run -1 lcdfont check --verbatim --display 16x2 --from bascom a.txt
    contains "$output" "6 cells long, and the cursor leaves it 5"
    echo 'LCDOUT "a"' >a.bas
    run -0 lcdfont check a.bas
    contains "$output" "no Lcd statement"
}

# verdict STATUS SOURCE [OPTION...]
verdict() {
    echo "$2" >a.ino
    run "-$1" lcdfont check --verbatim "${@:3}" a.ino
}

@test "a string must fit the row from where the cursor was just put" {
    run -1 lcdfont check --verbatim --display 16x2 "$CASES/cursor.ino"
    contains "$output" "11 cells long, and the cursor leaves it 6"
    lcdfont check --verbatim --display 24x2 "$CASES/cursor.ino"
    run -0 lcdfont check --display 16x2 "$CASES/cursor.ino"
    contains "$output" "warning"
    verdict 1 'const int X = 14; void f() { lcd->setCursor(X, y + 1); lcd->print(F("abc")); }' --field 16
    verdict 1 'ui_canvas c; ui_set_cursor(&c, 14, 0); ui_print(&c, "abc");' --display 16x2
    verdict 1 'lcd.setCursor(18, 0); lcd.print("ab ");' --display 20x4
    local fine
    for fine in 'lcd.setCursor(13, 0); lcd.print("abc  "); lcd.print(x); lcd.print("abcd");' \
        'int x = 14; lcd.setCursor(x, 0); lcd.print("abc");' 'lcd.setCursor(14 - n, 0); lcd.print("abc");' \
        'if (a) lcd.setCursor(14, 0); else lcd.print("abc");' 'lcd.setCursor(14, 0); other.print("abc");' \
        'lcd_set_cursor(0, 14); lcd_print("abc");' 'lcd.setCursor(16, 0); lcd.print("a"); lcd.scrollDisplayLeft();'; do
        verdict 0 "$fine" --display 16x2
    done
}

@test "--ignore takes C's escapes, and a form feed takes no cell" {
    lcdfont check --verbatim --field 5x2 --ignore '\f\n' "$CASES/formfeed.c"
    run -1 lcdfont check --verbatim --ignore '\f\n' "$CASES/backslash.c"
    contains "$output" "U+005C"
    lcdfont check --verbatim --ignore "\\\\" "$CASES/backslash.c"
    lcdfont check --verbatim --ignore "\\" "$CASES/backslash.c"
}

@test "raw codes that are UTF-8 get a warning" {
    run -0 lcdfont check --verbatim "$CASES/utf8esc.h"
    contains "$output" "1:24: warning: these raw codes are the UTF-8 of '°'"
    verdict 0 'lcd.print("\xDF\xB1 \xC2\xB0\xDE"); lcd.print("\xC3\xB2");' --ignore ò
    [[ $output != *warning* ]]
}

@test "--verbatim lets UTF-8 go to a canvas, and to nothing else" {
    verdict 0 'static ui_lcd<Lcd<2>> lcd(d); void f() { lcd.println(F("21°C")); ui_show_t(lcd, "°"); }'
    verdict 0 'void f(const ui_canvas *const c) { ui_print(c, "\xC2\xB0"); ui_show_a_b(&app.c, 1, "Öl"); }' --cgram
    [[ $output != *warning* ]]
    verdict 0 '#define T "°"
        ui_lcd<L> lcd(d); void f(L &lcd) {} void g() { lcd.print(T); }'
    verdict 1 'ui_lcd<L> lcd(d); void f() { d.print("°"); }'
    verdict 1 "ui_lcd<L> lcd(d); void f() { lcd.write('°'); }"
    verdict 1 'ui_lcd<L> lcd(d); void f(L &lcd) { if (a) { b(); } lcd.print("°"); }'
    verdict 1 'ui_canvas c; void f() { lcd_print(&c, "°"); }'
    verdict 1 'ui_canvas c; void f() { ui_print(&other, "°"); }'
    echo 'extern ui_lcd<L> lcd;' >lcd.h
    verdict 1 'void f() { lcd.print("°"); }'
    lcdfont check --verbatim a.ino lcd.h
    verdict 1 'LiquidCrystal lcd(1, 2); void f() { lcd.print("°"); }' lcd.h
}
