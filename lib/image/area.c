#include "image/area.h"

static lf_status copy_plane(lf_context *ctx, const uint8_t *plane, size_t width, lf_area area,
                            uint8_t **copy)
{
    *copy = lf_alloc(ctx, area.width, area.height);
    LF_TRY(lf_allocated(*copy));
    for (size_t y = 0; y < area.height; y++)
        memcpy(*copy + y * area.width, plane + (area.y + y) * width + area.x, area.width);
    return LCDFONT_OK;
}

lf_status lf_image_crop(lf_context *ctx, const lf_image *image, lf_area area, lf_image *part)
{
    if ((uint64_t)area.x + area.width > image->width ||
        (uint64_t)area.y + area.height > image->height)
        return lf_bad_input(ctx, LF_IN_FILE(image->name),
                            "--crop %ux%u+%u+%u reaches outside the image's %ux%u pixels",
                            area.width, area.height, area.x, area.y, image->width, image->height);
    *part = (lf_image){.name = image->name,
                       .use = image->use,
                       .width = area.width,
                       .height = area.height,
                       .frames = 1,
                       .left = image->left + area.x,
                       .top = image->top + area.y};
    if (image->coloured > 0)
        LF_TRY(copy_plane(ctx, image->tint, image->width, area, &part->tint));
    for (size_t i = 0; part->tint && i < lf_frame_pixels(part); i++)
        part->coloured += part->tint[i] >= LF_CLEAR_TINT;
    return copy_plane(ctx, image->tone, image->width, area, &part->tone);
}
