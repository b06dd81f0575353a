/* The glyphs in Python and Rust: lists, tuples, arrays and byte strings of small numbers. */
#include "read/arrays.h"

#include "core/unicode.h"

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
    r->is_open = true;
    return LF_PUSH(r->ctx, &array->groups, (lf_value_group){0, 0, r->place, {"", 0}});
}

static lf_status add_value(script_reader *r, uint32_t value)
{
    r->array.largest = LF_MAX(r->array.largest, value);
    r->array.groups.items->count++;
    return LF_PUSH(r->ctx, &r->array.values, (uint8_t)LF_MIN(value, UINT8_MAX));
}

/* Here a short list is no glyph that lacks rows, as it may be in C. */
static lf_status close_array(script_reader *r)
{
    lf_array *array = &r->array;
    const bool is_candidate = r->is_open && array->values.count >= LF_SHORT - 1;
    r->is_open = false;
    if (!is_candidate)
        return LCDFONT_OK;
    if (r->named++ > 0)
        array->name = lf_span_of(lf_format(r->ctx, "%.*s_%zu", LF_SHOWN(r->name), r->named - 1));
    r->character = 0;
    return lf_take_array(&r->font, array);
}

static lf_status read_bytes(script_reader *r, lf_span inside)
{
    static const char letters[] = "abtnvfr";
    LF_TRY(open_array(r));
    while (inside.length > 0) {
        uint32_t value = (uint8_t)inside.data[0];
        const char letter = lf_peek(inside, 1);
        inside = lf_span_from(inside, 1);
        if (value == '\\' && lf_take(&inside, "x")) {
            lf_take_digits(&inside, 16, 2, &value);
        } else if (value == '\\' && lf_is_one_of(letter, letters)) {
            value = '\a' + (uint32_t)(strchr(letters, letter) - letters);
            inside = lf_span_from(inside, 1);
        } else if (value == '\\') {
            lf_take_digits(&inside, 8, r->is_rust ? 1 : 3, &value);
        }
        LF_TRY(add_value(r, value));
    }
    r->is_open = r->array.largest <= LF_FULL_ROW;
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
    if (lf_peek(lf_trim(r->rest), 0) != ':' || inside.length == 0)
        return LCDFONT_OK;
    lf_span key = inside;
    const int32_t first = lf_take_point(&key);
    r->character = key.length == 0 ? first : 0;
    r->name = key.length == 0 ? lf_span_of("") : inside;
    r->named = 0;
    return LCDFONT_OK;
}

static lf_status read_word(script_reader *r)
{
    size_t length = 0;
    while (lf_is_word(lf_peek(r->rest, length)) || (int8_t)lf_peek(r->rest, length) < 0)
        length++;
    const lf_span word = advance(r, length);
    if (lf_is_listed(word, "b B") && lf_is_one_of(lf_peek(r->rest, 0), "\"'"))
        return read_string(r, true);
    const uint32_t value =
        lf_is_digit(word.data[0]) ? lf_array_value(word, &r->array.in_binary) : LF_ABSENT;
    r->array.in_hex |= lf_starts_with(word, "0x");
    if (value != LF_ABSENT)
        return r->is_open ? add_value(r, value) : LCDFONT_OK;
    r->array.has_other_items = true;
    /* The name is the word before a type, or else the one before the equals sign. */
    if (r->word.length == 0 && lf_is_one_of(lf_peek(lf_trim(r->rest), 0), ":=") && r->depth == 0)
        r->word = word;
    return LCDFONT_OK;
}

static lf_status read_mark(script_reader *r)
{
    const char mark = *advance(r, 1).data;
    if (lf_is_one_of(mark, "([")) {
        r->depth++;
        return open_array(r);
    }
    if (lf_is_one_of(mark, ")]")) {
        r->depth -= r->depth > 0;
        return close_array(r);
    }
    if (r->depth == 0 && (mark == '=' || (mark == '\n' && !r->is_rust) || mark == ';')) {
        r->name = r->word.length > 0 ? r->word : lf_span_of("glyph");
        r->word.length = r->named = 0;
    }
    r->array.has_other_items |= !lf_is_one_of(mark, ", \t\n\\");
    return LCDFONT_OK;
}

static lf_status read_next(script_reader *r)
{
    const char first = r->rest.data[0];
    if (lf_starts_with(r->rest, r->is_rust ? "//" : "#"))
        advance(r, lf_find(r->rest, "\n"));
    else if (r->is_rust && lf_starts_with(r->rest, "/*"))
        advance(r, lf_find(r->rest, "*/") + 2);
    else if (r->is_rust && lf_starts_with(r->rest, "'\"'"))
        advance(r, 3);
    else if (first == '"' || (first == '\'' && !r->is_rust))
        return read_string(r, false);
    else
        return lf_is_word(first) || (int8_t)first < 0 ? read_word(r) : read_mark(r);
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
                       .name = lf_span_of("glyph")};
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
