#include "font/edit.h"

#include "core/bounds.h"
#include "core/map.h"
#include "core/unicode.h"
#include "font/builder.h"

typedef struct {
    lf_builder builder;
    bool is_replaced[LF_CODES];
    lf_map taken; /* the normalised characters that the changes name */
    lf_buffer scratch;
} editor;

static const char *fault_of(const lcdfont_glyph *change)
{
    const lf_span character = lf_span_of(change->character ? change->character : "");
    if (change->code < LF_NO_CODE || change->code >= LF_CODES)
        return "its code is not from 0x00 to 0xFF, nor LCDFONT_NO_CODE";
    if (change->code == LF_NO_CODE && character.length == 0)
        return "it has neither a code nor a character";
    if (lf_valid_length(character) < character.length ||
        character.length > (size_t)4 * LF_MAX_GRAPHEME_POINTS)
        return "its character is not UTF-8, or is too long";
    for (size_t y = 0; change->rows && y < LF_TALL; y++)
        if (change->rows[y] > LF_FULL_ROW)
            return "a row is over 0x1F; a glyph is 11 rows of 5 dots";
    return NULL;
}

static const char *normalised(editor *e, const char *character)
{
    lf_set_length(&e->scratch, 0);
    lf_put_normalised(&e->scratch, lf_span_of(character));
    return lf_text(&e->scratch);
}

static lf_status keep_glyph(editor *e, const lf_font *base, const lf_glyph *glyph)
{
    lf_buffer characters = LF_BUFFER(e->builder.ctx);
    LF_EACH_STRING (character, lf_characters(base, glyph)) {
        const char *key = normalised(e, character);
        if (lf_map_get(&e->taken, key, strlen(key)) == LF_ABSENT)
            lf_append(&characters, character, strlen(character) + 1);
    }
    const bool is_gone = lf_has_code(glyph) ? e->is_replaced[glyph->code]
                                            : glyph->characters && characters.length == 0;
    if (!is_gone)
        LF_TRY(lf_add_glyph(
            &e->builder, LF_NOWHERE, &glyph->dots,
            (lf_labels){glyph->code, lf_text(&characters), lf_glyph_name(base, glyph)}));
    lf_release(&characters);
    return LCDFONT_OK;
}

static lf_status add_change(editor *e, const lcdfont_glyph *change)
{
    lf_dots dots;
    memcpy(dots.rows, change->rows, sizeof dots.rows);
    lf_set_length(&e->scratch, 0);
    if (change->character)
        lf_append(&e->scratch, change->character, strlen(change->character) + 1);
    return lf_add_glyph(&e->builder, LF_NOWHERE, &dots,
                        (lf_labels){change->code, lf_text(&e->scratch), ""});
}

lf_status lf_edit_font(lf_context *ctx, const lf_font *base, const lcdfont_glyph *changes,
                       size_t count, const lf_font **font)
{
    editor e = {.builder = lf_builder_after(ctx, base), .scratch = LF_BUFFER(ctx)};
    const char *chip = lf_property(base, "chip");
    lf_add_property(&e.builder, "chip", chip ? chip : "");
    for (size_t i = 0; i < count; i++) {
        if (fault_of(&changes[i]))
            return lf_bad_input(ctx, LF_NOWHERE, "cannot take glyphs[%zu]: %s", i,
                                fault_of(&changes[i]));
        if (changes[i].code != LF_NO_CODE)
            e.is_replaced[changes[i].code] = true;
        const char *key = changes[i].character ? normalised(&e, changes[i].character) : "";
        LF_TRY(lf_map_set(ctx, &e.taken, key, strlen(key), 0));
    }
    LF_EACH (const lf_glyph, glyph, base)
        LF_TRY(keep_glyph(&e, base, glyph));
    for (size_t i = 0; i < count; i++)
        if (changes[i].rows)
            LF_TRY(add_change(&e, &changes[i]));
    lf_map_release(ctx, &e.taken);
    lf_release(&e.scratch);
    return lf_finish_font(&e.builder, base->height, font);
}
