#include "texts.h"

#include "core/unicode.h"
#include "text/decode.h"

/* Hex is text, and codes that mean anything beyond ASCII are not. */
static bool looks_raw(const char *name, lf_span bytes)
{
    if (lf_has_extension(name, "bin"))
        return true;
    bool has_controls = false;
    for (size_t i = 0; i < bytes.length; i++)
        has_controls = has_controls ||
                       ((uint8_t)bytes.data[i] < ' ' && !lf_is_one_of(bytes.data[i], "\t\r\n"));
    return !lf_marked_encoding(bytes) && (has_controls || lf_valid_length(bytes) < bytes.length);
}

static lf_status decode(const cli_job *job, const lf_ladder_options *options, const char *name,
                        lf_span bytes)
{
    const char *from = job->settings.from;
    if (from ? strcmp(from, "bin") == 0 : looks_raw(name, bytes))
        return lf_decode_raw(job->out, options, bytes);
    lf_buffer text;
    LF_TRY(lf_decode_text(job->ctx, name, NULL, bytes, &text));
    return lf_decode_hex(job->out, options, name, lf_contents(&text));
}

static lf_status run(cli_job *job)
{
    const cli_settings *settings = &job->settings;
    lf_plan_options options;
    if (settings->from && !lf_is_listed(lf_span_of(settings->from), "hex bin"))
        return lf_fail(job->ctx, LF_NOWHERE, "cannot read codes as '%s'; choose hex or bin",
                       settings->from);
    LF_TRY(cli_plan_options(job, &options));
    LF_EACH (const char *const, text, &settings->texts)
        LF_TRY(decode(job, &options.ladder, "<text>", lf_span_of(*text)));
    for (size_t i = 0; i < LF_MAX(settings->operands.count, settings->texts.count == 0); i++) {
        const char *path = settings->operands.count > 0 ? settings->operands.items[i] : "-";
        lf_buffer bytes;
        LF_TRY(lf_read_file(job->ctx, path, LF_MAX_TEXT_BYTES, &bytes));
        LF_TRY(decode(job, &options.ladder, lf_shown_name(path), lf_contents(&bytes)));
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
