/* Rust's module `filled`: a typed function for each message that has placeholders. */
#ifndef LF_RUST_FILLED_H
#define LF_RUST_FILLED_H

#include "write/firmware/build.h"

/* What goes above such a message's constant, and leads its reader to the function. */
void lf_put_rust_format_mark(lf_buffer *out, lf_item item);
/* Writes nothing if no message is a format. Else it also warns, since the constants remain. */
void lf_put_rust_filled(lf_buffer *out, const lf_build *build);

#endif
