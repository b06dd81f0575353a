/* Icons as C. */
#include "write/firmware/writers.h"

#include "core/quote.h"
#include "write/firmware/c/c_parts.h"
#include "write/pictures/terminal.h"

typedef void (*glyph_writer)(lf_buffer *out, const lf_dots *dots, uint32_t height,
                             const char *indent);

static void put_zephyr_glyph(lf_buffer *out, const lf_dots *dots, uint32_t height,
                             const char *indent)
{
    for (uint32_t y = 0; y < height; y++) {
        lf_put(out, indent);
        for (uint32_t x = 0; x < LF_WIDTH; x++)
            lf_put(out, lf_is_lit(dots, x, y) ? "0xFF, " : "0x00, ");
        lf_put(out, "/* ");
        lf_put_dot_row(out, dots->rows[y]);
        lf_put(out, " */\n");
    }
}

static void put_arrays(lf_c_writer *c, const lf_build *build, bool in_ram, uint32_t bytes,
                       glyph_writer put_glyph)
{
    lf_c_switch(c, LF_C_TOP);
    lf_c_print(c, "\n#define $NAME_GLYPH_COUNT %zu\n#define $NAME_GLYPH_HEIGHT %u\n",
               build->glyph_count, build->cgram.height);
    LF_EACH (const lf_icon, icon, &build->icons) {
        const char *upper = lf_upper_case(c->ctx, icon->name);
        const bool several = icon->count > 1;
        lf_c_switch(c, LF_C_TOP);
        lf_put(c->out, "\n/* ");
        lf_put_c_comment(c->out, lf_span_of(icon->path));
        lf_print(c->out, " */\n#define %s_COUNT %zu\n", upper, icon->count);
        if (several)
            lf_print(c->out, "#define %s_COLUMNS %u\n#define %s_ROWS %u\n", upper, icon->columns,
                     upper, icon->rows);
        const char *array =
            lf_format(c->ctx, "%suint8_t %s%s[%u]", in_ram ? "" : "const ", icon->name,
                      several ? lf_format(c->ctx, "[%zu]", icon->count) : "", bytes);
        if (build->origin.source) {
            lf_print(&c->parts[LF_C_DECLARATIONS], "extern %s;\n", array);
            lf_c_switch(c, LF_C_BODY);
        }
        lf_c_print(c, "%s%s $NAME_FLASH = {\n", build->origin.source ? "\n" : "static ", array);
        LF_EACH (const lf_dots, dots, icon) {
            lf_put(c->out, several ? "    {\n" : "");
            put_glyph(c->out, dots, build->cgram.height, several ? "        " : "    ");
            lf_put(c->out, several ? "    },\n" : "");
        }
        lf_put(c->out, "};\n");
    }
}

static void plan_load_all(lf_c_writer *c, const lf_build *build)
{
    lf_buffer calls = LF_BUFFER(c->ctx);
    uint32_t slots = build->slots;
    lf_c_switch(c, LF_C_TOP);
    lf_c_print(c, "\n/* The codes that show the glyphs after $name_load_all. */\n");
    LF_EACH (const lf_icon, icon, &build->icons) {
        for (size_t i = 0; i < icon->count; i++) {
            const bool several = icon->count > 1;
            const uint32_t slot = lf_take_slot(&slots);
            lf_print(c->out, "#define %s_CODE%s %u\n", lf_upper_case(c->ctx, icon->name),
                     several ? lf_format(c->ctx, "_%zu", i) : "",
                     lf_code_of_slot(build->cgram, slot));
            lf_print(&calls, "    lcdfont_%s_load(lcdfont_port, %u, %s%s);\n", c->name, slot,
                     icon->name, several ? lf_format(c->ctx, "[%zu]", i) : "");
        }
    }
    lf_c_set(c, "loads", "%s", lf_text(&calls));
}

static const char *usage_of(lf_context *ctx, const lf_build *build, bool in_ram)
{
    const lf_icon *icon = build->icons.items;
    const char *glyph = lf_format(ctx, "%s%s", icon->name, icon->count > 1 ? "[0]" : "");
    if (build->cgram.height == LF_TALL)
        return lf_format(
            ctx, " *   $name_load(command, data, 1, %s);   createChar cannot load 5x11 glyphs\n",
            glyph);
    if (in_ram)
        return lf_format(ctx, " *   lcd.createChar(1, %s); lcd.setCursor(0, 0); lcd.write(1);\n",
                         glyph);
    return lf_format(
        ctx,
        " *   $name_load(lcd, 1, %s); lcd.write(1);\n"
        " * Do not pass these arrays to createChar: on AVR they are in flash, and it would show "
        "garbage.\n"
        " * lcdfont's --ram makes arrays that it takes. In C, see $name_load and $name_load_via.\n",
        glyph);
}

lf_status lf_write_icons_c(lf_buffer *out, const lf_build *build, const lf_write_options *options)
{
    lf_c_writer c;
    lf_c_begin(&c, &build->origin, &build->namer);
    lf_c_set_flag(&c, "in_ram", options->in_ram);
    lf_c_set_flag(&c, "loads_glyphs", true);
    lf_c_set(&c, "last_slot", "%u", lf_slot_count(build->cgram.height) - 1);
    lf_c_set(&c, "count", "LCDFONT_%s_COUNT(%s, %zuUL);", c.upper, build->icons.items->name,
             build->glyph_count * build->cgram.height);
    lf_c_begin_build(&c, build);
    put_arrays(&c, build, options->in_ram, build->cgram.height, lf_put_c_glyph);
    lf_c_put_slot_code(&c, build->cgram);
    if (lf_icons_fit(build))
        plan_load_all(&c, build);
    lf_c_put_template(&c, "port");
    lf_c_put_template(&c, "icons");
    return lf_c_end(&c, usage_of(c.ctx, build, options->in_ram), out, options->source);
}

/* In RAM, since auxdisplay_character points at bytes that are not const. */
lf_status lf_write_zephyr(lf_buffer *out, const lf_build *build, const lf_write_options *options)
{
    lf_c_writer c;
    lf_c_begin(&c, &build->origin, &build->namer);
    lf_c_set_flag(&c, "in_ram", true);
    lf_c_put_template(&c, "flash");
    put_arrays(&c, build, true, LF_WIDTH * LF_SHORT, put_zephyr_glyph);
    return lf_c_end(&c, "", out, options->source);
}
