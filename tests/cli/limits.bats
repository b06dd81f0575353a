#!/usr/bin/env bats
# Input past the limits, a machine that fails, and what the fuzzers have found.
load ../support/setup

# capped PART ARGUMENT...: refused in one line, within 256 MB.
capped() {
    run -2 bash -c 'ulimit -v 262144; lcdfont "$@"' - "${@:2}"
    contains "$output" "$1"
    same "$(grep -cv ": note: read as" <<<"$output")" 1
}

@test "a picture over 64 million pixels is refused from its header" {
    skip_under_sanitizers "they need more address space"
    "$PYTHON" - <<'PY'
import io, struct, zlib
from PIL import Image
def small(kind):
    out = io.BytesIO(); Image.new("RGB", (5, 8)).save(out, kind); return bytearray(out.getvalue())
png, bmp, gif, tga, jpg = map(small, ("PNG", "BMP", "GIF", "TGA", "JPEG"))
struct.pack_into(">II", png, 16, 8001, 8000); struct.pack_into(">I", png, 29, zlib.crc32(png[12:29]))
struct.pack_into("<ii", bmp, 18, 8001, -8000); struct.pack_into("<HH", gif, 6, 8001, 8000)
struct.pack_into("<HH", tga, 12, 8001, 8000); struct.pack_into(">HH", jpg, jpg.index(b"\xff\xc0") + 5, 8000, 8001)
for name, data in dict(png=png, bmp=bmp, gif=gif, tga=tga, jpg=jpg, pgm=b"P5 8001 8000 255\n").items():
    open("huge." + name, "wb").write(data)
frames = [Image.new("L", (5, 8), n % 2 * 255) for n in range(1001)]
frames[0].save("long.gif", save_all=True, append_images=frames[1:])
Image.new("1", (8000, 8000), 1).save("largest.png")
PY
    for file in huge.*; do
        capped "8001x8000 pixels are over the limit of 64 million" png2cgram "$file"
    done
    capped "1001 frames are over the limit" png2screen long.gif
    bash -c 'ulimit -v 262144; lcdfont png2cgram --grid 1x1 largest.png' >/dev/null
}

@test "a file, a line or a font past its limit is refused" {
    skip_under_sanitizers "they need more address space"
    truncate -s 1G big.po big.png big.yaff
    capped "over the limit of 32 MiB" check big.po
    capped "over the limit of 32 MiB" convert big.yaff
    capped "over the limit of 128 MiB" png2cgram big.png
    capped "over the limit of 128 MiB" png2cgram /dev/zero
    capped "this line is over the limit" encode <(tr '\0' a </dev/zero 2>/dev/null)
    capped "over the limit of 65535 glyphs" convert --from yaff <(yes $'a:\n @' | head -140000)
    capped "more marks than the limit" encode -t "a$(printf '\u0301%.0s' {1..100})"
}

@test "a few bytes cannot stand for more texts than the limits allow" {
    skip_under_sanitizers "they need more address space"
    "$PYTHON" - <<'PY'
import json
codes = [f"de-x-{n}" for n in range(200)]
heading = ",".join(["key", *codes]) + "\n"
for name, text in {
    "wide.csv": heading + "".join(f"k{n},a\n" for n in range(40000)),
    "gaps.csv": heading + "".join(f"k{n},a\n" for n in range(1000)),
    "long.csv": heading + "A," + "a " * 10**6,
    "commas.csv": "," * 30_000_000,
    "rows.csv": 'key,en\nA,"' + "\n" * 30_000_000 + '"',
    "zeros.json": "[" + "0," * 16_000_000 + "0]",
    "names.json": json.dumps({"k" * 900: ["a"] * 200_000}),
    "sparse.json": json.dumps({f"k{n}": {codes[n % 200]: "a"} for n in range(40000)}),
    "many.cat": "".join(f"a{n}=b\n" for n in range(10**6)),
    "real.csv": ",".join(["key", *codes[:40]]) + "".join(f"\nk{n}" + f",Text {n}" * 40 for n in range(1000)),
}.items():
    open(name, "w").write(text)
PY
    capped "40000 messages in 200 languages are over the limit of 250000 texts" header wide.csv
    capped "missing translations are over the limit of 100000" header gaps.csv
    capped "over the limit of 32 MiB" header long.csv
    capped "columns are over the limit of 16384" header commas.csv
    capped "rows are over the limit of 1000000" header rows.csv
    capped "values are over the limit of 1000000" header zeros.json
    capped "over the limit of 32 MiB" header names.json
    capped "over the limit of 250000 texts" header sparse.json
    capped "over the limit of 250000" header many.cat
    bash -c 'ulimit -v 262144; lcdfont header --display 20x4 real.csv' >/dev/null
}

@test "a kill in mid-write leaves the old output, and a catchable one no temporary file" {
    mkfifo slow
    for signal in TERM KILL; do
        echo old >out.hex
        lcdfont encode slow -o out.hex &
        exec 8>slow
        yes 'a line of text' | head -c 3M >&8
        [ -s "$(echo .lcdfont-*)" ]
        kill -$signal $!
        wait $! || true
        exec 8>&-
        same "$(cat out.hex)" old
        [ $signal = KILL ] || same "$(find . -name '.lcdfont-*')" ""
    done
}

@test "whichever allocation fails, the output is the old one with a message, or the right one" {
    skip_under_sanitizers "they bring their own allocator"
    draw a.png "$FLAG, $BELL"
    draw b.png "$FLAG"
    lcdfont sheet F00 -o sheet.png
    printf '[a]\nX = {a.png} Ö %%d\nY = (ế)\n' >m.cat
    printf 'msgid ""\nmsgstr "Content-Type: text/plain; charset=ISO-8859-2\\n"\nmsgid "a"\nmsgstr "\243"\n' >m.po
    echo 'byte a[8] = {1, 1, 1};' >a.ino
    lcdfont convert a.ino -o a.bdf
    "$PYTHON" - "$BUILD/tests/failing_malloc.so" "$ROOT/examples/bigdigits/art/ball.gif" <<'PY'
import itertools, os, pathlib, subprocess, sys
out, failed = pathlib.Path("out"), pathlib.Path("failed")
for command in ["png2cgram a.png b.png --depfile out.d", "png2cgram -f png a.png", f"png2screen --shift {sys.argv[2]}",
                "header --cgram --approx --display 16x2 m.cat m.po", "header --runtime --script polish --glyph x=b.png",
                "check -f json --cgram m.po", "preview --cgram --approx m.cat", "decode -t 41DF", "convert a.ino -f bdf",
                "convert a.bdf -f c", "convert F00 --add m.po", "scan sheet.png", "identify -m F00,F03", "show F00 ab"]:
    words = ["lcdfont", *command.split(), "-o", "out"]
    subprocess.run(words, check=True, capture_output=True)
    right = out.read_bytes()
    at = 1
    for attempt in itertools.count():
        out.write_bytes(b"old")
        run = subprocess.run(words, capture_output=True, env={**os.environ, "LD_PRELOAD": sys.argv[1], "FAIL_AT": str(at)})
        if not failed.exists():
            break
        failed.unlink()
        result = (run.returncode, out.read_bytes(), b"error" in run.stderr)
        assert result in [(0, right, False), (2, b"old", True)], (command, at, run.returncode, run.stderr)
        at += 1 + attempt // int(os.environ.get("ALLOCATION_DENSITY", 60))
    assert at > 5 and not list(pathlib.Path().glob(".lcdfont-*"))
PY
}

@test "the fuzz targets hold on their seeds and on all that they have found" {
    for folder in "$ROOT"/tests/fuzz/corpus/*; do
        "$BUILD/tests/replay" "$(basename "$folder")" "$folder"/*
    done
}
