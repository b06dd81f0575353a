#include "write/fonts/sheet.h"

#include "core/quote.h"
#include "write/firmware/names.h"
#include "write/pictures/lettering.h"

#include <stdio.h>

/* In pixels at 300 dpi. */
enum {
    PAGE_WIDTH = 2480,
    PAGE_HEIGHT = 3508,
    TABLE_TOP = 290,
    HEADING_WIDTH = 180,
    HEADING_HEIGHT = 120,
    CELL_WIDTH = 122,
    CELL_HEIGHT = 185,
    RULE = 4,
    PITCH = 15,
    GRID_LINE = 3,
    LABEL_DOT = 3,
    SIDE = 16
};

/* Draws on a raster, or with none, writes SVG. */
typedef struct {
    lf_raster *raster;
    lf_buffer *svg;
} pen;

static void fill(const pen *p, lf_rect rect, lf_colour colour)
{
    if (p->raster)
        lf_fill(p->raster, rect, colour);
    else
        lf_print(p->svg, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"#%06x\"/>\n",
                 rect.x, rect.y, rect.width, rect.height, lf_colour_rgb(colour));
}

/* Centred on a point, seven dots of `size` high. */
static void label(const pen *p, int32_t x, int32_t y, const char *text, int32_t size)
{
    if (p->raster) {
        lf_draw_lettering(p->raster, x - lf_lettering_width(text, size) / 2, y - 7 * size / 2, text,
                          size, LF_BLACK);
        return;
    }
    lf_print(p->svg, "<text x=\"%d\" y=\"%d\" font-size=\"%d\">", x, y + 7 * size / 2, 8 * size);
    lf_put_xml(p->svg, lf_span_of(text));
    lf_put(p->svg, "</text>\n");
}

static void label_bits(const pen *p, int32_t x, int32_t y, int32_t bits)
{
    char text[5] = {0};
    for (int i = 0; i < 4; i++)
        text[i] = bits >> (3 - i) & 1 ? 'H' : 'L';
    label(p, x, y, text, LABEL_DOT + 1);
}

static void draw_cgram_cell(const pen *p, int32_t x, int32_t y, int32_t row)
{
    char text[16];
    snprintf(text, sizeof text, "(%d)", row % 8 + 1);
    if (row == 0) {
        label(p, x, y - 12 * LABEL_DOT, "CG", LABEL_DOT);
        label(p, x, y, "RAM", LABEL_DOT);
    }
    label(p, x, row == 0 ? y + 12 * LABEL_DOT : y, text, LABEL_DOT);
}

/* The grid's lines close every square, so that a paint program's fill stays in one. */
static void draw_glyph_cell(const pen *p, int32_t centre, int32_t cell_top, const lf_dots *dots,
                            int32_t rows, int32_t most_rows)
{
    const int32_t left = centre - (LF_WIDTH * PITCH + GRID_LINE) / 2;
    const int32_t top = cell_top + (CELL_HEIGHT + RULE - most_rows * PITCH - GRID_LINE) / 2;
    for (int32_t x = 0; x <= LF_WIDTH; x++)
        fill(p, (lf_rect){left + x * PITCH, top, GRID_LINE, rows * PITCH + GRID_LINE}, LF_GREY);
    for (int32_t y = 0; y <= rows; y++)
        fill(p, (lf_rect){left, top + y * PITCH, LF_WIDTH * PITCH + GRID_LINE, GRID_LINE}, LF_GREY);
    for (int32_t y = 0; y < rows; y++)
        for (int32_t x = 0; x < LF_WIDTH; x++)
            if (lf_is_lit(dots, (uint32_t)x, (uint32_t)y))
                fill(p,
                     (lf_rect){left + x * PITCH + GRID_LINE, top + y * PITCH + GRID_LINE,
                               PITCH - GRID_LINE, PITCH - GRID_LINE},
                     LF_BLACK);
}

static void draw_column(const pen *p, int32_t left, int32_t upper, const lf_font *font,
                        const lf_chip *chip)
{
    const int32_t centre = left + (CELL_WIDTH + RULE) / 2;
    label_bits(p, centre, TABLE_TOP + HEADING_HEIGHT / 2, upper);
    for (int32_t lower = 0; lower < SIDE; lower++) {
        const int32_t top = TABLE_TOP + HEADING_HEIGHT + lower * CELL_HEIGHT;
        const uint32_t code = (uint32_t)(upper * SIDE + lower);
        if (upper == 0)
            draw_cgram_cell(p, centre, top + CELL_HEIGHT / 2, lower);
        else
            draw_glyph_cell(p, centre, top, lf_dots_at(font, code),
                            (int32_t)lf_chip_rows(chip, code), (int32_t)chip->tall_rows);
    }
}

static void draw_sheet(const pen *p, lf_context *ctx, const lf_font *font, const lf_chip *chip)
{
    const int32_t first_upper = (int32_t)chip->first_code / SIDE;
    const int32_t columns = 1 + SIDE - first_upper;
    const int32_t width = HEADING_WIDTH + columns * CELL_WIDTH + RULE;
    const int32_t height = HEADING_HEIGHT + SIDE * CELL_HEIGHT + RULE;
    const int32_t left = (PAGE_WIDTH - width) / 2;
    label(p, PAGE_WIDTH / 2, TABLE_TOP - 130,
          lf_format(ctx, "%s custom font sheet", lf_upper_case(ctx, chip->name)), 2 * LABEL_DOT);
    label(p, PAGE_WIDTH / 2, TABLE_TOP - 60, font->name, LABEL_DOT + 1);
    label(p, left + HEADING_WIDTH / 2, TABLE_TOP + HEADING_HEIGHT / 3, "Upper 4 →", LABEL_DOT);
    label(p, left + HEADING_WIDTH / 2, TABLE_TOP + HEADING_HEIGHT * 3 / 4, "Lower 4 ↓", LABEL_DOT);

    fill(p, (lf_rect){left, TABLE_TOP, width, RULE}, LF_BLACK);
    fill(p, (lf_rect){left, TABLE_TOP, RULE, height}, LF_BLACK);
    for (int32_t row = 0; row <= SIDE; row++) {
        const int32_t top = TABLE_TOP + HEADING_HEIGHT + row * CELL_HEIGHT;
        fill(p, (lf_rect){left, top, width, RULE}, LF_BLACK);
        if (row < SIDE)
            label_bits(p, left + HEADING_WIDTH / 2, top + CELL_HEIGHT / 2, row);
    }
    for (int32_t column = 0; column <= columns; column++) {
        const int32_t x = left + HEADING_WIDTH + column * CELL_WIDTH;
        fill(p, (lf_rect){x, TABLE_TOP, RULE, height}, LF_BLACK);
        if (column < columns)
            draw_column(p, x, column == 0 ? 0 : first_upper + column - 1, font, chip);
    }
}

static lf_status write_png(lf_buffer *out, const lf_font *font, const lf_chip *chip)
{
    lf_raster raster;
    LF_TRY(lf_raster_new(out->ctx, PAGE_WIDTH, PAGE_HEIGHT, &raster));
    draw_sheet(&(pen){.raster = &raster}, out->ctx, font, chip);
    return lf_raster_finish(&raster, out);
}

static lf_status write_svg(lf_buffer *out, const lf_font *font, const lf_chip *chip)
{
    const pen p = {.svg = out};
    lf_print(out,
             "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg "
             "xmlns=\"http://www.w3.org/2000/svg\" width=\"210mm\" height=\"297mm\" "
             "viewBox=\"0 0 %d %d\" font-family=\"sans-serif\" text-anchor=\"middle\">\n",
             PAGE_WIDTH, PAGE_HEIGHT);
    fill(&p, (lf_rect){0, 0, PAGE_WIDTH, PAGE_HEIGHT}, LF_WHITE);
    draw_sheet(&p, out->ctx, font, chip);
    lf_put(out, "</svg>\n");
    return lf_memory_status(out->ctx);
}

lf_status lf_write_sheet(lf_buffer *out, const lf_font *font, const char *chip_name, bool as_svg)
{
    const lf_chip *chip;
    LF_TRY(lf_choose_chip(out->ctx, chip_name, font, &chip));
    LF_TRY(lf_check_chip_holds(out->ctx, chip, font));
    return as_svg ? write_svg(out, font, chip) : write_png(out, font, chip);
}
