/* Statistics over many patches, from which lattice.c finds the dots.
 *
 * For each place along a side, it sums over all the cells: how much ink there is, how much that
 * varies from cell to cell, and how far the ink nearby varies with it. Ink varies most in the
 * middle of a dot, and varies together only within one. */
#include "scan/dots/survey.h"

/* Neighbouring lines of a smoothed patch say nearly the same, so one in so many is enough. */
enum { LINE_STEP = 3 };

/* About what one black dot in fifty makes; a font makes ten times this, and noise a fifth. */
enum { SPARSE_VARIANCE = 400 };
/* More ink than an empty grid has, over a span of about two dots. */
enum { SOLID_INK = 100, SOLID_SPAN = 12 };

typedef struct {
    float covariance[LF_DOT_REACH][LF_PATCH_HEIGHT];
    float edges[LF_PATCH_HEIGHT];
    float ink[LF_PATCH_HEIGHT];
    float lines;
} profile_sums;

static void take_mean(lf_survey *survey)
{
    uint16_t sums[LF_PATCH_HEIGHT][LF_PATCH_WIDTH] = {{0}};
    for (uint32_t column = survey->first; column < survey->end; column++)
        for (uint32_t row = 0; row < LF_TABLE_ROWS; row++)
            for (size_t y = 0; y < LF_PATCH_HEIGHT; y++)
                for (size_t x = 0; x < LF_PATCH_WIDTH; x++)
                    sums[y][x] =
                        (uint16_t)(sums[y][x] + survey->patches->cells[column][row].ink[y][x]);
    const uint32_t count = LF_MAX(survey->end - survey->first, 1) * LF_TABLE_ROWS;
    for (size_t y = 0; y < LF_PATCH_HEIGHT; y++)
        for (size_t x = 0; x < LF_PATCH_WIDTH; x++)
            survey->mean.ink[y][x] = (uint8_t)((sums[y][x] + count / 2) / count);
}

static void add_line(profile_sums *sums, const lf_survey *survey, const lf_patch *patch,
                     lf_side side, int32_t line)
{
    const size_t start = side == LF_ACROSS ? (size_t)line * LF_PATCH_WIDTH : (size_t)line;
    const size_t step = side == LF_ACROSS ? 1 : LF_PATCH_WIDTH;
    const uint8_t *own = (const uint8_t *)patch->ink + start;
    const uint8_t *mean = (const uint8_t *)survey->mean.ink + start;
    /* Loops of a fixed length over local arrays, which the compiler can vectorise. */
    float ink[LF_PATCH_HEIGHT + 2] = {0};
    float deviation[LF_PATCH_HEIGHT + LF_DOT_REACH] = {0};
    for (size_t i = 0; i < (size_t)survey->sides[side].size; i++) {
        ink[i + 1] = own[i * step];
        deviation[i] = (float)(own[i * step] - mean[i * step]);
    }
    for (size_t distance = 0; distance < LF_DOT_REACH; distance++)
        for (size_t i = 0; i < LF_PATCH_HEIGHT; i++)
            sums->covariance[distance][i] += deviation[i] * deviation[i + distance];
    for (size_t i = 0; i < LF_PATCH_HEIGHT; i++)
        sums->ink[i] += ink[i + 1];
    sums->lines++;
    for (size_t i = 0; i < LF_PATCH_HEIGHT; i++)
        sums->edges[i] += (ink[i + 1] - ink[i]) * (ink[i + 1] - ink[i]) +
                          (ink[i + 1] - ink[i + 2]) * (ink[i + 1] - ink[i + 2]);
}

static void take_profile(lf_survey *survey, lf_side side)
{
    lf_profile *profile = &survey->sides[side];
    const lf_profile *other = &survey->sides[!side];
    profile_sums sums = {0};
    for (uint32_t column = survey->first; column < survey->end; column++)
        for (uint32_t row = 0; row < LF_TABLE_ROWS; row++)
            for (int32_t line = (int32_t)row % LINE_STEP; line < other->size; line += LINE_STEP)
                if (lf_is_inside(other, (float)line, 1))
                    add_line(&sums, survey, &survey->patches->cells[column][row], side, line);
    const float lines = LF_MAX(sums.lines, 1);
    float most_ink = 0;
    float most_variance = 0;
    for (int32_t i = 0; i < profile->size; i++) {
        profile->ink[i] = sums.ink[i] / lines;
        if (!lf_is_inside(profile, (float)i, 0))
            continue;
        profile->edges[i] = lf_is_inside(profile, (float)i, 1) ? sums.edges[i] / lines : 0;
        for (int32_t distance = 0;
             distance < LF_DOT_REACH && lf_is_inside(profile, (float)(i + distance), 0); distance++)
            profile->covariance[i][distance] = sums.covariance[distance][i] / lines;
        profile->variance[i] = profile->covariance[i][0];
        if (lf_is_inside(profile, (float)i, 3)) {
            most_ink = LF_MAX(most_ink, profile->ink[i]);
            most_variance = LF_MAX(most_variance, profile->variance[i]);
        }
    }
    /* Pale dots with no grid vary little too, but then there is little ink at all. */
    profile->is_sparse = most_variance < LF_MIN(SPARSE_VARIANCE, most_ink * most_ink / 3);
    /* Where every dot is lit, the grid shows as the lighter lines. */
    float middle_ink = 0;
    for (int32_t i = 0; i < SOLID_SPAN; i++)
        middle_ink += profile->ink[profile->size / 3 + i] / SOLID_SPAN;
    for (int32_t i = 0; profile->is_sparse && middle_ink > SOLID_INK && i < profile->size; i++)
        profile->ink[i] = profile->ink[i] > most_ink / 4 ? 255 - profile->ink[i] : 0;
}

void lf_take_survey(const lf_patches *patches, uint32_t first, uint32_t end, lf_survey *survey)
{
    *survey = (lf_survey){.patches = patches,
                          .first = first,
                          .end = end,
                          .sides = {{.size = LF_PATCH_WIDTH, .rim = patches->rim.x},
                                    {.size = LF_PATCH_HEIGHT, .rim = patches->rim.y}}};
    take_mean(survey);
    take_profile(survey, LF_ACROSS);
    take_profile(survey, LF_DOWN);
}
