/* A hash map from byte strings to indices. A zeroed one is empty. */
#ifndef LF_MAP_H
#define LF_MAP_H

#include "core/context.h"

typedef struct {
    struct lf_map_entry *entries;
    size_t count;
    size_t capacity;
} lf_map;

#define LF_ABSENT UINT32_MAX

/* The key's value, or LF_ABSENT. */
uint32_t lf_map_get(const lf_map *map, const void *key, size_t length);
/* Copies the key. */
lf_status lf_map_set(lf_context *ctx, lf_map *map, const void *key, size_t length, uint32_t value);
void lf_map_release(lf_context *ctx, lf_map *map);

#endif
