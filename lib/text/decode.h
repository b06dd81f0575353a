/* Display codes back into text. A code with no character comes out as \x{..}, which encodes to
 * the same code again. */
#ifndef LF_DECODE_H
#define LF_DECODE_H

#include "text/ladder.h"

/* Hex as encode writes it, banks included, or as people paste it from C. `text` is decoded. */
lf_status lf_decode_hex(lf_buffer *out, const lf_ladder_options *options, const char *file,
                        lf_span text);
/* Raw codes, with LF between rows. */
lf_status lf_decode_raw(lf_buffer *out, const lf_ladder_options *options, lf_span codes);

#endif
