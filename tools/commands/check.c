#include "texts.h"

#include "write/check_report.h"

typedef struct {
    cli_job *job;
    lf_planner *planners;
    size_t planner_count;
    size_t files;
    size_t messages;
    size_t failed;
} checking;

static lf_status check_source(void *user, lf_source *source)
{
    checking *state = user;
    lf_buffer *out = state->job->out;
    const lf_status status = cli_plan_source(state->planners, source, NULL, NULL);
    if (cli_format_is(state->job, "json")) {
        lf_put(out, state->files > 0 ? ",\n  " : "\n  ");
        lf_put_findings_json(out, state->planners);
    } else {
        lf_put_findings_text(out, state->planners);
    }
    state->files++;
    state->messages += state->planners->findings.messages;
    state->failed += state->planners->findings.failed;
    return status;
}

static lf_status check_files(cli_job *job, const lf_plan_options *options,
                             const lf_text_options *text_options)
{
    const bool as_json = cli_format_is(job, "json");
    lf_planner planner;
    checking state = {.job = job, .planners = &planner};
    LF_TRY(lf_planner_init(job->ctx, options, &planner));
    planner.findings.keeps_places = as_json;
    lf_put(job->out, as_json ? "[" : "");
    const lf_status status =
        cli_each_source(job, &job->settings.operands, text_options, check_source, &state);
    if (as_json)
        lf_put(job->out, "\n]\n");
    else if (state.files > 1)
        lf_print(job->out, "total: %zu message%s, %zu failed\n", state.messages,
                 lf_plural(state.messages), state.failed);
    return status;
}

static lf_status rank_source(void *user, lf_source *source)
{
    const checking *state = user;
    for (;;) {
        lf_group group;
        LF_TRY(lf_source_next(source, &group));
        if (group.count == 0)
            return LCDFONT_OK;
        for (size_t i = 0; i < state->planner_count; i++) {
            const lf_status status = lf_plan(&state->planners[i], group);
            if (status > LCDFONT_DOES_NOT_FIT)
                return status;
        }
    }
}

/* Slots are counted with CGRAM allowed; without --cgram, a second planner counts the failures. */
static lf_status rank_masks(cli_job *job, const lf_plan_options *all,
                            const lf_text_options *text_options)
{
    const lf_rom *rom = &all->ladder.rom;
    const size_t each = all->ladder.cgram ? 1 : 2;
    checking state = {.planner_count = rom->count * each};
    state.planners = lf_alloc(job->ctx, state.planner_count, sizeof *state.planners);
    LF_TRY(lf_allocated(state.planners));
    for (size_t i = 0; i < state.planner_count; i++) {
        lf_plan_options options = *all;
        LF_TRY(lf_rom_of(job->ctx, rom->items[i / each], rom->height, &options.ladder.rom));
        options.ladder.cgram = i % each == 0;
        options.is_silent = true;
        LF_TRY(lf_planner_init(job->ctx, &options, &state.planners[i]));
    }
    LF_TRY(cli_each_source(job, &job->settings.operands, text_options, rank_source, &state));
    lf_rank ranks[LF_MAX_MASKS] = {{0}};
    for (size_t m = 0; m < rom->count; m++)
        ranks[m] = lf_rank_of(&state.planners[m * each],
                              state.planners[m * each + each - 1].findings.failed, m);
    lf_write_ranking(job->out, ranks, rom->count, cli_format_is(job, "json"));
    if (ranks[0].failed == 0)
        return LCDFONT_OK;
    return lf_does_not_fit(job->ctx, LF_NOWHERE, "no mask shows every message%s",
                           all->ladder.cgram ? "" : " without --cgram");
}

static lf_status run(cli_job *job)
{
    lf_text_options text_options = cli_text_options(job);
    lf_plan_options options;
    LF_TRY(cli_plan_options(job, &options));
    text_options.plain_has_placeholders = true;
    options.reports_each_use = false;
    options.only_checks = true;
    job->is_verdict = true;
    LF_EACH (const char *const, list, &job->settings.masks) {
        lf_span rest = lf_span_of(*list);
        for (lf_span name; lf_take_until(&rest, ',', &name);)
            if (lf_equals(lf_trim(name), "all"))
                return rank_masks(job, &options, &text_options);
    }
    return check_files(job, &options, &text_options);
}

const cli_command cli_check = {
    .name = "check",
    .operands = "[FILE...]",
    .most_operands = CLI_ANY_NUMBER,
    .summary = "say which characters of some texts a mask can show",
    .description = "Checks plain text, gettext files, catalogues and the strings of C, C++ and "
                   "Arduino sources.\n"
                   "With -m all, it ranks the masks for these texts.",
    .options = "output format " CLI_TEXT_OPTIONS " depfile",
    .formats = "text json",
    .examples = "check menu.txt sketch.ino\ncheck --cgram --display 20x4 de.po pl.po\ncheck -m all "
                "--cgram --display 20x4 de.po",
    .run = run,
};
