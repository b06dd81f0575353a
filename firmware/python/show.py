# What follows the tables in a module of messages or pictures.
from drivers import _define, _Driver
from sample import BUILD_LANGUAGE, COLUMN_COUNT, CONTROLLER_COUNT, ROW_COUNT, _formats, _is_split, _plain, _plural_rules, banks, texts


def plural(n, language=BUILD_LANGUAGE):
    """The plural form for a number. Add it to the message whose name ends in _0."""
    return _plural_rules[language](n)


def page_count(message, language=BUILD_LANGUAGE):
    return len(texts[language][message])


def load(lcd, bank):
    """Loads a bank of glyphs. Cells that show the last one change with it."""
    for slot, rows in banks[bank] if bank < len(banks) else ():
        _define(lcd, slot, rows)


def _field(directive, values):
    """One placeholder's codes. Bytes are codes already; all else must come out as _plain."""
    value, conversion = values[-1], directive[-1]
    is_codes = isinstance(value, (bytes, bytearray))
    if is_codes:
        values[-1] = "\1" * len(value)
    elif conversion in "ouxXp" and value < 0:
        raise ValueError("%" + directive + " takes no negative number: " + repr(value))
    elif conversion == "c" and not isinstance(value, str):
        values[-1] = chr(value)  # MicroPython's own %c keeps only the low byte.
    kind = {"u": "d", "i": "d", "c": "s", "S": "s", "p": "x", "a": "g", "A": "G"}.get(conversion, conversion)
    text = ("%" + directive[:-1].replace("'", "") + kind) % tuple(values)
    if not is_codes and not all(c in _plain for c in text):
        raise ValueError("give this argument as bytes of display codes: " + repr(value))
    count = text.count("\1")
    return text.encode().replace(b"\1" * count, bytes(value[:count])) if count else text.encode()


def _fill(text, arguments, taken):
    """Puts the arguments into one row. Gives it, and how many have been taken by now."""
    filled = b""
    while b"%" in text:
        start = end = text.find(b"%") + 1
        while chr(text[end]) not in "%diouxXfFeEgGaAcsSp":
            end += 1
        parts = text[start : end + 1].decode().split("$")
        if len(parts) > 1:
            taken = int(parts[0]) - 1
        count = 0 if parts[-1] == "%" else 1 + parts[-1].count("*")
        filled += text[: start - 1] + (_field(parts[-1], [arguments[taken + i] for i in range(count)]) if count else b"%")
        text, taken = text[end + 1 :], taken + count
    return filled + text, taken


def show(lcd, message, page=0, column=0, row=0, language=BUILD_LANGUAGE, arguments=(), controller=0):
    """Loads the bank of one page of a message or a picture, and writes the page with its top left
    at a cell. It clears nothing. On a 40x4, call it for each controller with its own lcd."""
    driver = _Driver(lcd)
    taken = 0
    for page_banks, rows in texts[language][message][: page + 1]:
        filled = []
        for text in rows:
            if message in _formats:
                text, taken = _fill(text, arguments, taken)
            filled.append(text)
    if page >= page_count(message, language):
        return
    load(lcd, page_banks[controller])
    for y, codes in enumerate(filled, row):
        for first, end, line, to_controller in _spans(y):
            part = codes[max(first - column, 0) : max(end - column, 0)]
            if part and to_controller == controller:
                driver.write(max(column - first, 0), line - 2 * controller, line, part)


def _spans(row: int) -> tuple:
    """The parts of a row of the glass: their first and end columns, line and controller."""
    if ROW_COUNT and row >= ROW_COUNT:
        return ()
    if _is_split:
        return ((0, 8, 0, 0), (8, 16, 1, 0))
    return ((0, COLUMN_COUNT or 80, row, int(CONTROLLER_COUNT > 1 and row > 1)),)
