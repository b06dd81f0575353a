/* A canvas as a whole Arduino sketch.
 *
 * The IDE puts a prototype of each of a sketch's functions before the first of them, where the
 * header's types are not yet known. It passes over those in a namespace, so the header is in one.
 */
#include "write/firmware/arduino.h"

#include "core/quote.h"
#include "write/firmware/c/canvas_c.h"
#include "write/firmware/c/canvas_calls.h"

/* Only the real program has values, so each is `number` or shows as a question mark. */
static void put_arguments(lf_c_writer *c, const lf_parameters *parameters, uint32_t number)
{
    LF_EACH (const lf_parameter, parameter, parameters) {
        if (parameter->kind == LF_CHARACTER_ARGUMENT)
            lf_put(c->out, ", '?'");
        else if (parameter->kind == LF_TEXT_ARGUMENT)
            lf_put(c->out, ", \"?\"");
        else if (parameter->kind == LF_MESSAGE_ARGUMENT)
            lf_c_print(c, ", NAME_ID_COUNT");
        else
            lf_print(c->out, ", %u", number);
    }
}

static void put_message(lf_c_writer *c, const lf_canvas *canvas, const lf_build *build, size_t id)
{
    /* Between them, these have the usual plural forms of most languages. */
    static const uint32_t counts[] = {1, 2, 5};
    const lf_original *original = canvas->bundle.entries.items[id].message->original;
    const bool is_plural = original && original->is_plural;
    const char *call = lf_c_call_of(c, canvas, build, id);
    const char *macro = lf_c_format(c, "NAME_%s_ID", build->messages.items[id].name);
    lf_put(c->out, "\n    /* ");
    lf_put_c_comment(c->out, build->languages.items->texts[id].source);
    lf_put(c->out, " */\n");
    if (!call) {
        lf_print(c->out, "    showMessage(%s);\n", macro);
        return;
    }
    for (size_t i = 0; i < (is_plural ? LF_COUNT(counts) : 1); i++) {
        lf_print(c->out,
                 "    for (size_t page = 0; beginPage(%s%s, page); page++) {\n      %.*s(lcd",
                 macro, is_plural ? lf_c_format(c, " + name_plural(lcd, %u)", counts[i]) : "",
                 (int)strcspn(call, "("), call);
        if (is_plural)
            lf_print(c->out, ", %u", counts[i]);
        put_arguments(c, &canvas->parameters[id], counts[i]);
        lf_put(c->out, ");\n      delay(pageTime);\n    }\n");
    }
}

static void put_helpers(lf_c_writer *c)
{
    lf_c_print(c,
               "const unsigned long pageTime = %d; // in ms\n\n"
               "// Clears the glass for a page of a message, if it has that page.\n"
               "bool beginPage(size_t id, size_t page) {\n"
               "  if (page >= name_page_count(lcd, id)) return false;\n"
               "  lcd.clear();\n  name_set_page(lcd, page);\n  return true;\n}\n\n"
               "void showMessage(size_t id) {\n"
               "  for (size_t page = 0; beginPage(id, page); page++) {\n"
               "    name_show(lcd, id);\n    delay(pageTime);\n  }\n}\n",
               LF_PAGE_TIME);
}

static void put_loop(lf_c_writer *c, const lf_canvas *canvas, const lf_build *build)
{
    lf_c_print(c, "  for (size_t language = 0; language < NAME_LANGUAGE_COUNT; language++) {\n"
                  "    name_set_language(lcd, language);\n");
    for (size_t id = 0; id < build->messages.count; id++)
        if (canvas->bundle.entries.items[id].form == 0)
            put_message(c, canvas, build, id);
    lf_put(c->out, "  }\n");
}

lf_status lf_write_canvas_sketch(lf_buffer *out, const lf_canvas *canvas, const lf_origin *origin)
{
    /* A sketch's file is named after its folder, which makes a poor prefix. */
    const lf_origin of_header = {.name = origin->name};
    lf_buffer header = LF_BUFFER(out->ctx);
    lf_buffer loop = LF_BUFFER(out->ctx);
    lf_build build;
    lf_c_writer c;
    LF_TRY(lf_write_canvas_and_names(&header, NULL, canvas, &of_header, &build));
    if (build.cgram.height != LF_SHORT)
        return lf_does_not_fit(out->ctx, LF_NOWHERE,
                               "arduino takes 5x8 glyphs only; use --cell 5x8, or -f c");
    build.origin = *origin;
    LF_TRY(lf_put_sketch_opening(out, &build, "driver"));
    lf_c_begin(&c, origin, &build.namer);
    c.out = out;
    lf_c_print(
        &c,
        "\n// The program is at the end. Up to there, this is the header that -f c writes,\n"
        "// in a namespace that keeps the IDE from adding prototypes for it.\n"
        "namespace own_header {\n%s} // namespace own_header\nusing namespace own_header;\n\n"
        "// ======== The program ========\n\nname_lcd<decltype(driver)> lcd(driver);\n",
        lf_text(&header));
    const bool has_messages = build.messages.count > 0;
    if (has_messages) {
        put_helpers(&c);
        c.out = &loop;
        put_loop(&c, canvas, &build);
    }
    lf_put_sketch_functions(out, has_messages ? "" : "  lcd.print(F(\"Hello\"));\n",
                            lf_text(&loop));
    return lf_memory_status(out->ctx);
}
