/* Messages, images and named glyphs. */
#include "canvas/canvas.h"

#include "canvas/cursor.h"
#include "canvas/reader.h"
#if WITH_PLACEHOLDERS
#include "canvas/placeholder.h"
#endif

API void name_set_language(name_canvas *canvas, size_t language)
{
    if (language < NAME_LANGUAGE_COUNT)
        canvas->language = (uint8_t)language;
    else
        own_count(&canvas->faults);
}

API void name_set_page(name_canvas *canvas, size_t page)
{
    canvas->page = (uint8_t)(page < 0xFF ? page : 0xFF);
}

API size_t name_page_count(const name_canvas *canvas, size_t id)
{
    own_reader reader;
    size_t count = own_open(&reader, canvas->language, id);
    for (uint16_t symbol; count > 0 && (symbol = own_next_symbol(&reader)) != OWN_END;)
        count += symbol == OWN_PAGE_END;
    return count;
}

/* Opens the page that was chosen. Gives 0 if there is none. */
static LCDFONT_INLINE uint8_t own_open_page(own_reader *reader, name_canvas *canvas, size_t id)
{
    uint8_t before = canvas->page;
    uint8_t is_open = own_open(reader, canvas->language, id);
    canvas->page = 0;
    while (is_open && before > 0) {
        const uint16_t symbol = own_next_symbol(reader);
        is_open = symbol != OWN_END;
        if (symbol == OWN_PAGE_END)
            before--;
    }
    return is_open;
}

#if WITH_PLACEHOLDERS
/* Without arguments, each placeholder shows as an unknown character. */
API void own_show(name_canvas *canvas, size_t id, const own_argument *arguments)
#else
API void name_show(name_canvas *canvas, size_t id)
#endif
{
    own_reader reader;
    own_end_character(canvas);
    if (!own_open_page(&reader, canvas, id)) {
        own_count(&canvas->faults);
        own_send(canvas);
        return;
    }
    const uint8_t left = canvas->column;
    uint8_t rows = 0; /* of the field, from the cursor's on */
#if WITH_FIELDS
    uint8_t columns = NAME_READ_BYTE(&name_fields[id]);
    for (rows = columns > 0; columns > NAME_COLUMN_COUNT; rows++)
        columns = (uint8_t)(columns - NAME_COLUMN_COUNT);
    if (rows > 0 && left + columns < NAME_COLUMN_COUNT)
        canvas->end = (uint8_t)(left + columns);
#endif
    for (uint16_t symbol = 0;;) {
        if (symbol < OWN_END || symbol == OWN_ROW_END)
            symbol = own_next_symbol(&reader);
        if (symbol < OWN_DRAWN + THE_DRAWING_COUNT) {
            own_place(canvas, symbol);
#if WITH_PLACEHOLDERS
        } else if (symbol < OWN_END && arguments) {
            own_fill_in(canvas, (size_t)symbol - OWN_DRAWN - THE_DRAWING_COUNT, arguments);
        } else if (symbol < OWN_END) {
            own_place(canvas, OWN_DRAWN + OWN_UNKNOWN);
#endif
        } else {
            while (rows > 0 && canvas->column < canvas->end)
                own_place(canvas, ' ');
            if (rows > 0)
                canvas->column = canvas->end;
            if (symbol != OWN_ROW_END && rows <= 1)
                break;
            rows = (uint8_t)(rows - (rows > 0));
            canvas->column = left;
            own_count(&canvas->row);
        }
    }
    canvas->end = NAME_COLUMN_COUNT;
    own_send(canvas);
}

#if WITH_PLACEHOLDERS
API void name_show(name_canvas *canvas, size_t id)
{
    own_show(canvas, id, 0);
}
#endif
