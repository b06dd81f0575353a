#include "write/firmware/rust_filled.h"

#include "core/file.h"
#include "write/firmware/c/c_firmware.h"
#include "write/firmware/source_parts.h"

/* A parameter's type, and what makes a `Value` of it. */
typedef struct {
    const char *name;
    const char *conversion;
} rust_type;

/* The planner has checked that all languages of a message agree. A rare plural form may have
 * fewer. */
typedef struct {
    size_t count;
    rust_type types[LF_MOST_ARGUMENTS];
} signature;

/* `size` is the end of the placeholder: "lu", or "<PRIu8>". */
static const char *integer_type(lf_span size, bool is_signed)
{
    static const struct {
        const char *mark;
        const char *names[2];
    } sizes[] = {
        {"hh", {"u8", "i8"}},      {"8>", {"u8", "i8"}},      {"h", {"u16", "i16"}},
        {"16>", {"u16", "i16"}},   {"ll", {"u64", "i64"}},    {"j", {"u64", "i64"}},
        {"64>", {"u64", "i64"}},   {"MAX>", {"u64", "i64"}},  {"z", {"usize", "isize"}},
        {"t", {"usize", "isize"}}, {"p", {"usize", "isize"}}, {"PTR>", {"usize", "isize"}}};
    for (size_t i = 0; i < LF_COUNT(sizes); i++)
        if (lf_contains(size, sizes[i].mark))
            return sizes[i].names[is_signed];
    return is_signed ? "i32" : "u32";
}

static rust_type type_of(char conversion, lf_span size)
{
    if (lf_lower(conversion) == 's')
        return (rust_type){"impl Text", ".codes()?"};
    if (lf_is_one_of(lf_lower(conversion), "fega"))
        return (rust_type){"impl Into<f64>", ".into()"};
    return (rust_type){
        conversion == 'c' ? "char" : integer_type(size, lf_is_one_of(conversion, "di")), ""};
}

/* The first language to use an argument gives its type. */
static void add_argument(signature *known, size_t *unnumbered, uint32_t position, rust_type type)
{
    const size_t index = position ? position - 1 : (*unnumbered)++;
    if (index < LF_MOST_ARGUMENTS && !known->types[index].name) {
        known->types[index] = type;
        known->count = LF_MAX(known->count, index + 1);
    }
}

static void add_arguments(lf_context *ctx, signature *known, lf_item item)
{
    lf_buffer codes = LF_BUFFER(ctx);
    LF_EACH (const lf_page, page, &item)
        LF_EACH (const lf_row, row, &page->rows)
            lf_put_row_codes(&codes, row, true);
    lf_span rest = lf_contents(&codes);
    size_t unnumbered = 0;
    for (lf_placeholder found; lf_take_through_placeholder(&rest, &found);) {
        const lf_span size = {rest.data - found.size_length, found.size_length};
        for (uint32_t i = 0; i < found.stars; i++)
            add_argument(known, &unnumbered, found.star_positions[i], (rust_type){"i32", ""});
        add_argument(known, &unnumbered, found.position, type_of(found.conversion, size));
    }
    lf_release(&codes);
}

static signature signature_of(lf_context *ctx, const lf_build *build, size_t id)
{
    signature known = {0};
    for (size_t language = 0; language < lf_language_count(build); language++)
        add_arguments(ctx, &known, lf_item_at(build, language, id));
    return known;
}

/* Whether one list of arguments serves both; `known` becomes that list. */
static bool merge(signature *known, const signature *other)
{
    for (size_t i = 0; i < other->count; i++) {
        if (i < known->count && strcmp(known->types[i].name, other->types[i].name) != 0)
            return false;
        known->types[i] = other->types[i];
    }
    known->count = LF_MAX(known->count, other->count);
    return true;
}

/* With a verb before it, no name is a keyword. */
static const char *function_name(lf_context *ctx, const char *verb, const char *name)
{
    lf_buffer function = LF_BUFFER(ctx);
    lf_print(&function, "%s_", verb);
    for (const char *c = name + (*name == '_'); *c; c++)
        lf_put_byte(&function, (uint8_t)lf_lower(*c));
    return lf_text(&function);
}

static void put_head(lf_buffer *out, const char *name, bool takes_form, const signature *arguments)
{
    lf_print(out, "    pub fn %s(buffer: &mut [u8], language: usize, page: usize%s", name,
             takes_form ? ", form: usize" : "");
    for (size_t i = 0; i < arguments->count; i++)
        lf_print(out, ", value_%zu: %s", i + 1, arguments->types[i].name);
    lf_put(out, ") -> Result<Page<'_>, Error> {\n");
}

static void put_call(lf_buffer *out, const char *id, const signature *arguments)
{
    lf_print(out, "        fill(buffer, %s, language, page, &[", id);
    for (size_t i = 0; i < arguments->count; i++)
        lf_print(out, "%s&value_%zu%s", i > 0 ? ", " : "", i + 1, arguments->types[i].conversion);
    lf_put(out, "])\n    }\n");
}

static void put_writer(lf_buffer *out, const lf_build *build, size_t id)
{
    const lf_item item = lf_item_at(build, 0, id);
    const signature arguments = signature_of(out->ctx, build, id);
    /* No doc comment: rustdoc would take the user's text for Markdown. */
    lf_put_remark(out, "\n    //", item.remark);
    put_head(out, function_name(out->ctx, "write", item.name), false, &arguments);
    put_call(out, lf_format(out->ctx, "super::%s_ID", item.name), &arguments);
}

/* For messages whose names end in _0, _1 and so on, as plural forms do, if they begin at `first`
 * and take the same arguments. */
static void put_chooser(lf_buffer *out, const lf_build *build, size_t first)
{
    lf_context *ctx = out->ctx;
    const char *name = lf_item_at(build, 0, first).name;
    const size_t length = strlen(name);
    if (length < 3 || strcmp(name + length - 2, "_0") != 0)
        return;
    const char *stem = lf_format(ctx, "%.*s", (int)length - 2, name);
    signature arguments = {0};
    size_t count = 0;
    for (; first + count < build->messages.count &&
           strcmp(lf_item_at(build, 0, first + count).name,
                  lf_format(ctx, "%s_%zu", stem, count)) == 0;
         count++) {
        const signature of_form = signature_of(ctx, build, first + count);
        if (!merge(&arguments, &of_form))
            return;
    }
    if (arguments.count == 0)
        return;
    lf_print(out, "\n    /// `%s` or a later form, as `plural` picks it.\n", name);
    put_head(out, function_name(ctx, "choose", stem), true, &arguments);
    lf_print(out,
             "        if form >= %zu {\n            return Err(Error::NoSuchPage);\n        }\n",
             count);
    put_call(out, lf_format(ctx, "super::%s_ID + form", name), &arguments);
}

static void put_settings(lf_buffer *out, const lf_build *build)
{
    const lf_display *display = &build->display;
    if (display->columns > 0)
        lf_print(out,
                 "    /// Holds any page.\n    pub const BUFFER_SIZE: usize = %u;\n"
                 "    const COLUMN_COUNT: usize = %u;\n",
                 display->rows * (display->columns + 1), display->columns);
    else
        lf_put(out, "    const COLUMN_COUNT: usize = usize::MAX; // The display is not known.\n");
    lf_put(out, "    /// The ASCII characters that the display shows at their own codes.\n"
                "    const PLAIN: &str = ");
    lf_put_plain_characters(out, build->rom);
    lf_put(out, ";\n    /// The IDs of the messages whose rows are formats.\n    const FORMATS: "
                "&[usize] = &[\n");
    for (size_t id = 0; id < build->messages.count; id++)
        if (build->messages.items[id].is_format)
            lf_print(out, "        super::%s_ID,\n", lf_item_at(build, 0, id).name);
    lf_put(out, "    ];\n");
}

static void put_indented(lf_buffer *out, lf_span text)
{
    for (lf_span line; lf_take_until(&text, '\n', &line);) {
        lf_put(out, line.length > 0 ? "    " : "");
        lf_append(out, line.data, line.length);
        lf_put(out, "\n");
    }
}

/* Only for Clippy: under -D warnings, a plain #[deprecated] would stop programs that have a printf
 * of their own. */
void lf_put_rust_format_mark(lf_buffer *out, lf_item item)
{
    const char *function = function_name(out->ctx, "write", item.name);
    lf_print(out,
             "/// Its rows are formats, not for the glass: show it with `filled::%s`.\n"
             "#[cfg_attr(clippy, deprecated(note = \"it has placeholders; use `filled::%s`\"))]\n",
             function, function);
}

void lf_put_rust_filled(lf_buffer *out, const lf_build *build)
{
    size_t count = 0;
    const char *first = NULL;
    for (size_t id = 0; id < build->messages.count; id++)
        if (build->messages.items[id].is_format && count++ == 0)
            first = lf_item_at(build, 0, id).name;
    if (!first)
        return;
    lf_warn(out->ctx, LF_NOWHERE,
            "the rows of %s%s hold placeholders, which a driver would show as they are; call "
            "filled::%s%s instead",
            first, count > 1 ? lf_format(out->ctx, " and %zu more", count - 1) : "",
            function_name(out->ctx, "write", first), count > 1 ? " and its like" : "");
    lf_put(out, "\n/// The messages that have placeholders, with values in their place.\n"
                "#[allow(dead_code, clippy::too_many_arguments)]\npub mod filled {\n");
    put_settings(out, build);
    for (size_t id = 0; id < build->messages.count; id++) {
        put_chooser(out, build, id);
        if (build->messages.items[id].is_format)
            put_writer(out, build, id);
    }
    put_indented(out, lf_firmware_file("rust/filled.rs"));
    lf_put(out, "}\n");
}
