#include "command.h"

#include "write/reports/font_view.h"

static lf_status run(cli_job *job)
{
    const lf_font *fonts[2];
    /* --cell chooses the rows to compare; it must not make a tall font too large to read. */
    const uint32_t height = job->settings.art.cell_rows ? job->settings.height : LF_TALL;
    if (height == LF_SHORT)
        job->settings.art.cell_rows = 0;
    for (size_t i = 0; i < 2; i++)
        LF_TRY(cli_open_font(job, job->settings.operands.items[i], &fonts[i]));
    job->is_verdict = true;
    return lf_write_differences(job->out, fonts[0], fonts[1],
                                LF_MIN(height, LF_MAX(fonts[0]->height, fonts[1]->height)));
}

const cli_command cli_diff = {
    .name = "diff",
    .operands = "FONT FONT",
    .least_operands = 2,
    .most_operands = 2,
    .summary = "draw the codes at which two fonts differ",
    .description =
        "Draws the codes whose dots differ side by side, and exits with 1 if there are any.\n"
        "With --cell 5x8, only the rows that this mode shows are compared.",
    .options = "output format cell from encoding",
    .formats = "text",
    .examples = "diff F00 a00\ndiff theirs.yaff F00",
    .run = run,
};
