"""Pages for scan: tables in the styles that makers use, and what printing and scanning do to them.

pages.py table ROM.bin OUT.png [KEY=VALUE...]    the keys of `table`
pages.py atlas ROM.bin OUT.png [KEY=VALUE...]    the keys of `atlas`
pages.py rescan IN.png OUT.jpg [KEY=VALUE...]    the keys of `rescan`
pages.py join A.png,B.png OUT.png [KEY=VALUE...] the keys of `join`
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
        pen.rectangle(inner, fill=0 if lit else "#cdcdcd")
    elif lit and style == "hollow":
        pen.rectangle((left - 1, top - 1, right, bottom), outline=0, width=2)
    elif lit and style == "rings":
        pen.ellipse((left + 1, top + 1, right - 2, bottom - 2), outline=0, width=2)
    elif lit:
        (pen.ellipse if style == "round" else pen.rectangle)(inner, fill="white" if style == "white" else 0)


def has_labels(upper, rom):
    """Code 00 to 0F has a label, unless the ROM has glyphs there."""
    return upper == 0 and not any(rom[:256])


def draw_glyph(pen, glyph, left, top, pitch, style):
    for y, bits in enumerate(glyph):
        for x in range(5):
            box = (left + x * pitch[0], top + y * pitch[1], left + (x + 1) * pitch[0], top + (y + 1) * pitch[1])
            draw_dot(pen, box, bits & 0x10 >> x, style)


def table(rom, columns=16, style="square", cell=(110, 160), pitch=(15, 13), rows=10, heading=1.4, rule=3, frame=False,
          negative=False, boxes=False, half=None, split=8, colour=None, lower_part=1, stretch=True, gap=0, groups=(), group_gap=0.6):
    """An A4 page at 300 dpi with a banner, a title and a paragraph around the table.

    `colour` is that of the rules. After `split` rows comes a `gap`, and then rows that are `lower_part` times as high, with
    their glyphs if `stretch`. A `half` is what lies on one side of `split` rows or columns. Each of `groups` is a column
    that has `group_gap` of a cell before it."""
    page = Image.new("RGB" if colour else "L", (2480, 3508), "white")
    pen = ImageDraw.Draw(page)
    pen.rectangle((150, 120, 2330, 220), fill=0)
    if frame:
        pen.rectangle((90, 70, 2390, 3440), outline=0, width=5)
    write(page, 1000, 300, "Table 4. Character codes and character patterns", 4)
    lefts = [round(250 + cell[0] * (heading + n + group_gap * sum(first <= upper for first in groups)))
             for n, upper in enumerate(COLUMNS[columns])]
    scales = [1] * split + [lower_part] * (16 - split)
    tops = [520 + round(cell[1] * sum(scales[:lower])) + gap * (lower >= split) for lower in range(16)]
    bottoms = [top + round(cell[1] * scale) for top, scale in zip(tops, scales)]
    right = lefts[-1] + cell[0]
    write(page, 1200, bottoms[-1] + 100, "Note: the user can specify any pattern for character generator RAM.", 4)
    for lower in range(16):
        write(page, (250 + lefts[0]) / 2, tops[lower] + cell[1] / 2, f"{lower:04b}", cell[0] / 32)
    for x, upper in zip(lefts, COLUMNS[columns]):
        write(page, x + cell[0] / 2, 470, f"{upper:04b}", cell[0] / 32)
        for lower in range(16):
            scale = scales[lower] if stretch else 1
            left, top = x + (cell[0] - 5 * pitch[0]) / 2, tops[lower] + scale * (cell[1] - rows * pitch[1]) / 2
            if boxes:
                pen.rectangle((left - 3, top - 3, left + 5 * pitch[0] + 2, top + rows * pitch[1] + 2), fill=0)
            if has_labels(upper, rom):
                write(page, x + cell[0] / 2, tops[lower] + cell[1] / 2, f"({lower % 8 + 1})", cell[0] / 30)
            else:
                glyph = rom[256 * upper + 16 * lower :][:rows]
                draw_glyph(pen, glyph, left, top, (pitch[0], scale * pitch[1]), "white" if boxes else style)
    for x in [250, *lefts, right] if rule else []:
        for top, bottom in (420, bottoms[split - 1]), (tops[split], bottoms[-1]):
            pen.line((x, top, x, bottom), fill=colour or 0, width=rule)
    for y in [420, *tops, bottoms[split - 1], bottoms[-1]] if rule else []:
        pen.line((250, y, right, y), fill=colour or 0, width=rule)
    if half:
        x, y, foot = lefts[split - 16], tops[split], bottoms[-1] + 9
        pen.rectangle({"left": (x + 2, 400, 2480, foot), "right": (0, 400, x - 2, foot),
                       "top": (0, y + 2, 2480, foot), "bottom": (0, 400, 2480, y - 2)}[half], fill="white")
    return ImageChops.invert(page) if negative else page


def atlas(rom, cell=(6, 9), rows=8, wrap=0, margin=0, zoom=1, rules=False, ink="black", paper="white"):
    """One pixel to a dot, with no headings. The codes run down, or across in rows of `wrap`."""
    places = [divmod(code, wrap)[::-1] if wrap else divmod(code, 16) for code in range(256)]
    size = [(places[-1][side] + 1) * cell[side] + 2 * margin + rules for side in (0, 1)]
    page = Image.new("RGB", size, paper)
    pen = ImageDraw.Draw(page)
    for code, (column, row) in enumerate(places):
        left, top = margin + column * cell[0], margin + row * cell[1]
        if rules:
            pen.rectangle((left, top, left + cell[0], top + cell[1]), outline=ink)
        pen.point([(left + 2 * rules + x, top + 2 * rules + y)
                   for y in range(rows) for x in range(5) if rom[16 * code + y] & 0x10 >> x], ink)
    return page.resize((size[0] * zoom, size[1] * zoom), Image.NEAREST)


def join(pages, down=False, gap=20, scale=0.4):
    """The tables of some pages, side by side or one above the other."""
    tables = [page.convert("RGB").crop((230, 400, 2400, 3120)) for page in pages]
    tables = [part.crop(ImageChops.invert(part).getbbox()) for part in tables]
    tables = [part.resize((round(part.width * scale), round(part.height * scale)), Image.LANCZOS) for part in tables]
    step = [max(part.size[side] for part in tables) + gap for side in (0, 1)]
    joined = Image.new("RGB", (gap + step[0] * (1 if down else len(tables)), gap + step[1] * (len(tables) if down else 1)), "white")
    for n, part in enumerate(tables):
        joined.paste(part, (gap, gap + n * step[1]) if down else (gap + n * step[0], gap))
    return joined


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
    if action in ("table", "atlas"):
        {"table": table, "atlas": atlas}[action](open(source, "rb").read(), **options).save(target, compress_level=1)
    elif action == "join":
        join([Image.open(path) for path in source.split(",")], **options).save(target, compress_level=1)
    else:
        rescan(Image.open(source), **options).save(target, quality=60, compress_level=1)
