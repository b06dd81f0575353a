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

static const char *declarator_of(lf_context *ctx, const lf_icon *icon, bool in_ram, uint32_t bytes)
{
    return lf_format(ctx, "%suint8_t %s%s[%u]", in_ram ? "" : "const ", icon->name,
                     icon->count > 1 ? lf_format(ctx, "[%zu]", icon->count) : "", bytes);
}

static void put_array(lf_c_writer *c, const lf_icon *icon, const char *declarator, uint32_t height,
                      glyph_writer put_glyph)
{
    const bool several = icon->count > 1;
    lf_c_print(c, "%s%s NAME_FLASH = {\n", c->origin->source ? "\n" : "static ", declarator);
    LF_EACH (const lf_dots, dots, icon) {
        lf_put(c->out, several ? "    {\n" : "");
        put_glyph(c->out, dots, height, several ? "        " : "    ");
        lf_put(c->out, several ? "    },\n" : "");
    }
    lf_put(c->out, "};\n");
}

static void put_arrays(lf_c_writer *c, const lf_build *build, bool in_ram, uint32_t bytes,
                       glyph_writer put_glyph)
{
    const bool is_apart = build->origin.source != NULL;
    const bool is_terse = build->origin.is_bare && build->icons.count == 1;
    c->table_bytes = in_ram ? 0 : build->glyph_count * bytes;
    lf_c_put_users_flash(c, in_ram);
    lf_put(c->out, is_apart ? "\n#ifdef __cplusplus\nextern \"C\" {\n#endif\n" : "");
    LF_EACH (const lf_icon, icon, &build->icons) {
        const char *upper = lf_upper_case(c->ctx, icon->name);
        const char *declarator = declarator_of(c->ctx, icon, in_ram, bytes);
        if (!is_terse) {
            lf_put(c->out, "\n/* ");
            lf_put_c_comment(c->out, lf_span_of(icon->path));
            lf_put(c->out, " */\n");
        }
        lf_print(c->out, "#define %s_COUNT %zu\n", upper, icon->count);
        if (icon->count > 1)
            lf_print(c->out, "#define %s_COLUMNS %u\n#define %s_ROWS %u\n", upper, icon->columns,
                     upper, icon->rows);
        if (is_apart) {
            lf_print(c->out, "extern %s;\n", declarator);
            lf_c_switch(c, LF_C_TABLES);
        }
        put_array(c, icon, declarator, build->cgram.height, put_glyph);
        lf_c_switch(c, LF_C_USERS);
    }
    lf_put(c->out, is_apart ? "\n#ifdef __cplusplus\n}\n#endif\n" : "");
    lf_c_print(c, "%s#define NAME_GLYPH_COUNT %zu\n#define NAME_GLYPH_HEIGHT %u\n",
               is_terse ? "" : "\n", build->glyph_count, build->cgram.height);
}

static void put_codes(lf_c_writer *c, const lf_build *build)
{
    lf_buffer loads = LF_BUFFER(c->ctx);
    lf_buffer loads_via = LF_BUFFER(c->ctx);
    uint32_t slots = build->slots;
    lf_c_print(c, "\n/* The codes that show the glyphs after name_load_all. */\n");
    LF_EACH (const lf_icon, icon, &build->icons) {
        for (size_t i = 0; i < icon->count; i++) {
            const bool several = icon->count > 1;
            const uint32_t slot = lf_take_slot(&slots);
            const char *index = several ? lf_format(c->ctx, "[%zu]", i) : "";
            lf_print(c->out, "#define %s_CODE%s %u\n", lf_upper_case(c->ctx, icon->name),
                     several ? lf_format(c->ctx, "_%zu", i) : "",
                     lf_code_of_slot(build->cgram, slot));
            lf_separate(&loads, ";\n    ");
            lf_print(&loads, "%s_load(lcdfont_command, lcdfont_send, %u, %s%s)", c->name, slot,
                     icon->name, index);
            lf_separate(&loads_via, ";\n    ");
            lf_print(&loads_via, "%s_load_via(lcdfont_via, %u, %s%s)", c->name, slot, icon->name,
                     index);
        }
    }
    lf_c_set_condition(c, "WITH_LOAD_ALL", true);
    lf_c_set(c, "THE_LOADS", "%s", lf_text(&loads));
    lf_c_set(c, "THE_LOADS_VIA", "%s", lf_text(&loads_via));
}

static const char *usage_of(lf_c_writer *c, const lf_build *build, bool in_ram)
{
    const lf_icon *icon = build->icons.items;
    const char *glyph = lf_format(c->ctx, "%s%s", icon->name, icon->count > 1 ? "[0]" : "");
    const bool is_tall = build->cgram.height == LF_TALL;
    if (build->origin.is_bare && is_tall && in_ram)
        return lf_format(c->ctx, " *   command(0x50); for (int y = 0; y < 11; y++) data(%s[y]);",
                         glyph);
    if (build->origin.is_bare && !in_ram)
        return lf_c_bare_usage(c, glyph, "1", build->cgram.height);
    if (is_tall)
        return lf_c_format(
            c, " *   name_load(command, data, 1, %s);   createChar cannot load 5x11 glyphs", glyph);
    if (in_ram)
        return lf_format(c->ctx, " *   lcd.createChar(1, %s); lcd.setCursor(0, 0); lcd.write(1);",
                         glyph);
    return lf_c_format(c,
                       " * In C++: name_load(lcd, 1, %s); lcd.write(1);\n"
                       " * In C:   name_load(command, data, 1, %s); data(1);\n"
                       " * On AVR the arrays are in flash, so createChar itself would show "
                       "garbage; see --ram.",
                       glyph, glyph);
}

lf_status lf_write_icons_c(lf_buffer *out, const lf_build *build, const lf_write_options *options)
{
    lf_c_writer c;
    lf_c_begin_build(&c, build);
    put_arrays(&c, build, options->in_ram, build->cgram.height, lf_put_c_glyph);
    if (!build->origin.is_bare && lf_icons_fit(build))
        put_codes(&c, build);
    if (!build->origin.is_bare)
        lf_c_put_slot_code(&c, build->cgram);
    lf_c_set(&c, "THE_LAST_SLOT", "%u", lf_slot_count(build->cgram.height) - 1);
    lf_c_set(&c, "THE_FIRST_ICON", "%s", build->icons.items->name);
    lf_c_put_support(&c, "icons/icons.h icons/icons.c icons/icons.hpp");
    return lf_c_end(&c, usage_of(&c, build, options->in_ram), out, options->source);
}

/* In RAM, since auxdisplay_character points at bytes that are not const. */
lf_status lf_write_zephyr(lf_buffer *out, const lf_build *build, const lf_write_options *options)
{
    lf_c_writer c;
    lf_c_begin(&c, &build->origin, &build->namer);
    put_arrays(&c, build, true, LF_WIDTH * LF_SHORT, put_zephyr_glyph);
    lf_c_put_support(&c, "");
    return lf_c_end(&c, "", out, options->source);
}
