#include "read/art/geometry.h"

#include "core/buffer.h"

enum { ACROSS, DOWN };
/* From this zoom up, art of whole blocks is no accident. */
enum { SURE_ZOOM = 4 };
/* And from this one up, neither are blocks with even middles. */
enum { SURE_ROUGH_ZOOM = 8 };
/* Two whole fonts. A screenshot read at one pixel a dot has far more. */
enum { USUAL_MOST_CELLS = 512 };
enum { HAS_UNLIT = 1, HAS_LIT = 2 };

/* One way to read the picture. */
typedef struct {
    uint32_t scale;
    lf_axis axes[2];
    bool also_gapless[2]; /* gaps were found, but the side is whole cells without them too */
    bool lit_gaps;
} reading;

static bool is_lit(const lf_view *view, uint32_t frame, uint32_t x, uint32_t y)
{
    return lf_pixel_is_lit(view->image, lf_view_pixel(view, frame, x, y), view->ink);
}

static uint32_t side_pixels(const lf_view *view, int side)
{
    return side == ACROSS ? view->crop.width : view->crop.height;
}

static uint32_t greatest_divisor(uint32_t a, uint32_t b)
{
    while (b != 0) {
        const uint32_t remainder = a % b;
        a = b;
        b = remainder;
    }
    return a;
}

/* The side of the largest squares of one tone that the picture is made of. */
static uint32_t block_size(const lf_view *view)
{
    uint32_t size = greatest_divisor(view->crop.width, view->crop.height);
    for (uint32_t frame = 0; frame < view->image->frames; frame++) {
        for (uint32_t y = 0; y < view->crop.height && size > 1; y++) {
            for (uint32_t x = 0; x < view->crop.width; x++) {
                const bool lit = is_lit(view, frame, x, y);
                if (x > 0 && lit != is_lit(view, frame, x - 1, y))
                    size = greatest_divisor(size, x);
                if (y > 0 && lit != is_lit(view, frame, x, y - 1))
                    size = greatest_divisor(size, y);
            }
        }
    }
    return size;
}

/* What the lines of dots along one side hold: those in gaps, or those in cells. */
static uint32_t survey(const lf_view *view, uint32_t scale, int side, const lf_axis *axis,
                       bool gaps)
{
    uint32_t seen = 0;
    for (uint32_t dot = 0; dot < axis->dots && seen != (HAS_LIT | HAS_UNLIT); dot++) {
        if (lf_is_gap(axis, dot) != gaps)
            continue;
        const uint32_t at = dot * scale + scale / 2;
        for (uint32_t frame = 0; frame < view->image->frames; frame++) {
            for (uint32_t along = scale / 2; along < side_pixels(view, !side); along += scale) {
                const bool lit = side == ACROSS ? is_lit(view, frame, at, along)
                                                : is_lit(view, frame, along, at);
                seen |= lit ? HAS_LIT : HAS_UNLIT;
            }
        }
    }
    return seen;
}

/* Gaps may lie between the cells, after each, or all round. */
static bool fit_cells(uint32_t dots, uint32_t cell, uint32_t gap, lf_axis *axis)
{
    for (uint32_t outer_gaps = 0; outer_gaps <= 2; outer_gaps++) {
        if (dots < cell + outer_gaps * gap)
            return false;
        const uint32_t spanned = dots + gap - outer_gaps * gap;
        if (spanned % (cell + gap) == 0) {
            *axis = (lf_axis){dots, spanned / (cell + gap), cell, gap, outer_gaps == 2 ? gap : 0};
            return true;
        }
    }
    return false;
}

static bool fit_side(const lf_view *view, const lf_art_options *options, int side, uint32_t cell,
                     reading *result)
{
    const uint32_t dots = side_pixels(view, side) / result->scale;
    lf_axis *axis = &result->axes[side];
    if (options->has_gap)
        return fit_cells(dots, cell, options->gap[side], axis);

    for (uint32_t gap = 0; gap < LF_WIDTH && options->grid[side] > 1; gap++)
        if (fit_cells(dots, cell, gap, axis) && axis->cells == options->grid[side] &&
            (gap < 2 || survey(view, result->scale, side, axis, true) == HAS_UNLIT))
            return true;

    const bool gapless = fit_cells(dots, cell, 0, axis);
    lf_axis gapped;
    if (dots == cell || !fit_cells(dots, cell, 1, &gapped))
        return gapless;
    const uint32_t in_gaps = survey(view, result->scale, side, &gapped, true);
    const uint32_t in_cells = survey(view, result->scale, side, &gapped, false);
    const bool lit_gaps = in_gaps == HAS_LIT && in_cells != HAS_LIT && gapped.cells > 1;
    if (gapless ? in_gaps != HAS_UNLIT || in_cells == HAS_UNLIT : in_gaps != HAS_UNLIT && !lit_gaps)
        return gapless;
    *axis = gapped;
    result->also_gapless[side] = gapless;
    result->lit_gaps |= lit_gaps;
    return true;
}

static bool fit_reading(const lf_view *view, const lf_art_options *options, uint32_t scale,
                        uint32_t rows, reading *result)
{
    *result = (reading){.scale = scale};
    /* One pixel over is the closing line of a drawn grid. */
    const uint32_t spare = scale >= SURE_ZOOM ? 1 : 0;
    if (view->crop.width % scale > spare || view->crop.height % scale > spare ||
        !fit_side(view, options, ACROSS, LF_WIDTH, result))
        return false;
    /* One row of cells that lacks just the cursor row can mean nothing else. */
    if (rows == lf_mode_height(rows) && view->crop.height / scale == rows - 1)
        rows--;
    return fit_side(view, options, DOWN, rows, result) &&
           (options->grid[ACROSS] == 0 || (result->axes[ACROSS].cells == options->grid[ACROSS] &&
                                           result->axes[DOWN].cells == options->grid[DOWN]));
}

static bool fit_largest_zoom(const lf_view *view, const lf_art_options *options, uint32_t block,
                             uint32_t rows, reading *result)
{
    for (uint32_t scale = block; scale > 1; scale--)
        if (block % scale == 0 && fit_reading(view, options, scale, rows, result))
            return true;
    return false;
}

/* `*other_zoom` is set if a zoom was passed over for one pixel a dot. */
static bool choose_reading(const lf_view *view, const lf_art_options *options, uint32_t rows,
                           reading *result, uint32_t *other_zoom)
{
    if (options->scale)
        return fit_reading(view, options, options->scale, rows, result);
    if (options->likely_grid[ACROSS] && fit_reading(view, options, 1, rows, result) &&
        result->axes[ACROSS].cells == options->likely_grid[ACROSS] &&
        result->axes[DOWN].cells == options->likely_grid[DOWN])
        return true;
    reading zoomed;
    const bool has_zoom = fit_largest_zoom(view, options, block_size(view), rows, &zoomed);
    if ((!has_zoom || zoomed.scale < SURE_ZOOM) && fit_reading(view, options, 1, rows, result)) {
        *other_zoom = has_zoom ? zoomed.scale : 0;
        return true;
    }
    if (has_zoom)
        *result = zoomed;
    return has_zoom;
}

/* Whether the middles of the blocks are even, as with grid lines or a smoothed enlargement. */
static bool looks_zoomed(const lf_view *view, uint32_t scale)
{
    const uint32_t rim = (scale + 3) / 4;
    uint32_t seen = 0;
    for (uint32_t y = 0; y < view->crop.height; y++) {
        for (uint32_t x = 0; x < view->crop.width && y % scale >= rim && y % scale < scale - rim;
             x++) {
            if (x % scale < rim || x % scale >= scale - rim)
                continue;
            const bool lit = is_lit(view, 0, x, y);
            if (lit != is_lit(view, 0, x - x % scale + rim, y - y % scale + rim))
                return false;
            seen |= lit ? HAS_LIT : HAS_UNLIT;
        }
    }
    return seen == (HAS_LIT | HAS_UNLIT);
}

static uint32_t rough_zoom(const lf_view *view, const lf_art_options *options, uint32_t rows)
{
    reading zoomed;
    for (uint32_t scale = LF_MIN(view->crop.width / LF_WIDTH, view->crop.height / (rows - 1));
         scale >= SURE_ZOOM; scale--)
        if (fit_reading(view, options, scale, rows, &zoomed) && looks_zoomed(view, scale))
            return scale;
    return 0;
}

static void warn_of_zoom(lf_context *ctx, const lf_view *view, const reading *chosen, uint32_t zoom)
{
    lf_warn(ctx, LF_IN_FILE(view->image->name),
            "read as %ux%u cells at one pixel a dot, but it may be a %ux zoom; say which with "
            "--scale 1 or --scale %u",
            chosen->axes[ACROSS].cells, chosen->axes[DOWN].cells, zoom, zoom);
}

/* For a picture that was taken at one pixel a dot only because it is not made of exact blocks. */
static void reconsider_zoom(lf_context *ctx, const lf_view *view, const lf_art_options *options,
                            reading *chosen)
{
    const lf_place place = LF_IN_FILE(view->image->name);
    const lf_axis *axes = chosen->axes;
    const uint32_t rows = axes[DOWN].cell;
    const uint32_t zoom = rough_zoom(view, options, rows);
    if (zoom >= SURE_ROUGH_ZOOM) {
        fit_reading(view, options, zoom, rows, chosen);
        lf_warn(ctx, place,
                "read as a %ux zoom with soft edges or grid lines; say so with --scale %u, or give "
                "--scale 1",
                zoom, zoom);
    } else if (zoom) {
        warn_of_zoom(ctx, view, chosen, zoom);
    } else if ((uint64_t)axes[ACROSS].cells * axes[DOWN].cells > USUAL_MOST_CELLS) {
        lf_warn(ctx, place,
                "read as %ux%u cells at one pixel a dot; if it is a zoomed drawing, give --crop "
                "and --grid, and if not, --scale 1",
                axes[ACROSS].cells, axes[DOWN].cells);
    }
}

/* A strip whose icons stand further apart than one dot may be whole cells by chance. */
static uint32_t wider_gap(const lf_view *view, const reading *chosen)
{
    for (uint32_t gap = 2; gap < LF_WIDTH && chosen->axes[ACROSS].gap == 0; gap++) {
        lf_axis spaced;
        if (fit_cells(chosen->axes[ACROSS].dots, LF_WIDTH, gap, &spaced) && spaced.cells > 2 &&
            survey(view, chosen->scale, ACROSS, &spaced, true) == HAS_UNLIT &&
            survey(view, chosen->scale, ACROSS, &spaced, false) != HAS_UNLIT)
            return gap;
    }
    return 0;
}

static void warn_of_gaps(lf_context *ctx, const lf_view *view, const reading *chosen)
{
    const lf_place place = LF_IN_FILE(view->image->name);
    const lf_axis *axes = chosen->axes;
    const uint32_t wider = wider_gap(view, chosen);
    if (wider)
        lf_warn(ctx, place,
                "read as %u cells across with no gaps, but it may have gaps of %u; say which with "
                "--gap 0 or --gap %u,%u",
                axes[ACROSS].cells, wider, wider, axes[DOWN].gap);
    /* Gaps that one side cannot do without vouch for the other side's. */
    if ((chosen->also_gapless[ACROSS] || !axes[ACROSS].gap) &&
        (chosen->also_gapless[DOWN] || !axes[DOWN].gap) && (axes[ACROSS].gap || axes[DOWN].gap))
        lf_warn(ctx, place,
                "read as %ux%u cells with gaps, but it is whole cells without gaps too; "
                "say which with --gap %u,%u or --gap 0",
                axes[ACROSS].cells, axes[DOWN].cells, axes[ACROSS].gap, axes[DOWN].gap);
    if (chosen->lit_gaps)
        lf_warn(ctx, place,
                "the gaps between the cells have the lit colour; add --invert if that is the "
                "background, or --gap %u,%u if they are grid lines",
                axes[ACROSS].gap, axes[DOWN].gap);
}

/* The sizes of whole cells at or below, and at or above, a side's. */
static void nearest_sizes(uint32_t pixels, uint32_t cell, uint32_t gap, uint32_t scale,
                          uint32_t sizes[2])
{
    const uint32_t step = (cell + gap) * scale;
    sizes[0] = LF_MAX((pixels + gap * scale) / step, 1) * step - gap * scale;
    sizes[1] = sizes[0] < pixels ? sizes[0] + step : sizes[0];
}

static lf_status refuse_size(lf_context *ctx, const lf_view *view, const lf_art_options *options,
                             uint32_t rows)
{
    const lf_place place = LF_IN_FILE(view->image->name);
    const uint32_t scale = LF_MAX(options->scale, 1);
    uint32_t widths[2];
    uint32_t heights[2];
    nearest_sizes(view->crop.width, LF_WIDTH, options->gap[ACROSS], scale, widths);
    nearest_sizes(view->crop.height, rows, options->gap[DOWN], scale, heights);
    const bool two_sizes = widths[0] != widths[1] || heights[0] != heights[1];
    lf_report_error(ctx, place, "%ux%u pixels are not whole 5x%u cells; %ux%u%s would be",
                    view->crop.width, view->crop.height, rows, widths[0], heights[0],
                    two_sizes ? lf_format(ctx, " or %ux%u", widths[1], heights[1]) : "");
    static const uint32_t cell_rows[] = {8, 11, 7, 10};
    for (size_t i = 0; i < LF_COUNT(cell_rows); i++) {
        reading other;
        uint32_t unused;
        if (cell_rows[i] != rows && choose_reading(view, options, cell_rows[i], &other, &unused))
            lf_note(ctx, place, "--cell 5x%u reads it as %ux%u cells", cell_rows[i],
                    other.axes[ACROSS].cells, other.axes[DOWN].cells);
    }
    const uint32_t zoom = options->scale ? 0 : rough_zoom(view, options, rows);
    if (zoom)
        lf_note(ctx, place, "it looks like a zoomed drawing: try --scale %u", zoom);
    lf_note(
        ctx, place,
        "say where the dots are with --scale N, --gap N[,M], --crop WxH+X+Y and --grid COLSxROWS");
    return LCDFONT_DOES_NOT_FIT;
}

static reading padded_reading(const lf_view *view, const lf_art_options *options, uint32_t rows)
{
    reading result = {.scale = LF_MAX(options->scale, 1)};
    for (int side = ACROSS; side <= DOWN; side++) {
        const uint32_t dots = side_pixels(view, side) / result.scale;
        const uint32_t cell = side == ACROSS ? LF_WIDTH : rows;
        const uint32_t step = cell + options->gap[side];
        result.axes[side] =
            (lf_axis){dots, LF_MAX((dots + step - 1) / step, 1), cell, options->gap[side], 0};
    }
    return result;
}

lf_status lf_find_geometry(lf_context *ctx, const lf_view *view, const lf_art_options *options,
                           lf_geometry *geometry)
{
    const uint32_t rows = options->cell_rows ? options->cell_rows : LF_SHORT;
    reading chosen;
    uint32_t other_zoom = 0;
    if (choose_reading(view, options, rows, &chosen, &other_zoom) ||
        (options->any_mode && choose_reading(view, options, LF_TALL, &chosen, &other_zoom))) {
        const bool is_guess = !options->grid[ACROSS];
        if (is_guess && other_zoom)
            warn_of_zoom(ctx, view, &chosen, other_zoom);
        else if (is_guess && chosen.scale == 1 && !options->scale &&
                 chosen.axes[ACROSS].cells != options->likely_grid[ACROSS])
            reconsider_zoom(ctx, view, options, &chosen);
        if (is_guess && !options->has_gap)
            warn_of_gaps(ctx, view, &chosen);
    } else if (options->grid[ACROSS] && !options->scale) {
        return lf_stretch_grid(ctx, view, options, rows, geometry);
    } else if (options->grid[ACROSS]) {
        return lf_does_not_fit(ctx, LF_IN_FILE(view->image->name),
                               "%ux%u pixels are not that --grid at that --scale; "
                               "leave out --scale, or add --crop",
                               view->crop.width, view->crop.height);
    } else if (options->any_size) {
        const uint32_t block = options->scale ? 1 : block_size(view);
        chosen = padded_reading(view, options, rows);
        if (block >= SURE_ZOOM)
            warn_of_zoom(ctx, view, &chosen, block);
    } else {
        return refuse_size(ctx, view, options, rows);
    }
    *geometry = (lf_geometry){chosen.axes[ACROSS], chosen.axes[DOWN], {chosen.scale, chosen.scale}};
    return LCDFONT_OK;
}
