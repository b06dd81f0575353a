/* WebAssembly. The files are the host's: Node.js's, or a web page's in memory. The host's side is
 * tools/wasm/engine.js. */
#include "core/platform.h"

#include "core/file.h"

#include <errno.h>

enum { LONGEST_ANSWER = 1 << 18 };

/* Calls the host's function of that name, with two strings and a buffer where it takes them. Gives
 * its number, or the length of its text, which is in the buffer; or minus one of `errors`. */
int lf_ask_host(const char *function, int descriptor, const char *first, const char *second,
                const void *buffer, size_t size);

static int checked(int answer)
{
    static const int errors[] = {EIO, ENOENT, EACCES, EISDIR, ENOTDIR, ENOSPC, EPIPE};
    if (answer < 0)
        errno = errors[(size_t)(-1 - answer) % LF_COUNT(errors)];
    return answer < 0 ? -1 : answer;
}

static int ask_of_paths(const char *function, const char *first, const char *second)
{
    return checked(lf_ask_host(function, LF_NO_DESCRIPTOR, first, second, NULL, 0));
}

static int ask_of_file(const char *function, int descriptor, const void *buffer, size_t size)
{
    return checked(lf_ask_host(function, descriptor, "", "", buffer, size));
}

/* NULL on failure. */
static const char *ask_for_text(lf_context *ctx, const char *function, const char *path)
{
    static char answer[LONGEST_ANSWER];
    const int length =
        checked(lf_ask_host(function, LF_NO_DESCRIPTOR, path, "", answer, sizeof answer));
    return length < 0 ? NULL : lf_copy(ctx, answer, (size_t)length);
}

char **lf_os_arguments(int *count, char **given) /* NOLINT(readability-non-const-parameter) */
{
    (void)count;
    return given;
}

const char *lf_os_path(lf_context *ctx, const char *typed)
{
    const char *path = ask_for_text(ctx, "path", typed);
    return path ? path : typed;
}

lf_status lf_os_expand(lf_context *ctx, const char *pattern, lf_strings *paths)
{
    const char *lines = ask_for_text(ctx, "expand", pattern);
    for (lf_span rest = lf_span_of(lines ? lines : ""), path; lf_take_until(&rest, '\n', &path);)
        LF_TRY(LF_PUSH(ctx, paths, lf_format(ctx, "%.*s", (int)path.length, path.data)));
    return lf_memory_status(ctx);
}

bool lf_os_exists(const char *path)
{
    return ask_of_paths("exists", path, "") > 0;
}

int lf_os_open_input(const char *path)
{
    return ask_of_paths("openInput", path, "");
}

ptrdiff_t lf_os_read(int descriptor, void *into, size_t most)
{
    return ask_of_file("read", descriptor, into, most);
}

bool lf_os_size(int descriptor, uint64_t *size)
{
    const int found = ask_of_file("size", descriptor, NULL, 0);
    *size = (uint64_t)LF_MAX(found, 0);
    return found > 0;
}

bool lf_os_close(int descriptor)
{
    return ask_of_file("close", descriptor, NULL, 0) == 0;
}

bool lf_os_open_output(lf_context *ctx, const char *path, lf_os_output *output)
{
    static unsigned serial;
    *output = (lf_os_output){.descriptor = LF_NO_DESCRIPTOR};
    const char *target = path ? ask_for_text(ctx, "target", path) : "";
    if (!target)
        return false;
    if (!*target) {
        output->descriptor = ask_of_paths("openDirect", path ? path : "", "");
        return output->descriptor >= 0;
    }
    const char *temporary = lf_format(ctx, "%.*s.lcdfont-%d-%u", (int)lf_folder_of(target).length,
                                      target, ask_of_paths("process", "", ""), serial++);
    const int descriptor = ask_of_paths("create", temporary, target);
    if (descriptor >= 0)
        *output = (lf_os_output){descriptor, target, temporary};
    return descriptor >= 0;
}

bool lf_os_write(int descriptor, lf_span bytes)
{
    return ask_of_file("write", descriptor, bytes.data, bytes.length) >= 0;
}

bool lf_os_replace(const lf_os_output *output)
{
    return ask_of_paths("rename", output->temporary, output->target) == 0;
}

void lf_os_remove(const char *path)
{
    ask_of_paths("remove", path, "");
}

bool lf_os_overwrites(const char *output, const char *input)
{
    return ask_of_paths("overwrites", output, input) > 0;
}

bool lf_os_same_entry(lf_context *ctx, const char *a, const char *b)
{
    (void)ctx;
    return ask_of_paths("sameEntry", a, b) > 0;
}

bool lf_os_prints_to_terminal(void)
{
    return ask_of_paths("isTerminal", "", "") > 0;
}

/* No signal reaches a module. */
void lf_os_catch_signals(void (*handler)(int))
{
    (void)handler;
}

void lf_os_will_fill(void *memory, size_t size)
{
    (void)memory;
    (void)size;
}
