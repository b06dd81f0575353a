/* What all conversions share. */
#pragma once

#include "canvas/arguments.h"
#include "canvas/cursor.h"
#include "common/copy.h"

/* The flags of a format: printf's - + space 0 and #. */
enum { OWN_LEFT = 1, OWN_PLUS = 2, OWN_SPACE = 4, OWN_ZEROS = 8, OWN_PREFIX = 16 };

OWN_APART void own_repeat(name_canvas *canvas, uint16_t symbol, int count)
{
    while (count-- > 0)
        own_place(canvas, symbol);
}

/* The argument is drawn twice, the first time below the glass to find its width. */
static LCDFONT_INLINE void own_fill_in(
    name_canvas *canvas, size_t index, const own_argument *arguments)
{
    own_format format;
    own_read(&format, name_placeholders[index], sizeof format);
    const own_argument *argument = &arguments[format.argument];
    const uint8_t column = canvas->column;
    const uint8_t row = canvas->row;
    const uint8_t faults = canvas->faults;
    canvas->column = 0;
    canvas->row = NAME_ROW_COUNT;
    argument->draw(canvas, &format, argument);
    const int length = canvas->column;
    canvas->column = column;
    canvas->row = row;
    canvas->faults = faults;

    const int padding = format.width > length ? format.width - length : 0;
    const int before = format.flags & OWN_LEFT ? 0 : padding;
    if (argument->is_number && column + before + length > canvas->end) {
        own_repeat(canvas, OWN_DRAWN + OWN_TOO_LONG, before + length);
        return;
    }
    own_repeat(canvas, ' ', before);
    argument->draw(canvas, &format, argument);
    own_repeat(canvas, ' ', padding - before);
}
