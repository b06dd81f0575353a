#include "texts.h"

#include "plan/pictures/animation.h"
#include "write/firmware/screens.h"

static lf_status read_arts(const cli_job *job, lf_art *arts, size_t *count)
{
    const cli_settings *settings = &job->settings;
    lf_art_options options = settings->art;
    options.likely_grid[0] = settings->display.columns;
    options.likely_grid[1] = settings->display.rows;
    options.any_size = settings->shift || settings->display.columns > 0;
    *count = settings->frames ? 1 : settings->operands.count;
    if (settings->frames) {
        lf_image image;
        LF_TRY(lf_image_read_frames(job->ctx, settings->operands.items, settings->operands.count,
                                    &image));
        return lf_art_from_image(job->ctx, &image, &options, arts);
    }
    for (size_t i = 0; i < *count; i++) {
        LF_TRY(lf_art_read(job->ctx, settings->operands.items[i], &options, &arts[i]));
        if (arts[i].frames > 1 && *count > 1)
            return lf_bad_input(
                job->ctx, LF_IN_FILE(arts[i].path),
                "an animation cannot share its slots with other pictures; give it alone");
    }
    return LCDFONT_OK;
}

static const char *title_of(lf_context *ctx, const lf_pictures *pictures, size_t screen)
{
    if (pictures->options.animated)
        return lf_format(ctx, "frame %zu, %u ms", screen + 1, lf_frame_delay(pictures, screen));
    return pictures->art_count > 1 ? pictures->arts[screen].path : NULL;
}

static lf_status write_picture(const cli_job *job, const lf_pictures *pictures)
{
    const lf_rom *rom = &pictures->options.rom;
    lf_glasses glasses = {0};
    /* With one art, all the screens are its pages, or its two halves. */
    const size_t each =
        pictures->art_count == 1 && !pictures->options.animated ? pictures->screens.count : 1;
    for (size_t i = 0; i < pictures->screens.count; i += each)
        LF_TRY(lf_add_pages(job->ctx, &glasses,
                            &(lf_screens){pictures->screens.items + i, each, each},
                            &pictures->options.display, rom->items[0], rom->cgram,
                            title_of(job->ctx, pictures, i)));
    return cli_write_glasses(job, &glasses);
}

static void report_worst_step(lf_context *ctx, const lf_pictures *pictures)
{
    size_t frame;
    const lf_step_cost worst = lf_worst_step(&pictures->screens, &pictures->options.display,
                                             pictures->options.rom.height, &frame);
    lf_note(ctx, LF_IN_FILE(pictures->arts->path),
            "%zu frame%s; the worst step, to frame %zu, is %u bytes on the bus and takes the "
            "controller %.2f ms",
            pictures->screens.count, lf_plural(pictures->screens.count), frame + 1, worst.bytes,
            worst.microseconds / 1000.0);
}

static lf_status run(cli_job *job)
{
    const cli_settings *settings = &job->settings;
    lf_picture_options options = {.slots = settings->slots,
                                  .display = settings->display,
                                  .shift = settings->shift,
                                  .fit = settings->fit,
                                  .delay = settings->delay};
    lf_art *arts = lf_alloc(job->ctx, settings->operands.count, sizeof *arts);
    size_t count;
    lf_pictures pictures;
    LF_TRY(lf_allocated(arts));
    LF_TRY(cli_open_rom(job, &options.rom));
    LF_TRY(read_arts(job, arts, &count));
    options.animated = settings->frames || arts->frames > 1;
    if (settings->delay && !options.animated)
        return lf_bad_input(job->ctx, LF_NOWHERE, "--delay goes with --frames or an animated GIF");
    LF_TRY(lf_plan_pictures(job->ctx, arts, count, &options, &pictures));
    if (options.animated)
        report_worst_step(job->ctx, &pictures);

    if (cli_format_is(job, "png") || cli_format_is(job, "text"))
        return write_picture(job, &pictures);
    if (cli_format_is(job, "json")) {
        lf_put_pictures_json(job->out, &pictures);
        return LCDFONT_OK;
    }
    if (cli_format_is(job, "hex")) {
        LF_EACH (const lf_screen, screen, &pictures.screens)
            lf_put_screen_hex(job->out, screen, settings->height);
        return LCDFONT_OK;
    }
    lf_build build;
    LF_TRY(lf_build_pictures(job->ctx, &job->origin, &pictures, &build));
    /* A guess that gives the right addresses need not give the width, which ESPHome goes by. */
    if (cli_format_is(job, "esphome") && settings->display.columns == 0 && build.display.rows <= 2)
        build.display = settings->display;
    return cli_write_build(job, &build);
}

const cli_command cli_png2screen = {
    .name = "png2screen",
    .operands = "IMAGE...",
    .least_operands = 1,
    .most_operands = CLI_ANY_NUMBER,
    .summary = "turn pictures or an animation into screens",
    .description =
        "Turns pictures into one CGRAM bank and a code for each cell. Cells that the ROM has take "
        "no slot.\n"
        "An animated GIF, or images with --frames, becomes steps that send only what changes.",
    .options = "output format mask cgram display wiring avoid-codes " CLI_ART_OPTIONS
               " shift fit frames delay glass " CLI_FIRMWARE_OPTIONS,
    .formats = LF_LANGUAGES " hex json png text",
    .examples = "png2screen --display 16x2 --shift logo.png -o logo.h\n"
                "png2screen --fit -f text splash.png\n"
                "png2screen --frames --delay 80 walk1.png walk2.png -o walk.h",
    .run = run,
};
