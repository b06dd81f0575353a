#!/usr/bin/env bats
# The font readers take what they understand, held against the languages themselves, and account for the rest.
load ../support/setup

CASES=$ROOT/tests/cases
ROWS=4,14,14,14,31,0,4,0
BITS=0b00100,0b01110,0b01110,0b01110,0b11111,0b00000,0b00100,0b00000
OTHER=31,17,29,16,16,16,24,1

# agrees LANGUAGE SEEDS PERCENT: with the language, and reads at least that share.
agrees() {
    run -0 "$PYTHON" "$ROOT/tests/support/program_trials.py" "$1" "$2"
    [ "$output" -ge "$3" ]
}

labels_in() {
    lcdfont convert "$@" 2>/dev/null | sed -n 's/^\("\(.*\)"\|\(u+.*\)\):$/\2\3/p' | xargs
}

# reads LANGUAGE SOURCE ROWS...: just those glyphs, and nothing is left alone.
reads() {
    run -0 --separate-stderr lcdfont convert --from "$1" - -f hex <<<"$2"
    same "$output" "$(lines_of "${@:3}")"
    [[ $stderr != *"left alone"* && $stderr != *warning* ]]
}

# leaves LANGUAGE SOURCE REASON
leaves() {
    refuses 2 "is left alone: $3" convert --from "$1" - <<<"$2"
}

@test "seeded Python has the values that Python gives, or a note" {
    agrees python 20 45
}

@test "seeded Rust has the values that rustc gives, or a note" {
    agrees rust 2 45
}

@test "seeded YAML has the values that PyYAML gives, or is refused" {
    agrees esphome 150 75
}

@test "seeded Klipper files have the values that ConfigParser gives, or are refused" {
    agrees klipper 150 70
}

@test "strings are joined and continued, and what is in a raw one is text" {
    same "$(lcdfont convert "$CASES/join.py" -f hex 2>/dev/null)" "04 0E 0E 0E 1F 00 04 1F"
    same "$(lcdfont convert "$CASES/continued.rs" -f hex 2>/dev/null)" "$BELL"
    refuses 2 "found no glyphs" convert "$CASES/raw.rs"
}

@test "no glyph is read that the program does not have" {
    refuses 2 "inv.py:1:29: note: 'inv' is left alone: it is computed" convert "$CASES/inv.py"
    refuses 2 "'bell' is left alone: it is changed in line 2" convert "$CASES/reversed.py"
    refuses 2 "negative.yaml:5:16: error: expected a row, as a plain number from 0 to 31, not '-1'" convert "$CASES/negative.yaml"
    for line in "send([$ROWS])" "if x in ($ROWS): pass" "a = {$ROWS}" "a = [X, O, O, X, O, X, O, X]" "lcd.create_char(0, [1, 2, 3, 4, 5])" \
        'a = "\x04\x0e\x0e\x0e\x1f\x00\x04\x00"' "a = [$(printf '"01110",%.0s' {1..8})]" "t = [[$ROWS]]; t[0] = other"; do
        refuses 2 "is left alone" convert --from python - <<<"$line"
    done
}

@test "only a dictionary's key names a character, and only that of a single glyph" {
    same "$(labels_in "$CASES/key.py")" heart
    run -0 --separate-stderr lcdfont encode --font "$CASES/key.py" -t '#'
    same "$output" 23
    contains "$stderr" "warning: no glyph here has a character"
    cat >a.py <<END
a = {"ä": [$ROWS], "B": [[$ROWS], [$ROWS]], "c": "text", 1: [$ROWS], r"\x41": [$ROWS], f"{x}": [$ROWS]}
b = text["#":] and 1
c = [$ROWS]
END
    same "$(labels_in a.py)" "u+00e4 B B_1 a x41 a_1 c"
    lines_of "a = {'é': [$ROWS], '\\xe9': [31,17,29,16,16,16,24,1]}" >b.py
    contains "$(lcdfont encode --font b.py -t é 2>&1)" "cgram 0: $FLAG" "a later entry has the same key"
    printf 'a = {"\351": [%s]}' $ROWS >c.py
    contains "$(lcdfont convert c.py 2>&1)" "c.py:1:6: warning: this key is not UTF-8"
}

@test "a name that is used again keeps the glyph that it had" {
    lines_of "stop = [$ROWS]" "font = [stop]" "stop = 0" "for slot, g in enumerate([[$ROWS]]): load(slot, g)" "font.append([$ROWS])" >a.py
    same "$(labels_in a.py)" "stop glyph glyph"
    lines_of "impl Icon { const A: Self = Self([$ROWS]); }" "fn f(c: char) -> Option<[u8; 8]> { match c { 'a' => Some([$ROWS]), _ => None } }" >a.rs
    same "$(labels_in a.rs)" "A glyph"
}

@test "a slot is not taken for the top row" {
    leaves python "lcd.create_char(1, $BITS)" "one of these arguments may be a slot"
    leaves python "lcd.create_char(3, ${ROWS%,0})" "one of these arguments may be a slot"
    leaves rust "fn f() { lcd.create_char(1, $BITS); }" "one of these arguments may be a slot"
    leaves python "t = [(1, $BITS)]" "its values are not whole glyphs"
    leaves python "a = [$BITS, 0b00000]" "its values are not whole glyphs"
    leaves c "byte t[][9] = {{1, $BITS}};" "its values are not whole glyphs"
    reads python "a = Glyph($BITS)" "$BELL"
    reads c "byte a[9] = {$BITS, 0b00001};" "$BELL 01 00 00"
}

@test "a glyph that is drawn dot by dot gets a note" {
    for row in 0,1,0,1,0 0,0,0,0,1,0,1,0; do
        matrix=$(printf "[$row],%.0s" {1..8})
        leaves python "a = [$matrix]" "it seems to have a value for each dot"
        leaves rust "let a = [$matrix];" "it seems to have a value for each dot"
        leaves c "byte a[8][8] = {$(tr '[]' '{}' <<<"$matrix")};" "it seems to have a value for each dot"
    done
    picture=$(printf '.#.#.\n%.0s' {1..8})
    leaves python "a = [int(x, 2) for x in '$(printf '01010 %.0s' {1..8})'.split()]" "it is computed"
    leaves python "a = '''$picture'''" "it is a picture in text"
    leaves python "a = '''${picture//./ }'''" "it is a picture in text"
    reads python "'''$picture'''"$'\n'"a = [$ROWS]" "$BELL"
}

@test "a C array that the program writes to is read, with a warning at that line" {
    for change in "h[0] = 31" "h[n[1]] ^= 1" "h[2] <<= 1" "h[3]++" "memset(h, 0, 8)" "bitSet(h[1], 2)"; do
        run -0 --separate-stderr lcdfont convert --from c - -f hex <<<"byte h[8] = {$ROWS};"$'\n'"void f() { $change; }"
        same "$output" "$BELL"
        [[ $stderr =~ :2:[0-9]+:\ warning:\ \'h\'\ is\ changed\ here ]]
    done
    reads c "byte h[8] = {$ROWS}; void f() { if (h[0] == 1 || h[1] <= 2) a[h[2]] = h[3] + 1; memcpy(a, h, 8); s.h[0] = 1; }" "$BELL"
    reads c "void f() { byte h[8] = {$ROWS}; } void g(byte *h) { h[0] = 1; }" "$BELL"
}

@test "a table that grows keeps its glyphs" {
    reads python "t = {'bell': [$ROWS]}; t.update({'flag': [$OTHER]})" "$BELL" "$FLAG"
    reads python "t = [[$ROWS]]; t += [[$OTHER]]; t.extend([[$ROWS]])" "$BELL" "$FLAG" "$BELL"
    reads rust "fn f() { let mut t = vec![[$ROWS]]; t.push([$OTHER]); t.insert(2, [$ROWS]); }" "$BELL" "$FLAG" "$BELL"
    echo "t = {'é': [$ROWS]}; t.update({'é': [$OTHER]})" >a.py
    contains "$(lcdfont encode --font a.py -t é 2>&1)" "cgram 0: $FLAG" "a later entry"
    for line in "t = {'a': [$ROWS]}; t.update({key: t['a'][::-1]})" "t = {'a': [$ROWS]}; t.update(other)" "a = []; a += [$ROWS]" \
        "a = [0]; a.extend([$ROWS])" "a = [$ROWS]; t.extend([a]); t[0].reverse()" "t += [[$ROWS]]; t[0][0] = 1"; do
        leaves python "$line" "it is changed"
    done
}

@test "a change to another field, or in an unrelated class, is none to the glyph" {
    start="fn f() { let g = 1; let mut a = A { g: [$ROWS], n: 0, b: B::new() };"
    reads rust "$start a.n += 1; a.b.reset(); a.b.x[0] = 1; }" "$BELL"
    for change in "a.g[0] = 1" "a.g.reverse()" "a.flip()" "flip(&mut a)" "flip(&mut a.g)"; do
        leaves rust "$start $change; }" "it is changed"
    done
    leaves rust "fn f() { let mut a = Glyph::new([$ROWS]); a.rows[0] = 1; }" "it is changed"
    start=$(lines_of "class A:" "  def __init__(self): self.data = [$ROWS]")$'\n'
    method=$'\n'"  def f(self): self.data.append(1)"
    reads python "${start}class B:$method" "$BELL"
    for change in "$method" "class B(A):$method" "A().data.reverse()" "def f(self): self.data.pop()" "class B:$method"$'\n'"class C(A, B): pass" \
        "  def f(self): self.g(self.data)"$'\n'"  def g(self, rows): rows.pop()"; do
        leaves python "$start$change" "it is changed"
    done
    leaves python "class A:"$'\n'"  data = [$ROWS]$method" "it is changed"
}

@test "rows are read where drivers are given them" {
    for line in "lcd.write_bytes(&[$ROWS], &mut delay);" "lcd.write_graph_to_cgram(1, &[$ROWS]);" "for b in [$ROWS] { put(b); }" \
        "for (i, b) in [$ROWS].iter().enumerate() { put(i, *b); }" "for i in 0..8 { let a = [$ROWS]; }" "progmem! { static progmem P: [u8; 8] = [$ROWS]; }"; do
        reads rust "fn f() { $line }" "$BELL"
    done
    reads python "lcd.set_udc(0, [$ROWS])" "$BELL"
    reads python "for row in ($ROWS): put(row)" "$BELL"
    leaves rust "fn f() { for b in [$ROWS].iter().rev() { put(b); } }" "it is not known"
    leaves rust "fn f() { for mut g in [[$ROWS]] { g.reverse(); } }" "it is changed"
}

@test "a flat array with no sign of another height has glyphs of eight rows" {
    for first in 0 1; do
        mapfile -t bars < <("$PYTHON" -c "for n in range($first, $first + 7): print(*['00'] * (8 - n), *['1F'] * n)")
        reads c "const char f[56] = {$(xargs printf '0x%s,' <<<"${bars[*]}")};" "${bars[@]}"
    done
    mapfile -t bars < <(for row in 10 18 1C 1E 1F; do yes $row | head -8 | xargs; done)
    reads c "const char f[] = {$(xargs printf '0x%s,' <<<"${bars[*]}")};" "${bars[@]}"
}

@test "what is left open is refused with its place" {
    refuses 2 ":2:5: error: this bracket is never closed" convert --from python <(lines_of "a = [$ROWS]" "b = [1,")
    refuses 2 ":1:5: error: this string is never closed" convert --from python <(lines_of "a = 'x" "b = [$ROWS]")
    refuses 2 ":1:1: error: this comment is never closed" convert --from rust <(echo "/* /* */ const A: [u8; 8] = [$ROWS];")
    refuses 2 "not '*rows'; 'esphome config' prints" convert --from esphome <(echo "user_characters: [{position: 0, data: *rows}]")
    refuses 2 ":2:1: error: hd44780_slot is a number" convert --from klipper <(lines_of "[display_glyph a]" "hd44780_slot: 1x")
}

@test "a file of an unknown kind is called that" {
    lines_of "/*" "old = [$ROWS];" "*/" >a.js
    lines_of "always @(posedge clock) rom <= {5'b00100};" >a.v
    for file in "$CASES/glyph.vhd" a.js a.v -; do
        refuses 2 "the file is of no known kind" convert "$file" <"$CASES/glyph.vhd"
        contains "$stderr" "--from takes"
        [[ $stderr != *"read as"* ]]
    done
    echo "bell = [$ROWS]" >a.mpy
    same "$(labels_in a.mpy)" bell
}

@test "glyphs end to end are cut at their own height, or the way to say it is given" {
    lcdfont convert a02 -f bin -o rom.bin 2>/dev/null
    "$PYTHON" - <<'PY'
import itertools, pathlib, subprocess
rom = pathlib.Path("rom.bin").read_bytes()
for rows, count, per_line in itertools.product((7, 8, 10, 11, 16), (4, 8, 20, 56, 95, 96, 224, 256), (0, 1, 8, 16, None)):
    glyphs = [list(rom[16 * code:][:rows]) for code in [*range(65, 256), *range(65)][:count]]
    values = sum(glyphs, [])
    step = rows if per_line is None else per_line or len(values)
    pathlib.Path("a.h").write_text("const uint8_t font[] = {" + "".join(f"{v}," + "\n" * (i % step == step - 1) for i, v in enumerate(values)) + "};")
    for cell in ([], ["--cell", f"5x{min(rows, 11)}"]):
        run = subprocess.run(["lcdfont", "convert", "a.h", "-f", "hex", *cell], capture_output=True, text=True)
        read = [list(bytes.fromhex(line).ljust(16, b"\0")[:rows]) for line in run.stdout.splitlines()]
        may_refuse = not cell and per_line is not None and count < 256 and (rows != 8 or count < 20)
        assert read == glyphs or (may_refuse and run.returncode == 2 and "--cell" in run.stderr), (rows, count, per_line, cell, len(read))
PY
}

@test "a yaff font's ascent is how far its baseline is below the top" {
    contains "$(lcdfont encode --font "$CASES/ascent.yaff" -t q)" "cgram 0: 00 00 00 00 1F 11 1F 00"
    contains "$(lcdfont encode --font <(sed '1i shift-up: -1' "$CASES/ascent.yaff") -t q)" "cgram 0: 00 00 00 00 00 1F 11 1F"
    contains "$(lcdfont encode --font <(sed '$a\\n    shift-up: 2' "$CASES/ascent.yaff") -t q)" "cgram 0: 00 00 1F 11 1F 00 00 00"
    # An accent may stand above it.
    contains "$(lcdfont encode --font <(sed 's/ascent: 7/ascent: 2/' "$CASES/ascent.yaff") -t q)" "cgram 0: 1F 11 1F 00 00 00 00 00"
    refuses 2 ":1:1: error: expected a whole number" convert --from yaff <(sed 's/7/high/' "$CASES/ascent.yaff")
}

@test "a large or deep program is read or refused within 256 MB" {
    skip_under_sanitizers "they need more address space"
    # capped STATUS PART FILE EXPRESSION
    capped() {
        "$PYTHON" -c "import sys; sys.stdout.write($4)" >"$3"
        # shellcheck disable=SC2016 # The inner shell expands them.
        run "-$1" bash -c 'ulimit -v 262144; lcdfont convert "$1" -o out.yaff 2>&1 | tail -1; exit "${PIPESTATUS[0]}"' - "$3"
        contains "$output" "$2"
    }
    capped 2 "over the limit of 2 million words" a.py "'a = [' + '1,' * 15000000 + ']'"
    capped 2 "nested past the limit of 100" a.rs "'[' * 30000000"
    capped 2 "over the limit of 250000 names" a.py "''.join(f'n{i} = 1\n' for i in range(300000))"
    capped 2 "found no glyphs" a.py "'a = [0] * 10**9; b = b\"1\" * 10**12'"
    capped 2 "found no glyphs" a.rs "'const A: [u8; 4000000000] = [1; 4000000000];'"
    capped 2 "over the limit of 65535 glyphs" a.cfg "''.join(f'[display_glyph g{i}]\n' for i in range(1000000))"
    capped 2 "found no glyphs" a.yaml "'[' * 10000000"
    capped 2 "over the limit of 250000 names" a.h "'struct {' * 3000000"
    capped 2 "over the limit of 2 million values" a.asm "'a: db ' + '1,' * 15000000"
    capped 2 "ends before ENDFONT" a.bdf "'STARTFONT 2.1\n' + 'COPYRIGHT a\n' * 2500000"
    capped 0 "" a.py "'#' * 30000000 + '\n' + ''.join(f'g{i} = [$ROWS]\n' for i in range(65535))"
}
