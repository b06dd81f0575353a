#include "text/quick.h"

#include "core/unicode.h"
#include "text/bidi.h"
#include "text/shapes.h"

#include <utf8proc.h>

/* No ROM code is this low. */
enum { UNSEEN = 0, NEEDS_PLAN = 1 };
enum { TABLE_SIZE = 0x10000, BLOCK = 32 };
/* A pair that has no code moves the output on by more than a block can, and so gives itself away.
 */
enum { STAY = 0, ONE_ON = 0x100, TOO_FAR = BLOCK + 1 };

lf_status lf_quick_init(lf_ladder *ladder, lf_quick *quick)
{
    *quick = (lf_quick){.ladder = ladder,
                        .codes = lf_alloc(ladder->ctx, TABLE_SIZE, 1),
                        .pairs = lf_alloc(ladder->ctx, TABLE_SIZE, sizeof *quick->pairs)};
    if (!quick->codes || !quick->pairs)
        return LCDFONT_NO_MEMORY;
    memset(quick->pairs, TOO_FAR, TABLE_SIZE * sizeof *quick->pairs);
    quick->codes['\n'] = '\n';
    /* These may begin something longer than themselves. */
    quick->codes['\\'] = NEEDS_PLAN;
    LF_EACH (const char *const, ligature, &ladder->ligatures) {
        lf_span rest = lf_span_of(*ligature);
        const int32_t point = lf_take_point(&rest);
        if (point > 0 && point < TABLE_SIZE)
            quick->codes[point] = NEEDS_PLAN;
    }
    return LCDFONT_OK;
}

static lf_status learn(lf_quick *quick, int32_t point)
{
    uint32_t index;
    const lf_twin character = lf_twin_of_point(point);
    LF_TRY(lf_character_symbol(quick->ladder, lf_span_of(character.text), &index));
    const lf_symbol *symbol = &quick->ladder->symbols.items[index];
    const bool stands_alone = utf8proc_grapheme_break('a', point) &&
                              utf8proc_grapheme_break(point, point) &&
                              utf8proc_grapheme_break(point, 'a');
    const bool is_quick = stands_alone && !lf_is_right_to_left(point) && symbol->best.count == 1 &&
                          symbol->best.cost == LF_EXACT && !lf_rendering_is_drawn(&symbol->best) &&
                          !symbol->is_cropped;
    quick->codes[point] = is_quick ? (uint8_t)symbol->best.cells[0] : NEEDS_PLAN;
    return LCDFONT_OK;
}

static uint16_t pair_ending_at(const uint8_t *byte)
{
    uint16_t pair;
    memcpy(&pair, byte - 1, sizeof pair);
    return pair;
}

/* Where the next byte is read, and the next code written. */
typedef struct {
    const uint8_t *from;
    uint8_t *to;
} cursor;

/* Encodes whole blocks, up to one that has a pair with no code. Nothing in a block branches: with
 * an accent in every other word, a branch on a character's length would be mispredicted at each. */
static cursor encode_blocks(const uint16_t *pairs, cursor at, const uint8_t *end)
{
    while (end - at.from > BLOCK) {
        size_t written = 0;
#pragma GCC unroll 32
        for (size_t i = 0; i < BLOCK; i++) {
            const size_t entry = pairs[pair_ending_at(at.from + i)];
            at.to[written] = (uint8_t)entry;
            written += entry >> 8;
        }
        if (written > BLOCK)
            break;
        at = (cursor){at.from + BLOCK, at.to + written};
    }
    at.from -= (*at.from & 0xC0) == 0x80; /* The last block may have ended inside a character. */
    return at;
}

/* Encodes characters one by one for the length of a block, and learns their pairs. It stops short
 * at one that needs a plan, or at a line that may be a "#." comment. */
static lf_status encode_slowly(lf_quick *quick, lf_span text, cursor *at, bool *stopped)
{
    lf_span rest = lf_span_from(text, (size_t)((const char *)at->from - text.data));
    for (const uint8_t *start = at->from; rest.length > 0 && at->from < start + BLOCK;) {
        const bool is_first = rest.data == text.data;
        const int32_t point = lf_take_point(&rest);
        if (point < TABLE_SIZE && quick->codes[point] == UNSEEN)
            LF_TRY(learn(quick, point));
        *stopped = point >= TABLE_SIZE || quick->codes[point] == NEEDS_PLAN ||
                   (point == '#' && (is_first || at->from[-1] == '\n'));
        if (*stopped)
            break;
        if (point < 0x800 && !is_first)
            quick->pairs[pair_ending_at(at->from)] =
                point < 0x80 ? ONE_ON | quick->codes[point] : STAY;
        if (point >= 0x80 && point < 0x800)
            quick->pairs[pair_ending_at(at->from + 1)] = ONE_ON | quick->codes[point];
        *at->to++ = quick->codes[point];
        at->from = (const uint8_t *)rest.data;
    }
    return LCDFONT_OK;
}

/* In blocks, which the compiler can vectorise. */
static uint32_t count_lines(const uint8_t *text, size_t length)
{
    enum { COUNTED = 128 };
    uint32_t lines = 0;
    for (; length >= COUNTED; text += COUNTED, length -= COUNTED) {
        uint8_t in_block = 0;
        for (size_t i = 0; i < COUNTED; i++)
            in_block = (uint8_t)(in_block + (text[i] == '\n'));
        lines += in_block;
    }
    for (size_t i = 0; i < length; i++)
        lines += text[i] == '\n';
    return lines;
}

lf_status lf_quick_encode(lf_quick *quick, lf_source *source, lf_buffer *out)
{
    const lf_span waiting = lf_source_waiting_lines(source);
    uint8_t *const room = (uint8_t *)lf_room(out, waiting.length + (size_t)BLOCK * TOO_FAR);
    LF_TRY(lf_allocated(room));
    const uint8_t *const start = (const uint8_t *)waiting.data;
    const uint8_t *const end = start + waiting.length;
    cursor at = {start, room};
    for (bool stopped = false; at.from < end && !stopped;) {
        if (at.from > start)
            at = encode_blocks(quick->pairs, at, end);
        LF_TRY(encode_slowly(quick, waiting, &at, &stopped));
    }
    /* The line at which it stopped is left whole for the planner. */
    while (at.from > start && at.from[-1] != '\n')
        at.from--;
    while (at.to > room && at.to[-1] != '\n')
        at.to--;
    lf_set_length(out, out->length + (size_t)(at.to - room));
    lf_source_skip_lines(source, (size_t)(at.from - start),
                         count_lines(room, (size_t)(at.to - room)));
    return LCDFONT_OK;
}
