/* The fourth stage of a scan: finds where the dots lie in a patch.
 *
 * A comb is a row of evenly spaced places, its teeth: five across, or seven down. Each likely
 * comb is rated by how well the ink at its teeth predicts the ink around them, from cell to cell.
 * On a sheet that is nearly blank, it is rated by the grid lines between the teeth instead. Rows
 * are then added above and below for as long as they hold dots or grid. */
#include "scan/dots/lattice.h"

#include "scan/dots/survey.h"

#include <math.h>
#include <stdlib.h>

/* Every glyph has at least these rows. */
enum { SURE_ROWS = LF_SHORT - 1 };
/* In levels of ink: a dot that is surely lit, and the faintest grid line that counts. */
enum { SURE_INK = 90, FAINT_LINE = 4 };

static int32_t sample_at(const lf_profile *profile, float at)
{
    return LF_MIN(LF_MAX((int32_t)(at + 0.5F), 0), profile->size - 1);
}

/* How much of the cells' differences around a tooth can be told from the ink at the tooth, beyond
 * the share that a tooth in the wrong place would tell too. */
static float explained_by(const lf_profile *profile, lf_comb comb, float n)
{
    const int32_t tooth = sample_at(profile, lf_tooth(comb, n));
    const float from = lf_tooth(comb, n - 0.5F);
    const float to = lf_tooth(comb, n + 0.5F);
    float explained = 0;
    float variance = 0;
    for (int32_t at = sample_at(profile, from); at <= sample_at(profile, to); at++) {
        const float share = LF_MIN((float)at + 0.5F, to) - LF_MAX((float)at - 0.5F, from);
        const float covariance = abs(at - tooth) < LF_DOT_REACH
                                     ? profile->covariance[LF_MIN(at, tooth)][abs(at - tooth)]
                                     : 0;
        explained += share * covariance * fabsf(covariance);
        variance += share * profile->variance[at];
    }
    return explained / (profile->variance[tooth] + 1) - 0.6F * variance;
}

static float value_at(const lf_profile *profile, const float *values, float at)
{
    at = LF_MIN(LF_MAX(at, 0), (float)profile->size - 1.001F);
    const size_t i = (size_t)at;
    return values[i] + (values[i + 1] - values[i]) * (at - (float)i);
}

/* High at the middle of a dot and low between two. It is taken over a third of the pitch, so that
 * a thin line's two edges count as one. */
static float middleness(const lf_profile *profile, lf_comb comb, float n)
{
    float total = 0;
    for (int32_t step = -1; step <= 1; step++) {
        const float at = lf_tooth(comb, n + 0.15F * (float)step);
        total +=
            value_at(profile, profile->variance, at) - value_at(profile, profile->edges, at) / 3;
    }
    return total / 3;
}

/* Every line of a grid must be there, so the weak ones count most. */
static float grid_merit(const lf_profile *profile, lf_comb comb, uint32_t teeth)
{
    float merit = 0;
    for (uint32_t n = 0; n < teeth; n++) {
        const float before = lf_tooth(comb, (float)n - 0.5F);
        const float after = lf_tooth(comb, (float)n + 0.5F);
        const float depth = LF_MIN(value_at(profile, profile->ink, before),
                                   value_at(profile, profile->ink, after)) -
                            value_at(profile, profile->ink, lf_tooth(comb, (float)n));
        if (lf_is_inside(profile, before, 1) && lf_is_inside(profile, after, 1))
            merit += copysignf(sqrtf(fabsf(depth)), depth);
    }
    return merit;
}

static float merit_of(const lf_profile *profile, lf_comb comb, uint32_t teeth)
{
    if (profile->is_sparse)
        return grid_merit(profile, comb, teeth);
    float explained = 0;
    float contrast =
        (middleness(profile, comb, (float)teeth - 0.5F) - middleness(profile, comb, -0.5F)) / 2;
    for (uint32_t n = 0; n < teeth; n++) {
        explained += explained_by(profile, comb, (float)n);
        contrast +=
            middleness(profile, comb, (float)n) - middleness(profile, comb, (float)n + 0.5F);
    }
    return explained + contrast / 4;
}

/* Tries pitches and places around a comb, so many steps to each side. */
static lf_comb search_near(const lf_profile *profile, uint32_t teeth, lf_comb around, lf_comb step,
                           int32_t pitches, int32_t places)
{
    lf_comb best = around;
    float best_merit = -INFINITY;
    for (int32_t p = -pitches; p <= pitches; p++) {
        for (int32_t f = -places; f <= places; f++) {
            const lf_comb comb = {around.first + (float)f * step.first,
                                  around.pitch + (float)p * step.pitch};
            if (!lf_is_inside(profile, comb.first, 0) ||
                !lf_is_inside(profile, lf_tooth(comb, (float)teeth - 1), 0))
                continue;
            const float merit = merit_of(profile, comb, teeth);
            if (merit > best_merit) {
                best_merit = merit;
                best = comb;
            }
        }
    }
    return best;
}

static lf_comb fit_comb(const lf_profile *profile, uint32_t teeth)
{
    /* From dots that fill the cell down to those that take up two fifths of it. */
    const float widest = (float)profile->size / (float)teeth;
    const lf_comb middling = {(float)profile->size / 4, 0.7F * widest};
    const lf_comb rough = search_near(profile, teeth, middling, (lf_comb){1, 0.3F * widest / 14},
                                      14, profile->size / 4);
    return search_near(profile, teeth, rough, (lf_comb){0.25F, 0.05F}, 5, 5);
}

/* Ink beside the dots on both sides belongs to a line, not to them. */
static float ink_in_margins(const lf_survey *survey, const lf_patch *patch, lf_comb across, float y)
{
    const float rim = survey->sides[LF_ACROSS].rim;
    const float left = (rim + lf_tooth(across, -0.5F)) / 2;
    const float right = (LF_PATCH_WIDTH - 1 - rim + lf_tooth(across, LF_WIDTH - 0.5F)) / 2;
    return LF_MIN(lf_ink_at(patch, left, y), lf_ink_at(patch, right, y));
}

static bool has_lit_dot(const lf_survey *survey, lf_comb across, lf_comb down, float n)
{
    /* Small dots are pale, and then all of them are. */
    const lf_profile *profile = &survey->sides[LF_DOWN];
    float variance = 0;
    for (uint32_t row = 0; row < SURE_ROWS; row++)
        variance =
            LF_MAX(variance, value_at(profile, profile->variance, lf_tooth(down, (float)row)));
    const float sure = profile->is_sparse ? SURE_INK : LF_MIN(SURE_INK, 2 * sqrtf(variance) + 10);
    for (uint32_t cell = survey->first * LF_TABLE_ROWS; cell < survey->end * LF_TABLE_ROWS;
         cell++) {
        const lf_patch *patch = &survey->patches->cells[cell / LF_TABLE_ROWS][cell % LF_TABLE_ROWS];
        const float y = lf_tooth(down, n);
        const float background =
            LF_MAX(ink_in_margins(survey, patch, across, y) -
                       ink_in_margins(survey, patch, across, lf_tooth(down, 3)),
                   0);
        for (uint32_t dot = 0; dot < LF_WIDTH; dot++) {
            const float x = lf_tooth(across, (float)dot);
            /* The blur of the row below fades on the way up, and a dot does not. */
            const float ink = lf_ink_at(patch, x, y);
            if (ink > background + sure &&
                ink > 0.7F * lf_ink_at(patch, x, lf_tooth(down, n + 0.3F)))
                return true;
        }
    }
    return false;
}

/* How much darker the lines between a row's dots are than the dots. */
static float grid_ink(const lf_survey *survey, lf_comb across, float y)
{
    float ridges = 0;
    for (uint32_t x = 0; x + 1 < LF_WIDTH; x++)
        ridges += lf_ink_at(&survey->mean, lf_tooth(across, (float)x + 0.5F), y) -
                  lf_ink_at(&survey->mean, lf_tooth(across, (float)x), y);
    return ridges / (LF_WIDTH - 1);
}

/* Whether unlit dots are drawn too, so that hardly any cell has a top row of plain paper. */
static bool has_grid_at(const lf_survey *survey, lf_comb across, lf_comb down)
{
    uint32_t drawn = 0;
    uint32_t blank = 0;
    for (uint32_t cell = survey->first * LF_TABLE_ROWS; cell < survey->end * LF_TABLE_ROWS;
         cell++) {
        const lf_patch *patch = &survey->patches->cells[cell / LF_TABLE_ROWS][cell % LF_TABLE_ROWS];
        float most = 0;
        float least = 255;
        for (int32_t step = 0; step <= 8; step++) {
            const float ink = lf_ink_at(patch, lf_tooth(across, 1 + (float)step / 4), down.first);
            most = LF_MAX(most, ink);
            least = LF_MIN(least, ink);
        }
        drawn += most - least > 2 * FAINT_LINE;
        blank += most - least <= 2 * FAINT_LINE && most < SURE_INK;
    }
    return drawn > 16 * blank;
}

static bool is_a_row(const lf_survey *survey, lf_comb across, lf_comb down, float n)
{
    float grid = 0;
    for (uint32_t inside = 0; inside < SURE_ROWS; inside++)
        grid = LF_MAX(grid, grid_ink(survey, across, lf_tooth(down, (float)inside)));
    return lf_is_inside(&survey->sides[LF_DOWN], lf_tooth(down, n), 0) &&
           ((grid > FAINT_LINE && grid_ink(survey, across, lf_tooth(down, n)) > 0.6F * grid) ||
            has_lit_dot(survey, across, down, n));
}

/* The seven rows that fit best need not be the top seven. */
static lf_comb extend_upwards(const lf_survey *survey, lf_comb across, lf_comb down)
{
    for (uint32_t added = 0; added < LF_TALL - SURE_ROWS && is_a_row(survey, across, down, -1);
         added++)
        down.first -= down.pitch;
    return down;
}

/* Whether a row is solid in nearly every cell of a column, as no font's is. */
static bool is_solid_throughout(const lf_patch patches[LF_TABLE_ROWS], lf_comb across, float y)
{
    uint32_t dark = 0;
    for (uint32_t i = 0; i < LF_TABLE_ROWS * LF_WIDTH; i++)
        dark += lf_ink_at(&patches[i / LF_WIDTH], lf_tooth(across, (float)(i % LF_WIDTH)), y) >
                SURE_INK;
    return dark > (LF_TABLE_ROWS - 2) * LF_WIDTH;
}

/* Whether a line runs across a column's cells there, as in Hitachi's tables. */
static bool is_a_line(const lf_survey *survey, uint32_t column, const lf_lattice *lattice, float y)
{
    const lf_patch *patches = survey->patches->cells[column];
    float line = 0;
    for (uint32_t row = 0; row < LF_TABLE_ROWS; row++)
        line += ink_in_margins(survey, &patches[row], lattice->across, y) -
                ink_in_margins(survey, &patches[row], lattice->across, lf_tooth(lattice->down, 3));
    /* Rules that were not cut along may fill the margins. */
    return line / LF_TABLE_ROWS > SURE_INK / 2.5F ||
           (survey->patches->ruled_columns == 0 &&
            is_solid_throughout(patches, lattice->across, y));
}

/* The rows end at the cell's foot, or at a line. A tail may run right up to the rule. */
static uint32_t count_rows(const lf_survey *survey, uint32_t column, const lf_lattice *lattice,
                           bool may_have_tails)
{
    const lf_profile *profile = &survey->sides[LF_DOWN];
    uint32_t rows = SURE_ROWS;
    for (; rows < LF_TALL; rows++) {
        const float y = lf_tooth(lattice->down, (float)rows);
        const bool has_room =
            lf_is_inside(profile, y, lattice->down.pitch / 6) ||
            (may_have_tails && rows < LF_TALL - 1 && lf_is_inside(profile, y, -1) &&
             has_lit_dot(survey, lattice->across, lattice->down, (float)rows));
        if (!has_room || is_a_line(survey, column, lattice, y))
            break;
    }
    return rows;
}

/* Keeps the usual comb unless these cells clearly have their own. The usual one moved down by
 * up to `slips` rows is still the usual one. */
static lf_comb own_or_usual(const lf_profile *profile, uint32_t teeth, uint32_t slips, lf_comb own,
                            lf_comb usual)
{
    const float own_merit = merit_of(profile, own, teeth);
    const float last = (float)teeth - 1;
    for (uint32_t n = 0; n <= slips; n++) {
        const lf_comb slipped = {lf_tooth(usual, (float)n), usual.pitch};
        const float apart = LF_MAX(fabsf(own.first - slipped.first),
                                   fabsf(lf_tooth(own, last) - lf_tooth(slipped, last)));
        if (apart < usual.pitch / 4 || merit_of(profile, slipped, teeth) > 0.9F * own_merit)
            return usual;
    }
    return own_merit > (profile->is_sparse ? (float)teeth * sqrtf(FAINT_LINE) : 0) ? own : usual;
}

static lf_lattice choose_lattice(const lf_survey *survey, lf_lattice own, lf_lattice usual)
{
    const lf_comb across =
        own_or_usual(&survey->sides[LF_ACROSS], LF_WIDTH, 0, own.across, usual.across);
    const lf_comb down =
        own_or_usual(&survey->sides[LF_DOWN], SURE_ROWS, LF_TALL - SURE_ROWS, own.down, usual.down);
    return (lf_lattice){across, extend_upwards(survey, across, down), 0};
}

static lf_lattice fit_lattice(const lf_survey *survey)
{
    return (lf_lattice){fit_comb(&survey->sides[LF_ACROSS], LF_WIDTH),
                        fit_comb(&survey->sides[LF_DOWN], SURE_ROWS), 0};
}

/* Whether glyphs reach above the lattice or beside it, as when they are not five dots wide. */
static bool spills_over(const lf_profile *profile, lf_comb comb, float beyond)
{
    float inside = 0;
    for (uint32_t n = 0; n < LF_WIDTH; n++)
        inside = LF_MAX(inside, value_at(profile, profile->variance, lf_tooth(comb, (float)n)));
    const float at = lf_tooth(comb, beyond);
    return !profile->is_sparse && lf_is_inside(profile, at, 2) &&
           value_at(profile, profile->variance, at) > inside / 3;
}

bool lf_find_lattices(const lf_patches *patches, lf_lattice lattices[LF_MOST_COLUMNS],
                      bool *has_grid)
{
    enum { TALL_COLUMNS = 2, COLUMN_1 = LF_MOST_COLUMNS - 2 };
    lf_survey survey;
    lf_take_survey(patches, TALL_COLUMNS, LF_LEAST_COLUMNS, &survey);
    lf_lattice usual = fit_lattice(&survey);
    if (!survey.sides[LF_DOWN].is_sparse && !is_a_row(&survey, usual.across, usual.down, 0))
        usual.down.first += usual.down.pitch;
    usual.down = extend_upwards(&survey, usual.across, usual.down);
    if (spills_over(&survey.sides[LF_ACROSS], usual.across, -1) ||
        spills_over(&survey.sides[LF_ACROSS], usual.across, LF_WIDTH) ||
        spills_over(&survey.sides[LF_DOWN], usual.down, -1))
        return false;
    *has_grid = has_grid_at(&survey, usual.across, usual.down);

    lf_take_survey(patches, 0, TALL_COLUMNS, &survey);
    const lf_lattice tall = choose_lattice(&survey, fit_lattice(&survey), usual);
    for (uint32_t column = 0; column < patches->column_count; column++) {
        lattices[column] = column < TALL_COLUMNS ? tall : usual;
        if (column == COLUMN_1) {
            lf_take_survey(patches, column, column + 1, &survey);
            lattices[column] = choose_lattice(&survey, tall, usual);
        }
        if (column > COLUMN_1)
            lattices[column] = lattices[COLUMN_1];
        lattices[column].rows =
            count_rows(&survey, column, &lattices[column], column < TALL_COLUMNS && !*has_grid);
    }
    return true;
}
