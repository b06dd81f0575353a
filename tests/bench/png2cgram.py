"""png2cgram's job on one icon, as a build script would do it with Pillow."""
import sys

from PIL import Image

image = Image.open(sys.argv[1]).convert("L")
rows = [sum(16 >> x for x in range(5) if image.getpixel((x, y)) < 128) for y in range(8)]
print("static const uint8_t icon[8] = {" + ", ".join(f"0x{row:02X}" for row in rows) + "};")
