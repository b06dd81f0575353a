"""Prints alphabet.txt for random_canvas.c. Dots and stand-ins come from encode, and costs from docs/text.md.

    canvas_alphabet.py BELL HEART OPTION...
"""
import json
import subprocess
import sys

COSTS = {"З": 1, "žščřěŽŠČËЁ": 2, "ЖЩЮЯШЦ": 4, "🔒": 1000, "aZ5ü°Ω": 0}
bell, heart, *options = sys.argv[1:]
height = 11 if "5x11" in options else 8
rom = open("rom.bin", "rb").read()


def encode(text, *flags):
    result = subprocess.run(["lcdfont", "encode", "-f", "json", *options, *flags, "-t", text], capture_output=True)
    return json.loads(result.stdout or '[{"rows": [[63]]}]')[0]


def describe(text, cost, *flags):
    screen = encode(text, "--cgram", *flags)
    code = screen["rows"][0][0]
    dots = screen["cgram"][0]["rows"] if screen["cgram"] else rom[16 * code : 16 * code + height]
    stand_in = 63 if cost >= 1000 else encode(text, "--approx")["rows"][0][0]
    print(text.encode().hex(), bytes(dots).hex(), f"{stand_in:02x}", (cost or 2) if screen["cgram"] else 0)


print("中".encode().hex(), "", "3f", 0)
for texts, cost in COSTS.items():
    for text in texts:
        describe(text, cost)
describe("①", 2000, "--glyph", "①=" + bell)
describe("②", 2000, "--glyph", "②=" + heart)
