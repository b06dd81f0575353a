/* The checks of the pointers that a user of the library gives. */
#ifndef LF_POINTERS_H
#define LF_POINTERS_H

#include "core/context.h"

/* Without a context there is nobody to tell. */
static inline lf_status lf_refuse_null(lf_context *ctx, const char *function, const char *parameter)
{
    return ctx ? lf_bad_input(ctx, LF_NOWHERE, "%s: '%s' is NULL", function, parameter)
               : LCDFONT_BAD_INPUT;
}

/* Returns from the caller if the pointer is NULL, unless it is to have no items. */
#define LF_REQUIRE_ITEMS(ctx, pointer, count)                                                      \
    do {                                                                                           \
        if (!(pointer) && (count) > 0)                                                             \
            return lf_refuse_null(ctx, __func__, #pointer);                                        \
    } while (0)

#define LF_REQUIRE(ctx, pointer) LF_REQUIRE_ITEMS(ctx, pointer, 1)

#endif
