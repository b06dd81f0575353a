/* Putting a file in place in one step, through any links to it. */
#include "core/platform/windows/wide.h"

#include "core/buffer.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <stdlib.h>
#include <sys/stat.h>

static bool open_temporary(lf_context *ctx, const char *path, lf_os_output *output)
{
    enum { MOST_TRIES = 100 };
    for (int i = 0; i < MOST_TRIES && !ctx->out_of_memory; i++) {
        const char *name = lf_format(ctx, "%.*s.lcdfont-%lx-%d", lf_folder_length(path), path,
                                     GetCurrentProcessId(), i);
        const lf_wide_path wide = lf_widen(name);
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
static DWORD find_final_path(const wchar_t *path, DWORD creation, DWORD flags, lf_wide_path *final)
{
    HANDLE file = CreateFileW(path, 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL,
                              creation, flags | FILE_FLAG_BACKUP_SEMANTICS, NULL);
    if (file == INVALID_HANDLE_VALUE) /* NOLINT(performance-no-int-to-ptr) */
        return GetLastError();
    const DWORD length = GetFinalPathNameByHandleW(file, final->text, LF_LONGEST_PATH, 0);
    CloseHandle(file);
    return length > 0 && length < LF_LONGEST_PATH ? ERROR_SUCCESS : ERROR_BAD_PATHNAME;
}

/* NULL for a link that cannot be followed, which must not be replaced. */
static const char *follow_links(lf_context *ctx, const char *path)
{
    const lf_wide_path wide = lf_widen(path);
    const DWORD attributes = GetFileAttributesW(wide.text);
    const bool is_link =
        attributes != INVALID_FILE_ATTRIBUTES && attributes & FILE_ATTRIBUTE_REPARSE_POINT;
    lf_wide_path final;
    /* Wine does not mark its links, so every path is tried. */
    DWORD error = find_final_path(wide.text, OPEN_EXISTING, 0, &final);
    /* Only an open file has a final name, so a link's missing file is made for a moment. */
    if (is_link && error == ERROR_FILE_NOT_FOUND)
        error = find_final_path(wide.text, OPEN_ALWAYS, FILE_FLAG_DELETE_ON_CLOSE, &final);
    if (error != ERROR_SUCCESS) {
        errno = error == ERROR_ACCESS_DENIED ? EACCES : ENOENT;
        return is_link || error == ERROR_CANT_RESOLVE_FILENAME ? NULL : path;
    }
    char *name = lf_narrow(final.text);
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
    const lf_wide_path wide = lf_widen(target);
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
    const lf_wide_path wide = lf_widen(path ? path : "");
    output->descriptor = path ? _wopen(wide.text, _O_WRONLY | _O_BINARY) : _dup(LF_STANDARD_OUTPUT);
    return output->descriptor >= 0;
}

bool lf_os_replace(const lf_os_output *output)
{
    const lf_wide_path from = lf_widen(output->temporary);
    const lf_wide_path to = lf_widen(output->target);
    errno = EACCES; /* as when another program has it open */
    return MoveFileExW(from.text, to.text, MOVEFILE_REPLACE_EXISTING);
}

void lf_os_remove(const char *path)
{
    const lf_wide_path wide = lf_widen(path);
    DeleteFileW(wide.text);
}

static bool identify(const char *path, BY_HANDLE_FILE_INFORMATION *file)
{
    const int descriptor = lf_os_open_input(path);
    const bool found = descriptor >= 0 && GetFileType(lf_handle_of(descriptor)) == FILE_TYPE_DISK &&
                       GetFileInformationByHandle(lf_handle_of(descriptor), file);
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
static bool find_folder(lf_context *ctx, const char *path, lf_wide_path *folder)
{
    const int length = lf_folder_length(path);
    const lf_wide_path given = lf_widen(length ? lf_format(ctx, "%.*s", length, path) : ".");
    return find_final_path(given.text, OPEN_EXISTING, 0, folder) == ERROR_SUCCESS ||
           _wfullpath(folder->text, lf_widen(lf_format(ctx, "%.*s.", length, path)).text,
                      LF_LONGEST_PATH);
}

bool lf_os_same_entry(lf_context *ctx, const char *a, const char *b)
{
    const lf_wide_path names[2] = {lf_widen(a + lf_folder_length(a)),
                                   lf_widen(b + lf_folder_length(b))};
    lf_wide_path folders[2];
    return lf_is_same_name(names[0].text, names[1].text, -1) && find_folder(ctx, a, &folders[0]) &&
           find_folder(ctx, b, &folders[1]) &&
           lf_is_same_name(folders[0].text, folders[1].text, -1);
}
