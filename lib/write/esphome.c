/* A build as YAML for ESPHome's character displays. */
#include "write/writers.h"

#include "core/quote.h"
#include "write/terminal.h"

static void put_character(lf_buffer *out, uint32_t slot, const lf_dots *dots, const char *remark)
{
    lf_print(out, "  - position: %u  # ", slot);
    lf_put_printable(out, lf_span_of(remark));
    lf_put(out, "\n    data:\n");
    for (uint32_t y = 0; y < LF_SHORT; y++) {
        lf_print(out, "      - %-2u  # ", dots->rows[y]);
        lf_put_dot_row(out, dots->rows[y]);
        lf_put(out, "\n");
    }
}

lf_status lf_write_esphome(lf_buffer *out, const lf_build *build, const lf_write_options *options)
{
    (void)options;
    uint32_t slots = build->slots;
    lf_put_banner(out, &build->origin, "#");
    lf_put(out, "user_characters:\n");
    LF_EACH (const lf_icon, icon, &build->icons)
        LF_EACH (const lf_dots, dots, icon)
            put_character(out, lf_take_slot(&slots), dots, icon->path);
    return LCDFONT_OK;
}
