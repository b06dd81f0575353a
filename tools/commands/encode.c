#include "texts.h"

#include "text/quick.h"
#include "write/firmware/screens.h"

/* Less output than this is written only once all of it is known to be right. */
enum { FLUSH_BYTES = 1 << 20 };
/* After that, it goes out in pieces of about this size. */
enum { STEP_BYTES = 1 << 16 };

typedef struct {
    cli_job *job;
    lf_planner planner;
    lf_quick quick; /* zeroed unless it applies */
    lf_charlcd charlcd;
    size_t screens;
    size_t prepared_at; /* the output's length when room was last made */
    bool failed;
} encoding;

static lf_status put_screen(encoding *state, lf_screen *screen, lf_place place)
{
    const cli_job *job = state->job;
    if (cli_format_is(job, "bin"))
        return lf_put_screen_bin(job->out, screen, place);
    if (cli_format_is(job, "charlcd"))
        return lf_put_screen_charlcd(job->out, screen, &state->charlcd, place);
    if (cli_format_is(job, "json")) {
        lf_put(job->out, state->screens > 0 ? ",\n  " : "\n  ");
        lf_put_screen_json(job->out, screen, job->settings.height, place);
    } else {
        lf_put_screen_hex(job->out, screen, job->settings.height);
    }
    return LCDFONT_OK;
}

/* Writes out what has gathered, if that is enough; else makes room for more. */
static lf_status make_way(encoding *state)
{
    cli_job *job = state->job;
    const size_t length = job->out->length;
    if (length >= (job->output.is_open ? STEP_BYTES : FLUSH_BYTES))
        return cli_output_flush(&job->output);
    if (length < state->prepared_at + STEP_BYTES)
        return LCDFONT_OK;
    /* A bulk job would lose much time to moving the buffer, and to a fault for each page. */
    const size_t ahead = (size_t)2 * STEP_BYTES;
    char *room = lf_room(job->out, FLUSH_BYTES - length + ahead);
    LF_TRY(lf_allocated(room));
    lf_os_will_fill(room, ahead);
    state->prepared_at = length;
    return LCDFONT_OK;
}

static lf_status put_group(void *user, lf_source *source, lf_group group)
{
    encoding *state = user;
    cli_job *job = state->job;
    if (state->failed)
        return LCDFONT_OK;
    LF_TRY(make_way(state));
    LF_EACH (lf_screen, screen, &state->planner.screens) {
        LF_TRY(put_screen(state, screen, group.wording->place));
        state->screens++;
    }
    return state->quick.codes ? lf_quick_encode(&state->quick, source, job->out) : LCDFONT_OK;
}

static lf_status encode_source(void *user, lf_source *source)
{
    encoding *state = user;
    const lf_status status = cli_plan_source(&state->planner, source, put_group, state);
    state->failed |= status != LCDFONT_OK;
    return status;
}

static lf_status run(cli_job *job)
{
    const cli_settings *settings = &job->settings;
    const lf_text_options text_options = cli_text_options(job);
    if (lf_is_listed(lf_span_of(job->format), LF_LANGUAGES))
        return cli_write_messages(job, &text_options);
    encoding state = {.job = job};
    lf_plan_options options;
    LF_TRY(cli_plan_options(job, &options));
    LF_TRY(lf_planner_init(job->ctx, &options, &state.planner));
    state.charlcd = (lf_charlcd){options.ladder.rom.cgram, .allowed = state.planner.options.slots,
                                 .shape = state.planner.options.display};
    if (cli_format_is(job, "charlcd"))
        LF_TRY(lf_check_charlcd_display(job->ctx, &options.ladder.rom, &state.charlcd.shape));
    if (cli_format_is(job, "bin") && settings->display.columns == 0)
        LF_TRY(lf_quick_init(&state.planner.ladder, &state.quick));

    lf_put(job->out, cli_format_is(job, "json") ? "[" : "");
    LF_TRY(cli_each_source(job, &settings->operands, &text_options, encode_source, &state));
    lf_put(job->out, cli_format_is(job, "json") ? "\n]\n" : "");
    /* A file's lines end in LF, but --text is no line. */
    const bool ends_in_text = settings->texts.count > 0 && settings->operands.count == 0;
    if (ends_in_text && cli_format_is(job, "bin"))
        lf_set_length(job->out, job->out->length - 1);
    if (ends_in_text && cli_format_is(job, "charlcd"))
        lf_leave_charlcd_row_open(job->out, &state.charlcd);
    return LCDFONT_OK;
}

const cli_command cli_encode = {
    .name = "encode",
    .operands = "[FILE...]",
    .most_operands = CLI_ANY_NUMBER,
    .summary = "turn UTF-8 into display codes",
    .description =
        "Turns text into display codes, and prints each screen's CGRAM bank and then its rows.\n"
        "A file has a message a line, or is a catalogue. \\x{DF} passes a raw code through.",
    .options = "output format " CLI_TEXT_OPTIONS " " CLI_FIRMWARE_OPTIONS,
    .formats = "hex bin json charlcd " LF_LANGUAGES,
    .examples =
        "encode -t '21°C'\nencode --cgram -t 'Öl 21°C'\nencode -m F06 -f bin menu.txt -o menu.bin",
    .run = run,
};
