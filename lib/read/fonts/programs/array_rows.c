/* How many rows each glyph has, in an array that holds glyphs end to end.
 *
 * The user's word settles it. Otherwise there are hints: how many values a line or a paragraph has,
 * a size such as [8 * 7], and a length that gives a glyph to each of the 256 codes. None is proof,
 * since tools break lines at 8 or 16 whatever the font. So each is held against the dots: in a
 * font, blank rows and repeated rows come at the same places in glyph after glyph, and cutting it
 * at any other length smears that pattern. Where all this leaves more than one reading, none is
 * taken, but 8 needs only that nothing speaks for another. */
#include "read/fonts/programs/arrays.h"

enum { FEWEST_ROWS = 5, MOST_SAMPLED = 1 << 14 };

/* In squared standard deviations above chance. */
static const double HINTED = 0.1;
static const double SHOWN = 6;
static const double PLAIN = 16;

typedef struct {
    const lf_array *array;
    double pattern[LF_PADDED_ROWS + 1]; /* for each number of rows that divides the array */
} evidence;

/* The step stays only while every break comes at a multiple of it, and every multiple has one. */
static void follow_breaks(size_t *step, bool *is_uneven, size_t count, bool is_break)
{
    if (is_break && *step == 0 && !*is_uneven)
        *step = count;
    if (*step > 0 && is_break != (count % *step == 0)) {
        *step = 0;
        *is_uneven = true;
    }
}

lf_status lf_add_array_value(lf_context *ctx, lf_array *array, uint32_t value, uint32_t line)
{
    const size_t count = array->values.count;
    lf_array_layout *layout = &array->layout;
    if (count == 0) {
        *layout = (lf_array_layout){.begins_in_binary = array->in_binary};
    } else {
        follow_breaks(&layout->per_line, &layout->has_uneven_lines, count, line != layout->line);
        follow_breaks(&layout->per_paragraph, &layout->has_uneven_paragraphs, count,
                      line > layout->line + 1);
    }
    layout->line = line;
    array->largest = LF_MAX(array->largest, value);
    LF_LAST(&array->groups)->count++;
    return LF_PUSH(ctx, &array->values, (uint8_t)LF_MIN(value, UINT8_MAX));
}

/* Pearson's chi-squared test of whether blank rows, or else repeats, depend on the place in a
 * glyph. */
static double pattern_of(const lf_array *array, size_t rows, bool of_blanks)
{
    const uint8_t *values = array->values.items;
    const size_t glyphs = LF_MIN(array->values.count, MOST_SAMPLED) / rows;
    double at_row[LF_PADDED_ROWS] = {0};
    double mean = 0;
    for (size_t i = 0; i < glyphs * rows; i++)
        at_row[i % rows] +=
            of_blanks ? (values[i] & LF_FULL_ROW) == 0 : i > 0 && values[i] == values[i - 1];
    for (size_t y = 0; y < rows; y++)
        mean += at_row[y];
    mean /= (double)rows;
    const double variance = mean * (1 - mean / (double)glyphs);
    const double by_chance = (double)rows - 1;
    double excess = -by_chance;
    for (size_t y = 0; y < rows && variance > 0; y++)
        excess += (at_row[y] - mean) * (at_row[y] - mean) / variance;
    return excess > 0 ? excess * excess / (2 * by_chance) : 0;
}

/* As a ROM holds them: 16 values a glyph, with nothing below the tallest cell. */
static bool is_padded(const lf_array *array)
{
    for (size_t i = 0; i < array->values.count; i++)
        if (i % LF_PADDED_ROWS >= LF_TALL && array->values.items[i] != 0)
            return false;
    return array->values.count % LF_PADDED_ROWS == 0;
}

static bool divides(const lf_array *array, size_t rows)
{
    return rows == LF_PADDED_ROWS ? is_padded(array)
                                  : lf_is_cell_height(rows) && array->values.count % rows == 0;
}

/* Whether it divides the array, and no other length has a plain pattern that is much stronger. */
static bool fits(const evidence *e, size_t rows)
{
    if (!divides(e->array, rows))
        return false;
    for (size_t other = FEWEST_ROWS; other <= LF_PADDED_ROWS; other++)
        if (e->pattern[other] >= PLAIN && e->pattern[other] > 2 * e->pattern[rows])
            return false;
    return true;
}

static bool is_shown(const evidence *e, size_t rows)
{
    for (size_t other = FEWEST_ROWS; other <= LF_PADDED_ROWS; other++)
        if (e->pattern[other] > e->pattern[rows] && divides(e->array, other))
            return false;
    return e->pattern[rows] >= SHOWN;
}

static size_t rows_as_written(const lf_array *array)
{
    const size_t hints[] = {array->layout.per_line, array->layout.per_paragraph,
                            array->type.last_factor};
    for (size_t i = 0; i < LF_COUNT(hints); i++)
        if (divides(array, hints[i]))
            return hints[i];
    return 0;
}

bool lf_may_be_end_to_end(const lf_array *array)
{
    return divides(array, LF_SHORT) || divides(array, LF_SHORT - 1) ||
           divides(array, LF_TALL - 1) || divides(array, LF_TALL);
}

static evidence gather_evidence(const lf_array *array, size_t written)
{
    evidence e = {.array = array};
    const size_t count = array->values.count;
    for (size_t rows = FEWEST_ROWS; rows <= LF_PADDED_ROWS; rows++)
        if (count % rows == 0 && count > rows)
            e.pattern[rows] = LF_MAX(pattern_of(array, rows, true), pattern_of(array, rows, false));
    /* The halves of big digits come in pairs. */
    if (written == LF_SHORT && !is_padded(array))
        e.pattern[LF_PADDED_ROWS] = 0;
    return e;
}

/* Eight rows are the rule, and hold unless the dots hint at another height. */
static bool is_short_by_default(const evidence *e)
{
    const double own = e->pattern[LF_SHORT];
    const double at_seven = e->pattern[LF_SHORT - 1];
    /* A bar that grows by a row in each glyph is as much a bar when it is cut at 7. */
    if (own >= PLAIN && at_seven > own && at_seven < 3 * own)
        return true;
    for (size_t other = FEWEST_ROWS; other <= LF_TALL; other++)
        if (divides(e->array, other) && e->pattern[other] > LF_MAX(own, HINTED))
            return false;
    return fits(e, LF_SHORT);
}

size_t lf_rows_end_to_end(const lf_array *array, uint32_t cell_rows)
{
    const size_t count = array->values.count;
    const size_t written = rows_as_written(array);
    const evidence e = gather_evidence(array, written);
    const bool is_tall = cell_rows > LF_SHORT;
    const bool is_short = written == LF_SHORT && fits(&e, LF_SHORT);
    if (is_tall && !is_short && fits(&e, LF_PADDED_ROWS) &&
        (!divides(array, cell_rows) || is_shown(&e, LF_PADDED_ROWS)))
        return LF_PADDED_ROWS;
    if (divides(array, cell_rows))
        return cell_rows;

    const size_t per_code =
        count % LF_CODES == 0 && fits(&e, count / LF_CODES) ? count / LF_CODES : 0;
    const bool outweighs = is_shown(&e, written) && e.pattern[written] >= PLAIN;
    if (fits(&e, written) && (!per_code || per_code == written || outweighs))
        return written;
    if (per_code && (per_code >= LF_SHORT || is_shown(&e, per_code)))
        return per_code;
    if (is_tall)
        return fits(&e, LF_TALL) && is_shown(&e, LF_TALL) ? LF_TALL : 0;
    if (count / LF_SHORT > LF_CODES && !is_shown(&e, LF_SHORT))
        return 0;
    return is_short_by_default(&e) ? LF_SHORT : 0;
}
