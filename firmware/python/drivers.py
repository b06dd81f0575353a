# How a module reaches the glass through each library. It goes between the tables and show.py.
from sample import COLUMN_COUNT, _line_addresses


_unknown_driver = (
    "lcdfont does not know this driver. Wrap it in an object with custom_char(slot, rows), move_to(column, row) "
    "and putchar(character), which must send ord(character) as it is"
)


def _has(lcd, *methods: str) -> bool:
    return all(callable(getattr(lcd, name, None)) for name in methods)


def _has_property(lcd, name: str) -> bool:
    """Only a property is sure to notice what is assigned to it."""
    return isinstance(getattr(type(lcd), name, None), property)


def _number(owner, name: str, otherwise: int) -> int:
    """A wrapper may use the name for something else."""
    value = getattr(owner, name, None)
    return value if isinstance(value, int) else otherwise


def _define(lcd, slot: int, rows: tuple) -> None:
    if _has(lcd, "custom_char"):
        lcd.custom_char(slot, rows)
    elif _has(lcd, "create_char"):
        lcd.create_char(slot, rows)
    elif _has(lcd, "lcd_write", "lcd_display_string"):
        lcd.lcd_write(0x40 | slot << 3)
        for row in rows:
            lcd.lcd_write(row, 1)
    else:
        raise TypeError(_unknown_driver)


def _characters(codes: bytes) -> str:
    return "".join(chr(code) for code in codes)


class _Driver:
    """A library's calls that do not encode again. move(column, row) and put(codes) keep its idea of
    the cursor true. command(byte) and data(code), where it has them, reach what those two cannot."""

    def __init__(self, lcd) -> None:
        self.move = self.put = self.command = self.data = None
        self.has_20x4_rows = self.takes_0a_for_newline = False
        size = (lcd, "", "")  # Where it keeps its columns and rows.
        if _has(lcd, "move_to", "putchar"):  # python_lcd
            self.move = lcd.move_to
            self.put = lambda codes: [lcd.putchar(chr(code)) for code in codes]
            if _has(lcd, "hal_write_command", "hal_write_data"):
                self.command, self.data = lcd.hal_write_command, lcd.hal_write_data
            self.takes_0a_for_newline = True
            size = (lcd, "num_columns", "num_lines")
        elif _has(lcd, "cursor_position") and _has_property(lcd, "message"):  # Adafruit's CircuitPython CharLCD
            self.move = lcd.cursor_position
            self.put = lambda codes: setattr(lcd, "message", _characters(codes))
            if _has(lcd, "_write8"):
                self.command, self.data = lcd._write8, lambda code: lcd._write8(code, True)
            self.has_20x4_rows = self.takes_0a_for_newline = True
            size = (lcd, "columns", "lines")
        elif _has_property(lcd, "cursor_position") and _has(lcd, "set_cursor", "print"):  # micropython-i2c-lcd
            self.move = lcd.set_cursor
            self.put = lambda codes: lcd.print(_characters(codes))
            if _has(lcd, "_command"):
                self.command, self.data = lcd._command, lambda code: lcd._command(code, 1)
            self.has_20x4_rows = True
            size = (lcd, "cols", "rows")
        elif _has(lcd, "lcd_write", "lcd_display_string"):  # the-raspberry-pi-guy/lcd
            self.command, self.data = lcd.lcd_write, lambda code: lcd.lcd_write(code, 1)
        elif _has(lcd, "write", "create_char"):
            self.put = lambda codes: [lcd.write(code) for code in codes]
            self.command, self.data = getattr(lcd, "command", None), lcd.write
            if _has_property(lcd, "cursor_pos"):  # RPLCD
                self.move = lambda column, row: setattr(lcd, "cursor_pos", (row, column))
                size = (getattr(lcd, "lcd", None), "cols", "rows")
            elif _has(lcd, "cursor_pos", "set_cursor_pos"):  # CircuitPython_LCD
                self.move = lambda column, row: lcd.set_cursor_pos(row, column)
                size = (lcd, "num_cols", "num_rows")
            else:
                raise TypeError(_unknown_driver)
        else:
            raise TypeError(_unknown_driver)
        self.columns = _number(size[0], size[1], COLUMN_COUNT)
        self.rows = _number(size[0], size[2], 4)

    def write(self, column: int, row: int, line: int, codes: bytes) -> None:
        """The row is one of this controller's, and the line is its place in _line_addresses."""
        if not 0 <= row < self.rows:
            raise ValueError("the driver has no row %d; set it up with the display's size, and a 16x1 as 8x2" % row)
        address = _line_addresses[line] if _line_addresses else row % 2 * 0x40 + row // 2 * self.columns
        misses_row = _line_addresses or (self.has_20x4_rows and row > 1 and self.columns not in (0, 20))
        if self.move and not misses_row and not (self.takes_0a_for_newline and b"\n" in codes):
            self.move(column, row)
            self.put(codes)
            return
        if not self.command:
            raise TypeError("for these row addresses, or code 0A, a driver needs python_lcd's hal_write_command(byte) and hal_write_data(code)")
        if row > 1 and not self.columns:
            raise ValueError("this driver does not know where row %d starts; give lcdfont --display" % row)
        for x, code in enumerate(codes, column):
            # Some libraries go to an address of their own after each code.
            if self.move:
                self.move(x, row)
            if self.move or x == column:
                self.command(0x80 | address + x)
            self.data(code)
