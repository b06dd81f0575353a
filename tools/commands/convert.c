#include "texts.h"

#include "plan/masks/custom_mask.h"

typedef struct {
    lf_ladder ladder;
    lf_findings missing;
    lf_tokens tokens;
} survey;

static lf_status survey_wording(survey *state, const lf_wording *wording)
{
    state->tokens.count = 0;
    LF_TRY(lf_tokenise(&state->ladder, wording, &state->tokens));
    LF_EACH (const lf_token, token, &state->tokens)
        if (!state->ladder.symbols.items[token->symbol].best.exists)
            LF_TRY(lf_record(state->ladder.ctx, &state->missing, token->symbol, LF_MISSING, NULL,
                             (lf_place){wording->place.file, token->line, token->column}));
    return LCDFONT_OK;
}

static lf_status survey_source(void *user, lf_source *source)
{
    survey *state = user;
    LF_TRY(lf_source_collect(source));
    for (const lf_catalogue *language = &source->catalogue; language; language = language->next)
        LF_EACH (const lf_message, message, &language->messages)
            for (size_t form = 0; form < message->form_count; form++)
                LF_TRY(survey_wording(state, &message->forms[form]));
    return LCDFONT_OK;
}

static lf_status add_characters(cli_job *job, const lf_font **font)
{
    const cli_settings *settings = &job->settings;
    const lf_text_options text_options = {
        .encoding = settings->encoding, .art = settings->art, .plain_has_placeholders = true};
    const lf_chip *chip;
    lf_plan_options options;
    survey state = {0};
    LF_TRY(lf_choose_chip(job->ctx, settings->chip, *font, &chip));
    LF_TRY(cli_plan_options(job, &options));
    LF_TRY(lf_rom_of(job->ctx, *font, settings->height, &options.ladder.rom));
    options.ladder.cgram = true;
    options.ladder.drawing_rows = chip->short_rows;
    LF_TRY(lf_ladder_init(job->ctx, &options.ladder, &state.ladder));
    LF_TRY(cli_each_source(job, &settings->additions, &text_options, survey_source, &state));
    LF_TRY(lf_report_findings(&state.ladder, &state.missing, false));
    return state.missing.characters.count > 0 ? LCDFONT_DOES_NOT_FIT
                                              : lf_design_mask(&state.ladder, chip, font);
}

static lf_status run(cli_job *job)
{
    const cli_settings *settings = &job->settings;
    const lf_font *font;
    if (settings->additions.count == 0 &&
        (settings->chip || settings->glyphs.count > 0 || settings->fonts.count > 0))
        return lf_bad_input(job->ctx, LF_NOWHERE, "--chip, --glyph and --font go with --add");
    LF_TRY(cli_open_font(job, settings->operands.items[0], &font));
    if (settings->additions.count > 0)
        LF_TRY(add_characters(job, &font));
    return lf_write_font(job->out, font, job->format, &job->origin);
}

const cli_command cli_convert = {
    .name = "convert",
    .operands = "FONT",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "convert a glyph table, or design a custom mask",
    .description =
        "Converts a built-in mask, a file of yaff, BDF or binary rows, a PNG atlas, or the glyphs\n"
        "in a program: arrays and structs, BASCOM's Deflcdchar, or assembly tables. --from "
        "takes\n" LF_READ_FORMATS ".\n"
        "With --add, draws the characters that some texts need into the mask's empty codes.",
    .options = "output format from encoding skip-large add chip glyph font " CLI_ART_OPTIONS
               " name bare depfile",
    .formats = LF_WRITE_FORMATS,
    .examples = "convert F00 -o f00.bin\nconvert sketch.ino -o icons.yaff\nconvert F00 --add de.po "
                "pl.po -o custom.yaff",
    .run = run,
};
