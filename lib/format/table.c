/* The formats that hold nothing but dots in the order of their codes. */
#include "format/formats.h"

#include "image/canvas.h"

enum { TALL_STRIDE = 16, CGRAM_BYTES = 64, ATLAS_SIDE = 16 };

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
        return lf_fail(builder->ctx, LF_IN_FILE(source->file),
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

lf_status lf_read_atlas(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    lf_art_options options = source->options->art;
    options.any_mode = options.cell_rows == 0;
    lf_image image;
    lf_art art;
    LF_TRY(lf_image_decode(builder->ctx, source->file, source->content, LF_AS_ART, &image));
    LF_TRY(lf_art_from_image(builder->ctx, &image, &options, &art));
    lf_image_release(builder->ctx, &image);
    for (size_t code = 0; code < lf_art_glyph_count(&art); code++) {
        const lf_plot plot = {.dots = lf_art_glyph(&art, code)};
        LF_TRY(add_at_code(builder, source->file, &plot, code, lf_art_glyph_count(&art)));
    }
    *rows = art.height;
    return LCDFONT_OK;
}

static void write_table(lf_buffer *out, const lf_font *font, uint32_t count, uint32_t stride)
{
    for (uint32_t code = 0; code < count; code++)
        for (uint32_t y = 0; y < stride; y++)
            lf_put_byte(out, y < LF_TALL ? lf_dots_at(font, code)->rows[y] : 0);
}

static uint32_t codes_spanned(const lf_font *font)
{
    uint32_t count = LF_CODES;
    while (count > 0 && !lf_glyph_at(font, count - 1))
        count--;
    return count;
}

lf_status lf_write_bin(lf_buffer *out, const lf_font *font, const lf_origin *origin)
{
    (void)origin;
    write_table(out, font, LF_CODES, TALL_STRIDE);
    return LCDFONT_OK;
}

lf_status lf_write_bin8(lf_buffer *out, const lf_font *font, const lf_origin *origin)
{
    (void)origin;
    lf_buffer tall = LF_BUFFER(out->ctx);
    for (uint32_t code = 0; code < LF_CODES; code++)
        if (lf_rows_used(lf_dots_at(font, code)) > LF_SHORT)
            lf_print(&tall, " %02X", code);
    if (tall.length > 0)
        lf_warn(out->ctx, LF_IN_FILE(font->name),
                "bin8 holds 8 rows, so these codes lose the dots below:%s; bin holds all",
                lf_text(&tall));
    write_table(out, font, LF_CODES, LF_SHORT);
    return LCDFONT_OK;
}

lf_status lf_write_cgram(lf_buffer *out, const lf_font *font, const lf_origin *origin)
{
    (void)origin;
    const uint32_t stride = font->height == LF_TALL ? TALL_STRIDE : LF_SHORT;
    const uint32_t slots = CGRAM_BYTES / stride;
    if (codes_spanned(font) > slots)
        return lf_refuse(
            out->ctx, LF_IN_FILE(font->name),
            "CGRAM holds codes 00 to %02X in 5x%u mode, and this font goes up to %02X; "
            "write bin instead",
            slots - 1, font->height, codes_spanned(font) - 1);
    write_table(out, font, codes_spanned(font), stride);
    return LCDFONT_OK;
}

lf_status lf_write_hex(lf_buffer *out, const lf_font *font, const lf_origin *origin)
{
    (void)origin;
    const uint32_t count = codes_spanned(font);
    for (uint32_t code = 0; code < count; code++) {
        lf_put_hex(out, lf_dots_at(font, code)->rows, font->height);
        lf_put(out, "\n");
    }
    return LCDFONT_OK;
}

/* With a gap all round, no other reading of its size is possible. */
lf_status lf_write_atlas(lf_buffer *out, const lf_font *font, const lf_origin *origin)
{
    (void)origin;
    const int32_t step_x = LF_WIDTH + 1;
    const int32_t step_y = (int32_t)font->height + 1;
    lf_canvas canvas;
    LF_TRY(lf_canvas_new(out->ctx, (size_t)step_x * ATLAS_SIDE + 1, (size_t)step_y * ATLAS_SIDE + 1,
                         &canvas));
    for (int32_t code = 0; code < LF_CODES; code++)
        lf_draw_dots(&canvas, 1 + code % ATLAS_SIDE * step_x, 1 + code / ATLAS_SIDE * step_y,
                     lf_dots_at(font, (uint32_t)code), 1, 1, LF_BLACK);
    return lf_canvas_finish(&canvas, out);
}
