/* Display codes back into text that encodes to the same codes again. A code for which no character
 * does that comes out as \x{..}. */
#ifndef LF_DECODE_H
#define LF_DECODE_H

#include "text/ladder.h"

typedef struct {
    lf_buffer *out;
    const lf_ladder_options *options;
    const char *characters[LF_CODES]; /* a list for each code, or NULL */
    lf_map own_by_dots;               /* to an index of `own`; filled on first need */
    lf_strings own;
} lf_decoder;

/* With nothing known of the slots. */
lf_decoder lf_decoder_for(lf_buffer *out, const lf_ladder_options *options);
/* Frees what loading needs. It can still decode. */
void lf_decoder_release(lf_decoder *decoder);
void lf_decoder_load(lf_decoder *decoder, uint32_t slot, const lf_dots *dots);
/* Appends the row's text. */
lf_status lf_decode_row(const lf_decoder *decoder, const uint8_t *codes, size_t count);
/* Appends a line for each row of a file, which lf_read_codes reads. */
lf_status lf_decode_file(lf_buffer *out, const lf_ladder_options *options, const char *file,
                         lf_span bytes, const char *format);

#endif
