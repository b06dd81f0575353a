/* X bitmaps: C source, in which a set bit is black and the lowest bit is on the left. */
#include "image/parsers.h"

enum { HEAD_BYTES = 4096 };

static bool find_size(lf_span head, const char *suffix, uint32_t *size)
{
    head = lf_span_from(head, lf_find(head, "#define"));
    head = lf_span_from(head, lf_find(head, suffix));
    if (!lf_take(&head, suffix))
        return false;
    head = lf_trim(head);
    return lf_take_number(&head, 10, size);
}

/* All before the values. */
static lf_span head_of(lf_span bytes)
{
    bytes.length = LF_MIN(bytes.length, HEAD_BYTES);
    return (lf_span){bytes.data, lf_find(bytes, "{")};
}

/* A source with more in it than the one array is not an image. */
bool lf_is_xbm(lf_span bytes)
{
    const lf_span head = head_of(bytes);
    uint32_t size = 0;
    return head.length < bytes.length && find_size(head, "width", &size) &&
           find_size(head, "height", &size) && lf_contains(head, "bits") &&
           !memchr(head.data, '\0', head.length) &&
           !lf_contains(lf_span_from(bytes, head.length + 1), "{");
}

static bool take_value(lf_span *rest, uint32_t *value)
{
    for (;;) {
        if (lf_is_one_of(lf_peek(*rest, 0), " \t\r\n,"))
            *rest = lf_span_from(*rest, 1);
        else if (lf_take(rest, "//"))
            *rest = lf_span_from(*rest, lf_find(*rest, "\n"));
        else if (lf_take(rest, "/*"))
            *rest = lf_span_from(*rest, LF_MIN(lf_find(*rest, "*/") + 2, rest->length));
        else
            break;
    }
    if (lf_take(rest, "0b") || lf_take(rest, "B"))
        return lf_take_number(rest, 2, value);
    return lf_take_number(rest, lf_take(rest, "0x") || lf_take(rest, "0X") ? 16 : 10, value);
}

lf_status lf_parse_xbm(lf_context *ctx, lf_span bytes, lf_image *image)
{
    const lf_span head = head_of(bytes);
    const uint32_t bits = lf_contains(head, "short ") ? 16 : 8; /* X10 had the wider words. */
    lf_span rest = lf_span_from(bytes, head.length + 1);
    uint32_t width = 0;
    uint32_t height = 0;
    find_size(head, "width", &width);
    find_size(head, "height", &height);
    LF_TRY(lf_image_set_size(ctx, image, width, height, 1));
    if (lf_frame_pixels(image) / bits > rest.length)
        return lf_image_truncated(ctx, image);
    LF_TRY(lf_image_allocate(ctx, image, false));
    uint32_t word = 0;
    for (size_t pixel = 0; pixel < (size_t)width * height; pixel++) {
        const size_t bit = pixel % LF_MAX(width, 1) % bits;
        if (bit == 0 && (!take_value(&rest, &word) || word >> bits))
            return lf_image_damaged(ctx, image, "its values are too few, or too large");
        image->tone[pixel] = word >> bit & 1 ? 0 : UINT8_MAX;
    }
    return take_value(&rest, &word)
               ? lf_image_damaged(ctx, image, "it has more values than its size says")
               : LCDFONT_OK;
}
