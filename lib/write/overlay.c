#include "write/overlay.h"

#include "write/lettering.h"

#include <stdio.h>

static lf_rect square_at(lf_point centre, int32_t side)
{
    return (lf_rect){(int32_t)(centre.x + 1 - (float)side / 2),
                     (int32_t)(centre.y + 1 - (float)side / 2), side, side};
}

static void mark_cell(lf_canvas *canvas, const lf_scan *scan, uint32_t column, uint32_t row)
{
    const lf_cell_reading *cell = &scan->reading.cells[column][row];
    const lf_point corner = lf_patch_point(&scan->patches, column, row, (lf_point){0, 0});
    const lf_point next =
        lf_patch_point(&scan->patches, column, row, (lf_point){cell->lattice.across.pitch, 0});
    const int32_t pitch = (int32_t)(next.x - corner.x);
    for (uint32_t y = 0; y < cell->lattice.rows; y++) {
        for (uint32_t x = 0; x < LF_WIDTH; x++) {
            const lf_point centre =
                lf_patch_point(&scan->patches, column, row,
                               (lf_point){lf_tooth(cell->lattice.across, (float)x),
                                          lf_tooth(cell->lattice.down, (float)y)});
            const bool lit = lf_is_lit(&cell->dots, x, y);
            lf_fill(canvas, square_at(centre, LF_MAX(lit ? pitch / 2 : pitch / 6, 1)),
                    lit ? LF_RED : LF_BLUE);
            if (lf_is_lit(&cell->doubtful, x, y))
                lf_outline(canvas, square_at(centre, pitch + 2), LF_MAX(pitch / 5, 1), LF_ORANGE);
        }
    }
    char code[16];
    const int32_t size = LF_MAX(pitch / 10, 1);
    const lf_point foot =
        lf_patch_point(&scan->patches, column, row, (lf_point){0, LF_PATCH_HEIGHT - 1});
    snprintf(code, sizeof code, "%X%X", (unsigned)scan->upper_bits[column], row);
    lf_draw_lettering(canvas, (int32_t)foot.x + 2 * size, (int32_t)foot.y - 8 * size, code, size,
                      LF_BLUE);
}

lf_status lf_write_overlay(lf_buffer *out, const lf_scan *scan)
{
    const lf_image *image = scan->page.image;
    lf_canvas canvas;
    LF_TRY(lf_canvas_new(out->ctx, image->width, image->height, &canvas));
    /* Paler than the page, for the marks to stand out. */
    for (size_t i = 0; i < lf_frame_pixels(image); i++)
        canvas.pixels[i] =
            (uint8_t)(LF_FIRST_SHADE + LF_SHADES / 2 + image->tone[i] * (LF_SHADES / 2) / 256);
    for (uint32_t column = 0; column < LF_MOST_COLUMNS && scan->upper_bits[column] != LF_NO_CODE;
         column++)
        for (uint32_t row = 0; row < LF_TABLE_ROWS; row++)
            mark_cell(&canvas, scan, column, row);
    return lf_canvas_finish(&canvas, out);
}
