#include "command.h"

#include "font/extra.h"
#include "write/fonts/sheet.h"

static lf_status run(cli_job *job)
{
    const lf_font *font = &lf_blank_font;
    if (job->settings.operands.count > 0)
        LF_TRY(cli_open_font(job, job->settings.operands.items[0], &font));
    if (font->name && strcmp(font->name, LF_EXTRA_NAME) == 0 && font->count > LF_CODES) {
        lf_note(job->ctx, LF_NOWHERE,
                "a sheet has room for the signs and icons only; 'lcdfont show extra' has the "
                "letters too");
        LF_TRY(lf_extra_signs(job->ctx, &font));
    }
    return lf_write_sheet(job->out, font, job->settings.chip, cli_format_is(job, "svg"));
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
