#include "command.h"

#include "write/pictures/terminal.h"

const cli_command *const cli_commands[] = {
    &cli_png2cgram, &cli_png2screen, &cli_encode, &cli_decode, &cli_check,
    &cli_header,    &cli_preview,    &cli_masks,  &cli_show,   &cli_identify,
    &cli_convert,   &cli_sheet,      &cli_scan,   &cli_diff,
};
const size_t cli_command_count = LF_COUNT(cli_commands);

void cli_put_overview(lf_buffer *out)
{
    lf_put(out, "Usage: lcdfont COMMAND [OPTION...] [FILE...]\n\n"
                "Fonts, art and text for KS0066 and HD44780 character LCDs.\n\nCommands:\n");
    for (size_t i = 0; i < cli_command_count; i++)
        lf_print(out, "  %-11s %s\n", cli_commands[i]->name, cli_commands[i]->summary);
    lf_put(
        out,
        "\nExamples:\n  lcdfont png2cgram icons.png -o icons.h\n  lcdfont show F00 'äß'\n\n"
        "'lcdfont COMMAND --help' has a command's options; 'lcdfont --version' the version.\n"
        "Exit status: 0 done; 1 cannot be shown, does not fit or differs; 2 bad usage or input.\n");
}

void cli_put_option_usage(lf_buffer *out, const cli_option *option)
{
    if (option->letter)
        lf_print(out, "-%c, ", option->letter);
    lf_print(out, "--%s", option->name);
    if (option->argument)
        lf_print(out, option->argument[0] == '[' ? "%s" : " %s", option->argument);
}

void cli_put_help(lf_buffer *out, const cli_command *command)
{
    lf_print(out, "Usage: lcdfont %s [OPTION...] %s", command->name, command->operands);
    lf_end_line(out);
    lf_print(out, "\n%s\n\nOptions:\n", command->description);
    for (size_t i = 0; i < cli_option_count; i++) {
        if (!lf_is_listed(lf_span_of(cli_options[i].name), command->options))
            continue;
        lf_buffer usage = LF_BUFFER(out->ctx);
        cli_put_option_usage(&usage, &cli_options[i]);
        lf_print(out, "  %-26s %s\n", lf_text(&usage), cli_options[i].help);
    }
    if (strchr(command->formats, ' '))
        lf_print(out, "\nFormats, the default first: %s\n", command->formats);
    lf_put(out, "\nExamples:\n");
    lf_span examples = lf_span_of(command->examples);
    for (lf_span line; lf_take_until(&examples, '\n', &line);)
        lf_print(out, "  lcdfont %.*s\n", (int)line.length, line.data);
}

lf_status cli_open_font(const cli_job *job, const char *name, const lf_font **font)
{
    const cli_settings *settings = &job->settings;
    const lf_font_options options = {settings->from, settings->encoding, settings->art,
                                     .skip_large = settings->skip_large};
    return lf_open_font(job->ctx, name, &options, font);
}

lf_status cli_write_build(cli_job *job, const lf_build *build)
{
    const lf_write_options options = {job->settings.ram, job->settings.blue, &job->second.bytes};
    return lf_write_build(job->out, build, job->format, &options);
}

lf_status cli_write_glasses(const cli_job *job, const lf_glasses *glasses)
{
    if (cli_format_is(job, "png"))
        return lf_write_glass_png(job->out, glasses, job->settings.blue);
    lf_write_glass_text(job->out, glasses);
    return LCDFONT_OK;
}
