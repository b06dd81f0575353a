/* The tables of bytes in assembly. A table is all the data from one label to the next. */
#include "read/fonts/programs/arrays.h"

#include "read/lexers/asm_lexer.h"

/* What the file has said so far of its bare numbers. */
enum { MOST_VALUES = 2000000 };

typedef struct {
    bool is_pic;
    bool has_radix;
    lf_bare_numbers radix;
} dialect;

typedef struct {
    lf_context *ctx;
    lf_array_font font;
    lf_array array;
    LF_VECTOR(lf_span) words;
    bool is_interrupted; /* another statement has come since the last data */
    bool has_dotted_data;
    dialect now;
    dialect of_table;
} asm_reader;

/* Gives whether the values could be rows. */
static bool evaluate(asm_reader *r, lf_bare_numbers bare)
{
    lf_array *array = &r->array;
    array->largest = 0;
    array->in_binary = array->has_other_items = false;
    for (size_t i = 0; i < r->words.count; i++) {
        uint32_t value = lf_asm_value(r->words.items[i], bare, &array->in_binary);
        array->has_other_items |= value == LF_ABSENT;
        value = value == LF_ABSENT ? 0 : value;
        array->largest = LF_MAX(array->largest, value);
        array->values.items[i] = (uint8_t)LF_MIN(value, UINT8_MAX);
    }
    return !array->has_other_items && array->largest <= LF_FULL_ROW;
}

static bool readings_differ(const asm_reader *r, lf_bare_numbers a, lf_bare_numbers b)
{
    bool unused = false;
    LF_EACH (const lf_span, word, &r->words)
        if (lf_asm_value(*word, a, &unused) != lf_asm_value(*word, b, &unused))
            return true;
    return false;
}

/* Assemblers disagree on bare numbers: 10 is hex to MPASM unless it is told otherwise, and 010 is
 * octal to some that write .db or .byte. Unless the file says which, only
 * one reading may give rows. Gives whether the values are settled. */
static bool settle_values(asm_reader *r)
{
    const lf_array *array = &r->array;
    const lf_bare_numbers other = r->of_table.is_pic   ? LF_BARE_HEX
                                  : r->has_dotted_data ? LF_BARE_AS_IN_C
                                                       : LF_BARE_DECIMAL;
    if (r->of_table.has_radix || !readings_differ(r, LF_BARE_DECIMAL, other)) {
        evaluate(r, r->of_table.has_radix ? r->of_table.radix : LF_BARE_DECIMAL);
        return true;
    }
    const bool fits_other = evaluate(r, other);
    const bool fits_decimal = evaluate(r, LF_BARE_DECIMAL);
    const char *other_name = r->of_table.is_pic ? "hex" : "octal";
    if (fits_other && fits_decimal) {
        lf_note(r->ctx, array->place, "'%.*s' is left alone: its numbers may be decimal or %s; %s",
                LF_SHOWN(array->name), other_name,
                r->of_table.is_pic ? "write 'radix dec' or 'radix hex' above it"
                                   : "leave out their leading zeros");
        return false;
    }
    if (fits_other || fits_decimal)
        lf_note(r->ctx, array->place,
                "the bare numbers of '%.*s' are read as %s, since only so are they rows",
                LF_SHOWN(array->name), fits_other ? other_name : "decimal");
    if (fits_other)
        evaluate(r, other);
    return true;
}

static lf_status end_table(asm_reader *r)
{
    lf_array *array = &r->array;
    const size_t count = r->words.count;
    if (count < LF_SHORT - 1)
        return LCDFONT_OK;
    array->values.count = array->groups.count = 0;
    if (!LF_RESERVE(r->ctx, &array->values, count))
        return LCDFONT_NO_MEMORY;
    array->values.count = count;
    LF_TRY(LF_PUSH(r->ctx, &array->groups, (lf_value_group){0, count, array->place, {"", 0}}));
    if (array->has_strings || !settle_values(r))
        return LCDFONT_OK;
    /* Here binary is how any port's bits are written, so it vouches only for whole glyphs. */
    array->in_binary &=
        array->largest <= LF_FULL_ROW && (lf_is_cell_height(count) || count % LF_SHORT == 0);
    return lf_take_array(&r->font, array);
}

static void begin_table(asm_reader *r, lf_span name, lf_place place)
{
    r->array = (lf_array){name,
                          place,
                          {"", 0},
                          .type = {.dimensions = 1, .is_bytes = true},
                          .values = r->array.values,
                          .groups = r->array.groups,
                          .depth = 1};
    r->words.count = 0;
    r->is_interrupted = r->has_dotted_data = false;
}

static lf_status add_data(asm_reader *r, const lf_asm_statement *statement)
{
    const size_t before = r->words.count;
    /* A condition, a repeat or a fill among the rows makes them other than they are written. */
    if (r->is_interrupted && before > 0)
        *LF_LAST(&r->words) = lf_span_of("");
    r->is_interrupted = false;
    r->of_table = r->now;
    r->has_dotted_data |= statement->operation.data[0] == '.';
    r->array.has_strings |= lf_contains(statement->operands, "\"");
    lf_span rest = statement->operands;
    for (lf_span word; lf_take_until(&rest, ',', &word);) {
        if (r->words.count == MOST_VALUES)
            return lf_bad_input(r->ctx, r->array.place,
                                "this table is over the limit of %d million values; put the glyphs "
                                "in a file of their own",
                                MOST_VALUES / 1000000);
        LF_TRY(LF_PUSH(r->ctx, &r->words, lf_trim(word)));
    }
    const size_t added = r->words.count - before;
    r->array.layout.per_line = before == 0 || added == r->array.layout.per_line ? added : 0;
    return LCDFONT_OK;
}

static void set_radix(asm_reader *r, lf_span name)
{
    static const char *const names[] = {
        [LF_BARE_DECIMAL] = "dec decimal 10", [LF_BARE_HEX] = "hex 16", [LF_BARE_OCTAL] = "oct 8"};
    for (size_t i = 0; i < LF_COUNT(names); i++) {
        if (lf_is_listed_in_any_case(lf_trim(name), names[i])) {
            r->now.radix = (lf_bare_numbers)i;
            r->now.has_radix = true;
        }
    }
}

static void follow_dialect(asm_reader *r, const lf_asm_statement *statement)
{
    const lf_span operation = statement->operation;
    r->now.is_pic |= lf_is_listed_in_any_case(operation, "dt retlw movlw movwf __config");
    if (lf_is_listed_in_any_case(operation, "radix .radix"))
        set_radix(r, statement->operands);
    /* MPASM's successor has these, and counts in decimal. */
    if (lf_is_listed_in_any_case(operation, "psect") && !r->now.has_radix)
        set_radix(r, lf_span_of("dec"));
    lf_span options = statement->operands;
    for (lf_span option, key;
         lf_is_listed_in_any_case(operation, "list") && lf_take_until(&options, ',', &option);) {
        if (!lf_take_until(&option, '=', &key))
            continue;
        r->now.is_pic |= lf_is_listed_in_any_case(lf_trim(key), "p");
        if (lf_is_listed_in_any_case(lf_trim(key), "r"))
            set_radix(r, option);
    }
}

lf_status lf_read_asm_tables(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    asm_reader r = {builder->ctx, .font = lf_array_font_for(builder, source)};
    lf_asm_lexer lexer = {source->content, {source->file, 0, 1}, false};
    begin_table(&r, lf_span_of("table"), (lf_place){source->file, 1, 1});
    for (lf_asm_statement statement; lf_asm_next(&lexer, &statement);) {
        if (statement.label.length > 0) {
            LF_TRY(end_table(&r));
            begin_table(&r, statement.label, statement.place);
        }
        follow_dialect(&r, &statement);
        if (lf_asm_is_data(statement.operation))
            LF_TRY(add_data(&r, &statement));
        else
            r.is_interrupted |= statement.operation.length > 0;
    }
    LF_TRY(end_table(&r));
    *rows = r.font.font_rows;
    return LCDFONT_OK;
}
