"""Stand-ins for the calls of RPLCD, python_lcd and Adafruit's CharLCD that do not encode again.
They use nothing that MicroPython lacks. `dump` prints what encode's hex would."""


class Glass:
    def __init__(self):
        self.slots, self.cells, self.at = {}, {}, (0, 0)

    def put(self, code):
        self.cells[self.at] = code
        self.at = (self.at[0], self.at[1] + 1)

    def dump(self):
        for slot in sorted(self.slots):
            print("cgram %d: %s" % (slot, " ".join("%02X" % row for row in self.slots[slot])))
        for row in sorted({row for row, _ in self.cells}):
            print(" ".join("%02X" % self.cells[at] for at in sorted(self.cells) if at[0] == row))


class Rplcd(Glass):
    write = Glass.put
    cursor_pos = property(None, lambda self, at: setattr(self, "at", at))

    def create_char(self, slot, rows):
        self.slots[slot] = rows


class PythonLcd(Glass):
    def custom_char(self, slot, rows):
        self.slots[slot] = rows

    def move_to(self, column, row):
        self.at = (row, column)

    def putchar(self, character):
        self.put(ord(character))


class Adafruit(Glass):
    message = property(None, lambda self, text: [self.put(ord(character)) for character in text])

    def create_char(self, slot, rows):
        self.slots[slot] = rows

    def cursor_position(self, column, row):
        self.at = (row, column)
