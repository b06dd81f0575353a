#include "command.h"

#include "write/pictures/overlay.h"

static lf_status run(cli_job *job)
{
    const lf_strings *paths = &job->settings.operands;
    lf_image images[LF_MOST_PAGES];
    lf_scan *scan;
    for (size_t i = 0; i < paths->count; i++)
        LF_TRY(lf_image_read(job->ctx, paths->items[i], LF_AS_PAPER, &images[i]));
    LF_TRY(lf_scan_pages(job->ctx, images, paths->count, &scan));
    if (job->settings.overlay)
        LF_TRY(lf_write_overlay(&job->second.bytes, scan));
    return lf_write_font(job->out, scan->font, job->format, &job->origin);
}

const cli_command cli_scan = {
    .name = "scan",
    .operands = "IMAGE [SECOND_HALF]",
    .least_operands = 1,
    .most_operands = LF_MOST_PAGES,
    .summary = "read a font sheet or a datasheet's table",
    .description = "Reads a font from a picture of a page that has a table of characters. "
                   "For a datasheet,\n"
                   "render the page first: pdftoppm -r 300 -png -f 17 -l 17 datasheet.pdf page",
    .options = "output format overlay name depfile",
    .formats = LF_WRITE_FORMATS,
    .examples = "scan page-17.png -o theirs.yaff --overlay read.png",
    .run = run,
};
