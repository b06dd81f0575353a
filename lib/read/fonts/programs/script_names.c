/* No code is run, so a list counts as changed if any statement could change it, whenever that runs.
 * A function has variables of its own, which it shares with the functions inside it. All others,
 * and attributes, are known by their name alone, unless only self reaches them in a class
 * that has no kin. */
#include "read/fonts/programs/name_follower.h"

lf_status lf_find_variable(lf_follower *f, uint32_t scope, lf_span name, bool creates,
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
    LF_TRY(lf_limit_names(ctx, f->script->file, *variable));
    LF_TRY(LF_PUSH(ctx, &f->names->variables, (lf_variable){0}));
    return lf_map_set(ctx, &f->by_key, f->key.data, f->key.length, *variable);
}

bool lf_is_own_attribute(const lf_script *script, uint32_t at)
{
    return lf_mark_at(script, at - 1, ".") && lf_listed_at(script, at - 2, "self") &&
           !lf_mark_at(script, at - 3, ".");
}

static bool is_attribute(const lf_script *script, uint32_t at)
{
    return lf_mark_at(script, at - 1, ".") ||
           (script->is_rust && lf_mark_at(script, at - 1, "{,") &&
            lf_mark_at(script, at + 1, ":") &&
            lf_mark_at(script, lf_token_at(script, at)->parent, "{"));
}

lf_status lf_resolve_name(lf_follower *f, uint32_t at, bool binds)
{
    const lf_span name = lf_text_at(f->script, at);
    uint32_t *variable = &f->names->of_token[at];
    *variable = LF_ABSENT;
    if (f->function && !is_attribute(f->script, at))
        LF_TRY(lf_find_variable(f, f->function, name, binds, variable));
    if (*variable == LF_ABSENT)
        LF_TRY(lf_find_variable(f, 0, name, true, variable));
    if (f->in_class && f->is_lone_class && lf_is_own_attribute(f->script, at) &&
        !lf_variable_at(f->names, at)->is_shared)
        LF_TRY(lf_find_variable(f, f->in_class, name, true, variable));
    if (!binds && !lf_variable_at(f->names, at)->first_use)
        lf_variable_at(f->names, at)->first_use = at;
    return LCDFONT_OK;
}

void lf_note_change(const lf_follower *f, uint32_t at, uint32_t level, bool rearranges)
{
    lf_variable *variable = lf_variable_at(f->names, at);
    if (level < LF_LEVELS && !variable->changed_by[level])
        variable->changed_by[level] = at;
    if (rearranges && !variable->rearranged_by)
        variable->rearranged_by = at;
}

bool lf_is_update(const lf_script *script, uint32_t at)
{
    return lf_listed_at(script, at, "+= -= *= /= //= %= **= &= |= ^= <<= >>=");
}

lf_reference lf_use_at(const lf_script *script, uint32_t name)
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

lf_status lf_follow_names(const lf_script *script, lf_script_names *names)
{
    lf_context *ctx = script->ctx;
    lf_follower f = {script, names, .key = LF_BUFFER(ctx)};
    *names = (lf_script_names){.of_token = lf_alloc(ctx, script->tokens.count, sizeof(uint32_t))};
    LF_TRY(lf_allocated(names->of_token));
    LF_TRY(LF_PUSH(ctx, &names->variables, (lf_variable){0}));
    LF_TRY(script->is_rust ? lf_follow_rust(&f) : lf_follow_python(&f));
    names->variables.items[0] = (lf_variable){0};
    lf_map_release(ctx, &f.by_key);
    lf_release(&f.key);
    lf_free(ctx, f.links.items);
    return LCDFONT_OK;
}
