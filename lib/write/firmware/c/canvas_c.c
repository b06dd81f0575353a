#include "write/firmware/c/canvas_c.h"

#include "core/quote.h"
#include "write/firmware/c/canvas_calls.h"
#include "write/firmware/c/canvas_texts.h"
#include "write/firmware/c/runtime_table.h"
#include "write/firmware/message_names.h"

/* A build with the names and the words of the messages, and none of their codes. */
static lf_status name_messages(const lf_canvas *canvas, lf_build *build)
{
    lf_context *ctx = canvas->ctx;
    const lf_bundle *bundle = &canvas->bundle;
    LF_EACH (const lf_language, language, &bundle->languages) {
        lf_build_text *texts = lf_alloc(ctx, bundle->entries.count, sizeof *texts);
        LF_TRY(lf_allocated(texts));
        for (size_t id = 0; id < bundle->entries.count; id++)
            texts[id].source = language->translations.items[id].wording->source;
        LF_TRY(LF_PUSH(ctx, &build->languages, (lf_build_language){NULL, language->plural, texts}));
    }
    while (build->messages.count < bundle->entries.count)
        LF_TRY(LF_PUSH(ctx, &build->messages, (lf_build_message){0}));
    if (bundle->languages.count > UINT8_MAX)
        return lf_does_not_fit(ctx, LF_NOWHERE, "a canvas has at most 255 languages; give fewer");
    return lf_name_messages(ctx, bundle, LF_NAMES_OF_CANVAS, build);
}

static void put_ids(lf_c_writer *c, const lf_canvas *canvas, const lf_build *build)
{
    lf_c_print(c,
               "\n/* For name_show. A message that has a function below its ID needs that. */\n");
    for (size_t id = 0; id < build->messages.count; id++) {
        const char *call = lf_c_call_of(c, canvas, build, id);
        lf_c_print(c, "#define NAME_%s_ID %zu /* ", build->messages.items[id].name, id);
        lf_put_c_comment(c->out, build->languages.items->texts[id].source);
        lf_put(c->out, " */\n");
        if (call)
            lf_print(c->out, "/*      %s */\n", call);
    }
    lf_c_print(c, "#define NAME_ID_COUNT %zu\n", build->messages.count);
    lf_c_print(c, "\n/* For name_set_language. A canvas begins in the first. */\n");
    for (size_t l = 0; l < build->languages.count; l++)
        lf_c_print(c, "#define NAME_LANGUAGE_%s %zu\n", build->languages.items[l].name, l);
    lf_c_print(c, "#define NAME_LANGUAGE_COUNT %zu\n", build->languages.count);
}

static void put_drawings(lf_c_writer *c, const lf_canvas *canvas, uint32_t height)
{
    const uint32_t size = 2 + (height + 7) / 8 * LF_WIDTH;
    lf_c_switch(c, LF_C_TABLES);
    lf_c_print(c,
               "\n/* The drawings: the code that stands in without a slot, what that costs the "
               "reader, and its columns. */\n"
               "static const uint8_t name_shapes[][%u] NAME_FLASH = {\n",
               size);
    LF_EACH (const lf_canvas_drawing, drawing, &canvas->drawings) {
        uint8_t bytes[2 + LF_TALL] = {drawing->stand_in, drawing->cost};
        for (uint32_t y = 0; y < height; y++)
            for (uint32_t x = 0; x < LF_WIDTH; x++)
                bytes[2 + y / 8 * LF_WIDTH + x] |=
                    (uint8_t)(lf_is_lit(&drawing->dots, x, y) << y % 8);
        lf_put(c->out, "    {");
        lf_put_c_bytes(c->out, bytes, size);
        lf_put(c->out, "}, /* ");
        lf_put_c_comment(c->out, lf_span_of(drawing->label));
        lf_put(c->out, drawing->cost > 0 ? ", or else " : ": ");
        lf_put_c_comment(c->out, lf_span_of(drawing->stand_in_text));
        lf_put(c->out, " */\n");
    }
    lf_put(c->out, "};\n");
    c->table_bytes += canvas->drawings.count * size;
    lf_c_set(c, "THE_DRAWING_COUNT", "%zu", LF_MOST_SLOTS + canvas->drawings.count);
    lf_c_set_condition(c, "WITH_MANY_DRAWINGS", LF_MOST_SLOTS + canvas->drawings.count > UINT8_MAX);
}

static lf_status put_fields(lf_c_writer *c, const lf_canvas *canvas)
{
    const lf_plan_options *options = &canvas->planner.options;
    lf_numbers fields = {0};
    LF_EACH (const lf_bundle_entry, entry, &canvas->bundle.entries) {
        const lf_field field = lf_field_with_defaults(options, entry->field);
        const uint32_t columns = LF_MIN(field.columns, options->display.columns);
        const uint32_t rows = LF_MIN(LF_MAX(field.rows, 1), options->display.rows);
        /* Art fills its field, and so needs none. */
        const bool has_field = columns > 0 && !entry->message->is_art;
        if (has_field)
            lf_c_set_condition(c, "WITH_FIELDS", true);
        LF_TRY(LF_PUSH(c->ctx, &fields,
                       has_field ? (rows - 1) * options->display.columns + columns : 0));
    }
    if (lf_c_holds(c, "WITH_FIELDS"))
        lf_c_put_table(c, "fields",
                       "Each message's field, or 0: its columns, and the display's for each "
                       "further row.",
                       &fields);
    return LCDFONT_OK;
}

static void set_glass(lf_c_writer *c, const lf_canvas *canvas, const lf_build *build)
{
    const lf_display *display = &build->display;
    const uint32_t rows = lf_controller_count(display) > 1 ? 2 : display->rows;
    lf_c_set(c, "THE_CELL_COUNT", "%u", rows * display->columns);
    lf_c_set(c, "THE_MARK_BYTES", "%u", (rows * display->columns + 7) / 8);
    lf_c_set(c, "THE_LINE_CELLS", "%u", display->split ? display->columns / 2 : display->columns);
    lf_c_set_condition(c, "WITH_UTF8", !canvas->charset);
    LF_EACH (const lf_runtime_character, character, &canvas->repertoire.characters)
        if (character->point > UINT16_MAX)
            lf_c_set_condition(c, "WITH_PICTOGRAPHS", true);
    lf_buffer charset = LF_BUFFER(c->ctx);
    lf_put_c_comment(&charset, lf_span_of(canvas->charset ? canvas->charset : ""));
    lf_c_set(c, "THE_CHARSET", "%s", lf_text(&charset));
}

static void put_support(lf_c_writer *c)
{
    const bool has_numbers =
        lf_c_holds(c, "WITH_WHOLE_ARGUMENTS") || lf_c_holds(c, "WITH_REAL_ARGUMENTS");
    const bool has_strings =
        lf_c_holds(c, "WITH_CHARACTER_ARGUMENTS") || lf_c_holds(c, "WITH_MESSAGE_ARGUMENTS");
    lf_c_put_support(
        c,
        lf_format(
            c->ctx,
            "canvas/canvas.h %s canvas/canvas.c canvas/bus.c canvas/text.c %s %s %s canvas/lcd.hpp",
            lf_c_holds(c, "WITH_PLACEHOLDERS") ? "canvas/arguments.h" : "",
            lf_c_holds(c, "WITH_MESSAGES") ? "canvas/messages.c" : "",
            has_numbers ? "canvas/numbers.c" : "", has_strings ? "canvas/strings.c" : ""));
}

static const char *usage_of(lf_c_writer *c, const lf_canvas *canvas, const lf_build *build)
{
    const bool has_two = lf_controller_count(&build->display) > 1;
    size_t id = 0;
    while (id < build->messages.count &&
           lf_c_call_of(c, canvas, build, id - canvas->bundle.entries.items[id].form))
        id++;
    const char *call = id < build->messages.count ? "show" : "print";
    const char *argument = id < build->messages.count
                               ? lf_c_format(c, "NAME_%s_ID", build->messages.items[id].name)
                               : "\"Hello\"";
    const char *in_c = lf_c_format(
        c, " * In C:   name_canvas canvas; name_init(&canvas, %s); name_%s(&canvas, %s);",
        has_two ? "command1, data1, command2, data2" : "command, data", call, argument);
    if (build->cgram.height == LF_TALL)
        return in_c;
    return lf_c_format(c,
                       " * In C++: name_lcd<LiquidCrystal> lcd(%s); lcd.begin(%u, %u); "
                       "name_%s(lcd, %s);\n%s",
                       has_two ? "upper, lower" : "driver", build->display.columns,
                       build->display.rows, call, argument, in_c);
}

lf_status lf_write_canvas_c(lf_buffer *out, lf_buffer *source, const lf_canvas *canvas,
                            const lf_origin *origin)
{
    lf_build names;
    return lf_write_canvas_and_names(out, source, canvas, origin, &names);
}

lf_status lf_write_canvas_and_names(lf_buffer *out, lf_buffer *source, const lf_canvas *canvas,
                                    const lf_origin *origin, lf_build *names)
{
    const lf_plan_options *options = &canvas->planner.options;
    const lf_rom *rom = &options->ladder.rom;
    const bool has_messages = canvas->bundle.entries.count > 0;
    lf_build build = {
        .origin = *origin, .rom = rom, .cgram = rom->cgram, .display = options->display};
    lf_c_writer c;
    LF_TRY(lf_check_canvas_symbols(canvas));
    LF_TRY(lf_check_addresses(out->ctx, rom, &build.display));
    LF_TRY(lf_namer_init(out->ctx, origin, "ui", &build.namer));
    LF_TRY(name_messages(canvas, &build));
    *names = build;
    lf_c_begin_build(&c, &build);
    lf_c_set_condition(&c, "WITH_MESSAGES", has_messages);
    set_glass(&c, canvas, &build);
    if (has_messages)
        put_ids(&c, canvas, &build);
    lf_c_put_module(&c, &build);
    lf_c_put_slot_code(&c, rom->cgram);
    lf_c_print(&c, "#define NAME_SLOTS 0x%02X /* a bit for each that the canvas may load */\n",
               options->slots);
    if (has_messages) {
        LF_TRY(lf_c_put_canvas_texts(&c, canvas, &build));
        LF_TRY(put_fields(&c, canvas));
        lf_c_put_placeholders(&c, canvas);
    }
    put_drawings(&c, canvas, rom->height);
    LF_TRY(lf_c_put_runtime_table(&c, &canvas->repertoire));
    put_support(&c);
    lf_c_put_calls(&c, canvas, &build);
    return lf_c_end(&c, usage_of(&c, canvas, &build), out, source);
}
