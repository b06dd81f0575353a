/* In Rust a change takes `mut`, and shows at the name itself. */
#include "read/fonts/programs/name_follower.h"

#define READING_METHODS                                                                            \
    "as_ptr as_ref as_slice chunks clone contains first get into into_iter is_empty iter last "    \
    "len map to_owned to_vec"

/* Whether what begins here, with all its fields and subscripts, is changed. Gives where it ends. */
static bool is_changed(const lf_script *script, uint32_t first, uint32_t *end)
{
    *end = lf_use_at(script, first).end;
    while (lf_mark_at(script, *end, ".") && lf_kind_at(script, *end + 1) != LF_SCRIPT_MARK &&
           lf_kind_at(script, *end + 1) != LF_SCRIPT_END && !lf_listed_at(script, *end + 2, "( ::"))
        *end = lf_reference_at(script, *end + 1).end;
    if (lf_listed_at(script, first - 1, "mut") && lf_listed_at(script, first - 2, "& raw"))
        return true;
    if (lf_listed_at(script, first - 4, "ref") && lf_listed_at(script, first - 3, "mut"))
        return true;
    if (lf_mark_at(script, *end, "."))
        return !lf_listed_at(script, *end + 1, READING_METHODS);
    /* An assignment to the whole of a variable or a field is the reader's to judge. */
    const bool is_part = lf_mark_at(script, *end - 1, "]");
    const bool assigns =
        lf_mark_at(script, *end, "=") ||
        (lf_mark_at(script, *end, ",)") &&
         lf_mark_at(script, lf_token_after(script, lf_token_at(script, first)->parent), "="));
    return lf_is_update(script, *end) || (is_part && assigns);
}

/* In a.b.c, it is c that changes, and the others only in a field. A table that grows keeps its
 * entries. */
static void note_changes(const lf_follower *f, lf_range path)
{
    const lf_script *script = f->script;
    const bool grows = lf_mark_at(script, path.end, ".") &&
                       lf_listed_at(script, path.end + 1, "extend insert push");
    uint32_t last = path.first;
    for (uint32_t at = last + 1; at < path.end; at = lf_token_after(script, at)) {
        if (lf_kind_at(script, at) != LF_SCRIPT_WORD)
            continue;
        if (lf_variable_at(f->names, last)->is_mutable)
            lf_variable_at(f->names, last)->field_changed_by = last;
        last = at;
    }
    const uint32_t levels = grows && last + 1 == path.end ? 1 : LF_LEVELS;
    for (uint32_t level = 0; level < levels && lf_variable_at(f->names, last)->is_mutable; level++)
        lf_note_change(f, last, level, false);
}

lf_status lf_follow_rust(lf_follower *f)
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
        LF_TRY(
            lf_resolve_name(f, at, is_mutable || lf_listed_at(script, at - 1, "let const static")));
        lf_variable_at(f->names, at)->is_mutable |= is_mutable || lf_mark_at(script, at - 1, ".");
    }
    for (uint32_t at = 1, end; at < count; at++) {
        if (lf_kind_at(script, at) != LF_SCRIPT_WORD || lf_listed_at(script, at, "mut") ||
            lf_mark_at(script, at - 1, ".") || !is_changed(script, at, &end))
            continue;
        note_changes(f, (lf_range){at, end});
    }
    return LCDFONT_OK;
}
