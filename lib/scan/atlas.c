/* Finds a table by its letters, where it is drawn in square dots of a whole number of pixels.
 *
 * Such a picture is often an atlas, whose cells touch, with no rule or valley to find. The
 * commonest run of ink is one dot. Every place is compared with the usual letters at that size, and
 * the table is the grid on which most of them lie at their own codes. */
#include "scan/known.h"

#include <math.h>
#include <stdlib.h>

enum { LONGEST_DOT = 24, MOST_SIGHTINGS = 400, LETTER_ROWS = LF_SHORT - 1 };

typedef struct {
    int32_t code;
    int32_t x; /* of the middle of its first dot */
    int32_t y;
} sighting;

typedef struct {
    const lf_scanned_page *page;
    int32_t dot;
    uint32_t count;
    sighting sightings[MOST_SIGHTINGS];
} letter_search;

/* Codes run down in columns of 16, or across in rows of 16 or 32. */
typedef struct {
    int32_t wrap;
    bool runs_down;
    int32_t x; /* of code 00, as in a sighting */
    int32_t y;
    int32_t across; /* the pitch */
    int32_t down;
} grid;

static bool is_dark(const lf_scanned_page *page, int32_t x, int32_t y)
{
    return x >= 0 && y >= 0 && x < page->width && y < page->height &&
           page->tone[(ptrdiff_t)y * page->width + x] < page->paper / 2;
}

/* The commonest run of ink across; or, for dots with gaps, the commonest step to the next run. */
static int32_t measure_dot(const lf_scanned_page *page, bool has_gaps)
{
    uint32_t counts[LONGEST_DOT + 1] = {0};
    for (int32_t y = 0; y < page->height; y += 2) {
        bool was_dark = false;
        for (int32_t x = 0, start = -LONGEST_DOT - 1; x <= page->width; x++) {
            const bool dark = is_dark(page, x, y);
            if (dark != was_dark && dark == has_gaps && x - start <= LONGEST_DOT)
                counts[x - start]++;
            start = dark && !was_dark ? x : start;
            was_dark = dark;
        }
    }
    int32_t commonest = 1;
    for (int32_t length = 2; length <= LONGEST_DOT; length++)
        commonest = counts[length] > counts[commonest] ? length : commonest;
    return commonest;
}

/* A letter is first seen at the corners of its dots, and is noted only then. */
static void note_letter(letter_search *s, int32_t code, int32_t x, int32_t y)
{
    for (uint32_t i = 0; i < s->count; i++)
        if (s->sightings[i].code == code && abs(s->sightings[i].x - x) <= s->dot &&
            abs(s->sightings[i].y - y) <= s->dot)
            return;
    if (s->count < MOST_SIGHTINGS)
        s->sightings[s->count++] = (sighting){code, x + s->dot / 2, y + s->dot / 2};
}

/* Down one column of pixels, keeping the last seven rows of dots for each offset within a dot. */
static void look_down(letter_search *s, const lf_letter_shapes *letters, int32_t x)
{
    uint64_t shapes[LONGEST_DOT] = {0};
    for (int32_t y = 0, offset = 0; y < s->page->height; y++) {
        uint64_t row = 0;
        for (int32_t i = 0; i < LF_WIDTH; i++)
            row = row << 1 | is_dark(s->page, x + i * s->dot, y);
        shapes[offset] = shapes[offset] >> LF_WIDTH | row << LF_WIDTH * (LETTER_ROWS - 1);
        const int32_t code = row != 0 ? lf_letter_shaped(letters, shapes[offset]) : 0;
        if (code != 0)
            note_letter(s, code, x, y - (LETTER_ROWS - 1) * s->dot);
        offset = offset + 1 < s->dot ? offset + 1 : 0;
    }
}

static int32_t column_of(const grid *g, int32_t code)
{
    return g->runs_down ? code / g->wrap : code % g->wrap;
}

static int32_t row_of(const grid *g, int32_t code)
{
    return g->runs_down ? code % g->wrap : code / g->wrap;
}

static uint32_t count_on_grid(const letter_search *s, const grid *g)
{
    uint32_t count = 0;
    for (const sighting *seen = s->sightings; seen < s->sightings + s->count; seen++)
        count += 2 * abs(g->x + column_of(g, seen->code) * g->across - seen->x) < s->dot &&
                 2 * abs(g->y + row_of(g, seen->code) * g->down - seen->y) < s->dot;
    return count;
}

/* The grid through two letters, if they differ in row and column, and its cells can hold them. */
static bool span(const letter_search *s, const sighting *a, const sighting *b, grid *g)
{
    const int32_t columns = column_of(g, b->code) - column_of(g, a->code);
    const int32_t rows = row_of(g, b->code) - row_of(g, a->code);
    if (columns == 0 || rows <= 0 || (b->x - a->x) % columns != 0 || (b->y - a->y) % rows != 0)
        return false;
    g->across = (b->x - a->x) / columns;
    g->down = (b->y - a->y) / rows;
    g->x = a->x - column_of(g, a->code) * g->across;
    g->y = a->y - row_of(g, a->code) * g->down;
    return g->across >= LF_WIDTH * s->dot && g->down >= LETTER_ROWS * s->dot;
}

static uint32_t find_grid(const letter_search *s, grid *best)
{
    static const grid orders[] = {{LF_TABLE_ROWS, .runs_down = true},
                                  {LF_TABLE_ROWS, .runs_down = false},
                                  {2 * LF_TABLE_ROWS, .runs_down = false}};
    uint32_t most = 0;
    for (size_t order = 0; order < LF_COUNT(orders); order++) {
        for (const sighting *a = s->sightings; a < s->sightings + s->count; a++) {
            for (const sighting *b = s->sightings; b < s->sightings + s->count; b++) {
                grid g = orders[order];
                const uint32_t count = span(s, a, b, &g) ? count_on_grid(s, &g) : 0;
                if (count > most) {
                    most = count;
                    *best = g;
                }
            }
        }
    }
    return most;
}

static uint32_t count_inked_cells(const letter_search *s, const grid *g, int32_t column)
{
    uint32_t count = 0;
    for (int32_t row = 0; row < LF_TABLE_ROWS; row++) {
        uint32_t dark = 0;
        for (int32_t i = 0; i < LF_WIDTH * LETTER_ROWS; i++)
            dark += is_dark(s->page, g->x + column * g->across + i % LF_WIDTH * s->dot,
                            g->y + row * g->down + i / LF_WIDTH * s->dot);
        count += dark > 0 && dark != LETTER_ROWS; /* as a rule would be */
    }
    return count;
}

/* Of the cell whose first dot is at a place. */
static lf_band band_at(int32_t middle, int32_t dot, float before, float length)
{
    const int32_t edge = middle - dot / 2;
    const float from = (float)edge - 0.5F - before;
    return (lf_band){from, from + length};
}

/* Whether the cells may begin a row above their letters: they have room to spare, or the margins of
 * the picture are even only so. */
static bool is_low(const letter_search *s, const grid *g, int32_t foot)
{
    const int32_t over = g->y - s->dot / 2;
    const int32_t under = (s->page->height - foot) % g->down;
    const int32_t spare = g->down - LETTER_ROWS * s->dot;
    return g->down > LF_TALL * s->dot || under < spare ||
           (over > 0 && over == under - spare + 2 * s->dot);
}

/* False if the grid leaves the page. */
static bool make_table(const letter_search *s, const grid *g, lf_table *table)
{
    const int32_t dot = s->dot;
    const int32_t rows = LF_CODES / LF_MAX(g->wrap, LF_TABLE_ROWS);
    /* With nothing where E0 to FF would be, and glyphs at 80, it leaves out 80 to 9F. */
    const bool is_short = g->runs_down &&
                          count_inked_cells(s, g, 0xE) + count_inked_cells(s, g, 0xF) == 0 &&
                          count_inked_cells(s, g, 8) > 0;
    const int32_t last = g->wrap - (is_short ? 3 : 1);
    const int32_t foot = g->y - dot / 2 + (rows - 1) * g->down + LETTER_ROWS * dot;
    if (g->x + last * g->across + (LF_WIDTH - 1) * dot >= s->page->width ||
        foot > s->page->height || g->y + (g->runs_down ? 0 : 2) * g->down < 0)
        return false;
    const float width = (float)LF_MIN(g->across, (LF_WIDTH + 1) * dot);
    const int32_t height = LF_MIN(g->down, (LF_TALL + 1) * dot);
    const int32_t above = LF_MIN(height - LETTER_ROWS * dot, is_low(s, g, foot) ? dot : 0);
    *table = (lf_table){s->page, .row_count = LF_TABLE_ROWS, .is_exact = true,
                        .column_count = is_short ? LF_MOST_COLUMNS - 2 : LF_MOST_COLUMNS};
    for (int32_t n = 0; n < LF_TABLE_ROWS; n++) {
        const int32_t line = LF_TABLE_ROWS - 1 - n;
        table->columns[n] = band_at(g->x + (LF_MIN(last, 0xF) - n) * g->across, dot,
                                    (width - (float)(LF_WIDTH * dot)) / 2, width);
        table->rows[n] =
            band_at(g->y + line * rows / LF_TABLE_ROWS * g->down, dot, (float)above, (float)height);
        table->indents[n] = (float)(line * LF_TABLE_ROWS % g->wrap * g->across);
    }
    return true;
}

lf_status lf_find_atlas(lf_context *ctx, const lf_scanned_page *page, lf_table_shape shape,
                        lf_table *table)
{
    (void)ctx;
    const lf_letter_shapes letters = lf_usual_letters();
    for (int has_gaps = 0; has_gaps < 2 && shape.rows == LF_TABLE_ROWS; has_gaps++) {
        letter_search s = {page, measure_dot(page, has_gaps), .count = 0};
        for (int32_t x = 0; x < page->width; x++)
            look_down(&s, &letters, x);
        grid g;
        if (find_grid(&s, &g) >= LF_MANY_LETTERS && make_table(&s, &g, table))
            return LCDFONT_OK;
    }
    return LCDFONT_DOES_NOT_FIT;
}
