#include "texts.h"

#include "text/scripts.h"
#include "write/firmware/arduino.h"
#include "write/firmware/c/canvas_c.h"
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

static lf_status add_scripts_and_chars(const cli_job *job, lf_repertoire *repertoire)
{
    LF_EACH (const char *const, list, &job->settings.scripts) {
        lf_buffer characters = LF_BUFFER(job->ctx);
        lf_span rest = lf_span_of(*list);
        for (lf_span name; lf_take_until(&rest, ',', &name);)
            LF_TRY(lf_put_script(&characters, name));
        LF_TRY(add_text(job, "<script>", lf_contents(&characters), repertoire));
    }
    LF_EACH (const char *const, characters, &job->settings.chars)
        LF_TRY(add_text(job, "<chars>", lf_span_of(*characters), repertoire));
    return LCDFONT_OK;
}

/* Code that runs needs a display. */
static void choose_display(cli_job *job, const char *what)
{
    lf_display *display = &job->settings.display;
    if (display->columns > 0)
        return;
    *display = (lf_display){.columns = 16, .rows = job->settings.height == LF_TALL ? 1 : 2};
    lf_note(job->ctx, LF_NOWHERE, "the %s is for a 16x%u display; --display makes it for another",
            what, display->rows);
}

static lf_status write_runtime(cli_job *job)
{
    const cli_settings *settings = &job->settings;
    const lf_text_options text_options = cli_text_options(job);
    lf_plan_options options;
    lf_repertoire repertoire;
    LF_TRY(cli_plan_options(job, &options));
    LF_TRY(lf_repertoire_init(job->ctx, &options.ladder, &repertoire));
    LF_TRY(add_scripts_and_chars(job, &repertoire));
    if (settings->operands.count + settings->texts.count > 0)
        LF_TRY(cli_each_source(job, &settings->operands, &text_options, add_source, &repertoire));
    LF_TRY(lf_repertoire_finish(&repertoire));
    choose_display(job, "runtime");
    options.display = settings->display;
    lf_set_display_chip(&options.ladder.rom, &options.display);
    return lf_write_runtime_c(job->out, &job->second.bytes, &repertoire, &options, &job->origin);
}

static lf_status write_canvas(cli_job *job, const lf_text_options *text_options)
{
    const cli_settings *settings = &job->settings;
    lf_plan_options options;
    lf_catalogues art = {0};
    lf_catalogues catalogues = {0};
    lf_canvas canvas;
    choose_display(job, "canvas");
    LF_TRY(cli_take_images(job, &art));
    LF_TRY(cli_plan_options_and_glyphs(job, &options, &art));
    LF_TRY(lf_canvas_init(job->ctx, &options, settings->exec_charset, &canvas));
    LF_TRY(add_scripts_and_chars(job, &canvas.repertoire));
    if (settings->exec_charset && settings->scripts.count + settings->chars.count == 0)
        LF_TRY(lf_canvas_add_charset(&canvas));
    if (settings->operands.count + settings->texts.count > 0)
        LF_TRY(cli_read_catalogues(job, text_options, &catalogues));
    LF_EACH (const lf_catalogue, catalogue, &art)
        LF_TRY(LF_PUSH(job->ctx, &catalogues, *catalogue));
    LF_TRY(lf_canvas_finish(&canvas, &catalogues));
    if (cli_format_is(job, "arduino"))
        return lf_write_canvas_sketch(job->out, &canvas, &job->origin);
    return lf_write_canvas_c(job->out, &job->second.bytes, &canvas, &job->origin);
}

static lf_status check_kind(const cli_job *job)
{
    const cli_settings *settings = &job->settings;
    const char *kind = settings->canvas ? "canvas" : settings->runtime ? "runtime" : NULL;
    if (settings->canvas && settings->runtime)
        return lf_bad_input(job->ctx, LF_NOWHERE, "a canvas prints text too; leave out --runtime");
    if (kind && !cli_format_is(job, "c") && !(settings->canvas && cli_format_is(job, "arduino")))
        return lf_bad_input(job->ctx, LF_NOWHERE,
                            "the %s is written in C only; leave out -f, or name a .h file", kind);
    if (kind && settings->bare)
        return lf_bad_input(job->ctx, LF_NOWHERE,
                            "--bare makes a header with no functions; leave out --%s", kind);
    if (!kind && settings->chars.count + settings->scripts.count > 0)
        return lf_bad_input(job->ctx, LF_NOWHERE,
                            "--chars and --script go with --runtime or --canvas");
    if (settings->exec_charset && !settings->canvas)
        return lf_bad_input(job->ctx, LF_NOWHERE,
                            "--exec-charset goes with --canvas; an input's is --encoding");
    return LCDFONT_OK;
}

static lf_status run(cli_job *job)
{
    LF_TRY(check_kind(job));
    if (job->settings.runtime)
        return write_runtime(job);
    lf_text_options text_options = cli_text_options(job);
    text_options.plain_is_catalogue = text_options.plain_has_placeholders = true;
    return job->settings.canvas ? write_canvas(job, &text_options)
                                : cli_write_messages(job, &text_options);
}

const cli_command cli_header = {
    .name = "header",
    .operands = "[FILE...]",
    .most_operands = CLI_ANY_NUMBER,
    .summary = "turn message catalogues into C, Python, Rust or ESPHome",
    .description =
        "Turns gettext, JSON, .properties or C files, one for each language, a CSV table, or\n"
        "catalogues of [screen] and NAME = text lines into a C header. With --canvas,\n"
        "which we recommend, messages, images, numbers and the program's own text and\n"
        "glyphs can share the glass.\n"
        "With --runtime, writes smaller code that shows only text known at run time.",
    .options = "output format " CLI_TEXT_OPTIONS
               " together canvas exec-charset runtime chars script " CLI_FIRMWARE_OPTIONS,
    .formats = LF_LANGUAGES,
    .examples = "header --canvas --display 20x4 cs.po ru.po bell.png --font glyphs.h -o ui.h\n"
                "header --canvas --display 16x2 texts.csv -o Demo/Demo.ino\n"
                "header --canvas --display 16x2 --script russian -o ui.h\n"
                "header --cgram --display 16x2 menu.cat -o menu.h --depfile menu.d\n"
                "header --cgram lang_en.h lang_ru.h --encoding lang_ru.h=cp1251 -o texts.h\n"
                "header --runtime --script cyrillic --chars '♪€' --display 20x4 -o lcdtext.h",
    .run = run,
};
