# lcdfont header --font inputs/own.yaff --display 16x2 inputs/en.cat inputs/ru.cat -o menu.py
# lcdfont header --font inputs/own.yaff inputs/de.po inputs/pl.po -o po.py
# lcdfont header --font inputs/own.yaff --display 40x4 inputs/wide.cat -o wide.py
# lcdfont header --font inputs/own.yaff --display 16x1 inputs/row.cat -o split.py
# lcdfont encode -t 25°C -o plain.py
# lcdfont png2screen inputs/seven.png inputs/four.png -o digits.py
# lcdfont png2screen inputs/ball.gif -o ball.py
# lcdfont png2cgram inputs/bell.png inputs/battery.png -o icons.py
import ball, digits, icons, menu, plain, po, split, wide


class Glass:
    def __init__(self):
        self.slots, self.cells, self.at = {}, {}, (0, 0)

    def put(self, code):
        self.cells[self.at] = code
        self.at = (self.at[0], self.at[1] + 1)

    def keep(self, slot, rows):
        self.slots[slot] = bytes(rows)

    def lines(self):
        lines = ["cgram %d: %s" % (slot, self.slots[slot].hex(" ")) for slot in sorted(self.slots)]
        for row in sorted({row for row, _ in self.cells}):
            places = sorted(at for at in self.cells if at[0] == row)
            lines.append("at %d,%d: %s" % (places[0][1], row, bytes(self.cells[at] for at in places).hex(" ")))
        return lines


class Rplcd(Glass):
    create_char, write = Glass.keep, Glass.put
    cursor_pos = property(None, lambda self, at: setattr(self, "at", at))


class PythonLcd(Glass):
    custom_char = Glass.keep

    def move_to(self, column, row):
        self.at = (row, column)

    def putchar(self, character):
        self.put(ord(character))


class Adafruit(Glass):
    create_char = Glass.keep
    message = property(None, lambda self, text: [self.put(ord(character)) for character in text])

    def cursor_position(self, column, row):
        self.at = (row, column)


def look(title, function, *arguments, **options):
    glasses = [Rplcd(), PythonLcd(), Adafruit()]
    for lcd in glasses:
        function(lcd, *arguments, **options)
        assert lcd.lines() == glasses[0].lines()
    print("-- " + title, *glasses[0].lines(), sep="\n")


look("defaults", menu.show, menu.ALARM_TEXT)
look("by position", menu.show, menu.LEVEL_FILL, 0, 2, 1, menu.LANGUAGE_RU, (50, "oil"), 0)
look("by name", menu.show, message=menu.LONG, page=1, column=1, row=1, language=menu.LANGUAGE_EN)
look("bytes are codes", menu.show, menu.LEVEL_FILL, arguments=(5, b"\xdf"))
look("a plural", po.show, po.D_FILE_0 + po.plural(5, po.LANGUAGE_PL), language=po.LANGUAGE_PL, arguments=(5,))
look("a leading digit", plain.show, plain._25_C)
look("16x1", split.show, split.TITLE)
for controller in 0, 1:
    look("40x4", wide.show, wide.FULL, controller=controller)
look("a picture", digits.show, digits.DIGITS_FOUR, column=3)
look("a frame", ball.show, ball.FRAME_0)
look("a bank", menu.load, 0)
try:
    menu.show(Rplcd(), menu.LEVEL_FILL, arguments=(5, "~"))
except ValueError:
    print("refused")
print([po.plural(n, language=po.LANGUAGE_PL) for n in (1, 2, 5, 12, 22)], po.plural(2))
print(menu.page_count(menu.LONG, menu.LANGUAGE_RU), menu.page_count(message=menu.MAIN_TITLE, language=0))
print(len(menu.banks), menu.banks[0], menu.texts[menu.LANGUAGE_EN][menu.LONG], ball.delays)
print(icons.ICONS_BELL, icons.ICONS_BATTERY[3])
