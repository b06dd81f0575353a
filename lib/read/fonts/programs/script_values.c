/* Goes down through an expression of Python or Rust, and tells each list in it where it stands. */
#include "read/fonts/programs/script_reader.h"

#include "core/charset.h"
#include "core/unicode.h"

static lf_site entry_of(lf_site at)
{
    at.level++;
    at.character = 0;
    at.is_entry = true;
    return at;
}

static void note_glyph_in(const lf_script_reader *r, lf_site at)
{
    if (at.owner && at.level >= 0)
        lf_variable_at(&r->names, at.owner)->glyph_level = (uint32_t)at.level + 1;
}

static lf_status add_finding(lf_script_reader *r, lf_range range, lf_site at, uint32_t number)
{
    if (at.doubt && (at.naming->is_noted || r->font.is_ours))
        return LCDFONT_OK;
    at.naming->is_noted |= at.doubt != NULL;
    const lf_span name = at.naming->name;
    at.naming = NULL;
    return LF_PUSH(r->script->ctx, &r->findings, (lf_finding){range, name, number, at});
}

/* A few rows that are joined or repeated may make a glyph. Zeros alone are a buffer, unless there
 * are as many as a glyph has rows. */
static bool is_part_of_glyph(const lf_script_reader *r, lf_range range, size_t rows)
{
    const lf_script *script = r->script;
    const bool is_left = lf_mark_at(script, range.end, "*");
    const bool is_repeated = is_left || lf_mark_at(script, range.first - 1, "*");
    const bool is_joined =
        lf_mark_at(script, range.end, "+") || lf_mark_at(script, range.first - 1, "+");
    if (script->is_rust || rows == 0)
        return false;
    if (!is_repeated) /* One or two bytes are more often the end of a line. */
        return is_joined && rows > 2 && r->array.largest > 0;
    lf_span factor = lf_text_at(script, is_left ? range.end + 1 : range.first - 2);
    uint32_t times = 1;
    lf_take_number(&factor, 10, &times);
    return r->array.largest > 0 || lf_is_cell_height(rows * times);
}

static lf_status read_rows(lf_script_reader *r, lf_range range, lf_site at)
{
    const lf_array *array = &r->array;
    size_t rows;
    LF_TRY(lf_evaluate(r->script, range, &r->array, &rows));
    const bool is_narrow = array->largest <= LF_FULL_ROW;
    if (r->font.is_ours && lf_is_string(r->script, range))
        return LCDFONT_OK;
    if (rows < LF_SHORT - 1) {
        const bool is_meant =
            !array->has_other_items && rows > LF_SHORT / 2 && (at.is_loaded || array->in_binary);
        if (is_narrow && (is_meant || is_part_of_glyph(r, range, rows)))
            return add_finding(r, range, lf_doubted(at, "it has fewer than 7 rows"), 0);
        return LCDFONT_OK;
    }
    if (at.level < 0) /* A loop's name gets the rows, and cannot change the list. */
        at.owner = 0;
    if (array->has_strings)
        at = lf_doubted(at, "it is text; write it as bytes if it is a glyph");
    const bool is_counted = LF_MAX(array->values.count, array->type.last_size) >= LF_SHORT - 1;
    const uint32_t number = is_counted && !at.doubt ? at.naming->count++ : 0;
    if (array->has_other_items)
        at = lf_doubted(at, "not all its values are plain numbers");
    if (at.doubt && !is_narrow && !array->in_binary && !at.is_loaded)
        return LCDFONT_OK;
    if (is_narrow)
        note_glyph_in(r, at);
    return add_finding(r, range, at, number);
}

static lf_status read_string(lf_script_reader *r, lf_range range, lf_site at)
{
    const bool is_docstring = lf_kind_at(r->script, range.first - 1) == LF_SCRIPT_END &&
                              lf_kind_at(r->script, range.end) == LF_SCRIPT_END;
    if (is_docstring || !lf_is_picture(r->script, range))
        return read_rows(r, range, at);
    return add_finding(
        r, range, lf_doubted(at, "it is a picture in text; write each row as one binary number"),
        0);
}

// NOLINTBEGIN(misc-no-recursion): the lexer limits the depth.
static lf_status read_sequence(lf_script_reader *r, lf_range range, lf_range items, lf_site at)
{
    const lf_script *script = r->script;
    if (lf_is_dot_matrix(script, range))
        return add_finding(r, range, lf_doubted(at, LF_DOT_MATRIX), 0);
    LF_TRY(read_rows(r, range, at));
    const uint32_t repeat = lf_find_token(script, items, ";");
    const size_t before = r->findings.count;
    items.end = repeat;
    for (lf_range item; lf_take_item(script, &items, &item);)
        LF_TRY(lf_read_value(r, item, entry_of(at)));
    if (repeat + 1 < range.end && lf_mark_at(script, repeat, ";") && r->findings.count > before &&
        r->array.largest > 0 && !at.doubt)
        lf_note(script->ctx, lf_place_at(script, range.first),
                "'%.*s' repeats this array, which is read once", LF_SHOWN(at.naming->name));
    return LCDFONT_OK;
}

/* Puts the key's value if it is one string, or else nothing. */
static void put_key(const lf_script *script, lf_range key, lf_buffer *out)
{
    lf_set_length(out, 0);
    if (key.end != key.first + 1 || lf_kind_at(script, key.first) != LF_SCRIPT_TEXT)
        return;
    lf_span rest = lf_text_at(script, key.first);
    for (uint32_t unit; lf_take_string_unit(script, key.first, &rest, &unit);)
        lf_put_point(out, lf_is_character(unit) ? (int32_t)unit : 1);
    lf_append(out, rest.data, rest.length);
}

static lf_status read_entry(lf_script_reader *r, lf_range key, lf_range value, const char *text,
                            lf_site at)
{
    const lf_script *script = r->script;
    const int32_t point = *text ? lf_only_point(text) : 0;
    const size_t before = r->findings.count;
    const bool begins_line =
        lf_token_at(script, key.first)->line > lf_token_at(script, key.first - 1)->line;
    lf_naming own = *text ? (lf_naming){.name = lf_text_at(script, key.first)} : lf_unnamed();
    if (*text || (begins_line && lf_token_at(script, key.first)->parent))
        at.naming = &own;
    at.character = point >= ' ' ? point : 0;
    LF_TRY(lf_read_value(r, value, at));
    if (r->findings.count > before && strstr(text, LF_UNREADABLE))
        lf_warn(script->ctx, lf_place_at(script, key.first),
                "this key is not UTF-8, and names no character; give --encoding");
    return LCDFONT_OK;
}

/* Of entries with equal keys, Python keeps the last, also where that is added later. */
static lf_status read_dictionary(lf_script_reader *r, lf_range entries, lf_site at)
{
    const lf_script *script = r->script;
    lf_buffer text = LF_BUFFER(script->ctx);
    lf_map own_keys = {0};
    lf_map *found_by_key = at.owner && at.level == 0 ? &r->found_by_key : &own_keys;
    const size_t earliest = at.is_added ? 0 : r->findings.count;
    for (lf_range entry; lf_take_item(script, &entries, &entry);) {
        const lf_range key = {entry.first, lf_find_token(script, entry, ":")};
        const size_t first = r->findings.count;
        LF_TRY(lf_read_value(r, key, lf_doubted(at, LF_UNKNOWN_PLACE)));
        if (key.end == entry.end)
            continue;
        put_key(script, key, &text);
        LF_TRY(
            read_entry(r, key, (lf_range){key.end + 1, entry.end}, lf_text(&text), entry_of(at)));
        if (text.length == 0)
            continue;
        lf_append(&text, &r->names.of_token[at.owner], sizeof(uint32_t));
        const uint32_t earlier = lf_map_get(found_by_key, text.data, text.length);
        if (earlier != LF_ABSENT && earlier >= earliest)
            r->findings.items[earlier].site.doubt = "a later entry has the same key";
        if (r->findings.count > first)
            LF_TRY(lf_map_set(script->ctx, found_by_key, text.data, text.length, (uint32_t)first));
    }
    lf_map_release(script->ctx, &own_keys);
    lf_release(&text);
    return lf_memory_status(script->ctx);
}

/* Only their spelling shows that none of a call's numbers is a slot. */
static lf_site site_of_arguments(const lf_script *script, lf_range arguments, lf_site at)
{
    for (lf_range argument; lf_take_item(script, &arguments, &argument);)
        if (!lf_starts_with(lf_text_at(script, argument.first), "0b"))
            return lf_doubted(at, "one of these arguments may be a slot; put the rows in a list");
    return at;
}

static lf_status read_arguments(lf_script_reader *r, uint32_t opening, lf_site at)
{
    const lf_script *script = r->script;
    lf_range arguments = lf_inside(script, opening);
    lf_range items;
    if (lf_find_token(script, arguments, "for") < arguments.end)
        return lf_read_value(r, arguments, lf_doubted(at, LF_COMPUTED));
    if (lf_token_at(script, arguments.end)->position >= LF_SHORT - 2 &&
        lf_is_sequence(script, arguments, &items))
        LF_TRY(read_rows(r, arguments, site_of_arguments(script, arguments, at)));
    for (lf_range argument; lf_take_item(script, &arguments, &argument);) {
        if (argument.end - argument.first > 2 && lf_mark_at(script, argument.first + 1, "=") &&
            lf_kind_at(script, argument.first) == LF_SCRIPT_WORD)
            argument.first += 2;
        LF_TRY(lf_read_value(r, argument, at));
    }
    return LCDFONT_OK;
}

/* A call that is part of something else. Only one that keeps its argument is a place of its own. */
static lf_status read_call(lf_script_reader *r, uint32_t opening, lf_site at)
{
    const lf_script *script = r->script;
    const lf_call_kind kind = lf_kind_of_call(script, opening);
    if (kind == LF_CALL_LOADS)
        at = (lf_site){at.naming, .character = at.doubt ? 0 : at.character, .is_loaded = true};
    else if (kind == LF_CALL_ADDS || kind == LF_CALL_EXTENDS)
        at = (lf_site){at.naming, .owner = opening - 3, .level = kind == LF_CALL_ADDS,
                       .is_added = true};
    else if (lf_listed_at(script, opening - 1, "len"))
        return LCDFONT_OK;
    else
        at = lf_doubted(at, at.owner ? LF_COMPUTED : LF_UNKNOWN_PLACE);
    return read_arguments(r, opening, at);
}

/* Rust's braces hold a struct's fields, the arms of a match, or statements. */
static lf_status read_braces(lf_script_reader *r, uint32_t opening, lf_site at)
{
    const lf_script *script = r->script;
    lf_range rest = lf_inside(script, opening);
    const bool has_arms = lf_find_token(script, rest, "=>") < rest.end;
    if (!has_arms && !(lf_kind_at(script, rest.first) == LF_SCRIPT_WORD &&
                       lf_mark_at(script, rest.first + 1, ":,")))
        return lf_read_statements(r, rest, at);
    while (rest.first < rest.end) {
        const uint32_t mark = lf_find_token(script, rest, has_arms ? "=>" : ": ,");
        LF_TRY(lf_read_value(r, (lf_range){rest.first, mark}, lf_doubted(at, LF_UNKNOWN_PLACE)));
        rest.first = LF_MIN(mark + 1, rest.end);
        if (rest.first == rest.end || lf_mark_at(script, mark, ","))
            continue;
        lf_range value = {rest.first, lf_token_after(script, rest.first)};
        if (lf_mark_at(script, value.first, "{") && !lf_mark_at(script, value.end, ".,"))
            rest.first = value.end;
        else
            lf_take_item(script, &rest, &value);
        lf_naming own = lf_unnamed();
        lf_site inner = at;
        inner.naming = has_arms ? &own : at.naming;
        inner.field = has_arms || at.field ? at.field : mark - 1;
        LF_TRY(lf_read_statements(r, value, inner));
    }
    return LCDFONT_OK;
}

/* Whether the name gives a whole glyph to an expression whose value is kept. */
static bool computes_from_glyph(const lf_script_reader *r, uint32_t name, lf_site at)
{
    const lf_script *script = r->script;
    const lf_variable *variable = lf_variable_at(&r->names, name);
    if (!variable->glyph_level || (!at.owner && !at.is_loaded) ||
        variable == lf_variable_at(&r->names, at.owner))
        return false;
    const lf_reference use = lf_reference_at(script, name);
    return use.subscripts - use.has_slice + 1 == variable->glyph_level &&
           !lf_mark_at(script, use.end, "(") &&
           !(lf_mark_at(script, use.end, ".") &&
             lf_listed_at(script, use.end + 1, "count index len"));
}

static lf_status search_word(lf_script_reader *r, uint32_t word, lf_site at)
{
    if (!computes_from_glyph(r, word, at))
        return LCDFONT_OK;
    note_glyph_in(r, at);
    return add_finding(r, (lf_range){word, word + 1}, at, 0);
}

/* Where the brackets, the strings side by side, or the call of fromhex that begin here end. */
static uint32_t piece_end(const lf_script *script, lf_range rest)
{
    uint32_t end = lf_token_after(script, rest.first);
    const uint32_t call = rest.first + 3;
    if (call < rest.end && lf_mark_at(script, call, "(") &&
        lf_is_string(script, (lf_range){rest.first, lf_token_after(script, call)}))
        return lf_token_after(script, call);
    while (end < rest.end && lf_is_string(script, (lf_range){end - 1, end + 1}))
        end++;
    return end;
}

lf_status lf_search_value(lf_script_reader *r, lf_range range, lf_site at)
{
    const lf_script *script = r->script;
    const lf_site part = lf_doubted(at, at.owner || at.is_loaded ? LF_COMPUTED : LF_UNKNOWN_PLACE);
    const bool ends_in_braces = lf_mark_at(script, range.end - 1, "}");
    for (uint32_t first = range.first, end; first < range.end; first = end) {
        const lf_script_token *token = lf_token_at(script, first);
        end = piece_end(script, (lf_range){first, range.end});
        const bool is_whole = first == range.first && end == range.end;
        if (token->mark == '(' && token->is_trailer)
            LF_TRY(read_call(r, first, end == range.end ? at : part));
        else if (token->mark == '{' && script->is_rust)
            LF_TRY(read_braces(r, first, ends_in_braces ? at : part));
        else if (token->partner > first && (token->is_trailer || is_whole))
            LF_TRY(lf_read_value(r, lf_inside(script, first), part));
        else if (end > first + 1 || lf_is_string(script, (lf_range){first, end}))
            LF_TRY(lf_read_value(r, (lf_range){first, end}, part));
        else if (token->kind == LF_SCRIPT_WORD)
            LF_TRY(search_word(r, first, part));
    }
    return LCDFONT_OK;
}

static lf_status read_operand(lf_script_reader *r, lf_range range, lf_site at)
{
    const lf_script *script = r->script;
    lf_range items;
    lf_reference reference;
    if (range.first >= range.end)
        return LCDFONT_OK;
    if (lf_is_string(script, range))
        return read_string(r, range, at);
    if (!at.doubt && lf_is_reference(script, range, &reference) && !reference.has_slice)
        return LCDFONT_OK;
    if (lf_is_sequence(script, range, &items))
        return read_sequence(r, range, items, at);
    const uint32_t opening = lf_token_at(script, range.end - 1)->partner;
    if (!script->is_rust && opening == range.first && lf_mark_at(script, opening, "{")) {
        items = lf_inside(script, opening);
        if (lf_find_token(script, items, "for") == items.end &&
            lf_find_token(script, items, ":") < items.end)
            return read_dictionary(r, items, at);
    }
    if (opening > range.first && lf_mark_at(script, opening, "(") &&
        lf_path_end(script, range.first) == opening &&
        lf_kind_of_call(script, opening) == LF_CALL_HOLDS)
        return read_arguments(r, opening, at);
    return lf_search_value(r, range, at);
}

/* Python's `a if c else b` has the value of either side. */
lf_status lf_read_value(lf_script_reader *r, lf_range range, lf_site at)
{
    const lf_script *script = r->script;
    range = lf_unwrap(script, range);
    if (script->is_rust || lf_find_token(script, range, "else") == range.end ||
        lf_find_token(script, range, ", for lambda") < range.end)
        return read_operand(r, range, at);
    for (uint32_t other; (other = lf_find_token(script, range, "else")) < range.end;) {
        const uint32_t condition = lf_find_token(script, (lf_range){range.first, other}, "if");
        at.character = 0;
        LF_TRY(lf_read_value(r, (lf_range){range.first, condition}, at));
        LF_TRY(lf_search_value(r, (lf_range){condition, other},
                               (lf_site){at.naming, .doubt = LF_UNKNOWN_PLACE}));
        range.first = other + 1;
    }
    return lf_read_value(r, range, at);
}
// NOLINTEND(misc-no-recursion)
