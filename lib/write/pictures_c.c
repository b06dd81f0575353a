#include "write/writers.h"

#include "core/file.h"
#include "core/quote.h"
#include "plan/animation.h"
#include "write/c_parts.h"

typedef struct {
    lf_c_header header;
    lf_buffer *out;
    const lf_build *build;
    lf_display display;
} writer;

static void put_picture_macros(writer *w, size_t id)
{
    const lf_build_picture *picture = &w->build->pictures.items[id];
    const char *name = lf_upper_case(w->out->ctx, picture->name);
    lf_put(w->out, "\n/* ");
    lf_put_c_comment(w->out, lf_span_of(picture->path));
    lf_print(w->out, " */\n#define %s_ID %zu\n#define %s_COLUMNS %zu\n#define %s_ROWS %zu\n", name,
             id, name, picture->page.rows.items->length, name, picture->page.rows.count);
}

static lf_status put_cell_tables(writer *w)
{
    lf_context *ctx = w->out->ctx;
    lf_numbers starts = {0};
    lf_numbers widths = {0};
    uint32_t total = 0;
    lf_c_print(&w->header, "\nstatic const uint8_t $name_codes[] $NAME_FLASH = {\n");
    LF_EACH (const lf_build_picture, picture, &w->build->pictures) {
        LF_TRY(LF_PUSH(ctx, &starts, total));
        LF_TRY(LF_PUSH(ctx, &widths, (uint32_t)picture->page.rows.items->length));
        LF_EACH (const lf_row, row, &picture->page.rows) {
            lf_put(w->out, "    ");
            lf_put_c_bytes(w->out, row->codes, row->length);
            lf_put(w->out, ",\n");
            total += (uint32_t)row->length;
        }
    }
    lf_put(w->out, "};\n");
    LF_TRY(LF_PUSH(ctx, &starts, total));
    lf_c_put_table(&w->header, "starts", &starts);
    lf_c_put_table(&w->header, "widths", &widths);
    return LCDFONT_OK;
}

static lf_status put_stills(writer *w)
{
    const size_t bank_count = w->build->banks.count;
    lf_c_print(&w->header, "\n#define $NAME_PICTURE_COUNT %zu\n", w->build->pictures.count);
    for (size_t id = 0; id < w->build->pictures.count; id++)
        put_picture_macros(w, id);
    if (lf_controller_count(&w->display) > 1)
        lf_c_print(&w->header, "\n#define $NAME_BANK(controller) %s\n",
                   bank_count == 2 ? "(controller)" : "0");
    else
        lf_c_print(&w->header, "\n#define $NAME_BANK 0\n");
    LF_TRY(lf_c_put_banks(&w->header, w->build->banks.items, bank_count, w->build->cgram.height));
    LF_TRY(put_cell_tables(w));
    lf_c_print(
        &w->header,
        "\n/* Draws a picture with its top left at a cell%s. Load the bank first. */\n"
        "static inline void $name_draw(" LF_C_BUS ",\n"
        "    size_t picture, unsigned column, unsigned row%s)\n"
        "{\n"
        "    const unsigned width = $name_widths_at(picture);\n"
        "    for (size_t at = $name_starts_at(picture); at < $name_starts_at(picture + 1); row++)\n"
        "        for (unsigned x = 0; x < width; x++, at++)\n"
        "            $name_put_cell(command, data, $NAME_READ_BYTE(&$name_codes[at]), column + x, "
        "row, x > 0%s);\n"
        "}\n",
        bank_count == 2 ? " of row 0" : "", lf_controller_parameter(&w->display),
        lf_controller_argument(&w->display));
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

static lf_status put_steps(writer *w)
{
    lf_context *ctx = w->out->ctx;
    const lf_build_picture *frames = w->build->pictures.items;
    const size_t count = w->build->pictures.count;
    lf_numbers starts = {0};
    lf_numbers delays = {0};
    lf_buffer step = LF_BUFFER(ctx);
    lf_c_print(&w->header, "\n/* Each run is a row or 0xFE for CGRAM, a column or an address, a "
                           "count, and so many bytes. */\n"
                           "static const uint8_t $name_steps[] $NAME_FLASH = {\n");
    for (size_t to = 0, total = 0; to <= count; to++, total += step.length) {
        const bool is_start = to == count;
        const lf_screen *from = is_start ? NULL : frames[(to > 0 ? to : count) - 1].screen;
        const size_t frame = is_start ? 0 : to;
        lf_set_length(&step, 0);
        const lf_step_cost cost =
            lf_put_step(&step, from, frames[frame].screen, &w->display, w->build->cgram.height);
        LF_TRY(lf_memory_status(ctx));
        lf_print(w->out, "    /* %s frame %zu: %u bytes on the bus */\n",
                 is_start ? "all of" : "to", frame, cost.bytes);
        put_runs(w->out, lf_contents(&step));
        LF_TRY(LF_PUSH(ctx, &starts, (uint32_t)total));
        if (!is_start)
            LF_TRY(LF_PUSH(ctx, &delays, LF_MIN(frames[to].delay, UINT16_MAX)));
    }
    lf_put(w->out, "};\n");
    lf_c_put_table(&w->header, "starts", &starts);
    lf_c_put_table(&w->header, "delays", &delays);
    return LCDFONT_OK;
}

static lf_status put_animation(writer *w)
{
    const lf_screen *first = w->build->pictures.items->screen;
    const char *parameter = lf_controller_parameter(&w->display);
    const char *argument = lf_controller_argument(&w->display);
    lf_c_print(
        &w->header,
        "\n#define $NAME_FRAME_COUNT %zu\n#define $NAME_COLUMNS %zu\n#define $NAME_ROWS %zu\n",
        w->build->pictures.count, first->rows->length, first->row_count);
    LF_TRY(put_steps(w));
    lf_c_print(&w->header,
               "\n/* How long a frame shows, in milliseconds. */\n"
               "static inline uint16_t $name_delay(size_t frame)\n{\n    return "
               "$name_delays_at(frame);\n}\n\n"
               "/* Goes on to a frame from the one before it, and to frame 0 from the last. The "
               "two functions send\n"
               " * a byte to the controller, as a command and as data. */\n"
               "static inline void $name_step(" LF_C_BUS ",\n"
               "    size_t frame, unsigned column, unsigned row%s)\n"
               "{\n"
               "    const uint8_t *run = &$name_steps[$name_starts_at(frame)];\n"
               "    for (uint8_t y; (y = $NAME_READ_BYTE(run)) != 0xFF;) {\n"
               "        const uint8_t x = $NAME_READ_BYTE(run + 1);\n"
               "        const uint8_t count = $NAME_READ_BYTE(run + 2);\n"
               "        run += 3;\n"
               "        if (y == 0xFE)\n"
               "            command((uint8_t)(0x40 + x));\n"
               "        for (uint8_t i = 0; i < count; i++, run++) {\n"
               "            if (y == 0xFE)\n"
               "                data($NAME_READ_BYTE(run));\n"
               "            else\n"
               "                $name_put_cell(command, data, $NAME_READ_BYTE(run), column + x + "
               "i, row + y, i > 0%s);\n"
               "        }\n"
               "        if (y == 0xFE && $NAME_READ_BYTE(run) != 0xFE)\n"
               "            command(0x80);\n"
               "    }\n"
               "}\n\n"
               "/* Loads the glyphs and draws all of frame 0, with its top left at a cell. */\n"
               "static inline void $name_start(" LF_C_BUS ",\n"
               "    unsigned column, unsigned row%s)\n"
               "{\n"
               "    $name_step(command, data, $NAME_FRAME_COUNT, column, row%s);\n"
               "}\n",
               parameter, argument, parameter, argument);
    return LCDFONT_OK;
}

lf_status lf_write_pictures_c(lf_buffer *out, const lf_build *build,
                              const lf_write_options *options)
{
    writer w = {.out = out, .build = build, .display = build->display};
    LF_TRY(lf_c_begin(&w.header, out, &build->origin, &build->namer, options->in_ram));
    lf_c_put_masks(&w.header, build->rom);
    lf_c_put_display(&w.header, &w.display);
    lf_c_put_cell_writer(&w.header, &w.display);
    LF_TRY(build->is_animation ? put_animation(&w) : put_stills(&w));
    return lf_c_end(&w.header);
}
