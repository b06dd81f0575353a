"""Compares the lit pixels of every PngSuite file with those of a second decoder, written here
from the PNG specification so that it shares no code with libpng."""
import pathlib
import struct
import subprocess
import sys
import zlib

ADAM7 = [(0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2), (0, 1, 1, 2)]


def chunks_of(data):
    chunks, at = {}, 8
    while at < len(data):
        length, kind = struct.unpack_from(">I4s", data, at)
        chunks[kind] = chunks.get(kind, b"") + data[at + 8 : at + 8 + length]
        at += length + 12
    return chunks


def unfilter(kind, row, above, step):
    for i, byte in enumerate(row):
        a, b, c = (row[i - step], above[i], above[i - step]) if i >= step else (0, above[i], 0)
        paeth = min((a, b, c), key=lambda guess: abs(a + b - c - guess))
        row[i] = (byte + (0, a, b, (a + b) // 2, paeth)[kind]) % 256
    return row


def to_rgba(samples, colour_type, depth, chunks):
    transparent = chunks.get(b"tRNS", b"")
    if colour_type == 3:
        index = samples[0]
        return [*chunks[b"PLTE"][3 * index : 3 * index + 3], (transparent + b"\xff" * 256)[index]]
    scaled = [round(sample * 255 / (2**depth - 1)) for sample in samples]
    if colour_type < 4:
        scaled.append(0 if transparent == struct.pack(f">{len(samples)}H", *samples) else 255)
    return scaled if len(scaled) == 4 else [scaled[0]] * 3 + [scaled[1]]


def decode(data):
    chunks = chunks_of(data)
    width, height, depth, colour_type, _, _, interlaced = struct.unpack(">IIBBBBB", chunks[b"IHDR"])
    channels = {0: 1, 2: 3, 3: 1, 4: 2, 6: 4}[colour_type]
    stream, pixels = zlib.decompress(chunks[b"IDAT"]), [None] * (width * height)
    for left, top, step_x, step_y in ADAM7 if interlaced else [(0, 0, 1, 1)]:
        columns = range(left, width, step_x)
        size = (len(columns) * channels * depth + 7) // 8
        row = bytearray(size)
        for y in range(top, height if columns else 0, step_y):
            row = unfilter(stream[0], bytearray(stream[1 : size + 1]), row, max(channels * depth // 8, 1))
            stream = stream[size + 1 :]
            bits = "".join(f"{byte:08b}" for byte in row)
            samples = [int(bits[i : i + depth], 2) for i in range(0, len(bits), depth)]
            for n, x in enumerate(columns):
                pixels[y * width + x] = to_rgba(samples[n * channels : (n + 1) * channels], colour_type, depth, chunks)
    return pixels


def main(lit_pixels, folder):
    files = sorted(pathlib.Path(folder).glob("*.png"))
    for file in files:
        pixels = decode(file.read_bytes())
        for threshold in 64, 128, 200, 256:
            expected = "".join(
                str(int(a >= 128 and (299 * r + 587 * g + 114 * b + 500) // 1000 < threshold)) for r, g, b, a in pixels
            )
            got = subprocess.check_output([lit_pixels, str(threshold), file], text=True)
            assert got == expected, f"{file.name} at {threshold}"
    print(len(files), "agree")


main(*sys.argv[1:])
