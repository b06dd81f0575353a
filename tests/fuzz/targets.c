#include "targets.h"

#include "core/file.h"
#include "read/fonts/font_file.h"
#include "read/texts/programs/c_translations.h"
#include "read/texts/text_readers.h"
#include "scan/scan.h"
#include "text/decode.h"
#include "write/firmware/c/canvas_c.h"
#include "write/firmware/writers.h"
#include "write/fonts/font_file.h"

#include "font/builtin.h"
#include "rt.h"

#include <stdio.h>
#include <stdlib.h>

static void require(bool holds, const char *what)
{
    if (!holds) {
        fprintf(stderr, "broken promise: %s\n", what);
        abort();
    }
}

static void count_errors(void *user, const lcdfont_diagnostic *diagnostic)
{
    *(size_t *)user += diagnostic->severity == LCDFONT_ERROR;
}

static bool same_list(const char *a, const char *b)
{
    for (; *a && strcmp(a, b) == 0; a = lf_next_string(a))
        b = lf_next_string(b);
    return !*a && !*b;
}

/* Whatever was read must come back from each format that holds labels. */
static lf_status fuzz_font(lf_context *ctx, const char *format, lf_span bytes)
{
    static const char *const keepers[] = {"yaff", "bdf", "c"};
    const lf_font *font;
    LF_TRY(lf_parse_font(ctx, "font", bytes,
                         &(lf_font_options){.format = format, .skip_large = true}, &font));
    for (size_t i = 0; i < LF_COUNT(keepers) && font->count > 0; i++) {
        lf_buffer out = LF_BUFFER(ctx);
        const lf_font *copy = NULL;
        LF_TRY(lf_write_font(&out, font, keepers[i], &(lf_origin){0}));
        require(lf_parse_font(ctx, "copy", lf_contents(&out),
                              &(lf_font_options){.format = keepers[i]}, &copy) == LCDFONT_OK,
                "our own file reads");
        require(copy->count == font->count, "every glyph comes back");
        for (uint32_t code = 0; code < LF_CODES; code++) {
            const lf_glyph *a = lf_glyph_at(font, code);
            const lf_glyph *b = lf_glyph_at(copy, code);
            require(!a ? !b : b && lf_same_dots(&a->dots, &b->dots), "the dots come back");
            require(!a || font->index_count == 0 ||
                        same_list(lf_characters(font, a), lf_characters(copy, b)),
                    "the characters come back");
        }
    }
    return LCDFONT_OK;
}

static lf_status fuzz_deflcdchar(lf_context *ctx, const char *name, lf_span bytes)
{
    (void)name;
    return fuzz_font(ctx, "bascom", bytes);
}

static lf_status write_canvas(lf_buffer *out, const lf_plan_options *plan,
                              const lf_catalogues *catalogues)
{
    lf_canvas canvas;
    LF_TRY(lf_canvas_init(out->ctx, plan, NULL, &canvas));
    LF_TRY(lf_canvas_finish(&canvas, catalogues));
    return lf_write_canvas_c(out, NULL, &canvas, &(lf_origin){0});
}

static lf_status fuzz_messages(lf_context *ctx, const char *format, lf_span bytes)
{
    const char *columns[] = {"source=en", "no=comment"};
    const lf_text_options options = {.only_shown_literals = bytes.length % 3,
                                     .columns = {columns, bytes.length % 3, LF_COUNT(columns)}};
    lf_catalogue catalogue = {.file = "/nonexistent/catalogue"};
    /* Art would be read from the machine's own files. */
    for (size_t i = 0; strcmp(format, "catalogue") == 0 && i < bytes.length; i++)
        if (bytes.data[i] == '/')
            return LCDFONT_OK;
    if (strcmp(format, "po") == 0)
        LF_TRY(lf_read_po(ctx, bytes, &options, &catalogue));
    else if (strcmp(format, "literals") == 0)
        LF_TRY(lf_read_c_literals(ctx, bytes, &options, &catalogue));
    else if (strcmp(format, "properties") == 0)
        LF_TRY(lf_read_properties(ctx, bytes, &options, &catalogue));
    else if (strcmp(format, "bascom") == 0)
        LF_TRY(lf_read_bascom_texts(ctx, bytes, &options, &catalogue));
    else if (strcmp(format, "csv") == 0)
        LF_TRY(lf_read_table(ctx, bytes, &options, &catalogue));
    else if (strcmp(format, "json") == 0)
        LF_TRY(lf_read_json_texts(ctx, bytes, &options, &catalogue));
    else
        LF_TRY(lf_read_plain_catalogue(ctx, bytes, &options, &catalogue));

    const uint32_t variant = (uint32_t)bytes.length;
    lf_plan_options plan = {.ladder = {.cgram = true, .approx = variant % 2},
                            .verbatim = variant % 11 == 0,
                            .slots = variant % 5 ? 0xFF : 0x06};
    LF_TRY(lf_rom_of(ctx, lf_masks[variant % 3], LF_SHORT, &plan.ladder.rom));
    if (variant % 7)
        LF_TRY(lf_make_display(ctx, variant % 7 == 1 ? 40 : variant % 7, 4, LF_USUAL_WIRING,
                               LF_SHORT, &plan.display));
    lf_catalogues catalogues = {0};
    for (const lf_catalogue *language = &catalogue; language; language = language->next)
        LF_TRY(LF_PUSH(ctx, &catalogues, *language));
    lf_planner planner;
    lf_bundle bundle;
    lf_buffer out = LF_BUFFER(ctx);
    if (plan.display.columns > 0 && variant % 4 == 0)
        return write_canvas(&out, &plan, &catalogues);
    LF_TRY(lf_planner_init(ctx, &plan, &planner));
    LF_TRY(lf_make_bundle(&planner, &catalogues, &bundle));
    lf_build build;
    LF_TRY(lf_build_messages(ctx, &(lf_origin){0}, &bundle, &build));
    for (size_t id = 0; id < build.messages.count; id++)
        LF_EACH (const lf_page, page, &build.languages.items->texts[id].pages)
            LF_EACH (const lf_row, row, &page->rows)
                require(!memchr(row->codes, 0, row->length), "no message holds NUL");
    return lf_write_build(&out, &build, "c", &(lf_write_options){0});
}

/* Form feeds part the files, and the first line of each is its name. */
static lf_status fuzz_translations(lf_context *ctx, const char *name, lf_span bytes)
{
    (void)name;
    lf_c_sources sources = {0};
    lf_catalogues translations = {0};
    for (lf_span file, path; sources.count < 4 && lf_take_until(&bytes, '\f', &file) &&
                             lf_take_until(&file, '\n', &path);) {
        lf_c_source source;
        LF_TRY(lf_open_c_source(ctx, lf_format(ctx, "%.*s", LF_SHOWN(path)), NULL, file, &source));
        LF_TRY(lf_index_c_source(ctx, &source));
        LF_TRY(LF_PUSH(ctx, &sources, source));
    }
    LF_TRY(lf_match_c_sources(ctx, &sources, &translations));
    LF_EACH (const lf_catalogue, catalogue, &translations)
        LF_EACH (const lf_message, message, &catalogue->messages)
            require(catalogue->language && *message->field.name,
                    "a translation has a language, and its messages have names");
    return LCDFONT_OK;
}

static size_t count_literals(lf_span file, const lf_text_options *options)
{
    lf_context *quiet = lcdfont_context_new(NULL, NULL);
    lf_catalogue catalogue = {.file = "a.cpp"};
    const bool is_read =
        quiet && lf_read_c_literals(quiet, file, options, &catalogue) == LCDFONT_OK;
    lcdfont_context_free(quiet);
    return is_read ? catalogue.messages.count : SIZE_MAX;
}

/* Form feeds part the files. As in check, all are surveyed before one is read. */
static lf_status fuzz_names(lf_context *ctx, const char *name, lf_span bytes)
{
    const lf_text_options unsurveyed = {.only_shown_literals = true};
    lf_text_options options = unsurveyed;
    for (lf_span rest = bytes, file; lf_take_until(&rest, '\f', &file);) {
        lf_context *quiet = lcdfont_context_new(NULL, NULL);
        const bool is_read =
            quiet && lf_survey_source(ctx, quiet, name, NULL, file, &options.names) == LCDFONT_OK;
        lcdfont_context_free(quiet);
        if (!is_read)
            return LCDFONT_OK;
    }
    for (lf_span file; lf_take_until(&bytes, '\f', &file);)
        require(count_literals(file, &options) <= count_literals(file, &unsurveyed) ||
                    options.names.canvases.count > 0,
                "with no canvas, a survey only takes messages away");
    return LCDFONT_OK;
}

static lf_status fuzz_codes(lf_context *ctx, const char *name, lf_span bytes)
{
    lf_ladder_options options = {0};
    lf_buffer out = LF_BUFFER(ctx);
    LF_TRY(lf_rom_of(ctx, lf_masks[2], LF_SHORT, &options.rom));
    LF_TRY(lf_decode_file(&out, &options, name, bytes, "bin"));
    return lf_decode_file(&out, &options, name, bytes, "hex");
}

static lf_status fuzz_image(lf_context *ctx, const char *name, lf_span bytes)
{
    lf_image image;
    lf_art art;
    /* The decoders that are ours; libpng and stb_image have fuzzers of their own. */
    if (!lf_starts_with(bytes, "P") && !lf_starts_with(bytes, "GIF") &&
        !lf_starts_with(bytes, "BM") && !lf_starts_with(bytes, "#"))
        return LCDFONT_OK;
    LF_TRY(lf_image_parse(ctx, name, bytes, LF_AS_ART, &image));
    if (lf_frame_pixels(&image) * image.frames > 1 << 16)
        return LCDFONT_OK;
    return lf_art_from_image(ctx, &image, &(lf_art_options){.any_size = bytes.length % 2}, &art);
}

static void paint(lf_image *image, uint32_t left, uint32_t top, uint32_t width, uint32_t height,
                  uint8_t tone)
{
    for (uint32_t y = top; y < LF_MIN(top + height, image->height) && left < image->width; y++)
        memset(image->tone + (size_t)y * image->width + left, tone,
               LF_MIN(width, image->width - left));
}

enum { PAGE_SETTINGS = 8 };

/* Random pixels never hold a table, so the first bytes rule one and the rest paint on it. */
static lf_status draw_page(lf_context *ctx, lf_span bytes, lf_table_shape shape, lf_image *page)
{
    const uint8_t *b = (const uint8_t *)bytes.data;
    const uint32_t step[2] = {8U + b[0] % 6, 10U + b[1] % 8};
    const uint32_t cells[2] = {shape.least_columns - 1 +
                                   b[2] % (shape.most_columns - shape.least_columns + 4),
                               shape.rows - 1 + b[3] % 4U};
    const uint32_t margin = b[4] % 20U;
    lf_image image = {.name = "page",
                      .width = step[0] * cells[0] + 2 * margin + 1,
                      .height = step[1] * cells[1] + 2 * margin + 1,
                      .frames = 1};
    image.tone = lf_alloc(ctx, image.width, image.height);
    LF_TRY(lf_allocated(image.tone));
    paint(&image, 0, 0, image.width, image.height, (uint8_t)(255 - b[5]));
    for (uint32_t n = 0; n <= LF_MAX(cells[0], cells[1]); n++) {
        paint(&image, margin + n * step[0], margin, 1U + b[6] % 4, step[1] * cells[1], b[7]);
        paint(&image, margin, margin + n * step[1], step[0] * cells[0], 1U + b[6] / 4 % 4, b[7]);
    }
    for (size_t at = PAGE_SETTINGS; at + 4 <= LF_MIN(bytes.length, 128); at += 4)
        for (uint32_t cell = b[at + 3] % 7U; cell < cells[0] * cells[1]; cell += 1U + b[at + 3] / 8)
            paint(&image, margin + cell % cells[0] * step[0] + b[at] % step[0],
                  margin + cell / cells[0] * step[1] + b[at + 1] % step[1], 1U + b[at + 2] % 4,
                  1U + b[at + 2] / 4 % 4, b[at + 2] & 0xF0);
    *page = image;
    return LCDFONT_OK;
}

/* The stages that find a table, on one of a few cells, which takes a small part of the time. */
static lf_status fuzz_table(lf_context *ctx, const char *name, lf_span bytes)
{
    (void)name;
    const lf_table_shape shape = {3, 2, 4};
    lf_image image;
    lf_scanned_page page;
    lf_table table;
    if (bytes.length < PAGE_SETTINGS)
        return LCDFONT_OK;
    LF_TRY(draw_page(ctx, bytes, shape, &image));
    LF_TRY(lf_straighten(ctx, &image, &page));
    if ((bytes.length % 2 ? lf_find_ruled_table : lf_find_repeating_table)(ctx, &page, shape,
                                                                           &table) == LCDFONT_OK)
        require(table.column_count >= shape.least_columns &&
                    table.column_count <= shape.most_columns,
                "a table has the shape that was asked for");
    return LCDFONT_OK;
}

static lf_status fuzz_sheet(lf_context *ctx, const char *name, lf_span bytes)
{
    (void)name;
    lf_image image;
    lf_scan *scan;
    if (bytes.length < PAGE_SETTINGS)
        return LCDFONT_OK;
    LF_TRY(draw_page(ctx, bytes, (lf_table_shape){LF_TABLE_ROWS, LF_LEAST_COLUMNS, LF_MOST_COLUMNS},
                     &image));
    return lf_scan_pages(ctx, &image, 1, &scan);
}

static size_t cells_written;
static bool in_cgram;

static void on_command(uint8_t byte)
{
    require(byte >= 0x40, "the runtime only sets addresses");
    in_cgram = byte < 0x80;
}

static void on_data(uint8_t byte)
{
    require(in_cgram ? byte < 0x20 : byte != 0,
            "the runtime sends rows to CGRAM and codes to DDRAM");
    cells_written += !in_cgram;
}

static lf_status fuzz_runtime(lf_context *ctx, const char *name, lf_span bytes)
{
    (void)name;
    rt_state state;
    rt_init(&state, on_command, on_data);
    for (lf_span line; lf_take_until(&bytes, '\n', &line);) {
        const char *text = lf_copy(ctx, line.data, line.length);
        LF_TRY(lf_allocated(text));
        cells_written = 0;
        rt_write_row(&state, (uint8_t)line.length, text);
        require(cells_written == RT_COLUMN_COUNT, "the runtime writes one whole row");
    }
    return LCDFONT_OK;
}

static lf_status fuzz_canvas(lf_context *ctx, const char *name, lf_span bytes)
{
    (void)ctx, (void)name;
    fuzz_canvas_calls((const uint8_t *)bytes.data, bytes.length);
    return LCDFONT_OK;
}

bool run_fuzz_target(const char *name, const uint8_t *data, size_t size)
{
    static const struct {
        const char *name;
        lf_status (*run)(lf_context *ctx, const char *name, lf_span bytes);
    } targets[] = {{"yaff", fuzz_font},
                   {"bdf", fuzz_font},
                   {"c", fuzz_font},
                   {"literals", fuzz_messages},
                   {"po", fuzz_messages},
                   {"catalogue", fuzz_messages},
                   {"codes", fuzz_codes},
                   {"image", fuzz_image},
                   {"sheet", fuzz_sheet},
                   {"runtime", fuzz_runtime},
                   {"python", fuzz_font},
                   {"rust", fuzz_font},
                   {"esphome", fuzz_font},
                   {"klipper", fuzz_font},
                   {"hex", fuzz_font},
                   {"csv", fuzz_messages},
                   {"json", fuzz_messages},
                   {"text", fuzz_font},
                   {"table", fuzz_table},
                   {"canvas", fuzz_canvas},
                   {"properties", fuzz_messages},
                   {"bascom", fuzz_messages},
                   {"translations", fuzz_translations},
                   {"names", fuzz_names},
                   {"asm", fuzz_font},
                   {"deflcdchar", fuzz_deflcdchar}};
    for (size_t i = 0; i < LF_COUNT(targets); i++) {
        if (strcmp(name, targets[i].name) != 0)
            continue;
        size_t errors = 0;
        lf_context *ctx = lcdfont_context_new(count_errors, &errors);
        const lf_status status =
            ctx ? targets[i].run(ctx, name, (lf_span){size > 0 ? (const char *)data : "", size})
                : LCDFONT_OK;
        require((status == LCDFONT_OK) == (errors == 0),
                "a failure has an error, and an error is a failure");
        lcdfont_context_free(ctx);
        return true;
    }
    return false;
}
