/* Finds the arrays that people have in sketches and headers, alone or in structs. */
#include "read/fonts/programs/c_reader.h"

enum { MOST_MEMBERS = 256 };

#define BYTE_TYPES "char byte uint8_t int8_t u8"

static lf_status name_type(lf_c_reader *r, lf_span name, lf_array_type type)
{
    LF_TRY(lf_map_set(r->ctx, &r->type_by_name, name.data, name.length, (uint32_t)r->types.count));
    return LF_PUSH(r->ctx, &r->types, type);
}

/* NULL unless the statement is directly in a struct. */
static lf_c_record *enclosing_record(const lf_c_reader *r)
{
    lf_c_record *record = r->open_record ? &r->records.items[r->open_record - 1] : NULL;
    return record && record->depth == r->depth ? record : NULL;
}

static void note_word(lf_c_reader *r)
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
    if (r->begins_record && r->tag.length == 0)
        r->tag = word;
    if (lf_is_listed(word, "struct class union") && !lf_equals(r->array.name, "enum"))
        r->begins_record = true;
    /* A variable may have the name of a struct. */
    if (known != LF_ABSENT && !(r->types.items[known].record &&
                                (type->record || lf_is_listed(r->array.name, BYTE_TYPES)))) {
        *type = r->types.items[known];
        r->has_typed_size = type->dimensions > 0;
    }
    /* Only now is the word before this one known to be part of the type. */
    const lf_span before = r->array.name;
    type->is_bytes |= lf_is_listed(before, BYTE_TYPES);
    type->is_int |= lf_is_listed(before, "int short");
    type->is_other |=
        lf_is_listed(before, "float double long bool boolean uint16_t int16_t uint32_t "
                             "int32_t size_t word String");
    r->array.name = word;
    r->array.place = r->token.place;
}

static lf_status read_dimension(lf_c_reader *r)
{
    lf_array_type *type = &r->array.type;
    size_t tokens = 0;
    uint32_t last = LF_ABSENT;
    uint32_t factor = 0;
    for (;; tokens++) {
        LF_TRY(lf_c_advance(r));
        if (lf_c_is(&r->token, ']') || r->token.kind == LF_C_END)
            break;
        last = lf_c_number_of(&r->token);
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

static lf_status end_statement(lf_c_reader *r)
{
    const lf_span name = r->alias.length > 0 ? r->alias : r->array.name;
    if (r->is_alias && lf_c_is(&r->token, ';') && name.length > 0)
        LF_TRY(name_type(r, name, r->array.type));
    r->array = (lf_array){.name = {"", 0}, .values = r->array.values, .groups = r->array.groups};
    r->is_alias = r->is_function = r->has_typed_size = r->begins_record = false;
    r->alias.length = r->tag.length = 0;
    r->parentheses = r->angles = 0;
    return LCDFONT_OK;
}

static lf_status add_record(lf_c_reader *r, lf_c_record record)
{
    LF_TRY(LF_PUSH(r->ctx, &r->records, record));
    r->array.type = (lf_array_type){.record = (uint32_t)r->records.count};
    return LCDFONT_OK;
}

/* Lists the members of a struct. Anything but plain members, such as a constructor or an #if, may
 * change which value goes to which, and so makes it opaque. */
static lf_status follow_record(lf_c_reader *r)
{
    const lf_c_token *token = &r->token;
    lf_c_record *record = enclosing_record(r);
    if (record) {
        record->is_opaque |= lf_c_is(token, '(') || token->after_directive || r->is_alias ||
                             (token->kind == LF_C_WORD && lf_equals(token->text, "static"));
        const bool ends_member = lf_c_is(token, ';') || (lf_c_is(token, ',') && r->angles == 0);
        record->is_opaque |= record->members.count >= MOST_MEMBERS;
        r->members += ends_member && !record->is_opaque;
        if (ends_member && !record->is_opaque)
            LF_TRY(LF_PUSH(r->ctx, &record->members, (lf_c_member){r->array.name, r->array.type}));
    }
    /* Only a brace or a base class after the tag defines one; else it is defined elsewhere. */
    if (r->begins_record && r->tag.length > 0 && r->before.text.data == r->tag.data &&
        !lf_c_is(token, '{') && !lf_c_is(token, ':')) {
        r->begins_record = false;
        if (!r->array.type.record)
            LF_TRY(add_record(r, (lf_c_record){.is_opaque = true}));
    }
    return LCDFONT_OK;
}

static lf_status open_record(lf_c_reader *r)
{
    const bool has_base = r->tag.length > 0 && r->before.text.data != r->tag.data;
    LF_TRY(add_record(r, (lf_c_record){.is_opaque = has_base,
                                       .is_alias = r->is_alias,
                                       .outer = r->open_record,
                                       .depth = ++r->depth}));
    r->open_record = r->array.type.record;
    if (r->tag.length > 0)
        LF_TRY(name_type(r, r->tag, r->array.type));
    return end_statement(r);
}

static lf_status open_brace(lf_c_reader *r)
{
    lf_array_type element = r->array.type;
    lf_c_record *record = enclosing_record(r);
    const bool may_be_value = r->parentheses == 0 && !r->is_function;
    const bool follows_name = r->before.text.data == r->array.name.data;
    const lf_span name = r->array.name;
    const int32_t next_code = r->font.next_code;
    bool is_read = false;
    if (r->begins_record && may_be_value)
        return open_record(r);
    if (record)
        record->is_opaque = true;
    if (may_be_value && r->array.name.length > 0 &&
        (element.dimensions > 0 || lf_c_is(&r->before, '=') || (element.record && follows_name)))
        LF_TRY(lf_read_c_records(r, &is_read));
    if (!is_read && !(may_be_value && element.dimensions > 0)) {
        r->depth++;
        return end_statement(r);
    }
    if (!is_read)
        LF_TRY(lf_read_c_array(r));
    if (r->font.next_code > next_code && !r->font.is_ours)
        LF_TRY(lf_watch_c_array(r, name));
    LF_TRY(end_statement(r));
    element.dimensions = element.last_size = element.last_factor = 0;
    r->array.type = element; /* for the next array after a comma */
    return LCDFONT_OK;
}

/* After a struct's members, its statement goes on. */
static lf_status close_brace(lf_c_reader *r)
{
    const lf_c_record *record = enclosing_record(r);
    LF_TRY(end_statement(r));
    r->depth -= r->depth > 0;
    r->blocks += r->depth == 0;
    if (record) {
        r->array.type.record = r->open_record;
        r->is_alias = record->is_alias;
        r->open_record = record->outer;
    }
    return LCDFONT_OK;
}

static lf_status follow_declaration(lf_c_reader *r)
{
    const lf_c_token *token = &r->token;
    lf_array_type *type = &r->array.type;
    if (!r->array.comment.data)
        r->array.comment = token->comment;
    LF_TRY(follow_record(r));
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
            type->last_size = lf_c_number_of(&r->before) % LF_ABSENT;
    } else if (lf_c_is(token, '[') && r->array.name.length > 0 && r->parentheses == 0) {
        LF_TRY(read_dimension(r));
    } else if (lf_c_is(token, '{')) {
        LF_TRY(open_brace(r));
    } else if (lf_c_is(token, '}')) {
        LF_TRY(close_brace(r));
    } else if (lf_c_is(token, ';')) {
        LF_TRY(end_statement(r));
    } else if (token->kind == LF_C_PUNCTUATOR && r->parentheses + r->angles == 0 &&
               !lf_is_one_of(*token->text.data, "=):")) {
        type->dimensions = 0;
    }
    return LCDFONT_OK;
}

static lf_status note_xbm_width(lf_c_reader *r)
{
    const lf_span name = r->before.text;
    const size_t stem = lf_find(name, "_width");
    return r->before.names_macro && stem < name.length && r->token.kind == LF_C_NUMBER
               ? lf_map_set(r->ctx, &r->xbm_widths, name.data, stem, lf_c_number_of(&r->token))
               : LCDFONT_OK;
}

/* As createChar, lcd_define_char or LCD_Custom_Char. */
static bool loads_a_glyph(lf_span function)
{
    char plain[64] = {0};
    size_t length = 0;
    for (size_t i = 0; i < function.length && length < sizeof plain - 1; i++)
        if (function.data[i] != '_')
            plain[length++] = lf_lower(function.data[i]);
    return strstr(plain, "createchar") || strstr(plain, "definechar") ||
           strstr(plain, "customchar");
}

/* The calls come after the arrays, so this reads ahead. */
static lf_status find_loaded_names(lf_c_reader *r)
{
    const lf_c_lexer start = r->lexer;
    int depth = 0;
    do {
        LF_TRY(lf_c_advance(r));
        const lf_c_token *before = &r->before;
        if (lf_c_is(&r->token, '(') &&
            (depth > 0 || (before->kind == LF_C_WORD && loads_a_glyph(before->text))))
            depth++;
        else if (lf_c_is(&r->token, ')') && depth > 0)
            depth--;
        else if (depth == 1 && r->token.kind == LF_C_WORD && before->kind == LF_C_PUNCTUATOR &&
                 lf_is_one_of(*before->text.data, "(,)&"))
            LF_TRY(
                lf_map_set(r->ctx, &r->loaded_names, r->token.text.data, r->token.text.length, 0));
    } while (r->token.kind != LF_C_END);
    r->lexer = start;
    return LCDFONT_OK;
}

lf_status lf_read_c_arrays(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    lf_c_reader r = {builder->ctx, lf_c_lexer_for(builder->ctx, source->file, source->content),
                     .font = lf_array_font_for(builder, source), .array.name = {"", 0}};
    LF_TRY(find_loaded_names(&r));
    do {
        LF_TRY(lf_c_advance(&r));
        lf_note_loose_rows(&r);
        LF_TRY(lf_warn_of_c_change(&r));
        LF_TRY(r.token.in_macro ? note_xbm_width(&r) : follow_declaration(&r));
    } while (r.token.kind != LF_C_END);
    *rows = r.font.font_rows;
    return LCDFONT_OK;
}
