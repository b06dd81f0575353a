/* Sorts the cells of some pictures into those that the ROM has and those that need a slot.
 *
 * A cell is packed into one number, so that equal cells are found by a hash, and the dots by which
 * two differ by an exclusive or. If too many need a slot, fit.c chooses the glyphs. */
#include "plan/pictures/cells.h"

lf_status lf_cells_init(lf_context *ctx, const lf_rom *rom, lf_cells *cells)
{
    *cells = (lf_cells){.ctx = ctx, .cgram = rom->cgram};
    for (uint32_t n = 0; n < LF_ROM_CODES; n++) {
        const uint32_t code = lf_nth_rom_code(n);
        const uint64_t dots = lf_pack(lf_dots_at(rom->items[0], code), rom->height);
        if (!lf_rom_agrees(rom, code) ||
            lf_map_get(&cells->rom_by_dots, &dots, sizeof dots) != LF_ABSENT)
            continue;
        LF_TRY(lf_map_set(ctx, &cells->rom_by_dots, &dots, sizeof dots, code));
        cells->rom_dots[cells->rom_count] = dots;
        cells->rom_codes[cells->rom_count++] = (uint8_t)code;
    }
    return LCDFONT_OK;
}

void lf_cells_clear(lf_cells *cells)
{
    cells->cells.count = cells->patterns.count = 0;
    lf_map_release(cells->ctx, &cells->pattern_by_dots);
}

bool lf_cell_is_in_rom(const lf_cells *cells, size_t index)
{
    return lf_map_get(&cells->rom_by_dots, &cells->cells.items[index], sizeof(uint64_t)) !=
           LF_ABSENT;
}

lf_status lf_cells_add(lf_cells *cells, const lf_dots *dots)
{
    const uint64_t packed = lf_pack(dots, cells->cgram.height);
    LF_TRY(LF_PUSH(cells->ctx, &cells->cells, packed));
    if (lf_cell_is_in_rom(cells, cells->cells.count - 1))
        return LCDFONT_OK;
    const uint32_t index = lf_map_get(&cells->pattern_by_dots, &packed, sizeof packed);
    if (index != LF_ABSENT) {
        cells->patterns.items[index].uses++;
        return LCDFONT_OK;
    }
    LF_TRY(lf_map_set(cells->ctx, &cells->pattern_by_dots, &packed, sizeof packed,
                      (uint32_t)cells->patterns.count));
    return LF_PUSH(cells->ctx, &cells->patterns, (lf_pattern){packed, 1, 0});
}

/* The index of the first of the nearest, and in `*distance` how near; `count` if there is none
 * nearer than `*distance` was. */
static size_t nearest(const uint64_t *candidates, size_t count, uint64_t dots, uint32_t *distance)
{
    size_t best = count;
    for (size_t i = 0; i<count && * distance> 0; i++) {
        if (lf_count_bits(candidates[i] ^ dots) < *distance) {
            *distance = lf_count_bits(candidates[i] ^ dots);
            best = i;
        }
    }
    return best;
}

lf_fit lf_choose_glyphs(lf_cells *cells, uint32_t slots, size_t effort)
{
    if (cells->patterns.count > lf_count_bits(slots)) {
        LF_EACH (lf_pattern, pattern, &cells->patterns) {
            pattern->rom_distance = UINT8_MAX;
            nearest(cells->rom_dots, cells->rom_count, pattern->dots, &pattern->rom_distance);
        }
        return lf_fit_glyphs(cells->patterns.items, cells->patterns.count, lf_count_bits(slots),
                             effort);
    }
    lf_fit all = {0};
    LF_EACH (const lf_pattern, pattern, &cells->patterns)
        all.glyphs[all.count++] = pattern->dots;
    return all;
}

void lf_fill_screen(const lf_cells *cells, const lf_fit *fit, uint32_t slots, size_t *next,
                    lf_bank *bank, lf_screen *screen)
{
    for (lf_row *row = screen->rows; row < screen->rows + screen->row_count; row++) {
        for (size_t x = 0; x < row->length; x++) {
            const uint64_t dots = cells->cells.items[(*next)++];
            uint32_t distance = UINT8_MAX;
            const size_t in_rom = nearest(cells->rom_dots, cells->rom_count, dots, &distance);
            const size_t drawn = nearest(fit->glyphs, fit->count, dots, &distance);
            if (drawn < fit->count) {
                const lf_dots glyph = lf_unpack(fit->glyphs[drawn]);
                row->codes[x] =
                    lf_code_of_slot(cells->cgram, (uint32_t)lf_bank_place(bank, &glyph, slots));
                row->roles[x] = LF_SLOT_CODE;
            } else {
                row->codes[x] = cells->rom_codes[in_rom];
            }
        }
    }
}
