/* Prints which pixels of a whole image are lit, for comparing with another decoder:
 * lit_pixels THRESHOLD IMAGE. Unlike the command, it takes sizes that are not whole cells. */
#include "image/tones.h"

#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
    lf_context *ctx = lcdfont_context_new(NULL, NULL);
    lf_image image;
    const bool decoded =
        argc == 3 && ctx && lf_image_read(ctx, argv[2], LF_AS_ART, &image) == LCDFONT_OK;
    for (size_t pixel = 0; decoded && pixel < image.frames * lf_frame_pixels(&image); pixel++)
        putchar(lf_pixel_is_lit(&image, pixel, (lf_ink){0, (uint32_t)strtoul(argv[1], NULL, 10)})
                    ? '1'
                    : '0');
    lcdfont_context_free(ctx);
    return decoded ? 0 : 1;
}
