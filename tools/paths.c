#include "options.h"

#include "core/platform.h"

#include <stdlib.h>

static int by_name(const void *left, const void *right)
{
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

/* A word that names no file stays as it was typed: it may be a mask's name, or characters. */
static lf_status settle_list(lf_context *ctx, lf_strings *words, bool expands)
{
    lf_strings paths = {0};
    LF_EACH (const char *const, word, words) {
        const char *path = lf_os_path(ctx, *word);
        const size_t first = paths.count;
        if (expands && strpbrk(path, "*?"))
            LF_TRY(lf_os_expand(ctx, path, &paths));
        if (paths.count > first)
            qsort((void *)(paths.items + first), paths.count - first, sizeof *paths.items, by_name);
        else
            LF_TRY(LF_PUSH(ctx, &paths,
                           path != *word && lf_os_exists(path) && strcmp(path, "/") != 0 ? path
                                                                                         : *word));
    }
    *words = paths;
    return LCDFONT_OK;
}

lf_status cli_settle_paths(lf_context *ctx, cli_settings *settings, bool takes_list)
{
    const char **const outputs[] = {&settings->output, &settings->source, &settings->depfile,
                                    &settings->overlay};
    for (size_t i = 0; i < LF_COUNT(outputs); i++)
        if (*outputs[i])
            *outputs[i] = lf_os_path(ctx, *outputs[i]);
    LF_TRY(settle_list(ctx, &settings->additions, true));
    return settle_list(ctx, &settings->operands, takes_list);
}
