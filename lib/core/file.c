#include "core/file.h"

#include "core/platform.h"

#include <errno.h>

const char *lf_shown_name(const char *path)
{
    return strcmp(path, "-") == 0 ? "<stdin>" : path;
}

static lf_status record_input(lf_context *ctx, const char *path)
{
    lf_input *input = lf_alloc(ctx, 1, sizeof *input);
    LF_TRY(lf_allocated(input));
    input->path = lf_copy(ctx, path, strlen(path));
    LF_TRY(lf_allocated(input->path));
    *(ctx->last_input ? &ctx->last_input->next : &ctx->first_input) = input;
    ctx->last_input = input;
    return LCDFONT_OK;
}

static lf_status cannot_read(const lf_file *file)
{
    return lf_bad_input(file->ctx, LF_IN_FILE(file->name), "cannot read it: %s", strerror(errno));
}

lf_status lf_file_open(lf_context *ctx, const char *path, lf_file *file)
{
    *file = (lf_file){.ctx = ctx, .name = lf_shown_name(path), .descriptor = LF_NO_DESCRIPTOR};
    LF_TRY(record_input(ctx, path));
    file->descriptor = lf_os_open_input(path);
    return file->descriptor < 0 ? cannot_read(file) : LCDFONT_OK;
}

lf_status lf_file_read(lf_file *file, size_t wanted, lf_buffer *bytes)
{
    while (wanted > 0 && !file->at_end) {
        char *room = lf_room(bytes, wanted);
        LF_TRY(lf_allocated(room));
        const ptrdiff_t got = lf_os_read(file->descriptor, room, wanted);
        if (got < 0)
            return cannot_read(file);
        file->at_end = got == 0;
        wanted -= (size_t)got;
        lf_set_length(bytes, bytes->length + (size_t)got);
    }
    return LCDFONT_OK;
}

lf_status lf_file_read_rest(lf_file *file, size_t limit, lf_buffer *bytes)
{
    uint64_t size = 0;
    const bool sized = lf_os_size(file->descriptor, &size);
    bool too_large = size > limit;
    size_t step = sized ? (size_t)size + 1 : 1 << 16;
    while (!too_large && !file->at_end) {
        LF_TRY(lf_file_read(file, step, bytes));
        too_large = bytes->length > limit;
        step = 1 << 16;
    }
    if (too_large)
        return lf_bad_input(file->ctx, LF_IN_FILE(file->name),
                            "the file is over the limit of %zu MiB; split it or make it smaller",
                            limit >> 20);
    return LCDFONT_OK;
}

void lf_file_close(lf_file *file)
{
    if (file->descriptor >= 0)
        lf_os_close(file->descriptor);
    file->descriptor = LF_NO_DESCRIPTOR;
}

lf_status lf_read_file(lf_context *ctx, const char *path, size_t limit, lf_buffer *bytes)
{
    lf_file file;
    *bytes = LF_BUFFER(ctx);
    LF_TRY(lf_file_open(ctx, path, &file));
    const lf_status status = lf_file_read_rest(&file, limit, bytes);
    lf_file_close(&file);
    return status;
}

lf_span lf_folder_of(const char *path)
{
    const char *slash = strrchr(path, '/');
    return (lf_span){path, slash ? (size_t)(slash - path) + 1 : 0};
}

lf_span lf_stem_of(const char *path)
{
    if (strcmp(path, "-") == 0)
        return lf_span_of("stdin");
    const char *name = path + lf_folder_of(path).length;
    const char *dot = strrchr(name, '.');
    return (lf_span){name, dot && dot != name ? (size_t)(dot - name) : strlen(name)};
}

bool lf_has_extension(const char *path, const char *list)
{
    const lf_span stem = lf_stem_of(path);
    const char *rest = stem.data + stem.length;
    return *rest == '.' && lf_is_listed_in_any_case(lf_span_of(rest + 1), list);
}
