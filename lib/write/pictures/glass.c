#include "write/pictures/glass.h"

#include "core/bounds.h"
#include "core/quote.h"
#include "image/glass_layout.h"
#include "write/pictures/lettering.h"

enum { BEZEL = LF_BEZEL_WIDTH, CAPTION_DOT = 2, CAPTION = 12 * CAPTION_DOT };

lf_status lf_add_glass(lf_context *ctx, lf_glasses *glasses, const char *caption, size_t columns,
                       size_t rows, uint32_t height)
{
    if ((uint64_t)columns * rows > LF_MAX_GLYPHS)
        return lf_does_not_fit(ctx, LF_NOWHERE,
                               "%zux%zu cells are too many to draw; wrap the text with --display",
                               columns, rows);
    const lf_glass glass = {caption, (uint32_t)columns, (uint32_t)rows, height,
                            lf_alloc(ctx, columns * rows, sizeof(lf_dots))};
    LF_TRY(lf_allocated(glass.cells));
    return LF_PUSH(ctx, glasses, glass);
}

void lf_show_screen(lf_glass *glass, const lf_screen *screen, const lf_font *mask, lf_cgram cgram)
{
    for (size_t y = 0; y < screen->row_count && screen->first_row + y < glass->rows; y++) {
        const lf_row *row = &screen->rows[y];
        for (size_t x = 0; x < LF_MIN(row->length, glass->columns); x++) {
            const uint8_t code = row->codes[x];
            const lf_dots *dots = lf_shows_slot(cgram, code)
                                      ? &screen->bank.slots[lf_slot_of_code(cgram, code)]
                                      : lf_dots_at(mask, code);
            glass->cells[(screen->first_row + y) * glass->columns + x] =
                lf_top_rows(dots, glass->height);
        }
    }
}

/* In dots from the corner, counting the gaps. */
static bool dot_at(const lf_glass *glass, uint32_t x, uint32_t y)
{
    const uint32_t column = x / (LF_WIDTH + 1);
    const uint32_t row = y / (glass->height + 1);
    x %= LF_WIDTH + 1;
    y %= glass->height + 1;
    return row < glass->rows && x < LF_WIDTH && y < glass->height &&
           lf_is_lit(&glass->cells[row * glass->columns + column], x, y);
}

static void put_border(lf_buffer *out, const char *left, uint32_t width, const char *right)
{
    lf_put(out, left);
    for (uint32_t x = 0; x <= width; x++)
        lf_put(out, "─");
    lf_put(out, right);
}

void lf_write_glass_text(lf_buffer *out, const lf_glasses *glasses)
{
    /* Two dots to a character makes them square. */
    static const char *const halves[] = {" ", "▀", "▄", "█"};
    LF_EACH (const lf_glass, glass, glasses) {
        const uint32_t width = glass->columns * (LF_WIDTH + 1);
        if (glass->caption) {
            lf_put_printable(out, lf_span_of(glass->caption));
            lf_put(out, "\n");
        }
        put_border(out, "┌", width, "┐\n");
        for (uint32_t y = 0; y + 1 < glass->rows * (glass->height + 1); y += 2) {
            lf_put(out, "│ ");
            for (uint32_t x = 0; x < width; x++)
                lf_put(out, halves[dot_at(glass, x, y) + 2 * dot_at(glass, x, y + 1)]);
            lf_put(out, "│\n");
        }
        put_border(out, "└", width, "┘\n");
    }
}

static int32_t side_pixels(uint32_t cells, uint32_t cell)
{
    return (int32_t)lf_glass_side(cells, cell);
}

static void draw_glass(lf_raster *raster, const lf_glass *glass, int32_t top, bool blue)
{
    const lf_dots all =
        lf_top_rows(&(lf_dots){{31, 31, 31, 31, 31, 31, 31, 31, 31, 31, 31}}, glass->height);
    lf_fill(raster,
            (lf_rect){BEZEL, top, side_pixels(glass->columns, LF_WIDTH),
                      side_pixels(glass->rows, glass->height)},
            blue ? LF_BLUE_GLASS : LF_GREEN_GLASS);
    for (uint32_t i = 0; i < glass->columns * glass->rows; i++) {
        const int32_t x = BEZEL + (int32_t)lf_glass_offset(i % glass->columns, LF_WIDTH, 0);
        const int32_t y = top + (int32_t)lf_glass_offset(i / glass->columns, glass->height, 0);
        lf_draw_dots(raster, x, y, &all, LF_GLASS_PITCH, LF_GLASS_DOT,
                     blue ? LF_BLUE_OFF : LF_GREEN_OFF);
        lf_draw_dots(raster, x, y, &glass->cells[i], LF_GLASS_PITCH, LF_GLASS_DOT,
                     blue ? LF_BLUE_ON : LF_GREEN_ON);
    }
}

static int32_t panel_height(const lf_glass *glass)
{
    return (glass->caption ? CAPTION : 0) + side_pixels(glass->rows, glass->height) + BEZEL;
}

lf_status lf_write_glass_png(lf_buffer *out, const lf_glasses *glasses, bool blue)
{
    int32_t width = 0;
    size_t height = BEZEL;
    LF_EACH (const lf_glass, glass, glasses) {
        width = LF_MAX(width, side_pixels(glass->columns, LF_WIDTH));
        width = LF_MAX(width, glass->caption ? lf_lettering_width(glass->caption, CAPTION_DOT) : 0);
        height += (size_t)panel_height(glass);
    }
    lf_raster raster;
    LF_TRY(lf_raster_new(out->ctx, (size_t)width + 2 * (size_t)BEZEL, height, &raster));
    lf_fill(&raster, (lf_rect){0, 0, raster.width, raster.height}, LF_BEZEL);
    int32_t top = BEZEL;
    LF_EACH (const lf_glass, glass, glasses) {
        if (glass->caption)
            lf_draw_lettering(&raster, BEZEL, top + CAPTION_DOT, glass->caption, CAPTION_DOT,
                              LF_WHITE);
        draw_glass(&raster, glass, top + (glass->caption ? CAPTION : 0), blue);
        top += panel_height(glass);
    }
    return lf_raster_finish(&raster, out);
}
