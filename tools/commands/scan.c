#include "command.h"

#include "write/overlay.h"

static lf_status run(cli_job *job)
{
    lf_image image;
    lf_scan *scan;
    LF_TRY(lf_image_read(job->ctx, job->settings.operands.items[0], LF_AS_PAPER, &image));
    LF_TRY(lf_scan_page(job->ctx, &image, &scan));
    if (job->settings.overlay)
        LF_TRY(lf_write_overlay(&job->second.bytes, scan));
    return lf_write_font(job->out, scan->font, job->format, &job->origin);
}

const cli_command cli_scan = {
    .name = "scan",
    .operands = "IMAGE",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "read a font sheet or a datasheet's table",
    .description = "Reads a font from a picture of a page that has a ruled table of characters. "
                   "For a datasheet,\n"
                   "render the page first: pdftoppm -r 300 -png -f 17 -l 17 datasheet.pdf page",
    .options = "output format overlay name depfile",
    .formats = LF_WRITE_FORMATS,
    .examples = "scan page-17.png -o theirs.yaff --overlay read.png",
    .run = run,
};
