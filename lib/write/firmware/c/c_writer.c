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
    lf_c_switch(c, LF_C_TOP);
    lf_c_set(c, "name", "%s", c->name);
    lf_c_set(c, "NAME", "%s", c->upper);
    /* For what is not the user's to call. No name made from a file or a message begins so. */
    lf_c_set(c, "own", "lcdfont_%s", c->name);
    lf_c_set(c, "OWN", "LCDFONT_%s", c->upper);
}

void lf_c_set(lf_c_writer *c, const char *key, const char *format, ...)
{
    lf_buffer value = LF_BUFFER(c->ctx);
    va_list arguments;
    va_start(arguments, format);
    lf_print_list(&value, format, arguments);
    va_end(arguments);
    /* A failure stays in the context, for lf_c_end. */
    (void)LF_PUSH(c->ctx, &c->settings, (lf_c_setting){key, lf_text(&value)});
}

void lf_c_set_flag(lf_c_writer *c, const char *key, bool is_set)
{
    if (is_set)
        lf_c_set(c, key, "1");
}

const char *lf_c_get(const lf_c_writer *c, lf_span key)
{
    LF_EACH (const lf_c_setting, setting, &c->settings)
        if (key.length > 0 && setting->key[0] == key.data[0] && lf_equals(key, setting->key))
            return setting->value;
    return "";
}

void lf_c_expand(const lf_c_writer *c, lf_buffer *out, lf_span text)
{
    for (lf_span plain; lf_take_until(&text, '$', &plain);) {
        lf_append(out, plain.data, plain.length);
        lf_span key = {text.data, 0};
        if (lf_take(&text, "{")) {
            lf_take_until(&text, '}', &key);
        } else {
            while (lf_is_letter(lf_peek(text, key.length)))
                key.length++;
            text = lf_span_from(text, key.length);
        }
        lf_put(out, lf_c_get(c, key));
    }
}

const char *lf_c_text(lf_c_writer *c, const char *text)
{
    lf_buffer expanded = LF_BUFFER(c->ctx);
    lf_c_expand(c, &expanded, lf_span_of(text));
    return lf_text(&expanded);
}

void lf_c_print(lf_c_writer *c, const char *format, ...)
{
    lf_buffer expanded = LF_BUFFER(c->ctx);
    lf_c_expand(c, &expanded, lf_span_of(format));
    va_list arguments;
    va_start(arguments, format);
    if (lf_memory_status(c->ctx) == LCDFONT_OK)
        lf_print_list(c->out, lf_text(&expanded), arguments);
    va_end(arguments);
    lf_release(&expanded);
}

static void put_banner(lf_buffer *out, const lf_origin *origin, const char *usage)
{
    lf_print(out, "/* " LF_GENERATED ": edit its sources, not this file.\n%s", usage);
    if (origin->command) {
        lf_put(out, *usage ? " *\n * Made by:\n *   " : " *   ");
        lf_put_c_comment(out, lf_span_of(origin->command));
    }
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

lf_status lf_c_end(lf_c_writer *c, const char *usage, lf_buffer *header, lf_buffer *source)
{
    put_banner(header, c->origin, lf_c_text(c, usage));
    lf_put(header,
           lf_c_text(
               c, "#ifndef $OWN_H\n#define $OWN_H\n\n#include <stddef.h>\n#include <stdint.h>\n"));
    put_part(header, "", &c->parts[LF_C_TOP], "");
    put_part(header, "\n#ifdef __cplusplus\nextern \"C\" {\n#endif\n", &c->parts[LF_C_DECLARATIONS],
             "\n#ifdef __cplusplus\n}\n#endif\n");
    if (c->origin->source) {
        put_banner(source, c->origin, "");
        LF_TRY(put_include(source, c->origin->source, c->origin->output));
    }
    put_part(c->origin->source ? source : header, "", &c->parts[LF_C_BODY], "");
    put_part(header, "", &c->parts[LF_C_TAIL], "");
    put_part(header, "\n#if defined(__cplusplus) && __cplusplus >= 201103L\nextern \"C++\" {\n",
             &c->parts[LF_C_CPP], "\n}\n#endif\n");
    lf_put(header, "\n#endif\n");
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
