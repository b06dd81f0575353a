/* Reads a stored message. lib/write/firmware/c/canvas_texts.h describes the tables. */
#pragma once

#include "canvas/glass.h"
#include "common/copy.h"

/* The symbols that end a message, a row and a page. */
enum { OWN_END = 0x800, OWN_PAGE_END = OWN_END + 0x1E, OWN_ROW_END };

typedef struct {
    const uint8_t *next;
#if WITH_PAIRS
    const uint8_t *pairs;
    uint8_t depth;
    uint8_t seconds[THE_PAIR_DEPTH]; /* of the pairs whose first halves are being read */
#endif
} own_reader;

/* NAME_READ_BYTE may be the user's, and use its argument twice. */
static LCDFONT_INLINE uint8_t own_take_stored(const uint8_t **next)
{
    const uint8_t *address = (*next)++;
    return NAME_READ_BYTE(address);
}

OWN_APART const uint8_t *own_block(uint8_t language, size_t index)
{
    const uint8_t *block;
#if WITH_REACH_CHECK
    OWN_COUNT(name_blocks, THE_TEXT_BYTES + sizeof name_blocks);
#endif
    own_read((void *)&block, (const void *)&name_blocks[language][index], sizeof block);
    return block;
}

/* Gives 0 if there is no such message. */
OWN_APART uint8_t own_open(own_reader *reader, uint8_t language, size_t id)
{
    if (id >= NAME_ID_COUNT)
        return 0;
    const uint8_t *next = own_block(language, id / 16);
    for (uint8_t before = (uint8_t)(id % 16); before > 0;)
        if (own_take_stored(&next) == 0)
            before--;
    reader->next = next;
#if WITH_PAIRS
    reader->pairs = own_block(language, (NAME_ID_COUNT + 15) / 16);
    reader->depth = 0;
#endif
    return 1;
}

OWN_APART uint8_t own_next_byte(own_reader *reader)
{
#if WITH_PAIRS
    uint8_t stored =
        reader->depth ? reader->seconds[--reader->depth] : own_take_stored(&reader->next);
    while (stored >= 0x80 || (stored > 0 && stored < THE_FIRST_PREFIX)) {
        const uint8_t *pair = &reader->pairs[(size_t)2 * (stored ^ 0x80U)];
        reader->seconds[reader->depth++] = NAME_READ_BYTE(pair + 1);
        stored = NAME_READ_BYTE(pair);
    }
    return stored;
#else
    return own_take_stored(&reader->next);
#endif
}

OWN_APART uint16_t own_next_symbol(own_reader *reader)
{
    const uint8_t stored = own_next_byte(reader);
    if (stored >= ' ')
        return stored;
    if (stored == 0 || stored >= 0x1E)
        return (uint16_t)(OWN_END + stored);
    return (uint16_t)((0x1D - stored) * 96 + own_next_byte(reader) - ' ');
}
