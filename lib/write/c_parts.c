#include "write/c_parts.h"

#include "core/file.h"
#include "core/quote.h"

void lf_c_put_masks(lf_c_header *header, const lf_rom *rom)
{
    lf_buffer masks = LF_BUFFER(header->out->ctx);
    lf_put_rom_name(&masks, rom);
    lf_put(header->out, "\n/* The codes are for ");
    lf_put_c_comment(header->out, lf_contents(&masks));
    lf_print(header->out, " with 5x%u cells. */\n", rom->height);
}

void lf_c_put_slot_code(lf_c_header *header, lf_cgram cgram)
{
    lf_c_print(header,
               "\n/* The code that shows a slot. It is never NUL, so it may stand in a string. */\n"
               "#define $NAME_SLOT_CODE(slot) ((slot) ? %s : %u)\n",
               lf_code_of_slot(cgram, 1) == 2 ? "2 * (slot)" : "(slot)", lf_code_of_slot(cgram, 0));
}

void lf_c_put_display(lf_c_header *header, const lf_display *display)
{
    const bool has_two = lf_controller_count(display) > 1;
    lf_c_print(header,
               "\n#define $NAME_COLUMN_COUNT %u\n#define $NAME_ROW_COUNT %u\n#define "
               "$NAME_CONTROLLER_COUNT %u\n",
               display->columns, display->rows, lf_controller_count(display));
    if (has_two)
        lf_c_print(
            header,
            "/* Each controller (E1, E2) has its own CGRAM: call each function once for each. */\n"
            "#define $NAME_CONTROLLER(row) ((row) / 2)\n");
    lf_c_print(header,
               "/* A cell's DDRAM address%s. */\n#define $NAME_ADDRESS(column, row) ((column) + (",
               display->split ? ", on a module wired as 8x2" : "");
    if (display->split)
        lf_print(header->out, "(column) < 8 ? 0x00 : 0x%02X - 8", lf_cell_address(display, 8, 0));
    for (uint32_t row = 0; row + 1 < display->rows; row++)
        lf_print(header->out, "(row) == %u ? 0x%02X : ", row, lf_cell_address(display, 0, row));
    if (!display->split)
        lf_print(header->out, "0x%02X", lf_cell_address(display, 0, display->rows - 1));
    lf_put(header->out, "))\n");
}

void lf_c_put_cell_writer(lf_c_header *header, const lf_display *display)
{
    lf_c_print(header,
               "\n/* Writes a cell. `follows` says that the one to its left was the last thing "
               "written. */\n"
               "static inline void $name_put_cell(" LF_C_BUS ",\n"
               "    uint8_t code, unsigned column, unsigned row, int follows%s)\n"
               "{\n"
               "    if (column >= $NAME_COLUMN_COUNT || row >= $NAME_ROW_COUNT%s)\n"
               "        return;\n"
               "    if (!follows%s)\n"
               "        command((uint8_t)(0x80 | $NAME_ADDRESS(column, row)));\n"
               "    data(code);\n"
               "}\n",
               lf_controller_parameter(display),
               lf_controller_count(display) > 1 ? " || row / 2 != controller" : "",
               display->split ? " || column == 8" : "");
}

void lf_c_put_table(lf_c_header *header, const char *table, const lf_numbers *numbers)
{
    enum { PER_LINE = 16 };
    uint32_t largest = 0;
    LF_EACH (const uint32_t, number, numbers)
        largest = LF_MAX(largest, *number);
    const int bits = largest > UINT16_MAX ? 32 : largest > UINT8_MAX ? 16 : 8;
    lf_c_print(header, "\nstatic const uint%d_t $name_%s[] $NAME_FLASH = {", bits, table);
    for (size_t i = 0; i < LF_MAX(numbers->count, 1); i++)
        lf_print(header->out, i % PER_LINE ? " %u," : "\n    %u,",
                 i < numbers->count ? numbers->items[i] : 0);
    lf_c_print(header, "\n};\n\nstatic inline uint%d_t $name_%s_at(size_t index)\n{\n", bits,
               table);
    if (bits == 8)
        lf_c_print(header, "    return $NAME_READ_BYTE(&$name_%s[index]);\n}\n", table);
    else
        lf_c_print(header,
                   "#if defined(__AVR__)\n    return pgm_read_%sword(&$name_%s[index]);\n#else\n   "
                   " return $name_%s[index];\n#endif\n}\n",
                   bits == 32 ? "d" : "", table, table);
}

/* Writes each drawing on its first use, and gives each slot of each bank 1 + its index, or 0. */
static lf_status put_drawings(lf_c_header *header, const lf_bank *banks, size_t count,
                              uint32_t height, lf_numbers *slots)
{
    lf_context *ctx = header->out->ctx;
    lf_map seen = {0};
    lf_c_print(header, "\nstatic const uint8_t $name_drawings[][%u] $NAME_FLASH = {\n", height);
    for (const lf_bank *bank = banks; bank < banks + count; bank++) {
        for (uint32_t slot = 0; slot < lf_slot_count(height); slot++) {
            const lf_dots *dots = &bank->slots[slot];
            uint32_t number =
                lf_has_slot(bank->used, slot) ? lf_map_get(&seen, dots, sizeof *dots) : 0;
            if (number == LF_ABSENT) {
                number = (uint32_t)seen.count + 1;
                LF_TRY(lf_map_set(ctx, &seen, dots, sizeof *dots, number));
                lf_put(header->out, "    {\n");
                lf_put_c_glyph(header->out, dots, height, "        ");
                lf_put(header->out, "    },\n");
            }
            LF_TRY(LF_PUSH(ctx, slots, number));
        }
    }
    lf_put(header->out, "};\n");
    lf_map_release(ctx, &seen);
    return LCDFONT_OK;
}

lf_status lf_c_put_banks(lf_c_header *header, const lf_bank *banks, size_t count, uint32_t height)
{
    lf_numbers slots = {0};
    lf_c_print(header, "\n#define $NAME_BANK_COUNT %zu\n", count);
    if (count > 0) {
        LF_TRY(put_drawings(header, banks, count, height, &slots));
        lf_c_put_table(header, "banks", &slots);
    }
    lf_c_print(header, "\n/* Loads a bank into CGRAM; from $NAME_BANK_COUNT on, there is nothing "
                       "to load. The two functions\n"
                       " * send a byte to the controller, as a command and as data. Text that "
                       "follows goes to the first\n"
                       " * cell of the display. */\n"
                       "static inline void $name_load(" LF_C_BUS ", size_t bank)\n{\n");
    if (count == 0)
        lf_put(header->out, "    (void)data;\n    (void)bank;\n");
    else
        lf_c_print(header,
                   "    for (uint8_t slot = 0; slot < %u && bank < $NAME_BANK_COUNT; slot++) {\n"
                   "        const size_t drawing = $name_banks_at(bank * %u + slot);\n"
                   "        if (drawing == 0)\n"
                   "            continue;\n"
                   "        command((uint8_t)(0x40 + slot * %u));\n"
                   "        for (uint8_t row = 0; row < %u; row++)\n"
                   "            data($NAME_READ_BYTE(&$name_drawings[drawing - 1][row]));\n"
                   "    }\n",
                   lf_slot_count(height), lf_slot_count(height), lf_slot_bytes(height), height);
    lf_put(header->out, "    command(0x80);\n}\n");
    return LCDFONT_OK;
}
