/* PNG through libpng, a row at a time, so that no full-colour copy of the picture is held. */
#include "image/parsers.h"

#include <png.h>

typedef struct {
    lf_context *ctx;
    lf_image *image;
    lf_span rest;
} png_source;

static void on_error(png_structp png, png_const_charp reason)
{
    const png_source *source = png_get_error_ptr(png);
    (void)lf_image_damaged(source->ctx, source->image, reason);
    png_longjmp(png, 1);
}

/* Most warnings concern colour profiles and the like. But libpng also drops a faulty tRNS with just
 * a warning, and what was transparent would then be lit. */
static void on_warning(png_structp png, png_const_charp reason)
{
    if (strstr(reason, "tRNS"))
        png_error(png, reason);
}

static void on_read(png_structp png, png_bytep into, size_t length)
{
    png_source *source = png_get_io_ptr(png);
    if (length > source->rest.length)
        png_error(png, "it ends early");
    memcpy(into, source->rest.data, length);
    source->rest = lf_span_from(source->rest, length);
}

static bool has_chunk(lf_span bytes, const char *name)
{
    enum { SIGNATURE = 8, CHUNK_FRAME = 12 };
    for (uint64_t at = SIGNATURE; at + CHUNK_FRAME <= bytes.length;) {
        if (memcmp(bytes.data + at + 4, name, 4) == 0)
            return true;
        at += CHUNK_FRAME + (uint64_t)png_get_uint_32((png_const_bytep)bytes.data + at);
    }
    return false;
}

static void read_pass(png_structp png, lf_image *image, int pass, uint8_t *row, uint32_t channels)
{
    const uint32_t columns = (uint32_t)PNG_PASS_COLS((int32_t)image->width, pass);
    for (int32_t y = 0; columns > 0 && y < PNG_PASS_ROWS((int32_t)image->height, pass); y++) {
        png_read_row(png, row, NULL);
        const size_t start = (size_t)PNG_ROW_FROM_PASS_ROW(y, pass) * image->width +
                             (size_t)PNG_PASS_START_COL(pass);
        lf_image_store(image, start, (size_t)PNG_PASS_COL_OFFSET(pass), row, columns, channels);
    }
}

static lf_status read_pixels(png_structp png, png_infop info, png_source *source)
{
    lf_context *ctx = source->ctx;
    lf_image *image = source->image;
    png_set_read_fn(png, source, on_read);
    /* Skip text and profiles, which can inflate hugely; tRNS is still read, and must be sound. */
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    png_set_crc_action(png, PNG_CRC_ERROR_QUIT, PNG_CRC_ERROR_QUIT);
    png_read_info(png, info);
    LF_TRY(lf_image_set_size(ctx, image, png_get_image_width(png, info),
                             png_get_image_height(png, info), 1));

    png_set_expand(png);
    png_set_scale_16(png);
    png_read_update_info(png, info);
    const uint32_t channels = png_get_channels(png, info);
    LF_TRY(lf_image_allocate(ctx, image, channels % 2 == 0));
    uint8_t *row = lf_alloc(ctx, 1, png_get_rowbytes(png, info));
    LF_TRY(lf_allocated(row));

    if (png_get_interlace_type(png, info) == PNG_INTERLACE_ADAM7) {
        for (int pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; pass++)
            read_pass(png, image, pass, row, channels);
    } else {
        for (size_t y = 0; y < image->height; y++) {
            png_read_row(png, row, NULL);
            lf_image_store(image, y * image->width, 1, row, image->width, channels);
        }
    }
    png_read_end(png, NULL);
    lf_free(ctx, row);
    return LCDFONT_OK;
}

/* Alone in its function, so that no local changes between setjmp and longjmp. */
static lf_status read_guarded(png_structp png, png_infop info, png_source *source)
{
    if (setjmp(png_jmpbuf(png)))
        return LCDFONT_BAD_INPUT;
    return read_pixels(png, info, source);
}

lf_status lf_parse_png(lf_context *ctx, lf_span bytes, lf_image *image)
{
    enum { WIDTH_AT = 16, HEIGHT_AT = 20 };
    const uint8_t *start = (const uint8_t *)bytes.data;
    if (bytes.length >= HEIGHT_AT + 4 && memcmp(start + WIDTH_AT - 4, "IHDR", 4) == 0)
        LF_TRY(lf_image_set_size(ctx, image, png_get_uint_32(start + WIDTH_AT),
                                 png_get_uint_32(start + HEIGHT_AT), 1));
    /* Before any pixels are allocated. Deflate packs at most 1032 bytes of one-bit pixels into one.
     */
    if (!has_chunk(bytes, "IEND") || lf_frame_pixels(image) / 8 / 1032 > bytes.length)
        return lf_image_truncated(ctx, image);
    if (LF_MAX(image->width, image->height) > PNG_USER_WIDTH_MAX)
        return lf_bad_input(ctx, LF_IN_FILE(image->name),
                            "a side of the image is over the limit of a million pixels; crop it");
    if (has_chunk(bytes, "acTL"))
        lf_warn(ctx, LF_IN_FILE(image->name),
                "only the first frame of an animated PNG is read; save it as GIF for all");

    png_source source = {ctx, image, bytes};
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &source, on_error, on_warning);
    png_infop info = png ? png_create_info_struct(png) : NULL;
    if (!info)
        lf_note_no_memory(ctx);
    const lf_status status = info ? read_guarded(png, info, &source) : LCDFONT_NO_MEMORY;
    png_destroy_read_struct(&png, &info, NULL);
    return status;
}
