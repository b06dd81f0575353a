#include "write/reports/depfile.h"

#include "core/map.h"
#include "core/span.h"

static lf_status put_path(lf_buffer *out, const char *path, bool is_target)
{
    /* make has no way to quote these. */
    const size_t length = strlen(path);
    if (strpbrk(path, "\n\r\t;=") || path[length - 1] == '\\' ||
        (path[length - 1] == ')' && strchr(path, '(')))
        return lf_bad_input(
            out->ctx, LF_IN_FILE(path),
            "a depfile cannot name a file with a line break, a tab, ';' or '=' in its name, "
            "or '\\' or ')' at its end; rename the file");
    size_t backslashes = 0;
    for (const char *c = path; *c; c++) {
        if (lf_is_one_of(*c, " #:*?") || *c == (is_target ? '%' : '|'))
            for (size_t i = 0; i <= backslashes; i++)
                lf_put(out, "\\");
        backslashes = *c == '\\' ? backslashes + 1 : 0;
        lf_append(out, c, 1);
        if (*c == '$')
            lf_put(out, "$");
    }
    return LCDFONT_OK;
}

static void warn_of_ninja(lf_context *ctx, const char *path, bool is_target)
{
    const char *mark = strpbrk(path, is_target ? "\"&'*<>?^`|%" : "\"&'*<>?^`|");
    if (mark)
        lf_warn(
            ctx, LF_IN_FILE(path),
            "no spelling of '%c' in a depfile serves both make and Ninja, which may rebuild every "
            "time; rename the file",
            *mark);
}

lf_status lf_write_depfile(lf_buffer *out, const char *target, const char *second_target)
{
    lf_context *ctx = out->ctx;
    lf_map listed = {0};
    /* With an empty rule for each input, deleting one does not stop the build. */
    lf_buffer empty_rules = LF_BUFFER(ctx);
    LF_TRY(put_path(out, target, true));
    warn_of_ninja(ctx, target, true);
    if (second_target) {
        warn_of_ninja(ctx, second_target, true);
        lf_put(out, " ");
        LF_TRY(put_path(out, second_target, true));
    }
    lf_put(out, ":");
    for (const lf_input *input = ctx->first_input; input; input = input->next) {
        const size_t length = strlen(input->path);
        if (strcmp(input->path, "-") == 0 || lf_map_get(&listed, input->path, length) != LF_ABSENT)
            continue;
        LF_TRY(lf_map_set(ctx, &listed, input->path, length, 0));
        lf_put(out, " ");
        LF_TRY(put_path(out, input->path, false));
        warn_of_ninja(ctx, input->path, false);
        /* Ninja takes no escaped %, so to make this is a pattern, which needs a recipe. */
        const bool is_pattern = strchr(input->path, '%');
        LF_TRY(put_path(&empty_rules, input->path, !is_pattern));
        lf_put(&empty_rules, is_pattern ? ": ;\n" : ":\n");
    }
    lf_print(out, "\n%s", lf_text(&empty_rules));
    return lf_memory_status(ctx);
}
