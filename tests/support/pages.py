"""Pages for scan: tables in the styles that makers use, and what printing and scanning do to them.

pages.py table ROM.bin OUT.png [KEY=VALUE...]    the keys of `table`
pages.py rescan IN.png OUT.jpg [KEY=VALUE...]    the keys of `rescan`
"""
import random
import sys

from PIL import Image, ImageChops, ImageDraw, ImageFilter

from pictures import value_of

COLUMNS = {16: list(range(16)), 15: [0, *range(2, 16)], 13: [0, *range(2, 8), *range(10, 16)]}


def write(page, x, y, text, zoom):
    words = Image.new("L", (6 * len(text), 11), 255)
    ImageDraw.Draw(words).text((0, 0), text, fill=0)
    words = words.resize((round(words.width * zoom), round(words.height * zoom)), Image.BILINEAR)
    page.paste(words, (round(x - words.width / 2), round(y - words.height / 2)))


def draw_dot(pen, box, lit, style):
    left, top, right, bottom = box
    inset = (right - left) * {"small": 0.25, "solid": 0, "grid": 0}.get(style, 0.12)
    inner = (left + inset, top + inset, right - inset - 1, bottom - inset - 1)
    if style == "grid":
        pen.rectangle(box, fill=0 if lit else None, outline=0, width=1)
    elif style == "outline":
        pen.rectangle(inner, fill=0 if lit else None, outline=0, width=2)
    elif style == "grey":
        pen.rectangle(inner, fill=0 if lit else 205)
    elif lit:
        (pen.ellipse if style == "round" else pen.rectangle)(inner, fill=255 if style == "white" else 0)


def has_labels(upper, rom):
    """Code 00 to 0F has a label, unless the ROM has glyphs there."""
    return upper == 0 and not any(rom[:256])


def table(rom, columns=16, style="square", cell=(110, 160), pitch=(15, 13), rows=10, heading=1.4, rule=3, frame=False,
          negative=False, boxes=False, half=None):
    """An A4 page at 300 dpi with a banner, a title and a paragraph around the table."""
    page = Image.new("L", (2480, 3508), 255)
    pen = ImageDraw.Draw(page)
    pen.rectangle((150, 120, 2330, 220), fill=0)
    if frame:
        pen.rectangle((90, 70, 2390, 3440), outline=0, width=5)
    write(page, 1000, 300, "Table 4. Character codes and character patterns", 4)
    xs = [250] + [round(250 + cell[0] * (heading + n)) for n in range(columns + 1)]
    ys = [420] + [520 + cell[1] * n for n in range(17)]
    write(page, 1200, ys[-1] + 100, "Note: the user can specify any pattern for character generator RAM.", 4)
    for lower in range(16):
        write(page, (xs[0] + xs[1]) / 2, ys[lower + 1] + cell[1] / 2, f"{lower:04b}", cell[0] / 32)
    for n, upper in enumerate(COLUMNS[columns]):
        write(page, xs[n + 1] + cell[0] / 2, 470, f"{upper:04b}", cell[0] / 32)
        for lower in range(16):
            left, top = xs[n + 1] + (cell[0] - 5 * pitch[0]) / 2, ys[lower + 1] + (cell[1] - rows * pitch[1]) / 2
            if boxes:
                pen.rectangle((left - 3, top - 3, left + 5 * pitch[0] + 2, top + rows * pitch[1] + 2), fill=0)
            if has_labels(upper, rom):
                write(page, xs[1] + cell[0] / 2, ys[lower + 1] + cell[1] / 2, f"({lower % 8 + 1})", cell[0] / 30)
            for y, bits in enumerate(rom[256 * upper + 16 * lower :][: 0 if has_labels(upper, rom) else rows]):
                for x in range(5):
                    box = (left + x * pitch[0], top + y * pitch[1], left + (x + 1) * pitch[0], top + (y + 1) * pitch[1])
                    draw_dot(pen, box, bits & 0x10 >> x, "white" if boxes else style)
    for x in xs if rule else []:
        pen.line((x, ys[0], x, ys[-1]), fill=0, width=rule)
    for y in ys if rule else []:
        pen.line((xs[0], y, xs[-1], y), fill=0, width=rule)
    if half:
        x, y = xs[-9], ys[9]
        pen.rectangle({"left": (x + 2, 400, 2480, ys[-1] + 9), "right": (0, 400, x - 2, ys[-1] + 9),
                       "top": (0, y + 2, 2480, ys[-1] + 9), "bottom": (0, 400, 2480, y - 2)}[half], fill=255)
    return ImageChops.invert(page) if negative else page


def rescan(page, dpi=300, skew=0.0, blur=0.0, noise=0, seed=1):
    """Turns an A4 page, resamples and blurs it, greys its ink and paper unevenly, and adds noise."""
    page = page.convert("L").rotate(skew, Image.BICUBIC, expand=True, fillcolor=255)
    scale = dpi * 8.27 / page.width
    page = page.resize((round(page.width * scale), round(page.height * scale)), Image.LANCZOS)
    page = page.filter(ImageFilter.GaussianBlur(blur)).point(lambda tone: 35 + tone * 0.82)
    page = ImageChops.multiply(page, Image.linear_gradient("L").resize(page.size).point(lambda tone: 235 + tone / 13))
    generator = random.Random(seed)
    tile = Image.frombytes("L", (331, 337), bytes(min(max(round(generator.gauss(128, noise)), 0), 255) for _ in range(331 * 337)))
    grain = Image.new("L", page.size)
    for x in range(0, page.width, tile.width):
        for y in range(0, page.height, tile.height):
            grain.paste(tile, (x, y))
    return ImageChops.add(page, grain, offset=-128)


if __name__ == "__main__":
    action, source, target = sys.argv[1:4]
    options = {key: value_of(text) for key, text in (word.split("=") for word in sys.argv[4:])}
    if action == "table":
        table(open(source, "rb").read(), **options).save(target, compress_level=1)
    else:
        rescan(Image.open(source), **options).save(target, quality=60, compress_level=1)
