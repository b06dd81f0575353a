/* What the files for Windows share. They call its wide functions, and their descriptors are the C
 * library's, always in binary mode. */
#ifndef LF_WINDOWS_WIDE_H
#define LF_WINDOWS_WIDE_H

#include "core/platform.h"

#include <windows.h>

enum { LF_STANDARD_INPUT, LF_STANDARD_OUTPUT, LF_LONGEST_PATH = 4096 };

typedef struct {
    wchar_t text[LF_LONGEST_PATH];
} lf_wide_path;

/* Empty, which names no file, if it is too long. */
lf_wide_path lf_widen(const char *path);
/* From malloc, or NULL. */
char *lf_narrow(const wchar_t *text);
/* With its last separator. A drive alone, as in C:name, is a folder too. */
int lf_folder_length(const char *path);
/* In any case. A length of -1 is the whole. */
bool lf_is_same_name(const wchar_t *a, const wchar_t *b, int length);
HANDLE lf_handle_of(int descriptor);

#endif
