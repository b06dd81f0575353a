#include "emit/messages_c.h"

#include "core/file.h"
#include "core/quote.h"
#include "emit/c_parts.h"
#include "emit/message_names.h"

typedef struct {
    lf_c_header header;
    lf_buffer *out;
    const lf_bundle *bundle;
    lf_message_names names;
} writer;

static void put_original(lf_buffer *out, const lf_message *message)
{
    lf_put(out, "/* ");
    if (message->original.length > 0 && !message->untranslated) {
        lf_put_c_comment(out, message->form > 0 ? message->original_plural : message->original);
        lf_put(out, " => ");
    }
    lf_put_c_comment(out, message->source);
    lf_put(out, " */\n");
}

static uint32_t bank_of(const lf_bundle *bundle, const lf_translation *translation, size_t page,
                        uint32_t controller)
{
    return translation->banks.items[page * lf_controller_count(&bundle->display) + controller];
}

static void put_macros(writer *w, const lf_language *language)
{
    const char *section = NULL;
    for (size_t id = 0; id < w->bundle->entries.count; id++) {
        const lf_translation *translation = &language->translations.items[id];
        const char *name = w->names.messages.items[id];
        const char *own_section = w->names.sections.items[id];
        const uint32_t bank = bank_of(w->bundle, translation, 0, 0);
        if (own_section && own_section != section)
            lf_c_print(&w->header, "\n#define $NAME_%s_BANK %u\n", own_section, bank);
        section = own_section;
        lf_put(w->out, "\n");
        put_original(w->out, translation->message);
        lf_c_print(&w->header, "#define $NAME_%s ", name);
        lf_put_c_string(w->out, translation->text);
        lf_c_print(&w->header, "\n#define $NAME_%s_LEN %zu\n#define $NAME_%s_BANK %u\n", name,
                   translation->text.length, name, bank);
    }
}

static void put_languages(writer *w)
{
    const lf_bundle *bundle = w->bundle;
    lf_c_print(&w->header, "\n#define $NAME_LANGUAGE_COUNT %zu\n", bundle->languages.count);
    for (size_t l = 0; l < bundle->languages.count; l++) {
        lf_c_print(&w->header, "#define $NAME_LANGUAGE_%s %zu\n", w->names.languages.items[l], l);
        if (bundle->languages.items[l].plural)
            lf_c_print(&w->header, "#define $NAME_PLURAL_%s(n) (%s)\n", w->names.languages.items[l],
                       bundle->languages.items[l].plural);
    }
    lf_c_print(
        &w->header,
        "\n/* The language of the macros below. The enum makes a misspelt one an error. */\n"
        "#ifndef $NAME_BUILD_LANGUAGE\n#define $NAME_BUILD_LANGUAGE $NAME_LANGUAGE_%s\n#endif\n"
        "enum { $name_build_language = $NAME_BUILD_LANGUAGE };\n\n"
        "/* Each message is a string of display codes, with \\n between its rows and \\f between "
        "its pages.\n"
        " * One that has a placeholder is a format for printf. */\n",
        w->names.languages.items[0]);
    for (size_t l = 0; l < bundle->languages.count; l++) {
        lf_c_print(&w->header, "#%s $NAME_BUILD_LANGUAGE == $NAME_LANGUAGE_%s\n",
                   l > 0 ? "elif" : "if", w->names.languages.items[l]);
        put_macros(w, &bundle->languages.items[l]);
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
               w->bundle->entries.count);
    for (size_t id = 0; id < w->bundle->entries.count; id++)
        lf_c_print(&w->header, "#define $NAME_%s_ID %zu\n", w->names.messages.items[id], id);
    lf_put(w->out, "\n");
    LF_EACH (const lf_language, language, &w->bundle->languages) {
        LF_EACH (const lf_translation, translation, &language->translations) {
            const lf_span text = translation->text;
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
    LF_EACH (const lf_language, language, &w->bundle->languages) {
        LF_EACH (const lf_translation, translation, &language->translations) {
            LF_TRY(LF_PUSH(w->out->ctx, &first_banks, (uint32_t)banks.count));
            LF_EACH (const uint32_t, bank, &translation->banks)
                LF_TRY(LF_PUSH(w->out->ctx, &banks, *bank));
        }
    }
    LF_TRY(LF_PUSH(w->out->ctx, &first_banks, (uint32_t)banks.count));
    lf_c_put_table(&w->header, "first_pages", &first_banks);
    lf_c_put_table(&w->header, "page_banks", &banks);
    return LCDFONT_OK;
}

static void put_accessors(writer *w)
{
    const lf_display *display = &w->bundle->display;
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
    const lf_display *display = &w->bundle->display;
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

lf_status lf_write_messages_c(lf_buffer *out, const lf_bundle *bundle, const lf_origin *origin)
{
    writer w = {.out = out, .bundle = bundle};
    LF_TRY(lf_name_messages(out->ctx, bundle, &w.names));
    LF_TRY(lf_c_begin(&w.header, out, origin, bundle->entries.items[0].message->place.file, false));
    lf_c_put_masks(&w.header, bundle->rom);
    put_languages(&w);
    LF_TRY(
        lf_c_put_banks(&w.header, bundle->banks.items, bundle->banks.count, bundle->rom->height));
    if (bundle->display.columns > 0)
        put_printer(&w);
    LF_TRY(put_texts(&w));
    LF_TRY(put_pages(&w));
    put_accessors(&w);
    return lf_c_end(&w.header);
}
