/* BMP. stb_image misreads OS/2's palettes and short ones, and knows neither run lengths nor a gap
 * before the pixels. So each file is first rewritten in the plain form that it reads well. */
#include "image/parsers.h"

#include "core/file.h"

/* Offsets in the file, and sizes. */
enum {
    PIXELS_AT = 10,
    HEADER_AT = 14,
    COMPRESSION_AT = 30,
    OS2_HEADER = 12,
    PLAIN_HEADER = 40,
    MASKS = 12
};
enum { RLE8 = 1, RLE4 = 2, BIT_FIELDS = 3 };

typedef struct {
    uint32_t header;
    uint32_t width;
    uint32_t signed_height;
    uint32_t bits;
    uint32_t compression;
    lf_span palette;
    lf_span pixels;
} bitmap;

static void put_number(lf_buffer *out, uint32_t number, size_t size)
{
    for (size_t i = 0; i < size; i++)
        lf_put_byte(out, number >> 8 * i);
}

static void put_file_header(lf_buffer *out, uint32_t pixels_at)
{
    lf_append(out, "BM\0\0\0\0\0\0\0\0", PIXELS_AT);
    put_number(out, pixels_at, 4);
}

static void put_palette_headers(lf_buffer *out, const bitmap *file, uint32_t bits)
{
    const size_t entry = file->header == OS2_HEADER ? 3 : 4;
    put_file_header(out, HEADER_AT + PLAIN_HEADER + (4U << bits));
    put_number(out, PLAIN_HEADER, 4);
    put_number(out, file->width, 4);
    put_number(out, file->signed_height, 4);
    put_number(out, 1 | bits << 16, 4);
    for (size_t field = 0; field < 6; field++)
        put_number(out, 0, 4);
    for (size_t i = 0; i < (size_t)1 << bits; i++)
        put_number(out, lf_little_endian(file->palette, i * entry, 3), 4);
}

/* Into a byte a pixel, unless `rows` is NULL. False if the runs end before their end mark, or leave
 * the picture. */
static bool expand_runs(const bitmap *file, uint8_t *rows, size_t stride, size_t height)
{
    const bool nibbles = file->compression == RLE4;
    size_t x = 0;
    size_t y = 0;
    for (size_t at = 0; at + 2 <= file->pixels.length;) {
        const uint32_t repeat = lf_little_endian(file->pixels, at, 1);
        const uint32_t second = lf_little_endian(file->pixels, at + 1, 1);
        at += 2;
        if (repeat == 0 && second == 1)
            return true;
        if (repeat == 0 && second <= 2) { /* the row's end, or a jump */
            x = second ? x + lf_little_endian(file->pixels, at, 1) : 0;
            y += second ? lf_little_endian(file->pixels, at + 1, 1) : 1;
            at += second;
            continue;
        }
        const uint32_t count = repeat ? repeat : second;
        if (y >= height || x + count > stride + 8)
            return false;
        for (uint32_t i = 0; i < count; i++, x++) {
            const uint32_t byte =
                repeat ? second : lf_little_endian(file->pixels, at + (nibbles ? i / 2 : i), 1);
            if (rows && x < stride)
                rows[y * stride + x] = (uint8_t)(nibbles ? byte >> (i % 2 ? 0 : 4) & 15 : byte);
        }
        at += repeat ? 0 : ((size_t)count + (nibbles ? 3 : 1)) / (nibbles ? 4 : 2) * 2;
    }
    return false;
}

static lf_status rewrite(lf_context *ctx, lf_span bytes, const bitmap *file, const lf_image *image,
                         lf_buffer *out)
{
    if (file->compression == RLE8 || file->compression == RLE4) {
        const size_t stride = ((size_t)image->width + 3) / 4 * 4;
        if (!expand_runs(file, NULL, stride, image->height))
            return lf_image_truncated(ctx, image);
        put_palette_headers(out, file, 8);
        uint8_t *rows = (uint8_t *)lf_room(out, stride * image->height);
        LF_TRY(lf_allocated(rows));
        memset(rows, 0, stride * image->height);
        lf_set_length(out, out->length + stride * image->height);
        expand_runs(file, rows, stride, image->height);
        return LCDFONT_OK;
    }
    if (file->pixels.length < ((uint64_t)image->width * file->bits + 7) / 8 * image->height)
        return lf_image_truncated(ctx, image);
    if (file->bits <= 8) {
        put_palette_headers(out, file, file->bits);
    } else {
        const uint32_t header =
            file->header +
            (file->header == PLAIN_HEADER && file->compression == BIT_FIELDS ? MASKS : 0);
        put_file_header(out, HEADER_AT + header);
        lf_append(out, bytes.data + HEADER_AT, LF_MIN(header, bytes.length - HEADER_AT));
    }
    lf_append(out, file->pixels.data, file->pixels.length);
    return lf_memory_status(ctx);
}

lf_status lf_parse_bmp(lf_context *ctx, lf_span bytes, lf_image *image)
{
    const uint32_t pixels_at = lf_little_endian(bytes, PIXELS_AT, 4);
    bitmap file = {.header = lf_little_endian(bytes, HEADER_AT, 4)};
    const size_t side = file.header == OS2_HEADER ? 2 : 4;
    if (pixels_at > bytes.length || (uint64_t)HEADER_AT + file.header > pixels_at)
        return lf_image_truncated(ctx, image);
    file.width = lf_little_endian(bytes, HEADER_AT + 4, side);
    file.signed_height = lf_little_endian(bytes, HEADER_AT + 4 + side, side);
    file.bits = lf_little_endian(bytes, HEADER_AT + 6 + 2 * side, 2);
    file.compression = file.header == OS2_HEADER ? 0 : lf_little_endian(bytes, COMPRESSION_AT, 4);
    file.palette =
        (lf_span){bytes.data + HEADER_AT + file.header, pixels_at - HEADER_AT - file.header};
    file.pixels = lf_span_from(bytes, pixels_at);
    /* A negative height is a picture stored from the top down. */
    LF_TRY(lf_image_set_size(
        ctx, image, file.width,
        file.signed_height > INT32_MAX ? 0U - file.signed_height : file.signed_height, 1));
    if (file.compression > BIT_FIELDS || file.bits == 0 || file.bits > 32)
        return lf_image_damaged(ctx, image, "a rare kind of BMP");

    lf_buffer plain = LF_BUFFER(ctx);
    LF_TRY(rewrite(ctx, bytes, &file, image, &plain));
    const lf_status status = lf_parse_with_stb(ctx, lf_contents(&plain), image);
    lf_release(&plain);
    return status;
}
