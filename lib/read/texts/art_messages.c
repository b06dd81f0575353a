#include "read/texts/art_messages.h"

#include "core/file.h"
#include "read/texts/draft.h"

enum { FEW_GLYPHS = 64 };

/* The cells are in reading order. */
static lf_status add_cells(lf_context *ctx, lf_catalogue *catalogue, const char *label,
                           lf_field field, const lf_dots *cells)
{
    const lf_place place = LF_IN_FILE(catalogue->file);
    lf_draft draft = LF_DRAFT(ctx);
    lf_wording wording;
    for (uint32_t row = 0; row < field.rows; row++, cells += field.columns) {
        lf_picture *picture = lf_alloc(ctx, 1, sizeof *picture + field.columns * sizeof *cells);
        LF_TRY(lf_allocated(picture));
        picture->label = label;
        picture->count = field.columns;
        memcpy(picture->cells, cells, field.columns * sizeof *cells);
        if (row > 0)
            LF_TRY(lf_draft_text(&draft, lf_span_of("\n"), place));
        LF_TRY(lf_draft_picture(&draft, picture, lf_span_of(label), place));
    }
    LF_TRY(lf_draft_finish(&draft, place, LF_NO_PLACEHOLDERS, &wording));
    lf_draft_release(&draft);
    wording.source = lf_span_of(label);
    return lf_add_message(ctx, catalogue, (lf_message){.field = field, .is_art = true}, &wording);
}

lf_status lf_add_image_message(lf_context *ctx, const lf_art *art, lf_catalogues *catalogues)
{
    if (art->frames > 1)
        return lf_does_not_fit(ctx, LF_IN_FILE(art->path),
                               "this has %u frames, and an image on a canvas has one; save each "
                               "as a file, or use png2screen",
                               art->frames);
    lf_catalogue catalogue = {.file = art->path};
    const lf_span stem = lf_stem_of(art->path);
    const lf_field field = {.name = lf_copy(ctx, stem.data, stem.length),
                            .columns = art->across.cells,
                            .rows = art->down.cells};
    lf_dots *cells = lf_alloc(ctx, lf_art_glyph_count(art), sizeof *cells);
    LF_TRY(lf_memory_status(ctx));
    for (size_t i = 0; i < lf_art_glyph_count(art); i++)
        cells[i] = lf_art_glyph(art, i);
    LF_TRY(add_cells(ctx, &catalogue, art->path + lf_folder_of(art->path).length, field, cells));
    return LF_PUSH(ctx, catalogues, catalogue);
}

lf_status lf_add_glyph_messages(lf_context *ctx, const char *path, const lf_font *font,
                                uint32_t height, lf_catalogues *catalogues)
{
    lf_catalogue catalogue = {.file = path};
    LF_EACH (const lf_glyph, glyph, font) {
        const char *name = lf_glyph_name(font, glyph);
        if (!*name || (font->count > FEW_GLYPHS && *lf_characters(font, glyph)))
            continue;
        if (lf_rows_used(&glyph->dots) > height)
            return lf_bad_input(ctx, LF_IN_FILE(path), "%s is too tall for a 5x%u cell", name,
                                height);
        const char *label = lf_format(ctx, "%s:%s", path + lf_folder_of(path).length, name);
        LF_TRY(add_cells(ctx, &catalogue, label, (lf_field){.name = name, .columns = 1, .rows = 1},
                         &glyph->dots));
    }
    return catalogue.messages.count > 0 ? LF_PUSH(ctx, catalogues, catalogue) : LCDFONT_OK;
}
