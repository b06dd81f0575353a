/* No code is run, so a list counts as changed if any statement could change it, whenever that runs.
 *
 * In Rust that takes `mut`, and shows at the name itself. In Python a list may be changed through
 * any name that shares it. So each assignment, loop and argument links the name that receives a
 * value to the one that it came from, and at the end every change is passed back along the links.
 *
 * A function has variables of its own, which it shares with the functions inside it. All others,
 * and all attributes, are known by their name alone. */
#include "read/fonts/programs/script_names.h"

#include "read/fonts/programs/script_forms.h"

#define GROWING_METHODS "append extend setdefault __iadd__ __imul__"
#define REARRANGING_METHODS                                                                        \
    "clear insert pop popitem remove reverse sort update __delitem__ __setitem__"
#define CHANGING_FUNCTIONS "delitem heapify heappop heappush iadd insort setitem shuffle"
#define RUST_READING_METHODS                                                                       \
    "as_ptr as_ref as_slice chunks clone contains first get into into_iter is_empty iter last "    \
    "len map to_owned to_vec"

enum { MOST_NAMES = 250000 };

/* A variable, or what some subscripts take from it. */
typedef struct {
    uint32_t variable;
    uint32_t level;
} part;

/* That level of the variable that has this link may be the very same list as the source. */
typedef struct {
    uint32_t level;
    part source;
    uint32_t next;
} name_link;

typedef struct {
    const lf_script *script;
    lf_script_names *names;
    lf_map by_key;
    lf_buffer key;
    LF_VECTOR(name_link) links;
    uint32_t function; /* the token that begins the one that we are in, or 0 */
} follower;

/* The key is a name in a function, or the position of a function's parameter. */
static lf_status find_variable(follower *f, uint32_t scope, lf_span name, bool creates,
                               uint32_t *variable)
{
    lf_context *ctx = f->script->ctx;
    lf_set_length(&f->key, 0);
    lf_append(&f->key, &scope, sizeof scope);
    lf_append(&f->key, name.data, name.length);
    LF_TRY(lf_memory_status(ctx));
    *variable = lf_map_get(&f->by_key, f->key.data, f->key.length);
    if (*variable != LF_ABSENT || !creates)
        return LCDFONT_OK;
    *variable = (uint32_t)f->names->variables.count;
    if (*variable >= MOST_NAMES)
        return lf_bad_input(ctx, LF_IN_FILE(f->script->file),
                            "the program is over the limit of %d names; put its glyphs in a file "
                            "of their own",
                            MOST_NAMES);
    LF_TRY(LF_PUSH(ctx, &f->names->variables, (lf_variable){0}));
    return lf_map_set(ctx, &f->by_key, f->key.data, f->key.length, *variable);
}

static lf_status resolve(follower *f, uint32_t at, bool binds)
{
    const lf_span name = lf_text_at(f->script, at);
    uint32_t *variable = &f->names->of_token[at];
    *variable = LF_ABSENT;
    if (f->function && !lf_mark_at(f->script, at - 1, "."))
        LF_TRY(find_variable(f, f->function, name, binds, variable));
    if (*variable == LF_ABSENT)
        LF_TRY(find_variable(f, 0, name, true, variable));
    if (!binds && !lf_variable_at(f->names, at)->first_use)
        lf_variable_at(f->names, at)->first_use = at;
    return LCDFONT_OK;
}

static lf_status add_link(follower *f, part receiver, part source)
{
    uint32_t *first = &f->names->variables.items[receiver.variable].first_link;
    LF_TRY(LF_PUSH(f->script->ctx, &f->links, (name_link){receiver.level, source, *first}));
    *first = (uint32_t)f->links.count;
    return LCDFONT_OK;
}

static part part_at(const follower *f, uint32_t name, uint32_t level)
{
    return (part){f->names->of_token[name], level};
}

static void change(const follower *f, uint32_t at, uint32_t level, bool rearranges)
{
    lf_variable *variable = lf_variable_at(f->names, at);
    if (level < LF_LEVELS && !variable->changed_by[level])
        variable->changed_by[level] = at;
    if (rearranges && !variable->rearranged_by)
        variable->rearranged_by = at;
}

static lf_status pass_changes_back(const follower *f)
{
    lf_context *ctx = f->script->ctx;
    lf_variable *variables = f->names->variables.items;
    LF_VECTOR(uint32_t) pending = {0};
    for (uint32_t i = 0; i < f->names->variables.count; i++)
        LF_TRY(LF_PUSH(ctx, &pending, i));
    while (pending.count > 0) {
        const lf_variable *receiver = &variables[pending.items[--pending.count]];
        for (uint32_t n = receiver->first_link; n; n = f->links.items[n - 1].next) {
            const name_link *link = &f->links.items[n - 1];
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

static bool is_update(const lf_script *script, uint32_t at)
{
    return lf_listed_at(script, at, "+= -= *= /= //= %= **= &= |= ^= <<= >>=");
}

/* Sees through parentheses, as in (rows)[0], and takes a dictionary's get for a subscript. */
static lf_reference use_at(const lf_script *script, uint32_t name)
{
    lf_reference use = lf_reference_at(script, name);
    for (uint32_t opening = name - 1;;) {
        const bool gets = !script->is_rust && lf_mark_at(script, use.end, ".") &&
                          lf_listed_at(script, use.end + 1, "get") &&
                          lf_mark_at(script, use.end + 2, "(");
        const lf_script_token *before = lf_token_at(script, opening);
        if (!gets && (before->mark != '(' || before->is_trailer || before->partner != use.end))
            return use;
        opening -= !gets;
        const lf_reference more =
            lf_reference_at(script, gets ? lf_token_at(script, use.end + 2)->partner : use.end);
        use = (lf_reference){name, more.end, use.subscripts + more.subscripts + gets,
                             use.has_slice || more.has_slice};
    }
}

/* Python */

/* What stands between the names that receive a value and the names in that value. */
typedef struct {
    lf_range targets;
    lf_range value;
    uint32_t variable; /* an unnamed one, so that the links are a sum and not a product */
} transfer;

static lf_status begin_transfer(follower *f, lf_range targets, uint32_t end, transfer *made)
{
    *made = (transfer){targets, {LF_MIN(targets.end + 1, end), end}, 0};
    bool has_name = false;
    for (uint32_t at = made->value.first; at < end && !has_name; at++)
        has_name = lf_kind_at(f->script, at) == LF_SCRIPT_WORD;
    return has_name ? find_variable(f, targets.first, lf_span_of("="), true, &made->variable)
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
static lf_status find_parameter(follower *f, uint32_t opening, uint32_t name, uint32_t position,
                                uint32_t *variable)
{
    uint32_t key[] = {0, name ? 0 : position, 0}; /* No name begins with a NUL. */
    if (name)
        LF_TRY(find_variable(f, 0, lf_text_at(f->script, name), true, &key[2]));
    return find_variable(f, f->names->of_token[opening - 1],
                         (lf_span){(const char *)key, sizeof key}, true, variable);
}

static lf_status follow_parameter(follower *f, uint32_t at)
{
    const lf_script_token *token = lf_token_at(f->script, at);
    const bool has_self = lf_listed_at(f->script, token->parent + 1, "self cls");
    uint32_t by_name;
    uint32_t by_position;
    LF_TRY(resolve(f, at, true));
    LF_TRY(find_parameter(f, token->parent, at, 0, &by_name));
    LF_TRY(find_parameter(f, token->parent, 0, token->position - (uint32_t)has_self, &by_position));
    LF_TRY(add_link(f, part_at(f, at, 0), (part){by_name, 0}));
    return add_link(f, part_at(f, at, 0), (part){by_position, 0});
}

static lf_status follow_argument(follower *f, lf_reference use, uint32_t opening, uint32_t around)
{
    const part source = part_at(f, use.name, use.subscripts);
    const lf_script *script = f->script;
    const uint32_t callee = opening - 1;
    if (lf_kind_at(script, callee) != LF_SCRIPT_WORD)
        return LCDFONT_OK;
    const bool is_method_of_type =
        lf_mark_at(script, callee - 1, ".") && lf_listed_at(script, callee - 2, "list bytearray") &&
        lf_listed_at(script, callee, GROWING_METHODS " " REARRANGING_METHODS);
    if (use.name == opening + 1 &&
        (is_method_of_type || lf_listed_at(script, callee, CHANGING_FUNCTIONS)))
        change(f, use.name, use.subscripts, true);
    if (lf_kind_of_call(script, opening) == LF_CALL_ADDS)
        return add_link(f, part_at(f, callee - 2, around + 1), source);
    uint32_t argument = use.name;
    while (lf_token_at(script, argument)->parent != opening)
        argument = lf_token_at(script, argument)->parent;
    const uint32_t keyword = lf_mark_at(script, argument - 1, "=") ? argument - 2 : 0;
    uint32_t parameter;
    LF_TRY(
        find_parameter(f, opening, keyword, lf_token_at(script, argument)->position, &parameter));
    return add_link(f, (part){parameter, around}, source);
}

static lf_status follow_target(follower *f, lf_reference use, const transfer *to, bool is_loop)
{
    const lf_script *script = f->script;
    /* A comprehension uses its name before it gives it. */
    const bool is_late = is_loop && lf_token_at(script, to->targets.first)->parent;
    LF_TRY(resolve(f, use.name, use.subscripts == 0 && !is_late));
    const part receiver = part_at(f, use.name, use.subscripts);
    /* A list under a key is one more entry of a dictionary. */
    const bool adds_entry = use.subscripts == 1 && to->variable == 0 &&
                            to->value.first < to->value.end &&
                            lf_kind_at(script, use.name + 2) == LF_SCRIPT_TEXT;
    if (use.subscripts > 0)
        change(f, use.name, use.subscripts - 1, !adds_entry);
    if (to->variable == 0)
        return LCDFONT_OK;
    if (is_loop || lf_mark_at(script, use.end, ",)]") || lf_mark_at(script, use.name - 1, ","))
        LF_TRY(add_link(f, receiver, (part){to->variable, 1}));
    return is_loop ? LCDFONT_OK : add_link(f, receiver, (part){to->variable, 0});
}

static lf_status follow_python_name(follower *f, uint32_t at, const transfer *assignment,
                                    const transfer *loop)
{
    const lf_script *script = f->script;
    const lf_reference use = use_at(script, at);
    const bool goes_on = lf_mark_at(script, use.end, ".(");
    uint32_t trailer;
    const uint32_t around = count_literals_around(script, at, 1, &trailer);
    if (!goes_on && is_in(loop->targets, at))
        return follow_target(f, use, loop, true);
    if (!goes_on && !trailer && is_in(assignment->targets, at))
        return follow_target(f, use, assignment, false);
    LF_TRY(resolve(f, at, false));

    const bool calls = lf_mark_at(script, use.end, ".") && !use.has_slice;
    const bool rearranges = calls && lf_listed_at(script, use.end + 1, REARRANGING_METHODS);
    if (rearranges || (calls && lf_listed_at(script, use.end + 1, GROWING_METHODS)))
        change(f, at, use.subscripts, rearranges);
    if (is_update(script, use.end)) {
        if (use.subscripts > 0)
            change(f, at, use.subscripts - 1, true);
        if (lf_listed_at(script, use.end, "*=") ||
            lf_kind_at(script, use.end + 1) != LF_SCRIPT_NUMBER)
            change(f, at, use.subscripts, false);
    }

    const part source = part_at(f, at, use.subscripts - use.has_slice);
    if (is_in(loop->value, at)) {
        uint32_t call;
        const uint32_t level = count_literals_around(script, at, loop->value.first, &call);
        LF_TRY(add_link(f, (part){loop->variable, level}, source));
    }
    if (!use.has_slice && lf_listed_at(script, at - 1, ":="))
        LF_TRY(add_link(f, part_at(f, at - 2, 0), source));
    const bool is_shared = !use.has_slice && (lf_kind_at(script, use.end) == LF_SCRIPT_END ||
                                              lf_listed_at(script, use.end, ", ) ] } if else or"));
    if (is_shared && lf_mark_at(script, trailer, "("))
        return follow_argument(f, use, trailer, around);
    return is_shared && !trailer && is_in(assignment->value, at)
               ? add_link(f, (part){assignment->variable, around}, source)
               : LCDFONT_OK;
}

static lf_status follow_global(follower *f, uint32_t at)
{
    uint32_t *variable = &f->names->of_token[at];
    uint32_t local;
    LF_TRY(find_variable(f, 0, lf_text_at(f->script, at), true, variable));
    LF_TRY(find_variable(f, f->function, lf_text_at(f->script, at), false, &local));
    return lf_map_set(f->script->ctx, &f->by_key, f->key.data, f->key.length, *variable);
}

static lf_status begin_loop(follower *f, uint32_t at, uint32_t end, transfer *loop)
{
    const uint32_t parent = lf_token_at(f->script, at)->parent;
    lf_range rest = {at + 1, parent ? lf_token_at(f->script, parent)->partner : end};
    rest.end = lf_find_token(f->script, rest, "for if");
    return begin_transfer(f, (lf_range){at + 1, lf_find_token(f->script, rest, "in")}, rest.end,
                          loop);
}

static lf_status follow_python_statement(follower *f, lf_range statement)
{
    const lf_script *script = f->script;
    const uint32_t keyword = statement.first + lf_listed_at(script, statement.first, "async");
    const bool defines =
        lf_listed_at(script, keyword, "def") && lf_kind_at(script, keyword + 1) == LF_SCRIPT_WORD;
    if (lf_token_at(script, statement.first)->column <= lf_token_at(script, f->function)->column)
        f->function = 0;
    if (defines && !f->function)
        f->function = statement.first;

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

static lf_status follow_python(follower *f)
{
    for (uint32_t first = 1, end = 1; end < f->script->tokens.count; end++) {
        if (lf_kind_at(f->script, end) != LF_SCRIPT_END)
            continue;
        if (first < end)
            LF_TRY(follow_python_statement(f, (lf_range){first, end}));
        first = end + 1;
    }
    return pass_changes_back(f);
}

/* Rust */

/* Whether what begins here, with all its fields and subscripts, is changed. Gives where it ends. */
static bool changes_in_rust(const lf_script *script, uint32_t first, uint32_t *end)
{
    *end = use_at(script, first).end;
    while (lf_mark_at(script, *end, ".") && lf_kind_at(script, *end + 1) != LF_SCRIPT_MARK &&
           lf_kind_at(script, *end + 1) != LF_SCRIPT_END && !lf_listed_at(script, *end + 2, "( ::"))
        *end = lf_reference_at(script, *end + 1).end;
    if (lf_listed_at(script, first - 1, "mut") && lf_listed_at(script, first - 2, "& raw"))
        return true;
    if (first > 5 && lf_listed_at(script, first - 4, "ref") &&
        lf_listed_at(script, first - 3, "mut"))
        return true;
    if (lf_mark_at(script, *end, "."))
        return !lf_listed_at(script, *end + 1, RUST_READING_METHODS);
    /* An assignment to the whole of a variable or a field is the reader's to judge. */
    const bool is_part = lf_mark_at(script, *end - 1, "]");
    const bool assigns =
        lf_mark_at(script, *end, "=") ||
        (lf_mark_at(script, *end, ",)") &&
         lf_mark_at(script, lf_token_after(script, lf_token_at(script, first)->parent), "="));
    return is_update(script, *end) || (is_part && assigns);
}

static lf_status follow_rust(follower *f)
{
    const lf_script *script = f->script;
    const uint32_t count = (uint32_t)script->tokens.count - 1;
    uint32_t function_end = 0;
    for (uint32_t at = 1; at < count; at++) {
        if (at > function_end)
            f->function = 0;
        if (lf_kind_at(script, at) != LF_SCRIPT_WORD)
            continue;
        if (!f->function && lf_listed_at(script, at, "fn") && !lf_mark_at(script, at + 1, "(")) {
            f->function = at;
            function_end = lf_find_token(script, (lf_range){at, count}, "{ ;");
            function_end = lf_token_after(script, function_end) - 1;
        }
        const bool is_mutable =
            lf_listed_at(script, at - 1, "mut") && !lf_listed_at(script, at - 2, "& raw");
        LF_TRY(resolve(f, at, is_mutable || lf_listed_at(script, at - 1, "let const static")));
        lf_variable_at(f->names, at)->is_mutable |= is_mutable || lf_mark_at(script, at - 1, ".");
    }
    for (uint32_t at = 1, end; at < count; at++) {
        if (lf_kind_at(script, at) != LF_SCRIPT_WORD || lf_listed_at(script, at, "mut") ||
            lf_mark_at(script, at - 1, ".") || !changes_in_rust(script, at, &end))
            continue;
        for (uint32_t name = at; name < end; name = lf_token_after(script, name))
            for (uint32_t level = 0; level < LF_LEVELS; level++)
                if (lf_variable_at(f->names, name)->is_mutable)
                    change(f, name, level, false);
    }
    return LCDFONT_OK;
}

lf_status lf_follow_names(const lf_script *script, lf_script_names *names)
{
    lf_context *ctx = script->ctx;
    follower f = {script, names, .key = LF_BUFFER(ctx)};
    *names = (lf_script_names){.of_token = lf_alloc(ctx, script->tokens.count, sizeof(uint32_t))};
    LF_TRY(lf_allocated(names->of_token));
    LF_TRY(LF_PUSH(ctx, &names->variables, (lf_variable){0}));
    LF_TRY(script->is_rust ? follow_rust(&f) : follow_python(&f));
    names->variables.items[0] = (lf_variable){0};
    lf_map_release(ctx, &f.by_key);
    lf_release(&f.key);
    lf_free(ctx, f.links.items);
    return LCDFONT_OK;
}
