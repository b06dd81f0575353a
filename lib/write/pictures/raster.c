#include "write/pictures/raster.h"

#include "core/bounds.h"
#include "image/glass_layout.h"

#include <png.h>
#include <string.h>

uint32_t lf_colour_rgb(lf_colour colour)
{
    static const uint32_t named[LF_FIRST_SHADE] = {[LF_WHITE] = 0xFFFFFF,
                                                   [LF_BLACK] = 0x000000,
                                                   [LF_GREY] = 0x909090,
                                                   [LF_RED] = 0xE02020,
                                                   [LF_ORANGE] = 0xFF9000,
                                                   [LF_BLUE] = 0x1060FF,
                                                   [LF_BEZEL] = LF_BEZEL_TONE * 0x010101,
                                                   [LF_GREEN_GLASS] = 0x9CC53A,
                                                   [LF_GREEN_OFF] = 0x90B835,
                                                   [LF_GREEN_ON] = 0x1C2A10,
                                                   [LF_BLUE_GLASS] = 0x1F47E0,
                                                   [LF_BLUE_OFF] = 0x1A3CC8,
                                                   [LF_BLUE_ON] = 0xE8F0FF};
    return colour < LF_FIRST_SHADE ? named[colour]
                                   : (uint32_t)(colour - LF_FIRST_SHADE) * 0x111111U;
}

lf_status lf_raster_new(lf_context *ctx, size_t width, size_t height, lf_raster *raster)
{
    /* libpng writes no side longer than a million. */
    if (LF_MAX(width, height) > PNG_USER_WIDTH_MAX || (uint64_t)width * height > LF_MAX_PIXELS)
        return lf_does_not_fit(
            ctx, LF_NOWHERE,
            "a picture of %zux%zu pixels is over the limit of 64 million; draw less at a time",
            width, height);
    *raster = (lf_raster){(int32_t)width, (int32_t)height, lf_alloc(ctx, width, height)};
    return lf_allocated(raster->pixels);
}

void lf_fill(lf_raster *raster, lf_rect rect, lf_colour colour)
{
    const int32_t left = LF_MAX(rect.x, 0);
    const int32_t right = LF_MIN(rect.x + rect.width, raster->width);
    const int32_t bottom = LF_MIN(rect.y + rect.height, raster->height);
    for (int32_t y = LF_MAX(rect.y, 0); y < bottom && left < right; y++)
        memset(&raster->pixels[y * raster->width + left], (int)colour, (size_t)(right - left));
}

void lf_outline(lf_raster *raster, lf_rect rect, int32_t thickness, lf_colour colour)
{
    lf_fill(raster, (lf_rect){rect.x, rect.y, rect.width, thickness}, colour);
    lf_fill(raster, (lf_rect){rect.x, rect.y + rect.height - thickness, rect.width, thickness},
            colour);
    lf_fill(raster, (lf_rect){rect.x, rect.y, thickness, rect.height}, colour);
    lf_fill(raster, (lf_rect){rect.x + rect.width - thickness, rect.y, thickness, rect.height},
            colour);
}

void lf_draw_dots(lf_raster *raster, int32_t x, int32_t y, const lf_dots *dots, int32_t pitch,
                  int32_t size, lf_colour colour)
{
    for (int32_t row = 0; row < LF_TALL; row++)
        for (int32_t column = 0; column < LF_WIDTH; column++)
            if (lf_is_lit(dots, (uint32_t)column, (uint32_t)row))
                lf_fill(raster, (lf_rect){x + column * pitch, y + row * pitch, size, size}, colour);
}

lf_status lf_raster_finish(lf_raster *raster, lf_buffer *out)
{
    uint8_t palette[LF_COLOURS][3];
    for (lf_colour colour = 0; colour < LF_COLOURS; colour++)
        for (size_t c = 0; c < 3; c++)
            palette[colour][c] = (uint8_t)(lf_colour_rgb(colour) >> (16 - 8 * c));
    png_image png = {.version = PNG_IMAGE_VERSION,
                     .width = (uint32_t)raster->width,
                     .height = (uint32_t)raster->height,
                     .format = PNG_FORMAT_RGB_COLORMAP,
                     .colormap_entries = LF_COLOURS};
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(png);
    char *room = lf_room(out, size);
    /* With room for the worst case, only memory can fail. */
    if (room && png_image_write_to_memory(&png, room, &size, 0, raster->pixels, 0, palette))
        lf_set_length(out, out->length + size);
    else
        lf_note_no_memory(out->ctx);
    lf_free(out->ctx, raster->pixels);
    raster->pixels = NULL;
    return lf_memory_status(out->ctx);
}
