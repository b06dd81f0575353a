#include "texts.h"

#include "plan/texts/arguments.h"
#include "write/reports/check_report.h"

typedef struct {
    cli_job *job;
    lf_planner *planner;
    size_t files;
    size_t messages;
    size_t failed;
    size_t failed_windows;
    bool has_warned; /* of a file with no message */
} checking;

/* A check of nothing passes, which is seldom what its user meant. */
static void warn_of_nothing(lf_context *ctx, lf_place place, bool is_program)
{
    lf_warn(
        ctx, place, "found no message, so nothing was checked; %s",
        is_program
            ? "give the sources that have the strings, and see that any --keyword names their calls"
            : "if it has some, give its format with --from");
}

static lf_status check_source(void *user, lf_source *source)
{
    checking *state = user;
    lf_buffer *out = state->job->out;
    lf_status status = cli_plan_source(state->planner, source, NULL, NULL);
    LF_EACH (const lf_message, message, &source->catalogue.messages) {
        if (!message->original || message->placeholders != LF_ALL_PLACEHOLDERS)
            continue;
        const lf_status arguments =
            lf_check_arguments(source->ctx, message, message, source->catalogue.plural);
        lf_findings *findings = &state->planner->findings;
        findings->failed += arguments != LCDFONT_OK && findings->failed < findings->messages;
        status = lf_worse(status, arguments);
    }
    if (cli_format_is(state->job, "json")) {
        lf_put(out, state->files > 0 ? ",\n  " : "\n  ");
        lf_put_findings_json(out, state->planner);
    } else {
        lf_put_findings_text(out, state->planner);
    }
    if (status == LCDFONT_OK && state->planner->findings.messages == 0 && !source->is_program) {
        warn_of_nothing(source->ctx, LF_IN_FILE(source->catalogue.file), false);
        state->has_warned = true;
    }
    state->files++;
    state->messages += state->planner->findings.messages;
    state->failed += state->planner->findings.failed;
    state->failed_windows += state->planner->findings.failed_windows;
    return status;
}

static lf_status check_files(cli_job *job, const lf_plan_options *options, const lf_catalogues *art,
                             const lf_text_options *text_options)
{
    const bool as_json = cli_format_is(job, "json");
    lf_planner planner;
    checking state = {.job = job, .planner = &planner};
    LF_TRY(lf_planner_init(job->ctx, options, &planner));
    LF_TRY(lf_keep_art(&planner, art));
    planner.findings.keeps_places = as_json;
    lf_put(job->out, as_json ? "[" : "");
    const lf_status status =
        cli_each_source(job, &job->settings.operands, text_options, check_source, &state);
    if (status == LCDFONT_OK && state.messages == 0 && !state.has_warned)
        warn_of_nothing(job->ctx, LF_NOWHERE, true);
    if (as_json)
        lf_put(job->out, "\n]\n");
    else if (state.files > 1)
        lf_print(job->out, "total: %zu message%s, %zu failed%s\n", state.messages,
                 lf_plural(state.messages), state.failed,
                 state.failed_windows
                     ? lf_format(job->ctx, ", and %zu window%s", state.failed_windows,
                                 lf_plural(state.failed_windows))
                     : "");
    return status;
}

static lf_status plan_all(lf_planner *planner, const lf_catalogues *catalogues)
{
    LF_TRY(lf_keep_art(planner, catalogues));
    LF_EACH (const lf_catalogue, catalogue, catalogues) {
        planner->language = catalogue->language;
        for (size_t next = 0; next < catalogue->messages.count;) {
            lf_group group = lf_group_at(catalogue, next);
            for (size_t form = 0; form < group.items->form_count; form++, group.wording++) {
                const lf_status status = lf_plan(planner, group);
                if (status > LCDFONT_DOES_NOT_FIT)
                    return status;
            }
            next += group.count;
        }
        if (lf_end_language(planner) > LCDFONT_DOES_NOT_FIT)
            return LCDFONT_NO_MEMORY;
    }
    return LCDFONT_OK;
}

/* In a context of its own, so that memory is needed for one mask at a time. */
static lf_status rank_mask(lf_context *outer, lf_plan_options options, const lf_font *mask,
                           const lf_catalogues *catalogues, lf_rank *rank)
{
    const lf_rom given = options.ladder.rom;
    lf_context *ctx = lcdfont_context_new(outer->reporter, outer->user);
    lf_planner planner;
    lf_status status = ctx ? lf_rom_of(ctx, mask, options.ladder.rom.height, &options.ladder.rom)
                           : LCDFONT_NO_MEMORY;
    options.is_silent = true;
    for (uint32_t code = 0; code < LF_CODES; code++)
        if (lf_is_avoided(&given, code))
            lf_avoid_code(&options.ladder.rom, code);
    if (status == LCDFONT_OK)
        status = lf_planner_init(ctx, &options, &planner);
    if (status == LCDFONT_OK)
        status = plan_all(&planner, catalogues);
    if (status == LCDFONT_OK)
        *rank = lf_rank_of(&planner);
    if (!ctx)
        lf_note_no_memory(outer);
    lcdfont_context_free(ctx);
    return status;
}

/* Slots are counted with CGRAM allowed; without --cgram, a second run counts the failures. */
static lf_status rank_masks(cli_job *job, const lf_plan_options *all, lf_catalogues catalogues,
                            const lf_text_options *text_options)
{
    const lf_rom *rom = &all->ladder.rom;
    lf_plan_options with_cgram = *all;
    with_cgram.ladder.cgram = true;
    LF_TRY(cli_read_catalogues(job, text_options, &catalogues));
    size_t messages = 0;
    LF_EACH (const lf_catalogue, catalogue, &catalogues)
        messages += catalogue->messages.count;
    if (messages == 0)
        warn_of_nothing(job->ctx, LF_NOWHERE, false);
    lf_rank ranks[LF_MAX_MASKS] = {{0}};
    for (size_t m = 0; m < rom->count; m++) {
        LF_TRY(rank_mask(job->ctx, with_cgram, rom->items[m], &catalogues, &ranks[m]));
        lf_rank as_asked = ranks[m];
        if (!all->ladder.cgram)
            LF_TRY(rank_mask(job->ctx, *all, rom->items[m], &catalogues, &as_asked));
        ranks[m].failed = as_asked.failed;
        ranks[m].order = m;
    }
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
    lf_catalogues art = {0};
    LF_TRY(cli_take_images(job, &art));
    /* Only a canvas can show a list whose messages do not all fit at once. */
    const bool for_canvas = job->settings.canvas || job->settings.together > 0;
    LF_TRY(cli_plan_options_and_glyphs(job, &options, for_canvas ? &art : NULL));
    options.for_canvas = for_canvas;
    options.ladder.cgram |= for_canvas;
    options.counts_together = true;
    text_options.plain_has_placeholders = text_options.only_shown_literals = true;
    if (!text_options.format && text_options.keywords.count == 0)
        LF_TRY(lf_survey_names(job->ctx, &job->settings.operands, text_options.encoding,
                               &text_options.names));
    options.reports_each_use = false;
    options.only_checks = true;
    job->is_verdict = true;
    LF_EACH (const char *const, list, &job->settings.masks) {
        lf_span rest = lf_span_of(*list);
        for (lf_span name; lf_take_until(&rest, ',', &name);)
            if (lf_equals(lf_trim(name), "all"))
                return rank_masks(job, &options, art, &text_options);
    }
    return check_files(job, &options, &art, &text_options);
}

const cli_command cli_check = {
    .name = "check",
    .operands = "[FILE...]",
    .most_operands = CLI_ANY_NUMBER,
    .summary = "say which characters of some texts a mask can show",
    .description =
        "Checks plain text, gettext files, CSV and JSON tables, .properties, catalogues\nand the "
        "strings of C, C++, Arduino and BASCOM sources.\n"
        "With -m all, it ranks the masks for these texts. With --together, it proves\n"
        "that a list fits a canvas, beside any images that are given.",
    .options = "output format " CLI_TEXT_OPTIONS " together canvas verbatim ignore depfile",
    .formats = "text json",
    .examples = "check menu.txt\ncheck --verbatim --field 16 sketch.ino\ncheck --cgram --display "
                "20x4 de.po pl.po\ncheck --together 4 --cgram=2-7 menu.cat bell.png\ncheck -m all "
                "--cgram --display 20x4 de.po",
    .run = run,
};
