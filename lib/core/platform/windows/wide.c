#include "core/platform/windows/wide.h"

#include <io.h>
#include <stdlib.h>

lf_wide_path lf_widen(const char *path)
{
    lf_wide_path wide;
    if (!MultiByteToWideChar(CP_UTF8, 0, path, -1, wide.text, LF_LONGEST_PATH))
        wide.text[0] = L'\0';
    return wide;
}

char *lf_narrow(const wchar_t *text)
{
    const int size = WideCharToMultiByte(CP_UTF8, 0, text, -1, NULL, 0, NULL, NULL);
    char *made = malloc((size_t)size);
    if (made)
        WideCharToMultiByte(CP_UTF8, 0, text, -1, made, size, NULL, NULL);
    return made;
}

int lf_folder_length(const char *path)
{
    int length = path[0] && path[1] == ':' ? 2 : 0;
    for (int i = length; path[i]; i++)
        if (lf_is_one_of(path[i], "/\\"))
            length = i + 1;
    return length;
}

bool lf_is_same_name(const wchar_t *a, const wchar_t *b, int length)
{
    return CompareStringOrdinal(a, length, b, length, TRUE) == CSTR_EQUAL;
}

HANDLE lf_handle_of(int descriptor)
{
    return (HANDLE)_get_osfhandle(descriptor); /* NOLINT(performance-no-int-to-ptr) */
}
