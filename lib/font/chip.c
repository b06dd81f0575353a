#include "font/chip.h"

#include "core/vector.h"

static const lf_chip chips[] = {
    {.name = "ks0066",
     .first_code = 0x20,
     .short_rows = 7,
     .tall_rows = 10,
     .has_tall_mode = true,
     .slot_codes = 0xFFFF,
     .two_lines = {2, 40, {0x00, 0x40}}},
    {.name = "ks0066u",
     .first_code = 0x10,
     .short_rows = 8,
     .tall_rows = 11,
     .has_tall_mode = true,
     .slot_codes = 0xFFFF,
     .two_lines = {2, 40, {0x00, 0x40}}},
    {.name = "ks0068b",
     .first_code = 0x20,
     .short_rows = 7,
     .tall_rows = 10,
     .has_tall_mode = true,
     .slot_codes = 0xFFFF,
     .two_lines = {2, 40, {0x00, 0x40}}},
    {.name = "ks0070b",
     .first_code = 0x20,
     .short_rows = 7,
     .tall_rows = 10,
     .has_tall_mode = true,
     .slot_codes = 0xFFFF,
     .two_lines = {2, 40, {0x00, 0x40}}},
    {.name = "ks0073",
     .first_code = 0x10,
     .slot_codes = 0xFFFF,
     .two_lines = {2, 40, {0x00, 0x40}},
     .more_lines = {4, 20, {0x00, 0x20, 0x40, 0x60}}},
    {.name = "us2066 ssd1311",
     .first_code = 0x10,
     .slot_codes = 0x003F,
     .two_lines = {2, 40, {0x00, 0x40}},
     .more_lines = {4, 20, {0x00, 0x20, 0x40, 0x60}}},
    /* They share their masks, and only the ST7036 has three rows. */
    {.name = "st7032 st7036",
     .first_code = 0x10,
     .slot_codes = 0x003F,
     .two_lines = {2, 40, {0x00, 0x40}},
     .more_lines = {3, 16, {0x00, 0x10, 0x20}}},
};
const lf_chip *const lf_usual_chip = &chips[0];
static const lf_chip *const roomiest = &chips[1];

static const lf_chip *find_chip(const char *name)
{
    for (size_t i = 0; name && i < LF_COUNT(chips); i++)
        if (lf_is_listed_in_any_case(lf_span_of(name), chips[i].name))
            return &chips[i];
    return NULL;
}

const lf_chip *lf_chip_of(const lf_font *font)
{
    const lf_chip *named = find_chip(lf_property(font, "chip"));
    return named ? named : lf_usual_chip;
}

bool lf_has_cell_mode(const lf_font *mask, uint32_t height)
{
    if (height == LF_SHORT)
        return true;
    const char *only = lf_property(mask, "cell-mode");
    return only ? strcmp(only, "5x8") != 0 : lf_chip_of(mask)->has_tall_mode;
}

/* A range such as 00-07, or none. */
static bool parse_slot_codes(lf_span range, uint16_t *codes)
{
    uint32_t last = 0;
    *codes = 0;
    if (lf_equals(range, "none"))
        return true;
    if (!lf_take(&range, "00-") || !lf_take_number(&range, 16, &last) || range.length > 0 ||
        last == 0 || last >= LF_FIRST_ROM_CODE)
        return false;
    *codes = (uint16_t)((2U << last) - 1);
    return true;
}

lf_status lf_chip_with_mask(lf_context *ctx, const lf_font *mask, lf_chip *chip)
{
    const char *rom_codes = lf_property(mask, "rom-codes");
    const char *slot_codes = lf_property(mask, "slot-codes");
    *chip = *lf_chip_of(mask);
    chip->has_tall_mode = lf_has_cell_mode(mask, LF_TALL);
    if (rom_codes) {
        lf_span range = lf_span_of(rom_codes); /* such as 08-FF */
        lf_take_number(&range, 16, &chip->first_code);
    }
    if (slot_codes && !parse_slot_codes(lf_span_of(slot_codes), &chip->slot_codes))
        return lf_bad_input(ctx, LF_IN_FILE(mask->name),
                            "slot-codes is '%s'; write the codes that show CGRAM as 00-07, or none",
                            slot_codes);
    return LCDFONT_OK;
}

lf_status lf_choose_chip(lf_context *ctx, const char *name, const lf_font *font,
                         const lf_chip **chip)
{
    const lf_chip *wanted = name ? find_chip(name) : lf_chip_of(font);
    const bool is_known = wanted && wanted->short_rows > 0;
    *chip = is_known ? wanted : lf_usual_chip;
    if (name && !is_known)
        return lf_bad_input(ctx, LF_NOWHERE,
                            "unknown chip '%s'; choose ks0066, ks0066u, ks0068b or ks0070b", name);
    return LCDFONT_OK;
}

uint32_t lf_chip_rows(const lf_chip *chip, uint32_t code)
{
    if (code < chip->first_code || code >= LF_CODES)
        return 0;
    return code < LF_FIRST_TALL_CODE ? chip->short_rows : chip->tall_rows;
}

lf_status lf_check_chip_holds(lf_context *ctx, const lf_chip *chip, const lf_font *font)
{
    const lf_place place = LF_IN_FILE(font->name);
    lf_status status = LCDFONT_OK;
    bool fits_roomiest = true;
    size_t homeless = 0;
    LF_EACH (const lf_glyph, glyph, font) {
        const uint32_t used = lf_rows_used(&glyph->dots);
        const uint32_t rows = lf_chip_rows(chip, (uint32_t)glyph->code);
        if (used <= rows)
            continue;
        fits_roomiest = fits_roomiest && used <= lf_chip_rows(roomiest, (uint32_t)glyph->code);
        if (!lf_has_code(glyph)) {
            homeless++;
            continue;
        }
        uint32_t row = rows;
        while (glyph->dots.rows[row] == 0)
            row++;
        status = lf_does_not_fit(
            ctx, place, "%s has dots in row %u, but the %s's ROM has %s there",
            lf_describe_glyph(ctx, glyph->code, lf_characters(font, glyph), ""), row + 1,
            chip->name, rows ? lf_format(ctx, "%u rows", rows) : "no glyph");
    }
    if (homeless > 0)
        status = lf_does_not_fit(
            ctx, place,
            "%zu glyph%s no code from 00 to FF; 'lcdfont convert MASK --add TEXT --font FILE' "
            "gives codes to those that a text needs",
            homeless, homeless == 1 ? " has" : "s have");
    if (status != LCDFONT_OK)
        lf_note(
            ctx, place, "%s",
            fits_roomiest
                ? "--chip ks0066u holds all of them"
                : "rows count from 1 at the top; redraw these glyphs or move them to other codes");
    return status;
}
