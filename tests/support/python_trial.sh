#!/usr/bin/env bash
# python_trial.sh INTERPRETER...: runs generated modules on it, in the current folder, and compares
# what reaches each stand-in driver with what encode gives.
set -euo pipefail
here=$(dirname "$0")
cp "$here"/python_{drivers,habits}.py .
cat >de.cat <<'END'
# Language: de
[main]
TITLE = Öl "a" \x{5C} */ # '''
[level]
VALUE = %3lu%% %-4s|
| %.1f %2s %c
[import]
1st = None
END
sed 's/: de/: ru/; s/Öl/Жук/' de.cat >ru.cat
lcdfont header --cgram --display 20x2 de.cat ru.cat -o menu.py
lcdfont header "$here"/../release/inputs/{de,pl}.po --cgram -o plurals.py
lcdfont encode --display 16x1 -t 'Temperature 21 C' -o split.py
lcdfont png2screen "$here/../../examples/bigdigits/art/7.png" -o seven.py
printf 'S = %%s\nC = %%c\nX = %%02X\nU = %%u\nD = %%d\n' >fields.cat
lcdfont header fields.cat -o f00.py
lcdfont header --avoid-codes 7C fields.cat -o serial.py
lcdfont header -m a02 fields.cat -o a02.py
lcdfont header -m a02 -m us2066-a fields.cat -o both.py
cat >main.py <<'END'
import a02, both, f00, menu, plurals, serial, seven, split
from python_drivers import Adafruit, PythonLcd, Rplcd

def dump(module, message, **options):
    lcd = Driver()
    module.show(lcd, message, **options)
    if module is menu and not options.get("language"):
        lcd.slots = {}
    lcd.dump()

def sent(module, message, argument):
    lcd = Rplcd()
    try:
        module.show(lcd, message, arguments=(argument,))
    except ValueError:
        return None
    return bytes(lcd.cells[at] for at in sorted(lcd.cells))

# An argument is shown as it is written, or refused.
assert sent(f00, f00.S, "$5 a_b@c [x]{y}") == b"$5 a_b@c [x]{y}"
assert sent(a02, a02.S, '\\"~') == b'\\"~'
assert sent(both, both.S, "a 5%") == b"a 5%"
assert sent(f00, f00.C, b"\xdf") == b"\xdf"
assert sent(f00, f00.S, "|") == b"|" and sent(serial, serial.S, "|") is None
assert sent(f00, f00.D, -1) == b"-1"
for sign in "$_@[]{}":
    assert sent(both, both.S, sign) is None
for argument in "\\", "~", "\1", "a\n", OSError("Größe"):
    assert sent(f00, f00.S, argument) is None
for argument in "ö", 0x5C, 0xDF, 0x141:
    assert sent(f00, f00.C, argument) is None
assert sent(f00, f00.X, -1) is None and sent(f00, f00.U, -1) is None

for Driver in Rplcd, PythonLcd, Adafruit:
    dump(menu, menu.MAIN_TITLE, language=menu.LANGUAGE_RU)
    dump(menu, menu.LEVEL_VALUE, arguments=(42, "ok", 2.5, b"\xdf", 65))
    dump(menu, menu.IMPORT_1ST, column=18, row=1)
    dump(split, split.TEMPERATURE_21_C)
    dump(seven, seven.SEVEN_7)
print([plurals.plural(n, plurals.LANGUAGE_PL) for n in (1, 2, 5, 12, 22)])
END
for _ in 1 2 3; do
    lcdfont encode --cgram -t "ÖЖук" | grep cgram
    echo "01 79 02 20 22 61 22 20 5C 20 2A 2F 20 23 20 27 27 27"
    lcdfont encode -t $' 42% ok  |\n2.5  ° A' -t No -t $'Temperat\nure 21 C'
    lcdfont png2screen -f hex "$here/../../examples/bigdigits/art/7.png"
done >expected
echo "[0, 1, 2, 2, 1]" >>expected
"$@" main.py | diff - expected

lcdfont encode --cgram --display 16x4 -t $'Öa\nb\nc\nABCDEFGHIJKLMNOP' -o four.py
lcdfont encode --cgram --display 16x4 --row-addresses 00,20,40,60 -t $'Öa\nb\nc\nABCDEFGHIJKLMNOP' -o moved.py
lcdfont encode -t $'a\nb\nc' -o anywhere.py
[ "$("$@" python_habits.py)" = "6 drivers" ]
