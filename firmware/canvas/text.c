/* Text that is known only at run time. */
#include "canvas/canvas.h"

#include "canvas/characters.h"

API void name_put(name_canvas *canvas, uint8_t unit)
{
    own_take_byte(canvas, unit);
    own_send(canvas);
}

API void own_write(name_canvas *canvas, const char *text, size_t length)
{
    while (length-- > 0)
        own_take_byte(canvas, (uint8_t)*text++);
    own_finish(canvas);
}

API void name_print(name_canvas *canvas, const char *text)
{
    while (*text)
        own_take_byte(canvas, (uint8_t)*text++);
    own_finish(canvas);
}
