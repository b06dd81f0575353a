/* Puts a font together, a glyph at a time. */
#ifndef LF_BUILDER_H
#define LF_BUILDER_H

#include "core/vector.h"
#include "font/font.h"

typedef struct {
    lf_context *ctx;
    lf_font font;
    LF_VECTOR(lf_glyph) glyphs;
    lf_buffer strings;
    lf_buffer properties;
    uint32_t most_rows; /* glyphs that reach lower are too large */
    bool skip_large;
    size_t too_large;
} lf_builder;

typedef struct {
    int32_t code;
    const char *characters; /* a list */
    const char *name;
} lf_labels;

/* Dots from a format that can place them outside the cell. A zeroed one is blank. */
typedef struct {
    lf_dots dots;
    bool too_wide;
    bool too_tall;
} lf_plot;

lf_builder lf_builder_for(lf_context *ctx, const char *name);
/* For a font that is made from another, whose names and evidence are not true of it. */
lf_builder lf_builder_after(lf_context *ctx, const lf_font *base);
/* The key "name" also names the font. An empty value is ignored. */
void lf_add_property(lf_builder *builder, const char *key, const char *value);
lf_status lf_add_glyph(lf_builder *builder, lf_place place, const lf_dots *dots, lf_labels labels);
/* A plot that is too large is reported and left out; lf_finish_font then refuses the font, unless
 * the builder may skip such glyphs. */
lf_status lf_add_plot(lf_builder *builder, lf_place place, const lf_plot *plot, lf_labels labels);
/* The font is tall if `rows` or any glyph needs it. */
lf_status lf_finish_font(lf_builder *builder, uint32_t rows, const lf_font **font);

void lf_plot_dot(lf_plot *plot, int64_t x, int64_t y);

static inline lf_labels lf_code_only(int32_t code)
{
    return (lf_labels){code, "", ""};
}

static inline lf_labels lf_labels_of(const lf_font *font, const lf_glyph *glyph)
{
    return (lf_labels){glyph->code, lf_characters(font, glyph), lf_glyph_name(font, glyph)};
}

#endif
