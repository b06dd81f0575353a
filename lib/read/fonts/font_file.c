#include "read/fonts/font_readers.h"

#include "core/bounds.h"
#include "core/charset.h"
#include "core/file.h"
#include "core/file_kind.h"
#include "core/platform.h"
#include "font/builtin.h"
#include "font/extra.h"
#include "font/recognise.h"
#include "read/fonts/labels.h"
#include "read/lexers/asm_lexer.h"
#include "read/lexers/c_lexer.h"

#define WHAT_IS_READ                                                                               \
    "It reads yaff, BDF, arrays in C, Python, Rust and assembly, BASCOM's, ESPHome's and "         \
    "Klipper's glyphs, its own JSON, hex and text, binary tables and images"

typedef struct {
    const char *name;
    lf_font_reader *read;
    bool is_text; /* The others hold dots by code, no more. */
} font_format;

static const font_format formats[] = {
    {"yaff", lf_read_yaff, true},       {"bdf", lf_read_bdf, true},
    {"c", lf_read_c_arrays, true},      {"bin", lf_read_bin, false},
    {"bin8", lf_read_bin8, false},      {"cgram", lf_read_cgram, false},
    {"png", lf_read_atlas, false},      {"python", lf_read_python, true},
    {"rust", lf_read_rust, true},       {"esphome", lf_read_esphome, true},
    {"klipper", lf_read_klipper, true}, {"json", lf_read_json_glyphs, true},
    {"hex", lf_read_hex, true},         {"charlcd", lf_read_charlcd, false},
    {"text", lf_read_dot_text, true},   {"bascom", lf_read_bascom_glyphs, true},
    {"asm", lf_read_asm_tables, true},
};

static const font_format *format_named(const char *name)
{
    for (size_t i = 0; i < LF_COUNT(formats); i++)
        if (strcmp(formats[i].name, name) == 0)
            return &formats[i];
    return NULL;
}

/* Dot rows are mostly control characters, which text hardly has. */
static bool looks_like_rows(lf_span bytes)
{
    size_t controls = 0;
    for (size_t i = 0; i < bytes.length; i++) {
        const uint8_t byte = (uint8_t)bytes.data[i];
        controls += (byte < ' ' && !lf_is_one_of((char)byte, "\t\r\n")) || byte == 0xFF;
    }
    return 3 * controls > 2 * bytes.length ||
           (4 * controls > bytes.length && !lf_marked_encoding(bytes));
}

/* A table's first rows could pass for the mark of a TrueType font. */
static bool begins_with_rows(lf_span bytes)
{
    for (size_t i = 0; i < LF_MIN(bytes.length, 16); i++)
        if ((uint8_t)bytes.data[i] >= 1U << LF_WIDTH)
            return false;
    return true;
}

static bool begins_in_hex(lf_span text)
{
    size_t length = 0;
    while (length < 3 * (LF_SHORT - 1) - 1 &&
           lf_is_one_of(lf_peek(text, length), length % 3 == 2 ? " " : "0123456789ABCDEFabcdef"))
        length++;
    return length == 3 * (LF_SHORT - 1) - 1;
}

/* Too slight to outweigh a sign of any other format. */
static bool hints_at_python(lf_span text)
{
    static const char *const hints[] = {"=[", "=(", "b\"\\", "b'\\", "create_char(", "fromhex("};
    for (size_t i = 0; i < LF_COUNT(hints); i++)
        if (lf_contains(text, hints[i]))
            return true;
    return false;
}

static bool is_dictionary(lf_span text)
{
    static const char *const values[] = {":[", ": [", ":(", ": (", ":b", ": b"};
    for (size_t i = 0; i < LF_COUNT(values); i++)
        if (lf_contains(text, values[i]))
            return !lf_contains(text, ";") && !lf_contains(text, "]=") && !lf_contains(text, "] =");
    return false;
}

/* Unlike yaff's, these rows are not indented. */
static bool has_rows_of_dots(lf_span text)
{
    size_t rows = 0;
    for (lf_span line; rows < LF_SHORT - 1 && lf_take_until(&text, '\n', &line);) {
        size_t dots = 0;
        while (lf_is_one_of(lf_peek(line, dots), ".#"))
            dots++;
        /* In an outline, CR LF leaves an empty line. */
        if (line.length > 0)
            rows = dots == LF_WIDTH ? rows + 1 : 0;
    }
    return rows == LF_SHORT - 1;
}

/* "bascom" or "asm", if some line is one of their glyphs or tables; else NULL. */
static const char *format_by_statement(lf_span text)
{
    lf_asm_lexer lexer = {.rest = text};
    bool in_binary = false;
    for (lf_asm_statement statement; lf_asm_next(&lexer, &statement);) {
        lf_span first;
        if (lf_is_listed_in_any_case(statement.label, "deflcdchar") ||
            lf_is_listed_in_any_case(statement.operation, "deflcdchar"))
            return "bascom";
        if (lf_asm_is_data(statement.operation) &&
            lf_take_until(&statement.operands, ',', &first) &&
            lf_asm_value(lf_trim(first), LF_BARE_HEX, &in_binary) != LF_ABSENT)
            return "asm";
    }
    return NULL;
}

/* Of a file whose name says nothing; NULL if its text says nothing either. */
static const char *format_by_text(lf_span text)
{
    static const char *const signs[][2] = {
        {"charlcd", "\033[LG"},  {"klipper", "[display_glyph "}, {"esphome", "user_characters:"},
        {"json", "\"glyphs\":"}, {"json", "\"cgram\":"},         {"hex", "\ncgram "},
        {"rust", "[u8"},         {"python", "bytearray("}};
    const bool has_yaff_row =
        lf_contains(text, " @") || lf_contains(text, ".@") || lf_contains(text, "\t@");
    if (lf_starts_with(text, "# " LF_GENERATED) && !lf_contains(text, "\nuser_characters:"))
        return "python";
    if (lf_starts_with(text, "/* " LF_GENERATED) || lf_contains(text, "void setup("))
        return "c";
    for (size_t i = 0; i < LF_COUNT(signs) && (!has_yaff_row || lf_contains(text, LF_GENERATED));
         i++)
        if (lf_contains(text, signs[i][1]))
            return signs[i][0];
    if (lf_starts_with(text, "cgram ") || begins_in_hex(text))
        return "hex";
    if (lf_contains(text, "};"))
        return "c";
    if (format_by_statement(text))
        return format_by_statement(text);
    if (has_yaff_row || lf_contains(text, ":\n    .") || lf_contains(text, "\n    -\n"))
        return "yaff";
    if (lf_contains(text, "= (") || lf_contains(text, "= [") || lf_contains(text, "= b"))
        return "python";
    if (has_rows_of_dots(text))
        return "text";
    if (lf_contains(text, "{"))
        return is_dictionary(text) ? "python" : "c";
    return lf_contains(text, ".....") ? "yaff" : hints_at_python(text) ? "python" : NULL;
}

/* `*is_hunch` if only some signs in the text speak for it. */
static const char *guess_format(lf_context *ctx, const char *file, lf_span bytes, bool *is_hunch)
{
    /* TGA has no signature, so a table's first rows could pass for one. */
    if (lf_has_extension(file, "bin rom") && !lf_starts_with(bytes, "\x89PNG"))
        return "bin";
    if (lf_is_image(bytes))
        return "png";
    lf_buffer outline = LF_BUFFER(ctx);
    lf_put_ascii_outline(&outline, bytes, 1 << 16);
    const lf_span text = lf_contents(&outline);
    if (lf_has_extension(file, "yaff"))
        return "yaff";
    if (lf_has_extension(file, "bdf") || lf_contains(text, "STARTFONT "))
        return "bdf";
    if (lf_has_extension(file, "inc") && !lf_contains(text, "};") && format_by_statement(text))
        return format_by_statement(text);
    if (lf_has_extension(file, LF_C_EXTENSIONS))
        return "c";
    static const char *const extensions[][2] = {
        {"python", "py pyi pyw"}, {"rust", "rs"},
        {"esphome", "yaml yml"},  {"klipper", "cfg"},
        {"json", "json"},         {"hex", "hex"},
        {"bascom", "bas"},        {"asm", LF_ASM_EXTENSIONS}};
    for (size_t i = 0; i < LF_COUNT(extensions); i++)
        if (lf_has_extension(file, extensions[i][1]) && !looks_like_rows(bytes))
            return extensions[i][0];
    if (looks_like_rows(bytes) && !lf_contains(bytes, "\033[LG"))
        return "bin";
    *is_hunch = true;
    return format_by_text(text);
}

/* A table of bare dots is no use as a mask until its glyphs have characters. */
static lf_status name_known_glyphs(lf_context *ctx, const char *file, const lf_font **font)
{
    lf_recognition recognition;
    LF_TRY(lf_recognise(ctx, *font, &recognition));
    if (recognition.named <= recognition.unnamed / 4 + 1)
        return LCDFONT_OK;
    lf_note(ctx, LF_IN_FILE(file),
            "the file names no characters, so %u glyphs took those of equal known glyphs; "
            "the nearest mask is %s",
            recognition.named, recognition.nearest->name);
    *font = recognition.font;
    return LCDFONT_OK;
}

static lf_status refuse_unknown_kind(lf_context *ctx, const char *file)
{
    return lf_bad_input(ctx, LF_IN_FILE(file),
                        "this is no font that lcdfont knows: the file is of no known kind, or has "
                        "no glyphs. " WHAT_IS_READ "; --from takes " LF_READ_FORMATS);
}

static lf_status read_font(lf_context *ctx, const char *file, lf_span bytes,
                           const font_format *format, bool is_hunch, const lf_font_options *options,
                           const lf_font **font)
{
    lf_font_file source = {file, bytes, options};
    lf_buffer text = LF_BUFFER(ctx);
    if (format->is_text) {
        if (bytes.length > LF_MAX_TEXT_BYTES)
            return lf_bad_input(ctx, LF_IN_FILE(file),
                                "the font is over the limit of %d MiB; split it",
                                LF_MAX_TEXT_BYTES >> 20);
        if (lf_is_listed(lf_span_of(format->name), "c python rust bascom asm klipper esphome"))
            LF_TRY(lf_transcode_source(ctx, file, options->encoding, bytes, &text));
        else
            LF_TRY(lf_transcode(ctx, file, options->encoding, bytes, &text));
        source.content = lf_contents(&text);
    }
    lf_builder builder = lf_builder_for(ctx, file);
    builder.skip_large = options->skip_large;
    if (options->art.cell_rows)
        builder.most_rows = lf_mode_height(options->art.cell_rows);
    uint32_t rows = 0;
    LF_TRY(format->read(&builder, &source, &rows));
    lf_release(&text);
    const bool found_none = builder.glyphs.count + builder.too_large == 0 && format->is_text;
    if (found_none && is_hunch)
        return refuse_unknown_kind(ctx, file);
    if (found_none)
        return lf_bad_input(ctx, LF_IN_FILE(file),
                            "found no glyphs in it, read as %s. " WHAT_IS_READ, format->name);
    LF_TRY(lf_finish_font(&builder, LF_MAX(rows, options->art.cell_rows), font));
    return (*font)->index_count == 0 && (*font)->count >= 0x40 ? name_known_glyphs(ctx, file, font)
                                                               : LCDFONT_OK;
}

/* One that names a kind of file, as .vhd does and .txt and .1 do not. */
static bool has_telling_extension(const char *file)
{
    const char *dot = strrchr(file, '.');
    return dot && lf_is_letter(dot[1]) && !strpbrk(dot, "/\\") &&
           !lf_has_extension(file, "bak dat fnt font orig out tmp txt");
}

/* Tries it in silence, since one language's reader has nothing useful to say of another's file. */
static bool is_refused_as(const font_format *format, const char *file, lf_span bytes,
                          const lf_font_options *options)
{
    lf_context *trial = lcdfont_context_new(NULL, NULL);
    const lf_font *font;
    const bool is_refused =
        trial && read_font(trial, file, bytes, format, true, options, &font) == LCDFONT_BAD_INPUT;
    lcdfont_context_free(trial);
    return is_refused;
}

lf_status lf_parse_font(lf_context *ctx, const char *file, lf_span bytes,
                        const lf_font_options *options, const lf_font **font)
{
    if (bytes.length == 0)
        return lf_bad_input(ctx, LF_IN_FILE(file), "the file is empty, not a font");
    if (!options->format && !lf_is_image(bytes) && !begins_with_rows(bytes))
        LF_TRY(lf_refuse_foreign_kind(ctx, file, bytes));
    bool is_hunch = false;
    const char *name =
        options->format ? options->format : guess_format(ctx, file, bytes, &is_hunch);
    if (!name)
        return refuse_unknown_kind(ctx, file);
    const font_format *format = format_named(name);
    if (!format)
        return lf_bad_input(ctx, LF_IN_FILE(file),
                            "cannot read fonts in that format; --from takes " LF_READ_FORMATS);
    if (is_hunch && has_telling_extension(file) && is_refused_as(format, file, bytes, options))
        return refuse_unknown_kind(ctx, file);
    return read_font(ctx, file, bytes, format, is_hunch, options, font);
}

lf_status lf_open_font(lf_context *ctx, const char *name, const lf_font_options *options,
                       const lf_font **font)
{
    const lf_font *mask = lf_find_mask(name);
    if (mask) {
        *font = mask;
        return LCDFONT_OK;
    }
    if (strcmp(name, LF_EXTRA_NAME) == 0 && !lf_os_exists(name))
        return lf_extra_font(ctx, options->art.cell_rows, font);
    if (!strpbrk(name, "./") && strcmp(name, "-") != 0 && !lf_os_exists(name))
        return lf_bad_input(ctx, LF_NOWHERE, "'%s' is neither a mask nor a file; %s", name,
                            lf_advice_on_mask_name(ctx, name));
    lf_buffer bytes;
    LF_TRY(lf_read_file(ctx, name, LF_MAX_TEXT_BYTES, &bytes));
    const lf_status status =
        lf_parse_font(ctx, lf_shown_name(name), lf_contents(&bytes), options, font);
    lf_release(&bytes);
    return status;
}
