/* The statements of Python and Rust that give a value a place: assignments, loops and returns. */
#include "read/fonts/programs/script_reader.h"

/* A name may be used again for something else, and its glyph is still one that the program had. But
 * not if the name is given what comes from a glyph, or its value before that was never looked at.
 */
static void note_replacement(const lf_script_reader *r, lf_reference target, lf_range value)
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
           lf_listed_at(script, target.first, "* const let mut progmem pub ref static var") &&
           !lf_mark_at(script, target.first + 1, ".["))
        target.first =
            lf_listed_at(script, target.first, "pub") && lf_mark_at(script, target.first + 1, "(")
                ? lf_token_after(script, target.first + 1)
                : target.first + 1;
    return target;
}

/* `*is_read` is false if the target is of no known form. */
// NOLINTNEXTLINE(misc-no-recursion): the lexer limits the depth.
static lf_status read_assignment(lf_script_reader *r, lf_range target, lf_range value,
                                 bool *is_read)
{
    const lf_script *script = r->script;
    lf_reference stored;
    target = bare_target(script, target);
    *is_read = lf_is_reference(script, target, &stored);
    if (*is_read) {
        lf_naming own =
            stored.subscripts ? lf_unnamed() : (lf_naming){.name = lf_text_at(script, stored.name)};
        lf_site at = {&own, .owner = stored.name,
                      .level = (int32_t)LF_MIN(stored.subscripts, LF_LEVELS)};
        if (stored.has_slice)
            at.doubt = LF_COMPUTED;
        if (value.end - value.first > 1 && lf_listed_at(script, value.first + 1, "mut"))
            at.doubt = "it may be changed through this reference; remove 'mut' if it is a glyph";
        note_replacement(r, stored, value);
        return lf_read_value(r, value, at);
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
        lf_naming own = lf_unnamed();
        bool is_known = false;
        if (lf_take_item(script, &targets, &one))
            LF_TRY(read_assignment(r, one, its, &is_known));
        if (!is_known)
            LF_TRY(lf_read_value(r, its, (lf_site){&own, .doubt = LF_UNKNOWN_PLACE}));
    }
    return LCDFONT_OK;
}

/* A loop assigns each entry of a table, or each row of a glyph, to its last name. */
static lf_status read_loop(lf_script_reader *r, lf_range header, lf_site at)
{
    const lf_script *script = r->script;
    const uint32_t in = lf_find_token(script, header, "in");
    lf_range table = {LF_MIN(in + 1, header.end), header.end};
    if (lf_listed_at(script, table.first, "enumerate") &&
        lf_mark_at(script, table.first + 1, "(") &&
        lf_token_after(script, table.first + 1) == table.end)
        table = lf_inside(script, table.first + 1);
    else if (table.end - table.first > 4 && lf_listed_at(script, table.end - 3, "enumerate") &&
             lf_mark_at(script, table.end - 2, "("))
        table.end -= 4;
    table = lf_unwrap(script, table);
    lf_range items;
    if (table.first == table.end ||
        !(lf_is_sequence(script, table, &items) || lf_is_string(script, table)))
        return lf_read_value(r, table, lf_doubted(at, LF_UNKNOWN_PLACE));
    at.owner = in - 1;
    at.level = -1;
    return lf_read_value(r, table, at);
}

static lf_status read_statement(lf_script_reader *r, lf_range statement, lf_site at)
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
    const uint32_t body = lf_token_at(script, statement.end - 1)->partner;
    if (lf_listed_at(script, statement.first, "for") && lf_mark_at(script, body, "{")) {
        at = (lf_site){.naming = at.naming};
        LF_TRY(read_loop(r, (lf_range){statement.first, body}, at));
        return lf_search_value(r, (lf_range){body, statement.end}, at);
    }
    const uint32_t sign = lf_path_end(script, statement.first);
    if (!script->is_rust && sign > statement.first && lf_listed_at(script, sign, "+= |="))
        return lf_read_value(r, (lf_range){sign + 1, statement.end},
                             (lf_site){at.naming, .owner = sign - 1, .is_added = true});
    if (equals < statement.end ||
        lf_listed_at(script, statement.first, "assert case if elif while"))
        return lf_search_value(r, statement, at);
    statement.first += lf_listed_at(script, statement.first, "return yield");
    return lf_read_value(r, statement, at);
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

lf_status lf_read_statements(lf_script_reader *r, lf_range block, lf_site tail)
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
        lf_naming own = lf_unnamed();
        if (statement.first < statement.end)
            LF_TRY(read_statement(r, statement,
                                  statement.end == block.end ? tail : (lf_site){.naming = &own}));
        block.first = statement.end + (lf_kind_at(script, statement.end) == LF_SCRIPT_END ||
                                       lf_mark_at(script, statement.end, ";"));
    }
    return LCDFONT_OK;
}
