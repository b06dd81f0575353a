#include "command.h"

#include "emit/font_view.h"

static lf_status run(cli_job *job)
{
    const lf_strings *operands = &job->settings.operands;
    const lf_font *font;
    LF_TRY(cli_open_font(job, operands->items[0], &font));
    if (operands->count == 1)
        return cli_format_is(job, "png") ? lf_write_font_picture(job->out, font, job->settings.blue)
                                         : lf_write_code_table(job->out, font);
    return LCDFONT_OK;
}

const cli_command cli_show = {
    .name = "show",
    .operands = "FONT [CHARS]",
    .least_operands = 1,
    .most_operands = 2,
    .summary = "list or draw a mask's characters",
    .description = "Prints a font's code table, with the upper four bits across, or draws the "
                   "characters given.",
    .options = "output format cell from encoding glass",
    .formats = "text png",
    .examples = "show F00\nshow F00 'äß\\x{DF}'\nshow a02 -o a02.png",
    .run = run,
};
