/* A --grid over a picture whose dots are not whole blocks, as in a screenshot. The pitch need not
 * be whole. Where no gap is given, each side takes the one that best explains its pixels. */
#include "read/art/geometry.h"

enum { MOST_LINES = 256 };

/* Counts of pixels along one side. */
typedef struct {
    size_t
        wrong; /* in the middle half of a dot and unlike its centre; or the odd ones in the gaps */
    size_t lit;
} misfit;

static bool is_lit(const lf_view *view, int side, uint32_t at, uint32_t line)
{
    const size_t pixel =
        side == 0 ? lf_view_pixel(view, 0, at, line) : lf_view_pixel(view, 0, line, at);
    return lf_pixel_is_lit(view->image, pixel, view->ink);
}

static misfit measure(const lf_view *view, int side, const lf_axis *axis)
{
    const uint32_t size[2] = {view->crop.width, view->crop.height};
    const double pitch = (double)size[side] / axis->dots;
    size_t in_gaps[2] = {0, 0};
    misfit result = {0, 0};
    for (uint32_t line = 0; line < size[!side]; line += size[!side] / MOST_LINES + 1) {
        for (uint32_t at = 0; at < size[side]; at++) {
            const double position = (at + 0.5) / pitch;
            const uint32_t dot = (uint32_t)position;
            if (position - dot < 0.25 || position - dot > 0.75)
                continue;
            const bool lit = is_lit(view, side, at, line);
            result.lit += lit;
            if (lf_is_gap(axis, dot))
                in_gaps[lit]++;
            else
                result.wrong += lit != is_lit(view, side, (uint32_t)((dot + 0.5) * pitch), line);
        }
    }
    result.wrong += LF_MIN(in_gaps[0], in_gaps[1]);
    return result;
}

static lf_axis spread(uint32_t cells, uint32_t cell, uint32_t gap, uint32_t outer_gaps)
{
    return (lf_axis){cells * cell + (cells - 1 + outer_gaps) * gap, cells, cell, gap,
                     outer_gaps == 2 ? gap : 0};
}

static uint32_t side_pixels(const lf_view *view, int side)
{
    return side == 0 ? view->crop.width : view->crop.height;
}

/* A later way to lay the cells out must be clearly better, since more dots can explain more. */
static misfit fit_side(const lf_view *view, const lf_art_options *options, int side, lf_axis *axis)
{
    misfit best = measure(view, side, axis);
    for (uint32_t outer_gaps = 0; outer_gaps <= 2 && axis->cells > 1; outer_gaps++) {
        for (uint32_t gap = 1; gap < LF_WIDTH; gap++) {
            const lf_axis other = spread(axis->cells, axis->cell, gap, outer_gaps);
            if (other.dots > side_pixels(view, side) ||
                (options->has_gap && gap != options->gap[side]))
                continue;
            const misfit found = measure(view, side, &other);
            if (2 * found.wrong < best.wrong && 50 * best.wrong > best.lit) {
                best = found;
                *axis = other;
            }
        }
    }
    return best;
}

lf_status lf_stretch_grid(lf_context *ctx, const lf_view *view, const lf_art_options *options,
                          uint32_t rows, lf_geometry *geometry)
{
    bool is_doubtful = false;
    for (int side = 0; side < 2; side++) {
        lf_axis *axis = side == 0 ? &geometry->across : &geometry->down;
        *axis = spread(options->grid[side], side == 0 ? LF_WIDTH : rows, options->gap[side], 0);
        if (axis->dots > side_pixels(view, side))
            return lf_does_not_fit(
                ctx, LF_IN_FILE(view->image->name),
                "%ux%u pixels are too few for %ux%u cells of 5x%u dots; check --grid and --crop",
                view->crop.width, view->crop.height, options->grid[0], options->grid[1], rows);
        const misfit left = fit_side(view, options, side, axis);
        is_doubtful |= 20 * left.wrong > left.lit;
        geometry->pitch[side] = (double)side_pixels(view, side) / axis->dots;
    }
    if (is_doubtful && !options->has_gap)
        lf_warn(ctx, LF_IN_FILE(view->image->name),
                "the grid does not sit on the dots; look at them with -f text, and check --crop, "
                "--gap and --cell");
    return LCDFONT_OK;
}
