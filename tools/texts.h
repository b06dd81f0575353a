/* What the commands that take text share: their options, and the walk over their inputs. */
#ifndef LCDFONT_TEXTS_H
#define LCDFONT_TEXTS_H

#include "command.h"
#include "plan/texts/planner.h"
#include "read/texts/source.h"

#define CLI_TEXT_OPTIONS                                                                           \
    "mask text cgram approx capitals glyph font fallback-font display wiring avoid-codes field "   \
    "keyword from column "                                                                         \
    "encoding " CLI_ART_OPTIONS

/* The masks of --mask, where "all" is every built-in one. */
lf_status cli_open_rom(const cli_job *job, lf_rom *rom);
lf_status cli_plan_options(const cli_job *job, lf_plan_options *options);
/* The same, appending the named glyphs of each --font as messages. */
lf_status cli_plan_options_and_glyphs(const cli_job *job, lf_plan_options *options,
                                      lf_catalogues *glyphs);
lf_text_options cli_text_options(const cli_job *job);

typedef lf_status (*cli_source_visitor)(void *state, lf_source *source);

/* Visits each --text, then each file; standard input if there is neither. It goes on after a
 * source that does not fit, so that one run reports all. */
lf_status cli_each_source(const cli_job *job, const lf_strings *files,
                          const lf_text_options *options, cli_source_visitor visit, void *state);

/* Called with a group that fits and its screens in the planner. */
typedef lf_status (*cli_group_visitor)(void *state, lf_source *source, lf_group group);

/* Plans all of a source, and reports what it found. `visit` may be NULL. */
lf_status cli_plan_source(lf_planner *planner, lf_source *source, cli_group_visitor visit,
                          void *state);

/* Appends a catalogue for each language of each input. */
lf_status cli_read_catalogues(const cli_job *job, const lf_text_options *options,
                              lf_catalogues *catalogues);
/* Takes the images out of the operands, and appends each as a message. */
lf_status cli_take_images(cli_job *job, lf_catalogues *catalogues);
/* All the job's texts as a build, in the job's format. */
lf_status cli_write_messages(cli_job *job, const lf_text_options *text_options);

#endif
