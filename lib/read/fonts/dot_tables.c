/* The formats that hold nothing but dots in the order of their codes. */
#include "read/fonts/font_readers.h"

#include "read/fonts/previews.h"

enum { TALL_STRIDE = 16, CGRAM_BYTES = 64 };

/* In a whole ROM a blank is no glyph, though the space is. In a CGRAM dump every slot is one. */
static lf_status add_at_code(lf_builder *builder, const char *file, const lf_plot *plot,
                             size_t code, size_t count)
{
    if (count == LF_CODES && code != ' ' && lf_rows_used(&plot->dots) == 0 && !plot->too_wide &&
        !plot->too_tall)
        return LCDFONT_OK;
    return lf_add_plot(builder, LF_IN_FILE(file), plot, lf_code_only((int32_t)code));
}

static lf_status read_table(lf_builder *builder, const lf_font_file *source, size_t stride,
                            uint32_t *rows)
{
    const uint8_t *bytes = (const uint8_t *)source->content.data;
    const size_t size = source->content.length;
    if (size % stride != 0 || size / stride > LF_CODES)
        return lf_bad_input(builder->ctx, LF_IN_FILE(source->file),
                            "%zu bytes are not a glyph table: a ROM has 4096 or 2048, "
                            "and a CGRAM dump %zu for each glyph",
                            size, stride);
    /* CGRAM is whole bytes, and the bits that are not shown may hold anything. */
    const bool is_cgram = size <= CGRAM_BYTES;
    bool has_spare_bits = false;
    for (size_t code = 0; code < size / stride; code++) {
        lf_plot plot = {0};
        for (size_t y = 0; y < stride; y++)
            for (int bit = 0; bit < 8; bit++)
                if (bytes[code * stride + y] >> bit & 1)
                    lf_plot_dot(&plot, LF_WIDTH - 1 - bit, (int64_t)y);
        if (is_cgram && (plot.too_wide || plot.too_tall)) {
            has_spare_bits = true;
            plot.too_wide = plot.too_tall = false;
        }
        LF_TRY(add_at_code(builder, source->file, &plot, code, size / stride));
    }
    if (has_spare_bits)
        lf_warn(builder->ctx, LF_IN_FILE(source->file),
                "bits are set that no cell shows; they are left out");
    *rows = stride == TALL_STRIDE ? LF_TALL : LF_SHORT;
    return LCDFONT_OK;
}

lf_status lf_read_bin8(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    return read_table(builder, source, LF_SHORT, rows);
}

lf_status lf_read_cgram(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    return read_table(builder, source,
                      source->options->art.cell_rows > LF_SHORT ? TALL_STRIDE : LF_SHORT, rows);
}

lf_status lf_read_bin(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    if (source->content.length == (size_t)LF_CODES * TALL_STRIDE)
        return read_table(builder, source, TALL_STRIDE, rows);
    if (source->content.length == (size_t)LF_CODES * LF_SHORT)
        return lf_read_bin8(builder, source, rows);
    return lf_read_cgram(builder, source, rows);
}

static lf_status read_art(lf_builder *builder, const lf_image *image, lf_art_options options,
                          uint32_t *rows)
{
    options.any_mode = options.cell_rows == 0;
    lf_art art;
    LF_TRY(lf_art_from_image(builder->ctx, image, &options, &art));
    for (size_t code = 0; code < lf_art_glyph_count(&art); code++) {
        const lf_plot plot = {.dots = lf_art_glyph(&art, code)};
        LF_TRY(add_at_code(builder, image->name, &plot, code, lf_art_glyph_count(&art)));
    }
    *rows = art.height;
    return LCDFONT_OK;
}

lf_status lf_read_atlas(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    const lf_art_options *options = &source->options->art;
    lf_image image;
    LF_TRY(lf_image_parse(builder->ctx, source->file, source->content, LF_AS_ART, &image));
    /* A user who says where the dots are is taken at their word. */
    if (options->crop.width == 0 && options->grid[0] == 0 && options->scale == 0)
        LF_TRY(lf_read_glass(builder, &image, rows));
    if (*rows == 0)
        LF_TRY(read_art(builder, &image, *options, rows));
    lf_image_release(builder->ctx, &image);
    return LCDFONT_OK;
}
