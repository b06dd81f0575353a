/* Finds the strings that are given a name which only a serial port or a canvas is ever sent. The
 * name may be used in any source, so all are surveyed before one is read. */
#ifndef LF_C_NAMES_H
#define LF_C_NAMES_H

#include "core/map.h"
#include "core/span.h"
#include "core/vector.h"

/* A zeroed one knows no names. */
typedef struct {
    lf_map uses;
    lf_map canvases;  /* as lf_c_canvases has them */
    bool has_pasting; /* with ##, a name may be used where it is not spelt out */
} lf_c_names;

/* Takes those of the files that are C sources. It reports nothing but a lack of memory: what is
 * wrong with a file is for its reader to say. */
lf_status lf_survey_names(lf_context *ctx, const lf_strings *paths, const char *encoding,
                          lf_c_names *names);
/* One step of that. `quiet` takes the file's diagnostics, and the memory that need not last. */
lf_status lf_survey_source(lf_context *ctx, lf_context *quiet, const char *path,
                           const char *encoding, lf_span bytes, lf_c_names *names);
bool lf_only_goes_elsewhere(const lf_c_names *names, lf_span name);
/* Besides any serial port. */
bool lf_only_goes_to_canvas(const lf_c_names *names, lf_span name);

#endif
