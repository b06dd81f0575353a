/* Display codes from a file: as encode prints them, as people paste them from C, or raw. */
#ifndef LF_CODES_H
#define LF_CODES_H

#include "core/span.h"
#include "font/cgram.h"

/* What is done with each line, in their order. */
typedef struct {
    void *state;
    void (*load_slot)(void *state, uint32_t slot, const lf_dots *dots);
    lf_status (*show_row)(void *state, const uint8_t *codes, size_t count);
} lf_code_sink;

/* `format` is "hex" or "bin"; with NULL, it is known from the name and the content. */
lf_status lf_read_codes(lf_context *ctx, const char *file, lf_span bytes, const char *format,
                        uint32_t height, const lf_code_sink *sink);

#endif
