/* Finds the arrays that people have in sketches and headers. */
#include "read/fonts/arrays.h"

#include "core/bounds.h"
#include "read/fonts/font_readers.h"
#include "read/lexers/c_lexer.h"

enum { MOST_BRANCHES = 32 };

typedef struct {
    lf_context *ctx;
    lf_c_lexer lexer;
    lf_c_token token;
    lf_c_token before;
    lf_array_font font;
    lf_array array;
    bool has_branches; /* an #if divides the array's values */

    bool is_alias;       /* the statement is a typedef or a using */
    bool is_function;    /* its name has parameters after it */
    bool has_typed_size; /* the array's innermost size comes from its type's name */
    lf_span alias;       /* the name after using */
    int parentheses;
    int angles; /* of std::array<...> */
    lf_map type_by_name;
    LF_VECTOR(lf_array_type) types;
    lf_map xbm_widths;
    size_t loose_rows; /* small numbers in a row, outside any array */
} c_reader;

static lf_status next(c_reader *r)
{
    r->before = r->token;
    return lf_c_next(&r->lexer, &r->token);
}

static uint32_t value_of(const lf_c_token *token, bool *in_binary)
{
    return token->kind == LF_C_WORD || token->kind == LF_C_NUMBER
               ? lf_array_value(token->text, in_binary)
               : LF_ABSENT;
}

static uint32_t number_of(const lf_c_token *token)
{
    bool unused = false;
    return value_of(token, &unused);
}

static bool is_separator_or_cast(const lf_c_token *token)
{
    return lf_c_is(token, ',') || lf_c_is(token, '(') || lf_c_is(token, ')') ||
           (token->kind == LF_C_WORD && lf_is_listed(token->text, "byte uint8_t unsigned char"));
}

/* Only the innermost braces are a group. */
static lf_status open_group(c_reader *r)
{
    lf_array *array = &r->array;
    if (lf_c_is(&r->before, '{') && array->groups.count > 0)
        array->groups.count--;
    return array->groups.count > LF_MAX_GLYPHS
               ? LCDFONT_OK
               : LF_PUSH(
                     r->ctx, &array->groups,
                     (lf_value_group){array->values.count, 0, r->token.place, r->token.comment});
}

static lf_status add_value(c_reader *r, uint32_t value, uint32_t *last_line)
{
    lf_array *array = &r->array;
    const size_t count = array->values.count;
    const bool begins_line = count > 0 && r->token.place.line != *last_line;
    if (begins_line && array->per_line == SIZE_MAX)
        array->per_line = count;
    if (array->per_line > 0 && array->per_line != SIZE_MAX &&
        begins_line != (count % array->per_line == 0))
        array->per_line = 0;
    array->in_hex |= lf_starts_with(r->token.text, "0x");
    *last_line = r->token.place.line;
    r->has_branches |= r->token.after_directive;
    array->largest = LF_MAX(array->largest, value);
    LF_LAST(&array->groups)->count++;
    return LF_PUSH(r->ctx, &array->values, (uint8_t)LF_MIN(value, UINT8_MAX));
}

/* From its opening brace to its closing one. */
static lf_status read_values(c_reader *r)
{
    lf_array *array = &r->array;
    array->values.count = array->groups.count = array->largest = array->depth = 0;
    array->in_binary = array->in_hex = array->has_other_items = array->has_strings = false;
    array->per_line = SIZE_MAX;
    for (uint32_t depth = 0, line = 0;;) {
        const lf_c_token *token = &r->token;
        const uint32_t value = value_of(token, &array->in_binary);
        if (token->kind == LF_C_END)
            return lf_bad_input(r->ctx, array->place,
                                "the array '%.*s' never ends; close it with }",
                                LF_SHOWN(array->name));
        if (lf_c_is(token, '{')) {
            depth++;
            array->depth = LF_MAX(array->depth, depth);
            LF_TRY(open_group(r));
        } else if (lf_c_is(token, '}')) {
            if (--depth == 0)
                return LCDFONT_OK;
        } else if (value != LF_ABSENT) {
            LF_TRY(add_value(r, value, &line));
        } else if (token->kind == LF_C_STRING || token->kind == LF_C_CHARACTER) {
            array->has_strings = true;
        } else if (!is_separator_or_cast(token)) {
            array->has_other_items = true;
        }
        LF_TRY(next(r));
    }
}

/* Where an #if divides its values, the array is read again for each branch. */
static lf_status read_array(c_reader *r)
{
    lf_array *array = &r->array;
    const lf_c_lexer start = r->lexer;
    const lf_c_token brace = r->token;
    const size_t stem = lf_find(array->name, "_bits");
    const uint32_t width = lf_map_get(&r->xbm_widths, array->name.data, stem);
    array->xbm_width = width == LF_ABSENT || stem == array->name.length ? 0 : width;
    r->has_branches = false;
    LF_TRY(read_values(r));
    if (array->type.dimensions == 0)
        array->type.dimensions = array->depth;
    if (!r->has_branches)
        return lf_take_array(&r->font, array);
    const lf_c_lexer end = r->lexer;
    do {
        r->lexer = start;
        r->lexer.branch = ++array->branch;
        r->token = brace;
        LF_TRY(read_values(r));
        LF_TRY(lf_take_array(&r->font, array));
    } while (r->lexer.has_later_branch && array->branch < MOST_BRANCHES);
    r->lexer = end;
    return LCDFONT_OK;
}

static void note_word(c_reader *r)
{
    lf_array_type *type = &r->array.type;
    const lf_span word = r->token.text;
    const uint32_t known = lf_map_get(&r->type_by_name, word.data, word.length);
    const bool follows_name =
        type->dimensions > 0 && (!r->has_typed_size || lf_c_is(&r->before, ']'));
    if (follows_name || lf_is_listed(word, "PROGMEM __attribute__") || r->parentheses > 0)
        return;
    if (lf_equals(r->array.name, "using"))
        r->alias = word;
    r->is_alias |= lf_is_listed(word, "typedef using");
    if (known != LF_ABSENT) {
        *type = r->types.items[known];
        r->has_typed_size = type->dimensions > 0;
    }
    /* Only now is the word before this one known to be part of the type. */
    const lf_span before = r->array.name;
    type->is_bytes |= lf_is_listed(before, "char byte uint8_t int8_t u8");
    type->is_int |= lf_is_listed(before, "int short");
    type->is_other |=
        lf_is_listed(before, "float double long bool boolean uint16_t int16_t uint32_t "
                             "int32_t size_t word String struct");
    r->array.name = word;
    r->array.place = r->token.place;
}

static lf_status read_dimension(c_reader *r)
{
    lf_array_type *type = &r->array.type;
    size_t tokens = 0;
    uint32_t last = LF_ABSENT;
    uint32_t factor = 0;
    for (;; tokens++) {
        LF_TRY(next(r));
        if (lf_c_is(&r->token, ']') || r->token.kind == LF_C_END)
            break;
        last = number_of(&r->token);
        factor = lf_is_cell_height(last) ? last : factor;
    }
    /* The brackets after a name are outside those that its type brings. */
    type->dimensions++;
    if (!r->has_typed_size) {
        type->last_size = tokens == 1 && last != LF_ABSENT ? last : 0;
        type->last_factor = tokens > 1 ? factor : 0;
    }
    return LCDFONT_OK;
}

static lf_status end_statement(c_reader *r)
{
    const lf_span name = r->alias.length > 0 ? r->alias : r->array.name;
    if (r->is_alias && lf_c_is(&r->token, ';') && name.length > 0) {
        LF_TRY(
            lf_map_set(r->ctx, &r->type_by_name, name.data, name.length, (uint32_t)r->types.count));
        LF_TRY(LF_PUSH(r->ctx, &r->types, r->array.type));
    }
    r->array = (lf_array){.name = {"", 0}, .values = r->array.values, .groups = r->array.groups};
    r->is_alias = r->is_function = r->has_typed_size = false;
    r->alias.length = 0;
    r->parentheses = r->angles = 0;
    return LCDFONT_OK;
}

static lf_status follow_declaration(c_reader *r)
{
    const lf_c_token *token = &r->token;
    lf_array_type *type = &r->array.type;
    if (!r->array.comment.data)
        r->array.comment = token->comment;
    r->parentheses += lf_c_is(token, '(') - lf_c_is(token, ')');
    r->is_function |=
        lf_c_is(token, '(') && r->has_typed_size && r->before.text.data == r->array.name.data;
    if (token->kind == LF_C_WORD) {
        note_word(r);
    } else if (lf_c_is(token, '<') && lf_is_listed(r->before.text, "array vector")) {
        r->angles++;
    } else if (lf_c_is(token, '>') && r->angles > 0) {
        r->angles--;
        r->has_typed_size = true;
        if (type->dimensions++ == 0 && r->before.kind == LF_C_NUMBER)
            type->last_size = number_of(&r->before) % LF_ABSENT;
    } else if (lf_c_is(token, '[') && r->array.name.length > 0 && r->parentheses == 0) {
        LF_TRY(read_dimension(r));
    } else if (lf_c_is(token, '{') && type->dimensions > 0 && r->parentheses == 0 &&
               !r->is_function) {
        const lf_array_type element = {
            .is_bytes = type->is_bytes, .is_int = type->is_int, .is_other = type->is_other};
        LF_TRY(read_array(r));
        LF_TRY(end_statement(r));
        *type = element; /* for the next array after a comma */
    } else if (token->kind == LF_C_PUNCTUATOR && lf_is_one_of(*token->text.data, ";{}")) {
        LF_TRY(end_statement(r));
    } else if (token->kind == LF_C_PUNCTUATOR && r->parentheses + r->angles == 0 &&
               !lf_is_one_of(*token->text.data, "=):")) {
        type->dimensions = 0;
    }
    return LCDFONT_OK;
}

static lf_status note_xbm_width(c_reader *r)
{
    const lf_span name = r->before.text;
    const size_t stem = lf_find(name, "_width");
    return r->before.names_macro && stem < name.length && r->token.kind == LF_C_NUMBER
               ? lf_map_set(r->ctx, &r->xbm_widths, name.data, stem, number_of(&r->token))
               : LCDFONT_OK;
}

static size_t count_row_escapes(lf_span string)
{
    size_t count = 0;
    for (uint32_t row = 0; (lf_take(&string, "\\x")
                                ? lf_take_number(&string, 16, &row)
                                : lf_take(&string, "\\") && lf_take_digits(&string, 8, 3, &row)) &&
                           row <= LF_FULL_ROW;)
        count++;
    return string.length == 0 ? count : 0;
}

/* As in a macro, a struct, a call's arguments or a string of escapes. */
static void note_loose_rows(c_reader *r)
{
    enum { FEWEST = LF_SHORT - 1 };
    const size_t before = r->loose_rows;
    if (number_of(&r->token) <= LF_FULL_ROW)
        r->loose_rows++;
    else if (r->token.kind == LF_C_STRING)
        r->loose_rows = count_row_escapes(r->token.text);
    else if (!lf_c_is(&r->token, ','))
        r->loose_rows = 0;
    if (before < FEWEST && r->loose_rows >= FEWEST)
        lf_note(r->ctx, r->token.place,
                "these may be a glyph's rows, and are left alone; only an array of bytes is read");
}

lf_status lf_read_c_arrays(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    c_reader r = {builder->ctx, lf_c_lexer_for(builder->ctx, source->file, source->content),
                  .font = lf_array_font_for(builder, source), .array.name = {"", 0}};
    do {
        LF_TRY(next(&r));
        note_loose_rows(&r);
        LF_TRY(r.token.in_macro ? note_xbm_width(&r) : follow_declaration(&r));
    } while (r.token.kind != LF_C_END);
    *rows = r.font.font_rows;
    return LCDFONT_OK;
}
