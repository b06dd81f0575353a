#include "write/fonts/font_writers.h"

#include "read/fonts/labels.h"
#include "write/firmware/c/c_parts.h"

static void put_labels(lf_c_writer *c, const lf_font *font, const lf_glyph *glyph,
                       const char *indent)
{
    lf_print(c->out, "%s/* ", indent);
    if (glyph)
        lf_put_label_comment(c->out, font, glyph);
    else
        lf_put(c->out, LF_LABEL_MARK " unused");
    lf_put(c->out, " */\n");
}

static void put_table_entry(lf_c_writer *c, const lf_font *font, const lf_glyph *glyph)
{
    static const lf_dots blank = {{0}};
    put_labels(c, font, glyph, "    ");
    lf_put(c->out, "    {");
    lf_put_c_bytes(c->out, (glyph ? &glyph->dots : &blank)->rows, font->height);
    lf_put(c->out, "},\n");
}

/* One table that a code indexes; glyphs with no code come after those with one. */
static void put_table(lf_c_writer *c, const lf_font *font)
{
    uint32_t codes = 0;
    LF_EACH (const lf_glyph, glyph, font)
        if (lf_has_code(glyph))
            codes = LF_MAX(codes, (uint32_t)glyph->code + 1);
    lf_c_print(c, "\nstatic const uint8_t name_glyphs[][%u] NAME_FLASH = {\n", font->height);
    for (uint32_t code = 0; code < LF_MAX(codes, font->count == 0); code++)
        put_table_entry(c, font, lf_glyph_at(font, code));
    LF_EACH (const lf_glyph, glyph, font)
        if (!lf_has_code(glyph))
            put_table_entry(c, font, glyph);
    lf_put(c->out, "};\n");
}

static lf_status put_named_arrays(lf_c_writer *c, lf_namer *namer, const lf_font *font)
{
    LF_EACH (const lf_glyph, glyph, font) {
        const char *name;
        LF_TRY(lf_name_as_wanted(namer, lf_span_of(lf_glyph_name(font, glyph)), &name));
        lf_put(c->out, "\n");
        put_labels(c, font, glyph, "");
        lf_c_print(c, "static const uint8_t %s[%u] NAME_FLASH = {\n", name, font->height);
        lf_put_c_glyph(c->out, &glyph->dots, font->height, "    ");
        lf_put(c->out, "};\n");
    }
    return LCDFONT_OK;
}

lf_status lf_write_c_arrays(lf_buffer *out, const lf_font *font, const lf_origin *origin)
{
    bool all_named = font->count > 0;
    LF_EACH (const lf_glyph, glyph, font)
        all_named = all_named && glyph->name;
    lf_c_writer c;
    lf_namer namer;
    LF_TRY(lf_namer_init(out->ctx, origin, font->name, &namer));
    lf_c_begin(&c, origin, &namer);
    lf_c_put_users_flash(&c, false);
    if (all_named)
        LF_TRY(put_named_arrays(&c, &namer, font));
    else
        put_table(&c, font);
    lf_c_put_support(&c, "");
    return lf_c_end(&c, "", out, NULL);
}
