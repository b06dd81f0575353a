/* Writes the manual page or the bash completion from the tables that --help uses:
 * describe man|bash */
#include "command.h"

#include "font/builtin.h"

#include <stdio.h>

static void print_roff(lf_span text)
{
    fputs("\\&", stdout);
    for (size_t i = 0; i < text.length; i++) {
        const char c = text.data[i];
        if (lf_is_one_of(c, "-\\'"))
            fputs(c == '-' ? "\\-" : c == '\\' ? "\\e" : "\\(aq", stdout);
        else
            putchar(c);
        if (c == '\n')
            fputs("\\&", stdout);
    }
    putchar('\n');
}

static void print_command(const cli_command *command)
{
    printf(".SS \"%s %s\"\n", command->name, command->operands);
    print_roff(lf_span_of(command->description));
    printf(".PP\nOptions:\n");
    for (size_t i = 0; i < cli_option_count; i++)
        if (lf_is_listed(lf_span_of(cli_options[i].name), command->options))
            printf(".B \\%%\\-\\-%s\n", cli_options[i].name);
    printf(".PP\nFormats, the default first: %s.\n.PP\n.EX\n", command->formats);
    lf_span examples = lf_span_of(command->examples);
    for (lf_span line; lf_take_until(&examples, '\n', &line);) {
        fputs("lcdfont ", stdout);
        print_roff(line);
    }
    printf(".EE\n");
}

static void print_manual(lf_context *ctx)
{
    printf(".\\\" -*- coding: utf-8 -*-\n.TH LCDFONT 1 \"\" \"lcdfont " LCDFONT_VERSION
           "\"\n.ad l\n"
           ".SH NAME\nlcdfont \\- fonts, art and text for KS0066 and HD44780 character LCDs\n"
           ".SH SYNOPSIS\n.B lcdfont\n.I command\n.RI [ option ...]\n.RI [ file ...]\n"
           ".SH DESCRIPTION\nWhat you wrote or drew is what the display shows, or lcdfont stops "
           "and says why.\n"
           "A FONT or a MASK is a built-in mask or a file, and \\- is standard input.\n"
           "An output file is replaced whole or not at all.\n.SH COMMANDS\n");
    for (size_t i = 0; i < cli_command_count; i++)
        print_command(cli_commands[i]);
    printf(".SH OPTIONS\n");
    for (size_t i = 0; i < cli_option_count; i++) {
        lf_buffer usage = LF_BUFFER(ctx);
        cli_put_option_usage(&usage, &cli_options[i]);
        printf(".TP\n.B\n");
        print_roff(lf_span_of(lf_text(&usage)));
        print_roff(lf_span_of(cli_options[i].help));
    }
    printf(".SH MASKS\nAn equivalent part is another maker's mask of the same character set: "
           "single dots may differ\n"
           "from Samsung's.\nNothing has been tried on a real display.\n");
    for (size_t m = 0; m < lf_mask_count; m++)
        printf(".TP\n.B %s\n%s (%s)\n", lf_masks[m]->name, lf_property(lf_masks[m], "script"),
               lf_property(lf_masks[m], "evidence"));
    printf(".SH \"EXIT STATUS\"\n.TP\n0\nDone.\n.TP\n1\nThe input is readable but cannot be shown, "
           "does not fit, or differs.\n"
           ".TP\n2\nBad usage, unreadable or malformed input, or a failed write.\n"
           ".SH \"SEE ALSO\"\nThe manual in\n.IR share/doc/lcdfont .\n");
}

static void print_completion(void)
{
    printf("# bash completion for lcdfont\n_lcdfont() {\n"
           "    local word=${COMP_WORDS[COMP_CWORD]} options='' formats='' choices=''\n    local "
           "commands='");
    for (size_t i = 0; i < cli_command_count; i++)
        printf("%s ", cli_commands[i]->name);
    printf("'\n    local masks='");
    for (size_t m = 0; m < lf_mask_count; m++)
        printf("%s ", lf_masks[m]->name);
    printf("'\n    case ${COMP_WORDS[1]} in\n");
    for (size_t i = 0; i < cli_command_count; i++)
        printf("    %s) options='%s help' formats='%s' ;;\n", cli_commands[i]->name,
               cli_commands[i]->options, cli_commands[i]->formats);
    printf("    esac\n"
           "    case ${COMP_WORDS[COMP_CWORD - 1]} in\n"
           "    -f | --format) choices=$formats ;;\n"
           "    -m | --mask | show | convert | sheet | diff) choices=$masks ;;\n"
           "    --cell) choices='5x8 5x11 5x7 5x10' ;;\n"
           "    --chip) choices='ks0066 ks0066u ks0068b ks0070b' ;;\n"
           "    --glass) choices='green blue' ;;\n"
           "    --wiring) choices='8x2 linear' ;;\n"
           "    esac\n"
           "    [[ $word == -* ]] && choices=--${options// / --}\n"
           "    ((COMP_CWORD == 1)) && choices=\"$commands --help --version\"\n"
           "    mapfile -t COMPREPLY < <(compgen -W \"$choices\" -- \"$word\")\n"
           "}\ncomplete -o default -F _lcdfont lcdfont\n");
}

int main(int argc, char **argv)
{
    lf_context *ctx = lcdfont_context_new(NULL, NULL);
    if (ctx && argc == 2 && strcmp(argv[1], "man") == 0)
        print_manual(ctx);
    else
        print_completion();
    const bool done = ctx && lf_memory_status(ctx) == LCDFONT_OK;
    lcdfont_context_free(ctx);
    return done && fflush(stdout) == 0 ? 0 : 1;
}
