#include "plan/masks/custom_mask.h"

#include "font/builder.h"

typedef struct {
    const lf_ladder *ladder;
    const lf_font *base;
    int32_t drawing_at[LF_CODES]; /* or LF_NO_CODE */
} design;

static bool is_empty(const design *d, uint32_t code)
{
    const lf_glyph *glyph = lf_glyph_at(d->base, code);
    return code != ' ' && d->drawing_at[code] == LF_NO_CODE &&
           (!glyph || (!glyph->characters && lf_rows_used(&glyph->dots) == 0));
}

static bool place(design *d, const lf_chip *chip, uint32_t drawing)
{
    const uint32_t rows = LF_MAX(lf_rows_used(&d->ladder->drawings.items[drawing]), 1);
    for (uint32_t n = 0; n < LF_ROM_CODES; n++) {
        const uint32_t code = lf_nth_rom_code(n);
        if (is_empty(d, code) && lf_chip_rows(chip, code) >= rows) {
            d->drawing_at[code] = (int32_t)drawing;
            return true;
        }
    }
    return false;
}

/* Appends the characters that the texts show by this cell, each with a NUL or a space after it. */
static void put_users(lf_buffer *out, const design *d, uint32_t cell, char separator)
{
    const lf_rom *rom = &d->ladder->options.rom;
    LF_EACH (const lf_symbol, symbol, &d->ladder->symbols) {
        const bool is_art = symbol->kind == LF_ART && separator == ' ';
        if ((symbol->kind != LF_CHARACTER && !is_art) || symbol->best.count != 1 ||
            symbol->best.cells[0] != cell ||
            (!lf_is_drawn(cell) && lf_rom_code_for(rom, symbol->text) == (int32_t)cell))
            continue;
        lf_put(out, symbol->text);
        lf_put_byte(out, (uint8_t)separator);
    }
}

static lf_status place_all(design *d, const lf_chip *chip)
{
    lf_context *ctx = d->ladder->ctx;
    lf_buffer left_out = LF_BUFFER(ctx);
    size_t count = 0;
    /* The tallest first, as few codes can take them. */
    for (uint32_t rows = LF_TALL; rows >= chip->short_rows; rows--) {
        for (uint32_t i = 0; i < d->ladder->drawings.count; i++) {
            if (LF_MAX(lf_rows_used(&d->ladder->drawings.items[i]), chip->short_rows) == rows &&
                !place(d, chip, i)) {
                put_users(&left_out, d, LF_FIRST_DRAWING + i, ' ');
                count++;
            }
        }
    }
    if (count == 0)
        return LCDFONT_OK;
    lf_set_length(&left_out, left_out.length - (left_out.length > 0));
    lf_report_error(ctx, LF_NOWHERE,
                    "%zu of the %zu new glyphs do not fit the empty codes of %s on a %s: %s", count,
                    d->ladder->drawings.count, d->base->name, chip->name, lf_text(&left_out));
    lf_note(ctx, LF_NOWHERE,
            "start from another mask, try --chip ks0066u, or delete glyphs that you do not need "
            "from the mask's yaff");
    return LCDFONT_DOES_NOT_FIT;
}

/* The user's own drawing takes its character away from the base mask's glyph. */
static bool is_redrawn(const design *d, const char *character)
{
    LF_EACH (const lf_symbol, symbol, &d->ladder->symbols)
        if (symbol->best.count == 1 && lf_is_drawn(symbol->best.cells[0]) &&
            strcmp(symbol->text, character) == 0)
            return true;
    return false;
}

static lf_status add_code(lf_builder *builder, const design *d, uint32_t code)
{
    const lf_glyph *old = lf_glyph_at(d->base, code);
    const int32_t drawing = d->drawing_at[code];
    if (!old && drawing == LF_NO_CODE)
        return LCDFONT_OK;
    lf_buffer characters = LF_BUFFER(builder->ctx);
    if (old)
        LF_EACH_STRING (character, lf_characters(d->base, old))
            if (!is_redrawn(d, character))
                lf_append(&characters, character, strlen(character) + 1);
    put_users(&characters, d, drawing == LF_NO_CODE ? code : LF_FIRST_DRAWING + (uint32_t)drawing,
              '\0');
    LF_TRY(lf_memory_status(builder->ctx));
    return lf_add_glyph(
        builder, LF_NOWHERE,
        drawing == LF_NO_CODE ? &old->dots : &d->ladder->drawings.items[drawing],
        (lf_labels){(int32_t)code, lf_text(&characters), old ? lf_glyph_name(d->base, old) : ""});
}

lf_status lf_design_mask(const lf_ladder *ladder, const lf_chip *chip, const lf_font **font)
{
    lf_context *ctx = ladder->ctx;
    design d = {.ladder = ladder, .base = ladder->options.rom.items[0]};
    for (uint32_t code = 0; code < LF_CODES; code++)
        d.drawing_at[code] = LF_NO_CODE;
    LF_TRY(place_all(&d, chip));

    lf_builder builder = lf_builder_after(ctx, d.base);
    lf_add_property(&builder, "chip", chip->name);
    lf_add_property(&builder, "source",
                    lf_format(ctx, "%s, with %zu glyphs added by lcdfont", d.base->name,
                              ladder->drawings.count));
    for (uint32_t code = 0; code < LF_CODES; code++)
        LF_TRY(add_code(&builder, &d, code));
    LF_EACH (const lf_glyph, glyph, d.base)
        if (!lf_has_code(glyph))
            LF_TRY(lf_add_glyph(&builder, LF_NOWHERE, &glyph->dots, lf_labels_of(d.base, glyph)));
    return lf_finish_font(&builder, d.base->height, font);
}
