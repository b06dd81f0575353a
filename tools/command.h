/* What a command is, and what it is given. A command reads its settings, calls the library, and
 * leaves its result in `out`; main puts that in place only if the command succeeds. */
#ifndef LCDFONT_COMMAND_H
#define LCDFONT_COMMAND_H

#include "options.h"
#include "output.h"
#include "read/fonts/font_file.h"
#include "write/firmware/writers.h"
#include "write/fonts/font_file.h"
#include "write/pictures/glass.h"

typedef struct {
    lf_context *ctx;
    cli_settings settings;
    const char *format; /* one of the command's */
    lf_origin origin;
    cli_output output;
    cli_output second; /* an overlay, or a source file */
    lf_buffer *out;
    bool is_verdict; /* the output stands even with exit status 1: it says what was found */
} cli_job;

typedef struct {
    const char *name;
    const char *operands;
    size_t least_operands;
    size_t most_operands;
    const char *summary;
    const char *description;
    const char *options;  /* their long names */
    const char *formats;  /* the default first */
    const char *examples; /* a line each, without "lcdfont" */
    lf_status (*run)(cli_job *job);
} cli_command;

#define CLI_ANY_NUMBER       SIZE_MAX
#define CLI_FIRMWARE_OPTIONS "row-addresses set-cursor name bare source depfile"
#define CLI_ART_OPTIONS      "cell scale gap crop grid invert threshold"

extern const cli_command cli_png2cgram, cli_png2screen, cli_encode, cli_decode, cli_check,
    cli_header, cli_preview, cli_masks, cli_show, cli_identify, cli_convert, cli_sheet, cli_scan,
    cli_diff;

extern const cli_command *const cli_commands[];
extern const size_t cli_command_count;

void cli_put_overview(lf_buffer *out);
void cli_put_help(lf_buffer *out, const cli_command *command);
/* As in "-o, --output FILE". */
void cli_put_option_usage(lf_buffer *out, const cli_option *option);

/* A built-in mask or a file, read with the job's settings. */
lf_status cli_open_font(const cli_job *job, const char *name, const lf_font **font);

/* In the job's format. */
lf_status cli_write_build(cli_job *job, const lf_build *build);
/* As a PNG if that is the job's format, else for the terminal. */
lf_status cli_write_glasses(const cli_job *job, const lf_glasses *glasses);

static inline bool cli_format_is(const cli_job *job, const char *format)
{
    return strcmp(job->format, format) == 0;
}

#endif
