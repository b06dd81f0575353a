/* Identifiers for generated code. They are safe in C and C++, and so, in upper case, in the rest.
 */
#ifndef LF_NAMES_H
#define LF_NAMES_H

#include "core/buffer.h"
#include "core/map.h"
#include "core/span.h"
#include "read/fonts/labels.h"

/* What a generated file says of itself. Each string may be NULL. */
typedef struct {
    const char *name;    /* the C name that the user chose */
    const char *output;  /* the path that it goes to */
    const char *source;  /* the path of the C file that its header only declares */
    const char *command; /* the command line that made it */
    bool is_bare;        /* a C header is to have no functions */
    bool is_in_sketch;   /* a C header is to be part of an Arduino sketch */
} lf_origin;

typedef struct {
    lf_context *ctx;
    const char *name;   /* the output's own, which begins its functions */
    const char *upper;  /* the same for its macros */
    const char *prefix; /* begins the names made from files */
    bool is_chosen;     /* by the user */
    lf_map taken;       /* in upper case, as the macros made from them would clash */
} lf_namer;

/* The name is the user's, else the output's, else the first input's. */
lf_status lf_namer_init(lf_context *ctx, const lf_origin *origin, const char *first_input,
                        lf_namer *namer);
/* A safe name, not used before, for what comes from a file. `is_only` says that the output has no
 * other, so that a name chosen by the user may serve as it is. */
lf_status lf_name_for_file(lf_namer *namer, const char *path, bool is_only, const char **name);
/* The same for a name that is to be kept, with no prefix unless it needs one. */
lf_status lf_name_as_wanted(lf_namer *namer, lf_span wanted, const char **name);

/* Appends the letters and digits of any text, with one underscore for each run of the rest. */
void lf_put_identifier(lf_buffer *out, lf_span text, size_t longest);
const char *lf_upper_case(lf_context *ctx, const char *text);

#endif
