#include "texts.h"

#include "write/firmware/screens.h"
#include "write/pictures/canvas_glass.h"

typedef struct {
    cli_job *job;
    lf_planner planner;
    lf_glasses glasses;
} previewing;

static lf_status add_group(void *user, lf_source *source, lf_group group)
{
    previewing *state = user;
    const cli_job *job = state->job;
    const lf_rom *rom = &state->planner.options.ladder.rom;
    const lf_message *message = group.items;
    const char *name = message->section ? message->section : message->field.name;
    for (size_t m = 0; m < rom->count; m++) {
        lf_buffer caption = LF_BUFFER(job->ctx);
        lf_print(&caption, "%s:%u",
                 source->catalogue.file + lf_folder_of(source->catalogue.file).length,
                 group.wording->place.line);
        if (name)
            lf_print(&caption, " %s", name);
        if (rom->count > 1)
            lf_print(&caption, " on %s", rom->items[m]->name);
        LF_TRY(lf_add_pages(job->ctx, &state->glasses, &state->planner.screens,
                            &job->settings.display, rom->items[m], rom->cgram, lf_text(&caption)));
    }
    return LCDFONT_OK;
}

static lf_status preview_source(void *user, lf_source *source)
{
    previewing *state = user;
    return cli_plan_source(&state->planner, source, add_group, state);
}

/* Reads the inputs as header --canvas does. */
static lf_status preview_canvas(cli_job *job)
{
    lf_text_options text_options = cli_text_options(job);
    lf_plan_options options;
    lf_catalogues art = {0};
    lf_catalogues catalogues = {0};
    lf_glasses glasses = {0};
    lf_canvas canvas;
    if (job->settings.display.columns == 0)
        return lf_bad_input(job->ctx, LF_NOWHERE,
                            "--canvas needs a display; give one, as in --display 16x2");
    text_options.plain_is_catalogue = text_options.plain_has_placeholders = true;
    LF_TRY(cli_take_images(job, &art));
    LF_TRY(cli_plan_options_and_glyphs(job, &options, &art));
    LF_TRY(lf_canvas_init(job->ctx, &options, NULL, &canvas));
    if (job->settings.operands.count + job->settings.texts.count > 0)
        LF_TRY(cli_read_catalogues(job, &text_options, &catalogues));
    LF_EACH (const lf_catalogue, catalogue, &art)
        LF_TRY(LF_PUSH(job->ctx, &catalogues, *catalogue));
    LF_TRY(lf_canvas_finish(&canvas, &catalogues));
    LF_EACH (const lf_font *const, mask, &options.ladder.rom)
        LF_TRY(lf_add_canvas_glasses(&canvas, *mask, &glasses));
    if (glasses.count == 0)
        return lf_bad_input(job->ctx, LF_NOWHERE,
                            "there is no message to draw; give a catalogue or an image");
    return cli_write_glasses(job, &glasses);
}

static lf_status run(cli_job *job)
{
    if (job->settings.canvas)
        return preview_canvas(job);
    const lf_text_options text_options = cli_text_options(job);
    previewing state = {.job = job};
    lf_plan_options options;
    LF_TRY(cli_plan_options(job, &options));
    LF_TRY(lf_planner_init(job->ctx, &options, &state.planner));
    LF_TRY(cli_each_source(job, &job->settings.operands, &text_options, preview_source, &state));
    if (state.glasses.count == 1)
        state.glasses.items->caption = NULL;
    return cli_write_glasses(job, &state.glasses);
}

const cli_command cli_preview = {
    .name = "preview",
    .operands = "[FILE...]",
    .most_operands = CLI_ANY_NUMBER,
    .summary = "draw text as the display will show it",
    .description =
        "Encodes text as encode does, and draws each screen from its codes and its bank.\n"
        "With --canvas, draws each message in each language as header --canvas has it.",
    .options = "output format " CLI_TEXT_OPTIONS " canvas glass depfile",
    .formats = "text png",
    .examples =
        "preview --cgram -t 'Öl 21°C'\npreview --cgram --display 20x4 --glass blue de.po -o de.png",
    .run = run,
};
