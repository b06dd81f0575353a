/* The seventh stage of a scan: gives each cell its code.
 *
 * Headings are never read. Columns get their codes by counting from FF at the right, and by two
 * signs: the space at 20, and the labels of CGRAM, which do not sit on the lattice. The rough
 * shapes of ASCII's letters say whether the upper bits run across or down. They change no dot. */
#include "scan/codes.h"

#include "scan/known.h"

/* Counted from the right, where the column of 20 to 2F is with and without 80 to 9F. */
enum { FULL_COLUMN_2 = 13, SHORT_COLUMN_2 = 11 };

/* A row or a column, or part of one. */
typedef struct {
    const lf_cell_reading *cells[LF_TABLE_ROWS];
    uint32_t count;
    uint32_t inked;
    uint32_t doubtful;
} cell_run;

static void add_cell(cell_run *run, const lf_cell_reading *cell)
{
    run->cells[run->count++] = cell;
    run->inked += lf_rows_used(&cell->dots) > 0 || cell->is_doubtful;
    run->doubtful += cell->is_doubtful;
}

static cell_run column_at(const lf_reading *reading, uint32_t column)
{
    cell_run run = {.count = 0};
    for (uint32_t row = 0; row < LF_TABLE_ROWS; row++)
        add_cell(&run, &reading->cells[column][row]);
    return run;
}

/* The space, and under it a column of punctuation. */
static bool begins_with_space(cell_run run)
{
    return lf_rows_used(&run.cells[0]->dots) == 0 && run.inked >= LF_TABLE_ROWS - 3 &&
           2 * run.doubtful <= run.inked;
}

static bool are_alike(const lf_cell_reading *a, const lf_cell_reading *b)
{
    const uint64_t first = lf_pack(&a->dots, LF_TALL);
    const uint64_t second = lf_pack(&b->dots, LF_TALL);
    return 4 * lf_count_bits(first ^ second) <= lf_count_bits(first | second);
}

/* CGRAM's labels are (1) to (8) twice over, or one mark all down. */
static bool repeats_itself(cell_run run)
{
    uint32_t repeats = 0;
    for (uint32_t i = 0; i < LF_HALF_TABLE; i++)
        repeats += are_alike(run.cells[i], run.cells[i + LF_HALF_TABLE]);
    return 2 * repeats >= LF_HALF_TABLE;
}

static bool holds_labels(cell_run run)
{
    return 2 * run.doubtful > run.inked || (repeats_itself(run) && run.doubtful > 0);
}

static uint32_t find_column_2(const lf_patches *patches, const lf_reading *reading)
{
    if (patches->column_count <= FULL_COLUMN_2)
        return SHORT_COLUMN_2;
    const cell_run full = column_at(reading, FULL_COLUMN_2);
    if (begins_with_space(full))
        return FULL_COLUMN_2;
    if (begins_with_space(column_at(reading, SHORT_COLUMN_2)) &&
        holds_labels(column_at(reading, SHORT_COLUMN_2 + 1)))
        return SHORT_COLUMN_2;
    /* A full table has the CGRAM column and a heading besides. */
    return patches->ruled_columns >= FULL_COLUMN_2 + 3 || (full.inked > 0 && !holds_labels(full))
               ? FULL_COLUMN_2
               : SHORT_COLUMN_2;
}

static void count_columns(const lf_patches *patches, const lf_reading *reading, uint32_t column_2,
                          lf_cell_codes *codes)
{
    *codes = (lf_cell_codes){.is_short = column_2 == SHORT_COLUMN_2};
    uint32_t count = LF_MIN(column_2 + 3, patches->column_count);
    if (count > column_2 + 1) {
        const cell_run next = column_at(reading, column_2 + 1);
        if (holds_labels(next))
            count = column_2 + 1;
        codes->left_out_ink =
            count == column_2 + 1 && !repeats_itself(next) && next.inked - next.doubtful > 2;
    }
    for (int32_t column = 0, upper = 0xF; column < LF_MOST_COLUMNS; column++) {
        for (int32_t row = 0; row < LF_TABLE_ROWS; row++)
            codes->at[column][row] =
                (int16_t)((uint32_t)column < count ? upper * LF_TABLE_ROWS + row : LF_NO_CODE);
        upper -= upper == 0xA && column_2 == SHORT_COLUMN_2 ? 3 : 1;
    }
}

/* Of 00 to 0F, each half may be ROM glyphs; so may 06 and 07 alone, with the second half. */
static void drop_labels(const lf_reading *reading, lf_cell_codes *codes)
{
    enum { SIX_SLOTS = 6 };
    cell_run all = {.count = 0};
    cell_run halves[2] = {{.count = 0}, {.count = 0}};
    int16_t *found[LF_FIRST_ROM_CODE];
    for (uint32_t cell = 0; cell < LF_MOST_COLUMNS * LF_TABLE_ROWS; cell++) {
        const uint32_t column = LF_MOST_COLUMNS - 1 - cell / LF_TABLE_ROWS;
        int16_t *code = &codes->at[column][cell % LF_TABLE_ROWS];
        if (*code < 0 || *code >= LF_FIRST_ROM_CODE)
            continue;
        found[all.count] = code;
        add_cell(&all, &reading->cells[column][cell % LF_TABLE_ROWS]);
        add_cell(&halves[*code / LF_HALF_TABLE], all.cells[all.count - 1]);
    }
    if (all.count < LF_FIRST_ROM_CODE)
        return;
    const bool has_second = !repeats_itself(all) && 4 * halves[1].doubtful <= halves[1].inked &&
                            2 * halves[1].inked > LF_HALF_TABLE;
    const bool is_one_mark = are_alike(all.cells[SIX_SLOTS - 1], all.cells[SIX_SLOTS]) &&
                             are_alike(all.cells[1], all.cells[2]);
    const bool has_first = has_second && !is_one_mark && 4 * halves[0].doubtful <= halves[0].inked;
    const bool has_two = has_second && !is_one_mark && !all.cells[SIX_SLOTS]->is_doubtful &&
                         !all.cells[SIX_SLOTS + 1]->is_doubtful;
    for (uint32_t code = 0; code < LF_FIRST_ROM_CODE; code++)
        if (!(code >= LF_HALF_TABLE ? has_second : has_first || (code >= SIX_SLOTS && has_two)))
            *found[code] = LF_NO_CODE;
}

/* Whether the cells are counted rightly or not. */
static uint32_t most_letters(const lf_reading *reading, const lf_cell_codes *codes)
{
    uint32_t most = 0;
    for (int32_t upper = -2; upper <= 2; upper++) {
        for (int32_t lower = -2; lower <= 2; lower++) {
            const uint32_t count =
                lf_count_letters(reading, codes, upper * LF_TABLE_ROWS + lower, false);
            most = LF_MAX(most, count);
        }
    }
    return most;
}

void lf_assign_codes(const lf_patches *patches, const lf_reading *reading, lf_cell_codes *codes)
{
    lf_cell_codes across;
    lf_cell_codes down = {.lacks_columns = patches->column_count < LF_MOST_COLUMNS};
    count_columns(patches, reading, find_column_2(patches, reading), codes);
    /* With no rules to count, the letters are the better sign of which columns there are. */
    count_columns(patches, reading, codes->is_short ? FULL_COLUMN_2 : SHORT_COLUMN_2, &across);
    if (patches->ruled_columns == 0 && patches->column_count > FULL_COLUMN_2 &&
        lf_count_letters(reading, &across, 0, false) >= LF_MANY_LETTERS)
        *codes = across;
    LF_EACH_CELL (column, row)
        down.at[column][row] = (int16_t)(row * LF_TABLE_ROWS + LF_MOST_COLUMNS - 1 - column);
    const bool is_in_negative = lf_count_letters(reading, codes, 0, true) >= LF_MANY_LETTERS ||
                                lf_count_letters(reading, &down, 0, true) >= LF_MANY_LETTERS;
    const uint32_t letters_down = most_letters(reading, &down);
    if (letters_down >= LF_MANY_LETTERS && letters_down > most_letters(reading, codes))
        *codes = down;
    uint32_t inked = 0;
    for (uint32_t column = 0; column < LF_LEAST_COLUMNS; column++)
        inked += column_at(reading, column).inked;
    codes->is_full = 2 * inked > LF_LEAST_COLUMNS * LF_TABLE_ROWS;
    codes->is_in_negative = is_in_negative;
    drop_labels(reading, codes);
}

uint32_t lf_count_doubtful(const lf_reading *reading, const lf_cell_codes *codes)
{
    uint32_t count = 0;
    LF_EACH_CELL (column, row)
        count += codes->at[column][row] != LF_NO_CODE && reading->cells[column][row].is_doubtful;
    return count;
}
