/* Messages as C. */
#include "write/firmware/writers.h"

#include "core/file.h"
#include "core/quote.h"
#include "write/firmware/c/c_parts.h"

typedef struct {
    lf_c_writer c;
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

/* As a literal, with <inttypes.h>'s macros spliced in. Gives whether it has any. */
static bool put_string(lf_buffer *out, lf_span string, bool is_format)
{
    const size_t length = string.length;
    lf_span rest = string;
    for (lf_placeholder found; is_format && lf_take_through_placeholder(&rest, &found);) {
        if (!found.has_macro)
            continue;
        const char *macro = rest.data - found.size_length;
        lf_put_c_string(out, (lf_span){string.data, (size_t)(macro - string.data)});
        lf_print(out, " %.*s ", found.size_length - 2, macro + 1);
        string = rest;
    }
    lf_put_c_string(out, string);
    return string.length < length;
}

/* What the formats need of the C library. */
static void put_requirements(writer *w)
{
    const char *beyond_avr = NULL;
    bool has_macro = false;
    LF_EACH (const lf_build_language, language, &w->build->languages) {
        LF_EACH (const lf_build_message, message, &w->build->messages) {
            if (!message->is_format)
                continue;
            lf_span rest = string_of(w, language, (size_t)(message - w->build->messages.items));
            for (lf_placeholder found; lf_take_through_placeholder(&rest, &found);) {
                has_macro |= found.has_macro;
                if (found.is_beyond_avr && !beyond_avr)
                    beyond_avr = lf_format(w->c.ctx, "%s in %s", message->name, language->name);
            }
        }
    }
    lf_put(w->c.out, has_macro ? "\n#include <inttypes.h>\n" : "");
    if (beyond_avr)
        lf_c_print(
            &w->c,
            "\n#if defined(__AVR__) && !defined(NAME_VSNPRINTF)\n#error \"NAME_%s has a "
            "placeholder that avr-libc's printf stops at: numbered, with *, or wider than "
            "long. Reword it, or define NAME_VSNPRINTF as a function that takes it.\"\n#endif\n",
            beyond_avr);
}

static void put_plural_rule(writer *w, const lf_build_language *language)
{
    const lf_span rule = language->plural->text;
    lf_c_print(&w->c, "#define NAME_PLURAL_%s(n) (", language->name);
    for (size_t i = 0; i < rule.length; i++)
        lf_print(w->c.out, rule.data[i] == 'n' ? "(%c)" : "%c", rule.data[i]);
    lf_put(w->c.out, ")\n");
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
    lf_c_writer *c = &w->c;
    const char *section = NULL;
    for (size_t id = 0; id < w->build->messages.count; id++) {
        const lf_build_message *message = &w->build->messages.items[id];
        const lf_span string = string_of(w, language, id);
        const uint32_t bank = language->texts[id].pages.items->banks[0];
        lf_put(c->out, "\n");
        put_original(c->out, &language->texts[id]);
        lf_c_print(c, "#define NAME_%s ", message->name);
        if (put_string(c->out, string, message->is_format))
            lf_c_print(c, "\n#define NAME_%s_LEN (sizeof NAME_%s - 1)", message->name,
                       message->name);
        else
            lf_c_print(c, "\n#define NAME_%s_LEN %zu", message->name, string.length);
        lf_c_print(c, "\n#define NAME_%s_BANK %u\n", message->name, bank);
        if (w->build->languages.count == 1)
            lf_c_print(c, "#define NAME_%s_ID %zu\n", message->name, id);
        if (message->section && message->section != section)
            lf_c_print(c, "#define NAME_%s_BANK %u /* of the whole section */\n", message->section,
                       bank);
        section = message->section;
    }
}

static void put_ids(writer *w)
{
    lf_c_print(&w->c, "\n/* The messages, for name_show. */\n");
    for (size_t id = 0; id < w->build->messages.count; id++) {
        lf_c_print(&w->c, "#define NAME_%s_ID %zu ", w->build->messages.items[id].name, id);
        put_original(w->c.out, &w->build->languages.items->texts[id]);
    }
}

static void put_languages(writer *w)
{
    const lf_build *build = w->build;
    lf_c_print(&w->c, "\n#define NAME_MESSAGE_COUNT %zu\n#define NAME_LANGUAGE_COUNT %zu\n",
               build->messages.count, build->languages.count);
    for (size_t l = 0; l < build->languages.count; l++) {
        lf_c_print(&w->c, "#define NAME_LANGUAGE_%s %zu\n", build->languages.items[l].name, l);
        if (build->languages.items[l].plural)
            put_plural_rule(w, &build->languages.items[l]);
    }
    lf_c_print(&w->c,
               "\n/* The language of the strings. The enum makes a misspelt one an error. */\n"
               "#ifndef NAME_BUILD_LANGUAGE\n"
               "#define NAME_BUILD_LANGUAGE NAME_LANGUAGE_%s\n"
               "#endif\n"
               "enum { name_build_language = NAME_BUILD_LANGUAGE };\n"
               "#if NAME_BUILD_LANGUAGE < 0 || NAME_BUILD_LANGUAGE >= NAME_LANGUAGE_COUNT\n"
               "#error \"NAME_BUILD_LANGUAGE is none of this header's languages\"\n"
               "#endif\n",
               build->languages.items->name);
}

/* The messages come first: with one language all of each together, and else their IDs. */
static void put_messages(writer *w)
{
    const lf_build *build = w->build;
    const bool is_alone = build->languages.count == 1;
    if (!is_alone) {
        put_ids(w);
        put_languages(w);
    }
    lf_put(
        w->c.out,
        "\n/* Each string is display codes, with \\n between its rows and \\f between its pages. "
        "Only one that\n * has neither suits a driver's print. One that has a placeholder is a "
        "format for printf. */\n");
    for (size_t l = 0; l < build->languages.count; l++) {
        if (!is_alone)
            lf_c_print(&w->c, "%s NAME_BUILD_LANGUAGE == NAME_LANGUAGE_%s\n",
                       l > 0 ? "\n#elif" : "#if", build->languages.items[l].name);
        put_macros(w, &build->languages.items[l]);
    }
    if (is_alone)
        put_languages(w);
    else
        lf_put(w->c.out, "\n#endif\n");
}

static size_t cells_of(const lf_build_text *text)
{
    size_t cells = 0;
    LF_EACH (const lf_page, page, &text->pages)
        LF_EACH (const lf_row, row, &page->rows)
            cells += row->cells + 1;
    return cells;
}

static lf_status put_texts(writer *w)
{
    enum { ARGUMENT_ROOM = 40 }; /* for what arguments print beyond their widths */
    lf_c_writer *c = &w->c;
    lf_map numbers = {0};
    lf_buffer pointers = LF_BUFFER(c->ctx);
    lf_buffer literal = LF_BUFFER(c->ctx);
    size_t longest[2] = {0, 0}; /* of the other messages, and of the formats */
    size_t most_cells = 0;
    size_t total = 0;
    lf_c_switch(c, LF_C_TABLES);
    lf_put(c->out, "\n");
    LF_EACH (const lf_build_language, language, &w->build->languages) {
        for (size_t id = 0; id < w->build->messages.count; id++) {
            const bool is_format = w->build->messages.items[id].is_format;
            const lf_span text = string_of(w, language, id);
            lf_set_length(&literal, 0);
            put_string(&literal, text, is_format);
            uint32_t number = lf_map_get(&numbers, lf_text(&literal), literal.length);
            if (number == LF_ABSENT) {
                number = (uint32_t)numbers.count;
                LF_TRY(lf_map_set(c->ctx, &numbers, lf_text(&literal), literal.length, number));
                lf_c_print(c, "static const char name_text_%u[] NAME_FLASH = %s;\n", number,
                           lf_text(&literal));
                total += text.length + 1;
            }
            lf_print(&pointers, "    %s_text_%u,\n", c->name, number);
            longest[is_format] = LF_MAX(longest[is_format], text.length);
            most_cells = LF_MAX(most_cells, is_format ? cells_of(&language->texts[id]) : 0);
        }
    }
    lf_c_print(c,
               "\n/* By language, and then by ID. */\nstatic const char *const name_texts[] "
               "NAME_FLASH = {\n%s};\n",
               lf_text(&pointers));
    lf_c_switch(c, LF_C_USERS);
    lf_c_print(
        c, "\n/* The bytes of a buffer that holds any message. */\n#define NAME_BUFFER_SIZE %zu\n",
        LF_MAX(longest[0], longest[1]) + 1);
    c->table_bytes += total + 2 * w->build->languages.count * w->build->messages.count;
    lf_c_set_condition(c, "WITH_FORMATS", most_cells > 0);
    lf_c_set(c, "THE_TEXT_BYTES", "%zuUL", total);
    lf_c_set(c, "THE_FORMAT_SIZE", "%zu", longest[1] + 1);
    lf_c_set(c, "THE_FORMATTED_SIZE", "%zu", most_cells + ARGUMENT_ROOM);
    return LCDFONT_OK;
}

static lf_status put_formats(writer *w)
{
    lf_numbers bits = {0};
    for (size_t id = 0; id < w->build->messages.count; id++) {
        if (id % 8 == 0)
            LF_TRY(LF_PUSH(w->c.ctx, &bits, 0));
        *LF_LAST(&bits) |= (uint32_t)w->build->messages.items[id].is_format << id % 8;
    }
    lf_c_put_table(&w->c, "formats", "A bit for each message that is a format.", &bits);
    return LCDFONT_OK;
}

static lf_status put_pages(writer *w)
{
    lf_numbers first_banks = {0};
    lf_numbers banks = {0};
    LF_EACH (const lf_build_language, language, &w->build->languages) {
        for (size_t id = 0; id < w->build->messages.count; id++) {
            LF_TRY(LF_PUSH(w->c.ctx, &first_banks, (uint32_t)banks.count));
            LF_EACH (const lf_page, page, &language->texts[id].pages)
                for (uint32_t c = 0; c < lf_controller_count(&w->build->display); c++)
                    LF_TRY(LF_PUSH(w->c.ctx, &banks, page->banks[c]));
        }
    }
    LF_TRY(LF_PUSH(w->c.ctx, &first_banks, (uint32_t)banks.count));
    lf_c_put_table(&w->c, "first_pages", "Where each message's pages begin in the next table.",
                   &first_banks);
    lf_c_put_table(&w->c, "page_banks", "The bank of each page, for each controller.", &banks);
    return LCDFONT_OK;
}

static const char *usage_of(lf_c_writer *c, const lf_build *build)
{
    const char *first = build->messages.items->name;
    if (build->origin.is_bare)
        return lf_c_bare_bank_usage(c, build);
    if (build->cgram.height == LF_TALL || lf_controller_count(&build->display) > 1)
        return build->display.columns > 0
                   ? lf_c_format(c, " * name_show loads a message's bank and writes it.")
                   : "";
    if (build->display.columns == 0)
        return lf_c_format(
            c,
            " * In C++: name_show(lcd, NAME_%s_ID);\n"
            " * In C:   name_show_via(&driver, NAME_%s_ID, page, column, row, language);",
            first, first);
    return lf_c_format(
        c,
        " * In C++: lcd.begin(NAME_BEGIN_COLUMN_COUNT, NAME_BEGIN_ROW_COUNT);\n"
        " *         name_show(lcd, NAME_%s_ID);\n"
        " * In C:   name_show(command, data, NAME_%s_ID, page, column, row, language);",
        first, first);
}

static void set_last_parameters(lf_c_writer *c, bool has_two)
{
    lf_c_set(c, "OR_BUILD_LANGUAGE", "%s", has_two ? "" : lf_c_format(c, "= NAME_BUILD_LANGUAGE"));
    lf_c_set(c, "AND_WIDE_CONTROLLER_PARAMETER", "%s", has_two ? ", unsigned controller" : "");
    lf_c_set(c, "AND_NARROWED_CONTROLLER", "%s", has_two ? ", (uint8_t)controller" : "");
    lf_c_set(c, "THE_LAST_PARAMETER", "%s", has_two ? "controller" : "language");
}

lf_status lf_write_messages_c(lf_buffer *out, const lf_build *build,
                              const lf_write_options *options)
{
    const bool finds_cells = build->display.columns > 0 || build->cgram.height == LF_SHORT;
    writer w = {.build = build, .string = LF_BUFFER(out->ctx)};
    lf_c_writer *c = &w.c;
    lf_c_begin_build(c, build);
    lf_c_set_condition(c, "WITH_CELLS", finds_cells);
    set_last_parameters(c, lf_controller_count(&build->display) > 1);
    put_requirements(&w);
    put_messages(&w);
    LF_TRY(lf_c_put_banks(c, build));
    LF_TRY(put_texts(&w));
    LF_TRY(put_pages(&w));
    if (finds_cells && !build->origin.is_bare && lf_c_holds(c, "WITH_FORMATS"))
        LF_TRY(put_formats(&w));
    lf_c_put_module(c, build);
    lf_c_put_support(c, "banks/messages.h banks/banks.c banks/messages.c banks/messages.hpp");
    if (finds_cells && !build->origin.is_bare)
        lf_c_copy(c, LF_C_INLINE, "banks/showf.h");
    return lf_c_end(c, usage_of(c, build), out, options->source);
}
