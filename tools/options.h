/* The one option table. An option means the same in every command that takes it. */
#ifndef LCDFONT_OPTIONS_H
#define LCDFONT_OPTIONS_H

#include "core/vector.h"
#include "plan/screens/display.h"
#include "read/art/art.h"

typedef struct {
    const char *name;
    char letter;          /* or 0 */
    const char *argument; /* NULL if it takes none; in brackets if it is optional */
    const char *help;
} cli_option;

extern const cli_option cli_options[];
extern const size_t cli_option_count;

/* What the user gave; zero where they gave nothing. */
typedef struct {
    lf_strings operands;
    const char *output;
    const char *format;
    const char *depfile;
    const char *name;
    const char *from;
    const char *encoding;
    lf_strings file_encodings; /* each FILE=NAME */
    lf_strings columns;        /* each HEADING=MEANING */
    const char *exec_charset;
    const char *chip;
    const char *overlay;
    const char *source;
    lf_strings masks;
    lf_strings texts;
    lf_strings glyphs;
    lf_strings fonts;
    lf_strings fallback_fonts;
    lf_strings additions;
    lf_strings chars;
    lf_strings scripts;
    lf_strings keywords;
    lf_strings ignored;
    uint32_t field[2];
    uint32_t together;
    bool verbatim;
    lf_art_options art;
    uint32_t height; /* of the cell mode; always set */
    bool cgram;
    uint32_t slots; /* always set: those of --cgram, else all */
    lf_display display;
    bool avoided[LF_CODES];
    uint32_t delay;
    bool approx;
    bool capitals;
    bool blue;
    bool bare;
    bool ram;
    bool skip_large;
    bool canvas;
    bool runtime;
    bool shift;
    bool fit;
    bool frames;
    bool help;
} cli_settings;

/* argv[0] is the command's name. `accepted` lists the long names of the options that it takes. */
lf_status cli_parse_options(lf_context *ctx, int argc, char **argv, const char *accepted,
                            cli_settings *settings);

/* Does for the names of files what the system's shell has not. Wildcards are for a list of files.
 */
lf_status cli_settle_paths(lf_context *ctx, cli_settings *settings, bool takes_list);

#endif
