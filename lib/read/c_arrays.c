/* The glyph arrays that people have in sketches and headers. An array is glyphs if it is of
 * bytes, has a glyph's number of rows, and holds nothing wider than five dots. */
#include "read/font_readers.h"

#include "core/bounds.h"
#include "read/c_lexer.h"
#include "read/labels.h"

enum { UNKNOWN = UINT16_MAX + 1, PADDED_ROWS = 16, MOST_DEPTH = 3 };

/* A run of values inside one pair of braces. */
typedef struct {
    size_t first;
    size_t count;
    lf_place place;
    lf_span comment;
} value_group;

typedef struct {
    lf_c_token name;
    lf_span comment;
    uint32_t dimensions;
    uint32_t last_size; /* 0 where it is not a plain number */
    bool is_bytes;
    bool is_int;
    bool is_other_type;
    bool in_binary; /* some value is written as five binary digits or more */
    bool has_other_items;
    uint32_t depth;
} declaration;

typedef struct {
    lf_builder *builder;
    lf_c_lexer lexer;
    lf_c_token token;
    declaration array;
    LF_VECTOR(uint8_t) values;
    uint32_t largest;
    LF_VECTOR(value_group) groups;
    lf_label_set labels;
    int32_t next_code;
    uint32_t rows;
} c_reader;

static lf_status next(c_reader *reader)
{
    return lf_c_next(&reader->lexer, &reader->token);
}

static uint32_t value_of(const lf_c_token *token, bool *in_binary)
{
    lf_span digits = token->text;
    uint32_t base = 10;
    if (token->kind == LF_C_WORD ? lf_take(&digits, "B")
                                 : lf_take(&digits, "0b") || lf_take(&digits, "0B"))
        base = 2;
    else if (token->kind != LF_C_NUMBER)
        return UNKNOWN;
    else if (lf_take(&digits, "0x") || lf_take(&digits, "0X"))
        base = 16;
    else if (digits.data[0] == '0')
        base = 8;
    uint32_t value = 0;
    uint32_t count = 0;
    for (uint32_t digit; lf_take_digits(&digits, base, 1, &digit); count++) {
        value = LF_MIN(value * base + digit, UINT16_MAX);
        lf_take(&digits, "'");
    }
    while (token->kind == LF_C_NUMBER && lf_is_one_of(lf_peek(digits, 0), "uUlL"))
        digits = lf_span_from(digits, 1);
    if (count == 0 || digits.length > 0)
        return UNKNOWN;
    *in_binary |= base == 2 && count >= LF_WIDTH;
    return value;
}

static bool is_separator_or_cast(const lf_c_token *token)
{
    return lf_c_is(token, ',') || lf_c_is(token, '(') || lf_c_is(token, ')') ||
           (token->kind == LF_C_WORD && lf_is_listed(token->text, "byte uint8_t unsigned char"));
}

static lf_status read_initialiser(c_reader *reader)
{
    lf_context *ctx = reader->builder->ctx;
    declaration *array = &reader->array;
    reader->values.count = reader->groups.count = reader->largest = 0;
    bool after_value = false;
    for (uint32_t depth = 0;;) {
        const lf_c_token *token = &reader->token;
        const uint32_t value = value_of(token, &array->in_binary);
        if (token->kind == LF_C_END)
            return lf_bad_input(ctx, array->name.place,
                                "the array '%.*s' never ends; close it with }",
                                LF_SHOWN(array->name.text));
        if (lf_c_is(token, '{')) {
            depth++;
            array->depth = LF_MAX(array->depth, depth);
            /* Only the innermost braces are a group. */
            if (reader->groups.count > 0 && LF_LAST(&reader->groups)->count == 0 && depth > 1 &&
                !after_value)
                reader->groups.count--;
            if (reader->groups.count <= LF_MAX_GLYPHS)
                LF_TRY(
                    LF_PUSH(ctx, &reader->groups,
                            (value_group){reader->values.count, 0, token->place, token->comment}));
        } else if (lf_c_is(token, '}')) {
            if (--depth == 0)
                return LCDFONT_OK;
            after_value = true;
            LF_TRY(next(reader));
            continue;
        } else if (value != UNKNOWN) {
            reader->largest = LF_MAX(reader->largest, value);
            LF_TRY(LF_PUSH(ctx, &reader->values, (uint8_t)LF_MIN(value, UINT8_MAX)));
            LF_LAST(&reader->groups)->count++;
        } else if (token->kind == LF_C_STRING || token->kind == LF_C_CHARACTER) {
            array->is_other_type = true;
        } else if (!is_separator_or_cast(token)) {
            array->has_other_items = true;
        }
        after_value = after_value && !lf_c_is(token, '{');
        LF_TRY(next(reader));
    }
}

/* Binary digits show that someone was drawing, so a slip there is reported, not passed over. */
static bool is_drawn(const c_reader *reader)
{
    return reader->array.in_binary && reader->largest <= 2 * LF_FULL_ROW + 1;
}

/* How many values make a glyph in this array; 0 if it has no glyph's shape. */
static size_t glyph_rows(const c_reader *reader)
{
    const declaration *array = &reader->array;
    const bool tall_mode = reader->rows > LF_SHORT;
    size_t longest = 0;
    LF_EACH (const value_group, group, &reader->groups)
        longest = LF_MAX(longest, group->count);
    const size_t rows = array->last_size ? array->last_size : longest;
    if (array->depth > MOST_DEPTH)
        return 0;
    if (lf_is_cell_height(rows) || (rows == PADDED_ROWS && (array->dimensions > 1 || tall_mode)))
        return array->depth == 1 && array->dimensions > 1
                   ? rows
                   : LF_MAX(rows, array->has_other_items ? 0 : longest);
    /* Glyphs end to end in one dimension. */
    const size_t each = tall_mode ? LF_TALL : LF_SHORT;
    if (array->dimensions == 1 && rows % each == 0 && rows == longest && rows > 0)
        return each;
    return is_drawn(reader) ? rows : 0;
}

/* Pin numbers and the like are small numbers too. They give themselves away by counting up or
 * down; or, if unlike nearly any drawing they repeat no row, by their name or their length. */
static bool reads_as_a_list(const c_reader *reader, size_t rows)
{
    static const char *const list_words[] = {"pin",     "port",   "gpio", "addr",
                                             "channel", "offset", "index"};
    const lf_span name = reader->array.name.text;
    char lowered[64] = {0};
    for (size_t i = 0; i < LF_MIN(name.length, sizeof lowered - 1); i++)
        lowered[i] = lf_lower(name.data[i]);
    bool rising = true;
    bool falling = true;
    bool repeats = false;
    size_t counted = 0;
    for (size_t i = 1; i < reader->values.count; i++) {
        const int step = reader->values.items[i] - reader->values.items[i - 1];
        counted += step == 1 || step == -1;
        rising = rising && step > 0;
        falling = falling && step < 0;
        repeats = repeats || (i < rows && memchr(reader->values.items, reader->values.items[i], i));
    }
    if (reader->values.count >= rows - 1 &&
        (rising || falling ||
         (!repeats && ((rows > LF_SHORT && reader->array.dimensions == 1) ||
                       3 * counted > 2 * reader->values.count))))
        return true;
    for (size_t i = 0; i < LF_COUNT(list_words); i++)
        if (strstr(lowered, list_words[i]) && !repeats)
            return true;
    return false;
}

static lf_status add_glyph(c_reader *reader, const value_group *group, size_t index, size_t total)
{
    const declaration *array = &reader->array;
    lf_span comment = lf_trim(total == 1 && array->depth == 1 ? array->comment : group->comment);
    lf_plot plot = {0};
    for (size_t y = 0; y < group->count; y++)
        for (int bit = 0; bit < 8; bit++)
            if (reader->values.items[group->first + y] >> bit & 1)
                lf_plot_dot(&plot, LF_WIDTH - 1 - bit, (int64_t)y);

    lf_clear_labels(&reader->labels);
    if (lf_take(&comment, LF_LABEL_MARK)) {
        if (lf_equals(lf_trim(comment), "unused") && lf_rows_used(&plot.dots) == 0)
            return LCDFONT_OK;
        LF_TRY(lf_parse_label_comment(&reader->labels, group->place, comment));
    } else {
        while (reader->next_code < LF_CODES && reader->builder->font.at_code[reader->next_code])
            reader->next_code++;
        LF_TRY(LF_PUSH(reader->builder->ctx, &reader->labels.codes, reader->next_code));
        reader->next_code++;
        /* A table of every code has nothing to tell its glyphs apart but their codes. */
        if (total != LF_CODES)
            lf_append(&reader->labels.name, array->name.text.data, array->name.text.length);
        if (total > 1 && total != LF_CODES)
            lf_print(&reader->labels.name, "_%zu", index);
    }
    return lf_add_labelled(reader->builder, group->place, &plot, &reader->labels);
}

static lf_status take_array(c_reader *reader, uint32_t *font_rows)
{
    const declaration *array = &reader->array;
    const size_t rows = glyph_rows(reader);
    const bool is_buffer = reader->values.count <= 1 && reader->largest == 0 &&
                           !array->has_other_items && !array->in_binary;
    if (rows == 0 || array->is_other_type || is_buffer)
        return LCDFONT_OK;
    const bool drawn = is_drawn(reader);
    const bool marked = lf_starts_with(
        lf_trim(array->depth == 1 ? array->comment : reader->groups.items->comment), LF_LABEL_MARK);
    const char *doubt = NULL;
    if (array->has_other_items)
        doubt = "not all its values are plain numbers";
    else if (reader->largest > LF_FULL_ROW && !drawn)
        doubt = "it has values wider than 5 dots";
    else if (!drawn && !marked &&
             (reads_as_a_list(reader, rows) ||
              (array->is_int && !array->is_bytes && array->dimensions == 1 && rows != LF_SHORT)))
        doubt = "it reads as a list of numbers; write it in binary if it is a glyph";
    if (doubt) {
        if (array->in_binary || array->is_bytes || !array->has_other_items)
            lf_note(reader->builder->ctx, array->name.place, "'%.*s' is left alone: %s",
                    LF_SHOWN(array->name.text), doubt);
        return LCDFONT_OK;
    }

    *font_rows = LF_MAX(*font_rows, (uint32_t)rows);
    const bool flat = array->depth == 1;
    const size_t total = flat ? (reader->values.count + rows - 1) / rows : reader->groups.count;
    for (size_t i = 0; i < total; i++) {
        value_group group = reader->groups.items[flat ? 0 : i];
        if (flat)
            group = (value_group){
                i * rows, LF_MIN(rows, reader->values.count - i * rows), group.place, {"", 0}};
        LF_TRY(add_glyph(reader, &group, i, total));
    }
    return LCDFONT_OK;
}

static void note_word(declaration *array, const lf_c_token *token)
{
    if (array->dimensions > 0)
        return; /* PROGMEM or an attribute after the brackets */
    /* Only now is the word before this one known to be part of the type. */
    array->is_bytes |= lf_is_listed(array->name.text, "char byte uint8_t int8_t u8");
    array->is_int |= lf_is_listed(array->name.text, "int short");
    array->is_other_type |=
        lf_is_listed(array->name.text, "float double long bool boolean uint16_t int16_t uint32_t "
                                       "int32_t size_t word String struct");
    array->name = *token;
}

static lf_status read_dimension(c_reader *reader)
{
    bool unused = false;
    uint32_t size = UNKNOWN;
    for (size_t tokens = 0;; tokens++) {
        LF_TRY(next(reader));
        if (lf_c_is(&reader->token, ']') || reader->token.kind == LF_C_END)
            break;
        size = tokens == 0 ? value_of(&reader->token, &unused) : UNKNOWN;
    }
    reader->array.dimensions++;
    reader->array.last_size = size == UNKNOWN ? 0 : size;
    return LCDFONT_OK;
}

lf_status lf_read_c_arrays(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    c_reader reader = {.builder = builder,
                       .lexer = lf_c_lexer_for(builder->ctx, source->file, source->content),
                       .labels = lf_label_set_for(builder->ctx),
                       .rows = source->options->art.cell_rows};
    declaration *array = &reader.array;
    int parentheses = 0;
    do {
        LF_TRY(next(&reader));
        const lf_c_token *token = &reader.token;
        if (token->in_macro)
            continue;
        if (!array->comment.data)
            array->comment = token->comment;
        parentheses += lf_c_is(token, '(') - lf_c_is(token, ')');
        if (token->kind == LF_C_WORD) {
            note_word(array, token);
        } else if (lf_c_is(token, '[') && array->name.kind == LF_C_WORD && parentheses == 0) {
            LF_TRY(read_dimension(&reader));
        } else if (lf_c_is(token, '{') && array->dimensions > 0) {
            LF_TRY(read_initialiser(&reader));
            LF_TRY(take_array(&reader, rows));
            /* After a comma, the next array has the same type. */
            *array = (declaration){.is_bytes = array->is_bytes,
                                   .is_int = array->is_int,
                                   .is_other_type = array->is_other_type};
        } else if (token->kind == LF_C_PUNCTUATOR && lf_is_one_of(token->text.data[0], ";{}")) {
            *array = (declaration){0};
            parentheses = 0;
        } else if (token->kind == LF_C_PUNCTUATOR && parentheses == 0 &&
                   !lf_is_one_of(token->text.data[0], "=):")) {
            array->dimensions = 0;
        }
    } while (reader.token.kind != LF_C_END);
    return LCDFONT_OK;
}
