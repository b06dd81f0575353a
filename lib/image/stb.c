#include "image/stb.h"

#include "image/parsers.h"
#include "image/tones.h"

#include <limits.h>
#include <stdlib.h>

/* Compiled from the system's header, which is all that some systems package. Linters get the
 * declarations alone: the code is not ours to mend. */
#ifndef __clang_analyzer__
#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#endif
#define STBI_ONLY_BMP
#define STBI_ONLY_GIF
#define STBI_ONLY_JPEG
#define STBI_ONLY_TGA
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_FAILURE_USERMSG
/* Zeroed, so that a damaged file gives the same pixels every time. */
#define STBI_MALLOC(size)          calloc(1, size)
#define STBI_REALLOC(memory, size) realloc(memory, size)
#define STBI_FREE(memory)          free(memory)
#pragma GCC diagnostic ignored "-Wunused-function"
#include <stb_image.h>

/* stb_image makes up zeros past the end of a file, so we feed it and watch for that. */
typedef struct {
    lf_span rest;
    const char *read_ahead; /* its own buffer, which it asks to fill whatever it needs */
    bool starved;
} feed;

static int on_read(void *user, char *into, int wanted)
{
    feed *source = user;
    const size_t length = LF_MIN((size_t)wanted, source->rest.length);
    if (!source->read_ahead)
        source->read_ahead = into;
    if (into == source->read_ahead ? length == 0 : length < (size_t)wanted)
        source->starved = true;
    memcpy(into, source->rest.data, length);
    source->rest = lf_span_from(source->rest, length);
    return (int)length;
}

static void on_skip(void *user, int length)
{
    feed *source = user;
    source->rest = lf_span_from(source->rest, LF_MIN((size_t)length, source->rest.length));
}

static int on_end(void *user)
{
    return ((const feed *)user)->rest.length == 0;
}

lf_status lf_stb_load(lf_context *ctx, lf_span bytes, const lf_image *image, lf_stb_pixels *pixels)
{
    const stbi_io_callbacks callbacks = {on_read, on_skip, on_end};
    feed source = {.rest = bytes};
    int width = 0;
    int height = 0;
    int channels = 0;
    uint8_t *data = stbi_load_from_callbacks(&callbacks, &source, &width, &height, &channels, 0);
    if (source.starved) {
        stbi_image_free(data);
        return lf_image_truncated(ctx, image);
    }
    if (!data) {
        const char *reason = stbi_failure_reason();
        return lf_image_damaged(ctx, image, reason ? reason : "damaged");
    }
    *pixels = (lf_stb_pixels){data, (uint32_t)width, (uint32_t)height, (uint32_t)channels};
    return LCDFONT_OK;
}

void lf_stb_free(lf_stb_pixels *pixels)
{
    stbi_image_free(pixels->data);
    pixels->data = NULL;
}

static bool read_size(lf_span bytes, uint32_t *width, uint32_t *height)
{
    int x = 0;
    int y = 0;
    int channels = 0;
    if (!stbi_info_from_memory((const uint8_t *)bytes.data, (int)LF_MIN(bytes.length, INT_MAX), &x,
                               &y, &channels))
        return false;
    *width = (uint32_t)x;
    *height = y < 0 ? 0U - (uint32_t)y : (uint32_t)y; /* A top-down BMP has a negative height. */
    return true;
}

static bool is_jpeg(lf_span bytes)
{
    return lf_starts_with(bytes, "\xFF\xD8\xFF");
}

bool lf_stb_knows(lf_span bytes)
{
    uint32_t width;
    uint32_t height;
    return is_jpeg(bytes) || read_size(bytes, &width, &height);
}

/* Whether there is a scan, with the end mark after it. The segments before may hold a thumbnail. */
static bool jpeg_has_end(lf_span bytes)
{
    enum { MARKER = 0xFF, START_OF_SCAN = 0xDA };
    for (size_t at = 2; at + 4 <= bytes.length;) {
        const uint8_t *segment = (const uint8_t *)bytes.data + at;
        if (segment[0] == MARKER && segment[1] == START_OF_SCAN)
            return lf_contains(lf_span_from(bytes, at), "\xFF\xD9");
        at += segment[0] != MARKER || segment[1] == MARKER
                  ? 1
                  : 2 + (size_t)(segment[2] << 8 | segment[3]);
    }
    return false;
}

/* Before any pixels are allocated: no format compresses better than so much. */
static bool is_cut_short(lf_span bytes, const lf_image *image)
{
    if (is_jpeg(bytes))
        return !jpeg_has_end(bytes) || lf_frame_pixels(image) / 1024 > bytes.length;
    return lf_frame_pixels(image) / 64 > bytes.length;
}

/* stb_image ignores the flag of a TGA that is stored from the right. */
static void store_pixels(lf_span bytes, const lf_stb_pixels *pixels, lf_image *image)
{
    const bool is_tga = !is_jpeg(bytes) && !lf_starts_with(bytes, "BM");
    if (!is_tga || !(lf_little_endian(bytes, 17, 1) & 0x10)) {
        lf_image_store(image, 0, 1, pixels->data, lf_frame_pixels(image), pixels->channels);
        return;
    }
    for (size_t i = 0; i < lf_frame_pixels(image); i++)
        lf_image_store(image, i + image->width - 1 - 2 * (i % image->width), 1,
                       pixels->data + i * pixels->channels, 1, pixels->channels);
}

/* stb_image takes any fourth channel for alpha, but a BMP or a TGA says whether it is. */
static bool declares_alpha(lf_span bytes)
{
    enum { BMP_HEADER = 14, BMP_ALPHA_MASK = 66, WITH_ALPHA_MASK = 56 };
    enum { TGA_DESCRIPTOR = 17, TGA_FOOTER = 26, TGA_ALPHA_KIND = 494, USEFUL_ALPHA = 3 };
    if (lf_starts_with(bytes, "BM"))
        return lf_little_endian(bytes, BMP_HEADER, 4) >= WITH_ALPHA_MASK &&
               lf_little_endian(bytes, BMP_ALPHA_MASK, 4) != 0;
    const lf_span footer = lf_span_from(bytes, bytes.length - LF_MIN(bytes.length, TGA_FOOTER));
    const size_t extension =
        lf_contains(footer, "TRUEVISION-XFILE") ? lf_little_endian(footer, 0, 4) : 0;
    return extension ? lf_little_endian(bytes, extension + TGA_ALPHA_KIND, 1) >= USEFUL_ALPHA
                     : (lf_little_endian(bytes, TGA_DESCRIPTOR, 1) & 0x0F) != 0;
}

static bool channel_varies(const lf_stb_pixels *pixels, size_t channel)
{
    for (size_t i = 1; i < (size_t)pixels->width * pixels->height; i++)
        if (pixels->data[i * pixels->channels + channel] != pixels->data[channel])
            return true;
    return false;
}

static bool readings_differ(const lf_image *with_alpha)
{
    lf_image opaque = *with_alpha;
    opaque.alpha = NULL;
    lf_census censuses[2] = {0};
    for (size_t i = 0; i < lf_frame_pixels(&opaque); i++) {
        lf_census_add(&censuses[0], with_alpha, i);
        lf_census_add(&censuses[1], &opaque, i);
    }
    const lf_ink inks[2] = {lf_choose_ink(&censuses[0], 0, false),
                            lf_choose_ink(&censuses[1], 0, false)};
    for (size_t i = 0; i < lf_frame_pixels(&opaque); i++)
        if (lf_pixel_is_lit(with_alpha, i, inks[0]) != lf_pixel_is_lit(&opaque, i, inks[1]))
            return true;
    return false;
}

/* Makes the pixels opaque, unless the spare channel alone holds the drawing. */
static void settle_spare_channel(lf_context *ctx, lf_span bytes, lf_stb_pixels *pixels,
                                 lf_image *image)
{
    const size_t spare = pixels->channels - 1;
    const bool varies = channel_varies(pixels, spare);
    bool is_alpha = varies;
    for (size_t channel = 0; channel < spare; channel++)
        is_alpha = is_alpha && !channel_varies(pixels, channel);
    if (varies && image->alpha && readings_differ(image))
        lf_warn(ctx, LF_IN_FILE(image->name),
                "the file says that its last channel is not alpha, and the dots depend on that; it "
                "is %s. Save it as PNG to be sure",
                is_alpha ? "taken for alpha, as it alone holds a drawing" : "ignored");
    for (size_t i = 0; i < lf_frame_pixels(image) && !is_alpha; i++)
        pixels->data[i * pixels->channels + spare] = UINT8_MAX;
    store_pixels(bytes, pixels, image);
}

lf_status lf_parse_with_stb(lf_context *ctx, lf_span bytes, lf_image *image)
{
    uint32_t width;
    uint32_t height;
    if (!read_size(bytes, &width, &height))
        return lf_image_damaged(ctx, image, "its header is truncated, or of a rare kind");
    LF_TRY(lf_image_set_size(ctx, image, width, height, 1));
    if (is_cut_short(bytes, image))
        return lf_image_truncated(ctx, image);

    lf_stb_pixels pixels;
    LF_TRY(lf_stb_load(ctx, bytes, image, &pixels));
    lf_status status = lf_image_set_size(ctx, image, pixels.width, pixels.height, 1);
    if (status == LCDFONT_OK)
        status = lf_image_allocate(ctx, image, pixels.channels % 2 == 0);
    if (status == LCDFONT_OK)
        store_pixels(bytes, &pixels, image);
    if (status == LCDFONT_OK && pixels.channels % 2 == 0 && !declares_alpha(bytes))
        settle_spare_channel(ctx, bytes, &pixels, image);
    lf_stb_free(&pixels);
    return status;
}
