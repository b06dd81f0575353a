#include "core/vector.h"

void *lf_grow(lf_context *ctx, void *items, size_t *capacity, size_t needed, size_t size)
{
    const size_t wanted = LF_MAX(needed, *capacity + *capacity / 2 + 4);
    void *grown = lf_resize(ctx, items, wanted, size);
    if (!grown)
        return items;
    *capacity = wanted;
    return grown;
}
