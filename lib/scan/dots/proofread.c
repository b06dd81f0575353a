/* The sixth stage of a scan: draws what was read, and compares it with the ink.
 *
 * The page itself says how a lit dot and an unlit one look, near their four corners. A cell misfits
 * by each corner that looks otherwise, and by each spot of solid ink that lies in no lit dot. One
 * that misfits may be a glyph placed loosely, so its lattice is tried further off. If it still
 * misfits, or could as well belong a whole dot aside, it is doubtful. */
#include "scan/dots/reading.h"

#include <math.h>

enum { CORNERS = 4, MOST_MISFIT = 2 };
/* In dots: how far a corner is from the middle, and how far a lit dot's ink may reach. */
static const float corner_offset = 0.22F;
static const float dot_reach = 0.65F;

typedef struct {
    const lf_patches *patches;
    lf_ink_levels levels;
    float corners[2][CORNERS]; /* the usual ink, by whether the dot is lit */
} proofreader;

static float corner_ink(const lf_patch *patch, const lf_lattice *lattice, uint32_t dot,
                        uint32_t corner)
{
    const uint32_t row = dot / LF_WIDTH;
    return lf_ink_at(
        patch,
        lf_tooth(lattice->across,
                 (float)(dot % LF_WIDTH) + (corner % 2 ? corner_offset : -corner_offset)),
        lf_tooth(lattice->down, (float)row + (corner / 2 ? corner_offset : -corner_offset)));
}

static void learn_corners(proofreader *p, const lf_reading *reading)
{
    float counts[2] = {0, 0};
    for (uint32_t column = 0; column < LF_LEAST_COLUMNS; column++) {
        for (uint32_t row = column % 2; row < LF_TABLE_ROWS; row += 2) {
            const lf_cell_reading *cell = &reading->cells[column][row];
            for (uint32_t dot = 0; dot < LF_WIDTH * (LF_SHORT - 1); dot++) {
                const bool lit = lf_is_lit(&cell->dots, dot % LF_WIDTH, dot / LF_WIDTH);
                counts[lit]++;
                for (uint32_t corner = 0; corner < CORNERS; corner++)
                    p->corners[lit][corner] +=
                        corner_ink(&p->patches->cells[column][row], &cell->lattice, dot, corner);
            }
        }
    }
    for (uint32_t corner = 0; corner < CORNERS; corner++) {
        p->corners[0][corner] = counts[0] > 0 ? p->corners[0][corner] / counts[0] : p->levels.unlit;
        p->corners[1][corner] = counts[1] > 0 ? p->corners[1][corner] / counts[1] : p->levels.lit;
    }
}

static bool is_in_lit_dot(const lf_cell_reading *cell, int32_t x, int32_t y)
{
    const float across = ((float)x - cell->lattice.across.first) / cell->lattice.across.pitch;
    const float down = ((float)y - cell->lattice.down.first) / cell->lattice.down.pitch;
    for (int32_t row = LF_MAX((int32_t)ceilf(down - dot_reach), 0);
         (float)row <= down + dot_reach && row < LF_TALL; row++)
        for (int32_t dot = LF_MAX((int32_t)ceilf(across - dot_reach), 0);
             (float)dot <= across + dot_reach && dot < LF_WIDTH; dot++)
            if (lf_is_lit(&cell->dots, (uint32_t)dot, (uint32_t)row))
                return true;
    return false;
}

/* Solid ink is dark at four diagonal neighbours too, which a line and a crossing are not. Rules
 * cross the whole patch, and are left out. */
static uint32_t count_stray_ink(const proofreader *p, const lf_patch *patch,
                                const lf_cell_reading *cell)
{
    const int32_t right = LF_MAX((int32_t)(cell->lattice.across.pitch / 4), 1);
    const int32_t down = LF_MAX((int32_t)(cell->lattice.down.pitch / 4), 1);
    const int32_t left = (int32_t)p->patches->rim.x + 1 + right;
    const int32_t top = (int32_t)p->patches->rim.y + 1 + down;
    const uint8_t solid =
        (uint8_t)LF_MIN(p->levels.unlit + 0.6F * (p->levels.lit - p->levels.unlit), 254);
    uint32_t count = 0;
    for (int32_t y = top; y < LF_PATCH_HEIGHT - top; y++) {
        if (patch->ink[y][left] > solid && patch->ink[y][LF_PATCH_WIDTH - 1 - left] > solid)
            continue;
        for (int32_t x = left; x < LF_PATCH_WIDTH - left; x++)
            count += patch->ink[y][x] > solid && patch->ink[y - down][x - right] > solid &&
                     patch->ink[y - down][x + right] > solid &&
                     patch->ink[y + down][x - right] > solid &&
                     patch->ink[y + down][x + right] > solid && !is_in_lit_dot(cell, x, y);
    }
    return count;
}

/* Dots just above or below the lattice, which may be too near the patch's edge to be solid. */
static uint32_t count_cut_dots(const proofreader *p, const lf_patch *patch,
                               const lf_lattice *lattice)
{
    const float margin = p->patches->rim.y + 1;
    const float last = (float)lattice->rows - 1;
    const float beside[2] = {lf_tooth(lattice->across, -0.9F),
                             lf_tooth(lattice->across, LF_WIDTH - 0.1F)};
    uint32_t count = 0;
    for (int is_below = 0; is_below < 2; is_below++) {
        const float y = LF_MIN(LF_MAX(lf_tooth(lattice->down, is_below ? last + 1 : -1), margin),
                               LF_PATCH_HEIGHT - 1 - margin);
        if (fabsf(y - lf_tooth(lattice->down, is_below ? last : 0)) < 0.8F * lattice->down.pitch)
            continue;
        const float line =
            LF_MAX(LF_MAX(lf_ink_at(patch, beside[0], y), lf_ink_at(patch, beside[1], y)),
                   p->levels.unlit);
        for (uint32_t x = 0; x < LF_WIDTH; x++)
            count += lf_ink_at(patch, lf_tooth(lattice->across, (float)x), y) >
                     line + 0.7F * (p->levels.lit - p->levels.unlit);
    }
    return count;
}

/* Sets the cell's misfit. Gives a finer measure of the same, in which a wrong corner is about 1. */
static float compare(const proofreader *p, const lf_patch *patch, lf_cell_reading *cell)
{
    const float contrast = p->levels.lit - p->levels.unlit;
    cell->misfit =
        count_stray_ink(p, patch, cell) + CORNERS * count_cut_dots(p, patch, &cell->lattice);
    float total = (float)cell->misfit;
    for (uint32_t dot = 0; dot < LF_WIDTH * cell->lattice.rows; dot++) {
        const bool lit = lf_is_lit(&cell->dots, dot % LF_WIDTH, dot / LF_WIDTH);
        for (uint32_t corner = 0; corner < CORNERS; corner++) {
            const float off =
                (corner_ink(patch, &cell->lattice, dot, corner) - p->corners[lit][corner]) /
                contrast;
            cell->misfit += (lit ? -off : off) > 0.55F;
            total += (lit ? off < 0 : off > 0) ? off * off : 0;
        }
    }
    return total;
}

/* Whether the glyph touches both sides of its cell, so that it cannot belong a dot aside. */
static bool spans(const lf_dots *dots, bool across)
{
    uint32_t columns = 0;
    for (uint32_t y = 0; y < LF_TALL; y++)
        columns |= dots->rows[y];
    return across ? (columns & lf_column_bit(0)) && (columns & lf_column_bit(LF_WIDTH - 1))
                  : dots->rows[0] && lf_rows_used(dots) >= LF_SHORT - 1;
}

static void try_shift(const proofreader *p, const lf_patch *patch, const lf_cell_reading *usual,
                      lf_point shift, lf_cell_reading *best, float *least)
{
    lf_cell_reading trial = *usual;
    trial.lattice.across.first = lf_tooth(usual->lattice.across, shift.x);
    trial.lattice.down.first = lf_tooth(usual->lattice.down, shift.y);
    lf_read_cell(patch, p->levels, &trial);
    const float cost = compare(p, patch, &trial) + 2 * (fabsf(shift.x) + fabsf(shift.y));
    if (cost >= *least)
        return;
    *least = cost;
    *best = trial;
    best->is_doubtful = (fabsf(shift.x) > 0.3F && !spans(&trial.dots, true)) ||
                        (fabsf(shift.y) > 0.3F && !spans(&trial.dots, false));
}

/* One side at a time, twice over. Gives whether that changed a dot. */
static bool place_loosely(const proofreader *p, const lf_patch *patch, lf_cell_reading *cell)
{
    enum { STEPS = 6 };
    const lf_cell_reading usual = *cell;
    float least = compare(p, patch, cell);
    for (int pass = 0; pass < 4 && cell->misfit > 0; pass++) {
        lf_point shift = {
            (cell->lattice.across.first - usual.lattice.across.first) / usual.lattice.across.pitch,
            (cell->lattice.down.first - usual.lattice.down.first) / usual.lattice.down.pitch};
        for (int32_t step = -STEPS; step <= STEPS; step++) {
            *(pass % 2 ? &shift.y : &shift.x) = (float)step / STEPS;
            try_shift(p, patch, &usual, shift, cell, &least);
        }
    }
    return !lf_same_dots(&usual.dots, &cell->dots);
}

static bool misfits(const lf_cell_reading *cell)
{
    return cell->misfit > MOST_MISFIT || lf_rows_used(&cell->doubtful) > 0;
}

void lf_proofread(const lf_patches *patches, lf_ink_levels levels, lf_reading *reading)
{
    /* Where more misfit than this, it is not single glyphs that are out of place. */
    enum { MOST_LOOSE = 100, HOPELESS = 140, SURE_COLUMNS = LF_MOST_COLUMNS - 2 };
    proofreader p = {patches, levels, {{0}}};
    learn_corners(&p, reading);
    size_t misfitting = 0;
    for (uint32_t column = 0; column < patches->column_count; column++) {
        for (uint32_t row = 0; row < LF_TABLE_ROWS; row++) {
            compare(&p, &patches->cells[column][row], &reading->cells[column][row]);
            misfitting += column < SURE_COLUMNS && misfits(&reading->cells[column][row]);
        }
    }
    size_t tried = misfitting < HOPELESS ? 0 : MOST_LOOSE;
    reading->moved = 0;
    for (uint32_t column = 0; column < patches->column_count; column++) {
        for (uint32_t row = 0; row < LF_TABLE_ROWS; row++) {
            lf_cell_reading *cell = &reading->cells[column][row];
            /* The columns on the left may hold labels, which are not to be made to fit. */
            if (misfits(cell) && column < SURE_COLUMNS && tried++ < MOST_LOOSE)
                reading->moved += place_loosely(&p, &patches->cells[column][row], cell);
            cell->is_doubtful |= misfits(cell);
        }
    }
}
