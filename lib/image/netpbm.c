/* PBM, PGM and PPM, plain and raw. stb_image reads neither the one-bit nor the plain kinds, which
 * are the ones that glyph art comes in, and ignores a maximum value other than 255. */
#include "image/parsers.h"

typedef struct {
    lf_span rest;
    bool plain;
    bool one_bit;
    uint32_t maximum;
} netpbm;

static bool take_plain_number(lf_span *rest, size_t most_digits, uint32_t *value)
{
    for (bool comment = false; rest->length > 0; *rest = lf_span_from(*rest, 1)) {
        const char c = rest->data[0];
        comment = c == '#' || (comment && c != '\n' && c != '\r');
        if (!comment && !lf_is_one_of(c, " \t\r\n\v\f"))
            break;
    }
    return lf_take_digits(rest, 10, most_digits, value);
}

static uint32_t take_byte(netpbm *file)
{
    const uint8_t byte = (uint8_t)file->rest.data[0];
    file->rest = lf_span_from(file->rest, 1);
    return byte;
}

/* Raw data is known to be long enough. */
static bool take_sample(netpbm *file, size_t index, size_t row_samples, uint8_t *sample)
{
    uint32_t value = 0;
    if (file->plain) {
        if (!take_plain_number(&file->rest, file->one_bit ? 1 : SIZE_MAX, &value))
            return false;
    } else if (file->one_bit) {
        value = (uint8_t)file->rest.data[0] >> (7 - index % 8) & 1;
        if (index % 8 == 7 || index + 1 == row_samples)
            take_byte(file);
    } else {
        value = take_byte(file);
        if (file->maximum > 255)
            value = value << 8 | take_byte(file);
    }
    if (value > file->maximum)
        return false;
    *sample = (uint8_t)((file->one_bit ? 1 - value : value) * 255 / file->maximum);
    return true;
}

lf_status lf_parse_netpbm(lf_context *ctx, lf_span bytes, lf_image *image)
{
    const char kind = bytes.data[1];
    const uint32_t channels = lf_is_one_of(kind, "36") ? 3 : 1;
    netpbm file = {lf_span_from(bytes, 2), kind <= '3', lf_is_one_of(kind, "14"), 1};
    uint32_t width;
    uint32_t height;
    if (!take_plain_number(&file.rest, SIZE_MAX, &width) ||
        !take_plain_number(&file.rest, SIZE_MAX, &height) ||
        (!file.one_bit && !take_plain_number(&file.rest, SIZE_MAX, &file.maximum)) ||
        file.maximum == 0 || file.maximum > UINT16_MAX || file.rest.length == 0)
        return lf_image_damaged(ctx, image, "its header is truncated or malformed");
    take_byte(&file);
    LF_TRY(lf_image_set_size(ctx, image, width, height, 1));

    const size_t row_samples = (size_t)width * channels;
    size_t row_bytes = row_samples;
    if (!file.plain)
        row_bytes =
            file.one_bit ? (row_samples + 7) / 8 : row_samples * (file.maximum > 255 ? 2 : 1);
    if (file.rest.length / row_bytes < height)
        return lf_image_truncated(ctx, image);
    LF_TRY(lf_image_allocate(ctx, image, false));
    uint8_t *row = lf_alloc(ctx, row_samples, 1);
    LF_TRY(lf_allocated(row));

    for (size_t y = 0; y < height; y++) {
        for (size_t i = 0; i < row_samples; i++)
            if (!take_sample(&file, i, row_samples, &row[i]))
                return file.rest.length == 0
                           ? lf_image_truncated(ctx, image)
                           : lf_image_damaged(ctx, image, "a pixel is out of range");
        lf_image_store(image, y * width, 1, row, width, channels);
    }
    lf_free(ctx, row);
    return LCDFONT_OK;
}
