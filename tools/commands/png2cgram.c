#include "texts.h"

static lf_status run(cli_job *job)
{
    const cli_settings *settings = &job->settings;
    lf_art *arts = lf_alloc(job->ctx, settings->operands.count, sizeof *arts);
    LF_TRY(lf_allocated(arts));
    lf_status status = LCDFONT_OK;
    for (size_t i = 0; i < settings->operands.count; i++)
        status = lf_worse(
            status, lf_art_read(job->ctx, settings->operands.items[i], &settings->art, &arts[i]));
    LF_TRY(status);
    lf_rom rom;
    lf_build build;
    LF_TRY(cli_open_rom(job, &rom));
    LF_TRY(lf_build_icons(job->ctx, &job->origin, arts, settings->operands.count,
                          (lf_cgram){arts->height, rom.cgram.codes}, settings->slots, &build));
    return cli_write_build(job, &build);
}

const cli_command cli_png2cgram = {
    .name = "png2cgram",
    .operands = "IMAGE...",
    .least_operands = 1,
    .most_operands = CLI_ANY_NUMBER,
    .summary = "turn art into CGRAM glyph arrays",
    .description = "Turns art into CGRAM glyphs. An image is one glyph, a strip or a sheet, as "
                   "PNG, BMP, GIF,\n"
                   "JPEG, PNM or TGA; '-' is standard input. The darker tone is lit, and "
                   "transparent never is.",
    .options = "output format mask avoid-codes " CLI_ART_OPTIONS
               " cgram name bare source ram glass depfile",
    .formats = LF_ICON_FORMATS,
    .examples = "png2cgram bell.png battery.png -o icons.h --depfile icons.d\n"
                "png2cgram --invert -f text white-on-black.png\n"
                "png2cgram --crop 400x160+20+20 --grid 4x1 -f hex screenshot.png",
    .run = run,
};
