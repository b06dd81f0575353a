#!/usr/bin/env bats
# Strings and glyphs in C, C++ and Arduino sources.
load ../support/setup

CASES=$ROOT/tests/cases

glyphs_in() {
    lcdfont convert "$1" -f hex 2>/dev/null
}

@test "a plain literal's codes are the bytes that the compiler gives it" {
    cat >strings.h <<'C'
"B\xC3\xB2op", "\337" "C\x0A\1\08", "a\\x{41}" R"(\x41)", "\xE2\x82\xAC\?\"", "spl\
it"
C
    printf '#include <stdio.h>\ntemplate <size_t N> int put(const char (&s)[N]) { return fwrite(s, 1, N - 1, stdout) + puts(""); }\n' >main.cpp
    { echo 'int main() { put(' && sed 's/, "/); put("/g' strings.h && echo '); }'; } >>main.cpp
    g++ main.cpp -o main
    same "$(lcdfont encode -m a02 -f bin strings.h | bytes_of)" "$(./main | bytes_of)"
}

@test "in a wide literal an escape is a character, and in u8 a byte of one" {
    gives "32 31 DF 43" encode "$CASES/wide.cpp"
    lines_of 'f(u8"\xC2\xB0", "\xE4" u"", U"\x30A2");' >a.cpp
    gives $'DF\nE1\nB1' encode a.cpp
}

@test "UTF-8 in a sketch is one warning with the replacement, and with --verbatim an error each" {
    lines_of 'void f() { lcd.print("21°C"); lcd.print(F("5µs")); lcd.print("ok\337"); }' >a.ino
    run -0 --separate-stderr lcdfont check a.ino
    same "$(wc -l <<<"$stderr")" 1
    contains "$stderr" 'a.ino:1:23: warning' '"21\337C"' "2 such strings"
    run -1 lcdfont check --verbatim a.ino
    contains "$output" '"21\337C"' '"5\344s"' "3 messages, 2 failed"
    lcdfont check --verbatim --ignore °µ a.ino
}

@test "--verbatim knows ASCII that is elsewhere, line ends, code pages and the runtime" {
    echo 'lcd.print("a~");' >a.ino
    run -1 lcdfont check --verbatim --cgram a.ino
    contains "$output" "needs a slot"
    lines_of 'lcd.println("a"); lcd.print("a\nb"); file.println("a\n");' >a.ino
    run -1 lcdfont check --verbatim a.ino
    contains "$output" "3 messages, 2 failed"
    lcdfont check --verbatim --ignore '\n' a.ino
    printf 'lcd.print("\xB1\xB2");' >a.ino
    lcdfont check --verbatim --encoding Shift_JIS a.ino
    echo 'rt_printer<Lcd> text(lcd); void f() { text.print("°"); rt_write_row(&s, 0, "°"); }' >a.ino
    lcdfont check --verbatim a.ino
}

@test "serial ports are skipped, and a character that is written is checked" {
    run -1 lcdfont check "$CASES/serial.ino"
    contains "$output" "'~'" "1 message, 1 failed"
    cat >a.ino <<'C'
#define LOG(x) Serial1.println(F(x))
void f() { LOG("Ж"); Serial << "Ж"; Serial.printf("%s", g("Ж")); if (c == '~') lcd.write('~' - n); lcd.print("a"); }
C
    run -0 lcdfont check a.ino
    contains "$output" "1 message, 0 failed"
}

@test "a macro is skipped only if every definition sends its argument to a serial port alone" {
    cat >a.ino <<'C'
#define BOTH(x) do { Serial.println(x); lcd.print(x); } while (0)
#ifdef USE_LCD
#define OUT(x) lcd.print(x)
#define PUT lcd.print
#define DEBUG(...)
#else
#define OUT(x) Serial.print(x)
#define PUT Serial.print
#define DEBUG(...) { Serial.printf(__VA_ARGS__); delay(10); }
#endif
#define STREAM(x) Serial << x
const char *name = "温";
void f() { BOTH("温"); OUT("温"); PUT("温"); DEBUG("温"); STREAM("温"); assert(n && "温"); }
C
    run -1 lcdfont check a.ino
    contains "$output" "4 messages, 4 failed"
}

@test "a named string is skipped only if all the sources send it to a serial port alone" {
    cat >texts.h <<'C'
#define BANNER "温a"
#define TITLE "温b"
#define UNUSED "温c"
const char help[] PROGMEM = "温d";
static const char *const states[2] = {"温e", "温f"};
const char *shared = "温g";
C
    cat >a.ino <<'C'
void f(int n) {
    Serial.println(F(BANNER)); Serial.print(TITLE); Serial << help; Serial.print(states[n]); Serial.print(shared);
    String line = n ? "温h" : F("温i"); Serial.println(line);
    menu.title = "温j"; Serial.println(menu.title);
    int length = lcd.print("温k"); Serial.println(length);
    shown = logged = "温l"; Serial.println(logged);
}
C
    echo 'void g() { lcd.print(TITLE); show(shared); }' >b.cpp
    letters() {
        lcdfont check -f json "$@" | "$PYTHON" -c '
import json, sys
for file in json.load(sys.stdin):
    for place in (p for c in file["characters"] if c["character"] == "温" for p in c["places"]):
        print(open(file["file"], encoding="utf-8").readlines()[place["line"] - 1][place["column"]], end="")'
    }
    same "$(letters texts.h a.ino b.cpp)" bcgjkl
    same "$(letters texts.h)" abcdefg
    echo '#define SHOW(x) lcd.print(BAN##x)' >>b.cpp
    same "$(letters texts.h a.ino b.cpp)" abcdefghijkl
}

@test "--verbatim finds line ends without a literal, a zero in a string, and cast characters" {
    lines_of 'lcd.println(x); lcd.println(F("a")); Serial.println(x); lcd.print("a\0b"); lcd.write("\0", 1); lcd.print(F("b"));' >a.ino
    run -1 lcdfont check --verbatim a.ino
    contains "$output" 'write \010' "5 messages, 3 failed"
    contains "$(lcdfont check a.ino)" "4 messages, 0 failed"
    lines_of "lcd.write((uint8_t)'~'); lcd.write(byte('~')); lcd.write('ä'); lcd.print('\\0');" >a.ino
    run -1 lcdfont check --verbatim a.ino
    contains "$output" "write '\\341'" "4 messages, 3 failed"
}

@test "--keyword follows macros, each of their definitions, and arrays of displays" {
    cat >a.ino <<'C'
#ifdef DE
#define T "a"
#elif FR
#define T "ccc"
#else
#define T "bb"
#endif
#define SHOW(x) lcd.print(x)
void f() { lcd.print(T); lcd[n].print("d"); SHOW("e"); other[0].print("f"); }
C
    same "$(lcdfont encode --keyword lcd.print a.ino | sort | paste -sd'|')" "61|62 62|63 63 63|64|65"
}

@test "--keyword chooses the calls" {
    cat >a.ino <<'C'
#define TITLE "t"
void f() { wifi.begin("Ж"); lcd.print(F("a")); oled->print("b"); say(1, x ? "c" : TITLE); Serial.print("d"); }
C
    gives $'61\n62' encode --keyword print a.ino
    gives $'61\n63\n74\n64' encode --keyword lcd.print,say --keyword Serial.print a.ino
}

@test "what wraps is counted, --field makes it an error, and macros count whole" {
    run -0 lcdfont check --display 16x2 "$CASES/long.ino"
    contains "$output" "wrapped: 1"
    run -1 lcdfont check --field 16 "$CASES/long.ino"
    cat >a.ino <<'C'
#define MAJOR "10"
#define VERSION "v" MAJOR ".4"
void f() { lcd.print(VERSION " Thermostat!"); lcd.print("Built " __DATE__); printf("%3" PRIu8 "x", n); return "ok"; }
C
    run -1 lcdfont check --field 16 a.ino
    contains "$output" "17 cells long" "not known: it is joined with __DATE__" "6 messages, 1 failed"
}

@test "a kind of file that is not parsed says so" {
    echo 'print("a")' >a.py
    run -0 lcdfont check a.py
    contains "$output" ".py is no kind of file that lcdfont knows"
}

@test "each branch of an #if gives its glyph" {
    same "$(glyphs_in "$CASES/ifdef.ino")" $'04 0E 0E 0E 1F 00 04 00\n04 0E 0E 0E 1F 00 0E 04'
    printf 'byte a[][7] = {{1,1,1,1,1,1,1}, {2,2,2,2,2,2,\n#if A\n3\n#elif B\n4\n#endif\n}};\n' >a.ino
    same "$(lcdfont convert a.ino -f hex | cut -c19-20 | xargs)" "01 03 04 00"
}

@test "glyphs are found behind std::array, typedef and using, and what is left gets a note" {
    same "$(lcdfont convert "$CASES/skipped.cpp" -f hex | cut -c1-8 | xargs)" "04 0E 0E 00 00 0E 1F 11 11"
    cat >a.cpp <<'C'
using G = uint8_t[7];
G two[2] = {{1,1,1,1,1,1,1}, {2,2,2,2,2,2,2}};
std::array<uint8_t, 8> make() { return other(); }
std::array<std::array<uint8_t, 8>, 1> nested{{{{3,3,3,3,3,3,3,3}}}};
#define BELL {4,14,14,14,31,0,4,0}
const char *text = "\x04\x0E\x0E\x0E\x1F\x00\x04\x00";
uint16_t wide[8] = {4,14,14,14,31,0,4,0};
Icon icon = {"bell", {4,14,14,14,31,0,4,0}};
C
    run -0 --separate-stderr lcdfont convert a.cpp -f hex
    same "$(cut -c1-2 <<<"$output" | xargs)" "01 02 03 04"
    same "$(grep 'left alone' <<<"$stderr" | cut -d: -f2 | xargs)" "5 6 7"
}

@test "the lines and the size say how many rows a glyph has" {
    for filter in '' 's/8 \* 7//' ':a;N;$!ba;s/\n//g'; do
        sed "$filter" "$CASES/seven.ino" >a.ino
        same "$(lcdfont convert a.ino -f hex | sed -n '2p;8p;9p' | xargs)" "00 00 00 00 00 00 1F 00 1F 1F 1F 1F 1F 1F 1F 00"
    done
}

@test "a comment may be in any encoding, but a string may not" {
    same "$(glyphs_in "$CASES/cp1250.ino")" "1F 11 11 11 11 11 1F 00"
    printf '// \xE4\nf("a");' >a.ino
    gives 61 encode a.ino
    printf 'f("\xE4");' >a.ino
    refuses 2 "--encoding" encode a.ino
}

@test "an XBM in a sketch is not mirrored" {
    echo 'void f() {}' | cat "$CASES/f.xbm" - >a.ino
    same "$(glyphs_in a.ino)" "1F 10 10 1C 10 10 10 00"
}
