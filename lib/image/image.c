#include "image/parsers.h"

#include "core/bounds.h"
#include "core/file.h"
#include "core/file_kind.h"

typedef lf_status (*image_parser)(lf_context *ctx, lf_span bytes, lf_image *image);

static image_parser parser_for(lf_span bytes)
{
    if (lf_starts_with(bytes, "\x89PNG"))
        return lf_parse_png;
    if (lf_starts_with(bytes, "GIF87a") || lf_starts_with(bytes, "GIF89a"))
        return lf_parse_gif;
    if (lf_peek(bytes, 0) == 'P' && lf_is_one_of(lf_peek(bytes, 1), "123456") &&
        lf_is_one_of(lf_peek(bytes, 2), " \t\r\n#"))
        return lf_parse_netpbm;
    /* Text can begin with "BM" too, but has no NUL. */
    if (lf_starts_with(bytes, "BM") && memchr(bytes.data, '\0', LF_MIN(bytes.length, 18)))
        return lf_parse_bmp;
    if (lf_is_xbm(bytes))
        return lf_parse_xbm;
    return lf_stb_knows(bytes) ? lf_parse_with_stb : NULL;
}

bool lf_is_image(lf_span bytes)
{
    return parser_for(bytes) != NULL;
}

lf_status lf_image_parse(lf_context *ctx, const char *name, lf_span bytes, lf_image_use use,
                         lf_image *image)
{
    *image = (lf_image){.name = name, .use = use, .lowest = {255, 255, 255}};
    if (bytes.length == 0)
        return lf_bad_input(ctx, LF_IN_FILE(name),
                            "the file is empty, not an image; export it again");
    if (lf_starts_with(bytes, "%PDF"))
        return lf_bad_input(ctx, LF_IN_FILE(name),
                            "a PDF is not an image; render its page with 'pdftoppm -r 300 -png'");
    const image_parser parse = parser_for(bytes);
    if (parse)
        return parse(ctx, bytes, image);
    LF_TRY(lf_refuse_foreign_kind(ctx, name, bytes));
    return lf_bad_input(
        ctx, LF_IN_FILE(name),
        "not an image that lcdfont reads; save it as PNG, BMP, GIF, JPEG, PNM, TGA or XBM");
}

lf_status lf_image_read(lf_context *ctx, const char *path, lf_image_use use, lf_image *image)
{
    lf_buffer bytes;
    LF_TRY(lf_read_file(ctx, path, LF_MAX_IMAGE_BYTES, &bytes));
    const lf_status status =
        lf_image_parse(ctx, lf_shown_name(path), lf_contents(&bytes), use, image);
    lf_release(&bytes);
    return status;
}

static lf_status add_frame(lf_context *ctx, const lf_image *frame, size_t index, lf_image *image)
{
    const size_t pixels = lf_frame_pixels(image);
    if (frame->frames > 1)
        return lf_bad_input(ctx, LF_IN_FILE(frame->name),
                            "this is an animation itself; give it alone");
    if (frame->width != image->width || frame->height != image->height)
        return lf_does_not_fit(ctx, LF_IN_FILE(frame->name),
                               "this frame is %ux%u pixels; make it %ux%u, like %s", frame->width,
                               frame->height, image->width, image->height, image->name);
    memcpy(image->tone + index * pixels, frame->tone, pixels);
    if (frame->alpha)
        memcpy(image->alpha + index * pixels, frame->alpha, pixels);
    else
        memset(image->alpha + index * pixels, 255, pixels);
    return LCDFONT_OK;
}

lf_status lf_image_read_frames(lf_context *ctx, const char *const *paths, size_t count,
                               lf_image *image)
{
    lf_image frame;
    LF_TRY(lf_image_read(ctx, paths[0], LF_AS_ART, &frame));
    *image = frame;
    if (count == 1)
        return LCDFONT_OK;
    image->delays = NULL;
    LF_TRY(lf_image_set_size(ctx, image, frame.width, frame.height, (uint32_t)count));
    image->tone = lf_alloc(ctx, count, lf_frame_pixels(image));
    image->alpha = lf_alloc(ctx, count, lf_frame_pixels(image));
    if (!image->tone || !image->alpha)
        return LCDFONT_NO_MEMORY;
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            LF_TRY(lf_image_read(ctx, paths[i], LF_AS_ART, &frame));
        LF_TRY(add_frame(ctx, &frame, i, image));
        lf_image_release(ctx, &frame);
    }
    return LCDFONT_OK;
}

void lf_image_release(lf_context *ctx, lf_image *image)
{
    lf_free(ctx, image->tone);
    lf_free(ctx, image->alpha);
    lf_free(ctx, image->tint);
    image->tone = image->alpha = image->tint = NULL;
}

lf_status lf_image_set_size(lf_context *ctx, lf_image *image, uint32_t width, uint32_t height,
                            uint32_t frames)
{
    const lf_place place = LF_IN_FILE(image->name);
    const uint64_t pixels = (uint64_t)width * height;
    if (pixels == 0 || frames == 0)
        return lf_image_damaged(ctx, image, "it has no pixels");
    if (frames > LF_MAX_FRAMES)
        return lf_bad_input(ctx, place, "%u frames are over the limit of %d; shorten the animation",
                            frames, LF_MAX_FRAMES);
    if (pixels > LF_MAX_PIXELS / frames)
        return lf_bad_input(
            ctx, place, "%ux%u pixels%s are over the limit of 64 million; crop or shrink the image",
            width, height, frames > 1 ? " in each of its frames" : "");
    image->width = width;
    image->height = height;
    image->frames = frames;
    return LCDFONT_OK;
}

lf_status lf_image_allocate(lf_context *ctx, lf_image *image, bool with_alpha)
{
    image->tone = lf_alloc(ctx, image->frames, lf_frame_pixels(image));
    LF_TRY(lf_allocated(image->tone));
    image->alpha = NULL;
    if (image->use == LF_AS_PAPER) {
        image->tint = lf_alloc(ctx, image->frames, lf_frame_pixels(image));
        return lf_allocated(image->tint);
    }
    if (!with_alpha)
        return LCDFONT_OK;
    image->alpha = lf_alloc(ctx, image->frames, lf_frame_pixels(image));
    return lf_allocated(image->alpha);
}

/* The luma of ITU-R BT.601. */
static inline uint8_t luma_of(const uint8_t *pixel)
{
    return (uint8_t)((299U * pixel[0] + 587U * pixel[1] + 114U * pixel[2] + 500) / 1000);
}

static void store_art(lf_image *image, size_t index, const uint8_t *pixel, uint32_t channels)
{
    const uint8_t alpha = channels % 2 == 0 ? pixel[channels - 1] : 255;
    if (image->alpha)
        image->alpha[index] = alpha;
    if (channels < 3) {
        image->tone[index] = pixel[0];
        return;
    }
    image->tone[index] = luma_of(pixel);
    for (size_t c = 0; c < 3 && alpha == 255; c++) {
        image->lowest[c] = LF_MIN(image->lowest[c], pixel[c]);
        image->highest[c] = LF_MAX(image->highest[c], pixel[c]);
    }
}

static inline uint8_t darkest_of(const uint8_t *pixel)
{
    return LF_MIN(pixel[0], LF_MIN(pixel[1], pixel[2]));
}

static inline uint8_t on_white(uint8_t tone, uint8_t alpha)
{
    return (uint8_t)(255 - (255U - tone) * alpha / 255);
}

static inline void store_paper(lf_image *image, size_t index, const uint8_t *pixel,
                               uint32_t channels)
{
    const uint8_t alpha = channels % 2 == 0 ? pixel[channels - 1] : 255;
    const uint8_t tone = on_white(channels < 3 ? pixel[0] : darkest_of(pixel), alpha);
    image->tone[index] = tone;
    if (channels < 3)
        return;
    image->tint[index] = (uint8_t)(on_white(luma_of(pixel), alpha) - tone);
    image->coloured += image->tint[index] >= LF_CLEAR_TINT;
}

/* A scanned page is mostly blank, and a stretch of one colour is stored at once. The tint of grey
 * is left as the zero that it is, so that its memory is never touched. Gives how many pixels are
 * clearly coloured. */
static size_t store_rgb_paper(uint8_t *tone, uint8_t *tint, const uint8_t *pixels, size_t count)
{
    enum { STRETCH = 16 };
    size_t coloured = 0;
    for (size_t at = 0; at < count; at += STRETCH) {
        const uint8_t *first = pixels + 3 * at;
        if (count - at >= STRETCH && memcmp(first, first + 3, 3 * STRETCH - 3) == 0) {
            const uint8_t own = (uint8_t)(luma_of(first) - darkest_of(first));
            memset(tone + at, darkest_of(first), STRETCH);
            if (own > 0)
                memset(tint + at, own, STRETCH);
            coloured += own >= LF_CLEAR_TINT ? STRETCH : 0;
            continue;
        }
        for (size_t i = at; i < LF_MIN(at + STRETCH, count); i++) {
            const uint8_t *pixel = pixels + 3 * i;
            tone[i] = darkest_of(pixel);
            if (pixel[0] == pixel[1] && pixel[1] == pixel[2])
                continue;
            tint[i] = (uint8_t)(luma_of(pixel) - tone[i]);
            coloured += tint[i] >= LF_CLEAR_TINT;
        }
    }
    return coloured;
}

void lf_image_store(lf_image *image, size_t index, size_t step, const uint8_t *pixels, size_t count,
                    uint32_t channels)
{
    uint8_t *tone = image->tone + index;
    if (channels == 1 && step == 1 && !image->alpha) {
        memcpy(tone, pixels, count);
    } else if (image->use == LF_AS_ART) {
        for (size_t i = 0; i < count; i++)
            store_art(image, index + i * step, pixels + i * channels, channels);
    } else if (channels == 3 && step == 1) {
        image->coloured += store_rgb_paper(tone, image->tint + index, pixels, count);
    } else {
        for (size_t i = 0; i < count; i++)
            store_paper(image, index + i * step, pixels + i * channels, channels);
    }
}
