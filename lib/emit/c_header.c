#include "emit/c_header.h"

#include "core/file.h"
#include "core/quote.h"
#include "core/unicode.h"
#include "emit/terminal.h"

#include <stdarg.h>
#include <utf8proc.h>

enum { LONGEST_IDENTIFIER = 48 };

/* The keywords of C, C++ and sdcc, and what compilers and Arduino declare unasked. */
static const char reserved_words[] = "alignas alignof and and_eq asm auto bitand bitor bool break "
                                     "case catch char char8_t char16_t char32_t class compl "
                                     "concept const const_cast consteval constexpr constinit "
                                     "continue co_await co_return co_yield decltype default delete "
                                     "do double dynamic_cast else enum explicit export extern "
                                     "false float for friend goto if inline int long mutable "
                                     "namespace new noexcept not not_eq nullptr operator or or_eq "
                                     "private protected public register reinterpret_cast "
                                     "requires restrict return short signed sizeof static "
                                     "static_assert static_cast struct switch template this "
                                     "thread_local throw true try typedef typeid typename typeof "
                                     "union unsigned using virtual void volatile wchar_t while "
                                     "xor xor_eq main std linux unix NULL uint8_t uint16_t "
                                     "uint32_t size_t PROGMEM abs exit free index log pow round "
                                     "sin cos tan exp floor ceil sqrt y0 y1 j0 j1 gamma printf "
                                     "puts time clock signal byte word bit min max loop setup";

static bool is_reserved(const char *name)
{
    return lf_is_listed(lf_span_of(name), reserved_words);
}

void lf_put_identifier(lf_buffer *out, lf_span text, size_t longest)
{
    const size_t start = out->length;
    bool gap = false;
    while (text.length > 0 && out->length - start < longest) {
        int32_t point = lf_take_point(&text);
        int32_t parts[4];
        if (point >= 0x80 && utf8proc_category(point) == UTF8PROC_CATEGORY_MN)
            continue;
        if (point >= 0x80 &&
            utf8proc_decompose_char(point, parts, LF_COUNT(parts), UTF8PROC_DECOMPOSE, NULL) > 1)
            point = parts[0]; /* the letter under an accent */
        const bool kept = point > 0 && point < 0x80 && point != '_' && lf_is_word((char)point);
        if (kept && gap && out->length > start)
            lf_put(out, "_");
        if (kept)
            lf_put_point(out, point);
        gap = !kept;
    }
}

const char *lf_upper_case(lf_context *ctx, const char *text)
{
    lf_buffer upper = LF_BUFFER(ctx);
    for (const char *c = text; *c; c++)
        lf_put_byte(&upper, (uint8_t)lf_upper(*c));
    return lf_text(&upper);
}

/* Empty if the name has no letter or digit to keep. */
static const char *identifier_of(lf_context *ctx, const char *path)
{
    lf_buffer name = LF_BUFFER(ctx);
    lf_put_identifier(&name, lf_stem_of(path), SIZE_MAX);
    for (size_t i = 0; i < name.length; i++)
        name.data[i] = lf_lower(name.data[i]);
    return lf_text(&name);
}

/* Keeps apart the headers of two files whose names have nothing in ASCII. */
static const char *identifier_or_points(lf_context *ctx, const char *path)
{
    lf_buffer name = LF_BUFFER(ctx);
    lf_put(&name, identifier_of(ctx, path));
    if (name.length > 0)
        return lf_text(&name);
    for (lf_span rest = lf_stem_of(path); rest.length > 0 && name.length < LONGEST_IDENTIFIER;)
        lf_print(&name, "u%04x", (unsigned)lf_take_point(&rest));
    return name.length > 0 ? lf_text(&name) : "unnamed";
}

static lf_status choose_name(lf_c_header *header, const lf_origin *origin, const char *first_input)
{
    lf_context *ctx = header->out->ctx;
    if (origin->name) {
        bool sound = lf_is_letter(origin->name[0]) && !is_reserved(origin->name) &&
                     strlen(origin->name) <= LONGEST_IDENTIFIER;
        for (const char *c = origin->name; *c; c++)
            sound = sound && lf_is_word(*c);
        if (!sound)
            return lf_fail(
                ctx, LF_NOWHERE,
                "--name '%s' is not a free C name; begin with a letter, go on with letters, "
                "digits and '_', and avoid keywords",
                origin->name);
        header->name = header->prefix = origin->name;
        return LCDFONT_OK;
    }
    const bool by_output = origin->output && !lf_starts_with(lf_span_of(origin->output), "/dev/");
    const char *name = identifier_or_points(ctx, by_output ? origin->output : first_input);
    header->name = lf_is_letter(name[0]) ? name : lf_format(ctx, "lcd_%s", name);
    header->prefix = by_output ? header->name : "glyph";
    return LCDFONT_OK;
}

lf_status lf_c_begin(lf_c_header *header, lf_buffer *out, const lf_origin *origin,
                     const char *first_input, bool in_ram)
{
    *header = (lf_c_header){.out = out};
    LF_TRY(choose_name(header, origin, first_input));
    header->upper = lf_upper_case(out->ctx, header->name);
    lf_put(out, "/* Generated by lcdfont: edit its sources, not this file.\n");
    if (origin->command) {
        lf_put(out, " *   ");
        lf_put_c_comment(out, lf_span_of(origin->command));
        lf_put(out, " */\n");
    } else {
        lf_put(out, " */\n");
    }
    lf_c_print(header, "#ifndef LCDFONT_$NAME_H\n#define LCDFONT_$NAME_H\n\n#include "
                       "<stddef.h>\n#include <stdint.h>\n\n");
    if (in_ram)
        lf_c_print(header, "#if defined(__GNUC__)\n#define $NAME_FLASH "
                           "__attribute__((unused))\n#else\n#define $NAME_FLASH\n#endif\n"
                           "#define $NAME_READ_BYTE(address) (*(const uint8_t *)(address))\n");
    else
        lf_c_print(
            header,
            "#if defined(__AVR__)\n#include <avr/pgmspace.h>\n#define $NAME_FLASH PROGMEM\n"
            "#define $NAME_READ_BYTE(address) pgm_read_byte(address)\n#else\n#define $NAME_FLASH\n"
            "#define $NAME_READ_BYTE(address) (*(const uint8_t *)(address))\n#endif\n");
    return lf_memory_status(out->ctx);
}

lf_status lf_c_end(lf_c_header *header)
{
    lf_put(header->out, "\n#endif\n");
    lf_map_release(header->out->ctx, &header->taken);
    return lf_memory_status(header->out->ctx);
}

void lf_c_put_renamed(const lf_c_header *header, lf_buffer *out, const char *text,
                      const char *lower, const char *upper)
{
    for (lf_span rest = lf_span_of(text); rest.length > 0;) {
        if (lf_take(&rest, lower)) {
            lf_put(out, header->name);
        } else if (lf_take(&rest, upper)) {
            lf_put(out, header->upper);
        } else {
            lf_append(out, rest.data, 1);
            rest = lf_span_from(rest, 1);
        }
    }
}

void lf_c_print(lf_c_header *header, const char *format, ...)
{
    /* The name goes into the format, not the result: users' text may hold "$name" too. */
    lf_buffer named = LF_BUFFER(header->out->ctx);
    lf_c_put_renamed(header, &named, format, "$name", "$NAME");
    va_list arguments;
    va_start(arguments, format);
    if (lf_memory_status(named.ctx) == LCDFONT_OK)
        lf_print_list(header->out, lf_text(&named), arguments);
    va_end(arguments);
    lf_release(&named);
}

/* Whether a name could be, or lead to, one that the header makes for itself or for another file. */
static bool is_own_name(const lf_c_header *header, const char *upper)
{
    lf_span rest = lf_span_of(upper);
    return lf_take(&rest, header->upper) && lf_take(&rest, "_") &&
           lf_is_listed(rest,
                        "FLASH READ_BYTE GLYPH GLYPHS LOAD LOAD_ALL SLOT SLOT_CODE PICTURE BANK "
                        "COLUMN ROW CONTROLLER");
}

static lf_status make_unique(lf_c_header *header, const char *wanted, const char **name)
{
    lf_context *ctx = header->out->ctx;
    const char *first = lf_upper_case(ctx, wanted);
    const char *key = first;
    /* Each name remembers the last number tried after it, so that many clashes stay cheap. */
    uint32_t number = lf_map_get(&header->taken, key, strlen(key));
    number = number == LF_ABSENT ? 1 : number;
    *name = wanted;
    while (!ctx->out_of_memory && (lf_map_get(&header->taken, key, strlen(key)) != LF_ABSENT ||
                                   is_own_name(header, key))) {
        *name = lf_format(ctx, "%s_%u", wanted, ++number);
        key = lf_upper_case(ctx, *name);
    }
    LF_TRY(lf_map_set(ctx, &header->taken, key, strlen(key), 1));
    return lf_map_set(ctx, &header->taken, first, strlen(first), number);
}

lf_status lf_c_file_name(lf_c_header *header, const lf_origin *origin, const char *path,
                         bool is_only, const char **name)
{
    lf_context *ctx = header->out->ctx;
    if (origin->name && is_only)
        return make_unique(header, origin->name, name);
    const char *stem = identifier_or_points(ctx, path);
    const bool stutters = !origin->name && strcmp(stem, header->prefix) == 0;
    const char *wanted = lf_format(ctx, "%s_%s", stutters ? "glyph" : header->prefix, stem);
    return make_unique(header, is_reserved(wanted) ? lf_format(ctx, "%s_art", wanted) : wanted,
                       name);
}

lf_status lf_c_bare_name(lf_c_header *header, lf_span wanted, const char **name)
{
    lf_buffer safe = LF_BUFFER(header->out->ctx);
    lf_put_identifier(&safe, wanted, SIZE_MAX);
    const char *text = lf_text(&safe);
    return make_unique(
        header,
        lf_is_letter(text[0]) && !is_reserved(text) ? text : lf_format(safe.ctx, "glyph_%s", text),
        name);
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
