"""Draws test art with Pillow, a second opinion on every image format.

As a command:  pictures.py FILE 'HEX ROWS[, HEX ROWS...]' [KEY=VALUE...]
The keys are those of `draw`, plus mode= and format= for saving.
"""
import ast
import sys

from PIL import Image


def parse(glyphs):
    return [[int(row, 16) for row in glyph.split()] for glyph in glyphs.split(",")]


def draw(glyphs, across=0, ink="black", paper="white", zoom=1, gap=0, margin=0, lines=None):
    glyphs = parse(glyphs)
    across = across or len(glyphs)
    step_x, step_y = 5 + gap, len(glyphs[0]) + gap
    size = (across * step_x - gap + 2 * margin, len(glyphs) // across * step_y - gap + 2 * margin)
    image = Image.new("RGBA", size, paper)
    for n, glyph in enumerate(glyphs):
        for y, row in enumerate(glyph):
            for x in range(5):
                if row & 0x10 >> x:
                    left, top = margin + n % across * step_x + x, margin + n // across * step_y + y
                    image.paste(ink, (left, top, left + 1, top + 1))
    image = image.resize((round(size[0] * zoom), round(size[1] * zoom)), Image.NEAREST)
    if lines:
        for x in range(size[0]):
            image.paste(lines, (round(x * zoom), 0, round(x * zoom) + 1, image.height))
        for y in range(size[1]):
            image.paste(lines, (0, round(y * zoom), image.width, round(y * zoom) + 1))
    return image


def value_of(text):
    try:
        return ast.literal_eval(text)
    except (ValueError, SyntaxError):
        return text


if __name__ == "__main__":
    options = {key: value_of(text) for key, text in (word.split("=") for word in sys.argv[3:])}
    mode, file_format = str(options.pop("mode", "RGBA")), options.pop("format", None)
    picture = draw(sys.argv[2], **options)
    if mode == "I;16":
        picture = picture.convert("L").convert("I").point(lambda tone: tone * 257)
    picture.convert(mode).save(sys.argv[1], file_format)
