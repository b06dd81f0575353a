/* A build as a Python module. */
#include "write/writers.h"

#include "write/terminal.h"

static void put_glyph(lf_buffer *out, const lf_dots *dots, uint32_t height, const char *indent)
{
    for (uint32_t y = 0; y < height; y++) {
        lf_print(out, "%s0x%02X,  # ", indent, dots->rows[y]);
        lf_put_dot_row(out, dots->rows[y]);
        lf_put(out, "\n");
    }
}

lf_status lf_write_python(lf_buffer *out, const lf_build *build, const lf_write_options *options)
{
    (void)options;
    lf_put_banner(out, &build->origin, "#");
    LF_EACH (const lf_icon, icon, &build->icons) {
        const bool several = icon->count > 1;
        lf_print(out, "\n%s = (\n", lf_upper_case(out->ctx, icon->name));
        LF_EACH (const lf_dots, dots, icon) {
            lf_put(out, several ? "    (\n" : "");
            put_glyph(out, dots, build->cgram.height, several ? "        " : "    ");
            lf_put(out, several ? "    ),\n" : "");
        }
        lf_put(out, ")\n");
    }
    return LCDFONT_OK;
}
