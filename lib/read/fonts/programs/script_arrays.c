/* The glyphs in Python and Rust: lists, tuples, arrays and byte strings of small numbers. */
#include "read/fonts/programs/arrays.h"

#include "core/unicode.h"
#include "read/lexers/script_syntax.h"

typedef struct {
    lf_context *ctx;
    lf_span rest;
    lf_place place;
    bool is_rust;
    lf_array_font font;
    lf_array array;
    bool is_open;      /* no bracket has come since the one that opened the array */
    lf_span word;      /* the last that could be a name */
    lf_span name;      /* of what is being assigned */
    size_t named;      /* how many arrays have had that name */
    int32_t character; /* a dictionary's key of one character, or 0 */
    size_t depth;
    size_t map_depth; /* inside Python's map(...), the depth of its arguments; else 0 */
    lf_map taken;     /* the names that have given glyphs; 1 until a change to one is reported */

    lf_span last_word;
    char last;           /* character, but for blanks and comments */
    bool after_operator; /* a + or a * is waiting for its right side */
    bool is_operand;     /* of the open array; and so are the next three */
    bool is_wrapped;     /* it comes first in parentheses, as in bytes([...]) */
    bool is_list;        /* it is no subscript, call or parenthesis */
    bool is_tuple;       /* if a comma comes */
    bool is_noted;       /* an earlier part of this expression was */
} script_reader;

static lf_span advance(script_reader *r, size_t length)
{
    const lf_span passed = {r->rest.data, LF_MIN(length, r->rest.length)};
    lf_advance_place(&r->place, passed);
    r->rest = lf_span_from(r->rest, passed.length);
    return passed;
}

static lf_status open_array(script_reader *r)
{
    lf_array *array = &r->array;
    *array = (lf_array){r->name,
                        r->place,
                        {"", 0},
                        r->character,
                        {.dimensions = 1, .is_bytes = true},
                        .values = array->values,
                        .groups = array->groups,
                        .depth = 1};
    array->values.count = array->groups.count = 0;
    r->is_open = r->is_list = true;
    r->is_operand = r->after_operator || r->map_depth > 0;
    r->is_wrapped = r->last == '(';
    return LF_PUSH(r->ctx, &array->groups, (lf_value_group){0, 0, r->place, {"", 0}});
}

static lf_status add_value(script_reader *r, uint32_t value)
{
    r->array.largest = LF_MAX(r->array.largest, value);
    r->array.groups.items->count++;
    return LF_PUSH(r->ctx, &r->array.values, (uint8_t)LF_MIN(value, UINT8_MAX));
}

/* In Python, an expression goes on in the next line only inside brackets. */
static lf_span after_array(const script_reader *r)
{
    lf_span rest = r->rest;
    for (size_t depth = r->depth;;) {
        rest = lf_skip_any(rest, depth > 0 || r->is_rust ? " \t\n" : " \t");
        if (depth > 0 && r->is_wrapped && lf_take(&rest, ")"))
            depth--;
        else if (depth > 0 && lf_peek(rest, 0) == '#')
            rest = lf_span_from(rest, lf_find(rest, "\n"));
        else if (!lf_take(&rest, "\\\n"))
            return rest;
    }
}

/* Zeros alone are a buffer, unless there are as many as a glyph has rows. */
static bool may_be_rows(const script_reader *r)
{
    const lf_array *array = &r->array;
    lf_span after = after_array(r);
    uint32_t times = 1;
    if (lf_take(&after, "*")) {
        after = lf_skip_any(after, " \t");
        lf_take_number(&after, 10, &times);
    }
    return array->values.count >= LF_SHORT - 1 ||
           (r->is_list && !array->has_other_items && !r->font.is_ours &&
            array->largest <= LF_FULL_ROW &&
            (array->largest > 0 || lf_is_cell_height(array->values.count * times)));
}

static lf_status leave_expression(script_reader *r)
{
    if (r->is_noted || !may_be_rows(r))
        return LCDFONT_OK;
    lf_buffer name = LF_BUFFER(r->ctx);
    lf_append(&name, r->name.data, r->name.length);
    if (r->name.length == 0 && r->character > 0)
        lf_put_point(&name, r->character);
    lf_note(r->ctx, r->array.place,
            "'%.80s' is left alone: it is computed; write out its rows if it is a glyph",
            lf_text(&name));
    lf_release(&name);
    r->is_noted = true;
    r->character = 0;
    return LCDFONT_OK;
}

/* Here a short list is no glyph that lacks rows, as it may be in C. */
static lf_status close_array(script_reader *r)
{
    lf_array *array = &r->array;
    if (!r->is_open)
        return LCDFONT_OK;
    r->is_open = false;
    if (r->is_operand || lf_computes_from_list(after_array(r)))
        return leave_expression(r);
    if (LF_MAX(array->values.count, array->type.last_size) < LF_SHORT - 1)
        return LCDFONT_OK;
    if (r->named++ > 0)
        array->name = lf_span_of(lf_format(r->ctx, "%.*s_%zu", LF_SHOWN(r->name), r->named - 1));
    r->character = 0;
    const size_t before = r->font.builder->glyphs.count;
    LF_TRY(lf_take_array(&r->font, array));
    const bool has_glyphs = r->font.builder->glyphs.count > before && !r->font.is_ours;
    return has_glyphs ? lf_map_set(r->ctx, &r->taken, r->name.data, r->name.length, 1) : LCDFONT_OK;
}

static lf_status warn_of_change(script_reader *r, lf_place place, lf_span word)
{
    if (lf_map_get(&r->taken, word.data, word.length) != 1 || !lf_changes_list(r->rest))
        return LCDFONT_OK;
    lf_warn(r->ctx, place,
            "'%.*s' is changed here, and is read as it was first written; write out the rows that "
            "you want",
            LF_SHOWN(word));
    return lf_map_set(r->ctx, &r->taken, word.data, word.length, 0);
}

static lf_status read_bytes(script_reader *r, lf_span inside)
{
    LF_TRY(open_array(r));
    while (inside.length > 0)
        LF_TRY(add_value(r, lf_take_string_byte(&inside, r->is_rust)));
    r->is_open = r->array.largest <= LF_FULL_ROW;
    return close_array(r);
}

/* The string in bytes.fromhex("040e"). */
static lf_status read_hex(script_reader *r, lf_span inside)
{
    LF_TRY(open_array(r));
    for (uint32_t value;
         (inside = lf_skip_any(inside, " \t\n"), lf_take_digits(&inside, 16, 2, &value));)
        LF_TRY(add_value(r, value));
    r->array.in_hex = true;
    r->is_operand |= inside.length > 0 || lf_peek(lf_skip_any(r->rest, " \t\n,"), 0) != ')';
    return close_array(r);
}

static lf_status read_string(script_reader *r, bool is_bytes)
{
    const char quote[4] = {r->rest.data[0], r->rest.data[0], r->rest.data[0]};
    const char *closing = lf_starts_with(r->rest, quote) ? quote : quote + 2;
    advance(r, strlen(closing));
    size_t length = 0;
    while (length < r->rest.length && !lf_starts_with(lf_span_from(r->rest, length), closing))
        length += r->rest.data[length] == '\\' ? 2 : 1;
    const lf_span inside = advance(r, length);
    advance(r, strlen(closing));
    r->array.has_strings = true;
    if (is_bytes)
        return r->font.is_ours ? LCDFONT_OK : read_bytes(r, inside);
    if (r->last == '(' && lf_equals(r->last_word, "fromhex"))
        return read_hex(r, inside);
    if (lf_peek(lf_trim(r->rest), 0) != ':' || inside.length == 0)
        return LCDFONT_OK;
    lf_span key = inside;
    const int32_t first = lf_take_key_point(&key);
    r->character = key.length == 0 ? first : 0;
    r->name = key.length == 0 ? lf_span_of("") : inside;
    r->named = 0;
    return LCDFONT_OK;
}

/* In Rust, leading zeros do not make a number octal. */
static uint32_t value_of(script_reader *r, lf_span word)
{
    const lf_span digits = lf_skip_any(word, "0_");
    if (!lf_is_digit(lf_peek(word, 0)))
        return LF_ABSENT;
    return lf_array_value(r->is_rust && lf_is_digit(lf_peek(digits, 0)) ? digits : word,
                          &r->array.in_binary);
}

static lf_span take_word(script_reader *r)
{
    size_t length = 0;
    while (lf_is_word(lf_peek(r->rest, length)) || (int8_t)lf_peek(r->rest, length) < 0)
        length++;
    return advance(r, length);
}

static lf_status read_word(script_reader *r)
{
    const lf_place place = r->place;
    const lf_span word = r->last_word = take_word(r);
    const bool begins_comprehension = lf_equals(word, "in") && r->depth > 0 && !r->is_rust &&
                                      lf_is_one_of(lf_peek(lf_trim(r->rest), 0), "[(");
    r->after_operator |= begins_comprehension ||
                         (lf_is_listed(word, "reversed sorted") && lf_peek(r->rest, 0) == '(');
    if (!r->is_rust && r->map_depth == 0 && lf_equals(word, "map") && lf_peek(r->rest, 0) == '(')
        r->map_depth = r->depth + 1;
    LF_TRY(warn_of_change(r, place, word));
    if (lf_is_listed(word, "b B") && lf_is_one_of(lf_peek(r->rest, 0), "\"'"))
        return read_string(r, true);
    const uint32_t value = value_of(r, word);
    r->array.in_hex |= lf_starts_with(word, "0x");
    if (value != LF_ABSENT)
        return r->is_open ? add_value(r, value) : LCDFONT_OK;
    r->array.has_other_items = true;
    /* The name is the word before a type, or else the one before the equals sign. */
    if (r->word.length == 0 && lf_is_one_of(lf_peek(lf_trim(r->rest), 0), ":=") && r->depth == 0)
        r->word = word;
    return LCDFONT_OK;
}

/* After the semicolon of Rust's [0x10; 8]. Zeros get only a size, as in C's [8] = {0}. */
static lf_status read_repeat(script_reader *r)
{
    lf_array *array = &r->array;
    advance(r, r->rest.length - lf_skip_any(r->rest, " \t\n").length);
    const uint32_t times = value_of(r, take_word(r));
    if (times == LF_ABSENT || lf_peek(lf_skip_any(r->rest, " \t\n"), 0) != ']') {
        r->is_open = false;
        return leave_expression(r);
    }
    array->type.last_size = times;
    if (!lf_is_cell_height(times)) {
        r->is_open = false;
        return times % LF_SHORT == 0 ? leave_expression(r) : LCDFONT_OK;
    }
    while (array->largest > 0 && array->values.count < times)
        LF_TRY(add_value(r, array->largest));
    return LCDFONT_OK;
}

static lf_status open_bracket(script_reader *r, char mark)
{
    const bool follows_value = lf_is_word(r->last) || lf_is_one_of(r->last, ")]\"'");
    r->depth++;
    LF_TRY(open_array(r));
    r->is_list = mark == '[' && (!follows_value || lf_is_listed(r->last_word, "return"));
    r->is_tuple = mark == '(' && !follows_value;
    r->after_operator &= mark == '(';
    return LCDFONT_OK;
}

static lf_status read_mark(script_reader *r)
{
    const char mark = *advance(r, 1).data;
    if (lf_is_one_of(mark, "(["))
        return open_bracket(r, mark);
    if (mark == ';' && r->is_rust && r->is_open && r->is_list && r->array.values.count == 1 &&
        !r->array.has_other_items)
        return read_repeat(r);
    if (mark == ';' && r->depth > 0 && r->last == ']' && r->array.values.count >= LF_SHORT - 1)
        lf_note(r->ctx, r->array.place, "'%.*s' repeats this array, which is read once",
                LF_SHOWN(r->name));
    if (!lf_is_one_of(mark, " \t\\.") && (mark != '\n' || r->depth == 0)) {
        r->after_operator = !r->is_rust && lf_is_one_of(mark, "+*");
        r->is_noted &= r->after_operator || r->is_open;
    }
    r->is_list |= mark == ',' && r->is_tuple;
    if (lf_is_one_of(mark, ")]")) {
        r->depth -= r->depth > 0;
        r->map_depth = r->depth < r->map_depth ? 0 : r->map_depth;
        return close_array(r);
    }
    if (r->depth == 0 && (mark == '=' || (mark == '\n' && !r->is_rust) || mark == ';')) {
        r->name = r->word.length > 0 ? r->word : lf_span_of("glyph");
        r->word.length = r->named = 0;
    }
    r->array.has_other_items |= !lf_is_one_of(mark, ", \t\n\\");
    return LCDFONT_OK;
}

static lf_status read_token(script_reader *r)
{
    const char first = r->rest.data[0];
    if (first == '"' || (first == '\'' && !r->is_rust))
        LF_TRY(read_string(r, false));
    else
        LF_TRY(lf_is_word(first) || (int8_t)first < 0 ? read_word(r) : read_mark(r));
    if (!lf_is_blank(first) && (first != '\n' || r->depth == 0))
        r->last = r->rest.data[-1];
    return LCDFONT_OK;
}

static lf_status read_next(script_reader *r)
{
    if (lf_starts_with(r->rest, r->is_rust ? "//" : "#"))
        advance(r, lf_find(r->rest, "\n"));
    else if (r->is_rust && lf_starts_with(r->rest, "/*"))
        advance(r, lf_block_comment_length(r->rest));
    else if (r->is_rust && lf_starts_with(r->rest, "'\"'"))
        advance(r, 3);
    else if (lf_starts_with(r->rest, "\\\n"))
        advance(r, 2);
    else
        return read_token(r);
    return LCDFONT_OK;
}

static lf_status read_script(lf_builder *builder, const lf_font_file *source, bool is_rust,
                             uint32_t *rows)
{
    script_reader r = {builder->ctx,
                       source->content,
                       {source->file, 1, 1},
                       is_rust,
                       lf_array_font_for(builder, source),
                       .name = lf_span_of("glyph"),
                       .last_word = {"", 0}};
    while (r.rest.length > 0)
        LF_TRY(read_next(&r));
    *rows = r.font.font_rows;
    return LCDFONT_OK;
}

lf_status lf_read_python(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    return read_script(builder, source, false, rows);
}

lf_status lf_read_rust(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    return read_script(builder, source, true, rows);
}
