/* Windows, through its wide functions. Descriptors are the C library's, always in binary mode. */
#include "core/platform.h"

#include "core/file.h"
#include "core/unicode.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <utf8proc.h>
#include <windows.h>

enum { STANDARD_INPUT, STANDARD_OUTPUT, LONGEST_PATH = 4096, MOST_AT_ONCE = 1 << 30 };

typedef struct {
    wchar_t text[LONGEST_PATH];
} wide_path;

/* Empty, which names no file, if it is too long. */
static wide_path widen(const char *path)
{
    wide_path wide;
    if (!MultiByteToWideChar(CP_UTF8, 0, path, -1, wide.text, LONGEST_PATH))
        wide.text[0] = L'\0';
    return wide;
}

/* From malloc, or NULL. */
static char *narrow(const wchar_t *text)
{
    const int size = WideCharToMultiByte(CP_UTF8, 0, text, -1, NULL, 0, NULL, NULL);
    char *made = malloc((size_t)size);
    if (made)
        WideCharToMultiByte(CP_UTF8, 0, text, -1, made, size, NULL, NULL);
    return made;
}

static HANDLE handle_of(int descriptor)
{
    return (HANDLE)_get_osfhandle(descriptor); /* NOLINT(performance-no-int-to-ptr) */
}

char **lf_os_arguments(int *count, char **given)
{
    static char **arguments; /* They last as long as the program. */
    wchar_t **wide = CommandLineToArgvW(GetCommandLineW(), count);
    (void)given;
    arguments = wide ? calloc((size_t)*count + 1, sizeof *arguments) : NULL;
    bool is_whole = arguments != NULL;
    for (int i = 0; is_whole && i < *count; i++) {
        arguments[i] = narrow(wide[i]);
        is_whole = arguments[i] != NULL;
    }
    LocalFree((void *)wide);
    for (int descriptor = STANDARD_INPUT; descriptor <= LF_STANDARD_ERROR; descriptor++)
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

/* With its last separator. A drive alone, as in C:name, is a folder too. */
static int folder_length(const char *path)
{
    int length = path[0] && path[1] == ':' ? 2 : 0;
    for (int i = length; path[i]; i++)
        if (lf_is_one_of(path[i], "/\\"))
            length = i + 1;
    return length;
}

static bool same_in_any_case(const wchar_t *a, const wchar_t *b, int length)
{
    return CompareStringOrdinal(a, length, b, length, TRUE) == CSTR_EQUAL;
}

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
        } else if (*pattern && same_in_any_case(pattern, name, 1)) {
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
    const int folder = folder_length(pattern);
    const wide_path wanted = widen(pattern + folder);
    const wide_path wide = widen(lf_format(ctx, "%.*s*", folder, pattern));
    WIN32_FIND_DATAW found;
    HANDLE search = FindFirstFileW(wide.text, &found);
    if (search == INVALID_HANDLE_VALUE) /* NOLINT(performance-no-int-to-ptr) */
        return lf_memory_status(ctx);
    lf_status status = LCDFONT_OK;
    do {
        if (found.dwFileAttributes & (FILE_ATTRIBUTE_DIRECTORY | FILE_ATTRIBUTE_HIDDEN) ||
            !matches(wanted.text, found.cFileName))
            continue;
        char *name = narrow(found.cFileName);
        if (name)
            status = LF_PUSH(ctx, paths, lf_format(ctx, "%.*s%s", folder, pattern, name));
        else
            lf_note_no_memory(ctx);
        free(name);
    } while (status == LCDFONT_OK && FindNextFileW(search, &found));
    FindClose(search);
    return lf_memory_status(ctx);
}

bool lf_os_exists(const char *path)
{
    const wide_path wide = widen(path);
    return GetFileAttributesW(wide.text) != INVALID_FILE_ATTRIBUTES;
}

int lf_os_open_input(const char *path)
{
    const wide_path wide = widen(path);
    return strcmp(path, "-") == 0 ? _dup(STANDARD_INPUT) : _wopen(wide.text, _O_RDONLY | _O_BINARY);
}

ptrdiff_t lf_os_read(int descriptor, void *into, size_t most)
{
    return _read(descriptor, into, (unsigned)LF_MIN(most, MOST_AT_ONCE));
}

bool lf_os_size(int descriptor, uint64_t *size)
{
    LARGE_INTEGER found;
    if (GetFileType(handle_of(descriptor)) != FILE_TYPE_DISK ||
        !GetFileSizeEx(handle_of(descriptor), &found))
        return false;
    *size = (uint64_t)found.QuadPart;
    return true;
}

bool lf_os_close(int descriptor)
{
    return _close(descriptor) == 0;
}

static bool open_temporary(lf_context *ctx, const char *path, lf_os_output *output)
{
    enum { MOST_TRIES = 100 };
    for (int i = 0; i < MOST_TRIES && !ctx->out_of_memory; i++) {
        const char *name = lf_format(ctx, "%.*s.lcdfont-%lx-%d", folder_length(path), path,
                                     GetCurrentProcessId(), i);
        const wide_path wide = widen(name);
        const int descriptor =
            _wopen(wide.text, _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY, _S_IREAD | _S_IWRITE);
        if (descriptor >= 0)
            *output = (lf_os_output){descriptor, path, name};
        if (descriptor >= 0 || errno != EEXIST)
            return descriptor >= 0;
    }
    return false;
}

/* Gives the name that a file or folder has once every link is followed, or Windows' error. */
static DWORD find_final_path(const wchar_t *path, DWORD creation, DWORD flags, wide_path *final)
{
    HANDLE file = CreateFileW(path, 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL,
                              creation, flags | FILE_FLAG_BACKUP_SEMANTICS, NULL);
    if (file == INVALID_HANDLE_VALUE) /* NOLINT(performance-no-int-to-ptr) */
        return GetLastError();
    const DWORD length = GetFinalPathNameByHandleW(file, final->text, LONGEST_PATH, 0);
    CloseHandle(file);
    return length > 0 && length < LONGEST_PATH ? ERROR_SUCCESS : ERROR_BAD_PATHNAME;
}

/* NULL for a link that cannot be followed, which must not be replaced. */
static const char *follow_links(lf_context *ctx, const char *path)
{
    const wide_path wide = widen(path);
    const DWORD attributes = GetFileAttributesW(wide.text);
    const bool is_link =
        attributes != INVALID_FILE_ATTRIBUTES && attributes & FILE_ATTRIBUTE_REPARSE_POINT;
    wide_path final;
    /* Wine does not mark its links, so every path is tried. */
    DWORD error = find_final_path(wide.text, OPEN_EXISTING, 0, &final);
    /* Only an open file has a final name, so a link's missing file is made for a moment. */
    if (is_link && error == ERROR_FILE_NOT_FOUND)
        error = find_final_path(wide.text, OPEN_ALWAYS, FILE_FLAG_DELETE_ON_CLOSE, &final);
    if (error != ERROR_SUCCESS) {
        errno = error == ERROR_ACCESS_DENIED ? EACCES : ENOENT;
        return is_link || error == ERROR_CANT_RESOLVE_FILENAME ? NULL : path;
    }
    char *name = narrow(final.text);
    if (!name)
        lf_note_no_memory(ctx);
    const char *target = name ? lf_copy(ctx, name, strlen(name)) : NULL;
    free(name);
    return target;
}

static bool open_file(lf_context *ctx, const char *path, lf_os_output *output)
{
    const char *target = follow_links(ctx, path);
    if (!target)
        return false;
    const wide_path wide = widen(target);
    const DWORD attributes = GetFileAttributesW(wide.text);
    if (attributes == INVALID_FILE_ATTRIBUTES ||
        !(attributes & (FILE_ATTRIBUTE_READONLY | FILE_ATTRIBUTE_DIRECTORY)))
        return open_temporary(ctx, target, output);
    errno = attributes & FILE_ATTRIBUTE_DIRECTORY ? EISDIR : EACCES;
    return false;
}

bool lf_os_open_output(lf_context *ctx, const char *path, lf_os_output *output)
{
    *output = (lf_os_output){.descriptor = LF_NO_DESCRIPTOR};
    if (path && !lf_is_listed_in_any_case(lf_span_of(path), "nul con"))
        return open_file(ctx, path, output);
    const wide_path wide = widen(path ? path : "");
    output->descriptor = path ? _wopen(wide.text, _O_WRONLY | _O_BINARY) : _dup(STANDARD_OUTPUT);
    return output->descriptor >= 0;
}

static bool is_console(int descriptor)
{
    DWORD mode;
    return GetConsoleMode(handle_of(descriptor), &mode);
}

/* A console takes UTF-16, whatever its code page. Gives how many bytes it took, or -1. */
static int write_to_console(int descriptor, lf_span bytes)
{
    wchar_t wide[LONGEST_PATH];
    size_t length = LF_MIN(bytes.length, LONGEST_PATH);
    while (length > 1 && (lf_peek(bytes, length) & 0xC0) == 0x80)
        length--;
    const int count = MultiByteToWideChar(CP_UTF8, 0, bytes.data, (int)length, wide, LONGEST_PATH);
    DWORD written;
    errno = EIO;
    return WriteConsoleW(handle_of(descriptor), wide, (DWORD)count, &written, NULL) ? (int)length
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

bool lf_os_replace(const lf_os_output *output)
{
    const wide_path from = widen(output->temporary);
    const wide_path to = widen(output->target);
    errno = EACCES; /* as when another program has it open */
    return MoveFileExW(from.text, to.text, MOVEFILE_REPLACE_EXISTING);
}

void lf_os_remove(const char *path)
{
    const wide_path wide = widen(path);
    DeleteFileW(wide.text);
}

static bool identify(const char *path, BY_HANDLE_FILE_INFORMATION *file)
{
    const int descriptor = lf_os_open_input(path);
    const bool found = descriptor >= 0 && GetFileType(handle_of(descriptor)) == FILE_TYPE_DISK &&
                       GetFileInformationByHandle(handle_of(descriptor), file);
    if (descriptor >= 0)
        _close(descriptor);
    return found;
}

bool lf_os_overwrites(const char *output, const char *input)
{
    BY_HANDLE_FILE_INFORMATION a;
    BY_HANDLE_FILE_INFORMATION b;
    return identify(output, &a) && identify(input, &b) &&
           a.dwVolumeSerialNumber == b.dwVolumeSerialNumber &&
           a.nFileIndexHigh == b.nFileIndexHigh && a.nFileIndexLow == b.nFileIndexLow;
}

/* Some drives cannot give a final name. */
static bool find_folder(lf_context *ctx, const char *path, wide_path *folder)
{
    const int length = folder_length(path);
    const wide_path given = widen(length ? lf_format(ctx, "%.*s", length, path) : ".");
    return find_final_path(given.text, OPEN_EXISTING, 0, folder) == ERROR_SUCCESS ||
           _wfullpath(folder->text, widen(lf_format(ctx, "%.*s.", length, path)).text,
                      LONGEST_PATH);
}

bool lf_os_same_entry(lf_context *ctx, const char *a, const char *b)
{
    const wide_path names[2] = {widen(a + folder_length(a)), widen(b + folder_length(b))};
    wide_path folders[2];
    return same_in_any_case(names[0].text, names[1].text, -1) && find_folder(ctx, a, &folders[0]) &&
           find_folder(ctx, b, &folders[1]) &&
           same_in_any_case(folders[0].text, folders[1].text, -1);
}

bool lf_os_prints_to_terminal(void)
{
    return is_console(STANDARD_OUTPUT);
}

void lf_os_catch_signals(void (*handler)(int))
{
    signal(SIGINT, handler);
    signal(SIGTERM, handler);
    signal(SIGBREAK, handler);
}

/* Windows numbers these four too, but does not convert them. */
enum { UTF_16LE = 1200, UTF_16BE, UTF_32LE = 12000, UTF_32BE };

struct lf_os_converter {
    uint32_t page;
};

static uint32_t code_page_named(lf_span name)
{
    static const struct {
        const char *names;
        uint32_t page;
    } pages[] = {{"utf16le utf16 ucs2 ucs2le", UTF_16LE},
                 {"utf16be ucs2be", UTF_16BE},
                 {"utf32le utf32", UTF_32LE},
                 {"utf32be", UTF_32BE},
                 {"ascii usascii", 20127},
                 {"latin1", 28591},
                 {"latin2", 28592},
                 {"latin5", 28599},
                 {"latin9", 28605},
                 {"koi8r", 20866},
                 {"koi8u", 21866},
                 {"macintosh mac", 10000},
                 {"maccyrillic", 10007},
                 {"maccentraleurope", 10029},
                 {"shiftjis sjis", 932},
                 {"gbk gb2312", 936},
                 {"euckr", 949},
                 {"big5", 950},
                 {"eucjp", 20932},
                 {"tis620", 874}};
    for (size_t i = 0; i < LF_COUNT(pages); i++)
        if (lf_is_listed(name, pages[i].names))
            return pages[i].page;
    const bool is_iso = lf_take(&name, "iso8859");
    uint32_t number = 0;
    if (is_iso || lf_take(&name, "cp") || lf_take(&name, "windows") || lf_take(&name, "ibm"))
        lf_take_number(&name, 10, &number);
    number += is_iso ? 28590 : 0;
    return name.length == 0 && number < CP_UTF7 && number > CP_SYMBOL && IsValidCodePage(number)
               ? number
               : 0;
}

lf_os_converter *lf_os_open_converter(const char *charset)
{
    char plain[32];
    size_t length = 0;
    for (; *charset && length < sizeof plain; charset++)
        if (!lf_is_one_of(*charset, "-_"))
            plain[length++] = lf_lower(*charset);
    const uint32_t page = code_page_named((lf_span){plain, length});
    lf_os_converter *converter = page ? malloc(sizeof *converter) : NULL;
    if (converter)
        converter->page = page;
    return converter;
}

static uint32_t unit_at(lf_span bytes, size_t at, size_t size, bool is_big)
{
    uint32_t unit = 0;
    for (size_t i = 0; i < size; i++)
        unit = unit << 8 | (uint8_t)lf_peek(bytes, at + (is_big ? i : size - 1 - i));
    return unit;
}

/* Gives the length of the first character, which may be more than there is. */
static size_t decode_character(uint32_t page, lf_span bytes, uint32_t *point)
{
    if (page == UTF_32LE || page == UTF_32BE) {
        *point = unit_at(bytes, 0, 4, page == UTF_32BE);
        return 4;
    }
    if (page == UTF_16LE || page == UTF_16BE) {
        *point = unit_at(bytes, 0, 2, page == UTF_16BE);
        const size_t length = IS_HIGH_SURROGATE(*point) ? 4 : 2;
        lf_join_surrogates(point, unit_at(bytes, 2, 2, page == UTF_16BE));
        return length;
    }
    const size_t length = IsDBCSLeadByteEx(page, (BYTE)bytes.data[0]) ? 2 : 1;
    wchar_t wide = 0;
    const bool is_sound =
        length <= bytes.length &&
        MultiByteToWideChar(page, MB_ERR_INVALID_CHARS, bytes.data, (int)length, &wide, 1);
    *point = is_sound ? wide : UINT32_MAX;
    return length;
}

int lf_os_convert(lf_os_converter *converter, lf_span *bytes, char **out, size_t room)
{
    for (const char *end = *out + room; bytes && bytes->length > 0;) {
        uint32_t point;
        const size_t length = decode_character(converter->page, *bytes, &point);
        if (length > bytes->length)
            return EINVAL;
        if (point != 0 && !lf_is_character(point))
            return EILSEQ;
        if (end - *out < 4)
            return E2BIG;
        *out += utf8proc_encode_char((int32_t)point, (uint8_t *)*out);
        *bytes = lf_span_from(*bytes, length);
    }
    return 0;
}

void lf_os_close_converter(lf_os_converter *converter)
{
    free(converter);
}

void lf_os_will_fill(void *memory, size_t size)
{
    (void)memory;
    (void)size;
}
