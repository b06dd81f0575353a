#include "text/decode.h"

#include "core/file.h"
#include "core/unicode.h"
#include "font/builtin.h"
#include "read/texts/codes.h"
#include "text/spelling.h"

#include <utf8proc.h>

lf_decoder lf_decoder_for(lf_buffer *out, const lf_ladder_options *options)
{
    lf_decoder d = {.out = out, .options = options};
    const lf_rom *rom = &options->rom;
    for (uint32_t code = 0; code < LF_CODES; code++) {
        const lf_glyph *glyph = lf_glyph_at(rom->items[0], code);
        bool agreed = glyph && glyph->characters && lf_is_rom_code(rom, (int32_t)code);
        for (size_t m = 1; m < rom->count && agreed; m++) {
            const lf_glyph *other = lf_glyph_at(rom->items[m], code);
            agreed = other && strcmp(lf_characters(rom->items[m], other),
                                     lf_characters(rom->items[0], glyph)) == 0;
        }
        d.characters[code] = agreed ? lf_characters(rom->items[0], glyph) : NULL;
    }
    return d;
}

void lf_decoder_release(lf_decoder *decoder)
{
    lf_map_release(decoder->out->ctx, &decoder->own_by_dots);
    lf_free(decoder->out->ctx, (void *)decoder->own.items);
}

/* A want of memory stays in the context, for lf_decode_row. */
static void index_own_fonts(lf_decoder *d)
{
    lf_context *ctx = d->out->ctx;
    LF_EACH (const lf_font *const, font, &d->options->own_fonts)
        LF_EACH (const lf_glyph, glyph, *font)
            if (glyph->characters &&
                lf_map_get(&d->own_by_dots, &glyph->dots, sizeof glyph->dots) == LF_ABSENT &&
                LF_PUSH(ctx, &d->own, lf_characters(*font, glyph)) == LCDFONT_OK)
                (void)lf_map_set(ctx, &d->own_by_dots, &glyph->dots, sizeof glyph->dots,
                                 (uint32_t)d->own.count - 1);
}

static const char *drawn_character(lf_decoder *decoder, const lf_dots *dots)
{
    const lf_ladder_options *options = decoder->options;
    if (decoder->own.count == 0)
        index_own_fonts(decoder);
    const uint32_t own = lf_map_get(&decoder->own_by_dots, dots, sizeof *dots);
    const char *found = own < decoder->own.count ? decoder->own.items[own] : NULL;
    /* Beside some masks, letters are drawn a row lower. */
    const lf_dots raised = lf_unpack(lf_pack(dots, LF_TALL) >> LF_WIDTH);
    const bool sits_low = lf_rom_sits_low(&options->rom) && dots->rows[0] == 0;
    const lf_font *const extras[] = {options->rom.height == LF_TALL ? lf_extra_5x11 : lf_extra_5x7,
                                     lf_extra_5x8};
    for (size_t i = 0; i < LF_COUNT(extras) && !found && sits_low; i++)
        found = lf_characters_drawn_as(extras[i], &raised);
    if (!found && options->rom.height == LF_TALL)
        found = lf_characters_drawn_as(lf_extra_5x11, dots);
    return found ? found : lf_characters_drawn_as(lf_extra_5x8, dots);
}

static bool is_latin(const char *character)
{
    return character && lf_is_word(character[0]);
}

/* Among Latin letters and digits, F00's voicing mark is a degree sign and its beta a sharp s. */
static const char *in_context(const lf_decoder *decoder, const uint8_t *codes, size_t count,
                              size_t i)
{
    const char *own = decoder->characters[codes[i]];
    const char *before = i > 0 ? decoder->characters[codes[i - 1]] : NULL;
    const char *after = i + 1 < count ? decoder->characters[codes[i + 1]] : NULL;
    const char *other = own ? lf_next_string(own) : "";
    if (strcmp(other, "°") == 0 &&
        (is_latin(before) || (is_latin(after) && (!before || before[0] == ' '))))
        return other;
    return strcmp(other, "ß") == 0 && is_latin(before) && lf_is_letter(before[0]) ? other : own;
}

/* What decoding needs for a while. It has a context of its own, so that nothing of its trials is
 * reported, and all that they take is freed. */
typedef struct {
    lf_decoder *decoder; /* only while a file is read */
    lf_context *ctx;
    lf_speller spellers[2]; /* without --cgram, and with it for a row that has drawings */
    LF_VECTOR(lf_cell) cells;
} workspace;

/* Takes the character for the cell if encode gives it that code. A drawing may move to any slot. */
static lf_status try_character(lf_ladder *ladder, const char *character, lf_cell *cell)
{
    uint32_t index;
    LF_TRY(lf_character_symbol(ladder, lf_span_of(character), &index));
    const lf_symbol *symbol = &ladder->symbols.items[index];
    const lf_rendering *best = &symbol->best;
    if (best->count == 1 && utf8proc_category(symbol->point) != UTF8PROC_CATEGORY_CC &&
        (best->cells[0] == cell->code || lf_shows_slot(ladder->options.rom.cgram, cell->code)))
        *cell = (lf_cell){character, best->cells[0], cell->code};
    return LCDFONT_OK;
}

static lf_status name_cell(const lf_decoder *decoder, lf_ladder *ladder, const char *likeliest,
                           lf_cell *cell)
{
    if (!likeliest)
        return LCDFONT_OK;
    LF_TRY(try_character(ladder, likeliest, cell));
    LF_EACH_STRING (character, decoder->characters[cell->code])
        if (!cell->text)
            LF_TRY(try_character(ladder, character, cell));
    return LCDFONT_OK;
}

static lf_status find_speller(const lf_decoder *decoder, workspace *work, const uint8_t *codes,
                              size_t count, lf_speller **speller)
{
    lf_ladder_options options = {.rom = decoder->options->rom,
                                 .own_fonts = decoder->options->own_fonts};
    for (size_t i = 0; i < count; i++)
        options.cgram |=
            decoder->characters[codes[i]] && lf_shows_slot(options.rom.cgram, codes[i]);
    *speller = &work->spellers[options.cgram];
    return (*speller)->ladder.ctx ? LCDFONT_OK : lf_speller_init(work->ctx, &options, *speller);
}

static lf_status decode_row(const lf_decoder *decoder, workspace *work, const uint8_t *codes,
                            size_t count)
{
    lf_speller *speller;
    if (count == 0)
        return LCDFONT_OK;
    LF_TRY(find_speller(decoder, work, codes, count, &speller));
    work->cells.count = 0;
    for (size_t i = 0; i < count; i++) {
        lf_cell cell = {NULL, codes[i], codes[i]};
        LF_TRY(name_cell(decoder, &speller->ladder, in_context(decoder, codes, count, i), &cell));
        LF_TRY(LF_PUSH(work->ctx, &work->cells, cell));
    }
    return lf_put_spelling(decoder->out, speller, work->cells.items, count);
}

static lf_status close_workspace(workspace *work, lf_context *ctx, lf_status status)
{
    if (status == LCDFONT_NO_MEMORY)
        lf_note_no_memory(ctx);
    lcdfont_context_free(work->ctx);
    return lf_worse(status, lf_memory_status(ctx));
}

lf_status lf_decode_row(const lf_decoder *decoder, const uint8_t *codes, size_t count)
{
    workspace work = {.ctx = lcdfont_context_new(NULL, NULL)};
    const lf_status status =
        work.ctx ? decode_row(decoder, &work, codes, count) : LCDFONT_NO_MEMORY;
    return close_workspace(&work, decoder->out->ctx, status);
}

void lf_decoder_load(lf_decoder *decoder, uint32_t slot, const lf_dots *dots)
{
    const lf_cgram cgram = decoder->options->rom.cgram;
    const char *character = drawn_character(decoder, dots);
    for (uint32_t code = 0; lf_shows_slot(cgram, code); code++)
        if (lf_slot_of_code(cgram, code) == slot)
            decoder->characters[code] = character;
}

static void load_slot(void *state, uint32_t slot, const lf_dots *dots)
{
    const workspace *work = state;
    lf_decoder_load(work->decoder, slot, dots);
}

static lf_status show_row(void *state, const uint8_t *codes, size_t count)
{
    workspace *work = state;
    LF_TRY(decode_row(work->decoder, work, codes, count));
    lf_put(work->decoder->out, "\n");
    return LCDFONT_OK;
}

lf_status lf_decode_file(lf_buffer *out, const lf_ladder_options *options, const char *file,
                         lf_span bytes, const char *format)
{
    lf_decoder decoder = lf_decoder_for(out, options);
    workspace work = {&decoder, .ctx = lcdfont_context_new(NULL, NULL)};
    const lf_status status = work.ctx
                                 ? lf_read_codes(out->ctx, file, bytes, format, options->rom.height,
                                                 &(lf_code_sink){&work, load_slot, show_row})
                                 : LCDFONT_NO_MEMORY;
    return close_workspace(&work, out->ctx, status);
}
