#include "texts.h"

#include "text/decode.h"

static lf_status run(cli_job *job)
{
    const cli_settings *settings = &job->settings;
    lf_plan_options options;
    LF_TRY(cli_plan_options(job, &options));
    LF_EACH (const char *const, text, &settings->texts)
        LF_TRY(
            lf_decode_file(job->out, &options.ladder, "<text>", lf_span_of(*text), settings->from));
    for (size_t i = 0; i < LF_MAX(settings->operands.count, settings->texts.count == 0); i++) {
        const char *path = settings->operands.count > 0 ? settings->operands.items[i] : "-";
        lf_buffer bytes;
        LF_TRY(lf_read_file(job->ctx, path, LF_MAX_TEXT_BYTES, &bytes));
        LF_TRY(lf_decode_file(job->out, &options.ladder, lf_shown_name(path), lf_contents(&bytes),
                              settings->from));
    }
    return LCDFONT_OK;
}

const cli_command cli_decode = {
    .name = "decode",
    .operands = "[FILE...]",
    .most_operands = CLI_ANY_NUMBER,
    .summary = "turn display codes back into text",
    .description = "Turns codes back into text. They are hex, as encode prints it, or raw bytes "
                   "(--from bin).\n"
                   "A code that shows no known character comes out as \\x{..}.",
    .options = "output format mask text cell glyph font from",
    .formats = "text",
    .examples = "decode -t '32 31 DF 43'\ndecode -m a02 --from bin dump",
    .run = run,
};
