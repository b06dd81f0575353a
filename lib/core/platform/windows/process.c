/* The program's arguments, descriptors, console and signals. */
#include "core/platform/windows/wide.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <signal.h>
#include <stdlib.h>

enum { MOST_AT_ONCE = 1 << 30 };

char **lf_os_arguments(int *count, char **given)
{
    static char **arguments; /* They last as long as the program. */
    wchar_t **wide = CommandLineToArgvW(GetCommandLineW(), count);
    (void)given;
    arguments = wide ? calloc((size_t)*count + 1, sizeof *arguments) : NULL;
    bool is_whole = arguments != NULL;
    for (int i = 0; is_whole && i < *count; i++) {
        arguments[i] = lf_narrow(wide[i]);
        is_whole = arguments[i] != NULL;
    }
    LocalFree((void *)wide);
    for (int descriptor = LF_STANDARD_INPUT; descriptor <= LF_STANDARD_ERROR; descriptor++)
        _setmode(descriptor, _O_BINARY);
    return is_whole ? arguments : NULL;
}

const char *lf_os_path(lf_context *ctx, const char *typed)
{
    char *path = lf_copy(ctx, typed, strlen(typed));
    for (char *c = path; c && *c; c++)
        *c = (char)(*c == '\\' ? '/' : *c);
    return path ? path : typed;
}

bool lf_os_exists(const char *path)
{
    const lf_wide_path wide = lf_widen(path);
    return GetFileAttributesW(wide.text) != INVALID_FILE_ATTRIBUTES;
}

int lf_os_open_input(const char *path)
{
    const lf_wide_path wide = lf_widen(path);
    return strcmp(path, "-") == 0 ? _dup(LF_STANDARD_INPUT)
                                  : _wopen(wide.text, _O_RDONLY | _O_BINARY);
}

ptrdiff_t lf_os_read(int descriptor, void *into, size_t most)
{
    return _read(descriptor, into, (unsigned)LF_MIN(most, MOST_AT_ONCE));
}

bool lf_os_size(int descriptor, uint64_t *size)
{
    LARGE_INTEGER found;
    if (GetFileType(lf_handle_of(descriptor)) != FILE_TYPE_DISK ||
        !GetFileSizeEx(lf_handle_of(descriptor), &found))
        return false;
    *size = (uint64_t)found.QuadPart;
    return true;
}

bool lf_os_close(int descriptor)
{
    return _close(descriptor) == 0;
}

static bool is_console(int descriptor)
{
    DWORD mode;
    return GetConsoleMode(lf_handle_of(descriptor), &mode);
}

/* A console takes UTF-16, whatever its code page. Gives how many bytes it took, or -1. */
static int write_to_console(int descriptor, lf_span bytes)
{
    wchar_t wide[LF_LONGEST_PATH];
    size_t length = LF_MIN(bytes.length, LF_LONGEST_PATH);
    while (length > 1 && (lf_peek(bytes, length) & 0xC0) == 0x80)
        length--;
    const int count =
        MultiByteToWideChar(CP_UTF8, 0, bytes.data, (int)length, wide, LF_LONGEST_PATH);
    DWORD written;
    errno = EIO;
    return WriteConsoleW(lf_handle_of(descriptor), wide, (DWORD)count, &written, NULL) ? (int)length
                                                                                       : -1;
}

bool lf_os_write(int descriptor, lf_span bytes)
{
    const bool to_console = is_console(descriptor);
    while (bytes.length > 0) {
        const int written = to_console ? write_to_console(descriptor, bytes)
                                       : _write(descriptor, bytes.data,
                                                (unsigned)LF_MIN(bytes.length, MOST_AT_ONCE));
        if (written <= 0)
            return false;
        bytes = lf_span_from(bytes, (size_t)written);
    }
    return true;
}

bool lf_os_prints_to_terminal(void)
{
    return is_console(LF_STANDARD_OUTPUT);
}

void lf_os_catch_signals(void (*handler)(int))
{
    signal(SIGINT, handler);
    signal(SIGTERM, handler);
    signal(SIGBREAK, handler);
}

void lf_os_will_fill(void *memory, size_t size)
{
    (void)memory;
    (void)size;
}
