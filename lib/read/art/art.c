#include "read/art/art.h"

#include "core/bounds.h"
#include "core/file.h"
#include "read/art/geometry.h"

static lf_status choose_view(lf_context *ctx, const lf_image *image, const lf_art_options *options,
                             lf_view *view)
{
    const lf_crop crop =
        options->crop.width ? options->crop : (lf_crop){0, 0, image->width, image->height};
    if ((uint64_t)crop.x + crop.width > image->width ||
        (uint64_t)crop.y + crop.height > image->height)
        return lf_bad_input(ctx, LF_IN_FILE(image->name),
                            "--crop %ux%u+%u+%u reaches outside the image's %ux%u pixels",
                            crop.width, crop.height, crop.x, crop.y, image->width, image->height);
    *view = (lf_view){.image = image, .crop = crop};
    lf_census census = {0};
    for (uint32_t frame = 0; frame < image->frames; frame++)
        for (uint32_t y = 0; y < crop.height; y++)
            for (uint32_t x = 0; x < crop.width; x++)
                lf_census_add(&census, image, lf_view_pixel(view, frame, x, y));
    view->ink = lf_choose_ink(&census, options->threshold, options->invert);
    return LCDFONT_OK;
}

/* The pixel in the middle of the dot with that index in lf_art.lit. */
static size_t dot_pixel(const lf_view *view, const lf_geometry *geometry, size_t dot)
{
    const size_t line = dot / geometry->across.dots;
    const double x = (double)(dot % geometry->across.dots) + 0.5;
    const double y = (double)(line % geometry->down.dots) + 0.5;
    return lf_view_pixel(view, (uint32_t)(line / geometry->down.dots),
                         (uint32_t)(x * geometry->pitch[0]), (uint32_t)(y * geometry->pitch[1]));
}

static bool in_gap(const lf_art *art, size_t dot)
{
    return lf_is_gap(&art->across, (uint32_t)(dot % art->across.dots)) ||
           lf_is_gap(&art->down, (uint32_t)(dot / art->across.dots % art->down.dots));
}

/* The tones are judged again from the dots alone, so that grid lines and labels have no say. */
static void sample_dots(lf_context *ctx, const lf_view *view, const lf_geometry *geometry,
                        const lf_art_options *options, lf_art *art)
{
    const size_t count = (size_t)art->frames * art->across.dots * art->down.dots;
    lf_census census = {0};
    lf_census gaps = {0};
    for (size_t dot = 0; dot < count; dot++)
        lf_census_add(in_gap(art, dot) ? &gaps : &census, view->image,
                      dot_pixel(view, geometry, dot));
    /* Solid cells with transparent gaps are still one colour on transparent. */
    lf_ink ink = lf_choose_ink(&census, options->threshold, options->invert);
    const bool one_tone = ink.from == ink.below || ink.below - ink.from == 256;
    if (one_tone && gaps.transparent > 0)
        ink = view->ink;
    if (!options->threshold)
        lf_warn_of_doubt(ctx, view->image, &census, options->invert);

    size_t lit_in_gaps = 0;
    size_t in_gaps = 0;
    for (size_t dot = 0; dot < count; dot++) {
        art->lit[dot] = lf_pixel_is_lit(view->image, dot_pixel(view, geometry, dot), ink);
        if (in_gap(art, dot)) {
            in_gaps++;
            lit_in_gaps += art->lit[dot];
        }
    }
    if (lit_in_gaps > 0 && lit_in_gaps < in_gaps)
        lf_note(ctx, LF_IN_FILE(view->image->name), "the gaps between the cells hide %zu lit dot%s",
                lit_in_gaps, lf_plural(lit_in_gaps));
}

lf_status lf_art_from_image(lf_context *ctx, const lf_image *image, const lf_art_options *options,
                            lf_art *art)
{
    lf_view view;
    lf_geometry geometry;
    LF_TRY(choose_view(ctx, image, options, &view));
    LF_TRY(lf_find_geometry(ctx, &view, options, &geometry));
    *art = (lf_art){.path = image->name,
                    .across = geometry.across,
                    .down = geometry.down,
                    .height = lf_mode_height(geometry.down.cell),
                    .frames = image->frames,
                    .delays = image->delays};
    const size_t frame_cells = (size_t)art->across.cells * art->down.cells;
    if (frame_cells > LF_MAX_GLYPHS)
        return lf_bad_input(ctx, LF_IN_FILE(image->name),
                            "%zu cells are over the limit of %d; if this is a zoomed drawing, "
                            "say where its dots are with --scale, or --crop and --grid",
                            frame_cells, LF_MAX_GLYPHS);
    art->lit = lf_alloc(ctx, (size_t)art->frames * art->down.dots, art->across.dots);
    LF_TRY(lf_allocated(art->lit));
    sample_dots(ctx, &view, &geometry, options, art);
    return LCDFONT_OK;
}

lf_status lf_art_parse(lf_context *ctx, const char *name, lf_span bytes,
                       const lf_art_options *options, lf_art *art)
{
    lf_image image;
    LF_TRY(lf_image_parse(ctx, name, bytes, LF_AS_ART, &image));
    const lf_status status = lf_art_from_image(ctx, &image, options, art);
    lf_image_release(ctx, &image);
    return status;
}

lf_status lf_art_read(lf_context *ctx, const char *path, const lf_art_options *options, lf_art *art)
{
    lf_buffer bytes;
    LF_TRY(lf_read_file(ctx, path, LF_MAX_IMAGE_BYTES, &bytes));
    const lf_status status =
        lf_art_parse(ctx, lf_shown_name(path), lf_contents(&bytes), options, art);
    lf_release(&bytes);
    return status;
}

bool lf_art_dot(const lf_art *art, uint32_t frame, int32_t x, int32_t y)
{
    return x >= 0 && y >= 0 && (uint32_t)x < art->across.dots && (uint32_t)y < art->down.dots &&
           art->lit[((size_t)frame * art->down.dots + (size_t)y) * art->across.dots + (size_t)x];
}

static int32_t cell_start(const lf_axis *axis, uint32_t cell)
{
    return (int32_t)(axis->margin + cell * (axis->cell + axis->gap));
}

lf_dots lf_art_cell(const lf_art *art, uint32_t frame, uint32_t column, uint32_t row, int32_t right,
                    int32_t down)
{
    const int32_t left = cell_start(&art->across, column) - right;
    const int32_t top = cell_start(&art->down, row) - down;
    lf_dots dots = {{0}};
    for (uint32_t y = 0; y < art->down.cell; y++)
        for (uint32_t x = 0; x < LF_WIDTH; x++)
            if (lf_art_dot(art, frame, left + (int32_t)x, top + (int32_t)y))
                dots.rows[y] |= lf_column_bit(x);
    return dots;
}

size_t lf_art_glyph_count(const lf_art *art)
{
    return (size_t)art->frames * art->across.cells * art->down.cells;
}

lf_dots lf_art_glyph(const lf_art *art, size_t index)
{
    const size_t line = index / art->across.cells;
    return lf_art_cell(art, (uint32_t)(line / art->down.cells),
                       (uint32_t)(index % art->across.cells), (uint32_t)(line % art->down.cells), 0,
                       0);
}
