/* What the header of --canvas declares. */
#pragma once

#include "canvas/state.h"

/* You draw characters on a canvas, and it alone decides what is in each slot and what is sent.
 * After every call the glass is exact if its drawings fit the free slots. If they do not, the
 * cheapest letters show as stand-ins until a slot is free. No pointer may be null. */

/* Begins with a blank glass, on a display that you have initialised. The two functions send a
 * byte to the controller, as a command and as data. A driver is copied. */
#if WITH_TWO_CONTROLLERS
API void name_init(name_canvas *canvas, void (*upper_command)(uint8_t),
    void (*upper_send)(uint8_t), void (*lower_command)(uint8_t), void (*lower_send)(uint8_t));
API void name_init_via(
    name_canvas *canvas, const lcdfont_driver *upper, const lcdfont_driver *lower);
#else
API void name_init(name_canvas *canvas, void (*command)(uint8_t), void (*send)(uint8_t));
#if WITH_DRIVER
API void name_init_via(name_canvas *canvas, const lcdfont_driver *driver);
#else
#define name_init_via(...) a_driver_loads_8_rows_but_these_cells_are_5x11
#endif
#endif

/* Blanks every cell, and moves the cursor to the first. */
API void name_clear(name_canvas *canvas);

/* What is drawn off the glass is cut. */
API void name_set_cursor(name_canvas *canvas, uint8_t column, uint8_t row);

#if WITH_UTF8
/* UTF-8, whole or a byte at a time. A character that this header does not know shows as '?'. A high
 * byte that stands alone is taken as a code of the ROM; name_put knows that only at the next call.
 * \r goes to column 0, and \n there in the next row; other control bytes are codes. */
#else
/* Text in THE_CHARSET, a cell for each byte. One that this header does not know shows as '?'.
 * \r goes to column 0, and \n there in the next row; other control bytes are codes. */
#endif
API void name_print(name_canvas *canvas, const char *text);
API void name_put(name_canvas *canvas, uint8_t unit);

/* A code as it is: one of the ROM, or one that shows a slot of yours. */
API void name_put_code(name_canvas *canvas, uint8_t value);

/* Loads a glyph of your own from THE_HEIGHT bytes of RAM. The canvas keeps no copy, so this is sent even
 * during a hold. It leaves the slot alone until you have freed it and no cell shows it. */
API void name_create_char(name_canvas *canvas, uint8_t slot, const uint8_t *rows);
API void name_free_slot(name_canvas *canvas, uint8_t slot);

/* Between these nothing is sent, and the flush sends only what differs. It returns how many cells
 * are not exact, and adds those that were cut since the last flush or clear. */
API void name_hold(name_canvas *canvas);
API unsigned name_flush(name_canvas *canvas);

#if WITH_MESSAGES
/* For all that is drawn afterwards. */
API void name_set_language(name_canvas *canvas, size_t language);

/* Draws a message, an image or a glyph at the cursor, with its rows under its first cell. If it
 * has a field, the rest of that is blanked, and the cursor ends after it. */
API void name_show(name_canvas *canvas, size_t id);

/* A message that is longer than the display has pages. This chooses one, from 0, for the next
 * message that is shown. */
API void name_set_page(name_canvas *canvas, size_t page);
API size_t name_page_count(const name_canvas *canvas, size_t id);
#endif

#if WITH_TEXT_ARGUMENTS
/* A message as the argument for a %s. It serves in that one call, and for nothing else. */
API const char *name_text(name_canvas *canvas, size_t id);
#endif

#if WITH_SOURCE
/* For name_lcd. */
API void own_begin(name_canvas *canvas);
API void own_wipe(name_canvas *canvas);
API void own_finish(name_canvas *canvas);
API void own_write(name_canvas *canvas, const char *text, size_t length);
API void own_take_slot(name_canvas *canvas, uint8_t slot);
API void own_slot_is_loaded(name_canvas *canvas, uint8_t slot);
API void own_hide_number(name_canvas *canvas, uint8_t column);
#endif
