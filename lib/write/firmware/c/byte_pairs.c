/* Again and again, the commonest two neighbours get a byte of their own. */
#include "write/firmware/c/byte_pairs.h"

#include <string.h>

/* A pair takes two bytes in the table, so it must be used more often than that. */
enum { BYTES = 256, DEEPEST = 8, LEAST_USES = 3 };

static uint32_t depth_of(const uint8_t *depths, uint8_t first, uint8_t second)
{
    return LF_MAX(depths[first] + 1U, depths[second]);
}

/* Gives how often it is there. `uses` is zeroed, and is left so. */
static uint32_t find_commonest(const uint8_t *text, size_t length, const uint8_t *depths,
                               uint32_t (*uses)[BYTES], uint8_t halves[2])
{
    uint32_t most = 0;
    for (size_t i = 0; i + 1 < length; i++) {
        const uint8_t *pair = &text[i];
        if (!pair[0] || !pair[1] || depth_of(depths, pair[0], pair[1]) > DEEPEST)
            continue;
        if (++uses[pair[0]][pair[1]] > most) {
            most++;
            memcpy(halves, pair, 2);
        }
        /* Three of a kind hold one pair, not two. */
        i += i + 2 < length && pair[0] == pair[1] && pair[1] == pair[2];
    }
    for (size_t i = 0; i + 1 < length; i++)
        uses[text[i]][text[i + 1]] = 0;
    return most;
}

static size_t replace(uint8_t *text, size_t length, const uint8_t halves[2], uint8_t pair)
{
    size_t kept = 0;
    for (size_t i = 0; i < length; i++) {
        const bool matches = i + 1 < length && text[i] == halves[0] && text[i + 1] == halves[1];
        text[kept++] = matches ? pair : text[i];
        i += matches;
    }
    return kept;
}

lf_status lf_pack_pairs(lf_buffer *bytes, uint8_t lowest, lf_byte_pairs *pairs)
{
    uint8_t *text = (uint8_t *)bytes->data;
    uint8_t depths[BYTES] = {0};
    uint32_t(*uses)[BYTES] = lf_alloc(bytes->ctx, BYTES, sizeof *uses);
    LF_TRY(lf_allocated(uses));
    for (*pairs = (lf_byte_pairs){0}; pairs->count < 0x80U + lowest; pairs->count++) {
        uint8_t *halves = pairs->halves[pairs->count];
        const uint8_t pair = (uint8_t)(pairs->count ^ 0x80);
        if (pair == 0)
            continue;
        if (find_commonest(text, bytes->length, depths, uses, halves) < LEAST_USES)
            break;
        depths[pair] = (uint8_t)depth_of(depths, halves[0], halves[1]);
        pairs->depth = LF_MAX(pairs->depth, depths[pair]);
        lf_set_length(bytes, replace(text, bytes->length, halves, pair));
    }
    lf_free(bytes->ctx, uses);
    return LCDFONT_OK;
}
