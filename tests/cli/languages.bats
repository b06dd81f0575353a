#!/usr/bin/env bats
# Python, Rust and ESPHome: messages and pictures out, and glyphs in.
load ../support/setup

CASES=$ROOT/tests/cases
# Each of these means something in one of the languages.
AWKWARD=$(
    cat <<'END'
"a" 'b' \c {d} ${e} */ /* # // """ ??/ <% import fn None: no
END
)

@test "Python shows what encode gives, through each library's calls" {
    "$ROOT/tests/support/python_trial.sh" "$PYTHON" -W error
}

@test "Rust has the same codes, banks and plural forms as C, with no warning" {
    lcdfont header --cgram --display 16x2 "$ROOT"/tests/release/inputs/{de,pl}.po -o m.rs
    lcdfont header --cgram --display 16x2 "$ROOT"/tests/release/inputs/{de,pl}.po -o m.h
    lcdfont png2cgram "$ROOT"/examples/icons/art/*.png -o icons.rs
    lcdfont png2screen "$ROOT/examples/bigdigits/art/ball.gif" -o ball.rs
    lcdfont encode -m a02 -t "$AWKWARD" -t 1st -t self -o awkward.rs
    cat >main.rs <<'END'
mod awkward;
mod ball;
mod icons;
mod m { include!("m.rs"); }
fn main() {
    println!("{}", std::str::from_utf8(awkward::tables::BY_ID[0][0][0].rows[0]).unwrap());
    for language in 0..m::LANGUAGE_COUNT {
        (0..=200).for_each(|n| print!("{}", m::plural(n, language)));
        for message in m::tables::BY_ID {
            print!(" {}:", message[language][0].banks[0]);
            message[language].iter().flat_map(|page| page.rows).flat_map(|row| *row).for_each(|code| print!("{:02X}", code));
        }
    }
}
END
    cat >main.c <<'END'
#include "m.h"
#include <stdio.h>
int main(void)
{
    for (size_t language = 0; language < M_LANGUAGE_COUNT; language++) {
        for (int n = 0; n <= 200; n++)
            printf("%d", language == M_LANGUAGE_DE ? M_PLURAL_DE(n) : M_PLURAL_PL(n));
        for (size_t id = 0; id < M_MESSAGE_COUNT; id++) {
            printf(" %d:", (int)m_bank(language, id, 0));
            for (const char *c = m_text(language, id); *c; c++)
                if (*c != '\n' && *c != '\f')
                    printf("%02X", (unsigned char)*c);
        }
    }
}
END
    rustc --edition 2021 -D warnings main.rs -o from_rust
    gcc main.c -o from_c
    same "$(./from_rust)" "$AWKWARD"$'\n'"$(./from_c)"
}

@test "Rust fills placeholders as the C library does" {
    "$PYTHON" "$ROOT/tests/support/printf_trial.py"
    lcdfont header -m a02 formats.cat -o formats.rs
    rustc --edition 2021 -D warnings main.rs -o from_rust
    gcc -w main.c -o from_c
    diff <(./from_rust) <(./from_c)
    [ "$(./from_rust | wc -l)" -gt 300 ]
}

@test "Rust's functions are typed, and refuse what the glass would not show" {
    cat >t.cat <<'END'
LEVEL = %3d%% %-4s
type = %c
PAGES = first %2d second %2d
END
    run -0 --separate-stderr lcdfont header --display 9x1 t.cat -o t.rs
    contains "$stderr" "warning: the rows of LEVEL and 2 more hold placeholders" "filled::write_level"
    lcdfont header --cgram "$ROOT"/tests/release/inputs/{de,pl}.po -o po.rs
    lcdfont encode --display 16x4 -t a -o four.rs
    lcdfont encode --display 16x1 -t a -o split.rs
    cat >main.rs <<'END'
mod four;
mod po;
mod split;
mod t;
use t::filled::*;
fn row(page: Result<Page<'_>, Error>) -> Result<&[u8], Error> {
    Ok(page?.rows().next().unwrap())
}
fn main() {
    let buffer = &mut [0; BUFFER_SIZE];
    assert_eq!(row(write_level(buffer, 0, 0, 50, "oil")), Ok(&b" 50% oil "[..]));
    assert_eq!(row(write_level(buffer, 0, 0, -5, b"\xDFC")), Ok(&b" -5% \xDFC  "[..]));
    assert_eq!(row(write_pages(buffer, 0, 1, 1, 2)), Ok(&b"second  2"[..]));
    assert_eq!(row(write_level(buffer, 0, 0, 1000, "oil")), Err(Error::RowTooLong));
    assert_eq!(row(write_level(&mut [0; 8], 0, 0, 5, "")), Err(Error::BufferTooSmall));
    assert_eq!(row(write_level(buffer, 0, 0, 5, "Öl")), Err(Error::BadValue));
    assert_eq!(row(write_level(buffer, 0, 0, 5, b"\n")), Err(Error::BadValue));
    assert_eq!(row(write_type(buffer, 0, 0, '~')), Err(Error::BadValue));
    assert_eq!(row(write_type(buffer, 1, 0, 'a')), Err(Error::NoSuchPage));
    let form = po::plural(2, po::LANGUAGE_PL);
    let files = po::filled::choose_d_file(buffer, po::LANGUAGE_PL, 0, form, 2).unwrap();
    assert_eq!(files.rows().collect::<Vec<_>>(), [b"2 pliki"]);
    assert!(po::filled::choose_d_file(buffer, 0, 0, 3, 2).is_err());
    assert_eq!(four::tables::cell_address(1, 3), 0x51);
    assert_eq!((split::tables::cell_address(7, 0), split::tables::cell_address(9, 0)), (7, 0x41));
}
END
    for edition in 2015 2021 $(rustc --help | grep -om1 2024); do
        rustc --edition "$edition" -D warnings main.rs
        ./main
    done
    sed -i 's/50, "oil"/"oil", 50/' main.rs
    run ! rustc --edition 2021 main.rs
    contains "$output" "mismatched types"
}

@test "Clippy warns of a format that is used as it is, and only then" {
    clippy-driver --version || skip "no Clippy"
    echo 'LEVEL = %3d%%' >t.cat
    lcdfont header t.cat -o t.rs
    echo 'mod t; fn main() { assert!(t::filled::write_level(&mut [0; 9], 0, 0, 5).is_ok()); }' >main.rs
    clippy-driver --edition 2021 -D deprecated main.rs
    echo 'mod t; fn main() { println!("{:?}", t::LEVEL[0][0].rows); }' >main.rs
    rustc --edition 2021 -D warnings main.rs
    run ! clippy-driver --edition 2021 -D deprecated main.rs
    contains "$output" "it has placeholders" "filled::write_level"
}

@test "the Rust example builds as a no_std crate, and stops on a text that cannot be shown" {
    cp -r "$ROOT"/examples/rust/* .
    RUSTFLAGS='-D warnings' run -0 cargo build --offline
    contains "$output" "filled::write_level"
    echo 'HOT,Hot,熱' >>texts.csv
    run ! cargo build -q --offline
    contains "$output" "is not in ks0066-f00"
}

@test "ESPHome's strings are the codes, once YAML and C++ have read them" {
    printf 'key\ten\tde\nON\tÖl %%d%%%%\tЖ %%d\nB\t"%s"\tb\n' "${AWKWARD//\"/\"\"}" >t.tsv
    lcdfont header -m a02 --cgram --glyph Ö="$ROOT/examples/icons/art/bell.png" t.tsv -o m.yaml
    "$PYTHON" - >main.cpp <<'END'
import yaml
config = yaml.safe_load(open("m.yaml"))
assert config["user_characters"] == [{"position": 0, "data": [4, 14, 14, 14, 31, 0, 4, 0]}]
assert not any("$" in text for text in config["substitutions"].values())
print('#include <cstdio>\nint main() {{ printf({ON}, 5); printf({ON__DE}, 6); puts({B}); }}'.format(**config["substitutions"]))
END
    g++ -std=c++11 -Wall -Werror main.cpp -o main
    same "$(./main)" $'\bl 5%\x82 6'"$AWKWARD"
    refuses 1 "ESPHome loads one bank, and these need 2" encode --cgram -f esphome -t бгджзи -t лпфцчш
    contains "$stderr" "MESSAGE_2 needs bank 1"
}

@test "ESPHome skips no row after a full one" {
    glass() {
        lcdfont encode -f esphome --display "$1" -t "$2" | "$PYTHON" "$ROOT/tests/support/esphome_print.py"
    }
    same "$(glass 16x2 'Filter is dirty: please replace')" $'Filter is dirty:|\nplease replace  |'
    same "$(glass 4x4 $'abcd\n\nef\nghij')" $'abcd|\n    |\nef  |\nghij|'
    same "$(glass 16x1 'Temperature 21 C')" $'Temperat|\nure 21 C|'
    same "$(glass 16x1 'Grid(kW) id(a.b)')" $'Grid(kW)|\n id(a.b)|'
    printf 'A = Level %%2d\n| ok\n' >full.cat
    run -0 --separate-stderr lcdfont header -f esphome --display 8x2 full.cat
    contains "$output" '"Level %2dok"'
    same "$stderr" ""
}

@test "ESPHome's output says where it cannot know that a row is full, or reach one" {
    printf 'A = Is %%s\n| ok\n' >open.cat
    contains "$(lcdfont header --display 8x2 open.cat -o a.yaml 2>&1)" "a long value could fill a row of A"
    printf 'A = Is %%.5s\n| ok\n' >short.cat
    refuses 1 "a row that only some values fill" header -f esphome --display 8x2 short.cat
    contains "$(lcdfont encode -t $'Filter is dirty:\nreplace' -o a.yaml 2>&1)" "of 16 columns" "give --display"
    refuses 1 "needs both controllers" encode -f esphome --display 40x4 -t $'a\nb\nc'
    refuses 1 "at most 64 columns" encode -f esphome --display 80x1 -t a
    refuses 1 "rows at 0x00, 0x20, 0x40, 0x60" encode -f esphome -m us2066-a --display 20x4 -t a
}

@test "masks with rows in different places are refused in every language" {
    for format in python rust esphome charlcd; do
        refuses 2 "different addresses" encode -f $format -m a02 -m us2066-a --display 20x4 -t a
    done
}

@test "glyphs are read from other people's Python, Rust, ESPHome and Klipper" {
    cat >a.py <<'END'
"""A docstring with (1, 1, 1, 1, 1, 1, 1, 1)."""
pins = [2, 3, 4, 5, 6, 7, 8, 9]  # it's no glyph
bell: bytes = b"\x04\x0e\x0e\x0e\x1f\0\4\x00"
letters = {"Ж": (0b11111, 0b10001, 0b11101, 16, 16, 16, 0x18, 0o1)}
END
    cat >a.rs <<'END'
const BELL: &'static [u8] = &[4, 14, 14, 14, 31, 0, 4, 0]; // [1, 1, 1, 1, 1, 1, 1, 1]
static MORE: [[u8; 8]; 1] = [[0b1_1111, 0x11u8, 0x1D_u8, 16, 16, 16, 24, 1]];
END
    cat >a.yaml <<'END'
display:
  - platform: lcd_pcf8574
    user_characters:
      - data: [0b00100, 14, 14, 14, 0x1F, 0, 4, 0]  # bell
        position: 0
      - {position: 1, data: [31, 17, 29, 16, 16, 16, 24, 1]}
    lambda: it.print(1, 2, "x");
END
    for file in a.py a.rs a.yaml; do
        same "$(lcdfont convert $file -f cgram 2>/dev/null | bytes_of)" "$BELL $FLAG"
    done
    contains "$(lcdfont encode --font a.py -t Ж 2>&1)" "cgram 0: $FLAG"
    contains "$(lcdfont convert "$CASES/glyph.py" | xargs)" "0x00: bell: ..@.."
    contains "$(lcdfont convert "$CASES/klipper.cfg" | xargs)" "0x02: drop: ..@.. ..@.. .@@@."
    echo hello >unknown
    refuses 2 "It reads yaff, BDF, arrays in C, Python, Rust" convert ./unknown
}

@test "whatever lcdfont writes of glyphs, it reads back" {
    for seed in {1..12}; do
        cell=5x$((seed % 3 ? 8 : 11))
        rows=$("$PYTHON" -c "
import random
random.seed($seed)
kinds = [lambda n: random.choices(range(32), k=n), lambda n: sorted(random.sample(range(32), n)), lambda n: [0] * n]
print(', '.join(' '.join('%02X' % row for row in kinds[i](${cell#5x})) for i in random.sample(range(3), $seed % 2 + 2)))")
        draw pins.png "$rows"
        for format in c hex bin json python rust esphome charlcd zephyr png text; do
            [[ $cell == 5x11 && $format =~ esphome|charlcd|zephyr ]] && continue
            lcdfont png2cgram --cell $cell --gap 0 pins.png -f $format -o written
            same "$format $(lcdfont convert --cell $cell ./written -f hex 2>/dev/null)" "$format ${rows//, /$'\n'}"
        done
    done
    for format in c hex json python rust esphome charlcd; do
        lcdfont encode --cgram -t 'Öl Жук' -f $format -o written
        same "$format $(lcdfont convert ./written -f hex 2>/dev/null)" "$format $(lcdfont encode --cgram -t 'Öl Жук' | sed -n 's/cgram .: //p')"
    done
    lcdfont convert F05 -o mask.hex 2>/dev/null
    lcdfont diff mask.hex F05
}
