#include "write/runtime_c.h"

#include "core/file.h"
#include "core/quote.h"
#include "text/shapes.h"
#include "write/c_parts.h"

static size_t put_dot_stream(uint8_t *bytes, const lf_dots *dots, uint32_t height)
{
    for (uint32_t bit = 0; bit < LF_WIDTH * height; bit++)
        if (lf_is_lit(dots, bit % LF_WIDTH, bit / LF_WIDTH))
            bytes[bit / 8] |= (uint8_t)(0x80U >> bit % 8);
    return (LF_WIDTH * height + 7) / 8;
}

static void put_entry(lf_buffer *out, const lf_runtime_character *character, uint32_t height)
{
    uint8_t bytes[16] = {(uint8_t)(character->key >> 8), (uint8_t)character->key,
                         character->codes[0]};
    size_t size = 4;
    if (character->is_drawn)
        size = 3 + put_dot_stream(bytes + 3, &character->dots, height);
    else
        bytes[3] = character->codes[1];
    lf_put(out, "    ");
    lf_put_c_bytes(out, bytes, size);
    lf_put(out, ", /* ");
    const lf_twin text = lf_twin_of_point(character->point);
    lf_put_c_comment(out, lf_span_of(text.text));
    if (character->stand_in) {
        lf_put(out, character->is_drawn ? ", or else " : " as ");
        lf_put_c_comment(out, lf_span_of(character->stand_in));
    }
    lf_put(out, " */\n");
}

static void put_table(lf_c_header *header, const lf_repertoire *repertoire, bool drawn)
{
    size_t count = 0;
    lf_c_print(header, "\nstatic const uint8_t $name_%s[] $NAME_FLASH = {\n",
               drawn ? "drawings" : "codes");
    LF_EACH (const lf_runtime_character, character, &repertoire->characters) {
        if (character->is_drawn == drawn) {
            put_entry(header->out, character, repertoire->ladder.options.rom.height);
            count++;
        }
    }
    lf_c_print(header, "%s};\n#define $NAME_%s_COUNT %zu\n", count > 0 ? "" : "    0\n",
               drawn ? "DRAWING" : "CODE", count);
}

lf_status lf_write_runtime_c(lf_buffer *out, const lf_repertoire *repertoire,
                             const lf_display *display, uint32_t slots, const lf_origin *origin)
{
    const lf_rom *rom = &repertoire->ladder.options.rom;
    lf_c_header header;
    lf_namer namer;
    LF_TRY(lf_namer_init(out->ctx, origin, "lcdtext", &namer));
    LF_TRY(lf_c_begin(&header, out, origin, &namer, false));
    lf_put(out,
           "\n/* Include this header in one source file only, or each has its own tables. */\n");
    lf_c_put_masks(&header, rom);
    lf_c_put_display(&header, display);
    lf_c_put_slot_code(&header, rom->cgram);
    lf_c_print(&header,
               "#define $NAME_OWN_ROWS %u\n#define $NAME_HEIGHT %u\n#define $NAME_SLOTS "
               "0x%02X\n#define $NAME_REPLACEMENT 0x%02X\n",
               lf_controller_count(display) > 1 ? 2 : display->rows, rom->height,
               slots & lf_text_slots(rom->cgram), repertoire->replacement);
    put_table(&header, repertoire, false);
    put_table(&header, repertoire, true);
    lf_put(out, "\n");
    lf_c_put_renamed(&header, out, lf_runtime_source, "lcdrt", "LCDRT");
    return lf_c_end(&header);
}
