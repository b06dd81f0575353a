"""Measures lcdfont side by side with its yardsticks: run.py BUILD [--page PNG] [CATALOGUE.po...]

Without the files, it makes a page and four catalogues of the usual size.
"""
import argparse
import json
import os
import pathlib
import random
import shlex
import subprocess
import sys
import tempfile
import textwrap

ROOT = pathlib.Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "tests/support"))
import pages  # noqa: E402
import pictures  # noqa: E402

FRENCH = "le la de et un une dans pour avec température fenêtre déjà été où ça l’eau réglage porte niveau après moteur".split()
POLISH = "drukarka błąd proszę czekać dysza stół jest nie włącz filament kalibracja oś już za mało".split()


def times(*commands):
    """The median time of each command, from one run of hyperfine."""
    subprocess.run(["hyperfine", "-N", "--warmup=5", "--min-runs=15", "--export-json=times.json", *commands], check=True, capture_output=True)
    return [result["median"] for result in json.load(open("times.json"))["results"]]


def peak_megabytes(command):
    subprocess.run(["time", "-f", "%M", "-o", "peak", *shlex.split(command)], check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    return int(open("peak").read()) / 1024


def sentence(words, count):
    return " ".join(random.choices(words, k=count))


def write_catalogue(path, count):
    with open(path, "w", encoding="utf-8") as file:
        for n in range(count):
            text = sentence(POLISH, random.choice([1, 2, 2, 10]))
            file.write(f'#. MSG_{n} c=20 r=8\n#: firmware/menu.cpp:{n} firmware/messages.cpp:{n}\nmsgid "{n} {text}"\nmsgstr "{text}"\n\n')


def compare(work, command, yardstick, bar):
    own, other = times(command, yardstick[1])
    verdict = "" if own / other <= bar else " MISSED"
    print(f"| {work} | {own * 1000:.1f} ms | {yardstick[0]}, {other * 1000:.1f} ms | {own / other:.3g} | {bar:.3g}{verdict} | {peak_megabytes(command):.1f} MB |")
    return not verdict


def write_french():
    """Writes 20 MB of each kind of text, as KIND.txt, and gives the kinds."""
    prose = (ROOT / "tests/bench/french.txt").read_text(encoding="utf-8")
    kinds = {
        "words": [sentence(FRENCH, random.randint(3, 16)).replace("’", "'") for _ in range(100000)],
        "sentences": prose.splitlines(),
        "short lines": [line for width in range(30, 51) for line in textwrap.wrap(prose, width) if len(line) >= 30],
    }
    for kind, lines in kinds.items():
        text = bytearray()
        while len(text) < 20e6:
            text += "".join(line + "\n" for line in random.choices(lines, k=1000)).encode()
        # In one write, which is iconv's best case: Linux may then cache it in large pages, and iconv maps it.
        pathlib.Path(f"{kind}.txt").write_bytes(text)
    return list(kinds)


def speed(build, page, catalogues):
    empty = ("empty program", f"{build}/bench/empty")
    icon = shlex.quote(str(ROOT / "examples/icons/art/bell.png"))
    print("| work | time | yardstick | ratio | bar | peak memory |\n|---|---|---|---|---|---|")
    return all([
        compare("`png2cgram`, one icon", f"lcdfont png2cgram {icon}", empty, 3),
        *(compare(f"`encode -m F06 -f bin`, 20 MB of French {kind}", f"lcdfont encode -m F06 -f bin '{kind}.txt'", ("`iconv -t latin1`", f"iconv -f utf-8 -t latin1 '{kind}.txt'"), 0.5)
          for kind in write_french()),
        compare("`check --cgram --display 20x4`, four catalogues", f"lcdfont check --cgram --display 20x4 {shlex.join(catalogues)}", empty, 10),
        compare("`scan`, a 300 dpi page", f"lcdfont scan {shlex.quote(page)}", ("decoding its PNG", f"{build}/bench/decode_png {shlex.quote(page)}"), 2),
    ])


def growth_commands(size):
    write_catalogue(f"{size}.po", 2000 * size)
    pathlib.Path(f"{size}.txt").write_text(sentence(POLISH, 40000 * size), encoding="utf-8")
    pathlib.Path(f"{size}.yaff").write_text("".join(f"u+{0x20000 + n:x}:\n" + "  .@.@.\n" * 8 for n in range(4000 * size)))
    pictures.draw(", ".join(["04 0E 0E 0E 1F 00 04 00"] * 4000 * size), across=100).save(f"{size}.png")
    return {
        "`header`, 2,000 messages": f"lcdfont header --cgram --display 20x4 {size}.po",
        "`encode --display`, one line of 40,000 words": f"lcdfont encode --cgram --approx --display 20x4 {size}.txt",
        "`png2cgram`, 200 images": "lcdfont png2cgram" + " icon.png" * 200 * size,
        "`png2cgram`, a sheet of 4,000 glyphs": f"lcdfont png2cgram --scale 1 {size}.png",
        "`convert`, a font of 4,000 glyphs": f"lcdfont convert -f bdf {size}.yaff",
    }


def growth():
    pictures.draw("04 0E 0E 0E 1F 00 04 00").save("icon.png")
    usual, tenfold = growth_commands(1), growth_commands(10)
    print("\n| work | time | at ten times the size | peak memory | at ten times the size |\n|---|---|---|---|---|")
    for work, command in usual.items():
        small, large = times(command, tenfold[work])
        memory = peak_megabytes(command)
        print(f"| {work} | {small * 1000:.1f} ms | {large / small:.1f}× | {memory:.1f} MB | {peak_megabytes(tenfold[work]) / memory:.1f}× |")


def fitting():
    pictures.draw(", ".join(" ".join(f"{random.randrange(32):x}" for _ in range(8)) for _ in range(160)), across=40).save("noise.png")
    print(f"\n`png2screen --fit` on 40×4 cells of noise: {times('lcdfont png2screen --fit noise.png')[0] * 1000:.0f} ms")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=os.path.abspath)
    parser.add_argument("--page", type=os.path.abspath)
    parser.add_argument("catalogues", nargs="*", type=os.path.abspath)
    arguments = parser.parse_intermixed_args()
    os.environ["PATH"] = arguments.build + os.pathsep + os.environ["PATH"]
    random.seed(1)
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        if not arguments.page:
            rom = subprocess.run(["lcdfont", "convert", "F00", "-f", "bin"], capture_output=True, check=True).stdout
            pages.table(rom, style="grid").convert("RGB").save("page.png")  # RGB, as pdftoppm writes it
        if not arguments.catalogues:
            write_catalogue("usual.po", 436)
        met = speed(arguments.build, arguments.page or "page.png", arguments.catalogues or ["usual.po"] * 4)
        growth()
        fitting()
    return 0 if met else 1


sys.exit(main())
