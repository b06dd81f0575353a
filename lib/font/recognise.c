#include "font/recognise.h"

#include "core/bounds.h"
#include "font/builder.h"
#include "font/builtin.h"

typedef struct {
    const lf_font *masks[LF_MAX_MASKS]; /* the nearest first */
    uint32_t differing[LF_MAX_MASKS];
    size_t count;
    uint32_t height;
} ranking;

static bool look_alike(const lf_dots *a, const lf_dots *b, uint32_t height)
{
    return memcmp(a->rows, b->rows, height) == 0;
}

static ranking rank_masks(const lf_font *font)
{
    /* As diff counts: every code, and every row. */
    ranking ranks = {.height = font->height};
    for (size_t m = 0; m < lf_mask_count; m++) {
        if (lf_mask_with_same_dots(lf_masks[m]))
            continue;
        uint32_t differing = 0;
        for (uint32_t code = 0; code < LF_CODES; code++)
            differing +=
                !look_alike(lf_dots_at(font, code), lf_dots_at(lf_masks[m], code), LF_TALL);
        size_t at = ranks.count++;
        for (; at > 0 && ranks.differing[at - 1] > differing; at--) {
            ranks.masks[at] = ranks.masks[at - 1];
            ranks.differing[at] = ranks.differing[at - 1];
        }
        ranks.masks[at] = lf_masks[m];
        ranks.differing[at] = differing;
    }
    return ranks;
}

static const char *characters_for(const ranking *ranks, const lf_glyph *glyph)
{
    /* Only the space's own code is a space: other blanks are room for new glyphs. */
    if (lf_rows_used(&glyph->dots) == 0)
        return glyph->code == ' ' ? " \0" : "";
    for (size_t m = 0; m < ranks->count; m++) {
        const lf_font *mask = ranks->masks[m];
        const lf_glyph *twin = lf_glyph_at(mask, (uint32_t)glyph->code);
        /* The nearest mask has the last word, even where it names nothing. */
        if (twin && look_alike(&twin->dots, &glyph->dots, ranks->height) &&
            (twin->characters || m == 0))
            return lf_characters(mask, twin);
        const char *elsewhere = lf_characters_drawn_as(mask, &glyph->dots);
        if (elsewhere)
            return elsewhere;
    }
    const char *drawn = lf_characters_drawn_as(lf_extra_5x8, &glyph->dots);
    if (!drawn)
        drawn = lf_characters_drawn_as(lf_extra_5x7, &glyph->dots);
    return drawn ? drawn : "";
}

lf_status lf_recognise(lf_context *ctx, const lf_font *font, lf_recognition *result)
{
    const ranking ranks = rank_masks(font);
    const bool has_low_rom = lf_property(font, "slot-codes");
    lf_builder builder = lf_builder_for(ctx, font->name);
    *result = (lf_recognition){.nearest = ranks.masks[0], .differing = ranks.differing[0]};
    for (const char *key = font->properties; *key; key = lf_next_string(lf_next_string(key)))
        lf_add_property(&builder, key, lf_next_string(key));
    LF_EACH (const lf_glyph, glyph, font) {
        lf_labels labels = lf_labels_of(font, glyph);
        if ((lf_in_rom(glyph) || has_low_rom) && !*labels.characters) {
            labels.characters = characters_for(&ranks, glyph);
            result->named += *labels.characters != '\0';
            result->unnamed += !*labels.characters && lf_rows_used(&glyph->dots) > 0;
        }
        LF_TRY(lf_add_glyph(&builder, LF_NOWHERE, &glyph->dots, labels));
    }
    return lf_finish_font(&builder, font->height, &result->font);
}
