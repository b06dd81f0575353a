#include "core/map.h"

#include <string.h>

typedef struct lf_map_entry {
    char *key; /* NULL in a free entry */
    size_t length;
    uint32_t hash;
    uint32_t value;
} lf_map_entry;

static uint32_t fnv1a(const uint8_t *bytes, size_t length)
{
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ bytes[i]) * 16777619U;
    return hash ^ (hash >> 15);
}

/* The entry that holds the key, or the free one where it belongs. */
static lf_map_entry *probe(const lf_map *map, const void *key, size_t length, uint32_t hash)
{
    for (size_t i = hash;; i++) {
        lf_map_entry *entry = &map->entries[i & (map->capacity - 1)];
        if (!entry->key || (entry->hash == hash && entry->length == length &&
                            memcmp(entry->key, key, length) == 0))
            return entry;
    }
}

static lf_status double_capacity(lf_context *ctx, lf_map *map)
{
    lf_map larger = {.count = map->count, .capacity = map->capacity ? 2 * map->capacity : 16};
    larger.entries = lf_alloc(ctx, larger.capacity, sizeof *larger.entries);
    LF_TRY(lf_allocated(larger.entries));
    for (size_t i = 0; i < map->capacity; i++) {
        const lf_map_entry *entry = &map->entries[i];
        if (entry->key)
            *probe(&larger, entry->key, entry->length, entry->hash) = *entry;
    }
    lf_free(ctx, map->entries);
    *map = larger;
    return LCDFONT_OK;
}

uint32_t lf_map_get(const lf_map *map, const void *key, size_t length)
{
    if (map->count == 0)
        return LF_ABSENT;
    const lf_map_entry *entry = probe(map, key, length, fnv1a(key, length));
    return entry->key ? entry->value : LF_ABSENT;
}

lf_status lf_map_set(lf_context *ctx, lf_map *map, const void *key, size_t length, uint32_t value)
{
    if (2 * map->count >= map->capacity)
        LF_TRY(double_capacity(ctx, map));
    const uint32_t hash = fnv1a(key, length);
    lf_map_entry *entry = probe(map, key, length, hash);
    if (!entry->key) {
        *entry = (lf_map_entry){lf_copy(ctx, key, length), length, hash, value};
        LF_TRY(lf_allocated(entry->key));
        map->count++;
    }
    entry->value = value;
    return LCDFONT_OK;
}

void lf_map_release(lf_context *ctx, lf_map *map)
{
    for (size_t i = 0; i < map->capacity; i++)
        lf_free(ctx, map->entries[i].key);
    lf_free(ctx, map->entries);
    *map = (lf_map){0};
}
