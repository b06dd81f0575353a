#include "command.h"

static lf_status run(cli_job *job)
{
    const lf_font *font;
    LF_TRY(cli_open_font(job, job->settings.operands.items[0], &font));
    return lf_write_font(job->out, font, job->format, &job->origin);
}

const cli_command cli_convert = {
    .name = "convert",
    .operands = "FONT",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "convert a glyph table to another format",
    .description =
        "Converts a built-in mask, or a file of yaff, BDF, C arrays, binary rows or a PNG atlas.",
    .options = "output format from encoding skip-large " CLI_ART_OPTIONS " name depfile",
    .formats = LF_WRITE_FORMATS,
    .examples = "convert F00 -o f00.bin\nconvert sketch.ino -o icons.yaff",
    .run = run,
};
