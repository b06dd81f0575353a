/* Finds every table of a picture by cutting it in two, again and again.
 *
 * Where a table was read, a cut runs along its edge, if there is room and ink for another beyond.
 * Where none was, perhaps for being confused with its neighbour, the cut runs along the widest
 * blank strip. A cut is kept if there is a table on each side of it. */
#include "scan/several.h"

enum { ACROSS, DOWN, DEEPEST = 3, HEADINGS_SHARE = 6, LEAST_SIDE = 64 };

/* Its edges, in pixels: the second of each pair is the first that lies outside. */
typedef struct {
    uint32_t sides[2][2];
} box;

typedef struct {
    int side;
    uint32_t at;
} cut;

/* A piece of the picture, and what was made of it. */
typedef struct {
    box bounds;
    lf_progress progress;
    box table; /* its cells, if it was read */
    uint32_t depth;
} piece;

typedef struct {
    lf_context *ctx;
    const lf_image *picture;
    bool has_unread;
} table_search;

static uint32_t length_of(box b, int side)
{
    return b.sides[side][1] - b.sides[side][0];
}

static lf_area area_of(box b)
{
    return (lf_area){b.sides[ACROSS][0], b.sides[DOWN][0], length_of(b, ACROSS),
                     length_of(b, DOWN)};
}

static box half_of(box b, cut where, bool is_first)
{
    b.sides[where.side][is_first] = where.at;
    return b;
}

/* How often a line of pixels passes from light to dark or back, whatever its paper is. */
static uint32_t count_edges(const lf_image *picture, box within, cut line)
{
    enum { EDGE = 64 };
    const size_t step = line.side == DOWN ? 1 : picture->width;
    const uint8_t *tone =
        picture->tone + (size_t)line.at * (line.side == DOWN ? picture->width : 1);
    uint32_t count = 0;
    int32_t last = tone[within.sides[!line.side][0] * step];
    for (size_t i = within.sides[!line.side][0]; i < within.sides[!line.side][1]; i++) {
        if (tone[i * step] > last + EDGE || tone[i * step] < last - EDGE) {
            last = tone[i * step];
            count++;
        }
    }
    return count;
}

/* A line through 12 columns or 16 rows of glyphs has this many at least. */
enum { BUSY_EDGES = 24, BLANK_EDGES = 8 };

/* Whether a box has a stretch of that length in which most lines are busy. It takes a pointer,
 * since LLVM 14 for WebAssembly loses the stores to a box that has_room_beyond passes by value. */
static bool has_room(const lf_image *picture, const box *within, int side, uint32_t length)
{
    enum { SAMPLES = 32 };
    const uint32_t step = LF_MAX(length / SAMPLES, 1);
    uint32_t recent = 0; /* a bit for each */
    for (uint32_t at = within->sides[side][0];
         at < within->sides[side][1] && length_of(*within, side) >= length; at += step) {
        recent = recent << 1 | (count_edges(picture, *within, (cut){side, at}) >= BUSY_EDGES);
        if (lf_count_bits(recent) >= SAMPLES / 3)
            return true;
    }
    return false;
}

/* The middle of the widest blank strip that leaves a fifth on each side; else the very middle. */
static cut find_gutter(const lf_image *picture, box within, int side)
{
    const uint32_t fifth = length_of(within, side) / 5;
    cut best = {side, within.sides[side][0] + length_of(within, side) / 2};
    uint32_t widest = 0;
    uint32_t width = 0;
    for (uint32_t at = within.sides[side][0] + fifth; at < within.sides[side][1] - fifth; at++) {
        width = count_edges(picture, within, (cut){side, at}) <= BLANK_EDGES ? width + 1 : 0;
        if (width > widest) {
            widest = width;
            best.at = at - width / 2;
        }
    }
    return best;
}

static box cells_of(const lf_attempt *attempt, box bounds)
{
    const float zoom = (float)attempt->views->zoom;
    box cells = {{{UINT32_MAX, 0}, {UINT32_MAX, 0}}};
    LF_EACH_CELL (column, row) {
        for (int corner = 0; corner < 2 && attempt->cells.codes.at[column][row] != LF_NO_CODE;
             corner++) {
            const lf_point point = lf_patch_point(
                &attempt->cells.patches, column, row,
                corner ? (lf_point){LF_PATCH_WIDTH, LF_PATCH_HEIGHT} : (lf_point){0, 0});
            for (int side = 0; side < 2; side++) {
                const float at = LF_MAX((side == ACROSS ? point.x : point.y) / zoom, 0);
                const uint32_t edge =
                    bounds.sides[side][0] + LF_MIN((uint32_t)at, length_of(bounds, side));
                cells.sides[side][0] = LF_MIN(cells.sides[side][0], edge);
                cells.sides[side][1] = LF_MAX(cells.sides[side][1], edge);
            }
        }
    }
    return cells;
}

static piece piece_of(const lf_attempt *attempt, box bounds, uint32_t depth)
{
    const lf_progress progress = attempt->verdict.progress;
    return (piece){bounds, progress, progress == LF_READ ? cells_of(attempt, bounds) : bounds,
                   depth};
}

/* Of a box that may be too small to hold a table. */
static lf_status read_piece(const table_search *s, box bounds, uint32_t depth, piece *read)
{
    *read = (piece){bounds, LF_NO_TABLE, bounds, depth};
    if (!lf_may_hold_table(length_of(bounds, ACROSS), length_of(bounds, DOWN)) ||
        !has_room(s->picture, &bounds, DOWN, LEAST_SIDE))
        return LCDFONT_OK;
    lf_image part;
    lf_attempt *attempt = lf_alloc(s->ctx, 1, sizeof *attempt);
    LF_TRY(lf_allocated(attempt));
    LF_TRY(lf_image_crop(s->ctx, s->picture, area_of(bounds), &part));
    LF_TRY(lf_attempt_reading(s->ctx, &part, 1, attempt));
    *read = piece_of(attempt, bounds, depth);
    lf_end_attempt(s->ctx, attempt);
    lf_free(s->ctx, attempt);
    lf_image_release(s->ctx, &part);
    return LCDFONT_OK;
}

/* Between two tables. Headings come before their cells, so it is just after the first. */
static cut cut_between(box first, box second, int side)
{
    const uint32_t end = first.sides[side][1];
    const uint32_t gap = second.sides[side][0] - LF_MIN(end, second.sides[side][0]);
    return (cut){side, end + LF_MIN(gap / 2, length_of(first, side) / 64 + 1)};
}

/* What lies beyond an edge of a table, if it has room for another that is half as large. */
static bool has_room_beyond(const lf_image *picture, const piece *whole, int side, bool is_before,
                            box *beyond)
{
    *beyond = half_of(whole->bounds, (cut){side, whole->table.sides[side][!is_before]}, is_before);
    return has_room(picture, beyond, side, length_of(whole->table, side) / 2) &&
           has_room(picture, beyond, !side, length_of(whole->table, !side) / 2);
}

/* Gives a cut with a table on each side, or one at 0. */
static lf_status cut_beside_table(table_search *s, const piece *whole, cut *found)
{
    for (int edge = 0; edge < 4 && found->at == 0; edge++) {
        const int side = edge / 2;
        const bool is_before = edge % 2 == 0;
        box beyond;
        piece other;
        if (!has_room_beyond(s->picture, whole, side, is_before, &beyond))
            continue;
        LF_TRY(read_piece(s, beyond, whole->depth, &other));
        /* This table's headings may have been taken for the other's last cells. */
        if (is_before && other.progress >= LF_MIRRORED && other.progress != LF_READ) {
            beyond.sides[side][1] -= length_of(whole->table, side) / HEADINGS_SHARE;
            LF_TRY(read_piece(s, beyond, whole->depth, &other));
            s->has_unread |= other.progress != LF_READ;
        }
        if (other.progress == LF_READ)
            *found = is_before ? cut_between(other.table, whole->table, side)
                               : cut_between(whole->table, other.table, side);
        s->has_unread |= other.progress >= LF_MIRRORED && other.progress != LF_READ;
    }
    return LCDFONT_OK;
}

/* Likewise, where the piece could not be read. */
static lf_status cut_near_gutter(const table_search *s, const piece *whole, cut *found)
{
    for (int side = 0; side < 2 && found->at == 0; side++) {
        const cut gutter = find_gutter(s->picture, whole->bounds, side);
        piece halves[2];
        LF_TRY(read_piece(s, half_of(whole->bounds, gutter, true), whole->depth, &halves[0]));
        if (halves[0].progress != LF_READ)
            continue;
        const cut edge = {side, halves[0].table.sides[side][1]};
        LF_TRY(read_piece(s, half_of(whole->bounds, edge, false), whole->depth, &halves[1]));
        if (halves[1].progress == LF_READ)
            *found = cut_between(halves[0].table, halves[1].table, side);
    }
    return LCDFONT_OK;
}

/* A4 or Letter, at 150 dpi or more. */
static bool is_a_page(const lf_image *picture)
{
    const float aspect = (float)picture->height / (float)picture->width;
    return picture->width >= 1200 && aspect > 1.28F && aspect < 1.43F;
}

/* A maker draws all the tables of a page alike, so a glance spares it the whole search. */
static lf_status may_have_more(const table_search *s, const lf_attempt *attempt, const piece *whole,
                               bool *may)
{
    box beyond;
    *may = whole->progress != LF_READ || !is_a_page(s->picture);
    for (int edge = 0; edge < 4 && !*may; edge++)
        if (has_room_beyond(s->picture, whole, edge / 2, edge % 2, &beyond))
            return lf_glance_beyond(s->ctx, attempt, may);
    return LCDFONT_OK;
}

lf_status lf_find_areas(lf_context *ctx, const lf_image *picture, const lf_attempt *whole,
                        lf_table_areas *found)
{
    table_search s = {ctx, picture, false};
    const box all = {{{0, picture->width}, {0, picture->height}}};
    piece pending[DEEPEST + 1] = {piece_of(whole, all, 0)};
    bool may;
    found->count = 0;
    LF_TRY(may_have_more(&s, whole, pending, &may));
    for (size_t count = may; count > 0;) {
        const piece next = pending[--count];
        cut where = {ACROSS, 0};
        if (next.depth < DEEPEST && next.progress == LF_READ)
            LF_TRY(cut_beside_table(&s, &next, &where));
        else if (next.depth < DEEPEST && next.progress >= LF_NO_LATTICE)
            LF_TRY(cut_near_gutter(&s, &next, &where));
        for (int is_first = 0; is_first < 2 && where.at > 0; is_first++)
            LF_TRY(read_piece(&s, half_of(next.bounds, where, is_first), next.depth + 1,
                              &pending[count++]));
        if (where.at == 0 && (next.progress == LF_READ || next.depth > 0))
            found->areas[found->count++] = area_of(next.bounds);
    }
    found->has_unread = s.has_unread;
    return LCDFONT_OK;
}
