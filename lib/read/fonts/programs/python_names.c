/* In Python a list may be changed through any name that shares it. So each assignment, loop and
 * argument links the name that receives a value to the one that it came from, and at the end every
 * change is passed back along the links. */
#include "read/fonts/programs/name_follower.h"

#define GROWING_METHODS "append extend setdefault __iadd__ __imul__"
#define REARRANGING_METHODS                                                                        \
    "clear insert pop popitem remove reverse sort update __delitem__ __setitem__"
#define CHANGING_FUNCTIONS "delitem heapify heappop heappush iadd insort setitem shuffle"

static lf_status add_link(lf_follower *f, lf_part receiver, lf_part source)
{
    uint32_t *first = &f->names->variables.items[receiver.variable].first_link;
    LF_TRY(LF_PUSH(f->script->ctx, &f->links, (lf_name_link){receiver.level, source, *first}));
    *first = (uint32_t)f->links.count;
    return LCDFONT_OK;
}

static lf_part part_at(const lf_follower *f, uint32_t name, uint32_t level)
{
    return (lf_part){f->names->of_token[name], level};
}

static lf_status pass_changes_back(const lf_follower *f)
{
    lf_context *ctx = f->script->ctx;
    lf_variable *variables = f->names->variables.items;
    if (!f->links.items)
        return LCDFONT_OK;
    LF_VECTOR(uint32_t) pending = {0};
    for (uint32_t i = 0; i < f->names->variables.count; i++)
        LF_TRY(LF_PUSH(ctx, &pending, i));
    while (pending.count > 0) {
        const lf_variable *receiver = &variables[pending.items[--pending.count]];
        for (uint32_t n = receiver->first_link; n; n = f->links.items[n - 1].next) {
            const lf_name_link *link = &f->links.items[n - 1];
            uint32_t *changed_by = variables[link->source.variable].changed_by;
            for (uint32_t from = link->level, to = link->source.level; LF_MAX(from, to) < LF_LEVELS;
                 from++, to++) {
                if (receiver->changed_by[from] && !changed_by[to]) {
                    changed_by[to] = receiver->changed_by[from];
                    LF_TRY(LF_PUSH(ctx, &pending, link->source.variable));
                }
            }
        }
    }
    lf_free(ctx, pending.items);
    return LCDFONT_OK;
}

/* What stands between the names that receive a value and the names in that value. */
typedef struct {
    lf_range targets;
    lf_range value;
    uint32_t variable; /* an unnamed one, so that the links are a sum and not a product */
} transfer;

static lf_status begin_transfer(lf_follower *f, lf_range targets, uint32_t end, transfer *made)
{
    *made = (transfer){targets, {LF_MIN(targets.end + 1, end), end}, 0};
    bool has_name = false;
    for (uint32_t at = made->value.first; at < end && !has_name; at++)
        has_name = lf_kind_at(f->script, at) == LF_SCRIPT_WORD;
    return has_name ? lf_find_variable(f, targets.first, lf_span_of("="), true, &made->variable)
                    : LCDFONT_OK;
}

static bool is_in(lf_range range, uint32_t at)
{
    return at >= range.first && at < range.end;
}

/* How many lists, tuples and dictionaries are written around a token, from `first` on, and up to a
 * call or a subscript, which `*trailer` is, or else 0. */
static uint32_t count_literals_around(const lf_script *script, uint32_t at, uint32_t first,
                                      uint32_t *trailer)
{
    uint32_t count = 0;
    *trailer = 0;
    while ((at = lf_token_at(script, at)->parent) >= first) {
        const lf_script_token *opening = lf_token_at(script, at);
        if (opening->is_trailer && !lf_listed_at(script, at - 1, "memoryview")) {
            *trailer = at;
            break;
        }
        count += opening->mark != '(' || lf_token_at(script, opening->partner)->position > 0;
    }
    return count;
}

/* Of the function before these parentheses: by the token of its name, or if that is 0, its
 * position. */
static lf_status find_parameter(lf_follower *f, uint32_t opening, uint32_t name, uint32_t position,
                                uint32_t *variable)
{
    uint32_t key[] = {0, name ? 0 : position, 0}; /* No name begins with a NUL. */
    if (name)
        LF_TRY(lf_find_variable(f, 0, lf_text_at(f->script, name), true, &key[2]));
    return lf_find_variable(f, f->names->of_token[opening - 1],
                            (lf_span){(const char *)key, sizeof key}, true, variable);
}

static lf_status follow_parameter(lf_follower *f, uint32_t at)
{
    const lf_script_token *token = lf_token_at(f->script, at);
    const bool has_self = lf_listed_at(f->script, token->parent + 1, "self cls");
    uint32_t by_name;
    uint32_t by_position;
    LF_TRY(lf_resolve_name(f, at, true));
    LF_TRY(find_parameter(f, token->parent, at, 0, &by_name));
    LF_TRY(find_parameter(f, token->parent, 0, token->position - (uint32_t)has_self, &by_position));
    LF_TRY(add_link(f, part_at(f, at, 0), (lf_part){by_name, 0}));
    return add_link(f, part_at(f, at, 0), (lf_part){by_position, 0});
}

static lf_status follow_argument(lf_follower *f, lf_reference use, uint32_t opening,
                                 uint32_t around)
{
    const lf_part source = part_at(f, use.name, use.subscripts);
    const lf_script *script = f->script;
    const uint32_t callee = opening - 1;
    if (lf_kind_at(script, callee) != LF_SCRIPT_WORD)
        return LCDFONT_OK;
    const bool is_method_of_type =
        lf_mark_at(script, callee - 1, ".") && lf_listed_at(script, callee - 2, "list bytearray") &&
        lf_listed_at(script, callee, GROWING_METHODS " " REARRANGING_METHODS);
    if (use.name == opening + 1 &&
        (is_method_of_type || lf_listed_at(script, callee, CHANGING_FUNCTIONS)))
        lf_note_change(f, use.name, use.subscripts, true);
    const lf_call_kind kind = lf_kind_of_call(script, opening);
    if (kind == LF_CALL_ADDS || kind == LF_CALL_EXTENDS)
        return add_link(f, part_at(f, callee - 2, around + (kind == LF_CALL_ADDS)), source);
    uint32_t argument = use.name;
    while (lf_token_at(script, argument)->parent != opening)
        argument = lf_token_at(script, argument)->parent;
    const uint32_t keyword = lf_mark_at(script, argument - 1, "=") ? argument - 2 : 0;
    uint32_t parameter;
    LF_TRY(
        find_parameter(f, opening, keyword, lf_token_at(script, argument)->position, &parameter));
    return add_link(f, (lf_part){parameter, around}, source);
}

static lf_status follow_target(lf_follower *f, lf_reference use, const transfer *to, bool is_loop)
{
    const lf_script *script = f->script;
    /* A comprehension uses its name before it gives it. */
    const bool is_late = is_loop && lf_token_at(script, to->targets.first)->parent;
    LF_TRY(lf_resolve_name(f, use.name, use.subscripts == 0 && !is_late));
    const lf_part receiver = part_at(f, use.name, use.subscripts);
    /* A list under a key is one more entry of a dictionary. */
    const bool adds_entry = use.subscripts == 1 && to->variable == 0 &&
                            to->value.first < to->value.end &&
                            lf_kind_at(script, use.name + 2) == LF_SCRIPT_TEXT;
    if (use.subscripts > 0)
        lf_note_change(f, use.name, use.subscripts - 1, !adds_entry);
    if (to->variable == 0)
        return LCDFONT_OK;
    if (is_loop || lf_mark_at(script, use.end, ",)]") || lf_mark_at(script, use.name - 1, ","))
        LF_TRY(add_link(f, receiver, (lf_part){to->variable, 1}));
    return is_loop ? LCDFONT_OK : add_link(f, receiver, (lf_part){to->variable, 0});
}

/* Whether it is name.update({...}), with entries that are written out and take nothing from it. */
static bool only_adds_entries(const lf_script *script, uint32_t name)
{
    const lf_span table = lf_text_at(script, name);
    const lf_range entries = lf_inside(script, name + 4);
    if (!lf_listed_at(script, name + 2, "update") || !lf_mark_at(script, name + 4, "{") ||
        !lf_mark_at(script, entries.end + 1, ")") ||
        lf_find_token(script, entries, "for *") < entries.end)
        return false;
    for (uint32_t at = entries.first; at < entries.end; at++) {
        const lf_span word = lf_text_at(script, at);
        if (word.length == table.length && memcmp(word.data, table.data, word.length) == 0)
            return false;
    }
    return true;
}

static lf_status follow_python_name(lf_follower *f, uint32_t at, const transfer *assignment,
                                    const transfer *loop)
{
    const lf_script *script = f->script;
    const lf_reference use = lf_use_at(script, at);
    const bool goes_on = lf_mark_at(script, use.end, ".(");
    uint32_t trailer;
    const uint32_t around = count_literals_around(script, at, 1, &trailer);
    if (!goes_on && is_in(loop->targets, at))
        return follow_target(f, use, loop, true);
    if (!goes_on && !trailer && is_in(assignment->targets, at))
        return follow_target(f, use, assignment, false);
    LF_TRY(lf_resolve_name(f, at, false));

    const bool calls = lf_mark_at(script, use.end, ".") && !use.has_slice;
    const bool rearranges = calls && lf_listed_at(script, use.end + 1, REARRANGING_METHODS);
    if (rearranges || (calls && lf_listed_at(script, use.end + 1, GROWING_METHODS)))
        lf_note_change(f, at, use.subscripts, rearranges && !only_adds_entries(script, at));
    if (lf_is_update(script, use.end)) {
        if (use.subscripts > 0)
            lf_note_change(f, at, use.subscripts - 1, true);
        if (lf_listed_at(script, use.end, "*=") ||
            lf_kind_at(script, use.end + 1) != LF_SCRIPT_NUMBER)
            lf_note_change(f, at, use.subscripts, false);
    }

    const lf_part source = part_at(f, at, use.subscripts - use.has_slice);
    if (is_in(loop->value, at)) {
        uint32_t call;
        const uint32_t level = count_literals_around(script, at, loop->value.first, &call);
        LF_TRY(add_link(f, (lf_part){loop->variable, level}, source));
    }
    if (!use.has_slice && lf_listed_at(script, at - 1, ":="))
        LF_TRY(add_link(f, part_at(f, at - 2, 0), source));
    const bool is_shared = !use.has_slice && (lf_kind_at(script, use.end) == LF_SCRIPT_END ||
                                              lf_listed_at(script, use.end, ", ) ] } if else or"));
    if (is_shared && lf_mark_at(script, trailer, "("))
        return follow_argument(f, use, trailer, around);
    return is_shared && !trailer && is_in(assignment->value, at)
               ? add_link(f, (lf_part){assignment->variable, around}, source)
               : LCDFONT_OK;
}

static lf_status follow_global(lf_follower *f, uint32_t at)
{
    uint32_t *variable = &f->names->of_token[at];
    uint32_t local;
    LF_TRY(lf_find_variable(f, 0, lf_text_at(f->script, at), true, variable));
    LF_TRY(lf_find_variable(f, f->function, lf_text_at(f->script, at), false, &local));
    return lf_map_set(f->script->ctx, &f->by_key, f->key.data, f->key.length, *variable);
}

static lf_status begin_loop(lf_follower *f, uint32_t at, uint32_t end, transfer *loop)
{
    const uint32_t parent = lf_token_at(f->script, at)->parent;
    lf_range rest = {at + 1, parent ? lf_token_at(f->script, parent)->partner : end};
    rest.end = lf_find_token(f->script, rest, "for if");
    return begin_transfer(f, (lf_range){at + 1, lf_find_token(f->script, rest, "in")}, rest.end,
                          loop);
}

static bool defines_function(const lf_script *script, uint32_t keyword)
{
    return lf_listed_at(script, keyword, "def") &&
           lf_kind_at(script, keyword + 1) == LF_SCRIPT_WORD;
}

/* Finds the function and the class that the statement at `first` is in. */
static lf_status enter_statement(lf_follower *f, uint32_t first)
{
    const lf_script *script = f->script;
    const uint32_t column = lf_token_at(script, first)->column;
    if (column <= lf_token_at(script, f->function)->column)
        f->function = 0;
    if (column <= lf_token_at(script, f->in_class)->column)
        f->in_class = 0;
    if (!f->function && defines_function(script, first + lf_listed_at(script, first, "async")))
        f->function = first;
    if (f->in_class || !lf_listed_at(script, first, "class"))
        return LCDFONT_OK;
    uint32_t name;
    LF_TRY(lf_find_variable(f, 0, lf_text_at(script, first + 1), true, &name));
    f->in_class = first;
    f->is_lone_class =
        !f->names->variables.items[name].is_shared &&
        (!lf_mark_at(script, first + 2, "(") || lf_listed_at(script, first + 3, "object )"));
    return LCDFONT_OK;
}

/* Those are the methods, the bases and what else a class's own body names, and the attributes of
 * anything but self. */
static lf_status find_shared_names(lf_follower *f, lf_range statement)
{
    const lf_script *script = f->script;
    for (uint32_t at = statement.first, name; at < statement.end; at++) {
        const bool is_shared =
            lf_mark_at(script, at - 1, ".")
                ? !f->in_class || !lf_is_own_attribute(script, at)
                : f->in_class && at > f->in_class + 1 &&
                      (!f->function || lf_listed_at(script, statement.first, "class") ||
                       lf_listed_at(script, at - 1, "def"));
        if (!is_shared || lf_kind_at(script, at) != LF_SCRIPT_WORD)
            continue;
        LF_TRY(lf_find_variable(f, 0, lf_text_at(script, at), true, &name));
        f->names->variables.items[name].is_shared = true;
    }
    return LCDFONT_OK;
}

static lf_status follow_python_statement(lf_follower *f, lf_range statement)
{
    const lf_script *script = f->script;
    const uint32_t keyword = statement.first + lf_listed_at(script, statement.first, "async");
    const bool defines = defines_function(script, keyword);
    transfer assignment = {0};
    transfer loop = {0};
    const lf_range targets = {statement.first, lf_find_assignment(script, statement)};
    const bool deletes = lf_listed_at(script, keyword, "del");
    if (targets.end < statement.end || deletes)
        LF_TRY(begin_transfer(f, targets, statement.end, &assignment));
    assignment.targets.end = lf_find_token(script, assignment.targets, ":");
    const bool is_global = lf_listed_at(script, keyword, "global");
    for (uint32_t at = statement.first; at < statement.end; at++) {
        if (lf_kind_at(script, at) != LF_SCRIPT_WORD)
            continue;
        if (lf_listed_at(script, at, "for"))
            LF_TRY(begin_loop(f, at, statement.end, &loop));
        else if (is_global)
            LF_TRY(follow_global(f, at));
        else if (defines && lf_token_at(script, at)->parent == keyword + 2 &&
                 lf_mark_at(script, at - 1, "(,*"))
            LF_TRY(follow_parameter(f, at));
        else
            LF_TRY(follow_python_name(f, at, &assignment, &loop));
    }
    return LCDFONT_OK;
}

static lf_status each_statement(lf_follower *f, lf_status (*visit)(lf_follower *, lf_range))
{
    f->function = f->in_class = 0;
    for (uint32_t first = 1, end = 1; end < f->script->tokens.count; end++) {
        if (lf_kind_at(f->script, end) != LF_SCRIPT_END)
            continue;
        if (first < end) {
            LF_TRY(enter_statement(f, first));
            LF_TRY(visit(f, (lf_range){first, end}));
        }
        first = end + 1;
    }
    return LCDFONT_OK;
}

lf_status lf_follow_python(lf_follower *f)
{
    LF_TRY(each_statement(f, find_shared_names));
    LF_TRY(each_statement(f, follow_python_statement));
    return pass_changes_back(f);
}
