/* Plans pictures and frames as screens.
 *
 * With --shift, every offset that keeps the art on the glass is rated, by its wrong dots, then its
 * slots, then its distance. All the art then shares one bank if it can. If not, each frame gets its
 * own, or each controller of a 40x4; cells.c fills them. */
#include "plan/pictures/picture.h"

#include "core/buffer.h"
#include "plan/pictures/animation.h"
#include "plan/pictures/cells.h"

#include <stdlib.h>

enum { ACROSS, DOWN };
enum {
    USUAL_DELAY = 100,
    LEAST_EFFORT = LF_FULL_EFFORT / 100,
    MOST_MAP_ROWS = 16,
    MOST_MAP_COLUMNS = 80
};

/* What becomes one screen: some rows of one frame of one art. */
typedef struct {
    const lf_art *art;
    uint32_t frame;
    uint32_t columns;
    uint32_t first_row;
    uint32_t rows;
} piece;

typedef struct {
    lf_context *ctx;
    lf_pictures *pictures;
    lf_cells cells;
    LF_VECTOR(piece) pieces;
    bool shares_bank; /* else each piece has its own */
} picture_planner;

uint32_t lf_frame_delay(const lf_pictures *pictures, size_t frame)
{
    const uint32_t *delays = pictures->arts->delays;
    if (pictures->options.delay)
        return pictures->options.delay;
    return delays && delays[frame] ? delays[frame] : USUAL_DELAY;
}

static lf_status find_pieces(picture_planner *p)
{
    const lf_picture_options *options = &p->pictures->options;
    const lf_display *display = &options->display;
    for (const lf_art *art = p->pictures->arts; art < p->pictures->arts + p->pictures->art_count;
         art++) {
        if (display->columns &&
            (art->across.cells > display->columns || art->down.cells > display->rows))
            return lf_does_not_fit(
                p->ctx, LF_IN_FILE(art->path),
                "%ux%u cells do not fit the %ux%u display; check --scale and --gap, or use --crop",
                art->across.cells, art->down.cells, display->columns, display->rows);
        const bool fills_display =
            display->columns && options->shift && p->pictures->art_count == 1;
        for (uint32_t frame = 0; frame < art->frames; frame++)
            LF_TRY(LF_PUSH(p->ctx, &p->pieces,
                           (piece){art, frame, fills_display ? display->columns : art->across.cells,
                                   0, fills_display ? display->rows : art->down.cells}));
    }
    return LCDFONT_OK;
}

static lf_status gather(picture_planner *p, size_t first, size_t count, const int32_t shift[2])
{
    lf_cells_clear(&p->cells);
    for (const piece *part = p->pieces.items + first; part < p->pieces.items + first + count;
         part++) {
        for (uint32_t cell = 0; cell < part->columns * part->rows; cell++) {
            const lf_dots dots =
                lf_art_cell(part->art, part->frame, cell % part->columns,
                            part->first_row + cell / part->columns, shift[ACROSS], shift[DOWN]);
            LF_TRY(lf_cells_add(&p->cells, &dots));
        }
    }
    return LCDFONT_OK;
}

static size_t bank_pieces(const picture_planner *p)
{
    return p->shares_bank ? p->pieces.count : 1;
}

static size_t effort_each(const picture_planner *p, size_t searches)
{
    return LF_MAX(LF_FULL_EFFORT / (searches * p->pieces.count / bank_pieces(p)), LEAST_EFFORT);
}

/* Narrows the range of shifts to those that keep a lit dot on the glass. */
static void keep_on_glass(const lf_axis *axis, uint32_t cells, int32_t dot, int32_t range[2])
{
    const int32_t last = (int32_t)(axis->margin + cells * (axis->cell + axis->gap) - axis->gap) - 1;
    range[0] = LF_MAX(range[0], LF_MIN((int32_t)axis->margin - dot, 0));
    range[1] = LF_MIN(range[1], LF_MAX(last - dot, 0));
}

static void find_shift_ranges(const picture_planner *p, int32_t ranges[2][2])
{
    const lf_art *first = p->pictures->arts;
    ranges[ACROSS][1] = (int32_t)(first->across.cell + first->across.gap) - 1;
    ranges[DOWN][1] = (int32_t)(first->down.cell + first->down.gap) - 1;
    ranges[ACROSS][0] = -ranges[ACROSS][1];
    ranges[DOWN][0] = -ranges[DOWN][1];
    LF_EACH (const piece, part, &p->pieces) {
        for (int32_t y = 0; y < (int32_t)part->art->down.dots; y++) {
            for (int32_t x = 0; x < (int32_t)part->art->across.dots; x++) {
                if (!lf_art_dot(part->art, part->frame, x, y))
                    continue;
                keep_on_glass(&part->art->across, part->columns, x, ranges[ACROSS]);
                keep_on_glass(&part->art->down, part->rows, y, ranges[DOWN]);
            }
        }
    }
    /* One cell's worth of offsets is all of them. */
    for (int side = ACROSS; side <= DOWN; side++) {
        const lf_axis *axis = side == ACROSS ? &first->across : &first->down;
        const int32_t span = (int32_t)(axis->cell + axis->gap) - 1;
        ranges[side][0] = LF_MAX(ranges[side][0], LF_MIN(ranges[side][1], span / 2) - span);
        ranges[side][1] = LF_MIN(ranges[side][1], ranges[side][0] + span);
    }
}

/* What counts against a shift, the weightiest first. */
typedef struct {
    uint64_t wrong_dots;
    uint64_t slots;
    uint64_t distance;
} shift_cost;

static bool costs_less(shift_cost a, shift_cost b)
{
    if (a.wrong_dots != b.wrong_dots)
        return a.wrong_dots < b.wrong_dots;
    return a.slots != b.slots ? a.slots < b.slots : a.distance < b.distance;
}

static lf_status rate_shift(picture_planner *p, const int32_t shift[2], size_t shifts,
                            shift_cost *cost)
{
    const lf_picture_options *options = &p->pictures->options;
    *cost = (shift_cost){.distance = (uint64_t)abs(shift[ACROSS]) + (uint64_t)abs(shift[DOWN])};
    for (size_t first = 0; first < p->pieces.count; first += bank_pieces(p)) {
        LF_TRY(gather(p, first, bank_pieces(p), shift));
        cost->slots = LF_MAX(cost->slots, p->cells.patterns.count);
        if (options->fit)
            cost->wrong_dots +=
                lf_choose_glyphs(&p->cells, options->slots, effort_each(p, 2 * shifts)).wrong_dots;
    }
    return LCDFONT_OK;
}

static size_t count_hidden(const picture_planner *p, const int32_t shift[2])
{
    size_t hidden = 0;
    LF_EACH (const piece, part, &p->pieces)
        for (int32_t y = 0; y < (int32_t)part->art->down.dots; y++)
            for (int32_t x = 0; x < (int32_t)part->art->across.dots; x++)
                hidden += lf_art_dot(part->art, part->frame, x, y) &&
                          (lf_is_gap(&part->art->across, (uint32_t)(x + shift[ACROSS])) ||
                           lf_is_gap(&part->art->down, (uint32_t)(y + shift[DOWN])));
    return hidden;
}

static lf_status choose_shift(picture_planner *p)
{
    int32_t ranges[2][2];
    find_shift_ranges(p, ranges);
    const size_t shifts = (size_t)(ranges[ACROSS][1] - ranges[ACROSS][0] + 1) *
                          (size_t)(ranges[DOWN][1] - ranges[DOWN][0] + 1);
    /* Art that was drawn to keep clear of the gaps must stay clear of them. */
    const bool keeps_clear = count_hidden(p, (const int32_t[2]){0, 0}) == 0;
    shift_cost best = {UINT64_MAX, 0, 0};
    for (int32_t y = ranges[DOWN][0]; y <= ranges[DOWN][1]; y++) {
        for (int32_t x = ranges[ACROSS][0]; x <= ranges[ACROSS][1]; x++) {
            const int32_t shift[2] = {x, y};
            shift_cost cost;
            if (keeps_clear && count_hidden(p, shift) > 0)
                continue;
            LF_TRY(rate_shift(p, shift, shifts, &cost));
            if (costs_less(cost, best)) {
                best = cost;
                memcpy(p->pictures->shift, shift, sizeof shift);
            }
        }
    }
    return LCDFONT_OK;
}

static void report_shift(const picture_planner *p)
{
    const int32_t *shift = p->pictures->shift;
    const size_t hidden = count_hidden(p, shift);
    lf_note(p->ctx, LF_IN_FILE(p->pictures->arts->path), "--shift moves the art %d %s and %d %s%s",
            abs(shift[ACROSS]), shift[ACROSS] < 0 ? "left" : "right", abs(shift[DOWN]),
            shift[DOWN] < 0 ? "up" : "down",
            hidden ? lf_format(p->ctx, ", where the gaps hide %zu lit dots", hidden) : "");
}

static lf_status refuse_crowded(const picture_planner *p, size_t first, size_t count)
{
    const lf_picture_options *options = &p->pictures->options;
    const piece *parts = p->pieces.items + first;
    const char *what = count > 1 ? "these pictures together need" : "the picture needs";
    lf_report_error(p->ctx, LF_IN_FILE(parts->art->path),
                    "%s %zu CGRAM slots, and there are %u; # marks the cells that need one:",
                    options->animated ? lf_format(p->ctx, "frame %u needs", parts->frame + 1)
                                      : what,
                    p->cells.patterns.count, lf_count_bits(options->slots));
    size_t start = 0;
    for (const piece *part = parts; part < parts + count;
         start += (size_t)part->columns * part->rows, part++) {
        for (size_t y = 0; y < LF_MIN(part->rows, MOST_MAP_ROWS); y++) {
            char line[MOST_MAP_COLUMNS + 1] = {0};
            for (size_t x = 0; x < LF_MIN(part->columns, MOST_MAP_COLUMNS); x++)
                line[x] = lf_cell_is_in_rom(&p->cells, start + y * part->columns + x) ? '.' : '#';
            lf_note(p->ctx, LF_IN_FILE(part->art->path), "  %s", line);
        }
    }
    lf_note(p->ctx, LF_IN_FILE(parts->art->path), "%s--fit accepts some wrong dots",
            options->shift ? "" : "--shift may find a better place for it; ");
    return LCDFONT_DOES_NOT_FIT;
}

static lf_status plan_bank(picture_planner *p, size_t first, size_t count)
{
    lf_pictures *pictures = p->pictures;
    const uint32_t slots = pictures->options.slots;
    LF_TRY(gather(p, first, count, pictures->shift));
    if (p->cells.patterns.count > lf_count_bits(slots) && !pictures->options.fit)
        return refuse_crowded(p, first, count);
    const lf_fit fit = lf_choose_glyphs(&p->cells, slots, effort_each(p, 1));
    pictures->wrong_dots += fit.wrong_dots;

    lf_bank bank = {0};
    size_t next = 0;
    for (const piece *part = p->pieces.items + first; part < p->pieces.items + first + count;
         part++) {
        size_t *lengths = lf_alloc(p->ctx, part->rows, sizeof *lengths);
        LF_TRY(lf_allocated(lengths));
        for (size_t y = 0; y < part->rows; y++)
            lengths[y] = part->columns;
        LF_TRY(lf_add_screen(p->ctx, &pictures->screens, lengths, part->rows));
        lf_free(p->ctx, lengths);
        LF_LAST(&pictures->screens)->first_row = part->first_row;
        lf_fill_screen(&p->cells, &fit, slots, &next, &bank, LF_LAST(&pictures->screens));
    }
    for (size_t i = first; i < first + count; i++)
        pictures->screens.items[i].bank = bank;
    return LCDFONT_OK;
}

/* One bank serves if it can. If not, each frame has its own, or each controller of a 40x4. */
static lf_status choose_sharing(picture_planner *p)
{
    const lf_picture_options *options = &p->pictures->options;
    LF_TRY(gather(p, 0, p->pieces.count, p->pictures->shift));
    p->shares_bank = p->cells.patterns.count <= lf_count_bits(options->slots);
    if (p->shares_bank || options->animated)
        return LCDFONT_OK;
    p->shares_bank = p->pieces.count > 1 || lf_controller_count(&options->display) == 1 ||
                     p->pieces.items->rows <= 2;
    if (p->shares_bank)
        return LCDFONT_OK;
    piece lower = *p->pieces.items;
    lower.first_row = p->pieces.items->rows = 2;
    lower.rows -= 2;
    return LF_PUSH(p->ctx, &p->pieces, lower);
}

lf_status lf_plan_pictures(lf_context *ctx, const lf_art *arts, size_t count,
                           const lf_picture_options *options, lf_pictures *pictures)
{
    *pictures = (lf_pictures){.options = *options, .arts = arts, .art_count = count};
    pictures->options.slots &= lf_all_slots(options->rom.cgram);
    lf_set_display_chip(&options->rom, &pictures->options.display);
    picture_planner p = {.ctx = ctx, .pictures = pictures, .shares_bank = !options->animated};
    LF_TRY(lf_cells_init(ctx, &options->rom, &p.cells));
    LF_TRY(find_pieces(&p));
    if (p.pieces.count == 0)
        return lf_bad_input(ctx, LF_NOWHERE, "there is no picture to plan");
    if (options->shift) {
        LF_TRY(choose_shift(&p));
        report_shift(&p);
    }
    LF_TRY(choose_sharing(&p));
    for (size_t first = 0; first < p.pieces.count; first += bank_pieces(&p))
        LF_TRY(plan_bank(&p, first, bank_pieces(&p)));
    if (options->animated && !p.shares_bank)
        lf_keep_glyphs_in_slots(&pictures->screens, pictures->options.slots, options->rom.cgram);
    if (options->fit)
        lf_report(ctx, pictures->wrong_dots ? LCDFONT_WARNING : LCDFONT_NOTE,
                  LF_IN_FILE(arts->path), "--fit leaves %llu wrong dot%s",
                  (unsigned long long)pictures->wrong_dots,
                  lf_plural((size_t)pictures->wrong_dots));
    return lf_memory_status(ctx);
}
