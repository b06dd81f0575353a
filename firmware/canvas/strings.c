/* Characters, texts and other messages as arguments. Each stays in one row, and its precision is a
 * number of cells. */
#include "canvas/arguments.h"

#include "canvas/characters.h"
#include "canvas/reader.h"

static LCDFONT_INLINE uint8_t own_has_room(
    const name_canvas *canvas, const own_format *format, uint8_t left)
{
    return canvas->column < 0xFF && canvas->column - left < format->precision;
}

static LCDFONT_INLINE void own_take_in_row(name_canvas *canvas, uint8_t unit)
{
    own_take_byte(canvas, unit == '\n' || unit == '\r' ? (uint8_t)' ' : unit);
}

#if WITH_CHARACTER_ARGUMENTS
OWN_APART void own_draw_character(name_canvas *canvas, const own_format *format,
    const own_argument *argument) LCDFONT_REENTRANT
{
    const uint8_t unit = (uint8_t)argument->as.whole;
    (void)format;
#if WITH_UTF8
    if (unit >= 0x80) {
        own_place(canvas, unit);
        return;
    }
#endif
    own_take_in_row(canvas, unit);
}

API void own_pass_character(own_argument *argument, int value)
{
    argument->draw = own_draw_character;
    argument->is_number = 0;
    argument->as.whole = (uint8_t)value;
}
#endif

#if WITH_MESSAGE_ARGUMENTS
OWN_APART void own_place_message(name_canvas *canvas, const own_format *format, size_t id)
{
    const uint8_t left = canvas->column;
    own_reader reader;
    if (!own_open(&reader, canvas->language, id)) {
        own_place(canvas, OWN_DRAWN + OWN_UNKNOWN);
        return;
    }
    for (uint16_t symbol; own_has_room(canvas, format, left) &&
         (symbol = own_next_symbol(&reader)) != OWN_END;) {
        if (symbol >= OWN_DRAWN + THE_DRAWING_COUNT)
            symbol = symbol > OWN_END ? (uint16_t)' ' : (uint16_t)(OWN_DRAWN + OWN_UNKNOWN);
        own_place(canvas, symbol);
    }
}

OWN_APART void own_draw_message(name_canvas *canvas, const own_format *format,
    const own_argument *argument) LCDFONT_REENTRANT
{
    own_place_message(canvas, format, argument->as.id);
}

API void own_pass_message(own_argument *argument, size_t value)
{
    argument->draw = own_draw_message;
    argument->is_number = 0;
    argument->as.id = value;
}
#endif

#if WITH_TEXT_ARGUMENTS
/* The text is known again by its address. */
API const char *name_text(name_canvas *canvas, size_t id)
{
    const uint8_t i = canvas->passed_count =
        (uint8_t)((canvas->passed_count + 1) % THE_MOST_TEXTS);
    canvas->passed[i].id = id;
    canvas->passed[i].text[0] = '?';
    return canvas->passed[i].text;
}

OWN_APART void own_draw_text(name_canvas *canvas, const own_format *format,
    const own_argument *argument) LCDFONT_REENTRANT
{
    const uint8_t left = canvas->column;
    const char *text = argument->as.text;
    for (uint8_t i = 0; i < THE_MOST_TEXTS; i++) {
        if (text == canvas->passed[i].text) {
            own_place_message(canvas, format, canvas->passed[i].id);
            return;
        }
    }
    for (; *text; text++) {
#if WITH_UTF8
        if ((*text & 0xC0) != 0x80)
            own_end_character(canvas); /* A lone byte before this one takes a cell too. */
#endif
        if (!own_has_room(canvas, format, left))
            break;
        own_take_in_row(canvas, (uint8_t)*text);
    }
    own_end_character(canvas);
}

API void own_pass_text(own_argument *argument, const char *value)
{
    argument->draw = own_draw_text;
    argument->is_number = 0;
    argument->as.text = value;
}
#endif
