/* The public API of fonts and art. */
#include "lcdfont.h"

#include "api/pointers.h"
#include "core/bounds.h"
#include "font/edit.h"
#include "read/fonts/font_file.h"
#include "scan/scan.h"
#include "write/fonts/font_file.h"
#include "write/fonts/sheet.h"

static const char *or_unnamed(const char *name)
{
    return name ? name : "<bytes>";
}

lcdfont_status lcdfont_font_open(lcdfont_context *context, const char *name,
                                 const lcdfont_font **font)
{
    LF_REQUIRE(NULL, context);
    LF_REQUIRE(context, name);
    LF_REQUIRE(context, font);
    const lf_status status = lf_open_font(context, name, &(lf_font_options){0}, font);
    return lf_worse(status, lf_memory_status(context));
}

lcdfont_status lcdfont_font_parse(lcdfont_context *context, const char *name, const void *bytes,
                                  size_t size, const lcdfont_font **font)
{
    LF_REQUIRE(NULL, context);
    LF_REQUIRE_ITEMS(context, bytes, size);
    LF_REQUIRE(context, font);
    const lf_status status = lf_parse_font(context, or_unnamed(name), (lf_span){bytes, size},
                                           &(lf_font_options){0}, font);
    return lf_worse(status, lf_memory_status(context));
}

lcdfont_status lcdfont_font_scan(lcdfont_context *context, const char *name, const void *bytes,
                                 size_t size, const lcdfont_font **font)
{
    LF_REQUIRE(NULL, context);
    LF_REQUIRE_ITEMS(context, bytes, size);
    LF_REQUIRE(context, font);
    lf_image image;
    lf_scan *scan;
    LF_TRY(lf_image_parse(context, or_unnamed(name), (lf_span){bytes, size}, LF_AS_PAPER, &image));
    const lf_status status = lf_scan_pages(context, &image, 1, &scan);
    if (status == LCDFONT_OK) {
        *font = scan->font;
        lf_scan_release(context, scan);
    }
    lf_image_release(context, &image);
    return status;
}

lcdfont_status lcdfont_font_edit(lcdfont_context *context, const lcdfont_font *base,
                                 const lcdfont_glyph *glyphs, size_t count,
                                 const lcdfont_font **font)
{
    LF_REQUIRE(NULL, context);
    LF_REQUIRE_ITEMS(context, glyphs, count);
    LF_REQUIRE(context, font);
    return lf_edit_font(context, base ? base : &lf_blank_font, glyphs, count, font);
}

lcdfont_status lcdfont_font_emit(lcdfont_context *context, const lcdfont_font *font,
                                 const char *format, const uint8_t **bytes, size_t *size)
{
    LF_REQUIRE(NULL, context);
    LF_REQUIRE(context, font);
    LF_REQUIRE(context, format);
    LF_REQUIRE(context, bytes);
    LF_REQUIRE(context, size);
    lf_buffer out = LF_BUFFER(context);
    const char *colon = strchr(format, ':');
    const lf_span kind = {format, strcspn(format, ":")};
    if (lf_is_listed(kind, "sheet-svg sheet-png"))
        LF_TRY(lf_write_sheet(&out, font, colon ? colon + 1 : NULL, lf_equals(kind, "sheet-svg")));
    else
        LF_TRY(lf_write_font(&out, font, format, &(lf_origin){0}));
    *bytes = (const uint8_t *)lf_text(&out);
    *size = out.length;
    return LCDFONT_OK;
}

const uint8_t *lcdfont_font_glyph(const lcdfont_font *font, uint8_t code)
{
    return lf_dots_at(font ? font : &lf_blank_font, code)->rows;
}

const char *lcdfont_font_character(const lcdfont_font *font, uint8_t code)
{
    const lf_glyph *glyph = font ? lf_glyph_at(font, code) : NULL;
    return glyph && glyph->characters ? lf_characters(font, glyph) : NULL;
}

static bool is_in_range(const lcdfont_art_options *given)
{
    const uint32_t largest =
        LF_MAX(LF_MAX(given->gap[0], given->gap[1]), LF_MAX(given->grid[0], given->grid[1]));
    return (given->cell_rows == 0 || lf_is_cell_height(given->cell_rows)) &&
           LF_MAX(largest, given->scale) <= LF_MAX_ART_COUNT &&
           !given->grid[0] == !given->grid[1] && !given->crop[2] == !given->crop[3] &&
           given->threshold <= 256;
}

lcdfont_status lcdfont_art_parse(lcdfont_context *context, const char *name, const void *bytes,
                                 size_t size, const lcdfont_art_options *options, lcdfont_art *art)
{
    LF_REQUIRE(NULL, context);
    LF_REQUIRE_ITEMS(context, bytes, size);
    LF_REQUIRE(context, art);
    const lcdfont_art_options given = options ? *options : (lcdfont_art_options){0};
    if (!is_in_range(&given))
        return lf_bad_input(context, LF_NOWHERE,
                            "the art options are out of range, or have a width without its height");
    const lf_art_options wanted = {
        .cell_rows = given.cell_rows,
        .scale = given.scale,
        .has_gap = given.has_gap,
        .gap = {given.has_gap ? given.gap[0] : 0, given.has_gap ? given.gap[1] : 0},
        .grid = {given.grid[0], given.grid[1]},
        .crop = {given.crop[0], given.crop[1], given.crop[2], given.crop[3]},
        .threshold = given.threshold,
        .invert = given.invert};
    lf_art read;
    LF_TRY(lf_art_parse(context, or_unnamed(name), (lf_span){bytes, size}, &wanted, &read));
    uint8_t(*glyphs)[LF_TALL] = lf_alloc(context, lf_art_glyph_count(&read), sizeof *glyphs);
    LF_TRY(lf_allocated(glyphs));
    for (size_t i = 0; i < lf_art_glyph_count(&read); i++) {
        const lf_dots dots = lf_art_glyph(&read, i);
        memcpy(glyphs[i], dots.rows, sizeof *glyphs);
    }
    lf_free(context, read.lit);
    *art = (lcdfont_art){read.across.cells, read.down.cells, read.frames,
                         (const uint8_t(*)[LF_TALL])glyphs};
    return LCDFONT_OK;
}
