/* A build as a whole Arduino sketch that shows all of it in turn. It is plain enough to learn from,
 * and to pass the IDE's own preprocessor. */
#include "write/firmware/arduino.h"

#include "core/file.h"
#include "core/quote.h"
#include "write/firmware/source_parts.h"
#include "write/firmware/writers.h"

enum { SECOND_LINE = 0x40, USUAL_COLUMNS = 16, USUAL_ROWS = 2 };

lf_status lf_put_sketch_opening(lf_buffer *out, const lf_build *build, const char *object)
{
    if (lf_controller_count(&build->display) > 1)
        return lf_does_not_fit(out->ctx, LF_NOWHERE,
                               "a 40x4 needs a driver object for each controller; use -f c, or "
                               "give a smaller --display");
    const lf_display *display = &build->display;
    lf_put_banner(out, build, "//");
    lf_print(out,
             "\n#include <Arduino.h>\n\n// Make this 1 for a display with an I2C "
             "backpack.\n#define USE_I2C 0\n\n"
             "const byte lcdColumns = %u;\nconst byte lcdRows = %u;%s\n\n"
             "#if USE_I2C\n#include <LiquidCrystal_I2C.h>\nLiquidCrystal_I2C %s(0x27, lcdColumns, "
             "lcdRows);\n"
             "#else\n#include <LiquidCrystal.h>\nLiquidCrystal %s(12, 11, 5, 4, 3, 2); // RS, E, "
             "D4, D5, D6, D7\n#endif\n",
             display->split     ? display->columns / 2
             : display->columns ? display->columns
                                : USUAL_COLUMNS,
             display->rows && !display->split ? display->rows : USUAL_ROWS,
             display->split ? " // A 16x1 is wired as two halves." : "", object, object);
    return LCDFONT_OK;
}

void lf_put_sketch_functions(lf_buffer *out, const char *setup, const char *loop)
{
    lf_print(out,
             "\nvoid setup() {\n#if USE_I2C\n  lcd.init();\n  lcd.backlight();\n#else\n  "
             "lcd.begin(lcdColumns, lcdRows);\n#endif\n"
             "%s}\n\nvoid loop() {\n%s}\n",
             setup, loop);
}

static void put_glyph(lf_buffer *out, const char *name, const lf_dots *dots)
{
    lf_print(out, "\nbyte %s[8] = {\n", name);
    lf_put_glyph_lines(out, dots, LF_SHORT, "  ", "//");
    lf_put(out, "};\n");
}

static void put_codes(lf_buffer *out, uint32_t column, uint32_t row, const uint8_t *codes,
                      size_t count)
{
    const bool has_nul = memchr(codes, 0, count);
    lf_print(out, "  lcd.setCursor(%u, %u);\n", column, row);
    for (size_t i = 0; i < count && has_nul; i++)
        lf_print(out, "  lcd.write(byte(0x%02X));\n", codes[i]);
    if (has_nul)
        return;
    lf_put(out, "  lcd.print(F(");
    lf_put_c_string(out, (lf_span){(const char *)codes, count});
    lf_put(out, "));\n");
}

static void put_icons(lf_buffer *out, lf_buffer *steps, const lf_build *build)
{
    uint32_t slots = build->slots;
    size_t left = 0;
    LF_EACH (const lf_icon, icon, &build->icons) {
        for (size_t i = 0; i < icon->count; i++) {
            const uint32_t slot = lf_take_slot(&slots);
            const char *name = lf_format(out->ctx, "slot%u_%s", slot, icon->name);
            put_glyph(out, name, &icon->items[i]);
            lf_print(
                steps,
                "  lcd.createChar(%u, %s);\n  lcd.setCursor(%zu, %zu);\n  lcd.write(byte(%u));\n",
                slot, name, left + i % icon->columns, i / icon->columns % icon->rows, slot);
        }
        left += icon->columns;
    }
}

static void put_page(lf_buffer *steps, const lf_build *build, const lf_page *page)
{
    const lf_bank *bank =
        page->banks[0] < build->banks.count ? &build->banks.items[page->banks[0]] : NULL;
    for (uint32_t used = bank ? bank->used : 0; used != 0;) {
        const uint32_t slot = lf_take_slot(&used);
        lf_print(steps, "  lcd.createChar(%u, bank%u_slot%u);\n", slot, page->banks[0], slot);
    }
    LF_EACH (const lf_row, row, &page->rows) {
        const size_t half =
            build->display.split ? LF_MIN(row->length, build->display.columns / 2) : row->length;
        const uint32_t y = (uint32_t)(row - page->rows.items);
        /* Both of the sketch's drivers reach any address from the start of its line. */
        const bool by_line = !lf_has_common_rows(&build->display);
        const uint32_t address = by_line ? lf_cell_address(&build->display, 0, y) : 0;
        if (half > 0)
            put_codes(steps, address % SECOND_LINE, by_line ? address / SECOND_LINE : y, row->codes,
                      half);
        if (half < row->length)
            put_codes(steps, 0, 1, row->codes + half, row->length - half);
    }
}

/* Gives whether there is more than one page to show. */
static bool put_items(lf_buffer *out, lf_buffer *steps, const lf_build *build)
{
    LF_EACH (const lf_bank, bank, &build->banks) {
        for (uint32_t used = bank->used; used != 0;) {
            const uint32_t slot = lf_take_slot(&used);
            put_glyph(
                out,
                lf_format(out->ctx, "bank%zu_slot%u", (size_t)(bank - build->banks.items), slot),
                &bank->slots[slot]);
        }
    }
    const bool takes_turns =
        lf_item_count(build) * lf_language_count(build) > 1 || lf_item_at(build, 0, 0).count > 1;
    for (size_t n = 0; n < lf_item_count(build) * lf_language_count(build); n++) {
        const lf_item item = lf_item_at(build, n / lf_item_count(build), n % lf_item_count(build));
        lf_put(steps, n > 0 ? "\n  /* " : "  /* ");
        lf_put_c_comment(steps, item.remark);
        lf_put(steps, " */\n");
        LF_EACH (const lf_page, page, &item) {
            lf_put(steps, takes_turns && !build->is_animation ? "  lcd.clear();\n" : "");
            put_page(steps, build, page);
            if (takes_turns)
                lf_print(steps, "  delay(%u);\n",
                         build->is_animation ? build->pictures.items[n].delay : LF_PAGE_TIME);
        }
    }
    return takes_turns;
}

lf_status lf_write_arduino(lf_buffer *out, const lf_build *build, const lf_write_options *options)
{
    (void)options;
    lf_buffer steps = LF_BUFFER(out->ctx);
    LF_TRY(lf_put_sketch_opening(out, build, "lcd"));
    put_icons(out, &steps, build);
    const bool takes_turns = build->icons.count == 0 && put_items(out, &steps, build);
    lf_put_sketch_functions(out, takes_turns ? "" : lf_text(&steps),
                            takes_turns ? lf_text(&steps) : "");
    return LCDFONT_OK;
}
