/* LF_WIDE before a static function has it compiled for AVX2 as well, with all that it calls, and
 * the loader picks what the processor can run. It is for loops over bulk text that vectorise. */
#ifndef LF_WIDE_H
#define LF_WIDE_H

#include <stdint.h> /* Any of its headers tells that the C library is glibc. */

#if defined(__x86_64__) && defined(__GLIBC__) && defined(__GNUC__) && !defined(__clang__)
#define LF_WIDE __attribute__((target_clones("avx2", "default"), flatten))
#else
#define LF_WIDE
#endif

#endif
