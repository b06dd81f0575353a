/* The last stage of a scan: judges the reading as a whole.
 *
 * Nearly every table has ASCII at 20 to 7D. Letters that are at other codes, in a mirror or in
 * negative show that the cells were miscounted or wrongly seen, unless the rest of the table
 * vouches for the count. Glyphs that are merely other than ASCII's show nothing. */
#include "scan/verdict.h"

enum { UPPER_HALF = 0x80, ALL_CODES = -1 };
/* In glyphs: most of ASCII's six in a row of the table, and two columns of a mask. */
enum { SLIPPED_LINE = 4, TWO_COLUMNS = 2 * LF_TABLE_ROWS };

typedef struct {
    uint32_t inked;
    uint32_t doubtful;
} cell_tally;

static uint32_t upper_agreement(const lf_cells *cells, int32_t slip)
{
    return lf_agree(&cells->reading, &cells->codes, UPPER_HALF, (lf_shift){0, 0}, slip).count;
}

/* The slip of the most letters, if even a row of them has one; else 0. */
static int32_t find_slip(const lf_cells *cells)
{
    int32_t found = 0;
    uint32_t most = SLIPPED_LINE - 1;
    for (int32_t upper = -4; upper <= 4; upper++) {
        for (int32_t lower = -4; lower <= 4; lower++) {
            const int32_t slip = upper * LF_TABLE_ROWS + lower;
            const uint32_t count = lf_count_slipped(&cells->reading, &cells->codes, slip);
            if (count > most) {
                most = count;
                found = slip;
            }
        }
    }
    return found;
}

/* A custom mask may have moved its letters. Then the rules leave no doubt about the count, and
 * something else is where it belongs, and nothing else has moved with them. */
static bool is_meant(const lf_cells *cells, int32_t slip)
{
    const uint32_t in_place = upper_agreement(cells, 0);
    return cells->patches.ruled_columns > 0 &&
           lf_count_doubtful(&cells->reading, &cells->codes) == 0 &&
           upper_agreement(cells, slip) < SLIPPED_LINE + in_place / 8 &&
           (in_place >= TWO_COLUMNS ||
            lf_count_letters(&cells->reading, &cells->codes, 0, false) >= LF_HALF_TABLE);
}

/* Of the codes with those upper four bits. */
static cell_tally tally_codes(const lf_cells *cells, int32_t upper)
{
    cell_tally tally = {0, 0};
    LF_EACH_CELL (column, row) {
        const lf_cell_reading *cell = &cells->reading.cells[column][row];
        const int32_t code = cells->codes.at[column][row];
        if (code == LF_NO_CODE || (upper != ALL_CODES && code / LF_TABLE_ROWS != upper))
            continue;
        tally.inked += cell->is_doubtful || lf_rows_used(&cell->dots) > 0;
        tally.doubtful += cell->is_doubtful;
    }
    return tally;
}

/* The letters cannot show a miscount of the columns beside them: a gap that was taken for a column,
 * or a table that is cut off after DF, and so seems to leave out 80 to 9F. */
static bool has_columns_astray(const lf_cells *cells, size_t parts)
{
    if (cells->patches.ruled_columns > 0 && parts == 1 && !cells->codes.is_short)
        return false;
    /* No ROM has glyphs at 00 to 0F and none at 10 to 1F; and the last column is not headings. */
    if ((tally_codes(cells, 0).inked > LF_HALF_TABLE && tally_codes(cells, 1).inked == 0) ||
        (tally_codes(cells, 0xF).doubtful > LF_HALF_TABLE &&
         upper_agreement(cells, 0) < TWO_COLUMNS))
        return true;
    const uint32_t in_place = upper_agreement(cells, 0);
    for (int32_t slip = -TWO_COLUMNS; slip <= TWO_COLUMNS; slip += LF_TABLE_ROWS)
        if (upper_agreement(cells, slip) >= in_place + TWO_COLUMNS)
            return true;
    return false;
}

static bool has_much_doubt(const lf_cells *cells)
{
    const cell_tally all = tally_codes(cells, ALL_CODES);
    return all.doubtful > LF_TABLE_ROWS && 3 * all.doubtful > all.inked;
}

static lf_progress judge_without_letters(const lf_cells *cells)
{
    if (lf_is_mirrored(&cells->reading))
        return LF_MIRRORED;
    if (has_much_doubt(cells) || cells->codes.is_in_negative ||
        (cells->codes.is_full && lf_count_doubtful(&cells->reading, &cells->codes) > 0))
        return LF_NO_CLEAR_DOTS;
    return cells->patches.ruled_columns > 0 ? LF_NO_LETTERS : LF_UNVOUCHED;
}

static lf_progress judge(const lf_cells *cells, size_t parts, int32_t slip)
{
    const bool has_letters =
        lf_count_letters(&cells->reading, &cells->codes, 0, false) >= LF_MANY_LETTERS;
    if (!has_letters &&
        lf_count_letters(&cells->reading, &cells->codes, slip, false) < LF_MANY_LETTERS) {
        const lf_progress progress = judge_without_letters(cells);
        if (progress != LF_MIRRORED && cells->codes.seems_shifted)
            return LF_SHIFTED;
        return slip != 0 ? LF_MAX(progress, LF_SCATTERED) : progress;
    }
    if (slip != 0 && (parts > 1 || !is_meant(cells, slip)))
        return LF_SLIPPED;
    if (cells->codes.lacks_columns || has_columns_astray(cells, parts) || lf_has_ink_between(cells))
        return LF_COLUMNS_UNREAD;
    if (cells->codes.seems_shifted && tally_codes(cells, ALL_CODES).doubtful > LF_TABLE_ROWS)
        return LF_SHIFTED;
    return has_much_doubt(cells) ? LF_MUCH_DOUBT : LF_READ;
}

static uint32_t most_doubtful_in_a_row(const lf_cells *cells)
{
    uint32_t counts[LF_TABLE_ROWS] = {0};
    uint32_t most = 0;
    LF_EACH_CELL (column, row) {
        counts[row] += cells->codes.at[column][row] != LF_NO_CODE &&
                       cells->reading.cells[column][row].is_doubtful;
        most = LF_MAX(most, counts[row]);
    }
    return most;
}

static lf_status read_once(lf_context *ctx, const lf_table *tables, size_t count, lf_cells *cells,
                           lf_verdict *verdict)
{
    *verdict = (lf_verdict){.progress = LF_NO_LATTICE};
    lf_cut_patches(tables, count, &cells->patches);
    if (!lf_read_cells(&cells->patches, &cells->reading))
        return LCDFONT_OK;
    lf_assign_codes(&cells->patches, &cells->reading, &cells->codes);
    LF_TRY(lf_realign(ctx, cells));
    lf_doubt_misplaced(cells);
    const lf_frame *frame = cells->patches.frames[0];
    verdict->slip = find_slip(cells);
    verdict->progress = judge(cells, count, verdict->slip);
    verdict->doubtful = lf_count_doubtful(&cells->reading, &cells->codes);
    verdict->in_a_row = most_doubtful_in_a_row(cells);
    verdict->exact = LF_MAX(lf_count_shifted_letters(&cells->reading, (lf_shift){0, 0}),
                            lf_count_shifted_letters(&cells->reading, (lf_shift){0, -1}));
    verdict->dot_size = cells->reading.lattices->across.pitch / LF_PATCH_WIDTH *
                        (frame->across.to - frame->across.from) * (float)frame->page->reduction;
    return LCDFONT_OK;
}

/* Whether the last column, or the last row, is blank or holds headings. */
static bool ends_without_glyphs(const lf_reading *reading, bool is_column)
{
    uint32_t inked = 0;
    uint32_t doubtful = 0;
    for (uint32_t i = 0; i < (is_column ? LF_TABLE_ROWS : LF_LEAST_COLUMNS); i++) {
        const lf_cell_reading *cell =
            is_column ? &reading->cells[0][i] : &reading->cells[i][LF_TABLE_ROWS - 1];
        inked += cell->is_doubtful || lf_rows_used(&cell->dots) > 0;
        doubtful += cell->is_doubtful;
    }
    return 4 * doubtful >= 3 * inked;
}

/* Leaves out the last band, and adds one before the first. False if that is off the page. */
static bool step_back(lf_band *bands, uint32_t count)
{
    const lf_band first = bands[count - 1];
    const float pitch = bands[count - 2].from - first.from;
    memmove(bands, bands + 1, (count - 1) * sizeof *bands);
    bands[count - 1] = (lf_band){first.from - pitch, first.to - pitch};
    return first.from - pitch > -pitch / 4;
}

lf_status lf_read_and_judge(lf_context *ctx, const lf_table *tables, size_t count, lf_cells *cells,
                            lf_verdict *verdict)
{
    LF_TRY(read_once(ctx, tables, count, cells, verdict));
    if (verdict->progress != LF_SLIPPED || count > 1)
        return LCDFONT_OK;
    /* Cells are counted from the end, where the headings may be repeated. */
    lf_table moved = *tables;
    const bool drops_column = ends_without_glyphs(&cells->reading, true);
    const bool drops_row = ends_without_glyphs(&cells->reading, false);
    if (drops_column && !step_back(moved.columns, moved.column_count))
        moved.column_count--;
    if ((!drops_column && !drops_row) || moved.column_count < LF_LEAST_COLUMNS ||
        (drops_row && !step_back(moved.rows, moved.row_count)))
        return LCDFONT_OK;
    moved.ruled_columns -= drops_column && moved.ruled_columns > 0;
    lf_verdict second;
    LF_TRY(read_once(ctx, &moved, 1, cells, &second));
    if (second.progress == LF_READ && second.slip == 0)
        *verdict = second;
    return LCDFONT_OK;
}

static lf_dots enclosed_in(const lf_dots *dots)
{
    lf_dots enclosed = {{0}};
    for (size_t y = 1; y + 1 < LF_TALL; y++)
        enclosed.rows[y] = (uint8_t)(dots->rows[y - 1] & dots->rows[y + 1] & dots->rows[y] << 1 &
                                     dots->rows[y] >> 1);
    return enclosed;
}

void lf_doubt_enclosed(lf_cells *cells)
{
    uint32_t holes = 0;
    LF_EACH_CELL (column, row) {
        const lf_cell_reading *cell = &cells->reading.cells[column][row];
        const lf_dots enclosed = enclosed_in(&cell->dots);
        holes += cells->codes.at[column][row] != LF_NO_CODE && !cell->is_doubtful &&
                 (lf_pack(&enclosed, LF_TALL) & ~lf_pack(&cell->dots, LF_TALL)) != 0;
    }
    /* Outlines that stand apart do show such holes. */
    if (holes >= SLIPPED_LINE)
        return;
    const lf_font *mask = lf_agree(&cells->reading, &cells->codes, 0, (lf_shift){0, 0}, 0).mask;
    LF_EACH_CELL (column, row) {
        lf_cell_reading *cell = &cells->reading.cells[column][row];
        const lf_dots enclosed = enclosed_in(&cell->dots);
        const uint64_t hidden = lf_pack(&enclosed, LF_TALL) & lf_pack(&cell->dots, LF_TALL);
        if (hidden == 0 || cells->codes.at[column][row] == LF_NO_CODE)
            continue;
        /* The page cannot say, so a known glyph that is drawn just so is the best guess. */
        const lf_dots *known = lf_dots_at(mask, (uint32_t)cells->codes.at[column][row]);
        if ((lf_pack(known, LF_TALL) | hidden) == lf_pack(&cell->dots, LF_TALL))
            cell->dots = *known;
        cell->doubtful = lf_unpack(lf_pack(&cell->doubtful, LF_TALL) | hidden);
        cell->is_doubtful = true;
    }
}
