/* The values between the braces of a C declaration. */
#include "read/fonts/programs/c_reader.h"

#include "core/bounds.h"

#include <stdio.h>

enum { MOST_BRANCHES = 32, MOST_NESTING = 8 };

static bool is_separator_or_cast(const lf_c_token *token)
{
    return lf_c_is(token, ',') || lf_c_is(token, '(') || lf_c_is(token, ')') ||
           (token->kind == LF_C_WORD && lf_is_listed(token->text, "byte uint8_t unsigned char"));
}

/* Only the innermost braces are a group. */
static lf_status open_group(lf_c_reader *r)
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

static lf_status add_value(lf_c_reader *r, uint32_t value)
{
    r->array.in_hex |= lf_starts_with(r->token.text, "0x");
    r->has_branches |= r->token.after_directive;
    return lf_add_array_value(r->ctx, &r->array, value, r->token.place.line);
}

/* From its opening brace to its closing one. */
static lf_status read_values(lf_c_reader *r)
{
    lf_array *array = &r->array;
    array->values.count = array->groups.count = array->largest = array->depth = 0;
    array->in_binary = array->in_hex = array->has_other_items = array->has_strings = false;
    for (uint32_t depth = 0;;) {
        const lf_c_token *token = &r->token;
        const uint32_t value = lf_c_value_of(token, &array->in_binary);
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
            LF_TRY(add_value(r, value));
        } else if (token->kind == LF_C_STRING || token->kind == LF_C_CHARACTER) {
            array->has_strings = true;
        } else if (!is_separator_or_cast(token)) {
            array->has_other_items = true;
        }
        LF_TRY(lf_c_advance(r));
    }
}

/* Where an #if divides its values, the array is read again for each branch. */
lf_status lf_read_c_array(lf_c_reader *r)
{
    lf_array *array = &r->array;
    const lf_c_lexer start = r->lexer;
    const lf_c_token brace = r->token;
    const size_t stem = lf_find(array->name, "_bits");
    const uint32_t width = lf_map_get(&r->xbm_widths, array->name.data, stem);
    array->xbm_width = width == LF_ABSENT || stem == array->name.length ? 0 : width;
    array->is_loaded =
        lf_map_get(&r->loaded_names, array->name.data, array->name.length) != LF_ABSENT;
    array->type.is_other |= array->type.record > 0;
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

/* What a pair of braces holds. */
typedef struct {
    size_t braced_items;
    bool is_record;  /* it names a member, or has items with braces beside items without */
    bool has_record; /* it, or something in it, is one */
    bool is_data;    /* it ends, has no statement, and is not too deep */
} outline;

// NOLINTNEXTLINE(misc-no-recursion): MOST_NESTING limits the depth.
static lf_status outline_from(lf_c_lexer *lexer, uint32_t nesting, outline *shape)
{
    bool has_plain_item = false;
    bool is_braced = false;
    size_t length = 0; /* of the item so far */
    *shape = (outline){0};
    for (lf_c_token token; nesting < MOST_NESTING;) {
        LF_TRY(lf_c_next(lexer, &token));
        if (token.kind == LF_C_END || lf_c_is(&token, ';'))
            break;
        if (lf_c_is(&token, ',') || lf_c_is(&token, '}')) {
            has_plain_item |= length > 0 && !is_braced;
            shape->braced_items += is_braced;
            length = 0;
            is_braced = false;
        } else if (length++ == 0 && lf_c_is(&token, '.')) {
            shape->is_record = true;
        }
        if (lf_c_is(&token, '{')) {
            outline inner;
            LF_TRY(outline_from(lexer, nesting + 1, &inner));
            if (!inner.is_data)
                break;
            shape->has_record |= inner.has_record;
            is_braced = true;
        } else if (lf_c_is(&token, '}')) {
            shape->is_record |= has_plain_item && shape->braced_items > 0;
            shape->has_record |= shape->is_record;
            shape->is_data = true;
            break;
        }
    }
    return LCDFONT_OK;
}

static lf_status look_ahead(const lf_c_reader *r, outline *shape)
{
    lf_c_lexer lexer = r->lexer;
    return outline_from(&lexer, 0, shape);
}

/* The type decides. Where the file does not have it, the braces do. */
static bool holds_records(const lf_array_type *type, const outline *shape)
{
    return type->record ||
           (shape->has_record && !type->is_bytes && !type->is_int && !type->is_other);
}

/* The member of that name, or the count. */
static size_t member_named(const lf_c_record *record, lf_span name)
{
    size_t i = 0;
    for (; i < record->members.count; i++) {
        const lf_span own = record->members.items[i].name;
        if (own.length == name.length && memcmp(own.data, name.data, name.length) == 0)
            break;
    }
    return i;
}

static lf_status read_part(lf_c_reader *r, lf_span name, lf_array_type type);

/* The items of a struct, or the elements of an array of them. Each with braces is a part, whose
 * name says which it is if there are several. */
// NOLINTNEXTLINE(misc-no-recursion): MOST_NESTING limits the depth.
static lf_status read_parts(lf_c_reader *r, lf_span name, lf_array_type type, const outline *shape)
{
    static const lf_c_record unknown = {0};
    const bool is_list = type.record ? type.dimensions > 0 : !shape->is_record;
    const lf_c_record *record =
        type.record && !is_list && !r->records.items[type.record - 1].is_opaque
            ? &r->records.items[type.record - 1]
            : &unknown;
    const lf_array_type element = {.record = type.record,
                                   .dimensions = type.record && is_list ? type.dimensions - 1 : 0};
    lf_span designator = {"", 0};
    size_t position = 0;
    size_t index = 0;
    for (int parentheses = 0;;) {
        LF_TRY(lf_c_advance(r));
        lf_note_loose_rows(r);
        const lf_c_member *member =
            position < record->members.count ? &record->members.items[position] : NULL;
        parentheses += lf_c_is(&r->token, '(') - lf_c_is(&r->token, ')');
        if (lf_c_is(&r->token, '}') || r->token.kind == LF_C_END)
            return LCDFONT_OK;
        if (lf_c_is(&r->token, ',') && parentheses == 0) {
            position++;
            designator.length = 0;
        } else if (r->token.kind == LF_C_WORD && lf_c_is(&r->before, '.') &&
                   designator.length == 0) {
            designator = r->token.text;
            position = member_named(record, designator);
        } else if (lf_c_is(&r->token, '{')) {
            const lf_span own = member ? member->name : designator;
            char part[2 * 80 + 2]; /* LF_SHOWN gives at most 80 bytes. */
            if (own.length > 0)
                snprintf(part, sizeof part, "%.*s_%.*s", LF_SHOWN(name), LF_SHOWN(own));
            else
                snprintf(part, sizeof part, "%.*s_%zu", LF_SHOWN(name), index);
            index++;
            LF_TRY(read_part(r, shape->braced_items > 1 ? lf_span_of(part) : name,
                             member    ? member->type
                             : is_list ? element
                                       : (lf_array_type){0}));
        } else if (member && member->type.dimensions > 0 && r->token.kind == LF_C_NUMBER) {
            record = &unknown; /* An array without its braces takes several items. */
        }
    }
}

// NOLINTNEXTLINE(misc-no-recursion): MOST_NESTING limits the depth.
static lf_status read_part(lf_c_reader *r, lf_span name, lf_array_type type)
{
    outline shape;
    LF_TRY(look_ahead(r, &shape));
    if (shape.is_data && holds_records(&type, &shape))
        return read_parts(r, name, type, &shape);
    r->array = (lf_array){name,
                          r->token.place,
                          {"", 0},
                          .type = type,
                          .values = r->array.values,
                          .groups = r->array.groups};
    return lf_read_c_array(r);
}

lf_status lf_read_c_records(lf_c_reader *r, bool *is_read)
{
    const lf_array_type type = r->array.type;
    outline shape;
    *is_read = false;
    if (r->font.is_ours || type.is_bytes)
        return LCDFONT_OK;
    LF_TRY(look_ahead(r, &shape));
    *is_read = shape.is_data && holds_records(&type, &shape);
    return *is_read ? read_parts(r, r->array.name, type, &shape) : LCDFONT_OK;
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
void lf_note_loose_rows(lf_c_reader *r)
{
    enum { FEWEST = LF_SHORT - 1 };
    const size_t before = r->loose_rows;
    if (lf_c_number_of(&r->token) <= LF_FULL_ROW)
        r->loose_rows++;
    else if (r->token.kind == LF_C_STRING)
        r->loose_rows = count_row_escapes(r->token.text);
    else if (!lf_c_is(&r->token, ','))
        r->loose_rows = 0;
    if (before < FEWEST && r->loose_rows >= FEWEST)
        lf_note(r->ctx, r->token.place,
                "these may be a glyph's rows, and are left alone; only an array of bytes is read");
}
