/* GIF. stb_image reads each frame as a file of its own, and the frames are laid over one
 * another here: its animation loader has no frame limit and gets two disposal methods wrong. */
#include "image/parsers.h"

#include "core/bounds.h"
#include "core/file.h"
#include "core/vector.h"
#include "image/stb.h"

enum { HEADER_BYTES = 13, DESCRIPTOR_BYTES = 10, CONTROL_BYTES = 8 };
enum { EXTENSION = 0x21, DESCRIPTOR = 0x2C, TRAILER = 0x3B, CONTROL_LABEL = 0xF9 };
enum { RESTORE_BACKGROUND = 2, RESTORE_PREVIOUS = 3 };

typedef struct {
    lf_span control; /* the graphic control extension; may be empty */
    lf_span picture; /* from the image descriptor to the end of its data */
} gif_frame;

typedef LF_VECTOR(gif_frame) gif_frames;

static uint32_t byte_at(lf_span bytes, size_t at)
{
    return lf_little_endian(bytes, at, 1);
}

static uint32_t word_at(lf_span bytes, size_t at)
{
    return lf_little_endian(bytes, at, 2);
}

static size_t palette_bytes(uint32_t flags)
{
    return flags & 0x80 ? (size_t)3 << ((flags & 7) + 1) : 0;
}

static size_t header_bytes(lf_span file)
{
    return HEADER_BYTES + palette_bytes(byte_at(file, 10));
}

static size_t after_sub_blocks(lf_span file, size_t at)
{
    while (byte_at(file, at) != 0)
        at += byte_at(file, at) + 1;
    return at + 1;
}

static lf_status find_frames(lf_context *ctx, lf_span file, const lf_image *image,
                             gif_frames *frames)
{
    gif_frame frame = {{file.data, 0}, {file.data, 0}};
    for (size_t at = header_bytes(file); byte_at(file, at) != TRAILER;) {
        const uint32_t kind = byte_at(file, at);
        const size_t lead =
            kind == DESCRIPTOR ? DESCRIPTOR_BYTES + palette_bytes(byte_at(file, at + 9)) + 1 : 2;
        const size_t end = after_sub_blocks(file, at + lead);
        if (end >= file.length)
            return lf_image_truncated(ctx, image);
        const lf_span block = {file.data + at, end - at};
        if (kind == DESCRIPTOR) {
            frame.picture = block;
            LF_TRY(LF_PUSH(ctx, frames, frame));
            frame.control.length = 0;
        } else if (kind != EXTENSION) {
            return lf_image_damaged(ctx, image, "unknown GIF block");
        } else if (byte_at(block, 1) == CONTROL_LABEL && block.length == CONTROL_BYTES) {
            frame.control = block;
        }
        at = end;
    }
    return LCDFONT_OK;
}

/* The frame alone, at the corner of a screen of its own size. */
static lf_status parse_frame(lf_context *ctx, lf_span file, const gif_frame *frame,
                             const lf_image *image, lf_stb_pixels *pixels)
{
    lf_buffer single = LF_BUFFER(ctx);
    lf_put(&single, "GIF89a");
    lf_append(&single, frame->picture.data + 5, 4);
    lf_append(&single, (const uint8_t[]){(uint8_t)byte_at(file, 10), 0, 0}, 3);
    lf_append(&single, file.data + HEADER_BYTES, header_bytes(file) - HEADER_BYTES);
    lf_append(&single, frame->control.data, frame->control.length);
    lf_append(&single, (const uint8_t[]){DESCRIPTOR, 0, 0, 0, 0}, 5);
    lf_append(&single, frame->picture.data + 5, frame->picture.length - 5);
    lf_put_byte(&single, TRAILER);
    LF_TRY(lf_memory_status(ctx));
    const lf_status status = lf_stb_load(ctx, lf_contents(&single), image, pixels);
    lf_release(&single);
    return status;
}

/* Pixels that the data never reaches come out transparent, which shows if none should be. */
static bool is_whole(const gif_frame *frame, const lf_stb_pixels *pixels)
{
    const bool has_transparency = byte_at(frame->control, 3) & 1;
    for (size_t i = 0; !has_transparency && i < (size_t)pixels->width * pixels->height; i++)
        if (pixels->data[4 * i + 3] == 0)
            return false;
    return true;
}

/* Draws a frame on the canvas that lies ready in its plane, and readies the next frame's. */
static void compose(lf_image *image, size_t index, const gif_frame *frame,
                    const lf_stb_pixels *pixels)
{
    const size_t plane = lf_frame_pixels(image);
    const uint32_t disposal = byte_at(frame->control, 3) >> 2 & 7;
    const bool has_next = index + 1 < image->frames;
    if (has_next) {
        memcpy(image->tone + (index + 1) * plane, image->tone + index * plane, plane);
        if (image->alpha)
            memcpy(image->alpha + (index + 1) * plane, image->alpha + index * plane, plane);
    }
    const uint8_t *pixel = pixels->data;
    for (size_t y = 0; y < pixels->height; y++) {
        size_t at = index * plane + (word_at(frame->picture, 3) + y) * image->width +
                    word_at(frame->picture, 1);
        for (size_t x = 0; x < pixels->width; x++, at++, pixel += 4) {
            static const uint8_t clear[4] = {0};
            const bool opaque = pixel[3] != 0;
            if (opaque)
                lf_image_store(image, at, 1, pixel, 1, 4);
            if (has_next && disposal == RESTORE_BACKGROUND)
                lf_image_store(image, at + plane, 1, clear, 1, 4);
            else if (has_next && opaque && disposal != RESTORE_PREVIOUS)
                lf_image_store(image, at + plane, 1, pixel, 1, 4);
        }
    }
}

lf_status lf_parse_gif(lf_context *ctx, lf_span bytes, lf_image *image)
{
    gif_frames frames = {0};
    if (bytes.length >= HEADER_BYTES)
        LF_TRY(lf_image_set_size(ctx, image, word_at(bytes, 6), word_at(bytes, 8), 1));
    LF_TRY(find_frames(ctx, bytes, image, &frames));
    LF_TRY(lf_image_set_size(ctx, image, image->width, image->height, (uint32_t)frames.count));
    LF_TRY(lf_image_allocate(ctx, image, true));
    if (image->use == LF_AS_PAPER)
        memset(image->tone, 255, lf_frame_pixels(image));
    image->delays = lf_alloc(ctx, frames.count, sizeof *image->delays);
    LF_TRY(lf_allocated(image->delays));

    for (size_t i = 0; i < frames.count; i++) {
        const gif_frame *frame = &frames.items[i];
        const uint32_t width = word_at(frame->picture, 5);
        const uint32_t height = word_at(frame->picture, 7);
        if (width == 0 || height == 0 || word_at(frame->picture, 1) + width > image->width ||
            word_at(frame->picture, 3) + height > image->height)
            return lf_image_damaged(ctx, image, "a frame is empty or lies outside it");
        lf_stb_pixels pixels;
        LF_TRY(parse_frame(ctx, bytes, frame, image, &pixels));
        const bool whole = is_whole(frame, &pixels);
        compose(image, i, frame, &pixels);
        lf_stb_free(&pixels);
        if (!whole)
            return lf_image_truncated(ctx, image);
        image->delays[i] = 10 * word_at(frame->control, 4);
    }
    return LCDFONT_OK;
}
