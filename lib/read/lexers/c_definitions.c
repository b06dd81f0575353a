#include "read/lexers/c_definitions.h"

#include "core/file.h"

enum { DEEPEST_TABLE = 8, LONGEST_WORD = 200 };

/* What stands before an equals sign. */
typedef struct {
    lf_span name;
    lf_span subscript; /* the last word or number in square brackets */
    size_t dimensions;
    size_t words;
    bool is_constant;
    bool after_star;
    bool in_brackets;
} declarator;

typedef struct {
    lf_context *ctx;
    lf_c_definitions *found;
    lf_c_cursor at;
    declarator declared;
    lf_buffer name;
    bool in_macro;
    bool has_branches;
} finder;

bool lf_c_number(const lf_c_token *token, uint32_t *value)
{
    lf_span rest = token->text;
    const uint32_t base = lf_take(&rest, "0x") || lf_take(&rest, "0X")   ? 16
                          : lf_take(&rest, "0b") || lf_take(&rest, "0B") ? 2
                          : lf_peek(rest, 0) == '0'                      ? 8
                                                                         : 10;
    return token->kind == LF_C_NUMBER && lf_take_number(&rest, base, value) &&
           (rest.length == 0 || lf_is_listed_in_any_case(rest, "u l ul"));
}

lf_status lf_skip_c_arguments(lf_c_cursor *at, size_t most_tokens)
{
    for (size_t depth = 0; at->token.kind != LF_C_END && most_tokens-- > 0 &&
                           (depth > 0 || lf_c_is(&at->token, '('));) {
        depth = depth + lf_c_is(&at->token, '(') - lf_c_is(&at->token, ')');
        LF_TRY(lf_c_advance(at));
    }
    return LCDFONT_OK;
}

lf_status lf_skip_compiler_strings(lf_c_cursor *at, bool *skipped)
{
    *skipped = at->token.kind == LF_C_WORD &&
               lf_is_listed(at->token.text, "extern asm __asm __asm__ __attribute__ _Pragma "
                                            "static_assert _Static_assert");
    if (!*skipped)
        return LCDFONT_OK;
    const bool is_extern = lf_equals(at->token.text, "extern");
    LF_TRY(lf_c_advance(at));
    if (is_extern)
        return lf_c_is_string(&at->token) ? lf_c_advance(at) : LCDFONT_OK;
    while (at->token.kind == LF_C_WORD)
        LF_TRY(lf_c_advance(at));
    return lf_skip_c_arguments(at, SIZE_MAX);
}

static bool is_any_of(const lf_c_token *token, const char *punctuators)
{
    return token->kind == LF_C_PUNCTUATOR && lf_is_one_of(*token->text.data, punctuators);
}

static bool is_at_end(const finder *f)
{
    const lf_c_token *token = &f->at.token;
    return token->kind == LF_C_END || token->names_macro || token->in_macro != f->in_macro ||
           lf_c_is(token, ';');
}

static lf_status step(finder *f)
{
    LF_TRY(lf_c_advance(&f->at));
    f->has_branches |= f->at.token.after_directive && !f->in_macro;
    return LCDFONT_OK;
}

static lf_status add(finder *f, lf_c_value_kind kind, const lf_c_cursor *value, size_t token_count)
{
    const char *name = lf_copy(f->ctx, lf_text(&f->name), f->name.length);
    LF_TRY(lf_allocated(name));
    return LF_PUSH(f->ctx, f->found, (lf_c_definition){name, kind, *value, token_count, false});
}

static void extend_name(finder *f, lf_span word)
{
    lf_separate(&f->name, ".");
    lf_append(&f->name, word.data, LF_MIN(word.length, LONGEST_WORD));
}

/* Up to the comma or the brace that ends it. */
static lf_status read_expression(finder *f, bool may_be_constant)
{
    const lf_c_cursor start = f->at;
    size_t count = 0;
    size_t strings = 0;
    size_t words = 0;
    size_t constants = 0;
    size_t parentheses = 0;
    for (size_t depth = 0; !is_at_end(f) && (depth > 0 || !is_any_of(&f->at.token, ",})"));
         count++) {
        const lf_c_token *token = &f->at.token;
        depth = depth + is_any_of(token, "({") - is_any_of(token, ")}");
        strings += lf_c_is_string(token);
        words += token->kind == LF_C_WORD;
        constants += token->kind == LF_C_NUMBER || token->kind == LF_C_CHARACTER;
        parentheses += is_any_of(token, "()");
        LF_TRY(step(f));
    }
    if (strings > 0)
        return add(f, LF_C_TEXT, &start, count);
    if (words > 0 && words + parentheses == count)
        return add(f, LF_C_NAMES, &start, count);
    return may_be_constant && constants == 1 && parentheses + 1 == count
               ? add(f, LF_C_CONSTANT, &start, count)
               : LCDFONT_OK;
}

static bool is_zero(const lf_c_token *token)
{
    uint32_t value = 1;
    return token->kind == LF_C_CHARACTER ? lf_is_listed(token->text, "\\0 \\00 \\000 \\x0 \\x00")
                                         : lf_c_number(token, &value) && value == 0;
}

/* From just inside a brace. A string has a character, and ends in zeros and has no others; a
 * keypad's map and a table of prefixes do not. */
static lf_status measure_characters(lf_c_cursor at, size_t *token_count)
{
    size_t first_zero = SIZE_MAX;
    bool has_character = false;
    bool begins_item = true;
    *token_count = 0;
    for (size_t count = 0; !lf_c_is(&at.token, '}'); count++) {
        const lf_c_token token = at.token;
        if (token.kind == LF_C_END || lf_c_is_string(&token) || is_any_of(&token, "{;=") ||
            (first_zero < count && !is_zero(&token) && !lf_c_is(&token, ',')))
            return LCDFONT_OK;
        LF_TRY(lf_c_advance(&at));
        if (begins_item && is_zero(&token) && is_any_of(&at.token, ",}"))
            first_zero = LF_MIN(first_zero, count);
        has_character |= token.kind == LF_C_CHARACTER && count < first_zero;
        begins_item = lf_c_is(&token, ',');
    }
    *token_count = has_character && first_zero != SIZE_MAX ? first_zero : 0;
    return LCDFONT_OK;
}

/* As in .title = and [MSG_HEAT] =. An item with none has the number after the last item's. */
static lf_status name_item(finder *f, uint32_t *index, lf_span *base)
{
    lf_c_cursor ahead = f->at;
    lf_c_token last = {.kind = LF_C_END};
    const bool may_designate = is_any_of(&ahead.token, ".[");
    while (may_designate && ahead.token.kind != LF_C_END && !is_any_of(&ahead.token, "=,;{}")) {
        last = ahead.token.kind == LF_C_PUNCTUATOR ? last : ahead.token;
        LF_TRY(lf_c_advance(&ahead));
    }
    if (last.kind != LF_C_END && lf_c_is(&ahead.token, '=')) {
        f->has_branches |= ahead.token.after_directive;
        f->at = ahead;
        LF_TRY(step(f));
        *index = 0;
        *base = lf_c_number(&last, index) ? lf_span_of("") : last.text;
    }
    if (base->length > 0)
        extend_name(f, *base);
    if (base->length == 0 || *index > 0)
        lf_print(&f->name, ".%u", *index);
    ++*index;
    return LCDFONT_OK;
}

/* `depth` is how many braces are open. */
// NOLINTNEXTLINE(misc-no-recursion): at most DEEPEST_TABLE deep.
static lf_status read_value(finder *f, size_t depth)
{
    const size_t dimensions = f->declared.dimensions;
    if (!lf_c_is(&f->at.token, '{') || depth == DEEPEST_TABLE)
        return read_expression(f, depth == 0 && f->declared.is_constant);
    LF_TRY(step(f));
    size_t characters = 0;
    if (depth + 1 == dimensions || f->in_macro)
        LF_TRY(measure_characters(f->at, &characters));
    if (characters > 0)
        LF_TRY(add(f, LF_C_CHARACTERS, &f->at, characters));
    while (characters > 0 && !is_at_end(f) && !lf_c_is(&f->at.token, '}'))
        LF_TRY(step(f));
    const size_t length = f->name.length;
    lf_span base = {"", 0};
    for (uint32_t index = 0; !is_at_end(f) && !lf_c_is(&f->at.token, '}');) {
        lf_set_length(&f->name, length);
        LF_TRY(name_item(f, &index, &base));
        LF_TRY(read_value(f, depth + 1));
        if (!is_at_end(f) && !lf_c_is(&f->at.token, '}'))
            LF_TRY(step(f));
    }
    return is_at_end(f) ? LCDFONT_OK : step(f);
}

/* From the token before the value. */
static lf_status read_definition(finder *f)
{
    const size_t first = f->found->count;
    f->in_macro = f->at.token.in_macro;
    f->has_branches = false;
    f->at.lexer.branch = f->in_macro ? 0 : 1;
    LF_TRY(step(f));
    LF_TRY(read_value(f, 0));
    f->at.lexer.branch = 0;
    /* A table of nothing but names only points at strings that have names of their own. */
    bool has_own_value = false;
    for (size_t i = first; i < f->found->count; i++) {
        lf_c_definition *item = &f->found->items[i];
        has_own_value |= item->kind != LF_C_NAMES || !strchr(item->name, '.');
        item->has_branches = f->has_branches;
    }
    while (!has_own_value && f->found->count > first)
        lf_free(f->ctx, (void *)f->found->items[--f->found->count].name);
    return LCDFONT_OK;
}

static bool has_small_letter(lf_span word)
{
    for (size_t i = 0; i < word.length; i++)
        if (lf_upper(word.data[i]) != word.data[i])
            return true;
    return false;
}

/* The name is the word before a bracket; else the first after a star; else the last. A project's
 * own word for PROGMEM is in capitals, so after a star it gives way to one that is not. */
static void take_word(declarator *d, lf_span word)
{
    d->is_constant |= lf_is_listed(word, "const constexpr");
    if (d->dimensions > 0 || lf_starts_with(word, "__") ||
        lf_is_listed(word, "const constexpr volatile restrict PROGMEM EEMEM ICACHE_RODATA_ATTR"))
        return;
    d->words++;
    if (!d->after_star || d->name.length == 0 ||
        (has_small_letter(word) && !has_small_letter(d->name)))
        d->name = word;
}

static void follow_declarator(declarator *d, const lf_c_token *token)
{
    if (d->in_brackets && !is_any_of(token, ";{}")) {
        d->in_brackets = !lf_c_is(token, ']');
        d->subscript = token->kind == LF_C_PUNCTUATOR ? d->subscript : token->text;
    } else if (token->kind == LF_C_WORD) {
        take_word(d, token->text);
    } else if (lf_c_is(token, '[')) {
        d->in_brackets = true;
        d->dimensions++;
    } else if (is_any_of(token, "*,")) {
        *d = (declarator){
            .words = 1, .is_constant = d->is_constant, .after_star = lf_c_is(token, '*')};
    } else if (!is_any_of(token, "&:")) {
        *d = (declarator){0};
    }
}

static lf_status read_macro(finder *f)
{
    const lf_span name = f->at.token.text;
    const bool has_parameters = lf_peek(f->at.lexer.rest, 0) == '(';
    f->declared = (declarator){.is_constant = true};
    lf_set_length(&f->name, 0);
    extend_name(f, name);
    LF_TRY(has_parameters || f->at.token.kind != LF_C_WORD ? lf_c_advance(&f->at)
                                                           : read_definition(f));
    while (f->at.token.kind != LF_C_END && f->at.token.in_macro && !f->at.token.names_macro)
        LF_TRY(lf_c_advance(&f->at));
    f->declared = (declarator){0};
    return LCDFONT_OK;
}

static lf_status read_variable(finder *f)
{
    const declarator *d = &f->declared;
    lf_set_length(&f->name, 0);
    extend_name(f, d->name);
    /* With no type before it, texts[2] = gives a value to one item. */
    if (d->words == 1 && !d->is_constant && d->subscript.length > 0)
        extend_name(f, d->subscript);
    LF_TRY(read_definition(f));
    f->declared = (declarator){.is_constant = d->is_constant};
    return LCDFONT_OK;
}

static lf_status read_next(finder *f)
{
    const lf_c_token *token = &f->at.token;
    bool skipped = false;
    if (token->names_macro)
        return read_macro(f);
    if (f->declared.name.length > 0 && lf_c_is(token, '=') && lf_peek(f->at.lexer.rest, 0) != '=')
        return read_variable(f);
    if (token->kind == LF_C_WORD && lf_equals(token->text, "__attribute__")) {
        LF_TRY(lf_c_advance(&f->at));
        return lf_skip_c_arguments(&f->at, SIZE_MAX);
    }
    LF_TRY(lf_skip_compiler_strings(&f->at, &skipped));
    if (skipped)
        return LCDFONT_OK;
    follow_declarator(&f->declared, token);
    return lf_c_advance(&f->at);
}

lf_status lf_find_c_definitions(lf_context *ctx, const char *file, lf_span text,
                                lf_c_definitions *definitions)
{
    finder f = {ctx, definitions, .at.lexer = lf_c_lexer_for(ctx, file, text),
                .name = LF_BUFFER(ctx)};
    LF_TRY(lf_c_advance(&f.at));
    while (f.at.token.kind != LF_C_END)
        LF_TRY(read_next(&f));
    lf_release(&f.name);
    return lf_memory_status(ctx);
}
