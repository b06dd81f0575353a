/* Icons in the plain formats, and drawn for people. */
#include "write/firmware/writers.h"

#include "core/file.h"
#include "core/quote.h"
#include "write/firmware/screens.h"
#include "write/pictures/terminal.h"

lf_status lf_write_icons_hex(lf_buffer *out, const lf_build *build, const lf_write_options *options)
{
    (void)options;
    LF_EACH (const lf_icon, icon, &build->icons) {
        LF_EACH (const lf_dots, dots, icon) {
            lf_put_hex(out, dots->rows, build->cgram.height);
            lf_put(out, "\n");
        }
    }
    return LCDFONT_OK;
}

lf_status lf_write_icons_bin(lf_buffer *out, const lf_build *build, const lf_write_options *options)
{
    (void)options;
    const uint32_t height = build->cgram.height;
    LF_EACH (const lf_icon, icon, &build->icons)
        LF_EACH (const lf_dots, dots, icon)
            for (uint32_t y = 0; y < lf_slot_bytes(height); y++)
                lf_put_byte(out, y < height ? dots->rows[y] : 0);
    return LCDFONT_OK;
}

lf_status lf_write_icons_json(lf_buffer *out, const lf_build *build,
                              const lf_write_options *options)
{
    (void)options;
    lf_print(out, "{\n  \"cell\": \"5x%u\",\n  \"images\": [", build->cgram.height);
    LF_EACH (const lf_icon, icon, &build->icons) {
        lf_put(out, icon == build->icons.items ? "\n    {\"file\": " : ",\n    {\"file\": ");
        lf_put_json(out, lf_span_of(icon->path));
        lf_print(out, ", \"columns\": %u, \"rows\": %zu, \"glyphs\": [", icon->columns,
                 icon->count / icon->columns);
        LF_EACH (const lf_dots, dots, icon) {
            lf_put(out, dots > icon->items ? ",\n      " : "\n      ");
            lf_put_number_list(out, dots->rows, build->cgram.height);
        }
        lf_put(out, "\n    ]}");
    }
    lf_put(out, "\n  ]\n}\n");
    return LCDFONT_OK;
}

lf_status lf_write_icons_charlcd(lf_buffer *out, const lf_build *build,
                                 const lf_write_options *options)
{
    (void)options;
    uint32_t slots = build->slots;
    LF_EACH (const lf_icon, icon, &build->icons)
        LF_EACH (const lf_dots, dots, icon)
            lf_put_charlcd_glyph(out, lf_take_slot(&slots), dots);
    return LCDFONT_OK;
}

lf_status lf_write_icons_png(lf_buffer *out, const lf_build *build, const lf_write_options *options)
{
    lf_glasses glasses = {0};
    LF_EACH (const lf_icon, icon, &build->icons) {
        const char *caption =
            build->icons.count > 1 ? icon->path + lf_folder_of(icon->path).length : NULL;
        LF_TRY(lf_add_glass(out->ctx, &glasses, caption, icon->columns, icon->count / icon->columns,
                            build->cgram.height));
        memcpy(LF_LAST(&glasses)->cells, icon->items, icon->count * sizeof *icon->items);
    }
    return lf_write_glass_png(out, &glasses, options->blue);
}

lf_status lf_write_icons_text(lf_buffer *out, const lf_build *build,
                              const lf_write_options *options)
{
    (void)options;
    LF_EACH (const lf_icon, icon, &build->icons) {
        lf_tile *tiles = lf_alloc(out->ctx, icon->count, sizeof *tiles);
        LF_TRY(lf_allocated(tiles));
        for (size_t i = 0; i < icon->count; i++)
            tiles[i].dots = icon->items[i];
        lf_put_printable(out, lf_span_of(icon->path));
        lf_put(out, "\n");
        lf_put_tiles(out, tiles, icon->count, icon->columns, build->cgram.height);
        lf_free(out->ctx, tiles);
    }
    return LCDFONT_OK;
}
