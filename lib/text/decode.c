#include "text/decode.h"

#include "core/file.h"
#include "core/unicode.h"
#include "font/builtin.h"
#include "read/texts/codes.h"
#include "text/bidi.h"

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

lf_status lf_decode_row(const lf_decoder *decoder, const uint8_t *codes, size_t count)
{
    lf_context *ctx = decoder->out->ctx;
    int32_t *points = lf_alloc(ctx, count, sizeof *points);
    int32_t *order = lf_alloc(ctx, count, sizeof *order);
    int8_t *levels = lf_alloc(ctx, count, sizeof *levels);
    if (!points || !order || !levels)
        return LCDFONT_NO_MEMORY;
    bool has_right_to_left = false;
    for (size_t i = 0; i < count; i++) {
        points[i] = decoder->characters[codes[i]]
                        ? LF_MAX(lf_only_point(decoder->characters[codes[i]]), '!')
                        : '!';
        points[i] = codes[i] == ' ' ? ' ' : points[i];
        order[i] = (int32_t)i;
        has_right_to_left = has_right_to_left || lf_is_right_to_left(points[i]);
    }
    /* Putting visual text into visual order gives back a logical order that shows the same. */
    if (has_right_to_left) {
        LF_TRY(lf_bidi_levels(ctx, points, count, levels));
        LF_TRY(lf_bidi_order(ctx, levels, count, order));
    }
    for (size_t n = 0; n < count; n++) {
        const size_t i = (size_t)order[n];
        const char *character = in_context(decoder, codes, count, i);
        const bool begins_raw_code = character && *character == '\\' && i + 2 < count &&
                                     codes[i + 1] == 'x' && codes[i + 2] == '{';
        if (!character || begins_raw_code)
            lf_print(decoder->out, "\\x{%02X}", codes[i]);
        else if (levels[i] % 2 && lf_mirrored(points[i]) != points[i])
            lf_put_point(decoder->out, lf_mirrored(points[i]));
        else
            lf_put(decoder->out, character);
    }
    lf_free(ctx, points);
    lf_free(ctx, order);
    lf_free(ctx, levels);
    return lf_memory_status(ctx);
}

void lf_decoder_load(lf_decoder *decoder, uint32_t slot, const lf_dots *dots)
{
    const lf_cgram cgram = decoder->options->rom.cgram;
    const char *character = drawn_character(decoder, dots);
    for (uint32_t code = 0; lf_shows_slot(cgram, code); code++)
        if (lf_slot_of_code(cgram, code) == slot)
            decoder->characters[code] = character;
}

static void load_slot(void *decoder, uint32_t slot, const lf_dots *dots)
{
    lf_decoder_load(decoder, slot, dots);
}

static lf_status show_row(void *state, const uint8_t *codes, size_t count)
{
    const lf_decoder *decoder = state;
    LF_TRY(lf_decode_row(decoder, codes, count));
    lf_put(decoder->out, "\n");
    return LCDFONT_OK;
}

lf_status lf_decode_file(lf_buffer *out, const lf_ladder_options *options, const char *file,
                         lf_span bytes, const char *format)
{
    lf_decoder decoder = lf_decoder_for(out, options);
    return lf_read_codes(out->ctx, file, bytes, format, options->rom.height,
                         &(lf_code_sink){&decoder, load_slot, show_row});
}
