#include "command.h"

#include "core/file.h"
#include "core/quote.h"
#include "core/suggest.h"
#include "write/reports/depfile.h"

#include <stdio.h>

enum { EXIT_TROUBLE = 2 };

/* A line for standard error. It allocates nothing, since it also has to say that memory has run
 * out. */
typedef struct {
    char text[1024];
    size_t length;
} error_line;

static void add_printable(error_line *line, const char *text)
{
    char spare[16];
    for (lf_span rest = lf_span_of(text); rest.length > 0;) {
        const lf_span shown = lf_take_printable(&rest, spare);
        if (line->length + shown.length >= sizeof line->text) {
            lf_os_write(LF_STANDARD_ERROR, (lf_span){line->text, line->length});
            line->length = 0;
        }
        memcpy(line->text + line->length, shown.data, shown.length);
        line->length += shown.length;
    }
}

static void add_number(error_line *line, uint32_t number)
{
    char text[16];
    snprintf(text, sizeof text, ":%u", number);
    add_printable(line, number ? text : "");
}

static void print_diagnostic(void *user, const lcdfont_diagnostic *diagnostic)
{
    static const char *const severities[] = {": note: ", ": warning: ", ": error: "};
    error_line line = {.length = 0};
    (void)user;
    add_printable(&line, diagnostic->file ? diagnostic->file : "lcdfont");
    add_number(&line, diagnostic->line);
    add_number(&line, diagnostic->line ? diagnostic->column : 0);
    add_printable(&line, severities[diagnostic->severity]);
    add_printable(&line, diagnostic->message);
    line.text[line.length++] = '\n';
    lf_os_write(LF_STANDARD_ERROR, (lf_span){line.text, line.length});
}

static lf_status find_command(lf_context *ctx, const char *name, const cli_command **command)
{
    lf_suggestion suggestion = {.typed = name};
    for (size_t i = 0; i < cli_command_count; i++) {
        *command = cli_commands[i];
        if (strcmp(name, cli_commands[i]->name) == 0)
            return LCDFONT_OK;
        lf_offer(&suggestion, lf_span_of(cli_commands[i]->name), cli_commands[i]->name);
    }
    if (name[0] == '-')
        return lf_bad_input(ctx, LF_NOWHERE,
                            "a command comes before '%s'; 'lcdfont --help' lists them", name);
    return lf_bad_input(ctx, LF_NOWHERE,
                        "unknown command '%s'; did you mean %s? 'lcdfont --help' lists them", name,
                        suggestion.nearest);
}

static const char *format_of_extension(const char *path)
{
    static const char *const formats[][2] = {{"c", "h c hpp hh cpp inc"},
                                             {"hex", "hex"},
                                             {"bin", "bin rom"},
                                             {"json", "json"},
                                             {"python", "py"},
                                             {"rust", "rs"},
                                             {"arduino", "ino"},
                                             {"esphome", "yaml yml"},
                                             {"png", "png"},
                                             {"svg", "svg"},
                                             {"yaff", "yaff"},
                                             {"bdf", "bdf"},
                                             {"text", "txt"},
                                             {"that format", "bmp gif jpg jpeg pdf pbm pcf"}};
    for (size_t i = 0; path && i < LF_COUNT(formats); i++)
        if (lf_has_extension(path, formats[i][1]))
            return formats[i][0];
    return NULL;
}

static lf_status choose_format(cli_job *job, const cli_command *command)
{
    const char *format =
        job->settings.format ? job->settings.format : format_of_extension(job->settings.output);
    if (format && lf_is_listed(lf_span_of(format), command->formats)) {
        job->format = format;
        return LCDFONT_OK;
    }
    /* Any textual output may go to a .txt. */
    if (job->settings.format || (format && strcmp(format, "text") != 0))
        return lf_bad_input(job->ctx, LF_NOWHERE, "%s cannot write %s; choose with -f from: %s",
                            command->name, format, command->formats);
    job->format =
        lf_format(job->ctx, "%.*s", (int)strcspn(command->formats, " "), command->formats);
    return lf_memory_status(job->ctx);
}

static const char *command_line(lf_context *ctx, int argc, char *const *argv)
{
    lf_buffer line = LF_BUFFER(ctx);
    lf_put(&line, "lcdfont");
    for (int i = 1; i < argc; i++) {
        lf_put(&line, " ");
        lf_put_shell_word(&line, argv[i]);
    }
    return lf_text(&line);
}

static lf_status run_command(cli_job *job, const cli_command *command, int argc, char **argv)
{
    const cli_settings *settings = &job->settings;
    job->origin.command = command_line(job->ctx, argc, argv);
    LF_TRY(cli_parse_options(job->ctx, argc - 1, argv + 1, command->options, &job->settings));
    if (settings->help) {
        job->settings = (cli_settings){0};
        cli_put_help(job->out, command);
        return LCDFONT_OK;
    }
    LF_TRY(cli_settle_paths(job->ctx, &job->settings, command->most_operands == CLI_ANY_NUMBER));
    if (settings->operands.count < command->least_operands ||
        settings->operands.count > command->most_operands)
        return lf_bad_input(job->ctx, LF_NOWHERE, "%s takes %s; see 'lcdfont %s --help'",
                            command->name, *command->operands ? command->operands : "no files",
                            command->name);
    LF_TRY(choose_format(job, command));
    if (!settings->output && lf_is_listed(lf_span_of(job->format), "png bin bin8 cgram") &&
        lf_os_prints_to_terminal())
        return lf_bad_input(job->ctx, LF_NOWHERE,
                            "%s is not for a terminal; name a file with -o, or pipe it",
                            job->format);
    job->output.path = job->origin.output = settings->output;
    if (settings->source && (!settings->output || !cli_format_is(job, "c")))
        return lf_bad_input(job->ctx, LF_NOWHERE,
                            "--source needs -o FILE for the C header that declares it");
    if (settings->bare && (settings->source || !cli_format_is(job, "c")))
        return lf_bad_input(job->ctx, LF_NOWHERE,
                            "--bare makes one C header with no functions; leave out %s",
                            settings->source ? "--source" : "--bare, or give -f c");
    job->origin.is_bare = settings->bare;
    job->origin.source = settings->source;
    job->second.path = settings->source ? settings->source : settings->overlay;
    job->origin.name = settings->name;
    return command->run(job);
}

static lf_status dispatch(cli_job *job, int argc, char **argv)
{
    const cli_command *command;
    if (argc < 2) {
        cli_put_overview(job->out);
        lf_os_write(LF_STANDARD_ERROR, lf_contents(job->out));
        return LCDFONT_BAD_INPUT;
    }
    const lf_span first = lf_span_of(argv[1]);
    if (lf_equals(first, "--version")) {
        lf_put(job->out, "lcdfont " LCDFONT_VERSION "\n");
    } else if (!lf_is_listed(first, "--help -h help")) {
        LF_TRY(find_command(job->ctx, argv[1], &command));
        return run_command(job, command, argc, argv);
    } else if (argc > 2) {
        LF_TRY(find_command(job->ctx, argv[2], &command));
        cli_put_help(job->out, command);
    } else {
        cli_put_overview(job->out);
    }
    return LCDFONT_OK;
}

/* The main output goes last: if it is new, so are the others. */
static lf_status commit(cli_job *job, cli_output *depfile)
{
    cli_output *outputs[3];
    size_t count = 0;
    if (job->settings.depfile) {
        depfile->path = job->settings.depfile;
        LF_TRY(lf_write_depfile(&depfile->bytes, job->settings.output, job->settings.source));
        outputs[count++] = depfile;
    }
    if (job->second.path)
        outputs[count++] = &job->second;
    outputs[count++] = &job->output;
    return cli_outputs_commit(outputs, count);
}

int main(int argc, char **argv)
{
    argv = lf_os_arguments(&argc, argv);
    cli_handle_signals();
    lf_context *ctx = argv ? lcdfont_context_new(print_diagnostic, NULL) : NULL;
    if (!ctx) {
        lf_os_write(LF_STANDARD_ERROR, lf_span_of("lcdfont: error: out of memory\n"));
        return EXIT_TROUBLE;
    }
    cli_job job = {
        .ctx = ctx, .output = cli_output_to(ctx, NULL), .second = cli_output_to(ctx, NULL)};
    cli_output depfile = cli_output_to(ctx, NULL);
    job.out = &job.output.bytes;

    lf_status status = dispatch(&job, argc, argv);
    status = lf_worse(status, lf_memory_status(ctx));
    if (status == LCDFONT_OK || (status == LCDFONT_DOES_NOT_FIT && job.is_verdict))
        status = lf_worse(status, commit(&job, &depfile));

    cli_output_discard(&job.output);
    cli_output_discard(&job.second);
    cli_output_discard(&depfile);
    lcdfont_context_free(ctx);
    return LF_MIN((int)status, EXIT_TROUBLE);
}
