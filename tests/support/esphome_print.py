"""A stand-in for ESPHome's print. Reads lcdfont's YAML, and prints the rows that its first
substitution gives on a display of the dimensions that it names."""
import ast
import re
import sys

import yaml

source = sys.stdin.read()
columns, rows = map(int, re.search(r"dimensions: (\d+)x(\d+)", source).groups())
literal = next(iter(yaml.safe_load(source)["substitutions"].values()))
assert "id(" not in literal, "a lambda expands it even inside a string"
cells = ""
for character in ast.literal_eval(literal):
    # There is one position, and LF moves it to the next multiple of the width.
    cells += " " * (columns - len(cells) % columns) if character == "\n" else character
for row in range(rows):
    print(cells[row * columns : (row + 1) * columns].ljust(columns) + "|")
