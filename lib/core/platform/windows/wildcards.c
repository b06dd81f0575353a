/* What a shell would do with * and ?, since cmd.exe does not. */
#include "core/platform/windows/wide.h"

#include "core/buffer.h"

#include <stdlib.h>

static const wchar_t *next_character(const wchar_t *text)
{
    return text + (IS_SURROGATE_PAIR(text[0], text[1]) ? 2 : 1);
}

static bool matches(const wchar_t *pattern, const wchar_t *name)
{
    /* After a mismatch, only the latest star need take one character more. */
    const wchar_t *after_star = NULL;
    const wchar_t *taken = name;
    while (*name) {
        if (*pattern == L'*') {
            after_star = ++pattern;
            taken = name;
        } else if (*pattern == L'?') {
            pattern++;
            name = next_character(name);
        } else if (*pattern && lf_is_same_name(pattern, name, 1)) {
            pattern++;
            name++;
        } else if (after_star) {
            pattern = after_star;
            name = taken = next_character(taken);
        } else {
            return false;
        }
    }
    return pattern[wcsspn(pattern, L"*")] == L'\0';
}

/* Windows is asked for every name, since its own matching takes in short names, such as BELL~1.PNG
 * for bell.png~, and lets a ? or a dot match nothing. */
lf_status lf_os_expand(lf_context *ctx, const char *pattern, lf_strings *paths)
{
    const int folder = lf_folder_length(pattern);
    const lf_wide_path wanted = lf_widen(pattern + folder);
    const lf_wide_path wide = lf_widen(lf_format(ctx, "%.*s*", folder, pattern));
    WIN32_FIND_DATAW found;
    HANDLE search = FindFirstFileW(wide.text, &found);
    if (search == INVALID_HANDLE_VALUE) /* NOLINT(performance-no-int-to-ptr) */
        return lf_memory_status(ctx);
    lf_status status = LCDFONT_OK;
    do {
        if (found.dwFileAttributes & (FILE_ATTRIBUTE_DIRECTORY | FILE_ATTRIBUTE_HIDDEN) ||
            !matches(wanted.text, found.cFileName))
            continue;
        char *name = lf_narrow(found.cFileName);
        if (name)
            status = LF_PUSH(ctx, paths, lf_format(ctx, "%.*s%s", folder, pattern, name));
        else
            lf_note_no_memory(ctx);
        free(name);
    } while (status == LCDFONT_OK && FindNextFileW(search, &found));
    FindClose(search);
    return lf_memory_status(ctx);
}
