#include "scan/known.h"

#include "font/builtin.h"

enum { LETTER_ROWS = LF_SHORT - 1, LAST_COMMON = 0x7D };

static bool is_letter(int32_t code)
{
    return code >= '0' && code <= 'z' && lf_is_word((char)code) && code != '_';
}

static uint64_t usual_shape(int32_t code)
{
    return lf_pack(lf_dots_at(lf_masks[0], (uint32_t)code), LETTER_ROWS);
}

static uint8_t slot_of(const lf_letter_shapes *letters, uint64_t shape)
{
    uint8_t slot = (uint8_t)(shape * 0x9E3779B97F4A7C15U >> 56);
    while (letters->codes[slot] != 0 && letters->shapes[slot] != shape)
        slot++;
    return slot;
}

lf_letter_shapes lf_usual_letters(void)
{
    lf_letter_shapes letters = {{0}, {0}};
    for (int32_t code = '0'; code <= 'z'; code++) {
        const uint8_t slot = slot_of(&letters, usual_shape(code));
        letters.shapes[slot] = usual_shape(code);
        letters.codes[slot] = is_letter(code) ? (uint8_t)code : 0;
    }
    return letters;
}

int32_t lf_letter_shaped(const lf_letter_shapes *letters, uint64_t shape)
{
    return letters->codes[slot_of(letters, shape)];
}

lf_dots lf_shifted(const lf_dots *dots, lf_shift shift)
{
    lf_dots moved = {{0}};
    for (int32_t y = LF_MAX(shift.y, 0); y < LF_MIN(LF_TALL + shift.y, LF_TALL); y++) {
        const uint32_t row = dots->rows[y - shift.y];
        moved.rows[y] = (uint8_t)((shift.x < 0 ? row << -shift.x : row >> shift.x) & LF_FULL_ROW);
    }
    return moved;
}

/* Some masks have their letters a row lower, to leave room for accents. */
static uint32_t dots_off(const lf_dots *dots, uint64_t shape)
{
    const lf_dots raised = lf_shifted(dots, (lf_shift){0, -1});
    return LF_MIN(lf_count_bits(lf_pack(dots, LETTER_ROWS) ^ shape),
                  lf_count_bits(lf_pack(&raised, LETTER_ROWS) ^ shape));
}

uint32_t lf_count_letters(const lf_reading *reading, const lf_cell_codes *codes, int32_t slip,
                          bool in_negative)
{
    enum { MOST_DOTS_OFF = 4 };
    const uint64_t negative = in_negative ? ((uint64_t)1 << LETTER_ROWS * LF_WIDTH) - 1 : 0;
    uint32_t count = 0;
    LF_EACH_CELL (column, row) {
        const int32_t own = codes->at[column][row];
        if (own != LF_NO_CODE && is_letter(own + slip))
            count += dots_off(&reading->cells[column][row].dots,
                              usual_shape(own + slip) ^ negative) <= MOST_DOTS_OFF;
    }
    return count;
}

uint32_t lf_count_slipped(const lf_reading *reading, const lf_cell_codes *codes, int32_t slip)
{
    static const lf_dots blank = {{0}};
    const lf_dots *read[LF_CODES] = {0};
    LF_EACH_CELL (column, row)
        if (codes->at[column][row] != LF_NO_CODE)
            read[codes->at[column][row]] = &reading->cells[column][row].dots;
    uint32_t count = 0;
    for (int32_t code = LF_MAX('!', slip); code <= LAST_COMMON; code++)
        count += read[code - slip] && dots_off(read[code - slip], usual_shape(code)) <= 1 &&
                 dots_off(read[code] ? read[code] : &blank, usual_shape(code)) > 2;
    return count;
}

/* How many of the letters are among the shapes, in the dots that can be seen. */
static uint32_t count_among(const uint64_t shapes[LF_CODES], uint64_t seen)
{
    uint32_t count = 0;
    for (int32_t code = '0'; code <= 'z'; code++) {
        const uint64_t usual = usual_shape(code);
        bool found = false;
        for (size_t i = 0; i < LF_CODES && is_letter(code); i++)
            found |= ((shapes[i] ^ usual) & seen) == 0;
        count += found;
    }
    return count;
}

uint32_t lf_count_shifted_letters(const lf_reading *reading, lf_shift shift)
{
    uint64_t shapes[LF_CODES];
    LF_EACH_CELL (column, row) {
        const lf_dots moved = lf_shifted(&reading->cells[column][row].dots, shift);
        shapes[column * LF_TABLE_ROWS + row] = lf_pack(&moved, LETTER_ROWS);
    }
    const lf_dots all = lf_unpack(UINT64_MAX);
    const lf_dots seen = lf_shifted(&all, shift);
    return count_among(shapes, lf_pack(&seen, LETTER_ROWS));
}

/* The seven rows from `top` on. */
static uint64_t mirrored_shape(const lf_dots *dots, uint32_t top, bool across, bool down)
{
    lf_dots mirrored = {{0}};
    for (uint32_t y = 0; y < LETTER_ROWS; y++)
        for (uint32_t x = 0; x < LF_WIDTH; x++)
            if (lf_is_lit(dots, across ? LF_WIDTH - 1 - x : x,
                          top + (down ? LETTER_ROWS - 1 - y : y)))
                mirrored.rows[y] |= lf_column_bit(x);
    return lf_pack(&mirrored, LETTER_ROWS);
}

bool lf_is_mirrored(const lf_reading *reading)
{
    /* By whether it is mirrored across, and down. Many letters are their own mirror images. */
    uint32_t letters[4] = {0};
    for (uint32_t way = 0; way < LF_COUNT(letters); way++) {
        for (uint32_t top = 0; top + LETTER_ROWS <= LF_TALL; top++) {
            uint64_t shapes[LF_CODES];
            LF_EACH_CELL (column, row)
                shapes[column * LF_TABLE_ROWS + row] =
                    mirrored_shape(&reading->cells[column][row].dots, top, way & 1, way & 2);
            const uint32_t count = count_among(shapes, UINT64_MAX);
            letters[way] = LF_MAX(letters[way], count);
        }
    }
    return LF_MAX(letters[1], LF_MAX(letters[2], letters[3])) >= letters[0] + LF_MANY_LETTERS;
}

lf_agreement lf_agree(const lf_reading *reading, const lf_cell_codes *codes, int32_t first,
                      lf_shift shift, int32_t slip)
{
    lf_dots read[LF_CODES] = {{{0}}};
    LF_EACH_CELL (column, row) {
        const int32_t own = codes->at[column][row];
        if (own >= first && own + slip >= 0 && own + slip < LF_CODES)
            read[own + slip] = lf_shifted(&reading->cells[column][row].dots, shift);
    }
    /* Pages differ in how much of a tail they draw, and a shift down leaves the top unseen. */
    const size_t top = (size_t)LF_MAX(shift.y, 0);
    lf_agreement best = {lf_masks[0], 0};
    for (size_t m = 0; m < lf_mask_count; m++) {
        uint32_t count = 0;
        for (uint32_t code = 0; code < LF_CODES; code++)
            count += memcmp(read[code].rows + top, lf_dots_at(lf_masks[m], code)->rows + top,
                            LF_SHORT - top) == 0 &&
                     lf_rows_used(&read[code]) > 0;
        if (count > best.count)
            best = (lf_agreement){lf_masks[m], count};
    }
    return best;
}
