/* The two pictures that png2cgram draws for people to look at: in text, and as a module. */
#include "read/fonts/previews.h"

#include "core/file.h"
#include "image/glass_layout.h"
#include "read/fonts/font_readers.h"

#include <stdlib.h>

static lf_labels next_labels(const lf_builder *builder)
{
    return lf_code_only((int32_t)(builder->glyphs.count + builder->too_large));
}

/* How many cells a line such as "..#.. .#.#." crosses; 0 for any other line. */
static size_t cells_in(lf_span line)
{
    size_t cells = 0;
    for (lf_span word; (word = lf_take_word(&line)).length > 0; cells++)
        for (size_t x = 0; x < LF_MAX(word.length, LF_WIDTH); x++)
            if (x >= LF_WIDTH || !lf_is_one_of(lf_peek(word, x), ".#"))
                return 0;
    return cells;
}

static lf_status read_band(lf_builder *builder, lf_span *rest, lf_place *place, uint32_t *rows)
{
    const lf_place start = *place;
    const size_t cells = cells_in((lf_span){rest->data, lf_find(*rest, "\n")});
    lf_span lines[LF_TALL + 1];
    uint32_t count = 0;
    for (lf_span line; count <= LF_TALL && lf_take_until(rest, '\n', &line); place->line++) {
        if (lf_trim(line).length == 0)
            break;
        if (cells_in(line) != cells)
            return lf_bad_input(builder->ctx, *place,
                                "expected %zu group%s of five '.' or '#', or an empty line", cells,
                                lf_plural(cells));
        lines[count++] = line;
    }
    if (count != LF_SHORT && count != LF_TALL)
        return lf_bad_input(builder->ctx, start,
                            "give these glyphs 8 rows, or 11, and then an empty line");
    *rows = LF_MAX(*rows, count);
    for (size_t cell = 0; cell < cells; cell++) {
        lf_plot plot = {0};
        for (uint32_t y = 0; y < count; y++) {
            const lf_span word = lf_take_word(&lines[y]);
            for (int x = 0; x < LF_WIDTH; x++)
                if (word.data[x] == '#')
                    lf_plot_dot(&plot, x, y);
        }
        LF_TRY(lf_add_plot(builder, start, &plot, next_labels(builder)));
    }
    return LCDFONT_OK;
}

lf_status lf_read_dot_text(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    lf_place place = {source->file, 1, 1};
    bool has_codes = false;
    for (lf_span rest = source->content; rest.length > 0; place.line++) {
        lf_span line = {rest.data, lf_find(rest, "\n")};
        if (cells_in(line) > 0) {
            LF_TRY(read_band(builder, &rest, &place, rows));
            continue;
        }
        lf_take_until(&rest, '\n', &line);
        lf_span word = lf_take_word(&line);
        has_codes |=
            word.length == 2 && lf_take_digits(&word, 16, 2, &(uint32_t){0}) && word.length == 0;
    }
    if (has_codes)
        lf_warn(builder->ctx, LF_IN_FILE(source->file),
                "the codes above the glyphs are not read; to keep codes, save a font as yaff");
    return LCDFONT_OK;
}

/* One rectangle of glass. All have the same left edge. */
typedef struct {
    uint32_t top;
    uint32_t columns;
    uint32_t rows;
    uint32_t cell_rows;
} panel;

static int tone_at(const lf_image *image, uint32_t x, uint32_t y)
{
    return x < image->width && y < image->height ? image->tone[(size_t)y * image->width + x]
                                                 : LF_BEZEL_TONE;
}

/* How a dot's middle differs from the glass: 0 in a gap, a little if unlit, much if lit. */
static int contrast_at(const lf_image *image, const panel *glass, size_t cell, uint32_t x,
                       uint32_t y)
{
    const uint32_t left = lf_glass_offset((uint32_t)(cell % glass->columns), LF_WIDTH, x);
    const uint32_t top = lf_glass_offset((uint32_t)(cell / glass->columns), glass->cell_rows, y);
    return abs(tone_at(image, LF_BEZEL_WIDTH + left + 1, glass->top + top + 1) -
               tone_at(image, LF_BEZEL_WIDTH, glass->top));
}

/* 0 if no number of cells makes a side of this length. */
static uint32_t cells_along(uint32_t pixels, uint32_t dots)
{
    uint32_t cells = 1;
    while (lf_glass_side(cells, dots) < pixels)
        cells++;
    return lf_glass_side(cells, dots) == pixels ? cells : 0;
}

/* Takes what begins at `*y` on the left edge: a panel, or a pixel of bezel or of a caption. */
static bool take_panel(const lf_image *image, uint32_t *y, panel *glass)
{
    const int tone = tone_at(image, LF_BEZEL_WIDTH, *y);
    *glass = (panel){.top = (*y)++, .cell_rows = LF_SHORT};
    if (tone == LF_BEZEL_TONE)
        return false;
    uint32_t width = 1;
    while (tone_at(image, LF_BEZEL_WIDTH + width, glass->top) == tone)
        width++;
    while (tone_at(image, LF_BEZEL_WIDTH, *y) == tone)
        ++*y;
    glass->columns = cells_along(width, LF_WIDTH);
    if (glass->columns == 0 || contrast_at(image, glass, 0, 0, 0) == 0)
        return false;
    if (contrast_at(image, glass, 0, 0, LF_SHORT) > 0)
        glass->cell_rows = LF_TALL;
    glass->rows = cells_along(*y - glass->top, glass->cell_rows);
    return glass->rows > 0;
}

lf_status lf_read_glass(lf_builder *builder, const lf_image *image, uint32_t *rows)
{
    enum { LIT_CONTRAST = 64 };
    if (tone_at(image, 0, 0) != LF_BEZEL_TONE || image->frames > 1)
        return LCDFONT_OK;
    for (uint32_t top = 0; top < image->height;) {
        panel glass;
        if (!take_panel(image, &top, &glass))
            continue;
        *rows = LF_MAX(*rows, glass.cell_rows);
        for (size_t cell = 0; cell < (size_t)glass.columns * glass.rows; cell++) {
            lf_plot plot = {0};
            for (uint32_t y = 0; y < glass.cell_rows; y++)
                for (uint32_t x = 0; x < LF_WIDTH; x++)
                    if (contrast_at(image, &glass, cell, x, y) >= LIT_CONTRAST)
                        lf_plot_dot(&plot, x, y);
            LF_TRY(lf_add_plot(builder, LF_IN_FILE(image->name), &plot, next_labels(builder)));
        }
    }
    return LCDFONT_OK;
}
