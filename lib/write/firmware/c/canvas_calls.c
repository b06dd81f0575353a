#include "write/firmware/c/canvas_calls.h"

#include "core/quote.h"
#include "write/firmware/source_parts.h"

/* By lf_argument_kind. */
static const struct {
    const char *passer;
    const char *parameter;
    const char *condition;
} kinds[] = {
    {"signed", "number", "WITH_WHOLE_ARGUMENTS"},
    {"unsigned", "number", "WITH_WHOLE_ARGUMENTS"},
    {"real", "number", "WITH_REAL_ARGUMENTS"},
    {"character", "character", "WITH_CHARACTER_ARGUMENTS"},
    {"text", "text", "WITH_TEXT_ARGUMENTS"},
    {"message", "id", "WITH_MESSAGE_ARGUMENTS"},
};

static bool is_plural(const lf_canvas *canvas, size_t id)
{
    const lf_original *original = canvas->bundle.entries.items[id].message->original;
    return original && original->is_plural;
}

static const char *function_of(lf_c_writer *c, const lf_canvas *canvas, const lf_build *build,
                               size_t id)
{
    const char *name = build->messages.items[id].name;
    if (canvas->bundle.entries.items[id].form > 0 ||
        (canvas->parameters[id].count == 0 && !is_plural(canvas, id)))
        return NULL;
    lf_buffer function = LF_BUFFER(c->ctx);
    lf_print(&function, "%s_show_", c->name);
    for (size_t i = 0; i < strlen(name) - (is_plural(canvas, id) ? strlen("_0") : 0); i++)
        lf_put_byte(&function, (uint8_t)lf_lower(name[i]));
    return lf_text(&function);
}

static const char *name_of(lf_context *ctx, const lf_parameters *parameters, size_t index)
{
    const char *name = kinds[parameters->items[index].kind].parameter;
    return parameters->count > 1 ? lf_format(ctx, "%s%zu", name, index + 1) : name;
}

typedef enum { NAMES_ALONE, FOR_PEOPLE, FOR_COMPILER } list_style;

/* Those after the canvas, each with a comma before it. */
static const char *list_of(lf_c_writer *c, const lf_canvas *canvas, size_t id, list_style style)
{
    const lf_parameters *parameters = &canvas->parameters[id];
    lf_buffer list = LF_BUFFER(canvas->ctx);
    if (is_plural(canvas, id))
        lf_put(&list, style != NAMES_ALONE ? ", unsigned long count" : ", count");
    for (size_t i = 0; i < parameters->count; i++) {
        const char *type = style == NAMES_ALONE ? "" : parameters->items[i].type;
        if (style == FOR_COMPILER && parameters->items[i].kind == LF_REAL_ARGUMENT)
            type = lf_c_format(c, "own_real");
        lf_print(&list, ", %s%s%s", type, *type && !strchr(type, '*') ? " " : "",
                 name_of(canvas->ctx, parameters, i));
    }
    return lf_text(&list);
}

const char *lf_c_call_of(lf_c_writer *c, const lf_canvas *canvas, const lf_build *build, size_t id)
{
    const char *function = function_of(c, canvas, build, id);
    return function
               ? lf_format(c->ctx, "%s(canvas%s)", function, list_of(c, canvas, id, FOR_PEOPLE))
               : NULL;
}

static void set_arguments(lf_c_writer *c, const lf_canvas *canvas)
{
    uint32_t bits = 0;
    size_t most_texts = 0;
    for (size_t id = 0; id < canvas->bundle.entries.count; id++) {
        size_t texts = 0;
        LF_EACH (const lf_parameter, parameter, &canvas->parameters[id]) {
            lf_c_set_condition(c, kinds[parameter->kind].condition, true);
            lf_c_set_condition(c, "WITH_PLACEHOLDERS", true);
            bits = LF_MAX(bits, parameter->bits);
            texts += parameter->kind == LF_TEXT_ARGUMENT;
        }
        most_texts = LF_MAX(most_texts, texts);
    }
    const char *widest = bits > 32 ? "long long" : bits > 16 ? "long" : "int";
    if (most_texts > 0)
        lf_c_set_condition(c, "WITH_MESSAGE_ARGUMENTS", true);
    lf_c_set(c, "THE_MOST_TEXTS", "%zu", most_texts);
    lf_c_set(c, "THE_WIDEST_SIGNED", "%s", widest);
    lf_c_set(c, "THE_WIDEST_UNSIGNED", "unsigned %s", widest);
}

void lf_c_put_placeholders(lf_c_writer *c, const lf_canvas *canvas)
{
    uint32_t decimals = 0;
    set_arguments(c, canvas);
    if (!lf_c_holds(c, "WITH_PLACEHOLDERS"))
        return;
    lf_c_switch(c, LF_C_TABLES);
    lf_c_print(c, "\n/* The argument, the conversion, flags, the width and the precision. */\n"
                  "static const uint8_t name_placeholders[][5] NAME_FLASH = {\n");
    LF_EACH (const lf_canvas_format, format, &canvas->formats) {
        lf_print(c->out, "    {%u, '%c', %u, %u, %u}, /* %s */\n", format->argument,
                 format->conversion, format->flags, format->width, format->precision,
                 format->spelling);
        if (lf_is_one_of(format->conversion, "oxX"))
            lf_c_set_condition(c, "WITH_OTHER_BASES", true);
        if (format->flags & LF_PREFIX)
            lf_c_set_condition(c, "WITH_PREFIXES", true);
        decimals = LF_MAX(decimals, format->conversion == 'f' ? format->precision : 0U);
    }
    lf_put(c->out, canvas->formats.count > 0 ? "};\n" : "    {0},\n};\n");
    lf_c_set(c, "THE_MOST_DECIMALS", "%u", decimals);
    lf_c_set_condition(c, "WITH_OWN_DIGITS", canvas->has_own_digits);
}

static void put_plural_rules(lf_c_writer *c, const lf_build *build)
{
    static const lf_dialect dialect = {"($1 && $2)", "($1 || $2)",     "(!$1)",
                                       "($1 / $2)",  "($1 ? $2 : $3)", "(unsigned)$1"};
    lf_c_print(c, "\n/* The plural form for a number, in the canvas's language. Add it to the ID "
                  "that ends in _0_ID. */\n"
                  "static LCDFONT_INLINE size_t name_plural(const name_canvas *canvas, unsigned "
                  "long n)\n{\n    (void)n;\n");
    LF_EACH (const lf_build_language, language, &build->languages) {
        lf_c_print(c, "    if (canvas->language == NAME_LANGUAGE_%s)\n        return (size_t)",
                   language->name);
        lf_put_plural_rule(c->out, language->plural, &dialect);
        lf_put(c->out, ";\n");
    }
    lf_put(c->out, "    return 0;\n}\n");
}

static void put_whole_check(lf_c_writer *c, const lf_canvas *canvas, size_t id,
                            const char *function)
{
    const lf_parameters *parameters = &canvas->parameters[id];
    const char *list = list_of(c, canvas, id, NAMES_ALONE);
    lf_buffer checks = LF_BUFFER(c->ctx);
    for (size_t i = 0; i < parameters->count; i++)
        if (parameters->items[i].kind <= LF_UNSIGNED_ARGUMENT)
            lf_put(&checks,
                   lf_c_format(c, "OWN_MUST_BE_WHOLE(%s), ", name_of(c->ctx, parameters, i)));
    if (checks.length > 0)
        lf_print(c->out, "#define %s(canvas%s) \\\n    (%s%s(canvas%s))\n", function, list,
                 lf_text(&checks), function, list);
}

static void put_call(lf_c_writer *c, const lf_canvas *canvas, const lf_build *build, size_t id,
                     const char *function)
{
    const lf_parameters *parameters = &canvas->parameters[id];
    const char *message =
        lf_c_format(c, "NAME_%s_ID%s", build->messages.items[id].name,
                    is_plural(canvas, id) ? lf_c_format(c, " + name_plural(canvas, count)") : "");
    lf_put(c->out, "\n/* ");
    lf_put_c_comment(c->out, build->languages.items->texts[id].source);
    lf_c_print(c, " */\nstatic LCDFONT_INLINE void %s(name_canvas *canvas%s)\n{\n", function,
               list_of(c, canvas, id, FOR_COMPILER));
    if (parameters->count == 0) {
        lf_c_print(c, "    name_show(canvas, %s);\n}\n", message);
        return;
    }
    lf_c_print(c, "    own_argument arguments[%zu];\n", parameters->count);
    for (size_t i = 0; i < parameters->count; i++)
        lf_c_print(c, "    own_pass_%s(&arguments[%zu], %s);\n",
                   kinds[parameters->items[i].kind].passer, i, name_of(c->ctx, parameters, i));
    lf_c_print(c, "    own_show(canvas, %s, arguments);\n}\n", message);
    put_whole_check(c, canvas, id, function);
}

void lf_c_put_calls(lf_c_writer *c, const lf_canvas *canvas, const lf_build *build)
{
    bool has_plurals = false;
    for (size_t id = 0; id < build->messages.count; id++)
        has_plurals |= is_plural(canvas, id);
    lf_c_switch(c, LF_C_INLINE);
    if (has_plurals)
        put_plural_rules(c, build);
    for (size_t id = 0; id < build->messages.count; id++) {
        const char *function = function_of(c, canvas, build, id);
        if (function)
            put_call(c, canvas, build, id, function);
    }
}
