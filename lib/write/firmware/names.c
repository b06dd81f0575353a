#include "write/firmware/names.h"

#include "core/file.h"
#include "core/unicode.h"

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

static lf_status choose_name(lf_namer *namer, const lf_origin *origin, const char *first_input)
{
    lf_context *ctx = namer->ctx;
    if (origin->name) {
        bool sound = lf_is_letter(origin->name[0]) && !is_reserved(origin->name) &&
                     strlen(origin->name) <= LONGEST_IDENTIFIER;
        for (const char *c = origin->name; *c; c++)
            sound = sound && lf_is_word(*c);
        if (!sound)
            return lf_bad_input(
                ctx, LF_NOWHERE,
                "--name '%s' is not a free C name; begin with a letter, go on with letters, "
                "digits and '_', and avoid keywords",
                origin->name);
        namer->name = namer->prefix = origin->name;
        return LCDFONT_OK;
    }
    const bool by_output = origin->output && !lf_starts_with(lf_span_of(origin->output), "/dev/");
    const char *name = identifier_or_points(ctx, by_output ? origin->output : first_input);
    namer->name = lf_is_letter(name[0]) ? name : lf_format(ctx, "lcd_%s", name);
    namer->prefix = by_output ? namer->name : "glyph";
    return LCDFONT_OK;
}

lf_status lf_namer_init(lf_context *ctx, const lf_origin *origin, const char *first_input,
                        lf_namer *namer)
{
    *namer = (lf_namer){.ctx = ctx, .is_chosen = origin->name != NULL};
    LF_TRY(choose_name(namer, origin, first_input));
    namer->upper = lf_upper_case(ctx, namer->name);
    return lf_memory_status(ctx);
}

/* Whether a name could be, or lead to, one that the header makes for itself or for another file. */
static bool is_own_name(const lf_namer *namer, const char *upper)
{
    lf_span rest = lf_span_of(upper);
    return lf_take(&rest, namer->upper) && lf_take(&rest, "_") &&
           lf_is_listed(rest, "FLASH READ_BYTE GLYPH GLYPHS LOAD LOAD_ALL LOAD_VIA LOAD_ALL_VIA "
                              "SLOT SLOT_CODE PICTURE BANK "
                              "COLUMN ROW CONTROLLER");
}

static lf_status make_unique(lf_namer *namer, const char *wanted, const char **name)
{
    lf_context *ctx = namer->ctx;
    const char *first = lf_upper_case(ctx, wanted);
    const char *key = first;
    /* Each name remembers the last number tried after it, so that many clashes stay cheap. */
    uint32_t number = lf_map_get(&namer->taken, key, strlen(key));
    number = number == LF_ABSENT ? 1 : number;
    *name = wanted;
    while (!ctx->out_of_memory &&
           (lf_map_get(&namer->taken, key, strlen(key)) != LF_ABSENT || is_own_name(namer, key))) {
        *name = lf_format(ctx, "%s_%u", wanted, ++number);
        key = lf_upper_case(ctx, *name);
    }
    LF_TRY(lf_map_set(ctx, &namer->taken, key, strlen(key), 1));
    return lf_map_set(ctx, &namer->taken, first, strlen(first), number);
}

lf_status lf_name_for_file(lf_namer *namer, const char *path, bool is_only, const char **name)
{
    lf_context *ctx = namer->ctx;
    if (namer->is_chosen && is_only)
        return make_unique(namer, namer->name, name);
    const char *stem = identifier_or_points(ctx, path);
    const bool stutters = !namer->is_chosen && strcmp(stem, namer->prefix) == 0;
    const char *wanted = lf_format(ctx, "%s_%s", stutters ? "glyph" : namer->prefix, stem);
    return make_unique(namer, is_reserved(wanted) ? lf_format(ctx, "%s_art", wanted) : wanted,
                       name);
}

lf_status lf_name_as_wanted(lf_namer *namer, lf_span wanted, const char **name)
{
    lf_buffer safe = LF_BUFFER(namer->ctx);
    lf_put_identifier(&safe, wanted, SIZE_MAX);
    const char *text = lf_text(&safe);
    return make_unique(
        namer,
        lf_is_letter(text[0]) && !is_reserved(text) ? text : lf_format(safe.ctx, "glyph_%s", text),
        name);
}
