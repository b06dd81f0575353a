/* Decodes a PNG with libpng, in the file's own format, and does nothing with it. */
#include <png.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
    png_image image = {.version = PNG_IMAGE_VERSION};
    if (argc != 2 || !png_image_begin_read_from_file(&image, argv[1]))
        return 1;
    image.format &= ~(png_uint_32)PNG_FORMAT_FLAG_COLORMAP;
    void *pixels = malloc((size_t)image.width * image.height * PNG_IMAGE_PIXEL_SIZE(image.format));
    const int decoded = pixels && png_image_finish_read(&image, NULL, pixels, 0, NULL);
    free(pixels);
    return !decoded;
}
