/* What stands before each function that a header defines. */
#pragma once

#if !defined(LCDFONT_INLINE) && defined(__SDCC)
#define LCDFONT_INLINE /* sdcc keeps a copy anyway, and warns of each branch that it folds */
#elif !defined(LCDFONT_INLINE) && defined(__GNUC__)
#define LCDFONT_INLINE inline __attribute__((unused))
#elif !defined(LCDFONT_INLINE)
#define LCDFONT_INLINE inline
#endif
