#include "emit/pictures_c.h"

#include "core/file.h"
#include "core/quote.h"
#include "emit/c_parts.h"
#include "plan/animation.h"

typedef struct {
    lf_c_header header;
    lf_buffer *out;
    const lf_pictures *pictures;
    lf_display display;
} writer;

static bool is_in_two_halves(const lf_pictures *pictures)
{
    return pictures->screens.count == 2 && pictures->screens.items[1].first_row > 0;
}

/* Without --display: all modules of one or two rows have the same addresses, and of four rows,
 * 20x4 is the usual one. */
static lf_status choose_display(lf_context *ctx, const lf_pictures *pictures, lf_display *display)
{
    uint32_t columns = 0;
    uint32_t rows = 0;
    *display = pictures->options.display;
    if (display->columns)
        return LCDFONT_OK;
    LF_EACH (const lf_screen, screen, &pictures->screens) {
        columns = LF_MAX(columns, (uint32_t)screen->rows->length);
        rows = LF_MAX(rows, (uint32_t)screen->row_count);
    }
    const bool is_tall = pictures->options.rom.height == LF_TALL;
    *display = (lf_display){is_tall || (rows == 1 && columns > 40) ? 80 : 40,
                            is_tall || columns > 40 ? 1
                            : rows > 2              ? 4
                                                    : 2,
                            false};
    if (columns > display->columns || rows > display->rows)
        return lf_refuse(
            ctx, LF_IN_FILE(pictures->arts->path),
            "no display has room for %ux%u cells of 5x%u; check --scale, or use --crop", columns,
            rows, pictures->options.rom.height);
    if (rows > 2 && columns <= 20) {
        display->columns = columns == 16 && rows == 4 ? 16 : 20;
        lf_note(ctx, LF_NOWHERE, "the header is for a %ux4 display; --display makes it for another",
                display->columns);
    }
    return LCDFONT_OK;
}

static lf_status put_picture_macros(writer *w, const lf_origin *origin, const lf_art *art,
                                    size_t id)
{
    const char *name;
    const lf_screen *screen = &w->pictures->screens.items[id];
    LF_TRY(lf_c_file_name(&w->header, origin, art->path, w->pictures->art_count == 1, &name));
    name = lf_upper_case(w->out->ctx, name);
    lf_put(w->out, "\n/* ");
    lf_put_c_comment(w->out, lf_span_of(art->path));
    lf_print(w->out, " */\n#define %s_ID %zu\n#define %s_COLUMNS %zu\n#define %s_ROWS %zu\n", name,
             id, name, screen->rows->length, name,
             screen->row_count + (is_in_two_halves(w->pictures) ? screen[1].row_count : 0));
    return LCDFONT_OK;
}

static lf_status put_cell_tables(writer *w)
{
    lf_context *ctx = w->out->ctx;
    lf_numbers starts = {0};
    lf_numbers widths = {0};
    uint32_t total = 0;
    lf_c_print(&w->header, "\nstatic const uint8_t $name_codes[] $NAME_FLASH = {\n");
    LF_EACH (const lf_screen, screen, &w->pictures->screens) {
        if (screen->first_row == 0) {
            LF_TRY(LF_PUSH(ctx, &starts, total));
            LF_TRY(LF_PUSH(ctx, &widths, (uint32_t)screen->rows->length));
        }
        for (const lf_row *row = screen->rows; row < screen->rows + screen->row_count; row++) {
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

static lf_status put_stills(writer *w, const lf_origin *origin)
{
    const lf_pictures *pictures = w->pictures;
    const lf_bank banks[2] = {pictures->screens.items->bank, LF_LAST(&pictures->screens)->bank};
    const size_t bank_count = is_in_two_halves(pictures) ? 2 : banks[0].used != 0;
    lf_c_print(&w->header, "\n#define $NAME_PICTURE_COUNT %zu\n", pictures->art_count);
    for (size_t id = 0; id < pictures->art_count; id++)
        LF_TRY(put_picture_macros(w, origin, &pictures->arts[id], id));
    if (lf_controller_count(&w->display) > 1)
        lf_c_print(&w->header, "\n#define $NAME_BANK(controller) %s\n",
                   bank_count == 2 ? "(controller)" : "0");
    else
        lf_c_print(&w->header, "\n#define $NAME_BANK 0\n");
    LF_TRY(lf_c_put_banks(&w->header, banks, bank_count, pictures->options.rom.height));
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
    const lf_screens *frames = &w->pictures->screens;
    lf_numbers starts = {0};
    lf_numbers delays = {0};
    lf_buffer step = LF_BUFFER(ctx);
    lf_c_print(&w->header, "\n/* Each run is a row or 0xFE for CGRAM, a column or an address, a "
                           "count, and so many bytes. */\n"
                           "static const uint8_t $name_steps[] $NAME_FLASH = {\n");
    for (size_t to = 0, total = 0; to <= frames->count; to++, total += step.length) {
        const bool is_start = to == frames->count;
        const lf_screen *from = is_start ? NULL : &frames->items[(to > 0 ? to : frames->count) - 1];
        const size_t frame = is_start ? 0 : to;
        lf_set_length(&step, 0);
        const lf_step_cost cost = lf_put_step(&step, from, &frames->items[frame], &w->display,
                                              w->pictures->options.rom.height);
        LF_TRY(lf_memory_status(ctx));
        lf_print(w->out, "    /* %s frame %zu: %u bytes on the bus */\n",
                 is_start ? "all of" : "to", frame, cost.bytes);
        put_runs(w->out, lf_contents(&step));
        LF_TRY(LF_PUSH(ctx, &starts, (uint32_t)total));
        if (!is_start)
            LF_TRY(LF_PUSH(ctx, &delays, LF_MIN(lf_frame_delay(w->pictures, to), UINT16_MAX)));
    }
    lf_put(w->out, "};\n");
    lf_c_put_table(&w->header, "starts", &starts);
    lf_c_put_table(&w->header, "delays", &delays);
    return LCDFONT_OK;
}

static lf_status put_animation(writer *w)
{
    const lf_screen *first = w->pictures->screens.items;
    const char *parameter = lf_controller_parameter(&w->display);
    const char *argument = lf_controller_argument(&w->display);
    lf_c_print(
        &w->header,
        "\n#define $NAME_FRAME_COUNT %zu\n#define $NAME_COLUMNS %zu\n#define $NAME_ROWS %zu\n",
        w->pictures->screens.count, first->rows->length, first->row_count);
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

lf_status lf_write_pictures_c(lf_buffer *out, const lf_pictures *pictures, const lf_origin *origin)
{
    writer w = {.out = out, .pictures = pictures};
    LF_TRY(choose_display(out->ctx, pictures, &w.display));
    LF_TRY(lf_c_begin(&w.header, out, origin, pictures->arts->path, false));
    lf_c_put_masks(&w.header, &pictures->options.rom);
    lf_c_put_display(&w.header, &w.display);
    lf_c_put_cell_writer(&w.header, &w.display);
    LF_TRY(pictures->options.animated ? put_animation(&w) : put_stills(&w, origin));
    return lf_c_end(&w.header);
}
