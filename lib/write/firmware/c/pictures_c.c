/* Pictures, or an animation, as C. */
#include "write/firmware/writers.h"

#include "core/file.h"
#include "core/quote.h"
#include "plan/pictures/animation.h"
#include "write/firmware/c/c_parts.h"

static void put_picture_macros(lf_c_writer *c, const lf_build_picture *picture, size_t id)
{
    const char *name = lf_upper_case(c->ctx, picture->name);
    lf_put(c->out, "\n/* ");
    lf_put_c_comment(c->out, lf_span_of(picture->path));
    lf_print(c->out, " */\n#define %s_ID %zu\n#define %s_COLUMNS %zu\n#define %s_ROWS %zu\n", name,
             id, name, picture->page.rows.items->length, name, picture->page.rows.count);
}

static lf_status put_cell_tables(lf_c_writer *c, const lf_build *build)
{
    lf_numbers starts = {0};
    lf_numbers widths = {0};
    uint32_t total = 0;
    lf_c_switch(c, LF_C_TABLES);
    lf_c_print(c, "\n/* The cells of each picture, row by row. */\nstatic const uint8_t "
                  "name_codes[] NAME_FLASH = {\n");
    LF_EACH (const lf_build_picture, picture, &build->pictures) {
        LF_TRY(LF_PUSH(c->ctx, &starts, total));
        LF_TRY(LF_PUSH(c->ctx, &widths, (uint32_t)picture->page.rows.items->length));
        LF_EACH (const lf_row, row, &picture->page.rows) {
            lf_put(c->out, "    ");
            lf_put_c_bytes(c->out, row->codes, row->length);
            lf_put(c->out, ",\n");
            total += (uint32_t)row->length;
        }
    }
    lf_put(c->out, "};\n");
    LF_TRY(LF_PUSH(c->ctx, &starts, total));
    c->table_bytes += total;
    lf_c_put_table(c, "starts", "Where each picture's cells begin, and where the last's end.",
                   &starts);
    lf_c_put_table(c, "widths", "The columns of each picture.", &widths);
    return LCDFONT_OK;
}

static lf_status put_stills(lf_c_writer *c, const lf_build *build)
{
    const bool has_two_banks = build->banks.count == 2;
    lf_c_print(c, "\n#define NAME_PICTURE_COUNT %zu\n", build->pictures.count);
    for (size_t id = 0; id < build->pictures.count; id++)
        put_picture_macros(c, &build->pictures.items[id], id);
    if (lf_controller_count(&build->display) > 1)
        lf_c_print(c, "\n#define NAME_BANK(controller) %s\n", has_two_banks ? "(controller)" : "0");
    else
        lf_c_print(c, "\n#define NAME_BANK 0\n");
    LF_TRY(lf_c_put_banks(c, build));
    LF_TRY(put_cell_tables(c, build));
    lf_c_put_module(c, build);
    lf_c_put_support(c, "banks/pictures.h banks/banks.c banks/pictures.c banks/pictures.hpp");
    return LCDFONT_OK;
}

static void put_runs(lf_buffer *out, lf_span step)
{
    const uint8_t *bytes = (const uint8_t *)step.data;
    for (size_t at = 0; at < step.length;) {
        const size_t length = bytes[at] == LF_END_OF_STEP ? 1 : 3U + bytes[at + 2];
        lf_put(out, "    ");
        lf_put_c_bytes(out, bytes + at, length);
        lf_put(out, ",\n");
        at += length;
    }
}

static lf_status put_steps(lf_c_writer *c, const lf_build *build)
{
    const lf_build_picture *frames = build->pictures.items;
    const size_t count = build->pictures.count;
    lf_numbers starts = {0};
    lf_buffer step = LF_BUFFER(c->ctx);
    lf_c_switch(c, LF_C_TABLES);
    lf_c_print(c, "\n/* Each run is a row or 0xFE for CGRAM, a column or an address, a count, and "
                  "so many bytes. */\n"
                  "static const uint8_t name_steps[] NAME_FLASH = {\n");
    for (size_t to = 0, total = 0; to <= count; to++, total += step.length) {
        const bool is_start = to == count;
        const lf_screen *from = is_start ? NULL : frames[(to > 0 ? to : count) - 1].screen;
        const size_t frame = is_start ? 0 : to;
        lf_set_length(&step, 0);
        const lf_step_cost cost =
            lf_put_step(&step, from, frames[frame].screen, &build->display, build->cgram.height);
        LF_TRY(lf_memory_status(c->ctx));
        lf_print(c->out, "    /* %s frame %zu: %u bytes on the bus */\n",
                 is_start ? "all of" : "to", frame, cost.bytes);
        put_runs(c->out, lf_contents(&step));
        LF_TRY(LF_PUSH(c->ctx, &starts, (uint32_t)total));
        c->table_bytes += step.length;
    }
    lf_put(c->out, "};\n");
    lf_c_put_table(c, "starts", "Where each step begins.", &starts);
    return LCDFONT_OK;
}

static lf_status put_animation(lf_c_writer *c, const lf_build *build)
{
    const lf_page *first = &build->pictures.items->page;
    const bool reloads = build->banks.count > 0 && build->cgram.height == LF_SHORT;
    lf_numbers delays = {0};
    lf_numbers banks = {0};
    lf_c_print(c,
               "\n#define NAME_FRAME_COUNT %zu\n#define NAME_COLUMNS %zu\n#define NAME_ROWS %zu\n",
               build->pictures.count, first->rows.items->length, first->rows.count);
    LF_EACH (const lf_build_picture, frame, &build->pictures) {
        LF_TRY(LF_PUSH(c->ctx, &delays, LF_MIN(frame->delay, UINT16_MAX)));
        LF_TRY(LF_PUSH(c->ctx, &banks, frame->page.banks[0]));
    }
    LF_TRY(put_steps(c, build));
    lf_c_put_table(c, "delays", "How long each frame shows, in milliseconds.", &delays);
    if (reloads) {
        LF_TRY(lf_c_put_drawings(c, build));
        lf_c_put_table(c, "frame_banks", "The bank of each frame.", &banks);
    }
    lf_c_put_module(c, build);
    lf_c_put_support(c, "banks/animation.h banks/animation.c banks/animation.hpp");
    return LCDFONT_OK;
}

static const char *usage_of(lf_c_writer *c, const lf_build *build)
{
    if (build->origin.is_bare)
        return lf_c_bare_bank_usage(c, build);
    if (build->cgram.height == LF_TALL || lf_controller_count(&build->display) > 1)
        return "";
    if (build->is_animation)
        return lf_c_format(c, " *   name_start(lcd);\n"
                              " *   and for each frame: delay(name_delay(frame)); "
                              "name_step(lcd, next);");
    return lf_c_format(c, " *   name_load(lcd, NAME_BANK); name_draw(lcd, picture, column, row);");
}

lf_status lf_write_pictures_c(lf_buffer *out, const lf_build *build,
                              const lf_write_options *options)
{
    lf_c_writer c;
    lf_c_begin_build(&c, build);
    LF_TRY(build->is_animation ? put_animation(&c, build) : put_stills(&c, build));
    return lf_c_end(&c, usage_of(&c, build), out, options->source);
}
