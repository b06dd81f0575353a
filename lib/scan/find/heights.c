/* Rows that differ in height. Their glyphs may be stretched to match, or keep their size. */
#include "scan/find/table.h"

#include <math.h>
#include <stdlib.h>

static int by_size(const void *left, const void *right)
{
    return (*(const float *)left > *(const float *)right) -
           (*(const float *)left < *(const float *)right);
}

static float median_of(float *values, uint32_t count)
{
    qsort(values, count, sizeof *values, by_size);
    return values[count / 2];
}

static float size_of(lf_band band)
{
    return band.to - band.from;
}

static bool differs(float size, float usual)
{
    return fabsf(size - usual) > LF_MAX(usual / 40, 1.5F);
}

/* Gives each band the usual size; `share` of the difference is taken from its start. */
static bool even_out(lf_band *bands, uint32_t count, float share)
{
    float sizes[LF_MOST_COLUMNS];
    for (uint32_t i = 0; i < count; i++)
        sizes[i] = size_of(bands[i]);
    const float usual = median_of(sizes, count);
    bool was_uneven = false;
    for (uint32_t i = 0; i < count; i++) {
        const float cut = differs(size_of(bands[i]), usual) ? size_of(bands[i]) - usual : 0;
        bands[i] = (lf_band){bands[i].from + share * cut, bands[i].to - (1 - share) * cut};
        was_uneven |= cut != 0;
    }
    return was_uneven;
}

static bool fit_ruled(lf_table *table, lf_fit fit)
{
    lf_table even = *table;
    even_out(even.columns, even.column_count, 0.5F);
    const bool was_uneven = even_out(even.rows, even.row_count, fit == LF_IN_THE_MIDDLE ? 0.5F : 0);
    if (fit != LF_STRETCHED)
        *table = even;
    return was_uneven;
}

static float pitch_of(const lf_band *bands, uint32_t count)
{
    float steps[LF_TABLE_ROWS];
    for (uint32_t i = 0; i + 1 < count; i++)
        steps[i] = bands[i].from - bands[i + 1].from;
    return median_of(steps, count - 1);
}

/* How far some bands are from being evenly spaced. */
static float unevenness(const lf_band *bands, uint32_t count)
{
    const float pitch = pitch_of(bands, count);
    float total = 0;
    for (uint32_t i = 0; i + 1 < count; i++)
        total += fabsf(bands[i].from - bands[i + 1].from - pitch);
    return total;
}

/* Spaces bands evenly, as most of them are: by the median slope of all pairs (Theil and Sen). Gives
 * whether that moved one far. */
static bool bring_into_step(lf_band *bands, uint32_t count)
{
    float values[LF_TABLE_ROWS * LF_TABLE_ROWS / 2];
    uint32_t pairs = 0;
    for (uint32_t i = 0; i < count; i++)
        for (uint32_t j = i + 1; j < count; j++)
            values[pairs++] = (bands[i].from - bands[j].from) / (float)(j - i);
    const float pitch = median_of(values, pairs);
    for (uint32_t i = 0; i < count; i++)
        values[i] = bands[i].from + (float)i * pitch;
    const float last = median_of(values, count);
    bool moved = false;
    for (uint32_t i = 0; i < count; i++) {
        const float off = last - (float)i * pitch - bands[i].from;
        bands[i] = (lf_band){bands[i].from + off, bands[i].to + off};
        moved |= differs(pitch + off, pitch);
    }
    return moved;
}

/* Without rules, all the bands have one size, so it is their spacing that shows two parts. */
static bool stretch_unruled(lf_table *table)
{
    /* The share of a band that is above the middle of its glyph. */
    static const float above_middle = 0.4F;
    lf_band *rows = table->rows;
    uint32_t lower = 0;
    float least = INFINITY;
    for (uint32_t count = LF_LEAST_PART; count <= LF_MOST_PART; count++) {
        const float total =
            unevenness(rows, count) + unevenness(rows + count, LF_TABLE_ROWS - count);
        lower = total < least ? count : lower;
        least = LF_MIN(least, total);
    }
    const float pitches[2] = {pitch_of(rows, lower), pitch_of(rows + lower, LF_TABLE_ROWS - lower)};
    if (LF_MIN(pitches[0], pitches[1]) <= 0 || !differs(pitches[0], pitches[1]))
        return false;
    bring_into_step(rows, lower);
    bring_into_step(rows + lower, LF_TABLE_ROWS - lower);
    for (uint32_t i = 0; i < LF_TABLE_ROWS; i++) {
        const float growth =
            size_of(rows[i]) * (pitches[i >= lower] / LF_MAX(pitches[0], pitches[1]) - 1);
        rows[i].from -= above_middle * growth;
        rows[i].to += (1 - above_middle) * growth;
    }
    return true;
}

/* The bands of a part were measured on its own glyphs, which may have more tails or more accents
 * than the other's. So their tops may agree, or else their baselines. */
static void match_parts(lf_table parts[2], bool by_baseline)
{
    float pitches[2];
    float size = 0; /* these two are shares of a pitch */
    float baseline = 0;
    for (size_t part = 0; part < 2; part++) {
        pitches[part] = LF_MAX(pitch_of(parts[part].rows, parts[part].row_count), 1);
        size = LF_MAX(size, size_of(parts[part].rows[0]) / pitches[part]);
        baseline = LF_MAX(baseline, parts[part].baseline / pitches[part]);
    }
    for (size_t part = 0; part < 2; part++) {
        const float rise = by_baseline ? baseline * pitches[part] - parts[part].baseline : 0;
        for (lf_band *row = parts[part].rows; row < parts[part].rows + parts[part].row_count; row++)
            *row = (lf_band){row->from - rise, row->from - rise + size * pitches[part]};
    }
}

static bool fit_unruled(lf_table *tables, size_t count, lf_fit fit)
{
    if (count == 1)
        return fit == LF_STRETCHED && stretch_unruled(tables);
    if (fit == LF_STRETCHED || fit == LF_IN_THE_MIDDLE)
        match_parts(tables, fit == LF_IN_THE_MIDDLE);
    return true;
}

bool lf_suit_rows(lf_table *tables, size_t count, lf_fit fit)
{
    bool is_new = tables->ruled_columns == 0 && fit_unruled(tables, count, fit);
    for (size_t i = 0; i < count && tables->ruled_columns > 0; i++)
        is_new |= fit_ruled(&tables[i], fit);
    if (fit != LF_IN_STEP)
        return is_new || fit == LF_AT_THE_TOP;
    is_new = false;
    for (size_t i = 0; i < count; i++)
        is_new |= bring_into_step(tables[i].rows, tables[i].row_count);
    return is_new;
}
