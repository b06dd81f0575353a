#include "write/firmware/c/c_parts.h"

#include "core/file.h"
#include "core/quote.h"

static void set_display(lf_c_writer *c, const lf_display *display)
{
    const bool has_two = lf_controller_count(display) > 1;
    lf_buffer start = LF_BUFFER(c->ctx);
    if (display->split)
        lf_print(&start, "(column) < 8 ? 0x00 : 0x%02X - 8", lf_cell_address(display, 8, 0));
    for (uint32_t row = 0; row + 1 < display->rows; row++)
        lf_print(&start, "(row) == %u ? 0x%02X : ", row, lf_cell_address(display, 0, row));
    if (!display->split)
        lf_print(&start, "0x%02X", lf_cell_address(display, 0, display->rows - 1));
    lf_c_set(c, "row_start", "%s", lf_text(&start));
    lf_c_set(c, "columns", "%u", display->columns);
    lf_c_set(c, "rows", "%u", display->rows);
    lf_c_set(c, "controllers", "%u", lf_controller_count(display));
    lf_c_set(c, "begin_columns", "%u", display->split ? 8 : display->columns);
    lf_c_set(c, "begin_rows", "%u", display->split || has_two ? 2 : display->rows);
    if (display->split) {
        lf_c_set_flag(c, "is_split", true);
        lf_c_set(c, "wiring", ", on a module wired as 8x2");
        lf_c_set(c, "not_at_split", " && column != 8");
        lf_c_set(c, "cursor", "(uint8_t)(column %% 8), (uint8_t)(column / 8)");
    }
    if (has_two) {
        lf_c_set_flag(c, "has_two", true);
        lf_c_set(c, "CONTROLLER", ", uint8_t controller");
        lf_c_set(c, "controller", ", controller");
        /* C leaves va_start undefined after a parameter that is narrower than an int. */
        lf_c_set(c, "WIDE_CONTROLLER", ", unsigned controller");
        lf_c_set(c, "narrowed_controller", ", (uint8_t)controller");
        lf_c_set(c, "other_controller", " || row / 2 != controller");
        lf_c_set(c, "cursor", "(uint8_t)column, (uint8_t)(row %% 2)");
    }
}

static void set_cell_mode(lf_c_writer *c, uint32_t height)
{
    lf_c_set(c, "height", "%u", height);
    lf_c_set(c, "slot_count", "%u", lf_slot_count(height));
    lf_c_set(c, "slot_bytes", "%u", lf_slot_bytes(height));
    lf_c_set_flag(c, "has_driver", height == LF_SHORT);
    lf_c_set(c, "why_no_driver",
             "\"createChar loads eight rows, and these cells are 5x11: pass the two functions that "
             "send a command and data\"");
    lf_c_set(c, "no_driver", "a_driver_loads_8_rows_but_these_cells_are_5x11");
}

void lf_c_begin_build(lf_c_writer *c, const lf_build *build)
{
    set_cell_mode(c, build->cgram.height);
    if (build->display.columns > 0)
        set_display(c, &build->display);
    lf_c_set(c, "cursor", "(uint8_t)column, (uint8_t)row");
    lf_c_set_flag(c, "has_own_tables", build->icons.count == 0);
    if (build->rom) {
        lf_buffer masks = LF_BUFFER(c->ctx);
        lf_put_rom_name(&masks, build->rom);
        lf_put(c->out, "\n/* The codes are for ");
        lf_put_c_comment(c->out, lf_contents(&masks));
        lf_print(c->out, " with 5x%u cells.", build->cgram.height);
        LF_EACH (const lf_font *const, mask, build->rom) {
            const char *selection = lf_property(*mask, "selection");
            lf_put(c->out, selection ? "\n * " : "");
            lf_put_c_comment(c->out, lf_span_of(selection ? selection : ""));
        }
        lf_put(c->out, " */\n");
    }
    lf_c_put_template(c, "flash");
    lf_c_put_template(c, "driver");
    if (build->display.columns > 0)
        lf_c_put_template(c, "display");
    lf_c_put_template(c, "reach");
}

void lf_c_put_slot_code(lf_c_writer *c, lf_cgram cgram)
{
    lf_c_switch(c, LF_C_TOP);
    lf_c_print(
        c,
        "\n/* The code that shows a slot.%s */\n#define $NAME_SLOT_CODE(slot) ((slot) ? %s : %u)\n",
        lf_code_of_slot(cgram, 0) ? " It is never NUL, so it may stand in a string." : "",
        lf_code_of_slot(cgram, 1) == 2 ? "2 * (slot)" : "(slot)", lf_code_of_slot(cgram, 0));
}

void lf_c_put_table(lf_c_writer *c, const char *table, const lf_numbers *numbers)
{
    enum { PER_LINE = 16 };
    uint32_t largest = 0;
    LF_EACH (const uint32_t, number, numbers)
        largest = LF_MAX(largest, *number);
    const int bits = largest > UINT16_MAX ? 32 : largest > UINT8_MAX ? 16 : 8;
    lf_c_switch(c, LF_C_BODY);
    lf_c_print(c, "\nstatic const uint%d_t $name_%s[] $NAME_FLASH = {", bits, table);
    for (size_t i = 0; i < LF_MAX(numbers->count, 1); i++)
        lf_print(c->out, i % PER_LINE ? " %u," : "\n    %u,",
                 i < numbers->count ? numbers->items[i] : 0);
    lf_c_print(c, "\n};\n\nstatic LCDFONT_INLINE uint%d_t $name_%s_at(size_t index)\n{\n", bits,
               table);
    /* The count's own margin covers the small ones. */
    if (numbers->count * (size_t)bits / 8 > 64)
        lf_c_print(c, "    $OWN_COUNT($name_%s, sizeof $name_%s);\n", table, table);
    if (bits == 8)
        lf_c_print(c, "    return $NAME_READ_BYTE(&$name_%s[index]);\n}\n", table);
    else
        lf_c_print(c,
                   "    uint%d_t number;\n    $own_read(&number, &$name_%s[index], sizeof "
                   "number);\n    return number;\n}\n",
                   bits, table);
}

/* Writes each drawing on its first use, and gives each slot of each bank 1 + its index, or 0. */
lf_status lf_c_put_drawings(lf_c_writer *c, const lf_build *build)
{
    const uint32_t height = build->cgram.height;
    lf_numbers slots = {0};
    lf_map seen = {0};
    lf_c_switch(c, LF_C_BODY);
    lf_c_print(c, "\nstatic const uint8_t $name_drawings[][%u] $NAME_FLASH = {\n", height);
    LF_EACH (const lf_bank, bank, &build->banks) {
        for (uint32_t slot = 0; slot < lf_slot_count(height); slot++) {
            const lf_dots *dots = &bank->slots[slot];
            uint32_t number =
                lf_has_slot(bank->used, slot) ? lf_map_get(&seen, dots, sizeof *dots) : 0;
            if (number == LF_ABSENT) {
                number = (uint32_t)seen.count + 1;
                LF_TRY(lf_map_set(c->ctx, &seen, dots, sizeof *dots, number));
                lf_put(c->out, "    {\n");
                lf_put_c_glyph(c->out, dots, height, "        ");
                lf_put(c->out, "    },\n");
            }
            LF_TRY(LF_PUSH(c->ctx, &slots, number));
        }
    }
    lf_put(c->out, "};\n");
    lf_c_put_table(c, "banks", &slots);
    lf_map_release(c->ctx, &seen);
    return LCDFONT_OK;
}

lf_status lf_c_put_banks(lf_c_writer *c, const lf_build *build)
{
    lf_c_switch(c, LF_C_TOP);
    lf_c_print(c, "\n#define $NAME_BANK_COUNT %zu\n", build->banks.count);
    if (build->banks.count > 0)
        LF_TRY(lf_c_put_drawings(c, build));
    lf_c_put_template(c, "banks");
    return LCDFONT_OK;
}
