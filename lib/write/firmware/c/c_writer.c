#include "write/firmware/c/c_writer.h"

#include "core/file.h"
#include "core/quote.h"
#include "write/pictures/terminal.h"

void lf_c_begin(lf_c_writer *c, const lf_origin *origin, const lf_namer *namer)
{
    *c = (lf_c_writer){
        .ctx = namer->ctx, .origin = origin, .name = namer->name, .upper = namer->upper};
    for (size_t part = 0; part < LF_C_PARTS; part++)
        c->parts[part] = LF_BUFFER(c->ctx);
    lf_c_switch(c, LF_C_USERS);
    lf_c_set_condition(c, "WITH_SOURCE", origin->source != NULL);
    lf_c_set(c, "API", "%s", origin->source ? "" : "static LCDFONT_INLINE");
}

static void keep_setting(lf_c_writer *c, const char *word, const char *value)
{
    /* A failure stays in the context, for lf_c_end. */
    (void)LF_PUSH(c->ctx, &c->settings, (lf_c_setting){word, value});
}

void lf_c_set(lf_c_writer *c, const char *word, const char *format, ...)
{
    lf_buffer value = LF_BUFFER(c->ctx);
    va_list arguments;
    va_start(arguments, format);
    lf_print_list(&value, format, arguments);
    va_end(arguments);
    keep_setting(c, word, lf_text(&value));
}

void lf_c_set_condition(lf_c_writer *c, const char *word, bool holds)
{
    if (lf_c_holds(c, word) != holds)
        keep_setting(c, word, holds ? "1" : NULL);
}

const char *lf_c_value(const lf_c_writer *c, lf_span word)
{
    for (size_t i = c->settings.count; i-- > 0;) {
        const lf_c_setting *setting = &c->settings.items[i];
        if (setting->word[0] == lf_peek(word, 0) && lf_equals(word, setting->word))
            return setting->value;
    }
    return NULL;
}

/* No name that is made from a file or a message begins as those for own_ do. */
static void put_word(const lf_c_writer *c, lf_buffer *out, lf_span word)
{
    lf_span rest = word;
    if (lf_take(&rest, "own_") || lf_take(&rest, "OWN_"))
        lf_put(out, word.data[0] == 'o' ? "lcdfont_" : "LCDFONT_");
    if (rest.length < word.length || lf_take(&rest, "name_") || lf_take(&rest, "NAME_")) {
        lf_put(out, word.data[0] == lf_lower(word.data[0]) ? c->name : c->upper);
        lf_put(out, "_");
    }
    lf_append(out, rest.data, rest.length);
}

/* A value that is empty, or goes on with a list, takes the space beside its word along. */
static void put_value(lf_buffer *out, const char *value, lf_span *rest)
{
    const bool begins_line = out->length == 0 || out->data[out->length - 1] == '\n';
    size_t length = out->length;
    if (*value == '\0' && begins_line)
        lf_take(rest, " ");
    else if (*value == '\0' || *value == ',')
        while (length > 0 && lf_is_one_of(out->data[length - 1], " \n"))
            length--;
    lf_set_length(out, length);
    lf_put(out, value);
}

static lf_span take_run(lf_span *rest, bool of_word)
{
    lf_span run = {rest->data, 0};
    while (run.length < rest->length && lf_is_word(rest->data[run.length]) == of_word)
        run.length++;
    *rest = lf_span_from(*rest, run.length);
    return run;
}

void lf_c_substitute(const lf_c_writer *c, lf_buffer *out, lf_span text)
{
    while (text.length > 0) {
        const lf_span between = take_run(&text, false);
        const lf_span word = take_run(&text, true);
        const bool is_upper = lf_peek(word, 0) != lf_lower(lf_peek(word, 0));
        const char *value = is_upper ? lf_c_value(c, word) : NULL;
        lf_append(out, between.data, between.length);
        if (value)
            put_value(out, value, &text);
        else
            put_word(c, out, word);
    }
}

LF_PRINTF_LIST(3)
static void print_list(const lf_c_writer *c, lf_buffer *out, const char *format, va_list arguments)
{
    lf_buffer own_format = LF_BUFFER(c->ctx);
    lf_c_substitute(c, &own_format, lf_span_of(format));
    if (lf_memory_status(c->ctx) == LCDFONT_OK)
        lf_print_list(out, lf_text(&own_format), arguments);
    lf_release(&own_format);
}

void lf_c_print(lf_c_writer *c, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_list(c, c->out, format, arguments);
    va_end(arguments);
}

const char *lf_c_format(lf_c_writer *c, const char *format, ...)
{
    lf_buffer text = LF_BUFFER(c->ctx);
    va_list arguments;
    va_start(arguments, format);
    print_list(c, &text, format, arguments);
    va_end(arguments);
    return lf_text(&text);
}

/* A bare header is to be short, so it has no line to spare. */
static void put_banner(lf_buffer *out, const lf_origin *origin, const char *usage)
{
    lf_put(out, "/* " LF_GENERATED);
    lf_put(out, origin->is_bare ? "" : ": edit its sources, not this file.");
    if (origin->command) {
        lf_put(out, origin->is_bare ? ", with: " : "\n *   ");
        lf_put_c_comment(out, lf_span_of(origin->command));
    }
    if (*usage)
        lf_print(out, origin->is_bare ? "\n%s" : "\n *\n%s", usage);
    lf_put(out, " */\n");
}

static void put_part(lf_buffer *out, const char *before, const lf_buffer *part, const char *after)
{
    if (part->length == 0)
        return;
    lf_put(out, before);
    lf_append(out, part->data, part->length);
    lf_put(out, after);
}

/* From the source file's folder where the two paths tell the way; else by its name alone. */
static lf_status put_include(lf_buffer *out, const char *source, const char *header)
{
    size_t shared = 0;
    for (size_t i = 0; source[i] && source[i] == header[i]; i++)
        shared = source[i] == '/' ? i + 1 : shared;
    lf_span down = lf_folder_of(source + shared);
    const char *path = header + shared;
    if (lf_contains(down, "../") || lf_peek(down, 0) == '/' || path[0] == '/') {
        down.length = 0;
        path += lf_folder_of(path).length;
    }
    if (strpbrk(path, "\"\\\r\n") || strstr(path, "??"))
        return lf_bad_input(out->ctx, LF_IN_FILE(header),
                            "C cannot include a file of this name; choose a plainer one");
    lf_put(out, "#include \"");
    for (lf_span folder; lf_take_until(&down, '/', &folder);)
        lf_put(out, folder.length == 0 || lf_equals(folder, ".") ? "" : "../");
    lf_print(out, "%s\"\n", path);
    return LCDFONT_OK;
}

static void put_bare_parts(const lf_c_writer *c, lf_buffer *header)
{
    lf_put(header, "#include <stdint.h>");
    lf_put(header, lf_peek(lf_contents(&c->parts[LF_C_USERS]), 0) == '\n' ? "" : "\n");
    put_part(header, "", &c->parts[LF_C_USERS], "");
    put_part(header, "", &c->parts[LF_C_MEMORY], "");
    put_part(header, "", &c->parts[LF_C_TABLES], "");
}

static void put_parts(const lf_c_writer *c, lf_buffer *header, lf_buffer *definitions)
{
    const bool is_apart = definitions != header;
    lf_put(header, "\n#include <stddef.h>\n#include <stdint.h>\n");
    put_part(header, "", &c->parts[LF_C_USERS], "");
    lf_put(header, "\n/* ======== Support code: from here on, all is lcdfont's. ======== */\n");
    put_part(header, is_apart ? "\n#ifdef __cplusplus\nextern \"C\" {\n#endif\n" : "",
             &c->parts[LF_C_DECLARATIONS], is_apart ? "\n#ifdef __cplusplus\n}\n#endif\n" : "");
    put_part(header, "", &c->parts[LF_C_MEMORY], "");
    put_part(definitions, "", &c->parts[LF_C_TABLES], "");
    put_part(definitions, "", &c->parts[LF_C_CODE], "");
    put_part(header, "", &c->parts[LF_C_INLINE], "");
    /* Within extern "C++", the IDE loses sight of the namespace that keeps it from the header. */
    if (c->origin->is_in_sketch)
        put_part(header, "", &c->parts[LF_C_CPP], "");
    else
        put_part(header, "\n#if defined(__cplusplus) && __cplusplus >= 201103L\nextern \"C++\" {\n",
                 &c->parts[LF_C_CPP], "\n}\n#endif\n");
    lf_put(header, "\n");
}

lf_status lf_c_end(lf_c_writer *c, const char *usage, lf_buffer *header, lf_buffer *source)
{
    const lf_origin *origin = c->origin;
    put_banner(header, origin, usage);
    lf_put(header, lf_c_format(c, "#ifndef OWN_H\n#define OWN_H\n"));
    if (origin->source) {
        put_banner(source, origin, "");
        LF_TRY(put_include(source, origin->source, origin->output));
    }
    if (origin->is_bare)
        put_bare_parts(c, header);
    else
        put_parts(c, header, origin->source ? source : header);
    lf_put(header, "#endif\n");
    for (size_t part = 0; part < LF_C_PARTS; part++)
        lf_release(&c->parts[part]);
    return lf_memory_status(c->ctx);
}

void lf_put_c_bytes(lf_buffer *out, const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        lf_put(out, i > 0 ? ", 0x" : "0x");
        lf_put_hex(out, &bytes[i], 1);
    }
}

void lf_put_c_glyph(lf_buffer *out, const lf_dots *dots, uint32_t height, const char *indent)
{
    for (uint32_t y = 0; y < height; y++) {
        lf_put(out, indent);
        lf_put_c_bytes(out, &dots->rows[y], 1);
        lf_put(out, ", /* ");
        lf_put_dot_row(out, dots->rows[y]);
        lf_put(out, " */\n");
    }
}
