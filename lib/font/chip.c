#include "font/chip.h"

#include "core/vector.h"

static const lf_chip chips[] = {
    {"ks0066", 0x20, 7, 10},
    {"ks0066u", 0x10, 8, 11},
    {"ks0068b", 0x20, 7, 10},
    {"ks0070b", 0x20, 7, 10},
};
static const lf_chip *const roomiest = &chips[1];

lf_status lf_choose_chip(lf_context *ctx, const char *name, const lf_font *font,
                         const lf_chip **chip)
{
    const char *wanted = name ? name : lf_property(font, "chip");
    for (size_t i = 0; i < LF_COUNT(chips); i++) {
        *chip = &chips[i];
        if (wanted && lf_is_listed_in_any_case(lf_span_of(wanted), chips[i].name))
            return LCDFONT_OK;
    }
    *chip = &chips[0];
    return name
               ? lf_bad_input(ctx, LF_NOWHERE,
                              "unknown chip '%s'; choose ks0066, ks0066u, ks0068b or ks0070b", name)
               : LCDFONT_OK;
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
