#include "output.h"

#include "core/file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 40 };

/* For the signal handler: the main output, a depfile and an overlay. */
static char *volatile temporaries[3];

static void track_temporary(const char *old, char *replacement)
{
    for (size_t i = 0; i < LF_COUNT(temporaries); i++) {
        if (temporaries[i] == old) {
            temporaries[i] = replacement;
            return;
        }
    }
}

static void on_signal(int number)
{
    for (size_t i = 0; i < LF_COUNT(temporaries); i++)
        if (temporaries[i])
            unlink(temporaries[i]);
    signal(number, SIG_DFL);
    raise(number);
}

void cli_handle_signals(void)
{
    static const int fatal[] = {SIGHUP, SIGINT, SIGTERM};
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    for (size_t i = 0; i < LF_COUNT(fatal); i++)
        if (signal(fatal[i], on_signal) == SIG_IGN)
            signal(fatal[i], SIG_IGN);
}

cli_output cli_output_to(lf_context *ctx, const char *path)
{
    return (cli_output){.path = path, .bytes = LF_BUFFER(ctx), .descriptor = -1};
}

static lf_status cannot_write(const cli_output *output)
{
    return lf_fail(output->bytes.ctx, LF_IN_FILE(output->path ? output->path : "<stdout>"),
                   "cannot write it: %s", strerror(errno));
}

static bool same_file(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

/* Unlike realpath, this also follows a link to a file that does not exist yet. */
static const char *follow_links(lf_context *ctx, const char *path)
{
    char link[PATH_MAX];
    for (int i = 0; i < MOST_LINKS; i++) {
        const ssize_t length = readlink(path, link, sizeof link);
        if (length <= 0)
            break;
        path = lf_format(ctx, "%.*s%.*s", link[0] == '/' ? 0 : (int)lf_folder_of(path).length, path,
                         (int)length, link);
    }
    return path;
}

static lf_status open_temporary(cli_output *output, const struct stat *existing)
{
    lf_context *ctx = output->bytes.ctx;
    lf_buffer name = LF_BUFFER(ctx);
    output->target = follow_links(ctx, output->path);
    lf_print(&name, "%.*s.lcdfont-XXXXXX", (int)lf_folder_of(output->target).length,
             output->target);
    LF_TRY(lf_memory_status(ctx));
    /* A rename would replace a file that its owner has made read-only. */
    if (existing && access(output->target, W_OK) != 0)
        return cannot_write(output);
    output->descriptor = mkstemp(name.data);
    if (output->descriptor < 0)
        return cannot_write(output);
    output->temporary = name.data;
    track_temporary(NULL, name.data);
    const mode_t mask = umask(0);
    umask(mask);
    /* Some file systems have no modes, which is no reason to fail. */
    fchmod(output->descriptor, existing ? existing->st_mode & 0777 : 0666 & ~mask);
    return LCDFONT_OK;
}

static lf_status open_output(cli_output *output)
{
    struct stat info;
    struct stat standard;
    output->is_open = true;
    const bool exists = output->path && stat(output->path, &info) == 0;
    if (output->path && !exists)
        return errno == ENOENT ? open_temporary(output, NULL) : cannot_write(output);
    /* /dev/stdout may lead to a plain file, which the shell has open. */
    if (!exists || (lf_starts_with(lf_span_of(output->path), "/dev/") &&
                    fstat(STDOUT_FILENO, &standard) == 0 && same_file(&info, &standard)))
        output->descriptor = dup(STDOUT_FILENO);
    else if (!S_ISREG(info.st_mode) || lf_starts_with(lf_span_of(output->path), "/dev/fd/"))
        output->descriptor = open(output->path, O_WRONLY | O_CLOEXEC | O_NOCTTY |
                                                    (S_ISREG(info.st_mode) ? O_APPEND : 0));
    else
        return open_temporary(output, &info);
    return output->descriptor < 0 ? cannot_write(output) : LCDFONT_OK;
}

lf_status cli_output_flush(cli_output *output)
{
    LF_TRY(lf_memory_status(output->bytes.ctx));
    if (!output->is_open)
        LF_TRY(open_output(output));
    for (lf_span rest = lf_contents(&output->bytes); rest.length > 0;) {
        const ssize_t written = write(output->descriptor, rest.data, rest.length);
        if (written < 0 && errno != EINTR)
            return cannot_write(output);
        rest = lf_span_from(rest, (size_t)LF_MAX(written, 0));
    }
    lf_set_length(&output->bytes, 0);
    return LCDFONT_OK;
}

static lf_status check_not_an_input(const cli_output *output)
{
    struct stat info;
    if (!output->path || stat(output->path, &info) != 0 || !S_ISREG(info.st_mode))
        return LCDFONT_OK;
    for (const lf_input *input = output->bytes.ctx->first_input; input; input = input->next) {
        struct stat source;
        const int found = strcmp(input->path, "-") == 0 ? fstat(STDIN_FILENO, &source)
                                                        : stat(input->path, &source);
        if (found == 0 && same_file(&info, &source))
            return lf_fail(output->bytes.ctx, LF_IN_FILE(output->path),
                           "this output is also an input; write to another file");
    }
    return LCDFONT_OK;
}

/* Whether two outputs would be renamed to one name in one folder. */
static bool same_target(const cli_output *a, const cli_output *b)
{
    if (!a->temporary || !b->temporary)
        return false;
    lf_context *ctx = a->bytes.ctx;
    const int length_a = (int)lf_folder_of(a->target).length;
    const int length_b = (int)lf_folder_of(b->target).length;
    struct stat folder_a;
    struct stat folder_b;
    return strcmp(a->target + length_a, b->target + length_b) == 0 &&
           stat(lf_format(ctx, "%.*s.", length_a, a->target), &folder_a) == 0 &&
           stat(lf_format(ctx, "%.*s.", length_b, b->target), &folder_b) == 0 &&
           same_file(&folder_a, &folder_b);
}

static lf_status finish_writing(cli_output *output)
{
    LF_TRY(check_not_an_input(output));
    LF_TRY(cli_output_flush(output));
    const int closed = close(output->descriptor);
    output->descriptor = -1;
    return closed == 0 ? LCDFONT_OK : cannot_write(output);
}

lf_status cli_outputs_commit(cli_output *const *outputs, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        LF_TRY(finish_writing(outputs[i]));
        for (size_t j = 0; j < i; j++)
            if (same_target(outputs[i], outputs[j]))
                return lf_fail(outputs[i]->bytes.ctx, LF_IN_FILE(outputs[i]->path),
                               "two outputs have this name; give each its own");
    }
    for (size_t i = 0; i < count; i++) {
        cli_output *output = outputs[i];
        if (!output->temporary)
            continue;
        if (rename(output->temporary, output->target) != 0)
            return cannot_write(output);
        track_temporary(output->temporary, NULL);
        output->temporary = NULL;
    }
    return LCDFONT_OK;
}

void cli_output_discard(cli_output *output)
{
    if (output->descriptor >= 0)
        close(output->descriptor);
    if (output->temporary) {
        unlink(output->temporary);
        track_temporary(output->temporary, NULL);
    }
    *output = cli_output_to(output->bytes.ctx, output->path);
}
