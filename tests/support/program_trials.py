"""program_trials.py python|rust|esphome|klipper SEEDS: writes seeded files, asks the language itself
what they hold, and compares lcdfont's reading.

A glyph that is read must have the language's value. One that is not read must have a note. One that
is written only in the forms that the manual lists must be read."""
import configparser
import json
import pathlib
import random
import re
import subprocess
import sys

import yaml

# In the templates, @ is an expression, $ its name, and % the rows of a decoy.
PYTHON = {
    "keeps": ["bytes(@)", "bytearray(@)", "list(@)", "tuple(@)", "(@)", "(  # %\n@\n)", "list(@).copy()", "array('B', @)",
              "(@ if True else None)", "bytes(\n@,\n)"],
    "computes": ["(@)[::-1]", "list(reversed(@))", "sorted(@)", "[r ^ 31 for r in @]", "bytes(r >> 1 for r in @)", "flip(@)",
                 "list(map(lambda r: r | 1, @))", "bytes(@)[1:] + b'\\1'", "[0] + list(@)[:7]", "invert_char(@)", "(lambda g: g[::-1])(@)",
                 "bytes(@).replace(b'\\4', b'\\5')", "(@ and [1] * 8)", "[*@][::-1]", "(@, 1)[0][::-1]", "{1: @}[1][::-1]",
                 "Glyph(@).flipped()", "flip(Glyph(@).rows)", "[flip(g) for g in [@]][0]"],
    "places": ["$ = @", "$: list = @", "$ = \\\n  @", "if True: $ = @", "x = 1; $ = @", "_, $ = 1, @", "_ = $ = @", "$ = [@]", "$ = (('a', @),)",
               "$ = {1: @}", "$ = dict(a=@)", "t = {\n'$': @,  # %\n}\n$ = t['$']", "class C:\n\t$ = @\n$ = C.$", "$ = lcd.create_char(0, @)",
               "$ = lcd.setCustomCharacter(slot=0, rows=@)", "if lcd:\n  lcd.$ = @\n$ = lcd.$", "$ = [%]\n$ = @"],
    "harmless": ["print(len($), $, file=sink)", "for row in $: row = row * 1", "other = list($); other.reverse()", "k$ = []; 0 and k$.append($[0]); k$ += [1]", "count($, 1); count(slot=1, rows=$)",
                 "def f():\n    $ = [1]\n    $.append(2)\nf()", "def f($):\n    $.clear()\nf([])"],
    "mutable": "$ = list(@)",
    "changes": ["$.reverse()", "$[0] ^= 1", "$[2:4] = [30, 29]", "$ = $[::-1]", "$ += [1]", "del $[0]", "$[0], $[1] = 30, 29", "$.sort()", "$ *= 2",
                "a$ = $; a$[0] = 30", "for g$ in ($,): g$.reverse()", "t$ = {'a': [$]}\nt$['a'][0][1] = 30", "upend(0, $)", "upend(rows=$, slot=0)",
                "def f():\n    global $\n    $ = flip($)\nf()", "def f():\n    $[0] = 30\nf()", "random.Random(1).shuffle($)", "list.reverse($)",
                "for i in range(8): $[i] ^= 31", "u$ = flip($)\n$ = u$", "[g$.pop() for g$ in [$]]", "$ = [$[7], *$[:7]]", "($).reverse()",
                "if (w$ := $): w$.reverse()", "d$ = {1: $}; d$.get(1).reverse()", "l$ = []; l$.append($); l$[0].reverse()"],
    "decoys": ["# x = [%]", '"""\nx = [%]\n"""', "s = r'\\' x = [%]'", "s = 'x = [%]\\\n'", "s = '''a'' \"\nx = (%)'''", "s = f\"{'#'} {1:'>3} {{ [%]\"",
               "if sink == '#': pass", "s = \"\\\\\"  # \" [%]", "s = rb'\\x04\\x0e\\x0e\\x0e\\x1f\\x00\\x04\\x00'", "s = 1  # \\"],
    "start": """import io, json, random
from array import array
sink = io.StringIO()
def flip(g): return list(g)[::-1]
def invert_char(g): return [r ^ 31 for r in g]
def upend(slot, rows): rows.reverse()
def count(rows, slot): slot += len(rows)
class Glyph:
    def __init__(self, rows): self.rows = rows
    def flipped(self): return flip(self.rows)
class Lcd:
    def create_char(self, slot, rows): return rows
    setCustomCharacter = create_char
lcd = Lcd()
def show(name, value):
    value = list(value.values() if isinstance(value, dict) else value)
    print(name, value) if isinstance(value[0], int) else show(name, value[-1])
""",
    "show": "show('$', $)",
    "end": "",
}

RUST = {
    "keeps": ["(@)", "(@).clone()", "(*&@)", "(/* /* [%] */ */ @ // [%]\n)"],
    "computes": ["(@).map(|r| r ^ 31)", "flip(@)", "invert_char(@)", "[@, [1; 8]][1]", "(|g| flip(g))(@)", "flip(if true { @ } else { [1; 8] })",
                 "({ @ }.map(|r| r >> 1))", "(match 1 { _ => @ }.map(|r| r | 1))", "({ let mut g = @; g.reverse(); g })", "flip(Icon { rows: @ }.rows)"],
    "places": ["let $ = @;", "let $: &[u8; 8] = &@;", "let $: Vec<u8>= (@).to_vec();", "let mut $ = @;", "let (_, $) = (1, @);", "let $ = [@];",
               "let $ = vec![('\"', @)];", "let $ = Some(@);", "let $ = Icon { rows: @ };", "#[allow(unused)] let $ = create_char(0, @);",
               "if true {} let $ = @;", "let $ = (@).iter().copied().collect::<Vec<u8>>();", "let $ = { let n = 1; @ };"],
    "harmless": ["let other = $.clone();", "let r = &$;", "assert!($ == $);"],
    "mutable": "let mut $ = @;",
    "changes": ["$.reverse();", "$[0] ^= 1;", "$[1] = 30;", "let $ = flip($);", "$ = $.map(|r| r ^ 31);", "upend(&mut $);", "$[2..4].fill(30);",
                "for r in $.iter_mut() { *r ^= 31 }", "for r in &mut $ { *r ^= 31 }", "($[0], $[1]) = (30, 29);", "$.swap(0, 7);", "($).reverse();",
                "let ref mut r = $; r.reverse();"],
    "decoys": ["// let x = [%];", "/* /* */ let x = [%]; */", 'let s = r#"" let x = [%]; "#;', 'let s = r"\\"; // " [%]', "let c = ('\\'', '[', b'\"');",
               'let s = "\\" let x = [%];\n";', "'outer: loop { break 'outer }", 'let s = br##"\\x04"#\\x0e [%]"##;', "let r#type: &'static str = \"//\";"],
    "start": """#[derive(Debug, Clone, PartialEq)]
struct Icon { rows: [u8; 8] }
fn flip(mut g: [u8; 8]) -> [u8; 8] { g.reverse(); g }
fn invert_char(g: [u8; 8]) -> [u8; 8] { g.map(|r| r ^ 31) }
fn upend(g: &mut [u8]) { g.reverse() }
fn create_char(slot: u8, g: [u8; 8]) -> [u8; 8] { g }
fn main() {
""",
    "show": 'println!("$ {:?}", $);',
    "end": "}",
}


def drawing(rng):
    """With a row twice, which tells it from a list of pins."""
    rows = [rng.randrange(1, 30) for _ in range(8)]
    rows[5] = rows[6]
    rows[rng.randrange(5)] = 0
    return rows


def python_literal(rng, rows):
    kind = rng.randrange(5)
    if kind == 0:
        escapes = [rng.choice([f"\\x{r:02x}", f"\\{r:03o}", {7: "\\a", 9: "\\t", 10: "\\n"}.get(r, f"\\{r:o}")]) for r in rows]
        return '(b"' + "".join(e + rng.choice(["", "", "", "\\\n", '" B"', '"  # "\n b"']) for e in escapes) + '")'
    if kind == 1:
        return "bytes.fromhex('" + "".join(f"{r:02X}" + rng.choice(["", " ", "' '", "\\n"]) for r in rows) + "')"
    numbers = [rng.choice(["{}", "0x{:02x}", "0X{:X}", "0b{:05b}", "0b_{:_b}", "0o{:o}", "({})"]).format(r) for r in rows]
    return rng.choice(["[{}]", "({})", "[{},]"]).format(rng.choice([", ", ",", ",  # 1, 2\n"]).join(numbers))


def rust_literal(rng, rows):
    if rng.randrange(4) == 0:
        return '(*b"' + "".join({0: "\\0", 10: "\\n"}.get(r, f"\\x{r:02X}") + rng.choice(["", "", "\\\n \t "]) for r in rows) + '")'
    numbers = [rng.choice(["{}", "{:03}", "0x{:02x}", "0b{:05b}", "0b{:_b}__u8", "0o{:o}", "{}u8"]).format(r) for r in rows]
    return "[" + rng.choice([", ", ", /* 1, */ ", ", // 2,\n"]).join([f"{rows[0]}u8"] + numbers[1:]) + "]"


def write_program(rng, forms, literal, count):
    """The source, and for each name whether it has only the forms that are read."""
    lines, is_plain = [forms["start"]], {}
    for name in (f"g{n}x" for n in range(count)):
        steps = rng.choices(forms["keeps"], k=rng.randrange(3))
        kind = rng.choice(["plain", "plain", "computed", "changed"])
        is_plain[name] = kind == "plain"
        if kind == "computed":
            steps.insert(rng.randint(0, len(steps)), rng.choice(forms["computes"]))
        steps.append(forms["mutable"] + "\n" + rng.choice(forms["changes"]) if kind == "changed" else rng.choice(forms["places"]))
        text = literal(rng, drawing(rng))
        for step in steps:
            text = step.replace("@", text)
        text = "\n".join([rng.choice(forms["decoys"]), text, rng.choice(forms["harmless"]), forms["show"]])
        lines.append(text.replace("$", name).replace("%", str(drawing(rng))[1:-1]))
    return "\n".join(lines + [forms["end"]]), is_plain


def convert(path):
    """The status, each glyph's labels and rows, and the diagnostics."""
    run = subprocess.run(["lcdfont", "convert", path, "-f", "yaff"], capture_output=True, text=True)
    glyphs = [(labels.replace('"', "").split(":\n")[:-1], [int(row.replace(".", "0").replace("@", "1"), 2) for row in rows.split()])
              for labels, rows in re.findall(r"((?:^\S+:\n)+)((?: +[.@]{5}\n)+)", run.stdout, re.M)]
    return run.returncode, glyphs, run.stderr


def lines_with(source, name):
    return source[source.find(name):source.rfind(name)]


def try_program(rng, language):
    path = {"python": "trial.py", "rust": "trial.rs"}[language]
    source, is_plain = write_program(rng, *((PYTHON, python_literal) if language == "python" else (RUST, rust_literal)), 250)
    pathlib.Path(path).write_text(source)
    if language == "rust":
        subprocess.run(["rustc", "--edition", "2021", "--cap-lints", "allow", path], check=True)
    printed = subprocess.run([sys.executable, path] if language == "python" else ["./trial"], check=True, stdout=subprocess.PIPE, text=True).stdout
    truth = {name: json.loads(rows) for name, rows in re.findall(r"^(\w+) .*(\[[\d, ]+\])", printed, re.M)}
    assert truth.keys() == is_plain.keys()
    status, glyphs, said = convert(path)
    assert status == 0, said
    for labels, rows in glyphs:
        assert labels[1:] and truth.get(labels[-1]) == rows and len(labels) == 2, (labels, rows, lines_with(source, labels[-1]))
    read = {labels[-1] for labels, _ in glyphs}
    noted_lines = {int(line) for line in re.findall(r":(\d+):\d+: note: .* is left alone", said)}
    first = 1
    for name in truth:
        last = source[:source.index(f"'{name}', " if language == "python" else f'"{name} ')].count("\n") + 1
        assert name in read or (not is_plain[name] and noted_lines & set(range(first, last))), lines_with(source, name)
        first = last
    return len(read), len(truth)


def yaml_character(rng, position, indent):
    rows = [rng.choice(["{}", "0b{:05b}", "0x{:02X}", "0{:o}", "+{}", "'{:03}'", '"0x{:x}"', "0b{:_b}"]).format(r) for r in drawing(rng)]
    if rng.randrange(12) == 0:
        rows[rng.randrange(8)] = rng.choice(["-1", "1.5", "1 2", "[1]", "1-2", "1:2", "~", "*row", "!!int 1", "${row}", "a: 1", "1e1"])
    flow = "[" + rng.choice([", ", ",", ", # 1,\n" + indent + "    "]).join(rows) + rng.choice(["]", ",]"])
    in_flow = rng.randrange(3) == 0
    dash = "\n" + indent + rng.choice(["  - ", "    - ", "   -   "])
    fields = [rng.choice(["position: ", '"position" : ']) + str(position),
              rng.choice(["data: ", f"data: &d{rng.random():.9f} ".replace(".", "")]) +
              (flow if in_flow or rng.randrange(2) else "".join(dash + row + rng.choice(["", " # 3", "\n# 4"]) for row in rows))]
    rng.shuffle(fields)
    return indent + "- " + ("{" + ", ".join(fields) + "}" if in_flow else ("\n" + indent + "  ").join(fields))


def write_esphome(rng):
    decoy = "user_characters: [{position: 7, data: [1, 1, 1, 1, 1, 1, 1, 1]}]"
    others = [f"    a: |-\n      {decoy}\n\n      it's", f'    b: "x \\"\n      {decoy}"', f"    # {decoy}", f"    c: 'it''s\n      {decoy}'",
              "    d: it's\n      \"two [lines", f"    e: !!str >\n      # x\n      {decoy}", "    f: [a#b, {c: '#'}]", "    old_user_characters: 1"]
    indent = rng.choice(["    ", "      "])
    characters = "\n".join(yaml_character(rng, position, indent) for position in rng.sample(range(7), rng.randint(1, 3)))
    parts = rng.sample(others, 3) + [rng.choice(["    user_characters:\n", "    'user_characters':  # x\n"]) + characters]
    rng.shuffle(parts)
    return "---\nrow: &row 4\ndisplay:\n  - platform: lcd_pcf8574\n" + "\n".join(parts) + "\n"


def esphome_truth(text):
    def number(value):
        return int(value, 16 if value.startswith("0x") else 10) if isinstance(value, str) else value
    characters = yaml.safe_load(text)["display"][0]["user_characters"]
    return {c["position"]: [number(row) for row in c["data"]] for c in characters}


def write_klipper(rng):
    def data(indent):
        rows = [f"{r:05b}".replace("0", ".").replace("1", "*") + rng.choice(["", "", " ; *", "#*", "\n", "\n# x"]) for r in drawing(rng)]
        if rng.randrange(12) == 0:
            rows[3] = rng.choice(["..*..;", "..*.", "..#.."])
        return indent + rng.choice(["hd44780_data:", "HD44780_Data =", "hd44780_data: ; x"]) + "".join(f"\n{indent}  {row}" for row in rows)
    sections = []
    for slot in rng.choices(range(4), k=3):
        indent = rng.choice(["", "", "  "])
        options = [data(indent) for _ in range(rng.choice([1, 1, 2]))] + [f"{indent}hd44780_slot: {slot}", f"{indent}data:\n{indent} ****"]
        rng.shuffle(options)
        sections += [f"[display_glyph g{slot}]  # x", *options,
                     rng.choice(["", f"[gcode_macro m]\ngcode:\n  [display_glyph no]\n{data('  ')}", "#[display_glyph no]"])]
    return "\n".join(sections) + "\n"


def klipper_truth(text):
    """As Klipper sets its parser up."""
    parser = configparser.RawConfigParser(strict=False, inline_comment_prefixes=(";", "#"))
    parser.read_string(re.sub("#.*", "", text))
    return {int(section["hd44780_slot"]): [int(row.replace(".", "0").replace("*", "1"), 2) if len(row) == 5 else None
                                           for row in section["hd44780_data"].split()]
            for name, section in parser.items() if name.startswith("display_glyph ")}


def try_configuration(rng, language):
    path, write, truth_of = {"esphome": ("trial.yaml", write_esphome, esphome_truth), "klipper": ("trial.cfg", write_klipper, klipper_truth)}[language]
    text = write(rng)
    pathlib.Path(path).write_text(text)
    status, glyphs, said = convert(path)
    if status != 0:
        assert status == 2 and re.match(rf"{path}:\d+:\d+: ", said), said
        return 0, 1
    assert {int(labels[0], 16): rows for labels, rows in glyphs} == truth_of(text), text
    return 1, 1


def main(language, seeds):
    trial = try_program if language in ("python", "rust") else try_configuration
    read, total = map(sum, zip(*(trial(random.Random(seed), language) for seed in range(int(seeds)))))
    print(100 * read // total)


if __name__ == "__main__":
    main(*sys.argv[1:])
