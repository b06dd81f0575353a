/* The glyphs in Python and Rust. A list is one only where it is a whole expression, in a place that
 * is understood, and the program does not change it. Every other expression is searched for what
 * might be rows, which get a note. */
#include "read/fonts/programs/script_forms.h"

#include "core/charset.h"
#include "core/unicode.h"
#include "read/fonts/programs/script_names.h"

#define COMPUTED "it is computed; write out its rows if it is a glyph"
#define UNKNOWN_PLACE                                                                              \
    "it is not known what is done with it; give it a name of its own if it is a glyph"

/* What the lists of one assignment, or of one key, are called. */
typedef struct {
    lf_span name;
    uint32_t count;
    bool is_noted;
} naming;

/* Where an expression stands. */
typedef struct {
    naming *naming;
    const char *doubt; /* why a list here is no glyph, or NULL */
    int32_t character; /* that a dictionary's key gives it, or 0 */
    uint32_t owner;    /* the token of the name that it is stored under, or 0 */
    int32_t level;     /* in that variable */
    bool is_entry;     /* of a table that is written out */
    bool is_loaded;
} site;

/* A list that waits until all that could change it has been seen. */
typedef struct {
    lf_range range;
    lf_span name;
    uint32_t number; /* among those of that name */
    site site;
} finding;

typedef struct {
    const lf_script *script;
    lf_script_names names;
    lf_array_font font;
    lf_array array;
    LF_VECTOR(finding) findings;
} script_reader;

/* The lexer limits the depth of brackets, and each call goes inside a pair. */
// NOLINTBEGIN(misc-no-recursion)
static lf_status read_value(script_reader *r, lf_range range, site at);
static lf_status read_statements(script_reader *r, lf_range block, site tail);

static naming unnamed(void)
{
    return (naming){.name = lf_span_of("glyph")};
}

static site doubted(site at, const char *doubt)
{
    at.doubt = at.doubt ? at.doubt : doubt;
    return at;
}

static site entry_of(site at)
{
    at.level++;
    at.character = 0;
    at.is_entry = true;
    return at;
}

static void note_glyph_in(const script_reader *r, site at)
{
    if (at.owner && at.level >= 0)
        lf_variable_at(&r->names, at.owner)->glyph_level = (uint32_t)at.level + 1;
}

static lf_status add_finding(script_reader *r, lf_range range, site at, uint32_t number)
{
    if (at.doubt && (at.naming->is_noted || r->font.is_ours))
        return LCDFONT_OK;
    at.naming->is_noted |= at.doubt != NULL;
    const lf_span name = at.naming->name;
    at.naming = NULL;
    return LF_PUSH(r->script->ctx, &r->findings, (finding){range, name, number, at});
}

/* A few rows that are joined or repeated may make a glyph. Zeros alone are a buffer, unless there
 * are as many as a glyph has rows. */
static bool is_part_of_glyph(const script_reader *r, lf_range range, size_t rows)
{
    const lf_script *script = r->script;
    const bool is_left = lf_mark_at(script, range.end, "+*");
    if (script->is_rust || rows == 0 || (!is_left && !lf_mark_at(script, range.first - 1, "+*")))
        return false;
    lf_span factor = lf_text_at(script, is_left ? range.end + 1 : range.first - 2);
    uint32_t times = 1;
    lf_take_number(&factor, 10, &times);
    return r->array.largest > 0 || lf_is_cell_height(rows * times);
}

static lf_status read_rows(script_reader *r, lf_range range, site at)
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
            return add_finding(r, range, doubted(at, "it has fewer than 7 rows"), 0);
        return LCDFONT_OK;
    }
    if (at.level < 0)
        at = doubted(at, UNKNOWN_PLACE);
    if (array->has_strings)
        at = doubted(at, "it is text; write it as bytes if it is a glyph");
    const bool is_counted = LF_MAX(array->values.count, array->type.last_size) >= LF_SHORT - 1;
    const uint32_t number = is_counted && !at.doubt ? at.naming->count++ : 0;
    if (array->has_other_items)
        at = doubted(at, "not all its values are plain numbers");
    if (at.doubt && !is_narrow && !array->in_binary && !at.is_loaded)
        return LCDFONT_OK;
    if (is_narrow)
        note_glyph_in(r, at);
    return add_finding(r, range, at, number);
}

static lf_status read_sequence(script_reader *r, lf_range range, lf_range items, site at)
{
    const lf_script *script = r->script;
    LF_TRY(read_rows(r, range, at));
    const uint32_t repeat = lf_find_token(script, items, ";");
    const size_t before = r->findings.count;
    items.end = repeat;
    for (lf_range item; lf_take_item(script, &items, &item);)
        LF_TRY(read_value(r, item, entry_of(at)));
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

static lf_status read_entry(script_reader *r, lf_range key, lf_range value, const char *text,
                            site at)
{
    const lf_script *script = r->script;
    const int32_t point = *text ? lf_only_point(text) : 0;
    const size_t before = r->findings.count;
    const bool begins_line =
        lf_token_at(script, key.first)->line > lf_token_at(script, key.first - 1)->line;
    naming own = *text ? (naming){.name = lf_text_at(script, key.first)} : unnamed();
    if (*text || (begins_line && lf_token_at(script, key.first)->parent))
        at.naming = &own;
    at.character = point >= ' ' ? point : 0;
    LF_TRY(read_value(r, value, at));
    if (r->findings.count > before && strstr(text, LF_UNREADABLE))
        lf_warn(script->ctx, lf_place_at(script, key.first),
                "this key is not UTF-8, and names no character; give --encoding");
    return LCDFONT_OK;
}

/* Of entries with equal keys, Python keeps the last. */
static lf_status read_dictionary(script_reader *r, lf_range entries, site at)
{
    const lf_script *script = r->script;
    lf_buffer text = LF_BUFFER(script->ctx);
    lf_map found_by_key = {0};
    for (lf_range entry; lf_take_item(script, &entries, &entry);) {
        const lf_range key = {entry.first, lf_find_token(script, entry, ":")};
        const size_t first = r->findings.count;
        LF_TRY(read_value(r, key, doubted(at, UNKNOWN_PLACE)));
        if (key.end == entry.end)
            continue;
        put_key(script, key, &text);
        LF_TRY(
            read_entry(r, key, (lf_range){key.end + 1, entry.end}, lf_text(&text), entry_of(at)));
        if (text.length == 0)
            continue;
        const uint32_t earlier = lf_map_get(&found_by_key, text.data, text.length);
        if (earlier != LF_ABSENT)
            r->findings.items[earlier].site.doubt = "a later entry has the same key";
        if (r->findings.count > first)
            LF_TRY(lf_map_set(script->ctx, &found_by_key, text.data, text.length, (uint32_t)first));
    }
    lf_map_release(script->ctx, &found_by_key);
    lf_release(&text);
    return lf_memory_status(script->ctx);
}

static lf_status read_arguments(script_reader *r, uint32_t opening, site at)
{
    const lf_script *script = r->script;
    lf_range arguments = lf_inside(script, opening);
    lf_range items;
    if (lf_find_token(script, arguments, "for") < arguments.end)
        return read_value(r, arguments, doubted(at, COMPUTED));
    if (lf_token_at(script, arguments.end)->position >= LF_SHORT - 2 &&
        lf_is_sequence(script, arguments, &items))
        LF_TRY(read_rows(r, arguments, at));
    for (lf_range argument; lf_take_item(script, &arguments, &argument);) {
        if (argument.end - argument.first > 2 && lf_mark_at(script, argument.first + 1, "=") &&
            lf_kind_at(script, argument.first) == LF_SCRIPT_WORD)
            argument.first += 2;
        LF_TRY(read_value(r, argument, at));
    }
    return LCDFONT_OK;
}

/* A call that is part of something else. Only one that keeps its argument is a place of its own. */
static lf_status read_call(script_reader *r, uint32_t opening, site at)
{
    const lf_script *script = r->script;
    const lf_call_kind kind = lf_kind_of_call(script, opening);
    if (kind == LF_CALL_LOADS)
        at = (site){at.naming, .character = at.doubt ? 0 : at.character, .is_loaded = true};
    else if (kind == LF_CALL_ADDS)
        at = (site){at.naming, .owner = opening - 3, .level = 1};
    else if (lf_listed_at(script, opening - 1, "len"))
        return LCDFONT_OK;
    else
        at = doubted(at, at.owner ? COMPUTED : UNKNOWN_PLACE);
    return read_arguments(r, opening, at);
}

/* Rust's braces hold a struct's fields, the arms of a match, or statements. */
static lf_status read_braces(script_reader *r, uint32_t opening, site at)
{
    const lf_script *script = r->script;
    lf_range rest = lf_inside(script, opening);
    const bool has_arms = lf_find_token(script, rest, "=>") < rest.end;
    if (!has_arms && !(lf_kind_at(script, rest.first) == LF_SCRIPT_WORD &&
                       lf_mark_at(script, rest.first + 1, ":,")))
        return read_statements(r, rest, at);
    while (rest.first < rest.end) {
        const uint32_t mark = lf_find_token(script, rest, has_arms ? "=>" : ": ,");
        LF_TRY(read_value(r, (lf_range){rest.first, mark}, doubted(at, UNKNOWN_PLACE)));
        rest.first = LF_MIN(mark + 1, rest.end);
        if (rest.first == rest.end || lf_mark_at(script, mark, ","))
            continue;
        lf_range value = {rest.first, lf_token_after(script, rest.first)};
        if (lf_mark_at(script, value.first, "{") && !lf_mark_at(script, value.end, ".,"))
            rest.first = value.end;
        else
            lf_take_item(script, &rest, &value);
        naming own = unnamed();
        site inner = at;
        inner.naming = has_arms ? &own : at.naming;
        LF_TRY(read_statements(r, value, inner));
    }
    return LCDFONT_OK;
}

/* Whether the name gives a whole glyph to an expression whose value is kept. */
static bool computes_from_glyph(const script_reader *r, uint32_t name, site at)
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

static lf_status search_word(script_reader *r, uint32_t word, site at)
{
    if (!computes_from_glyph(r, word, at))
        return LCDFONT_OK;
    note_glyph_in(r, at);
    return add_finding(r, (lf_range){word, word + 1}, at, 0);
}

/* Where the brackets, the byte strings side by side, or the call of fromhex that begin here end. */
static uint32_t piece_end(const lf_script *script, lf_range rest)
{
    uint32_t end = lf_token_after(script, rest.first);
    const uint32_t call = rest.first + 3;
    if (call < rest.end && lf_mark_at(script, call, "(") &&
        lf_is_string(script, (lf_range){rest.first, lf_token_after(script, call)}))
        return lf_token_after(script, call);
    while (end < rest.end && lf_kind_at(script, end - 1) == LF_SCRIPT_BYTES &&
           lf_kind_at(script, end) == LF_SCRIPT_BYTES)
        end++;
    return end;
}

/* An expression of no known form. In Rust, one that ends with braces has their value. */
static lf_status search(script_reader *r, lf_range range, site at)
{
    const lf_script *script = r->script;
    const site part = doubted(at, at.owner || at.is_loaded ? COMPUTED : UNKNOWN_PLACE);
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
            LF_TRY(read_value(r, lf_inside(script, first), part));
        else if (end > first + 1 || token->kind == LF_SCRIPT_BYTES)
            LF_TRY(read_value(r, (lf_range){first, end}, part));
        else if (token->kind == LF_SCRIPT_WORD)
            LF_TRY(search_word(r, first, part));
    }
    return LCDFONT_OK;
}

static lf_status read_operand(script_reader *r, lf_range range, site at)
{
    const lf_script *script = r->script;
    lf_range items;
    lf_reference reference;
    if (range.first >= range.end)
        return LCDFONT_OK;
    if (lf_is_string(script, range))
        return read_rows(r, range, at);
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
    return search(r, range, at);
}

/* Python's `a if c else b` has the value of either side. */
static lf_status read_value(script_reader *r, lf_range range, site at)
{
    const lf_script *script = r->script;
    range = lf_unwrap(script, range);
    if (script->is_rust || lf_find_token(script, range, "else") == range.end ||
        lf_find_token(script, range, ", for lambda") < range.end)
        return read_operand(r, range, at);
    for (uint32_t other; (other = lf_find_token(script, range, "else")) < range.end;) {
        const uint32_t condition = lf_find_token(script, (lf_range){range.first, other}, "if");
        at.character = 0;
        LF_TRY(read_value(r, (lf_range){range.first, condition}, at));
        LF_TRY(search(r, (lf_range){condition, other}, (site){at.naming, .doubt = UNKNOWN_PLACE}));
        range.first = other + 1;
    }
    return read_value(r, range, at);
}

/* A name may be used again for something else, and its glyph is still one that the program had. But
 * not if the name is given what comes from a glyph, or its value before that was never looked at.
 */
static void note_replacement(const script_reader *r, lf_reference target, lf_range value)
{
    const lf_script *script = r->script;
    lf_variable *variable = lf_variable_at(&r->names, target.name);
    lf_reference source;
    if (target.subscripts > 0 ||
        (lf_is_reference(script, lf_unwrap(script, value), &source) && source.subscripts == 0 &&
         lf_variable_at(&r->names, source.name) == variable))
        return;
    const bool is_unconditional = !script->is_rust && lf_token_at(script, target.name)->column == 1;
    const bool is_attribute = lf_mark_at(script, target.name - 1, ".");
    bool replaces = is_unconditional && (!variable->first_use || variable->first_use > target.name);
    for (uint32_t at = value.first; at < value.end && !replaces && variable->glyph_level; at++) {
        const lf_variable *other = lf_variable_at(&r->names, at);
        /* Objects of many kinds may have an attribute of one name. */
        replaces = other == variable || (other->glyph_level && !is_attribute);
    }
    if (replaces)
        variable->replaced_by = target.name;
}

/* Without its keywords and its type, and the targets before it in a = b = c. */
static lf_range bare_target(const lf_script *script, lf_range target)
{
    const uint32_t earlier = lf_find_assignment(script, target);
    if (earlier < target.end && !script->is_rust)
        target.first = earlier + 1;
    target.end = lf_find_token(script, target, ":");
    while (target.end - target.first > 1 &&
           lf_listed_at(script, target.first, "* const let mut pub ref static var") &&
           !lf_mark_at(script, target.first + 1, ".["))
        target.first =
            lf_listed_at(script, target.first, "pub") && lf_mark_at(script, target.first + 1, "(")
                ? lf_token_after(script, target.first + 1)
                : target.first + 1;
    return target;
}

/* `*is_read` is false if the target is of no known form. */
static lf_status read_assignment(script_reader *r, lf_range target, lf_range value, bool *is_read)
{
    const lf_script *script = r->script;
    lf_reference stored;
    target = bare_target(script, target);
    *is_read = lf_is_reference(script, target, &stored);
    if (*is_read) {
        naming own =
            stored.subscripts ? unnamed() : (naming){.name = lf_text_at(script, stored.name)};
        site at = {&own, .owner = stored.name,
                   .level = (int32_t)LF_MIN(stored.subscripts, LF_LEVELS)};
        if (stored.has_slice)
            at.doubt = COMPUTED;
        if (value.end - value.first > 1 && lf_listed_at(script, value.first + 1, "mut"))
            at.doubt = "it may be changed through this reference; remove 'mut' if it is a glyph";
        note_replacement(r, stored, value);
        return read_value(r, value, at);
    }
    lf_range targets;
    lf_range values;
    if (target.first == target.end || value.first == value.end ||
        !lf_is_sequence(script, target, &targets) || !lf_is_sequence(script, value, &values) ||
        lf_find_token(script, targets, "* ..") < targets.end ||
        lf_find_token(script, values, "* ;") < values.end)
        return LCDFONT_OK;
    *is_read = true;
    for (lf_range one, its; lf_take_item(script, &values, &its);) {
        naming own = unnamed();
        bool is_known = false;
        if (lf_take_item(script, &targets, &one))
            LF_TRY(read_assignment(r, one, its, &is_known));
        if (!is_known)
            LF_TRY(read_value(r, its, (site){&own, .doubt = UNKNOWN_PLACE}));
    }
    return LCDFONT_OK;
}

/* Python's loop assigns each entry of a table to its last name. */
static lf_status read_loop(script_reader *r, lf_range header, site at)
{
    const lf_script *script = r->script;
    const uint32_t in = lf_find_token(script, header, "in");
    lf_range table = {LF_MIN(in + 1, header.end), header.end};
    if (lf_listed_at(script, table.first, "enumerate") &&
        lf_mark_at(script, table.first + 1, "(") &&
        lf_token_after(script, table.first + 1) == table.end)
        table = lf_inside(script, table.first + 1);
    lf_range items;
    if (table.first == table.end || !lf_is_sequence(script, table, &items))
        return read_value(r, table, doubted(at, UNKNOWN_PLACE));
    at.owner = in - 1;
    at.level = -1;
    return read_value(r, table, at);
}

static lf_status read_statement(script_reader *r, lf_range statement, site at)
{
    const lf_script *script = r->script;
    const uint32_t equals = lf_find_assignment(script, statement);
    bool is_read = false;
    if (equals < statement.end)
        LF_TRY(read_assignment(r, (lf_range){statement.first, equals},
                               (lf_range){equals + 1, statement.end}, &is_read));
    if (is_read)
        return LCDFONT_OK;
    if (!script->is_rust && lf_listed_at(script, statement.first, "for"))
        return read_loop(r, statement, at);
    if (equals < statement.end ||
        lf_listed_at(script, statement.first, "assert case if elif while"))
        return search(r, statement, at);
    statement.first += lf_listed_at(script, statement.first, "return yield");
    return read_value(r, statement, at);
}

/* In Rust, a statement that ends with braces needs no semicolon. */
static uint32_t statement_end(const lf_script *script, lf_range rest)
{
    for (uint32_t at = rest.first; at < rest.end; at = lf_token_after(script, at)) {
        const lf_script_kind kind = lf_kind_at(script, at);
        if (kind == LF_SCRIPT_END || lf_mark_at(script, at, ";") ||
            (script->is_rust && at > rest.first && lf_mark_at(script, at - 1, "}") &&
             (kind == LF_SCRIPT_WORD || lf_mark_at(script, at, "#{([*")) &&
             !lf_listed_at(script, at, "as else in")))
            return at;
    }
    return rest.end;
}

/* Rust's last statement, if it has no semicolon, is the block's value. */
static lf_status read_statements(script_reader *r, lf_range block, site tail)
{
    const lf_script *script = r->script;
    while (block.first < block.end) {
        if (lf_mark_at(script, block.first, "#")) { /* an attribute */
            block.first += 1 + lf_mark_at(script, block.first + 1, "!");
            if (lf_mark_at(script, block.first, "["))
                block.first = lf_token_after(script, block.first);
            continue;
        }
        const lf_range statement = {block.first, statement_end(script, block)};
        naming own = unnamed();
        if (statement.first < statement.end)
            LF_TRY(read_statement(r, statement,
                                  statement.end == block.end ? tail : (site){.naming = &own}));
        block.first = statement.end + (lf_kind_at(script, statement.end) == LF_SCRIPT_END ||
                                       lf_mark_at(script, statement.end, ";"));
    }
    return LCDFONT_OK;
}
// NOLINTEND(misc-no-recursion)

/* The token at which the program changes a list, or 0. */
static uint32_t change_to(const script_reader *r, const finding *found)
{
    const site *at = &found->site;
    const lf_variable *variable = lf_variable_at(&r->names, at->owner);
    if (!at->owner || r->font.is_ours)
        return 0;
    const uint32_t in_place = variable->changed_by[LF_MIN(at->level, LF_LEVELS - 1)];
    if (in_place)
        return in_place;
    if (variable->replaced_by > found->range.first)
        return variable->replaced_by;
    return at->is_entry && at->level > 0 ? variable->rearranged_by : 0;
}

static lf_status take_finding(script_reader *r, const finding *found)
{
    const lf_script *script = r->script;
    lf_context *ctx = script->ctx;
    const lf_place place = lf_place_at(script, found->range.first);
    lf_array *array = &r->array;
    if (found->site.doubt) {
        lf_note(ctx, place, "'%.*s' is left alone: %s", LF_SHOWN(found->name), found->site.doubt);
        return LCDFONT_OK;
    }
    size_t rows;
    LF_TRY(lf_evaluate(script, found->range, array, &rows));
    array->character = lf_is_cell_height(rows) ? found->site.character : 0;
    array->name = array->character ? lf_span_of("") : found->name;
    if (found->number > 0)
        array->name = lf_span_of(lf_format(ctx, "%.*s_%u", LF_SHOWN(found->name), found->number));
    const uint32_t change = change_to(r, found);
    if (!change)
        return lf_take_array(&r->font, array);
    if (array->largest <= LF_FULL_ROW && (array->largest > 0 || lf_is_cell_height(rows)))
        lf_note(ctx, place,
                "'%.*s' is left alone: it is changed in line %u; write out the rows that you want",
                LF_SHOWN(array->character ? found->name : array->name),
                lf_token_at(script, change)->line);
    return LCDFONT_OK;
}

static lf_status read_script(lf_builder *builder, const lf_font_file *source, bool is_rust,
                             uint32_t *rows)
{
    lf_context *ctx = builder->ctx;
    lf_script script = {ctx, source->file, source->content, .is_rust = is_rust};
    script_reader r = {&script, .font = lf_array_font_for(builder, source)};
    naming last = unnamed();
    LF_TRY(lf_lex_script(&script));
    LF_TRY(lf_follow_names(&script, &r.names));
    LF_TRY(read_statements(&r, (lf_range){1, (uint32_t)script.tokens.count - 1},
                           (site){.naming = &last}));
    LF_EACH (const finding, found, &r.findings)
        LF_TRY(take_finding(&r, found));
    *rows = r.font.font_rows;
    lf_free(ctx, script.tokens.items);
    lf_free(ctx, r.names.of_token);
    lf_free(ctx, r.names.variables.items);
    lf_free(ctx, r.findings.items);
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
