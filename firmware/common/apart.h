/* For the larger functions. */
#pragma once

/* Inlined, these would make one function with more variables than AVR has registers. */
#if defined(__GNUC__)
#define OWN_APART static __attribute__((noinline, unused))
#else
#define OWN_APART static
#endif
