/* Byte-pair coding, which firmware can undo a byte at a time with no buffer. */
#ifndef LF_BYTE_PAIRS_H
#define LF_BYTE_PAIRS_H

#include "core/buffer.h"

typedef struct {
    uint8_t halves[256][2]; /* what the byte (index ^ 0x80) stands for; either may be a pair */
    size_t count;
    uint32_t depth; /* the most second halves that wait while one byte is unpacked */
} lf_byte_pairs;

/* Packs bytes in place that are NUL, or from `lowest` to 7F. The pairs get the rest: from 80 on,
 * and then from 01 on. A NUL is never in a pair, so it still ends a text. */
lf_status lf_pack_pairs(lf_buffer *bytes, uint8_t lowest, lf_byte_pairs *pairs);

#endif
