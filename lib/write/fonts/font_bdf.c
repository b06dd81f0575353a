#include "write/fonts/font_writers.h"

#include "core/map.h"
#include "core/quote.h"
#include "core/unicode.h"

enum { ASCENT = 7, LAST_ENCODING = 0xFFFF, LONGEST_VALUE = 400 };

static void put_string_property(lf_buffer *out, const char *key, const char *value)
{
    lf_put(out, lf_is_listed(lf_span_of(key), "copyright notice") ? "" : "_LCDFONT_");
    for (const char *c = key; *c; c++)
        lf_put_byte(out, lf_is_word(*c) ? (uint8_t)lf_upper(*c) : '_');
    lf_put(out, " \"");
    const size_t start = out->length;
    lf_span rest = lf_span_of(value);
    for (char spare[16]; rest.length > 0 && out->length - start < LONGEST_VALUE;) {
        const lf_span shown =
            lf_take(&rest, "\n") ? lf_span_of(" ") : lf_take_printable(&rest, spare);
        lf_append(out, shown.data, shown.length);
        if (lf_equals(shown, "\""))
            lf_put(out, "\"");
    }
    lf_put(out, "\"\n");
    if (rest.length > 0)
        lf_warn(
            out->ctx, LF_NOWHERE,
            "BDF readers take short lines only, so the property '%s' is cut; yaff holds it whole",
            key);
}

static void put_header(lf_buffer *out, const lf_font *font, bool by_code)
{
    const uint32_t rows = font->height;
    const char *registry = by_code ? "FontSpecific" : "ISO10646";
    size_t properties = 0;
    for (const char *key = font->properties; *key; key = lf_next_string(lf_next_string(key)))
        properties++;
    lf_print(
        out,
        "STARTFONT 2.1\nFONT -Misc-LCD-Medium-R-Normal--%u-%u0-72-72-C-60-%s-%d\nSIZE %u 72 72\n"
        "FONTBOUNDINGBOX 5 %u 0 -%u\n",
        rows, rows, registry, !by_code, rows, rows, rows - ASCENT);
    lf_print(out,
             "STARTPROPERTIES %zu\nFAMILY_NAME \"LCD\"\nPIXEL_SIZE %u\nPOINT_SIZE "
             "%u0\nRESOLUTION_X 72\nRESOLUTION_Y 72\n"
             "SPACING \"C\"\nCHARSET_REGISTRY \"%s\"\nCHARSET_ENCODING \"%d\"\nFONT_ASCENT "
             "%d\nFONT_DESCENT %u\n",
             properties + 10, rows, rows, registry, !by_code, ASCENT, rows - ASCENT);
    for (const char *key = font->properties; *key; key = lf_next_string(lf_next_string(key)))
        put_string_property(out, key, lf_next_string(key));
    lf_print(out, "ENDPROPERTIES\nCHARS %zu\n", font->count);
}

lf_status lf_write_bdf(lf_buffer *out, const lf_font *font, const lf_origin *origin)
{
    (void)origin;
    /* A mask is encoded by its codes; a font with glyphs that have none, by Unicode. */
    bool by_code = true;
    LF_EACH (const lf_glyph, glyph, font)
        by_code = by_code && (glyph->code != LF_NO_CODE || !glyph->characters);
    put_header(out, font, by_code);

    lf_map taken = {0};
    LF_EACH (const lf_glyph, glyph, font) {
        const int32_t point = lf_only_point(lf_characters(font, glyph));
        int32_t encoding = by_code ? glyph->code : point;
        if (encoding > LAST_ENCODING || lf_map_get(&taken, &encoding, sizeof encoding) != LF_ABSENT)
            encoding = -1;
        LF_TRY(lf_map_set(out->ctx, &taken, &encoding, sizeof encoding, 0));
        if (point > 0)
            lf_print(out, point > LAST_ENCODING ? "STARTCHAR u%X\n" : "STARTCHAR uni%04X\n",
                     (unsigned)point);
        else
            lf_print(out, "STARTCHAR glyph%zu\n", (size_t)(glyph - font->items));
        /* monobit takes no comment between two glyphs. */
        lf_put(out, "COMMENT ");
        lf_put_label_comment(out, font, glyph);
        lf_print(out, "\nENCODING %d\nSWIDTH %u 0\nDWIDTH 6 0\nBBX 5 %u 0 -%u\nBITMAP\n", encoding,
                 6000 / font->height, font->height, font->height - ASCENT);
        for (uint32_t y = 0; y < font->height; y++)
            lf_print(out, "%02X\n", (unsigned)glyph->dots.rows[y] << 3);
        lf_put(out, "ENDCHAR\n");
    }
    lf_put(out, "ENDFONT\n");
    lf_map_release(out->ctx, &taken);
    return LCDFONT_OK;
}
