/* Any calls with any arguments, on the controller model, which ends the program at a byte that the
 * datasheets forbid. Whatever they were, the canvas must afterwards be as good as a new one. */
#include "targets.h"

#include "../support/controller.h"
#include "fuzzed.h"

#include <stdlib.h>
#include <string.h>

static module glass;

static void command(uint8_t byte)
{
    controller_command(glass.controllers, byte);
}

static void data(uint8_t byte)
{
    controller_data(glass.controllers, byte);
}

static void start(fuzzed_canvas *canvas)
{
    glass =
        (module){.columns = FUZZED_COLUMN_COUNT, .rows = FUZZED_ROW_COUNT, .slot_codes = 0xFFFF};
    module_start(&glass, true, false);
    fuzzed_init(canvas, command, data);
}

/* `bytes` is eight, and `text` the rest of the input. */
static void call(fuzzed_canvas *canvas, uint8_t which, const uint8_t *bytes, const char *text)
{
    int number;
    double real;
    memcpy(&number, bytes, sizeof number);
    memcpy(&real, bytes, sizeof real);
    const size_t id = bytes[1] ? bytes[0] % (FUZZED_ID_COUNT + 1U) : (size_t)number;
    /* clang-format off */
    switch (which % 17) {
    case 0: fuzzed_clear(canvas); break;
    case 1: fuzzed_set_cursor(canvas, bytes[0], bytes[1]); break;
    case 2: fuzzed_set_cursor(canvas, bytes[0] % 21, bytes[1] % 4); break;
    case 3: fuzzed_print(canvas, text); break;
    case 4: fuzzed_put(canvas, bytes[0]); break;
    case 5: fuzzed_put_code(canvas, bytes[0]); break;
    case 6: fuzzed_create_char(canvas, bytes[0], bytes); break;
    case 7: fuzzed_free_slot(canvas, bytes[0]); break;
    case 8: fuzzed_hold(canvas); break;
    case 9: fuzzed_flush(canvas); break;
    case 10: fuzzed_set_language(canvas, bytes[0]); break;
    case 11: fuzzed_set_page(canvas, bytes[0] % (fuzzed_page_count(canvas, id) + 2)); break;
    case 12: fuzzed_show(canvas, id); break;
    case 13: fuzzed_show_whole(canvas, number, bytes[4], number); break;
    case 14: fuzzed_show_real(canvas, real); break;
    case 15: fuzzed_show_pair(canvas, text, fuzzed_text(canvas, id)); break;
    default: fuzzed_show_other(canvas, number, id);
    }
    /* clang-format on */
}

static unsigned draw_crowded_screen(fuzzed_canvas *canvas, uint8_t *dots)
{
    for (uint8_t slot = 0; slot < 8; slot++)
        fuzzed_free_slot(canvas, slot);
    fuzzed_clear(canvas);
    fuzzed_print(canvas, "Съешь же ещё этих\nмягких булок 🔔");
    const unsigned inexact = fuzzed_flush(canvas);
    for (unsigned i = 0; i < 8 * glass.columns * glass.rows; i++)
        dots[i] = module_dots(&glass, i / 8 % glass.columns, i / 8 / glass.columns, i % 8);
    return inexact;
}

void fuzz_canvas_calls(const uint8_t *input, size_t size)
{
    uint8_t dots[2][8 * FUZZED_COLUMN_COUNT * FUZZED_ROW_COUNT];
    uint8_t *bytes = calloc(size + 9, 1);
    fuzzed_canvas canvas;
    if (!bytes)
        return;
    memcpy(bytes, input, size);
    start(&canvas);
    for (size_t i = 0; i < size; i += 3)
        call(&canvas, bytes[i], bytes + i + 1, (const char *)bytes + i + 1);
    free(bytes);
    const unsigned inexact = draw_crowded_screen(&canvas, dots[0]);
    start(&canvas);
    if (draw_crowded_screen(&canvas, dots[1]) != inexact ||
        memcmp(dots[0], dots[1], sizeof *dots) != 0)
        abort();
}
