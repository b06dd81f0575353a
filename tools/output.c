#include "output.h"

#include "core/file.h"

#include <errno.h>
#include <signal.h>

/* For the signal handler: the main output, a depfile, and an overlay or a source file. */
static const char *volatile temporaries[3];

static void track_temporary(const char *old, const char *replacement)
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
            lf_os_remove(temporaries[i]);
    signal(number, SIG_DFL);
    raise(number);
}

void cli_handle_signals(void)
{
    lf_os_catch_signals(on_signal);
}

cli_output cli_output_to(lf_context *ctx, const char *path)
{
    return (cli_output){.path = path, .bytes = LF_BUFFER(ctx), .file.descriptor = LF_NO_DESCRIPTOR};
}

static lf_status cannot_write(const cli_output *output)
{
    return lf_bad_input(output->bytes.ctx, LF_IN_FILE(output->path ? output->path : "<stdout>"),
                        "cannot write it: %s", strerror(errno));
}

lf_status cli_output_flush(cli_output *output)
{
    LF_TRY(lf_memory_status(output->bytes.ctx));
    if (!output->is_open) {
        output->is_open = true;
        if (!lf_os_open_output(output->bytes.ctx, output->path, &output->file))
            return cannot_write(output);
        track_temporary(NULL, output->file.temporary);
    }
    if (!lf_os_write(output->file.descriptor, lf_contents(&output->bytes)))
        return cannot_write(output);
    lf_set_length(&output->bytes, 0);
    return LCDFONT_OK;
}

static lf_status finish_writing(cli_output *output)
{
    lf_context *ctx = output->bytes.ctx;
    for (const lf_input *input = ctx->first_input; input && output->path; input = input->next)
        if (lf_os_overwrites(output->path, input->path))
            return lf_bad_input(ctx, LF_IN_FILE(output->path),
                                "this output is also an input; write to another file");
    LF_TRY(cli_output_flush(output));
    const bool closed = lf_os_close(output->file.descriptor);
    output->file.descriptor = LF_NO_DESCRIPTOR;
    return closed ? LCDFONT_OK : cannot_write(output);
}

static bool same_target(const cli_output *a, const cli_output *b)
{
    return a->file.temporary && b->file.temporary &&
           lf_os_same_entry(a->bytes.ctx, a->file.target, b->file.target);
}

lf_status cli_outputs_commit(cli_output *const *outputs, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        LF_TRY(finish_writing(outputs[i]));
        for (size_t j = 0; j < i; j++)
            if (same_target(outputs[i], outputs[j]))
                return lf_bad_input(outputs[i]->bytes.ctx, LF_IN_FILE(outputs[i]->path),
                                    "two outputs have this name; give each its own");
    }
    for (size_t i = 0; i < count; i++) {
        lf_os_output *file = &outputs[i]->file;
        if (!file->temporary)
            continue;
        if (!lf_os_replace(file))
            return cannot_write(outputs[i]);
        track_temporary(file->temporary, NULL);
        file->temporary = NULL;
    }
    return LCDFONT_OK;
}

void cli_output_discard(cli_output *output)
{
    if (output->file.descriptor != LF_NO_DESCRIPTOR)
        lf_os_close(output->file.descriptor);
    if (output->file.temporary) {
        lf_os_remove(output->file.temporary);
        track_temporary(output->file.temporary, NULL);
    }
    *output = cli_output_to(output->bytes.ctx, output->path);
}
