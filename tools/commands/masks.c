#include "command.h"

#include "write/reports/mask_list.h"

static lf_status run(cli_job *job)
{
    if (cli_format_is(job, "json"))
        lf_write_mask_list_json(job->out);
    else
        lf_write_mask_list(job->out);
    return LCDFONT_OK;
}

const cli_command cli_masks = {
    .name = "masks",
    .operands = "",
    .summary = "list the built-in ROM masks",
    .description = "Lists the built-in masks with their scripts, their other names and the "
                   "evidence for their dots.",
    .options = "output format",
    .formats = "text json",
    .examples = "masks\nmasks -f json",
    .run = run,
};
