/* A file that is replaced whole or not at all: bytes go to a temporary file beside it, which is
 * renamed at the end. Standard output, devices and pipes are written directly. */
#ifndef LCDFONT_OUTPUT_H
#define LCDFONT_OUTPUT_H

#include "core/buffer.h"
#include "core/platform.h"

typedef struct {
    const char *path; /* NULL is standard output */
    lf_buffer bytes;  /* those not yet written */
    bool is_open;
    lf_os_output file;
} cli_output;

cli_output cli_output_to(lf_context *ctx, const char *path);
/* Writes what has gathered, so that a long job needs little memory. */
lf_status cli_output_flush(cli_output *output);
/* Writes all the outputs out before it puts any in place. */
lf_status cli_outputs_commit(cli_output *const *outputs, size_t count);
/* Removes the temporary file, if one is left. */
void cli_output_discard(cli_output *output);

/* Makes failed writes errors rather than signals, and has other signals clean up. */
void cli_handle_signals(void);

#endif
