#include "text/decode.h"

#include "core/file.h"
#include "core/unicode.h"
#include "font/builtin.h"
#include "plan/bank.h"
#include "text/bidi.h"

typedef struct {
    lf_buffer *out;
    const lf_ladder_options *options;
    const char *characters[LF_CODES]; /* a list for each code, or NULL */
} decoder;

static decoder decoder_for(lf_buffer *out, const lf_ladder_options *options)
{
    decoder d = {.out = out, .options = options};
    const lf_rom *rom = &options->rom;
    for (uint32_t code = LF_FIRST_ROM_CODE; code < LF_CODES; code++) {
        const lf_glyph *glyph = lf_glyph_at(rom->items[0], code);
        bool agreed = glyph && glyph->characters;
        for (size_t m = 1; m < rom->count && agreed; m++) {
            const lf_glyph *other = lf_glyph_at(rom->items[m], code);
            agreed = other && strcmp(lf_characters(rom->items[m], other),
                                     lf_characters(rom->items[0], glyph)) == 0;
        }
        d.characters[code] = agreed ? lf_characters(rom->items[0], glyph) : NULL;
    }
    return d;
}

static const char *drawn_character(const lf_ladder_options *options, const lf_dots *dots)
{
    const char *found = NULL;
    LF_EACH (const lf_font *const, font, &options->own_fonts)
        found = found ? found : lf_characters_drawn_as(*font, dots);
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
static const char *in_context(const decoder *d, const uint8_t *codes, size_t count, size_t i)
{
    const char *own = d->characters[codes[i]];
    const char *before = i > 0 ? d->characters[codes[i - 1]] : NULL;
    const char *after = i + 1 < count ? d->characters[codes[i + 1]] : NULL;
    const char *other = own ? lf_next_string(own) : "";
    if (strcmp(other, "°") == 0 &&
        (is_latin(before) || (is_latin(after) && (!before || before[0] == ' '))))
        return other;
    return strcmp(other, "ß") == 0 && is_latin(before) && lf_is_letter(before[0]) ? other : own;
}

static lf_status put_row(const decoder *d, const uint8_t *codes, size_t count)
{
    lf_context *ctx = d->out->ctx;
    int32_t *points = lf_alloc(ctx, count, sizeof *points);
    int32_t *order = lf_alloc(ctx, count, sizeof *order);
    int8_t *levels = lf_alloc(ctx, count, sizeof *levels);
    if (!points || !order || !levels)
        return LCDFONT_NO_MEMORY;
    bool has_right_to_left = false;
    for (size_t i = 0; i < count; i++) {
        points[i] =
            d->characters[codes[i]] ? LF_MAX(lf_only_point(d->characters[codes[i]]), '!') : '!';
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
        const char *character = in_context(d, codes, count, i);
        const bool begins_raw_code = character && *character == '\\' && i + 2 < count &&
                                     codes[i + 1] == 'x' && codes[i + 2] == '{';
        if (!character || begins_raw_code)
            lf_print(d->out, "\\x{%02X}", codes[i]);
        else if (levels[i] % 2 && lf_mirrored(points[i]) != points[i])
            lf_put_point(d->out, lf_mirrored(points[i]));
        else
            lf_put(d->out, character);
    }
    lf_put(d->out, "\n");
    lf_free(ctx, points);
    lf_free(ctx, order);
    lf_free(ctx, levels);
    return lf_memory_status(ctx);
}

lf_status lf_decode_raw(lf_buffer *out, const lf_ladder_options *options, lf_span codes)
{
    const decoder d = decoder_for(out, options);
    for (lf_span row; lf_take_until(&codes, '\n', &row);)
        LF_TRY(put_row(&d, (const uint8_t *)row.data, row.length));
    return LCDFONT_OK;
}

static lf_status parse_bytes(lf_span line, lf_span rest, lf_place place, lf_buffer *bytes)
{
    lf_set_length(bytes, 0);
    for (;;) {
        while (lf_is_one_of(lf_peek(rest, 0), " \t,;{}") || lf_starts_with(rest, "\xC2\xA0"))
            lf_take_point(&rest);
        if (rest.length == 0)
            return lf_memory_status(bytes->ctx);
        const lf_span start = rest;
        const bool prefixed = lf_take(&rest, "0x") || lf_take(&rest, "0X") || lf_take(&rest, "\\x");
        const size_t before = rest.length;
        uint32_t byte = 0;
        if (!lf_take_digits(&rest, 16, 2, &byte) || (!prefixed && before - rest.length < 2)) {
            place.column += lf_count_columns((lf_span){line.data, line.length - start.length});
            return lf_fail(bytes->ctx, place,
                           "expected a code as two hex digits; for raw bytes, give --from bin");
        }
        lf_put_byte(bytes, byte);
    }
}

static lf_status read_slot(decoder *d, lf_span line, lf_span rest, lf_place place, lf_buffer *bytes)
{
    const uint32_t height = d->options->rom.height;
    uint32_t slot = 0;
    const bool has_slot =
        lf_take_number(&rest, 10, &slot) && lf_take(&rest, ":") && slot < lf_slot_count(height);
    if (has_slot)
        LF_TRY(parse_bytes(line, rest, place, bytes));
    if (!has_slot || bytes->length != height)
        return lf_fail(bytes->ctx, place,
                       "expected a slot from 0 to %u and its %u rows; check --cell",
                       lf_slot_count(height) - 1, height);
    lf_dots dots = {{0}};
    memcpy(dots.rows, bytes->data, height);
    const char *character = drawn_character(d->options, &dots);
    for (uint32_t code = 0; code < LF_FIRST_ROM_CODE; code++)
        if (lf_slot_of_code(code, height) == slot)
            d->characters[code] = character;
    return LCDFONT_OK;
}

lf_status lf_decode_hex(lf_buffer *out, const lf_ladder_options *options, const char *file,
                        lf_span text)
{
    decoder d = decoder_for(out, options);
    lf_buffer bytes = LF_BUFFER(out->ctx);
    lf_place place = {file, 1, 1};
    for (lf_span line; lf_take_until(&text, '\n', &line); place.line++) {
        lf_span rest = line;
        if (lf_take(&rest, "cgram ")) {
            LF_TRY(read_slot(&d, line, rest, place, &bytes));
        } else {
            LF_TRY(parse_bytes(line, rest, place, &bytes));
            LF_TRY(put_row(&d, (const uint8_t *)lf_text(&bytes), bytes.length));
        }
    }
    return LCDFONT_OK;
}
