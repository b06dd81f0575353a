/* The usual layouts are tried in every view of the picture, and then the rarer ones. The first
 * reading with little doubt in it stands; failing that, the best of all does. */
#include "scan/attempts.h"

#include "scan/find/parts.h"

enum { FEW_LETTERS = 4 };

/* When a layout is tried. */
typedef enum { IF_ENLARGED, USUAL, RARE, TURNS } turn;

typedef struct {
    lf_table_finder *find;
    lf_split split;
    turn when;
} layout;

static const layout whole_layouts[] = {
    {lf_find_atlas, LF_WHOLE, IF_ENLARGED},
    {lf_find_ruled_table, LF_WHOLE, USUAL},
    {lf_find_repeating_table, LF_WHOLE, USUAL},
    {lf_find_grouped_table, LF_WHOLE, RARE},
    {lf_find_inked_table, LF_WHOLE, RARE},
    {lf_find_bold_table, LF_WHOLE, RARE},
    {lf_find_atlas, LF_WHOLE, RARE},
    {lf_find_ruled_table, LF_STACKED, RARE},
    {lf_find_ruled_table, LF_SIDE_BY_SIDE, RARE},
    {lf_find_repeating_table, LF_STACKED, RARE},
    {NULL, LF_WHOLE, TURNS},
};

static const layout parted_layouts[] = {
    {lf_find_ruled_table, LF_STACKED, USUAL},
    {lf_find_ruled_table, LF_SIDE_BY_SIDE, USUAL},
    {lf_find_repeating_table, LF_STACKED, USUAL},
    {lf_find_grouped_table, LF_STACKED, USUAL},
    {lf_find_grouped_table, LF_SIDE_BY_SIDE, USUAL},
    {lf_find_repeating_table, LF_TOP_AND_BOTTOM_HALVES, USUAL},
    {lf_find_repeating_table, LF_LEFT_AND_RIGHT_HALVES, USUAL},
    {NULL, LF_WHOLE, TURNS},
};

static const lf_way_to_see ways_to_see[] = {{.in_negative = false},
                                            {.swaps_colour = true},
                                            {.fills_outlines = true},
                                            {.in_negative = true},
                                            {.swaps_colour = true, .in_negative = true}};

static const lf_table_shape whole = {LF_TABLE_ROWS, LF_LEAST_COLUMNS, LF_MOST_COLUMNS};

/* Enough to make a reading again. */
typedef struct {
    const lf_way_to_see *way;
    lf_table_finder *find;
    lf_table tables[LF_MOST_PAGES];
    size_t count;
    lf_verdict verdict;
} candidate;

typedef struct {
    lf_context *ctx;
    const lf_image *pictures;
    lf_attempt *attempt;
    const lf_way_to_see *way; /* that the attempt has */
    lf_table_finder *find;    /* that is being tried */
    lf_progress furthest;     /* with that */
    bool lacks_letters;       /* the last reading has hardly any */
    candidate best;
    bool holds_best; /* the attempt's cells do */
} search;

void lf_end_attempt(lf_context *ctx, lf_attempt *attempt)
{
    for (size_t i = 0; i < LF_MOST_PAGES; i++) {
        lf_release_view(ctx, &attempt->views[i]);
        lf_free(ctx, attempt->pages[i].tone);
        attempt->pages[i].tone = NULL;
    }
}

/* Fails as lf_see does. */
static lf_status see(search *s, const lf_way_to_see *way)
{
    lf_attempt *attempt = s->attempt;
    if (way == s->way)
        return LCDFONT_OK;
    lf_end_attempt(s->ctx, attempt);
    s->way = NULL;
    s->holds_best = false;
    for (size_t i = 0; i < attempt->page_count; i++) {
        LF_TRY(lf_see(s->ctx, &s->pictures[i], *way, &attempt->views[i]));
        LF_TRY(lf_straighten(s->ctx, &attempt->views[i].image, &attempt->pages[i]));
    }
    s->way = way;
    attempt->seen = *way;
    return LCDFONT_OK;
}

/* Of two readings, the earlier is the likelier, so the later must be clearly better. */
static bool is_better(lf_verdict later, lf_verdict earlier)
{
    if (later.progress != LF_READ || earlier.progress != LF_READ)
        return later.progress > earlier.progress;
    if (later.exact > earlier.exact + FEW_LETTERS)
        return later.doubtful <= earlier.doubtful;
    return later.exact + FEW_LETTERS >= earlier.exact && 3 * later.doubtful < 2 * earlier.doubtful;
}

static bool is_done(const search *s)
{
    enum { LITTLE_DOUBT = 24 };
    const lf_verdict *verdict = &s->best.verdict;
    /* A ruled grid of clear dots is a font sheet, whatever its glyphs are. */
    const bool is_sheet = s->holds_best && s->way == ways_to_see &&
                          s->attempt->cells.reading.has_grid && s->best.tables->ruled_columns > 0;
    return lf_stands(*verdict) && verdict->doubtful <= LITTLE_DOUBT &&
           (is_sheet || (verdict->progress == LF_READ && verdict->exact >= LF_MANY_LETTERS));
}

static lf_status read_tables(search *s, const lf_table *tables, size_t count)
{
    candidate now = {
        s->way, s->find, {tables[0], tables[count - 1]}, count, {.progress = LF_NO_TABLE}};
    LF_TRY(lf_read_and_judge(s->ctx, tables, count, &s->attempt->cells, &now.verdict));
    /* Only letters show that parts belong together, and only most of them that holes are dots. */
    if (now.verdict.progress == LF_NO_LETTERS && count > 1)
        now.verdict.progress = LF_UNVOUCHED;
    if (s->way->fills_outlines && (tables->is_negative || now.verdict.exact < 2 * LF_MANY_LETTERS))
        now.verdict.progress = LF_MIN(now.verdict.progress, LF_NO_LATTICE);
    s->lacks_letters = now.verdict.progress > LF_NO_LATTICE && now.verdict.exact < FEW_LETTERS;
    s->furthest = LF_MAX(s->furthest, now.verdict.progress);
    s->holds_best = is_better(now.verdict, s->best.verdict);
    if (s->holds_best)
        s->best = now;
    return LCDFONT_OK;
}

static lf_status read_each_fit(search *s, const lf_table *found, size_t count)
{
    for (lf_fit fit = 0; fit < LF_FITS; fit++) {
        /* One row that is mostly in doubt may be out of place. */
        if (is_done(s) && s->best.verdict.in_a_row < LF_TABLE_ROWS / 3)
            break;
        lf_table tables[LF_MOST_PAGES] = {found[0], found[count - 1]};
        if (lf_suit_rows(tables, count, fit))
            LF_TRY(read_tables(s, tables, count));
        /* Only one whole grid of rules can stand without letters. */
        if (s->lacks_letters && (count > 1 || found->ruled_columns == 0))
            break;
    }
    return LCDFONT_OK;
}

static lf_status try_layout(search *s, const layout *kind)
{
    lf_table found[LF_MOST_PAGES];
    s->find = kind->find;
    if (kind->split == LF_WHOLE) {
        LF_TRY(kind->find(s->ctx, s->attempt->pages, whole, found));
        return read_each_fit(s, found, 1);
    }
    LF_TRY(lf_find_parts(s->ctx, kind->find, kind->split, s->attempt->pages, s->attempt->page_count,
                         found));
    /* Trimming finds no letters, and once they are at their codes it could only drop glyphs. */
    s->lacks_letters = false;
    s->furthest = LF_NO_TABLE;
    for (uint32_t trim = 0; trim < LF_TRIMS && s->furthest < LF_SHIFTED && !s->lacks_letters;
         trim++) {
        lf_table parts[LF_MOST_PAGES] = {found[0], found[1]};
        if (lf_trim_parts(parts, kind->split, trim))
            LF_TRY(read_each_fit(s, parts, LF_MOST_PAGES));
    }
    return LCDFONT_OK;
}

static lf_status try_layouts(search *s, const lf_way_to_see *way, turn now)
{
    const layout *kind = s->attempt->page_count == 1 ? whole_layouts : parted_layouts;
    LF_TRY(see(s, way));
    for (; kind->find && !is_done(s); kind++)
        if (kind->when == now && try_layout(s, kind) == LCDFONT_NO_MEMORY)
            return LCDFONT_NO_MEMORY;
    return LCDFONT_OK;
}

lf_status lf_attempt_reading(lf_context *ctx, const lf_image *pictures, size_t count,
                             lf_attempt *attempt)
{
    search s = {ctx, pictures, attempt, .way = NULL};
    bool shows_nothing[LF_COUNT(ways_to_see)] = {false};
    attempt->page_count = count;
    for (turn now = lf_zoom_for(pictures) > 1 ? IF_ENLARGED : USUAL; now < TURNS; now++) {
        for (size_t i = 0; i < LF_COUNT(ways_to_see) && !is_done(&s); i++) {
            if (!shows_nothing[i])
                shows_nothing[i] = try_layouts(&s, &ways_to_see[i], now) != LCDFONT_OK;
            LF_TRY(lf_memory_status(ctx));
        }
    }
    attempt->verdict = s.best.verdict;
    attempt->found_by = s.best.find;
    if (!lf_stands(s.best.verdict))
        return LCDFONT_OK;
    if (!s.holds_best) {
        LF_TRY(see(&s, s.best.way));
        LF_TRY(lf_read_and_judge(ctx, s.best.tables, s.best.count, &attempt->cells,
                                 &attempt->verdict));
    }
    if (s.way->fills_outlines)
        lf_doubt_enclosed(&attempt->cells);
    return LCDFONT_OK;
}

lf_status lf_diagnose(lf_context *ctx, const lf_image *picture, lf_attempt *attempt)
{
    static const lf_way_to_see transposed = {.is_transposed = true};
    static const lf_table_shape part = {LF_ANY_ROWS, LF_LEAST_PART, LF_MOST_COLUMNS};
    search s = {ctx, picture, attempt, .way = NULL};
    if (attempt->verdict.progress >= LF_MIRRORED)
        return LCDFONT_OK;
    /* A turned table that is transposed is a mirrored one. */
    LF_TRY(try_layouts(&s, &transposed, USUAL));
    if (s.best.verdict.progress >= LF_MIRRORED)
        attempt->verdict.progress = LF_ON_ITS_SIDE;
    lf_table table;
    LF_TRY(see(&s, ways_to_see));
    if (attempt->verdict.progress < LF_ON_ITS_SIDE &&
        lf_find_ruled_table(ctx, attempt->pages, part, &table) == LCDFONT_OK &&
        (table.row_count < LF_MOST_PART || table.column_count < LF_LEAST_COLUMNS))
        attempt->verdict.progress = LF_PART_ONLY;
    return lf_memory_status(ctx);
}

static void blank_cells(const lf_patches *patches, lf_scanned_page *page)
{
    const lf_frame *first = &patches->frames[patches->column_count - 1][0];
    const lf_frame *last = &patches->frames[0][LF_TABLE_ROWS - 1];
    const int32_t left = LF_MAX((int32_t)first->across.from, 0);
    const int32_t right = LF_MIN((int32_t)last->across.to + 2, page->width);
    for (int32_t y = LF_MAX((int32_t)first->down.from, 0);
         y < LF_MIN((int32_t)last->down.to + 2, page->height) && left < right; y++)
        memset(page->tone + (ptrdiff_t)y * page->width + left, page->paper, (size_t)(right - left));
}

lf_status lf_glance_beyond(lf_context *ctx, const lf_attempt *attempt, bool *sees_letters)
{
    lf_table_finder *const finders[] = {lf_find_repeating_table, attempt->found_by};
    lf_scanned_page rest = attempt->pages[0];
    const size_t pixels = (size_t)rest.width * (size_t)rest.height;
    lf_cells *cells = lf_alloc(ctx, 1, sizeof *cells);
    rest.tone = lf_alloc(ctx, pixels, 1);
    if (!cells || !rest.tone)
        return LCDFONT_NO_MEMORY;
    memcpy(rest.tone, attempt->pages->tone, pixels);
    blank_cells(&attempt->cells.patches, &rest);
    *sees_letters = false;
    for (size_t i = 0; i < (finders[0] == finders[1] ? 1 : 2) && !*sees_letters; i++) {
        lf_table table;
        lf_verdict verdict;
        if (finders[i](ctx, &rest, whole, &table) != LCDFONT_OK)
            continue;
        lf_suit_rows(&table, 1, LF_AT_THE_TOP);
        LF_TRY(lf_read_and_judge(ctx, &table, 1, cells, &verdict));
        *sees_letters = verdict.progress >= LF_MIRRORED || verdict.exact >= LF_MANY_LETTERS ||
                        cells->codes.is_in_negative;
    }
    lf_free(ctx, rest.tone);
    lf_free(ctx, cells);
    return lf_memory_status(ctx);
}
