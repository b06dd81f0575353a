#include "command.h"

#include "image/area.h"
#include "write/pictures/overlay.h"

static lf_status read_page(const cli_job *job, const char *path, lf_image *page)
{
    const lf_crop crop = job->settings.art.crop;
    LF_TRY(lf_image_read(job->ctx, path, LF_AS_PAPER, page));
    if (crop.width == 0)
        return LCDFONT_OK;
    lf_image whole = *page;
    LF_TRY(
        lf_image_crop(job->ctx, &whole, (lf_area){crop.x, crop.y, crop.width, crop.height}, page));
    lf_image_release(job->ctx, &whole);
    return LCDFONT_OK;
}

static lf_status run(cli_job *job)
{
    const lf_strings *paths = &job->settings.operands;
    lf_image images[LF_MOST_PAGES];
    lf_scan *scan;
    for (size_t i = 0; i < paths->count; i++)
        LF_TRY(read_page(job, paths->items[i], &images[i]));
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
    .options = "output format crop overlay name depfile",
    .formats = LF_WRITE_FORMATS,
    .examples = "scan page-17.png -o theirs.yaff --overlay read.png",
    .run = run,
};
