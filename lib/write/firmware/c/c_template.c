/* The templates in firmware/ are C, with $name or ${name} for a setting, and these lines:
 *
 *   @if KEY, @if !KEY, @else, @end   keeps lines by a setting
 *   @top, @body, @tail, @cpp         chooses the part that the next lines go to
 *   @public, @shared                 before a function that users call, or that the header's inline
 *                                    code does: it is static, or declared for a source file
 *   @forms NAME(PARAMETERS)          before a comment: the three ways to call $own_NAME, which are
 *                                    with two functions, with a driver, and with a C++ object
 *   @forms at_cell NAME(...)         the same, where the first way needs the display's addresses
 *   @first STATEMENT                 what the next forms do first, with a driver only
 */
#include "write/firmware/c/c_writer.h"

#include "core/file.h"

typedef struct {
    lf_c_writer *c;
    lf_span rest;
    const char *first;
} template_reader;

/* The lines up to and with the one that has this text. */
static lf_span take_through(lf_span *rest, const char *text)
{
    lf_span after = lf_span_from(*rest, lf_find(*rest, text));
    lf_span unused;
    lf_take_until(&after, '\n', &unused);
    const lf_span taken = {rest->data, rest->length - after.length};
    *rest = after;
    return taken;
}

/* Begins a function, up to its brace. The comment ends in a line break, if there is one. */
static void put_function_head(lf_c_writer *c, const char *comment, const char *signature)
{
    const bool is_apart = c->origin->source && c->out == &c->parts[LF_C_BODY];
    if (is_apart)
        lf_print(&c->parts[LF_C_DECLARATIONS], "\n%s%s;\n", comment, signature);
    lf_print(c->out, "%s%s%s\n", is_apart ? "" : comment, is_apart ? "" : "static LCDFONT_INLINE ",
             signature);
}

static const char *take_comment(template_reader *t)
{
    lf_buffer comment = LF_BUFFER(t->c->ctx);
    if (lf_starts_with(t->rest, "/*"))
        lf_c_expand(t->c, &comment, take_through(&t->rest, "*/"));
    return lf_text(&comment);
}

static void put_function(template_reader *t)
{
    lf_buffer signature = LF_BUFFER(t->c->ctx);
    const char *comment = take_comment(t);
    const size_t length = lf_find(t->rest, "\n{");
    lf_c_expand(t->c, &signature, (lf_span){t->rest.data, length});
    t->rest = lf_span_from(t->rest, length + 1);
    put_function_head(t->c, comment, lf_text(&signature));
}

/* The parameters that follow the way to the display, each list beginning with a comma. */
typedef struct {
    const char *name;
    lf_buffer parameters;
    lf_buffer with_defaults;
    lf_buffer arguments;
    lf_span last;
    bool is_variadic;
} call;

static call parse_call(lf_c_writer *c, lf_span line)
{
    const lf_buffer empty = LF_BUFFER(c->ctx);
    call parsed = {"", empty, empty, empty, {"", 0}, false};
    lf_span name = line;
    lf_take_until(&line, '(', &name);
    line.length = lf_find(line, ")");
    parsed.name = lf_format(c->ctx, "%.*s", LF_SHOWN(name));
    /* A default for the controller would leave half the display out, unnoticed. */
    const bool has_defaults = !lf_contains(line, "controller");
    for (lf_span whole; lf_take_until(&line, ',', &whole);) {
        whole = lf_trim(whole);
        parsed.is_variadic = lf_equals(whole, "...");
        if (parsed.is_variadic)
            break;
        const lf_span plain = lf_trim((lf_span){whole.data, lf_find(whole, "=")});
        size_t start = plain.length;
        while (start > 0 && lf_is_word(plain.data[start - 1]))
            start--;
        parsed.last = lf_span_from(plain, start);
        lf_print(&parsed.parameters, ", %.*s", LF_SHOWN(plain));
        lf_print(&parsed.with_defaults, ", %.*s", (int)(has_defaults ? whole : plain).length,
                 whole.data);
        lf_print(&parsed.arguments, ", %.*s", LF_SHOWN(parsed.last));
    }
    return parsed;
}

/* Long lists go on a line of their own. */
static const char *wrapped(const lf_buffer *list)
{
    enum { LONGEST = 20 };
    return list->length > LONGEST ? lf_format(list->ctx, ",\n   %s", list->data + 1)
                                  : lf_text(list);
}

static void put_c_form(lf_c_writer *c, const call *f, const char *comment, bool is_via,
                       const char *first)
{
    const char *way = is_via ? "_via(const lcdfont_driver *driver"
                             : "(void (*command)(uint8_t), void (*send)(uint8_t)";
    put_function_head(c, comment,
                      lf_format(c->ctx, "void %s_%s%s%s%s)", c->name, f->name, way,
                                wrapped(&f->parameters), f->is_variadic ? ", ..." : ""));
    lf_c_print(c, "{\n    const $own_port port = {%s};\n",
               is_via ? "0, 0, driver" : "command, send, 0");
    if (*first)
        lf_print(c->out, "    %s\n", first);
    if (f->is_variadic)
        lf_print(c->out, "    va_list arguments;\n    va_start(arguments, %.*s);\n",
                 LF_SHOWN(f->last));
    lf_c_print(c, "    $own_%s(&port%s%s);\n}\n", f->name, lf_text(&f->arguments),
               f->is_variadic ? ", arguments);\n    va_end(arguments" : "");
}

static void put_cpp_form(lf_c_writer *c, const call *f, bool has_driver)
{
    lf_buffer *const part = c->out;
    lf_c_switch(c, LF_C_CPP);
    if (!has_driver) {
        lf_c_print(c,
                   "\ntemplate <class Lcd, class... Rest>\nstatic inline auto $name_%s(Lcd &lcd, "
                   "Rest...) -> decltype(void(lcd.setCursor(0, 0)))\n"
                   "{\n    static_assert(sizeof lcd == 0, ${why_no_driver});\n}\n",
                   f->name);
    } else {
        lf_c_print(c,
                   "\ntemplate <class Lcd%s>\nstatic inline void $name_%s(Lcd &lcd%s%s)\n{\n"
                   "    const lcdfont_driver driver = lcdfont_driver_of(lcd);\n    "
                   "$name_%s_via(&driver%s%s);\n}\n",
                   f->is_variadic ? ", class... Values" : "", f->name, wrapped(&f->with_defaults),
                   f->is_variadic ? ", Values... values" : "", f->name, lf_text(&f->arguments),
                   f->is_variadic ? ", values..." : "");
    }
    c->out = part;
}

static void put_forms(template_reader *t, lf_span line)
{
    lf_c_writer *c = t->c;
    const bool has_bus = !lf_take(&line, "at_cell ") || *lf_c_get(c, lf_span_of("columns"));
    const bool has_driver = *lf_c_get(c, lf_span_of("has_driver"));
    const call f = parse_call(c, line);
    const char *comment = take_comment(t);
    if (has_bus)
        put_c_form(c, &f, comment, false, "");
    lf_put(c->out, has_bus ? "\n" : "");
    if (has_driver)
        put_c_form(c, &f, has_bus ? "" : comment, true, t->first);
    else
        lf_print(&c->parts[LF_C_TOP], "#define %s_%s_via(...) %s\n", c->name, f.name,
                 lf_c_get(c, lf_span_of("no_driver")));
    put_cpp_form(c, &f, has_driver);
    t->first = "";
}

/* Past the @else or the @end that belongs to the line just taken. */
static void skip_branch(lf_span *rest)
{
    size_t depth = 1;
    for (lf_span line; depth > 0 && lf_take_until(rest, '\n', &line);) {
        depth += lf_starts_with(line, "@if ");
        depth -= lf_equals(line, "@end") || (depth == 1 && lf_equals(line, "@else"));
    }
}

static void obey(template_reader *t, lf_span line)
{
    static const char *const parts[LF_C_PARTS] = {"top", "declarations", "body", "tail", "cpp"};
    const lf_span word = lf_take_word(&line);
    line = lf_trim(line);
    for (lf_c_part part = 0; part < LF_C_PARTS; part++)
        if (lf_equals(word, parts[part]))
            lf_c_switch(t->c, part);
    const bool is_negated = lf_take(&line, "!");
    if (lf_equals(word, "else") ||
        (lf_equals(word, "if") && (*lf_c_get(t->c, line) != '\0') == is_negated))
        skip_branch(&t->rest);
    else if (lf_is_listed(word, "public shared"))
        put_function(t);
    else if (lf_equals(word, "first"))
        t->first = lf_format(t->c->ctx, "%.*s", (int)line.length, line.data);
    else if (lf_equals(word, "forms"))
        put_forms(t, line);
}

const char *lf_template(const char *name)
{
    size_t index = 0;
    while (strcmp(lf_c_templates[index][0], name) != 0)
        index++;
    return lf_c_templates[index][1];
}

void lf_c_put_template(lf_c_writer *c, const char *name)
{
    template_reader t = {c, lf_span_of(lf_template(name)), ""};
    lf_buffer expanded = LF_BUFFER(c->ctx);
    for (lf_span line; lf_take_until(&t.rest, '\n', &line);) {
        const bool is_directive = lf_take(&line, "@");
        lf_set_length(&expanded, 0);
        lf_c_expand(c, is_directive ? &expanded : c->out, line);
        if (is_directive)
            obey(&t, lf_contents(&expanded));
        else
            lf_put(c->out, "\n");
    }
    lf_release(&expanded);
}
