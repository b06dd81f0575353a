#include "texts.h"

#include "text/scripts.h"
#include "write/firmware/c/runtime_c.h"

static lf_status add_source(void *user, lf_source *source)
{
    lf_status status = lf_source_collect(source);
    for (const lf_catalogue *language = &source->catalogue; language; language = language->next)
        LF_EACH (const lf_message, message, &language->messages)
            for (size_t form = 0; form < message->form_count && status <= LCDFONT_DOES_NOT_FIT;
                 form++)
                status = lf_worse(status, lf_repertoire_add(user, &message->forms[form]));
    return status;
}

static lf_status add_text(const cli_job *job, const char *name, lf_span text,
                          lf_repertoire *repertoire)
{
    lf_source source;
    lf_status status = lf_source_of_text(job->ctx, name, text, &(lf_text_options){0}, &source);
    if (status == LCDFONT_OK)
        status = add_source(repertoire, &source);
    lf_source_close(&source);
    return status;
}

static lf_status write_runtime(cli_job *job)
{
    const cli_settings *settings = &job->settings;
    const lf_text_options text_options = cli_text_options(job);
    lf_plan_options options;
    lf_repertoire repertoire;
    LF_TRY(cli_plan_options(job, &options));
    LF_TRY(lf_repertoire_init(job->ctx, &options.ladder, &repertoire));
    LF_EACH (const char *const, list, &settings->scripts) {
        lf_buffer characters = LF_BUFFER(job->ctx);
        lf_span rest = lf_span_of(*list);
        for (lf_span name; lf_take_until(&rest, ',', &name);)
            LF_TRY(lf_put_script(&characters, name));
        LF_TRY(add_text(job, "<script>", lf_contents(&characters), &repertoire));
    }
    LF_EACH (const char *const, characters, &settings->chars)
        LF_TRY(add_text(job, "<chars>", lf_span_of(*characters), &repertoire));
    if (settings->operands.count + settings->texts.count > 0)
        LF_TRY(cli_each_source(job, &settings->operands, &text_options, add_source, &repertoire));
    LF_TRY(lf_repertoire_finish(&repertoire));

    if (options.display.columns == 0) {
        options.display = (lf_display){.columns = 16, .rows = settings->height == LF_TALL ? 1 : 2};
        lf_note(job->ctx, LF_NOWHERE,
                "the runtime is for a 16x%u display; --display makes it for another",
                options.display.rows);
    }
    LF_TRY(lf_set_display_chip(job->ctx, &options.ladder.rom, &options.display));
    return lf_write_runtime_c(job->out, &job->second.bytes, &repertoire, &options, &job->origin);
}

static lf_status run(cli_job *job)
{
    if (job->settings.runtime && !cli_format_is(job, "c"))
        return lf_bad_input(job->ctx, LF_NOWHERE,
                            "the runtime is written in C only; leave out -f, or name a .h file");
    if (job->settings.runtime)
        return write_runtime(job);
    if (job->settings.chars.count + job->settings.scripts.count > 0)
        return lf_bad_input(job->ctx, LF_NOWHERE, "--chars and --script go with --runtime");
    lf_text_options text_options = cli_text_options(job);
    text_options.plain_is_catalogue = text_options.plain_has_placeholders = true;
    return cli_write_messages(job, &text_options);
}

const cli_command cli_header = {
    .name = "header",
    .operands = "[FILE...]",
    .most_operands = CLI_ANY_NUMBER,
    .summary = "turn message catalogues into C, Python, Rust or ESPHome",
    .description = "Turns gettext or JSON files, one for each language, a CSV table, or catalogues "
                   "of [screen] and\n"
                   "NAME = text lines into a C header.\n"
                   "With --runtime, writes code that shows UTF-8 known only at run time.",
    .options = "output format " CLI_TEXT_OPTIONS " runtime chars script name bare source depfile",
    .formats = LF_LANGUAGES,
    .examples = "header --cgram --display 16x2 menu.cat -o menu.h --depfile menu.d\n"
                "header --cgram --display 20x4 de.po pl.po -o messages.h\n"
                "header --runtime --script cyrillic --chars '♪€' --display 20x4 -o lcdtext.h",
    .run = run,
};
