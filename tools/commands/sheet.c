#include "command.h"

#include "emit/sheet.h"

static lf_status run(cli_job *job)
{
    static const lf_font blank = {.name = "", .height = LF_SHORT, .properties = "", .strings = ""};
    const lf_font *font = &blank;
    const lf_chip *chip;
    if (job->settings.operands.count > 0)
        LF_TRY(cli_open_font(job, job->settings.operands.items[0], &font));
    LF_TRY(lf_choose_chip(job->ctx, job->settings.chip, font, &chip));
    LF_TRY(lf_check_chip_holds(job->ctx, chip, font));
    return cli_format_is(job, "svg") ? lf_write_sheet_svg(job->out, font, chip)
                                     : lf_write_sheet_png(job->out, font, chip);
}

const cli_command cli_sheet = {
    .name = "sheet",
    .operands = "[FONT]",
    .most_operands = 1,
    .summary = "write the font sheet for a custom order",
    .description = "Writes the sheet on which a custom mask is ordered: filled in from a font, or "
                   "blank without one.",
    .options = "output format chip from encoding cell depfile",
    .formats = "png svg",
    .examples = "sheet custom.yaff -o order.svg\nsheet --chip ks0066u -o blank.png",
    .run = run,
};
