#include "font/font.h"

#include "core/unicode.h"

const lf_font lf_blank_font = {.name = "", .height = LF_SHORT, .properties = "", .strings = ""};

const lf_glyph *lf_glyph_at(const lf_font *font, uint32_t code)
{
    return code < LF_CODES && font->at_code[code] ? &font->items[font->at_code[code] - 1] : NULL;
}

const lf_dots *lf_dots_at(const lf_font *font, uint32_t code)
{
    static const lf_dots blank = {{0}};
    const lf_glyph *glyph = lf_glyph_at(font, code);
    return glyph ? &glyph->dots : &blank;
}

static int compare_entry(const lf_font *font, size_t entry, const char *character)
{
    return strcmp(font->strings + font->index[entry].character, character);
}

const lf_entry *lf_entries_for(const lf_font *font, const char *character, size_t *count)
{
    size_t first = 0;
    for (size_t end = font->index_count; first < end;) {
        const size_t middle = first + (end - first) / 2;
        if (compare_entry(font, middle, character) < 0)
            first = middle + 1;
        else
            end = middle;
    }
    *count = 0;
    while (first + *count < font->index_count &&
           compare_entry(font, first + *count, character) == 0)
        ++*count;
    return font->index + first;
}

const lf_glyph *lf_glyph_for(const lf_font *font, const char *character)
{
    size_t count;
    const lf_entry *entries = lf_entries_for(font, character, &count);
    for (size_t i = 0; i < count; i++)
        if (entries[i].own)
            return &font->items[entries[i].glyph];
    return count > 0 ? &font->items[entries->glyph] : NULL;
}

const char *lf_property(const lf_font *font, const char *key)
{
    for (const char *at = font->properties; *at; at = lf_next_string(lf_next_string(at)))
        if (strcmp(at, key) == 0)
            return lf_next_string(at);
    return NULL;
}

const char *lf_characters_drawn_as(const lf_font *font, const lf_dots *dots)
{
    for (const lf_glyph *glyph = font->items; glyph < font->items + font->count; glyph++)
        if (glyph->characters && lf_same_dots(&glyph->dots, dots))
            return lf_characters(font, glyph);
    return NULL;
}

size_t lf_count_characters(const lf_font *font)
{
    size_t count = 0;
    const char *last = "";
    for (size_t i = 0; i < font->index_count; i++) {
        if (lf_in_rom(&font->items[font->index[i].glyph]) && compare_entry(font, i, last) != 0) {
            last = font->strings + font->index[i].character;
            count++;
        }
    }
    return count;
}

const char *lf_describe_glyph(lf_context *ctx, int32_t code, const char *characters,
                              const char *name)
{
    lf_buffer text = LF_BUFFER(ctx);
    if (code != LF_NO_CODE)
        lf_print(&text, "code %02X", (unsigned)code);
    if (*characters) {
        lf_separate(&text, " ");
        lf_put_described(&text, characters);
    } else if (*name) {
        lf_separate(&text, " ");
        lf_print(&text, "'%s'", name);
    }
    return text.length > 0 ? lf_text(&text) : "a glyph with no label";
}
