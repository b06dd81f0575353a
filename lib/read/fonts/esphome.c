/* ESPHome's user_characters: a list of mappings, each with a position and a list of data, in YAML's
 * block or flow style. Anything else under that key is refused; the rest of the file is passed
 * over. */
#include "read/fonts/slot_lists.h"

#include "read/lexers/yaml_lexer.h"

typedef struct {
    lf_slot_list list;
    lf_yaml_lexer lexer;
    lf_yaml_token token;
} esphome_reader;

typedef lf_status item_reader(esphome_reader *r);

static void advance(esphome_reader *r)
{
    r->token = lf_yaml_next(&r->lexer);
}

static bool is_mark(const esphome_reader *r, const char *mark)
{
    return r->token.kind == LF_YAML_MARK && lf_equals(r->token.text, mark);
}

static bool take_mark(esphome_reader *r, const char *mark)
{
    if (!is_mark(r, mark))
        return false;
    advance(r);
    return true;
}

static bool is_key(const esphome_reader *r, const char *key)
{
    return r->token.kind == LF_YAML_KEY && lf_equals(r->token.text, key);
}

/* Whether the token is part of the value of a key or a dash in that column. */
static bool is_under(const esphome_reader *r, uint32_t column)
{
    return r->token.kind != LF_YAML_END &&
           (!r->token.begins_line || r->token.place.column > column);
}

static lf_status expected(const esphome_reader *r, const char *what)
{
    lf_context *ctx = r->list.builder->ctx;
    const lf_span text = r->token.text;
    const lf_span found = {text.data, lf_find(text, "\n")};
    if (r->token.kind == LF_YAML_END)
        return lf_bad_input(ctx, r->token.place, "expected %s, but the file ends", what);
    const bool is_indirect = lf_is_one_of(lf_peek(text, 0), "$!*<");
    return lf_bad_input(ctx, r->token.place, "expected %s, not '%.*s'%s", what, LF_SHOWN(found),
                        is_indirect ? "; 'esphome config' prints the file with its values" : "");
}

/* As YAML 1.1 reads a number, so 010 is octal; or, where that gives text, as ESPHome does. */
static lf_status read_number(esphome_reader *r, const char *what, uint32_t *number)
{
    const bool is_plain = r->token.kind == LF_YAML_PLAIN;
    lf_span text = r->token.text;
    lf_take(&text, "+");
    uint32_t base = 10;
    if (lf_take(&text, "0x") || lf_take(&text, "0X"))
        base = 16;
    else if (lf_take(&text, "0b"))
        base = 2;
    else if (lf_take(&text, "0o") || (is_plain && lf_peek(text, 0) == '0' &&
                                      !lf_contains(text, "8") && !lf_contains(text, "9")))
        base = 8;
    bool has_digit = false;
    *number = 0;
    for (uint32_t digit; lf_take_digits(&text, base, 1, &digit); has_digit = true) {
        *number = LF_MIN(*number * base + digit, UINT16_MAX);
        while (lf_take(&text, "_"))
            continue;
    }
    if (!has_digit || text.length > 0 || (!is_plain && r->token.kind != LF_YAML_QUOTED))
        return expected(r, what);
    advance(r);
    return LCDFONT_OK;
}

static lf_status read_list(esphome_reader *r, item_reader *read_item)
{
    if (take_mark(r, "[")) {
        while (!take_mark(r, "]")) {
            LF_TRY(read_item(r));
            if (!take_mark(r, ",") && !is_mark(r, "]"))
                return expected(r, "a comma or ]");
        }
        return LCDFONT_OK;
    }
    if (!is_mark(r, "-") || !r->token.begins_line)
        return expected(r, "a list");
    const uint32_t column = r->token.place.column;
    while (r->token.place.column == column && take_mark(r, "-")) {
        if (!is_under(r, column))
            return expected(r, "a value for the dash above");
        LF_TRY(read_item(r));
    }
    return LCDFONT_OK;
}

static lf_status read_row(esphome_reader *r)
{
    uint32_t row;
    r->list.place = (lf_place){r->token.place.file, r->token.place.line, 1};
    LF_TRY(read_number(r, "a row, as a plain number from 0 to 31", &row));
    lf_add_listed_row(&r->list, row);
    return LCDFONT_OK;
}

static lf_status read_field(esphome_reader *r)
{
    const bool is_position = is_key(r, "position");
    if (is_position ? r->list.slot != LF_ABSENT : !is_key(r, "data") || r->list.rows > 0)
        return expected(r, "position and data, once each");
    advance(r);
    return is_position ? read_number(r, "a position, as a plain number from 0 to 7", &r->list.slot)
                       : read_list(r, read_row);
}

static lf_status read_character(esphome_reader *r)
{
    const lf_place place = r->token.place;
    if (take_mark(r, "{")) {
        while (!take_mark(r, "}")) {
            LF_TRY(read_field(r));
            if (!take_mark(r, ",") && !is_mark(r, "}"))
                return expected(r, "a comma or }");
        }
    } else {
        do
            LF_TRY(read_field(r));
        while (r->token.kind == LF_YAML_KEY && r->token.place.column == place.column);
    }
    if (r->list.rows == 0)
        return lf_bad_input(r->list.builder->ctx, place,
                            "this character has no data; give it 8 rows");
    return lf_end_listed_glyph(&r->list);
}

/* One character may stand in place of the list. */
static lf_status read_user_characters(esphome_reader *r)
{
    const uint32_t column = r->token.place.column;
    const bool in_block = r->lexer.brackets == 0;
    advance(r);
    if (in_block && !is_under(r, column - is_mark(r, "-")))
        return LCDFONT_OK;
    LF_TRY(is_mark(r, "{") || r->token.kind == LF_YAML_KEY ? read_character(r)
                                                           : read_list(r, read_character));
    return in_block && is_under(r, column) ? expected(r, "a dash or a key in line with those above")
                                           : LCDFONT_OK;
}

lf_status lf_read_esphome(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    esphome_reader r = {lf_slot_list_for(builder, source),
                        .lexer = {source->content, .place = {source->file, 1, 1}}};
    r.list.is_one_bank = true;
    for (advance(&r); r.token.kind != LF_YAML_END;) {
        if (is_key(&r, "user_characters"))
            LF_TRY(read_user_characters(&r));
        else
            advance(&r);
    }
    *rows = r.list.font_rows;
    return LCDFONT_OK;
}
