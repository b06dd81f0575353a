#include "plan/screens/screen.h"

lf_status lf_add_screen(lf_context *ctx, lf_screens *screens, const size_t *lengths,
                        size_t row_count)
{
    size_t total = 0;
    for (size_t y = 0; y < row_count; y++)
        total += lengths[y];
    /* The rows, then their codes and roles, in one block. */
    lf_row *rows = lf_alloc(ctx, 1, row_count * sizeof *rows + 2 * total);
    LF_TRY(lf_allocated(rows));
    uint8_t *bytes = (uint8_t *)(rows + row_count);
    for (size_t y = 0; y < row_count; y++) {
        rows[y] = (lf_row){.codes = bytes,
                           .roles = bytes + lengths[y],
                           .length = lengths[y],
                           .cells = (uint32_t)lengths[y]};
        bytes += 2 * lengths[y];
    }
    return LF_PUSH(ctx, screens, (lf_screen){.rows = rows, .row_count = row_count});
}

size_t lf_first_row_of(const lf_screen *screen, uint32_t part)
{
    size_t first = 0;
    for (size_t end = screen->row_count; first < end;) {
        const size_t middle = first + (end - first) / 2;
        if (screen->rows[middle].part < part)
            first = middle + 1;
        else
            end = middle;
    }
    return first;
}

void lf_clear_screens(lf_context *ctx, lf_screens *screens)
{
    LF_EACH (lf_screen, screen, screens)
        lf_free(ctx, screen->rows);
    screens->count = 0;
}

bool lf_move_to_bank(lf_screen *screen, lf_bank *shared, uint32_t allowed, lf_cgram cgram)
{
    lf_bank bank = *shared;
    uint8_t new_codes[LF_MOST_SLOTS] = {0};
    for (uint32_t used = screen->bank.used; used != 0;) {
        const uint32_t old_slot = lf_take_slot(&used);
        const int32_t slot = lf_bank_place(&bank, &screen->bank.slots[old_slot], allowed);
        if (slot == LF_NO_SLOT)
            return false;
        new_codes[old_slot] = lf_code_of_slot(cgram, (uint32_t)slot);
    }
    for (lf_row *row = screen->rows; row < screen->rows + screen->row_count; row++)
        for (size_t x = 0; x < row->length; x++)
            if (row->roles[x] == LF_SLOT_CODE)
                row->codes[x] = new_codes[lf_slot_of_code(cgram, row->codes[x])];
    screen->bank = *shared = bank;
    return true;
}
