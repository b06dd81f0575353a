/* Linux, macOS and their like. */
#define _XOPEN_SOURCE 700 /* NOLINT: the name is POSIX's, for asking for its functions. */

#define _DEFAULT_SOURCE /* NOLINT: likewise for Linux's madvise. */

#include "core/platform.h"

#include "core/file.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 40, LONGEST_LINK = 4096 };

bool lf_os_exists(const char *path)
{
    return access(path, F_OK) == 0;
}

int lf_os_open_input(const char *path)
{
    return strcmp(path, "-") == 0 ? dup(STDIN_FILENO) : open(path, O_RDONLY | O_CLOEXEC);
}

ptrdiff_t lf_os_read(int descriptor, void *into, size_t most)
{
    ssize_t got;
    do
        got = read(descriptor, into, most);
    while (got < 0 && errno == EINTR);
    return got;
}

bool lf_os_size(int descriptor, uint64_t *size)
{
    struct stat info;
    if (fstat(descriptor, &info) != 0 || !S_ISREG(info.st_mode))
        return false;
    *size = (uint64_t)info.st_size;
    return true;
}

bool lf_os_close(int descriptor)
{
    return close(descriptor) == 0;
}

static bool same_file(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

/* Unlike realpath, this also follows a link to a file that does not exist yet. */
static const char *follow_links(lf_context *ctx, const char *path)
{
    char link[LONGEST_LINK];
    for (int i = 0; i < MOST_LINKS; i++) {
        const ssize_t length = readlink(path, link, sizeof link);
        if (length <= 0)
            break;
        path = lf_format(ctx, "%.*s%.*s", link[0] == '/' ? 0 : (int)lf_folder_of(path).length, path,
                         (int)length, link);
    }
    return path;
}

static bool open_temporary(lf_context *ctx, const char *path, const struct stat *existing,
                           lf_os_output *output)
{
    lf_buffer name = LF_BUFFER(ctx);
    output->target = follow_links(ctx, path);
    lf_print(&name, "%.*s.lcdfont-XXXXXX", (int)lf_folder_of(output->target).length,
             output->target);
    /* A rename would replace a file that its owner has made read-only. */
    if (ctx->out_of_memory || (existing && access(output->target, W_OK) != 0))
        return false;
    output->descriptor = mkstemp(name.data);
    if (output->descriptor < 0)
        return false;
    output->temporary = name.data;
    const mode_t mask = umask(0);
    umask(mask);
    /* Some file systems have no modes, which is no reason to fail. */
    fchmod(output->descriptor, existing ? existing->st_mode & 0777 : 0666 & ~mask);
    return true;
}

bool lf_os_open_output(lf_context *ctx, const char *path, lf_os_output *output)
{
    struct stat info;
    struct stat standard;
    *output = (lf_os_output){.descriptor = LF_NO_DESCRIPTOR};
    if (path && stat(path, &info) != 0)
        return errno == ENOENT && open_temporary(ctx, path, NULL, output);
    /* /dev/stdout may lead to a plain file, which the shell has open. */
    if (!path || (lf_starts_with(lf_span_of(path), "/dev/") &&
                  fstat(STDOUT_FILENO, &standard) == 0 && same_file(&info, &standard)))
        output->descriptor = dup(STDOUT_FILENO);
    else if (!S_ISREG(info.st_mode) || lf_starts_with(lf_span_of(path), "/dev/fd/"))
        output->descriptor =
            open(path, O_WRONLY | O_CLOEXEC | O_NOCTTY | (S_ISREG(info.st_mode) ? O_APPEND : 0));
    else
        return open_temporary(ctx, path, &info, output);
    return output->descriptor >= 0;
}

bool lf_os_write(int descriptor, lf_span bytes)
{
    while (bytes.length > 0) {
        const ssize_t written = write(descriptor, bytes.data, bytes.length);
        if (written < 0 && errno != EINTR)
            return false;
        bytes = lf_span_from(bytes, (size_t)LF_MAX(written, 0));
    }
    return true;
}

bool lf_os_replace(const lf_os_output *output)
{
    return rename(output->temporary, output->target) == 0;
}

void lf_os_remove(const char *path)
{
    unlink(path);
}

bool lf_os_overwrites(const char *output, const char *input)
{
    struct stat written;
    struct stat source;
    return stat(output, &written) == 0 && S_ISREG(written.st_mode) &&
           (strcmp(input, "-") == 0 ? fstat(STDIN_FILENO, &source) : stat(input, &source)) == 0 &&
           same_file(&written, &source);
}

bool lf_os_same_entry(lf_context *ctx, const char *a, const char *b)
{
    const int length_a = (int)lf_folder_of(a).length;
    const int length_b = (int)lf_folder_of(b).length;
    struct stat folder_a;
    struct stat folder_b;
    return strcmp(a + length_a, b + length_b) == 0 &&
           stat(lf_format(ctx, "%.*s.", length_a, a), &folder_a) == 0 &&
           stat(lf_format(ctx, "%.*s.", length_b, b), &folder_b) == 0 &&
           same_file(&folder_a, &folder_b);
}

bool lf_os_prints_to_terminal(void)
{
    return isatty(STDOUT_FILENO);
}

void lf_os_catch_signals(void (*handler)(int))
{
    static const int fatal[] = {SIGHUP, SIGINT, SIGTERM};
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    for (size_t i = 0; i < LF_COUNT(fatal); i++)
        if (signal(fatal[i], handler) == SIG_IGN)
            signal(fatal[i], SIG_IGN);
}

char **lf_os_arguments(int *count, char **given) /* NOLINT(readability-non-const-parameter) */
{
    (void)count;
    return given;
}

const char *lf_os_path(lf_context *ctx, const char *typed)
{
    (void)ctx;
    return typed;
}

/* The shell has done it. */
lf_status lf_os_expand(lf_context *ctx, const char *pattern, lf_strings *paths)
{
    (void)ctx;
    (void)pattern;
    (void)paths;
    return LCDFONT_OK;
}

void lf_os_will_fill(void *memory, size_t size)
{
#ifdef MADV_POPULATE_WRITE
    const size_t into_page = (uintptr_t)memory % (size_t)sysconf(_SC_PAGESIZE);
    madvise((char *)memory - into_page, into_page + size, MADV_POPULATE_WRITE);
#else
    (void)memory;
    (void)size;
#endif
}
