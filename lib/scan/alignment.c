/* A lattice that is a whole dot aside fits its ink perfectly, so no one cell can give it away.
 *
 * Three things raise the suspicion: the letters appear once the reading is shifted; a known mask
 * does; or there are dots just above the cells. The cells are then read again on the lattice that
 * is suspected. Only ink can decide, since a custom mask may truly be a known one shifted: the new
 * reading stands if it has clear dots that the old one missed, or if it loses none. */
#include "scan/alignment.h"

#include <math.h>

/* In glyphs. */
enum { FEW = 4, CLEARLY_MORE = 12 };
/* These columns have the usual lattice, and hold glyphs in every layout. */
enum { FIRST_USUAL = 2 };

static bool is_dark(const lf_cells *cells, uint32_t column, uint32_t row, float x, float y)
{
    const lf_lattice *lattice = &cells->reading.cells[column][row].lattice;
    const lf_ink_levels levels = cells->reading.levels;
    const lf_point point = {lf_tooth(lattice->across, x), lf_tooth(lattice->down, y)};
    return lf_ink_on_page(&cells->patches, column, row, point) >
           levels.unlit + 0.7F * (levels.lit - levels.unlit);
}

/* A line or a letter is too thin to be dark all round a place. */
static bool is_dot(const lf_cells *cells, uint32_t column, uint32_t row, float x, float y)
{
    static const float reach = 0.2F;
    return is_dark(cells, column, row, x, y) && is_dark(cells, column, row, x - reach, y - reach) &&
           is_dark(cells, column, row, x + reach, y - reach) &&
           is_dark(cells, column, row, x - reach, y + reach) &&
           is_dark(cells, column, row, x + reach, y + reach);
}

/* In the straight page's pixels. */
static float dot_height(const lf_cells *cells, uint32_t column, uint32_t row)
{
    const lf_band down = cells->patches.frames[column][row].down;
    return cells->reading.lattices[column].down.pitch * (down.to - down.from) / LF_PATCH_HEIGHT;
}

/* The rows of dots that lie unread between a cell and the one below; under 0 if they overlap. */
static float rows_between(const lf_cells *cells, uint32_t column, uint32_t row)
{
    const lf_frame *own = &cells->patches.frames[column][row];
    const lf_cell_reading *read = cells->reading.cells[column];
    for (uint32_t next = row + 1; next < LF_TABLE_ROWS; next++) {
        const lf_frame *below = &cells->patches.frames[column][next];
        if (below->page == own->page && below->down.from > own->down.from)
            return (below->down.from - own->down.from) / dot_height(cells, column, row) +
                   (read[next].lattice.down.first - read[row].lattice.down.first) /
                       read[row].lattice.down.pitch -
                   (float)read[row].lattice.rows;
    }
    /* Nothing is known of what lies between two pages. */
    return 0;
}

static bool abuts_next_row(const lf_cells *cells, uint32_t column)
{
    return rows_between(cells, column, LF_HALF_TABLE / 2) < 0.5F;
}

/* In up to so many rows that the cell above has not read. */
static bool has_dots_above(const lf_cells *cells, uint32_t column, uint32_t row, uint32_t rows)
{
    const float unread = rows_between(cells, column, row - 1);
    for (uint32_t up = 1; up <= rows && (float)up < unread + 0.25F; up++) {
        uint32_t dots = 0;
        uint32_t dark = 0;
        for (uint32_t x = 0; x < LF_WIDTH; x++) {
            dots += is_dot(cells, column, row, (float)x, -(float)up);
            dark += is_dark(cells, column, row, (float)x, -(float)up);
        }
        /* All five may be a rule. */
        if (dots > 0 && dark < LF_WIDTH)
            return true;
    }
    return false;
}

/* Whether a glyph has dots that the cell below has read too. */
static bool overlaps_next(const lf_cells *cells, uint32_t column, uint32_t row)
{
    const lf_cell_reading *cell = &cells->reading.cells[column][row];
    return (float)lf_rows_used(&cell->dots) >
           (float)cell->lattice.rows + rows_between(cells, column, row) + 0.6F;
}

static uint32_t count_dots_above(const lf_cells *cells)
{
    uint32_t count = 0;
    LF_EACH_CELL (column, row)
        count += row > 0 && cells->codes.at[column][row] != LF_NO_CODE &&
                 has_dots_above(cells, column, row, 1);
    return count;
}

/* Whether most glyphs have a full top row, which is then a rule. */
static bool has_rule_on_top(const lf_cells *cells)
{
    uint32_t count = 0;
    for (uint32_t column = 0; column < LF_LEAST_COLUMNS; column++)
        for (uint32_t row = 0; row < LF_TABLE_ROWS; row++)
            count += cells->reading.cells[column][row].dots.rows[0] == LF_FULL_ROW;
    return cells->patches.ruled_columns == 0 && 4 * count > 3 * LF_LEAST_COLUMNS * LF_TABLE_ROWS;
}

static uint32_t agreement(const lf_cells *cells, lf_shift shift)
{
    return lf_agree(&cells->reading, &cells->codes, 0, shift, 0).count;
}

/* How the glyphs would have to move; by nothing if all seems well. */
static lf_shift suspect(const lf_cells *cells)
{
    static const lf_shift shifts[] = {{0, 1}, {0, -1}, {1, 0}, {-1, 0}, {0, 2}, {0, -2}};
    const lf_reading *reading = &cells->reading;
    lf_shift best = {0, 0};
    /* Letters that are a row low are usual too. */
    uint32_t most = LF_MAX(lf_count_shifted_letters(reading, best),
                           lf_count_shifted_letters(reading, (lf_shift){0, -1})) +
                    LF_MANY_LETTERS;
    for (size_t i = 0; i < LF_COUNT(shifts); i++) {
        const uint32_t letters = lf_count_shifted_letters(reading, shifts[i]);
        if (letters > most) {
            most = letters;
            best = shifts[i];
        }
    }
    if (best.x != 0 || best.y != 0 || most < 2 * LF_MANY_LETTERS)
        return best;
    const uint32_t agreed = agreement(cells, best) + CLEARLY_MORE;
    if (agreement(cells, shifts[0]) > agreed || count_dots_above(cells) > 0)
        return shifts[0];
    return agreement(cells, shifts[1]) > agreed || has_rule_on_top(cells) ? shifts[1] : best;
}

/* Makes room for a lattice that has left its patch at the top. */
static void heighten(lf_patches *patches, uint32_t column, lf_lattice *lattice)
{
    const float lack = patches->rim.y + lattice->down.pitch / 2 - lattice->down.first;
    if (lack <= 0)
        return;
    const float scale = LF_PATCH_HEIGHT / (LF_PATCH_HEIGHT + lack);
    for (uint32_t row = 0; row < LF_TABLE_ROWS; row++) {
        lf_band *down = &patches->frames[column][row].down;
        down->from = down->to - (down->to - down->from) / scale;
        lf_cut_patch(patches, column, row);
    }
    lattice->down =
        (lf_comb){(lattice->down.first + 0.5F + lack) * scale - 0.5F, lattice->down.pitch * scale};
}

/* Where cells abut, what one gains at its top the one above loses at its foot. */
static void move_frames(lf_cells *cells, uint32_t column, float dots)
{
    for (uint32_t row = 0; row < LF_TABLE_ROWS; row++) {
        const float distance = dots * dot_height(cells, column, row);
        lf_band *down = &cells->patches.frames[column][row].down;
        *down = (lf_band){down->from + distance, down->to + distance};
        lf_cut_patch(&cells->patches, column, row);
    }
}

static void read_shifted(lf_cells *cells, lf_shift shift)
{
    lf_lattice *lattices = cells->reading.lattices;
    const lf_comb usual = lattices[FIRST_USUAL].down;
    for (uint32_t column = 0; column < cells->patches.column_count; column++) {
        lf_lattice *lattice = &lattices[column];
        /* A column with a lattice of its own may be there already. */
        if ((usual.first - lattice->down.first) * (float)shift.y > usual.pitch / 2)
            continue;
        lattice->across.first = lf_tooth(lattice->across, (float)-shift.x);
        if (abuts_next_row(cells, column)) {
            move_frames(cells, column, (float)-shift.y);
        } else {
            lattice->down.first = lf_tooth(lattice->down, (float)-shift.y);
            lattice->rows =
                (uint32_t)LF_MIN(LF_MAX((int32_t)lattice->rows + shift.y, LF_SHORT - 1), LF_TALL);
            heighten(&cells->patches, column, lattice);
        }
    }
    lf_read_on_lattices(&cells->patches, &cells->reading);
    lf_assign_codes(&cells->patches, &cells->reading, &cells->codes);
}

/* The clear glyphs that would lose dots if they were shifted. A full top row may be a rule. */
static uint32_t count_at_edge(const lf_cells *cells, lf_shift shift)
{
    uint32_t count = 0;
    for (uint32_t column = FIRST_USUAL; column < LF_LEAST_COLUMNS; column++) {
        for (uint32_t row = 0; row < LF_TABLE_ROWS; row++) {
            const lf_cell_reading *cell = &cells->reading.cells[column][row];
            const lf_dots moved = lf_shifted(&cell->dots, shift);
            const lf_dots back = lf_shifted(&moved, (lf_shift){-shift.x, -shift.y});
            count += !cell->is_doubtful && cell->dots.rows[0] != LF_FULL_ROW &&
                     lf_pack(&back, LF_SHORT) != lf_pack(&cell->dots, LF_SHORT);
        }
    }
    return count;
}

static bool is_borne_out(const lf_cells *before, const lf_cells *after, lf_shift shift)
{
    const lf_shift none = {0, 0};
    const int32_t gain = (int32_t)agreement(after, none) - (int32_t)agreement(before, none);
    if (shift.y < 0)
        return has_rule_on_top(before) ||
               (gain > CLEARLY_MORE && !before->reading.has_grid &&
                (count_at_edge(before, shift) == 0 || abuts_next_row(before, FIRST_USUAL)));
    const bool is_clear = lf_count_doubtful(&after->reading, &after->codes) <=
                          lf_count_doubtful(&before->reading, &before->codes);
    if (count_at_edge(after, (lf_shift){-shift.x, -shift.y}) >= FEW)
        return gain > CLEARLY_MORE || is_clear;
    /* A dot or two may be specks, so the masks must not speak against them. */
    return is_clear && gain > 0 && !before->reading.has_grid &&
           count_dots_above(after) < count_dots_above(before);
}

/* After a shift was not borne out. Letters at the top of their cells, with little ink above them,
 * are usual whatever mask the rest resembles. */
static bool stays_suspect(const lf_cells *cells, lf_shift shift)
{
    return !cells->reading.has_grid &&
           (shift.x != 0 || shift.y < 0 || count_dots_above(cells) > CLEARLY_MORE ||
            lf_count_letters(&cells->reading, &cells->codes, 0, false) < LF_MANY_LETTERS);
}

lf_status lf_realign(lf_context *ctx, lf_cells *cells)
{
    enum { MOST_ROUNDS = 2 };
    lf_cells *trial = NULL;
    for (int round = 0; round < MOST_ROUNDS; round++) {
        const lf_shift shift = suspect(cells);
        if (shift.x == 0 && shift.y == 0)
            break;
        trial = trial ? trial : lf_alloc(ctx, 1, sizeof *trial);
        LF_TRY(lf_allocated(trial));
        *trial = *cells;
        read_shifted(trial, shift);
        if (!is_borne_out(cells, trial, shift)) {
            cells->codes.seems_shifted = stays_suspect(cells, shift);
            break;
        }
        *cells = *trial;
    }
    lf_free(ctx, trial);
    return LCDFONT_OK;
}

/* A row or a column of the table. */
typedef struct {
    lf_cell_reading *cells[LF_TABLE_ROWS];
    const lf_dots *known[LF_TABLE_ROWS];
    uint32_t count;
} table_line;

static void doubt_if_shifted(const table_line *line, lf_shift shift)
{
    uint32_t in_place = 0;
    uint32_t shifted = 0;
    for (uint32_t i = 0; i < line->count; i++) {
        const lf_dots *dots = &line->cells[i]->dots;
        const lf_dots moved = lf_shifted(line->known[i], shift);
        const lf_dots seen = lf_top_rows(&moved, line->cells[i]->lattice.rows);
        in_place += lf_rows_used(dots) > 0 && lf_same_dots(dots, line->known[i]);
        shifted += lf_rows_used(dots) > 0 && lf_same_dots(dots, &seen);
    }
    for (uint32_t i = 0; i < line->count && shifted >= in_place + FEW; i++)
        line->cells[i]->is_doubtful |= !lf_same_dots(&line->cells[i]->dots, line->known[i]);
}

/* Whether a row is not where the two nearest to it would put it, as when a line of a grid was taken
 * for its rule. */
static bool is_out_of_step(const lf_cells *cells, uint32_t row)
{
    const lf_frame *three =
        cells->patches.frames[FIRST_USUAL] + LF_MIN(LF_MAX(row, 1), LF_TABLE_ROWS - 2) - 1;
    return fabsf(three[0].down.from - 2 * three[1].down.from + three[2].down.from) >
           dot_height(cells, FIRST_USUAL, row) / 2;
}

void lf_doubt_misplaced(lf_cells *cells)
{
    static const lf_shift shifts[] = {{0, 1}, {0, -1}, {1, 0}, {-1, 0}};
    enum { MOST_UNREAD = 3 };
    const lf_agreement nearest = lf_agree(&cells->reading, &cells->codes, 0, (lf_shift){0, 0}, 0);
    table_line lines[LF_MOST_COLUMNS + LF_TABLE_ROWS] = {{.count = 0}};
    LF_EACH_CELL (column, row) {
        const int32_t code = cells->codes.at[column][row];
        if (code == LF_NO_CODE)
            continue;
        lf_cell_reading *cell = &cells->reading.cells[column][row];
        /* Which of two cells such dots belong to is not known. */
        if (row > 0 && (has_dots_above(cells, column, row, MOST_UNREAD) ||
                        overlaps_next(cells, column, row - 1)))
            cell[0].is_doubtful = cell[-1].is_doubtful = true;
        table_line *crossing[2] = {&lines[column], &lines[LF_MOST_COLUMNS + row]};
        for (size_t i = 0; i < LF_COUNT(crossing); i++) {
            crossing[i]->cells[crossing[i]->count] = cell;
            crossing[i]->known[crossing[i]->count++] = lf_dots_at(nearest.mask, (uint32_t)code);
        }
    }
    if (cells->patches.is_exact || nearest.count < LF_MANY_LETTERS)
        return;
    for (uint32_t n = 0; n < LF_COUNT(lines); n++) {
        /* A grid says where its glyphs are meant to be. */
        const bool is_sure = cells->reading.has_grid &&
                             (n < LF_MOST_COLUMNS || !is_out_of_step(cells, n - LF_MOST_COLUMNS));
        for (size_t i = 0; i < LF_COUNT(shifts) && !is_sure; i++)
            doubt_if_shifted(&lines[n], shifts[i]);
    }
}

/* In the cells that would follow a column, so many dots further right. */
static uint32_t count_unread(const lf_cells *cells, uint32_t column, float from, float to)
{
    uint32_t count = 0;
    for (uint32_t row = 0; row < LF_TABLE_ROWS; row++) {
        uint32_t dots = 0;
        for (uint32_t step = 0; from + (float)step / 2 <= to; step++) {
            uint32_t down = 0;
            for (uint32_t y = 0; y < LF_SHORT - 1; y++)
                down += is_dot(cells, column, row, from + (float)step / 2, (float)y);
            /* All seven may be a rule. */
            dots += down < LF_SHORT - 1 ? down : 0;
        }
        count += dots >= FEW;
    }
    return count;
}

bool lf_has_ink_between(const lf_cells *cells)
{
    enum { WIDEST_GAP = 40 };
    for (uint32_t column = 1; column < LF_LEAST_COLUMNS; column++) {
        const lf_frame *own = cells->patches.frames[column];
        const lf_frame *next = cells->patches.frames[column - 1];
        const float pitch = cells->reading.lattices[column].across.pitch *
                            (own->across.to - own->across.from) / LF_PATCH_WIDTH;
        const float apart = LF_MIN((next->across.from - own->across.from) / pitch, WIDEST_GAP);
        if (own->page == next->page && apart > 2 * LF_WIDTH + 1 &&
            count_unread(cells, column, LF_WIDTH + 0.5F, apart - 1.5F) > 0)
            return true;
    }
    /* The table may go on to the right, unless its rules show that it has all 16 columns. */
    return (cells->codes.is_short || cells->patches.ruled_columns == 0) &&
           count_unread(cells, 0, LF_WIDTH + 0.5F, 2 * LF_WIDTH + 1) > LF_HALF_TABLE + FEW;
}
