#include "font/rom.h"

lf_rom lf_empty_rom(uint32_t height)
{
    return (lf_rom){.height = height, .cgram = lf_usual_cgram(height)};
}

static uint16_t low_codes_of(const lf_chip *chip)
{
    return (uint16_t)(UINT32_MAX << LF_MIN(chip->first_code, LF_FIRST_ROM_CODE) &
                      ~(uint32_t)chip->slot_codes);
}

lf_status lf_rom_add(lf_context *ctx, lf_rom *rom, const lf_font *mask)
{
    lf_chip chip;
    for (size_t m = 0; m < rom->count; m++)
        if (rom->items[m] == mask)
            return LCDFONT_OK;
    if (rom->count == LF_MAX_MASKS)
        return lf_bad_input(ctx, LF_NOWHERE, "more masks than the limit of %d; give fewer",
                            LF_MAX_MASKS);
    LF_TRY(lf_chip_with_mask(ctx, mask, &chip));
    if (rom->height != LF_SHORT && !chip.has_tall_mode)
        return lf_bad_input(ctx, LF_NOWHERE, "%s has no 5x11 mode; use --cell 5x8", mask->name);
    rom->cgram.codes &= chip.slot_codes;
    rom->low_codes =
        (uint16_t)((rom->count > 0 ? rom->low_codes : UINT16_MAX) & low_codes_of(&chip));
    rom->items[rom->count++] = mask;
    return LCDFONT_OK;
}

lf_status lf_rom_of(lf_context *ctx, const lf_font *mask, uint32_t height, lf_rom *rom)
{
    *rom = lf_empty_rom(height);
    return lf_rom_add(ctx, rom, mask);
}

void lf_avoid_code(lf_rom *rom, uint32_t code)
{
    rom->avoided[code / 32] |= 1U << code % 32;
    if (code < LF_FIRST_ROM_CODE)
        rom->cgram.codes &= (uint16_t) ~(1U << code);
}

bool lf_rom_agrees(const lf_rom *rom, uint32_t code)
{
    const lf_dots *first = lf_dots_at(rom->items[0], code);
    for (size_t m = 0; m < rom->count; m++)
        if ((!lf_glyph_at(rom->items[m], code) && code != ' ') ||
            memcmp(lf_dots_at(rom->items[m], code)->rows, first->rows, rom->height) != 0)
            return false;
    return !lf_is_avoided(rom, code);
}

int32_t lf_rom_code_like(const lf_rom *rom, const lf_dots *dots)
{
    for (uint32_t n = 0; n < LF_ROM_CODES; n++) {
        const uint32_t code = lf_nth_rom_code(n);
        if (memcmp(lf_dots_at(rom->items[0], code)->rows, dots->rows, rom->height) == 0 &&
            lf_rom_agrees(rom, code))
            return (int32_t)code;
    }
    return LF_NO_CODE;
}

bool lf_rom_crops(const lf_rom *rom, uint32_t code)
{
    for (size_t m = 0; m < rom->count; m++)
        if (lf_rows_used(lf_dots_at(rom->items[m], code)) > rom->height)
            return true;
    return false;
}

bool lf_rom_sits_low(const lf_rom *rom)
{
    for (size_t m = 0; m < rom->count; m++) {
        const lf_dots *letter = lf_dots_at(rom->items[m], 'H');
        if (letter->rows[0] != 0 || lf_rows_used(letter) != LF_SHORT)
            return false;
    }
    return true;
}

void lf_put_rom_name(lf_buffer *out, const lf_rom *rom)
{
    for (size_t m = 0; m < rom->count; m++)
        lf_print(out, "%s%s", m > 0 ? ", " : "", rom->items[m]->name);
}
