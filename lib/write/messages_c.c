#include "write/writers.h"

#include "core/file.h"
#include "core/quote.h"
#include "write/c_parts.h"

typedef struct {
    lf_c_header header;
    lf_buffer *out;
    const lf_build *build;
    lf_buffer string;
} writer;

/* The codes, with LF between rows and FF between pages. They last until the next call. */
static lf_span string_of(writer *w, const lf_build_language *language, size_t id)
{
    const lf_build_text *text = &language->texts[id];
    lf_set_length(&w->string, 0);
    LF_EACH (const lf_page, page, &text->pages) {
        lf_put(&w->string, page > text->pages.items ? "\f" : "");
        LF_EACH (const lf_row, row, &page->rows) {
            lf_put(&w->string, row > page->rows.items ? "\n" : "");
            lf_put_row_codes(&w->string, row, w->build->messages.items[id].is_format);
        }
    }
    return lf_contents(&w->string);
}

static void put_original(lf_buffer *out, const lf_build_text *text)
{
    lf_put(out, "/* ");
    if (text->original.length > 0) {
        lf_put_c_comment(out, text->original);
        lf_put(out, " => ");
    }
    lf_put_c_comment(out, text->source);
    lf_put(out, " */\n");
}

static void put_macros(writer *w, const lf_build_language *language)
{
    const char *section = NULL;
    for (size_t id = 0; id < w->build->messages.count; id++) {
        const lf_build_message *message = &w->build->messages.items[id];
        const lf_span string = string_of(w, language, id);
        const uint32_t bank = language->texts[id].pages.items->banks[0];
        if (message->section && message->section != section)
            lf_c_print(&w->header, "\n#define $NAME_%s_BANK %u\n", message->section, bank);
        section = message->section;
        lf_put(w->out, "\n");
        put_original(w->out, &language->texts[id]);
        lf_c_print(&w->header, "#define $NAME_%s ", message->name);
        lf_put_c_string(w->out, string);
        lf_c_print(&w->header, "\n#define $NAME_%s_LEN %zu\n#define $NAME_%s_BANK %u\n",
                   message->name, string.length, message->name, bank);
    }
}

static void put_languages(writer *w)
{
    const lf_build *build = w->build;
    lf_c_print(&w->header, "\n#define $NAME_LANGUAGE_COUNT %zu\n", build->languages.count);
    for (size_t l = 0; l < build->languages.count; l++) {
        lf_c_print(&w->header, "#define $NAME_LANGUAGE_%s %zu\n", w->build->languages.items[l].name,
                   l);
        if (build->languages.items[l].plural)
            lf_c_print(&w->header, "#define $NAME_PLURAL_%s(n) (%s)\n",
                       w->build->languages.items[l].name, build->languages.items[l].plural);
    }
    lf_c_print(
        &w->header,
        "\n/* The language of the macros below. The enum makes a misspelt one an error. */\n"
        "#ifndef $NAME_BUILD_LANGUAGE\n#define $NAME_BUILD_LANGUAGE $NAME_LANGUAGE_%s\n#endif\n"
        "enum { $name_build_language = $NAME_BUILD_LANGUAGE };\n\n"
        "/* Each message is a string of display codes, with \\n between its rows and \\f between "
        "its pages.\n"
        " * One that has a placeholder is a format for printf. */\n",
        w->build->languages.items[0].name);
    for (size_t l = 0; l < build->languages.count; l++) {
        lf_c_print(&w->header, "#%s $NAME_BUILD_LANGUAGE == $NAME_LANGUAGE_%s\n",
                   l > 0 ? "elif" : "if", w->build->languages.items[l].name);
        put_macros(w, &build->languages.items[l]);
        lf_put(w->out, "\n");
    }
    lf_c_print(
        &w->header,
        "#else\n#error \"$NAME_BUILD_LANGUAGE is none of this header's languages\"\n#endif\n");
}

static lf_status put_texts(writer *w)
{
    lf_context *ctx = w->out->ctx;
    lf_map numbers = {0};
    lf_buffer pointers = LF_BUFFER(ctx);
    size_t longest = 0;
    lf_c_print(&w->header,
               "\n/* For choosing a language and a message at run time. An optimising build keeps "
               "none of this\n"
               " * unless it is used. */\n#define $NAME_MESSAGE_COUNT %zu\n",
               w->build->messages.count);
    for (size_t id = 0; id < w->build->messages.count; id++)
        lf_c_print(&w->header, "#define $NAME_%s_ID %zu\n", w->build->messages.items[id].name, id);
    lf_put(w->out, "\n");
    LF_EACH (const lf_build_language, language, &w->build->languages) {
        for (size_t id = 0; id < w->build->messages.count; id++) {
            const lf_span text = string_of(w, language, id);
            uint32_t number = lf_map_get(&numbers, text.data, text.length);
            if (number == LF_ABSENT) {
                number = (uint32_t)numbers.count;
                LF_TRY(lf_map_set(ctx, &numbers, text.data, text.length, number));
                lf_c_print(&w->header, "static const char $name_text_%u[] $NAME_FLASH = ", number);
                lf_put_c_string(w->out, text);
                lf_put(w->out, ";\n");
            }
            lf_print(&pointers, "    %s_text_%u,\n", w->header.name, number);
            longest = LF_MAX(longest, text.length);
        }
    }
    lf_c_print(
        &w->header,
        "\n/* The bytes of a buffer that holds any message. */\n#define $NAME_BUFFER_SIZE %zu\n\n"
        "static const char *const $name_texts[] $NAME_FLASH = {\n%s};\n",
        longest + 1, lf_text(&pointers));
    return LCDFONT_OK;
}

static lf_status put_pages(writer *w)
{
    lf_numbers first_banks = {0};
    lf_numbers banks = {0};
    LF_EACH (const lf_build_language, language, &w->build->languages) {
        for (size_t id = 0; id < w->build->messages.count; id++) {
            LF_TRY(LF_PUSH(w->out->ctx, &first_banks, (uint32_t)banks.count));
            LF_EACH (const lf_page, page, &language->texts[id].pages)
                for (uint32_t c = 0; c < lf_controller_count(&w->build->display); c++)
                    LF_TRY(LF_PUSH(w->out->ctx, &banks, page->banks[c]));
        }
    }
    LF_TRY(LF_PUSH(w->out->ctx, &first_banks, (uint32_t)banks.count));
    lf_c_put_table(&w->header, "first_pages", &first_banks);
    lf_c_put_table(&w->header, "page_banks", &banks);
    return LCDFONT_OK;
}

static void put_accessors(writer *w)
{
    const lf_display *display = &w->build->display;
    const bool has_two = lf_controller_count(display) > 1;
    lf_c_print(
        &w->header,
        "\n/* On AVR, the string is in flash. */\n"
        "static inline const char *$name_text(size_t language, size_t id)\n"
        "{\n"
        "#if defined(__AVR__)\n"
        "    return (const char *)pgm_read_ptr(&$name_texts[language * $NAME_MESSAGE_COUNT + "
        "id]);\n"
        "#else\n"
        "    return $name_texts[language * $NAME_MESSAGE_COUNT + id];\n"
        "#endif\n"
        "}\n\n"
        "/* Copies a message into a buffer of $NAME_BUFFER_SIZE bytes, and returns the buffer. */\n"
        "static inline char *$name_copy(char *buffer, size_t language, size_t id)\n"
        "{\n"
        "    const char *text = $name_text(language, id);\n"
        "    for (size_t i = 0; i == 0 || buffer[i - 1]; i++)\n"
        "        buffer[i] = (char)$NAME_READ_BYTE(text + i);\n"
        "    return buffer;\n"
        "}\n\n"
        "static inline size_t $name_page_count(size_t language, size_t id)\n"
        "{\n"
        "    const size_t message = language * $NAME_MESSAGE_COUNT + id;\n"
        "    return (size_t)($name_first_pages_at(message + 1) - "
        "$name_first_pages_at(message))%s;\n"
        "}\n\n"
        "/* The bank to load before a page of a message is shown. */\n"
        "static inline size_t $name_bank(size_t language, size_t id, size_t page%s)\n"
        "{\n"
        "    return $name_page_banks_at($name_first_pages_at(language * $NAME_MESSAGE_COUNT + id) "
        "+ %s);\n"
        "}\n",
        has_two ? " / 2" : "", lf_controller_parameter(display),
        has_two ? "2 * page + controller" : "page");
}

static void put_printer(writer *w)
{
    const lf_display *display = &w->build->display;
    lf_c_put_display(&w->header, display);
    lf_c_put_cell_writer(&w->header, display);
    lf_c_print(
        &w->header,
        "\n/* Writes one page of a message in RAM, with its top left at a cell. It clears nothing. "
        "*/\n"
        "static inline void $name_print(" LF_C_BUS ",\n"
        "    const char *text, size_t page, unsigned column, unsigned row%s)\n"
        "{\n"
        "    for (; page > 0 && *text; text++)\n"
        "        page -= *text == '\\f';\n"
        "    for (unsigned x = 0; *text && *text != '\\f'; text++) {\n"
        "        if (*text == '\\n') {\n"
        "            x = 0;\n"
        "            row++;\n"
        "        } else {\n"
        "            $name_put_cell(command, data, (uint8_t)*text, column + x, row, x > 0%s);\n"
        "            x++;\n"
        "        }\n"
        "    }\n"
        "}\n",
        lf_controller_parameter(display), lf_controller_argument(display));
}

lf_status lf_write_messages_c(lf_buffer *out, const lf_build *build,
                              const lf_write_options *options)
{
    writer w = {.out = out, .build = build, .string = LF_BUFFER(out->ctx)};
    LF_TRY(lf_c_begin(&w.header, out, &build->origin, &build->namer, options->in_ram));
    lf_c_put_masks(&w.header, build->rom);
    put_languages(&w);
    LF_TRY(lf_c_put_banks(&w.header, build->banks.items, build->banks.count, build->rom->height));
    if (build->display.columns > 0)
        put_printer(&w);
    LF_TRY(put_texts(&w));
    LF_TRY(put_pages(&w));
    put_accessors(&w);
    return lf_c_end(&w.header);
}
