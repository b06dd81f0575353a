"""Stand-ins with each Python library's habits, over a controller's memory, and what lcdfont's modules
must leave there. python_trial.sh makes the modules. It uses nothing that MicroPython lacks."""
import anywhere
import f00
import four
import moved
import split

ROWS_OF_20X4 = (0x00, 0x40, 0x14, 0x54)


class Controller:
    def __init__(self, columns, rows):
        self.memory, self.address, self.size, self.at = {}, 0x80, (columns, rows), (0, 0)

    def send(self, byte, is_data=False):
        if is_data:
            self.memory[self.address] = byte
        self.address = self.address + 1 if is_data else byte

    def read(self, start, count):
        return bytes(self.memory.pop(start + i) for i in range(count))

    def define(self, slot, rows):
        self.send(0x40 + 8 * slot)
        for row in rows:
            self.send(row, True)

    def go(self, column, row):
        self.at = (column, row)
        self.send(0x80 + (0, 0x40, self.size[0], 0x40 + self.size[0])[row] + column)

    def go_as_20x4(self, column, row):
        self.at = (min(column, self.size[0] - 1), min(row, self.size[1] - 1))
        self.send(0x80 + ROWS_OF_20X4[self.at[1]] + self.at[0])

    def step(self):
        column, row = self.at
        self.go(*((column + 1, row) if column + 1 < self.size[0] else (0, (row + 1) % self.size[1])))

    def put_and_step(self, code):
        self.send(code, True)
        self.step()


class Rplcd(Controller):
    """Sends nothing for a cell that it believes to be right."""

    create_char, command = Controller.define, Controller.send
    cursor_pos = property(lambda self: (self.at[1], self.at[0]), lambda self, at: self.go(at[1], at[0]))
    lcd = property(lambda self: self)
    cols, rows = property(lambda self: self.size[0]), property(lambda self: self.size[1])

    def __init__(self, columns, rows):
        super().__init__(columns, rows)
        self.content = {}

    def write(self, code):
        if self.content.get(self.at, 0x20) != code:
            self.send(code, True)
        self.content[self.at] = code
        self.step()


class PythonLcd(Controller):
    """Takes 0A for a new line."""

    custom_char, move_to, hal_write_command = Controller.define, Controller.go, Controller.send
    num_columns, num_lines = Rplcd.cols, Rplcd.rows

    def hal_write_data(self, code):
        self.send(code, True)

    def putchar(self, character):
        if character == "\n":
            self.go(0, self.at[1] + 1)
        else:
            self.put_and_step(ord(character))


class Adafruit(Controller):
    """Has a 20x4's rows, moves before each message, and takes 0A for a new line."""

    create_char, cursor_position, _write8 = Controller.define, Controller.go_as_20x4, Controller.send
    columns, lines = Rplcd.cols, Rplcd.rows

    def show(self, text):
        self.go_as_20x4(*self.at)
        for character in text:
            if character == "\n":
                self.go_as_20x4(0, self.at[1] + 1)
            else:
                self.send(ord(character), True)

    message = property(None, show)


class Dhalbert(Controller):
    """Its cursor_pos is a method, and it moves after each code."""

    create_char, command, write = Controller.define, Controller.send, Controller.put_and_step
    num_cols, num_rows = Rplcd.cols, Rplcd.rows

    def cursor_pos(self):
        return (self.at[1], self.at[0])

    def set_cursor_pos(self, row, column):
        self.go(column, row)


class Brainelectronics(Controller):
    """Its cursor_position is a property, and it has a 20x4's rows."""

    create_char, set_cursor, _command = Controller.define, Controller.go_as_20x4, Controller.send
    cursor_position = property(lambda self: self.at)
    cols, rows = Rplcd.cols, Rplcd.rows

    def print(self, text):
        for character in text:
            self.send(ord(character), True)


class PiGuy(Controller):
    """Has no create_char and no cursor, and does not know its size."""

    lcd_write = Controller.send

    def lcd_display_string(self, text, line):
        raise AssertionError("it begins only in column 0 of a 20x4's rows")


class OwnWrapper(Controller):
    custom_char, move_to, putchar = Controller.define, Controller.go, PythonLcd.putchar


class Lookalike(Controller):
    """Has some of the names, but would not notice an assignment to any."""

    create_char, write, cursor_position, message = Controller.define, Controller.put_and_step, Controller.go, Adafruit.show
    cursor_pos = (0, 0)


def refusal(kind, module, lcd, message=0, **options):
    try:
        module.show(lcd, message, **options)
    except kind as error:
        return str(error)
    return ""


def check_four_rows(lcd, starts, module=four):
    module.show(lcd, 0)
    assert [lcd.read(0x80 + start, count) for start, count in zip(starts, (2, 1, 1, 16))] == [b"\x08a", b"b", b"c", b"ABCDEFGHIJKLMNOP"]
    assert lcd.read(0x40, 8) == bytes(module.banks[0][0][1]) and not lcd.memory


DRIVERS = Rplcd, PythonLcd, Adafruit, Dhalbert, Brainelectronics, PiGuy
for Driver in DRIVERS:
    check_four_rows(Driver(16, 4), (0x00, 0x40, 0x10, 0x50))
    lcd = Driver(16, 2)
    f00.show(lcd, f00.S, column=3, arguments=(b"\x08\x0a\x0d\x00\xff",))
    assert lcd.read(0x83, 5) == b"\x08\x0a\x0d\x00\xff" and not lcd.memory
    lcd = Driver(8, 2)
    split.show(lcd, 0)
    assert lcd.read(0x80, 8) + lcd.read(0xC0, 3) == b"Temperature"
    if Driver is PiGuy:
        assert "--display" in refusal(ValueError, anywhere, Driver(16, 4))
    else:
        lcd = Driver(16, 4)
        anywhere.show(lcd, 0)
        assert lcd.read(0x90, 1) == b"c"
        assert "8x2" in refusal(ValueError, split, Driver(16, 1))

check_four_rows(OwnWrapper(16, 4), (0x00, 0x40, 0x10, 0x50))
assert "0A" in refusal(TypeError, f00, OwnWrapper(16, 2), f00.S, arguments=(b"\n",))
lcd = Lookalike(16, 4)
assert "move_to(column, row)" in refusal(TypeError, four, lcd)
assert not lcd.memory and lcd.cursor_pos == (0, 0) and callable(lcd.message)

for Driver in DRIVERS:
    check_four_rows(Driver(16, 4), (0x00, 0x20, 0x40, 0x60), moved)
assert "hal_write_command" in refusal(TypeError, moved, OwnWrapper(16, 4))
print(len(DRIVERS), "drivers")
