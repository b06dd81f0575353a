/* Finds a table by its rules. This is fast, and the only way for a sheet that is nearly blank.
 *
 * The longest run of ink in each row and column of pixels gives the extent of the table, since its
 * lines are the many long ones that end together. Within that extent, a rule is a line that has
 * ink nearly all along. The rules are followed from the bottom right, at each likely pitch. */
#include "scan/find/table.h"

#include <math.h>
#include <stdlib.h>

enum { ACROSS, DOWN };
enum { LONGEST_DROPOUT = 2, LEAST_LINES = 8 };
/* Tones are counted in bins of this many. */
enum { BIN = 4, BINS = 256 / BIN };
/* In tones: the faintest rule that stands out from the paper beside it. */
static const float faintest_rule = 10;

typedef struct {
    float at;
    float thickness;
} rule_line;

/* A run of ink along a row or a column of pixels. */
typedef struct {
    int32_t start;
    int32_t end;
} stretch;

typedef struct {
    const lf_scanned_page *page;
    uint8_t ink_below;
    uint8_t *ink[2];         /* by direction of line: ink, widened by a pixel to each side of it */
    stretch *longest[2];     /* for each row, and for each column */
    stretch *current;        /* for each column */
    stretch *lines;          /* scratch */
    uint16_t (*tones)[BINS]; /* scratch: a histogram of each row or column of the table */
    float *solidity;         /* scratch: the ink that each has nearly all along */
    stretch extent[2];
    stretch tried[2]; /* the last extent */
} table_search;

static int32_t length_of(stretch run)
{
    return run.end - run.start;
}

static void mark_ink(const table_search *search)
{
    enum { BLOCK = 32 };
    const size_t width = (size_t)search->page->width;
    const size_t pixels = width * (size_t)search->page->height;
    const uint8_t below = search->ink_below;
    /* In blocks through local copies, which the compiler can vectorise. */
    for (size_t at = width; at + width + BLOCK <= pixels; at += BLOCK) {
        const uint8_t *tone = search->page->tone + at;
        uint8_t across[BLOCK];
        uint8_t down[BLOCK];
        for (size_t i = 0; i < BLOCK; i++) {
            across[i] = (uint8_t)(((tone - width)[i] < below) | (tone[i] < below) |
                                  (tone[i + width] < below));
            down[i] =
                (uint8_t)(((tone - 1)[i] < below) | (tone[i] < below) | (tone[i + 1] < below));
        }
        memcpy(search->ink[ACROSS] + at, across, BLOCK);
        memcpy(search->ink[DOWN] + at, down, BLOCK);
    }
}

static void extend(stretch *run, stretch *longest, int32_t at)
{
    if (at - run->end > LONGEST_DROPOUT || run->end == 0)
        run->start = at;
    run->end = at + 1;
    if (length_of(*run) > length_of(*longest))
        *longest = *run;
}

static void find_longest_runs(const table_search *search)
{
    const int32_t width = search->page->width;
    memset(search->current, 0, (size_t)width * sizeof(stretch));
    memset(search->longest[DOWN], 0, (size_t)width * sizeof(stretch));
    for (int32_t y = 0; y < search->page->height; y++) {
        stretch run = {0, 0};
        stretch longest = run;
        const uint8_t *across = search->ink[ACROSS] + (size_t)y * (size_t)width;
        const uint8_t *down = search->ink[DOWN] + (size_t)y * (size_t)width;
        for (int32_t x = lf_next_ink(across, 0, width); x < width;
             x = lf_next_ink(across, x + 1, width))
            extend(&run, &longest, x);
        for (int32_t x = lf_next_ink(down, 0, width); x < width;
             x = lf_next_ink(down, x + 1, width))
            extend(&search->current[x], &search->longest[DOWN][x], y);
        search->longest[ACROSS][y] = longest;
    }
}

static int by_start(const void *left, const void *right)
{
    return ((const stretch *)left)->start - ((const stretch *)right)->start;
}

/* The table's lines are the many long ones that end together; a frame's or a banner's are few. */
static bool find_extent(table_search *search, int direction, stretch within, uint32_t cells)
{
    const int32_t side = LF_MIN(search->page->width, search->page->height);
    const int32_t tolerance = side / 100 + 2;
    size_t count = 0;
    bool in_line = false;
    for (int32_t at = within.start; at < within.end; at++) {
        const stretch run = search->longest[direction][at];
        const bool is_long = length_of(run) > side / 6;
        if (is_long && !in_line)
            search->lines[count++] = run;
        else if (is_long && length_of(run) > length_of(search->lines[count - 1]))
            search->lines[count - 1] = run;
        in_line = is_long;
    }
    size_t most = 0;
    int32_t end = 0;
    for (size_t i = 0; i < count; i++) {
        size_t alike = 0;
        for (size_t j = 0; j < count; j++)
            alike += abs(search->lines[i].end - search->lines[j].end) <= tolerance;
        if (alike > most) {
            most = alike;
            end = search->lines[i].end;
        }
    }
    size_t kept = 0;
    int64_t ends = 0;
    for (size_t i = 0; i < count; i++) {
        if (abs(search->lines[i].end - end) <= tolerance) {
            ends += search->lines[i].end;
            search->lines[kept++] = search->lines[i];
        }
    }
    if (kept <= LF_MIN(cells, LEAST_LINES - 1))
        return false;
    qsort(search->lines, kept, sizeof(stretch), by_start);
    search->extent[direction] =
        (stretch){search->lines[kept / 5].start, (int32_t)(ends / (int64_t)kept)};
    return true;
}

/* A dot grid's lines stop at each cell's margin and at the headings, and a rule runs through. So
 * a line is as solid as the ink that all but a sixteenth of it has. */
static void measure_solidity(const table_search *search, int direction, stretch along)
{
    enum { STEP = 3 };
    const lf_scanned_page *page = search->page;
    const int32_t count = direction == ACROSS ? page->height : page->width;
    const int32_t aside = direction == ACROSS ? page->width : 1;
    const stretch xs = direction == ACROSS ? along : (stretch){1, count - 1};
    const stretch ys = direction == ACROSS ? (stretch){1, count - 1} : along;
    memset(search->tones, 0, (size_t)count * sizeof *search->tones);
    for (int32_t y = ys.start; y < ys.end; y += direction == ACROSS ? 1 : STEP) {
        for (int32_t x = xs.start; x < xs.end; x += direction == ACROSS ? STEP : 1) {
            const uint8_t *tone = &page->tone[y * page->width + x];
            search->tones[direction == ACROSS ? y : x]
                         [LF_MIN(*tone, LF_MIN(tone[-aside], tone[aside])) / BIN]++;
        }
    }
    for (int32_t at = 0; at < count; at++) {
        float lighter = (float)length_of(along) / STEP / 16;
        int32_t bin = BINS - 1;
        for (; bin > 0 && (float)search->tones[at][bin] <= lighter; bin--)
            lighter -= (float)search->tones[at][bin];
        const float tone =
            BIN * ((float)bin + 1 - lighter / LF_MAX((float)search->tones[at][bin], lighter + 1));
        search->solidity[at] = at > 0 && at < count - 1 ? LF_MAX((float)page->paper - tone, 0) : 0;
    }
}

typedef struct {
    const float *solidity;
    int32_t count;
    float tolerance; /* of the pitch */
    bool may_be_uneven;
} rule_finder;

/* The most solid line near a place, and its merit: 0 if it is no rule. */
static float rule_near(const rule_finder *finder, float expected, float pitch, rule_line *rule)
{
    const float *solidity = finder->solidity;
    const float reach = finder->tolerance * pitch;
    float paper = 255;
    float highest = 0;
    int32_t peak = 0;
    for (int32_t at = LF_MAX((int32_t)(expected - pitch / 4), 0);
         at < finder->count && (float)at <= expected + pitch / 4; at++) {
        const float distance = fabsf((float)at - expected);
        const float height = distance <= reach ? solidity[at] * (1 - 0.1F * distance / reach) : 0;
        paper = LF_MIN(paper, solidity[at]);
        if (height > highest) {
            highest = height;
            peak = at;
        }
    }
    if (highest - paper < faintest_rule)
        return 0;
    const float half = (solidity[peak] + paper) / 2;
    stretch band = {peak, peak + 1};
    while (band.start > 0 && solidity[band.start - 1] > half)
        band.start--;
    while (band.end < finder->count && solidity[band.end] > half)
        band.end++;
    *rule =
        (rule_line){(float)(band.start + band.end - 1) / 2, (float)LF_MAX(length_of(band) - 2, 1)};
    return rule->thickness < pitch / 4 ? highest - paper : 0;
}

/* Follows rules back from the table's end, at the pitch that suits the first `least` cells best.
 * Gives the number of cells, or 0. */
static uint32_t follow_rules(const rule_finder *finder, stretch extent, uint32_t least,
                             uint32_t most, rule_line *rules)
{
    /* The headings take up to five cells' room. */
    const float narrowest = (float)length_of(extent) / ((float)most + 6);
    const float widest = (float)length_of(extent) / ((float)least - 0.1F);
    float best = 0;
    uint32_t found = 0;
    for (int32_t step = 0; narrowest + (float)step / 2 <= widest; step++) {
        const float pitch = narrowest + (float)step / 2;
        rule_line trial[LF_TABLE_ROWS + 1] = {{0, 0}};
        float total = 0;
        uint32_t count = 0;
        for (float expected = (float)extent.end - 2; count <= most; count++) {
            float merit = rule_near(finder, expected, pitch, &trial[count]);
            if (merit <= 0 && finder->may_be_uneven && 2 * count > least)
                merit = rule_near(finder, expected - 2 * finder->tolerance * pitch, pitch,
                                  &trial[count]) /
                        2;
            if (merit <= 0)
                break;
            /* Every other rule of a part would suit its first few cells as well. */
            total += count <= least || 2 * least < most ? merit : 0;
            expected = trial[count].at - pitch;
        }
        if (count > least && total > best) {
            best = total;
            found = count - 1;
            memcpy(rules, trial, count * sizeof *rules);
        }
    }
    return found;
}

static uint32_t count_heading_columns(const rule_finder *finder, const lf_table *table,
                                      int32_t left)
{
    const float pitch = table->columns[0].to - table->columns[0].from;
    uint32_t count = 0;
    for (float at = table->columns[table->column_count - 1].from - pitch / 3;
         at > (float)left - pitch / 4;) {
        rule_line rule;
        const bool found = rule_near(finder, at, pitch, &rule) > 0;
        count += found;
        at -= found ? pitch / 2 : finder->tolerance * pitch;
    }
    return count;
}

/* Gives the rules' thickness. */
static float make_bands(const rule_line *rules, uint32_t count, lf_band *bands)
{
    float thickness = 0;
    for (uint32_t i = 0; i < count; i++) {
        bands[i] = (lf_band){rules[i + 1].at, rules[i].at};
        thickness += i > 0 ? rules[i].thickness / (float)(count - 1) : 0;
    }
    return thickness;
}

static bool is_near(stretch a, stretch b)
{
    return abs(a.start - b.start) <= 1 && a.end == b.end;
}

static bool find_at_threshold(table_search *search, lf_table_shape shape, lf_table *table)
{
    rule_line rules[LF_TABLE_ROWS + 1];
    const lf_scanned_page *page = search->page;
    mark_ink(search);
    find_longest_runs(search);
    if (!find_extent(search, DOWN, (stretch){0, page->width}, shape.least_columns) ||
        !find_extent(search, ACROSS, search->extent[DOWN], lf_least_rows(shape)))
        return false;
    /* What follows does not depend on the threshold, and has failed for this extent. */
    if (is_near(search->extent[ACROSS], search->tried[ACROSS]) &&
        is_near(search->extent[DOWN], search->tried[DOWN]))
        return false;
    memcpy(search->tried, search->extent, sizeof search->tried);
    measure_solidity(search, ACROSS, search->extent[ACROSS]);
    /* A part ends where the height of the rows changes. */
    const rule_finder rows = {search->solidity, page->height,
                              shape.rows == LF_ANY_ROWS ? 0.05F : 0.1F, false};
    const uint32_t count =
        follow_rules(&rows, search->extent[DOWN], lf_least_rows(shape), lf_most_rows(shape), rules);
    if (count == 0)
        return false;
    *table = (lf_table){page, .row_count = count};
    table->rule_width.y = make_bands(rules, count, table->rows);
    measure_solidity(search, DOWN, (stretch){(int32_t)rules[count].at, (int32_t)rules[0].at});
    const rule_finder columns = {search->solidity, page->width, 0.15F, true};
    table->column_count = follow_rules(&columns, search->extent[ACROSS], shape.least_columns,
                                       shape.most_columns, rules);
    if (table->column_count == 0)
        return false;
    table->rule_width.x = make_bands(rules, table->column_count, table->columns);
    /* Cells so narrow are made of the lines of a blurred grid. */
    if (3 * (table->columns[0].to - table->columns[0].from) <
        table->rows[0].to - table->rows[0].from)
        return false;
    table->ruled_columns =
        table->column_count + count_heading_columns(&columns, table, search->extent[ACROSS].start);
    return true;
}

lf_status lf_find_ruled_table(lf_context *ctx, const lf_scanned_page *page, lf_table_shape shape,
                              lf_table *table)
{
    /* As shares of the paper's tone. Rules may be hairlines, or the paper grey between them. */
    static const float thresholds[] = {0.75F, 0.85F, 0.6F, 0.93F, 0.4F};
    const size_t side = (size_t)LF_MAX(page->width, page->height);
    const size_t pixels = (size_t)page->width * (size_t)page->height;
    uint8_t *ink = lf_alloc(ctx, 2, pixels);
    stretch *runs = lf_alloc(ctx, 4 * side, sizeof *runs);
    float *solidity = lf_alloc(ctx, side, sizeof *solidity);
    uint16_t(*tones)[BINS] = lf_alloc(ctx, side, sizeof *tones);
    if (!ink || !runs || !solidity || !tones)
        return LCDFONT_NO_MEMORY;
    table_search search = {page,
                           0,
                           {ink, ink + pixels},
                           {runs, runs + side},
                           runs + 2 * side,
                           runs + 3 * side,
                           tones,
                           solidity,
                           {{0, 0}},
                           {{0, 0}}};
    bool found = false;
    for (size_t i = 0; i < LF_COUNT(thresholds) && !found; i++) {
        search.ink_below = (uint8_t)(thresholds[i] * (float)page->paper);
        found = find_at_threshold(&search, shape, table);
    }
    lf_free(ctx, ink);
    lf_free(ctx, runs);
    lf_free(ctx, solidity);
    lf_free(ctx, tones);
    return found ? LCDFONT_OK : LCDFONT_DOES_NOT_FIT;
}
