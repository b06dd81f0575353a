#include "write/fonts/font_writers.h"

#include "core/quote.h"

static void put_property(lf_buffer *out, const char *key, const char *value)
{
    lf_span rest = lf_span_of(value);
    const bool one_line = !lf_contains(rest, "\n");
    lf_print(out, "%s:%s", key, one_line ? "" : "\n");
    for (lf_span line; lf_take_until(&rest, '\n', &line);) {
        /* Quotes keep a line from being trimmed, or taken for a label or a row of dots. */
        const bool plain = one_line && lf_is_word(lf_peek(line, 0)) &&
                           !lf_is_one_of(line.data[line.length - 1], ": \t");
        lf_print(out, "%s%s", one_line ? " " : "    ", plain ? "" : "\"");
        lf_put_printable(out, line);
        lf_put(out, plain ? "\n" : "\"\n");
    }
}

static void put_labels(lf_buffer *out, const lf_font *font, const lf_glyph *glyph)
{
    if (glyph->characters) {
        lf_put(out, "#");
        LF_EACH_STRING (character, lf_characters(font, glyph)) {
            lf_put(out, " ");
            lf_put_printable(out, lf_span_of(strcmp(character, " ") == 0 ? "space" : character));
        }
        lf_put(out, "\n");
    }
    if (glyph->code != LF_NO_CODE)
        lf_print(out, "0x%02x:\n", (unsigned)glyph->code);
    LF_EACH_STRING (character, lf_characters(font, glyph)) {
        lf_put_character_label(out, character);
        lf_put(out, ":\n");
    }
    if (glyph->name || (glyph->code == LF_NO_CODE && !glyph->characters)) {
        lf_put(out, "\"");
        lf_put_printable(out, lf_span_of(lf_glyph_name(font, glyph)));
        lf_put(out, "\":\n");
    }
}

lf_status lf_write_yaff(lf_buffer *out, const lf_font *font, const lf_origin *origin)
{
    (void)origin;
    for (const char *key = font->properties; *key; key = lf_next_string(lf_next_string(key)))
        put_property(out, key, lf_next_string(key));
    /* The baseline is under the seventh row in both modes. */
    lf_print(out, "spacing: character-cell\nraster-size: 5 %u\nshift-up: -%u\nright-bearing: 1\n",
             font->height, font->height - 7);
    LF_EACH (const lf_glyph, glyph, font) {
        lf_put(out, "\n");
        put_labels(out, font, glyph);
        for (uint32_t y = 0; y < font->height; y++) {
            lf_put(out, "    ");
            for (uint32_t x = 0; x < LF_WIDTH; x++)
                lf_put(out, lf_is_lit(&glyph->dots, x, y) ? "@" : ".");
            lf_put(out, "\n");
        }
    }
    return LCDFONT_OK;
}
