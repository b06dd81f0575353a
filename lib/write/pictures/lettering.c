#include "write/pictures/lettering.h"

#include "core/unicode.h"
#include "font/builtin.h"

int32_t lf_lettering_width(const char *text, int32_t size)
{
    int32_t width = 0;
    for (lf_span rest = lf_span_of(text); rest.length > 0; lf_take_point(&rest))
        width += (LF_WIDTH + 1) * size;
    return LF_MAX(width - size, 0);
}

void lf_draw_lettering(lf_raster *raster, int32_t x, int32_t y, const char *text, int32_t size,
                       lf_colour colour)
{
    static const lf_dots box = {{0x1F, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1F}};
    for (lf_span rest = lf_span_of(text); rest.length > 0; x += (LF_WIDTH + 1) * size) {
        char character[5] = {0};
        const char *start = rest.data;
        lf_take_point(&rest);
        memcpy(character, start, (size_t)(rest.data - start));
        const lf_dots *dots = lf_extra_drawing(character, LF_SHORT);
        lf_draw_dots(raster, x, y, dots ? dots : &box, size, size, colour);
    }
}
