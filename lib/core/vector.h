/* Growing arrays of any type. A zeroed one is empty. */
#ifndef LF_VECTOR_H
#define LF_VECTOR_H

#include "core/context.h"

#define LF_VECTOR(type)                                                                            \
    struct {                                                                                       \
        type *items;                                                                               \
        size_t count;                                                                              \
        size_t capacity;                                                                           \
    }

/* On failure, returns `items` and leaves the capacity as it was. */
void *lf_grow(lf_context *ctx, void *items, size_t *capacity, size_t needed, size_t size);

#define LF_HAS_ROOM(vector, extra)                                                                 \
    ((vector)->items && (vector)->capacity - (vector)->count >= (extra))

#define LF_RESERVE(ctx, vector, extra)                                                             \
    (LF_HAS_ROOM(vector, extra) ||                                                                 \
     ((vector)->items = lf_grow(ctx, (vector)->items, &(vector)->capacity,                         \
                                (vector)->count + (extra), sizeof *(vector)->items),               \
      LF_HAS_ROOM(vector, extra)))

/* Appends a value and gives a status. */
#define LF_PUSH(ctx, vector, ...)                                                                  \
    (LF_RESERVE(ctx, vector, 1)                                                                    \
         ? ((vector)->items[(vector)->count] = (__VA_ARGS__), (vector)->count++, LCDFONT_OK)       \
         : LCDFONT_NO_MEMORY)

#define LF_LAST(vector) (&(vector)->items[(vector)->count - 1])

/* Points `item` at each element of anything that has `items` and `count`. */
#define LF_EACH(type, item, vector)                                                                \
    for (type *item = (vector)->items; item && item < (vector)->items + (vector)->count; item++)

typedef LF_VECTOR(const char *) lf_strings;

#endif
