#include "scan/find/view.h"

/* In pixels of the shorter side. A table in a picture under SMALL has dots of one or two pixels. */
enum { TINY = 160, SMALL = 400, ENLARGED = 500 };

/* Drawn pixel by pixel, as against scanned or resampled. */
static bool has_few_tones(const lf_image *picture)
{
    enum { FEW = 16 };
    bool is_used[256] = {false};
    size_t count = 0;
    for (size_t i = 0; i < lf_frame_pixels(picture) && count <= FEW; i++) {
        count += !is_used[picture->tone[i]];
        is_used[picture->tone[i]] = true;
    }
    return count <= FEW;
}

uint32_t lf_zoom_for(const lf_image *picture)
{
    const uint32_t side = LF_MIN(picture->width, picture->height);
    return side < TINY || (side < SMALL && has_few_tones(picture)) ? ENLARGED / side + 1 : 1;
}

static void enlarge(const lf_image *picture, bool is_transposed, bool by_brightness,
                    lf_page_view *view)
{
    const size_t across = is_transposed ? picture->width : 1;
    const size_t down = is_transposed ? 1 : picture->width;
    uint8_t *tone = view->image.tone;
    for (uint32_t y = 0; y < view->image.height; y++) {
        for (uint32_t x = 0; x < view->image.width; x++) {
            const size_t from = y / view->zoom * down + x / view->zoom * across;
            *tone++ = (uint8_t)(picture->tone[from] + (by_brightness ? picture->tint[from] : 0));
        }
    }
}

/* In blocks, which the compiler can vectorise. */
static void add_tint(uint8_t *restrict tone, const uint8_t *restrict tint, size_t count)
{
    enum { BLOCK = 32 };
    for (; count >= BLOCK; count -= BLOCK, tone += BLOCK, tint += BLOCK)
        for (size_t i = 0; i < BLOCK; i++)
            tone[i] = (uint8_t)(tone[i] + tint[i]);
    for (size_t i = 0; i < count; i++)
        tone[i] = (uint8_t)(tone[i] + tint[i]);
}

lf_status lf_see(lf_context *ctx, const lf_image *picture, lf_way_to_see way, lf_page_view *view)
{
    const uint32_t zoom = lf_zoom_for(picture);
    const bool moves_pixels = zoom > 1 || way.is_transposed;
    *view = (lf_page_view){{.name = picture->name,
                            .width = zoom * (way.is_transposed ? picture->height : picture->width),
                            .height = zoom * (way.is_transposed ? picture->width : picture->height),
                            .frames = 1,
                            .tone = picture->tone},
                           zoom,
                           false};
    const float coloured = (float)picture->coloured / (float)lf_frame_pixels(picture);
    const bool by_brightness = way.swaps_colour != (coloured > 0.5F);
    if (way.swaps_colour && coloured < 0.005F)
        return LCDFONT_DOES_NOT_FIT;
    if (!moves_pixels && !by_brightness && !way.in_negative && !way.fills_outlines)
        return LCDFONT_OK;

    const size_t pixels = lf_frame_pixels(&view->image);
    uint8_t *tone = lf_alloc(ctx, pixels, 1);
    LF_TRY(lf_allocated(tone));
    view->image.tone = tone;
    view->owns_tone = true;
    if (moves_pixels) {
        enlarge(picture, way.is_transposed, by_brightness, view);
    } else {
        memcpy(tone, picture->tone, pixels);
        if (by_brightness)
            add_tint(tone, picture->tint, pixels);
    }
    for (size_t i = 0; way.in_negative && i < pixels; i++)
        tone[i] = (uint8_t)(255 - tone[i]);
    return way.fills_outlines ? lf_fill_outlines(ctx, &view->image) : LCDFONT_OK;
}

void lf_release_view(lf_context *ctx, lf_page_view *view)
{
    if (view->owns_tone)
        lf_free(ctx, view->image.tone);
    view->owns_tone = false;
}
