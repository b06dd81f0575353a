/* Glyph labels, as read/fonts/labels.c reads them. */
#include "write/fonts/font_writers.h"

#include "core/unicode.h"
#include "read/fonts/labels.h"

void lf_put_character_label(lf_buffer *out, const char *character)
{
    for (lf_span rest = lf_span_of(character); rest.length > 0;) {
        const int32_t point = lf_take_point(&rest);
        lf_print(out, "u+%04x%s", (unsigned)point, rest.length > 0 ? ", " : "");
    }
}

void lf_put_label_comment(lf_buffer *out, const lf_font *font, const lf_glyph *glyph)
{
    lf_put(out, LF_LABEL_MARK);
    if (glyph->code != LF_NO_CODE)
        lf_print(out, " 0x%02x;", (unsigned)glyph->code);
    LF_EACH_STRING (character, lf_characters(font, glyph)) {
        lf_put(out, " ");
        lf_put_character_label(out, character);
        lf_put(out, ";");
    }
    if (!glyph->name)
        return;
    lf_put(out, " name ");
    for (lf_span rest = lf_span_of(lf_glyph_name(font, glyph)); rest.length > 0;) {
        const int32_t point = lf_take_point(&rest);
        if (point < 0x80 && (lf_is_word((char)point) || lf_is_one_of((char)point, "-.")))
            lf_put_point(out, point);
        else
            lf_print(out, "%%%x%%", (unsigned)point);
    }
    lf_put(out, ";");
}
