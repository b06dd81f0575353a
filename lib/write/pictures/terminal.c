#include "write/pictures/terminal.h"

#include "core/quote.h"
#include "core/unicode.h"

#include <utf8proc.h>

void lf_put_dot_row(lf_buffer *out, uint8_t row)
{
    char text[LF_WIDTH];
    for (uint32_t x = 0; x < LF_WIDTH; x++)
        text[x] = row & lf_column_bit(x) ? '#' : '.';
    lf_append(out, text, LF_WIDTH);
}

void lf_put_padded(lf_buffer *out, const char *text, size_t columns)
{
    size_t width = 0;
    for (lf_span rest = lf_span_of(text); rest.length > 0;) {
        char spare[16];
        lf_span shown = lf_take_printable(&rest, spare);
        lf_append(out, shown.data, shown.length);
        while (shown.length > 0) {
            const int32_t point = lf_take_point(&shown);
            /* Terminals give the half-width voicing marks a column, and utf8proc does not. */
            width += point == 0xFF9E || point == 0xFF9F ? 1 : (size_t)utf8proc_charwidth(point);
        }
    }
    for (; width < columns; width++)
        lf_put(out, " ");
}

void lf_end_line(lf_buffer *out)
{
    while (out->length > 0 && out->data[out->length - 1] == ' ')
        lf_set_length(out, out->length - 1);
    lf_put(out, "\n");
}

static void put_band(lf_buffer *out, const lf_tile *tiles, size_t count, uint32_t height)
{
    for (size_t line = 0; line < LF_COUNT(tiles->title); line++) {
        bool titled = false;
        for (size_t i = 0; i < count; i++)
            titled = titled || tiles[i].title[line][0] != '\0';
        for (size_t i = 0; titled && i < count; i++)
            lf_put_padded(out, tiles[i].title[line], LF_WIDTH + 1);
        if (titled)
            lf_end_line(out);
    }
    for (uint32_t y = 0; y < height; y++) {
        for (size_t i = 0; i < count; i++) {
            lf_put_dot_row(out, tiles[i].dots.rows[y]);
            lf_put(out, " ");
        }
        lf_end_line(out);
    }
    lf_put(out, "\n");
}

void lf_put_tiles(lf_buffer *out, const lf_tile *tiles, size_t count, size_t across,
                  uint32_t height)
{
    for (size_t first = 0; first < count; first += across)
        put_band(out, tiles + first, LF_MIN(across, count - first), height);
}
