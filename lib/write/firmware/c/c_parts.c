#include "write/firmware/c/c_parts.h"

#include "core/file.h"
#include "core/quote.h"
#include "text/rom_code.h"

static void set_controllers(lf_c_writer *c, bool has_two)
{
    lf_c_set_condition(c, "WITH_TWO_CONTROLLERS", has_two);
    lf_c_set(c, "AND_CONTROLLER_PARAMETER", "%s", has_two ? ", uint8_t controller" : "");
    lf_c_set(c, "AND_CONTROLLER", "%s", has_two ? ", controller" : "");
    lf_c_set(c, "OR_0", "%s", has_two ? "" : "= 0");
}

/* What its setCursor takes for `column` and `row`. Every driver has rows 0 and 1 at 00 and 40. */
static const char *drivers_cell(lf_c_writer *c, const lf_display *display)
{
    if (display->split)
        return "(uint8_t)(column % 8), (uint8_t)(column / 8)";
    if (lf_controller_count(display) > 1)
        return "(uint8_t)column, (uint8_t)(row % 2)";
    if (lf_cursor_goes_by_lines(display))
        return lf_c_format(c, "(uint8_t)(NAME_ADDRESS(column, row) %% 0x40), "
                              "(uint8_t)(NAME_ADDRESS(column, row) / 0x40)");
    return "(uint8_t)column, (uint8_t)row";
}

void lf_c_begin_build(lf_c_writer *c, const lf_build *build)
{
    const lf_display *display = &build->display;
    const uint32_t height = build->cgram.height;
    const bool has_two = lf_controller_count(display) > 1;
    lf_c_begin(c, &build->origin, &build->namer);
    lf_c_set(c, "THE_HEIGHT", "%u", height);
    lf_c_set(c, "THE_SLOT_COUNT", "%u", lf_slot_count(height));
    lf_c_set(c, "THE_SLOT_BYTES", "%u", lf_slot_bytes(height));
    lf_c_set_condition(c, "WITH_DRIVER", height == LF_SHORT);
    lf_c_set_condition(c, "WITH_DISPLAY", display->columns > 0);
    lf_c_set_condition(c, "WITH_SPLIT_ROW", display->split);
    set_controllers(c, has_two);
    lf_c_set(c, "THE_DRIVERS_CELL", "%s", drivers_cell(c, display));
    lf_c_set_condition(c, "WITH_LOW_ROM_CODES", build->cgram.codes != UINT16_MAX);
    lf_c_set(c, "THE_SLOT_CODES", "0x%XU", build->cgram.codes);
    const int32_t replacement = build->rom ? lf_replacement_code(build->rom) : '?';
    if (replacement == '?' || replacement == LF_NO_CODE)
        lf_c_set(c, "THE_REPLACEMENT", "'?'");
    else
        lf_c_set(c, "THE_REPLACEMENT", "0x%02X", (unsigned)replacement);
}

static void put_avoided_codes(lf_c_writer *c, const lf_rom *rom)
{
    lf_buffer tests = LF_BUFFER(c->ctx);
    for (uint32_t code = 0; code < LF_CODES; code++) {
        if (lf_is_avoided(rom, code)) {
            lf_separate(&tests, " || ");
            lf_print(&tests, "(value) == 0x%02X", code);
        }
    }
    lf_c_set_condition(c, "WITH_AVOIDED_CODES", tests.length > 0);
    if (tests.length > 0)
        lf_c_print(c, "/* The codes that are never sent. */\n#define OWN_IS_AVOIDED(value) (%s)\n",
                   lf_text(&tests));
}

static void put_masks(lf_c_writer *c, const lf_rom *rom)
{
    lf_buffer masks = LF_BUFFER(c->ctx);
    lf_put_rom_name(&masks, rom);
    lf_put(c->out, "\n/* The codes are for ");
    lf_put_c_comment(c->out, lf_contents(&masks));
    lf_print(c->out, " with 5x%u cells.", rom->height);
    LF_EACH (const lf_font *const, mask, rom) {
        const char *selection = lf_property(*mask, "selection");
        lf_put(c->out, selection ? "\n * " : "");
        lf_put_c_comment(c->out, lf_span_of(selection ? selection : ""));
    }
    lf_put(c->out, " */\n");
}

static void put_display(lf_c_writer *c, const lf_display *display)
{
    const bool has_two = lf_controller_count(display) > 1;
    const char *wiring = display->split ? ", on a module wired as 8x2" : "";
    lf_c_print(c,
               "#define NAME_COLUMN_COUNT %u\n"
               "#define NAME_ROW_COUNT %u\n"
               "#define NAME_CONTROLLER_COUNT %u\n",
               display->columns, display->rows, lf_controller_count(display));
    if (has_two)
        lf_c_print(c, "/* Each controller (E1, E2) has two rows, and its own CGRAM. */\n"
                      "#define NAME_CONTROLLER(row) ((row) / 2)\n");
    lf_c_print(c,
               "/* What a driver's begin() takes%s. */\n"
               "#define NAME_BEGIN_COLUMN_COUNT %u\n"
               "#define NAME_BEGIN_ROW_COUNT %u\n"
               "/* A cell's DDRAM address%s. */\n"
               "#define NAME_ADDRESS(column, row) ((column) + (",
               wiring, display->split ? 8 : display->columns,
               display->split || has_two ? 2 : display->rows, wiring);
    for (uint32_t row = 0; row + 1 < display->rows; row++)
        lf_print(c->out, "(row) == %u ? 0x%02X : ", row, lf_cell_address(display, 0, row));
    if (display->split)
        lf_print(c->out, "(column) < 8 ? 0x00 : 0x%02X - 8))\n", lf_cell_address(display, 8, 0));
    else
        lf_print(c->out, "0x%02X))\n", lf_cell_address(display, 0, display->rows - 1));
}

void lf_c_put_module(lf_c_writer *c, const lf_build *build)
{
    lf_c_switch(c, LF_C_USERS);
    put_masks(c, build->rom);
    put_avoided_codes(c, build->rom);
    if (build->display.columns > 0)
        put_display(c, &build->display);
}

void lf_c_put_slot_code(lf_c_writer *c, lf_cgram cgram)
{
    lf_c_switch(c, LF_C_USERS);
    lf_c_print(c, "\n/* The code that shows a slot.%s */\n",
               lf_code_of_slot(cgram, 0) ? " It is never NUL, so it may stand in a string." : "");
    lf_c_print(c, "#define NAME_SLOT_CODE(slot) ((slot) ? %s : %u)\n",
               lf_code_of_slot(cgram, 1) == 2 ? "2 * (slot)" : "(slot)", lf_code_of_slot(cgram, 0));
}

void lf_c_put_table(lf_c_writer *c, const char *table, const char *comment,
                    const lf_numbers *numbers)
{
    enum { PER_LINE = 16 };
    uint32_t largest = 0;
    LF_EACH (const uint32_t, number, numbers)
        largest = LF_MAX(largest, *number);
    const uint32_t bytes = largest > UINT16_MAX ? 4 : largest > UINT8_MAX ? 2 : 1;
    if (bytes > 1)
        lf_c_set_condition(c, "WITH_WIDE_NUMBERS", true);
    c->table_bytes += bytes * numbers->count;
    lf_c_switch(c, LF_C_TABLES);
    lf_c_print(c, "\n/* %s */\nstatic const uint%u_t name_%s[] NAME_FLASH = {", comment, 8 * bytes,
               table);
    for (size_t i = 0; i < LF_MAX(numbers->count, 1); i++)
        lf_print(c->out, i % PER_LINE ? " %u," : "\n    %u,",
                 i < numbers->count ? numbers->items[i] : 0);
    lf_put(c->out, "\n};\n");
}

/* Writes each drawing on its first use, and gives each slot of each bank 1 + its index, or 0. */
lf_status lf_c_put_drawings(lf_c_writer *c, const lf_build *build)
{
    const uint32_t height = build->cgram.height;
    lf_numbers slots = {0};
    lf_map seen = {0};
    lf_c_switch(c, LF_C_TABLES);
    lf_c_print(c, "\nstatic const uint8_t name_drawings[][%u] NAME_FLASH = {\n", height);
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
    lf_c_put_table(c, "banks", "For each slot of each bank: 1 + the index of its drawing, or 0.",
                   &slots);
    lf_c_set_condition(c, "WITH_DRAWINGS", true);
    c->table_bytes += seen.count * height;
    lf_map_release(c->ctx, &seen);
    return LCDFONT_OK;
}

lf_status lf_c_put_banks(lf_c_writer *c, const lf_build *build)
{
    lf_c_switch(c, LF_C_USERS);
    lf_c_print(c, "\n#define NAME_BANK_COUNT %zu\n", build->banks.count);
    return build->banks.count > 0 ? lf_c_put_drawings(c, build) : LCDFONT_OK;
}

const char *lf_c_bare_usage(lf_c_writer *c, const char *glyph, const char *slot, uint32_t height)
{
    if (height == LF_TALL)
        return lf_format(c->ctx,
                         " * On AVR:    command(0x40 + 16 * %s); for (int y = 0; y < 11; y++) "
                         "data(pgm_read_byte(&%s[y]));\n"
                         " * Elsewhere: command(0x40 + 16 * %s); for (int y = 0; y < 11; y++) "
                         "data(%s[y]);",
                         slot, glyph, slot, glyph);
    return lf_format(
        c->ctx,
        " * On AVR:    uint8_t rows[8]; memcpy_P(rows, %s, 8); lcd.createChar(%s, rows);\n"
        " * Elsewhere: uint8_t rows[8]; memcpy(rows, %s, 8); lcd.createChar(%s, rows);",
        glyph, slot, glyph, slot);
}

const char *lf_c_bare_bank_usage(lf_c_writer *c, const lf_build *build)
{
    if (!lf_c_holds(c, "WITH_DRAWINGS"))
        return "";
    return lf_c_format(
        c,
        " * To load a bank, take n from name_banks[THE_SLOT_COUNT * bank + slot], and unless it is "
        "0:\n%s",
        lf_c_bare_usage(c, lf_c_format(c, "name_drawings[n - 1]"), "slot", build->cgram.height));
}

static void set_memory(lf_c_writer *c)
{
    /* The check counts in steps of this many bytes, and its margin covers less. */
    enum { LEAST_COUNTED = 256 };
    lf_c_set_condition(c, "WITH_REACH_CHECK", c->table_bytes >= LEAST_COUNTED);
    lf_c_set_condition(c, "WITH_BARE_ARRAYS", c->origin->is_bare);
    lf_c_set(c, "THE_TABLE_BYTES", "%zuUL", c->table_bytes);
}

void lf_c_put_users_flash(lf_c_writer *c, bool in_ram)
{
    set_memory(c);
    lf_c_set_condition(c, "WITH_USERS_ARRAYS", true);
    lf_c_set_condition(c, "WITH_RAM_ARRAYS", in_ram);
    lf_c_copy(c, LF_C_USERS, "common/flash.h");
}

void lf_c_put_support(lf_c_writer *c, const char *paths)
{
    set_memory(c);
    lf_c_copy(c, LF_C_MEMORY, "common/flash.h");
    if (c->origin->is_bare)
        return;
    lf_c_copy(c, LF_C_MEMORY, "common/read.h");
    for (lf_span rest = lf_span_of(paths), word; (word = lf_take_word(&rest)).length > 0;) {
        const char *path = lf_format(c->ctx, "%.*s", (int)word.length, word.data);
        lf_c_copy(c,
                  lf_has_extension(path, "h")   ? LF_C_DECLARATIONS
                  : lf_has_extension(path, "c") ? LF_C_CODE
                                                : LF_C_CPP,
                  path);
    }
}
