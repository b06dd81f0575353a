#include "write/pictures/overlay.h"

#include "write/pictures/lettering.h"

#include <stdio.h>

static lf_rect square_at(lf_point centre, int32_t side)
{
    return (lf_rect){(int32_t)(centre.x + 1 - (float)side / 2),
                     (int32_t)(centre.y + 1 - (float)side / 2), side, side};
}

/* A second page lies under the first. */
static lf_point point_at(const lf_scan *scan, uint32_t column, uint32_t row, lf_point in_patch)
{
    lf_point point = lf_patch_point(&scan->read.cells.patches, column, row, in_patch);
    point.y += scan->read.cells.patches.frames[column][row].page == scan->read.pages
                   ? 0
                   : (float)scan->read.pages->image->height;
    return point;
}

static void mark_cell(lf_raster *raster, const lf_scan *scan, uint32_t column, uint32_t row)
{
    const lf_cell_reading *cell = &scan->read.cells.reading.cells[column][row];
    const lf_point corner = point_at(scan, column, row, (lf_point){0, 0});
    const lf_point end =
        point_at(scan, column, row, (lf_point){LF_PATCH_WIDTH - 1, LF_PATCH_HEIGHT - 1});
    const lf_point next = point_at(scan, column, row, (lf_point){cell->lattice.across.pitch, 0});
    if (cell->is_doubtful)
        lf_outline(raster,
                   (lf_rect){(int32_t)corner.x, (int32_t)corner.y, (int32_t)(end.x - corner.x),
                             (int32_t)(end.y - corner.y)},
                   3, LF_ORANGE);
    const int32_t pitch = (int32_t)(next.x - corner.x);
    for (uint32_t y = 0; y < cell->lattice.rows; y++) {
        for (uint32_t x = 0; x < LF_WIDTH; x++) {
            const lf_point centre = point_at(scan, column, row,
                                             (lf_point){lf_tooth(cell->lattice.across, (float)x),
                                                        lf_tooth(cell->lattice.down, (float)y)});
            const bool lit = lf_is_lit(&cell->dots, x, y);
            lf_fill(raster, square_at(centre, LF_MAX(lit ? pitch / 2 : pitch / 6, 1)),
                    lit ? LF_RED : LF_BLUE);
            if (lf_is_lit(&cell->doubtful, x, y))
                lf_outline(raster, square_at(centre, pitch + 2), LF_MAX(pitch / 5, 1), LF_ORANGE);
        }
    }
    char code[16];
    const int32_t size = LF_MAX(pitch / 10, 1);
    const lf_point foot = point_at(scan, column, row, (lf_point){0, LF_PATCH_HEIGHT - 1});
    snprintf(code, sizeof code, "%02X", (unsigned)scan->read.cells.codes.at[column][row]);
    lf_draw_lettering(raster, (int32_t)foot.x + 2 * size, (int32_t)foot.y - 8 * size, code, size,
                      LF_BLUE);
}

lf_status lf_write_overlay(lf_buffer *out, const lf_scan *scan)
{
    const lf_image *first = scan->read.pages->image;
    const lf_image *last = scan->read.pages[scan->read.page_count - 1].image;
    const uint32_t width = LF_MAX(first->width, last->width);
    lf_raster raster;
    LF_TRY(lf_raster_new(out->ctx, width, first->height + (last == first ? 0 : last->height),
                         &raster));
    /* Paler than the page, for the marks to stand out. */
    uint8_t *line = raster.pixels;
    for (size_t i = 0; i < scan->read.page_count; i++) {
        const lf_image *image = scan->read.pages[i].image;
        for (size_t y = 0; y < image->height; y++, line += width)
            for (size_t x = 0; x < image->width; x++)
                line[x] = (uint8_t)(LF_FIRST_SHADE + LF_SHADES / 2 +
                                    image->tone[y * image->width + x] * (LF_SHADES / 2) / 256);
    }
    for (uint32_t column = 0; column < LF_MOST_COLUMNS; column++)
        for (uint32_t row = 0; row < LF_TABLE_ROWS; row++)
            if (scan->read.cells.codes.at[column][row] != LF_NO_CODE)
                mark_cell(&raster, scan, column, row);
    return lf_raster_finish(&raster, out);
}
