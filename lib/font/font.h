/* A glyph table. It holds offsets rather than pointers, so the built-in ones are plain constant
 * data that costs nothing at start-up. */
#ifndef LF_FONT_H
#define LF_FONT_H

#include "core/buffer.h"
#include "core/span.h"
#include "font/dots.h"

enum { LF_NO_CODE = -1, LF_CODES = 256, LF_FIRST_ROM_CODE = 0x10 };

/* A "list" is strings one after another, each with its NUL, ended by an empty one. */
typedef struct {
    lf_dots dots;
    int32_t code; /* LF_NO_CODE, or past LF_CODES in a font for a larger code page */
    /* A list in `strings`: its own character, then others that it stands for. */
    uint32_t characters;
    uint32_t name; /* in `strings`; may be empty */
} lf_glyph;

typedef struct {
    uint32_t character; /* in `strings`, normalised */
    uint16_t glyph;
    bool own;
} lf_entry;

struct lcdfont_font {
    const char *name;
    uint32_t height;        /* LF_SHORT or LF_TALL */
    const char *properties; /* a list of keys and values by turns */
    const char *strings;
    size_t strings_size;
    const lf_glyph *items;
    size_t count;
    const lf_entry *index; /* sorted by character, then by glyph */
    size_t index_count;
    uint16_t at_code[LF_CODES]; /* 1 + the glyph's position; 0 for none */
};
typedef lcdfont_font lf_font;

/* Has no glyphs, and no name. */
extern const lf_font lf_blank_font;

#define LF_EACH_STRING(string, list)                                                               \
    for (const char *string = (list); *(string); (string) += strlen(string) + 1)

/* NULL if there is none. */
const lf_glyph *lf_glyph_at(const lf_font *font, uint32_t code);
const lf_glyph *lf_glyph_for(const lf_font *font, const char *character);
const char *lf_property(const lf_font *font, const char *key);
/* Blank if there is none. */
const lf_dots *lf_dots_at(const lf_font *font, uint32_t code);
/* All the entries for a normalised character, and their number. */
const lf_entry *lf_entries_for(const lf_font *font, const char *character, size_t *count);
/* The characters of the first glyph that has any and has these dots, or NULL. */
const char *lf_characters_drawn_as(const lf_font *font, const lf_dots *dots);
/* How many distinct characters have a ROM code. */
size_t lf_count_characters(const lf_font *font);
/* Names a glyph for a diagnostic, by code, character or name. */
const char *lf_describe_glyph(lf_context *ctx, int32_t code, const char *characters,
                              const char *name);

static inline const char *lf_characters(const lf_font *font, const lf_glyph *glyph)
{
    return font->strings + glyph->characters;
}

static inline const char *lf_glyph_name(const lf_font *font, const lf_glyph *glyph)
{
    return font->strings + glyph->name;
}

static inline bool lf_has_code(const lf_glyph *glyph)
{
    return glyph->code >= 0 && glyph->code < LF_CODES;
}

static inline bool lf_in_rom(const lf_glyph *glyph)
{
    return glyph->code >= LF_FIRST_ROM_CODE && glyph->code < LF_CODES;
}

static inline const char *lf_next_string(const char *string)
{
    return string + strlen(string) + 1;
}

#endif
