/* The fifth stage of a scan: decides each dot.
 *
 * The ink at all the dots is split into two levels, lit and unlit. The lattice of each cell may
 * move a little, to where its dots are nearest to one level or the other. A dot is then lit if its
 * ink is past halfway, and doubtful if it is near halfway. */
#include "scan/dots/reading.h"

#include <math.h>

/* A lattice may move by up to REACH samples each way, which is less than half a dot. */
enum { REACH = 2, SHIFTS = 2 * REACH + 1 };
/* Less ink than this over the paper is no dot, so that a blank sheet reads as blank. */
enum { LEAST_CONTRAST = 70 };

typedef struct {
    float at[SHIFTS][SHIFTS];
} shift_merits;

static float dot_ink(const lf_patch *patch, const lf_lattice *lattice, uint32_t x, uint32_t y)
{
    return lf_ink_at(patch, lf_tooth(lattice->across, (float)x), lf_tooth(lattice->down, (float)y));
}

static float mean_of(const uint32_t histogram[256], uint32_t from, uint32_t end, float otherwise)
{
    float sum = 0;
    float count = 0;
    for (uint32_t ink = from; ink < end; ink++) {
        sum += (float)ink * (float)histogram[ink];
        count += (float)histogram[ink];
    }
    return count > 0 ? sum / count : otherwise;
}

/* Two means, from the columns that hold glyphs in every layout. */
static lf_ink_levels measure_levels(const lf_patches *patches, const lf_reading *reading)
{
    uint32_t histogram[256] = {0};
    for (uint32_t column = 0; column < LF_LEAST_COLUMNS; column++)
        for (uint32_t row = 0; row < LF_TABLE_ROWS; row++)
            for (uint32_t dot = 0; dot < LF_WIDTH * (LF_SHORT - 1); dot++)
                histogram[(uint8_t)dot_ink(&patches->cells[column][row],
                                           &reading->cells[column][row].lattice, dot % LF_WIDTH,
                                           dot / LF_WIDTH)]++;
    /* Starting from above the mean ink, as unlit dots may be drawn in grey or in outline. */
    uint32_t split =
        LF_MIN((uint32_t)mean_of(histogram, 0, 256, 0) + LEAST_CONTRAST / 2, 255 - LEAST_CONTRAST);
    lf_ink_levels levels = {0};
    for (int round = 0; round < 8; round++) {
        levels.unlit = mean_of(histogram, 0, split, 0);
        levels.lit = LF_MAX(mean_of(histogram, split, 256, 255), levels.unlit + LEAST_CONTRAST);
        split = LF_MIN((uint32_t)(levels.unlit + levels.lit) / 2, 255);
    }
    levels.noise =
        mean_of(histogram, (uint32_t)levels.unlit + 1, split, levels.unlit) - levels.unlit;
    return levels;
}

static int32_t nearest_sample(float at, int32_t size)
{
    return LF_MIN(LF_MAX((int32_t)(at + 0.5F), REACH), size - 1 - REACH);
}

/* A lattice sits well if its lit dots are dark and its unlit dots light. */
static shift_merits rate_shifts(const lf_patch *patch, const lf_lattice *lattice,
                                const float worth[256])
{
    shift_merits merits = {{{0}}};
    for (uint32_t dot = 0; dot < LF_WIDTH * (LF_SHORT - 1); dot++) {
        const uint32_t row = dot / LF_WIDTH;
        const int32_t x =
            nearest_sample(lf_tooth(lattice->across, (float)(dot % LF_WIDTH)), LF_PATCH_WIDTH);
        const int32_t y = nearest_sample(lf_tooth(lattice->down, (float)row), LF_PATCH_HEIGHT);
        for (int32_t down = 0; down < SHIFTS; down++)
            for (int32_t right = 0; right < SHIFTS; right++)
                merits.at[down][right] += worth[patch->ink[y + down - REACH][x + right - REACH]];
    }
    return merits;
}

static void add_merits(shift_merits *total, const shift_merits *merits, float weight)
{
    for (size_t down = 0; down < SHIFTS; down++)
        for (size_t right = 0; right < SHIFTS; right++)
            total->at[down][right] += weight * merits->at[down][right];
}

static void take_best_shift(const shift_merits *merits, float reluctance, lf_lattice *lattice)
{
    int32_t best_right = 0;
    int32_t best_down = 0;
    float best = -INFINITY;
    for (int32_t down = -REACH; down <= REACH; down++) {
        for (int32_t right = -REACH; right <= REACH; right++) {
            const float merit = merits->at[down + REACH][right + REACH] -
                                reluctance * (float)(down * down + right * right);
            if (merit > best) {
                best = merit;
                best_right = right;
                best_down = down;
            }
        }
    }
    lattice->across.first += (float)best_right;
    lattice->down.first += (float)best_down;
}

/* Tables were pasted up by hand, and paper stretches: each cell is a little off, mostly along with
 * its column and its row. */
static void settle_lattices(const lf_patches *patches, lf_ink_levels levels, lf_reading *reading)
{
    const uint32_t columns = patches->column_count;
    const float middle = (levels.unlit + levels.lit) / 2;
    float worth[256];
    for (size_t ink = 0; ink < 256; ink++)
        worth[ink] = (float)ink > middle
                         ? 1.5F * ((float)ink - middle) - (middle - levels.unlit) / 2
                         : LF_MIN(levels.unlit - (float)ink, 0) / 2;

    shift_merits own[LF_MOST_COLUMNS][LF_TABLE_ROWS];
    shift_merits by_column[LF_MOST_COLUMNS] = {{{{0}}}};
    shift_merits by_row[LF_TABLE_ROWS] = {{{{0}}}};
    for (uint32_t column = 0; column < columns; column++) {
        for (uint32_t row = 0; row < LF_TABLE_ROWS; row++) {
            own[column][row] = rate_shifts(&patches->cells[column][row],
                                           &reading->cells[column][row].lattice, worth);
            add_merits(&by_column[column], &own[column][row], 1.0F / LF_TABLE_ROWS);
            add_merits(&by_row[row], &own[column][row],
                       column < LF_LEAST_COLUMNS ? 1.0F / LF_LEAST_COLUMNS : 0);
        }
    }
    for (uint32_t column = 0; column < columns; column++) {
        for (uint32_t row = 0; row < LF_TABLE_ROWS; row++) {
            add_merits(&own[column][row], &by_column[column], 1);
            add_merits(&own[column][row], &by_row[row], 1);
            take_best_shift(&own[column][row], (levels.lit - levels.unlit) / 4,
                            &reading->cells[column][row].lattice);
        }
    }
}

void lf_read_cell(const lf_patch *patch, lf_ink_levels levels, lf_cell_reading *cell)
{
    cell->dots = cell->doubtful = (lf_dots){{0}};
    const float contrast = levels.lit - levels.unlit;
    for (uint32_t y = 0; y < cell->lattice.rows; y++) {
        for (uint32_t x = 0; x < LF_WIDTH; x++) {
            const float share = (dot_ink(patch, &cell->lattice, x, y) - levels.unlit) / contrast;
            /* On a clean page, even a faint mark may have been meant. */
            const bool is_mark = share > 0.2F && share * contrast > 12 * levels.noise;
            if (share > 0.5F)
                cell->dots.rows[y] |= lf_column_bit(x);
            if (share < 0.62F && (share > 0.38F || is_mark))
                cell->doubtful.rows[y] |= lf_column_bit(x);
        }
    }
}

void lf_read_on_lattices(const lf_patches *patches, lf_reading *reading)
{
    LF_EACH_CELL (column, row)
        reading->cells[column][row] = (lf_cell_reading){.lattice = reading->lattices[column]};
    settle_lattices(patches, measure_levels(patches, reading), reading);
    const lf_ink_levels levels = measure_levels(patches, reading);
    for (uint32_t column = 0; column < patches->column_count; column++)
        for (uint32_t row = 0; row < LF_TABLE_ROWS; row++)
            lf_read_cell(&patches->cells[column][row], levels, &reading->cells[column][row]);
    lf_proofread(patches, levels, reading);
    reading->levels = levels;
}

bool lf_read_cells(const lf_patches *patches, lf_reading *reading)
{
    memset(reading->lattices, 0, sizeof reading->lattices);
    if (!lf_find_lattices(patches, reading->lattices, &reading->has_grid))
        return false;
    lf_read_on_lattices(patches, reading);
    return true;
}
