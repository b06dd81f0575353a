#include "text/quick.h"

#include "core/platform.h"
#include "core/unicode.h"
#include "core/wide.h"
#include "text/bidi.h"
#include "text/shapes.h"

#include <utf8proc.h>

/* No ROM code is this low. */
enum { UNSEEN = 0, NEEDS_PLAN = 1 };
enum { TABLE_SIZE = 0x10000, WORD = 8, BLOCK = 32, USUAL_RUN = 128, STRETCH = 2048 };
/* A pair that has no code moves the output on by more than a block can, and so gives itself away.
 */
enum { STAY = 0, ONE_ON = 0x100, TOO_FAR = BLOCK + 1 };

/* Gives NEEDS_PLAN unless the character is one ROM code wherever it stands. */
static lf_status find_code(lf_ladder *ladder, int32_t point, uint8_t *code)
{
    uint32_t index;
    const lf_twin character = lf_twin_of_point(point);
    LF_TRY(lf_character_symbol(ladder, lf_span_of(character.text), &index));
    const lf_symbol *symbol = &ladder->symbols.items[index];
    const bool stands_alone = utf8proc_grapheme_break('a', point) &&
                              utf8proc_grapheme_break(point, point) &&
                              utf8proc_grapheme_break(point, 'a');
    const bool is_quick = stands_alone && !lf_is_right_to_left(point) && symbol->best.count == 1 &&
                          symbol->best.cost == LF_EXACT && !lf_rendering_is_drawn(&symbol->best) &&
                          !symbol->is_cropped;
    *code = is_quick ? (uint8_t)symbol->best.cells[0] : NEEDS_PLAN;
    return LCDFONT_OK;
}

/* These may begin a comment or an escape. */
static bool is_markup(uint8_t byte)
{
    return (byte == '#') | (byte == '\\');
}

/* On a ladder of its own, since the order in which characters are first drawn breaks ties. */
static lf_status find_copied_range(lf_quick *quick)
{
    lf_ladder trial;
    LF_TRY(lf_ladder_init(quick->ladder->ctx, &quick->ladder->options, &trial));
    for (int32_t point = ' '; point <= '~'; point++) {
        uint8_t code = quick->codes[point];
        if (code == UNSEEN)
            LF_TRY(find_code(&trial, point, &code));
        if (code != point && !is_markup((uint8_t)point))
            break;
        quick->copied++;
    }
    return LCDFONT_OK;
}

lf_status lf_quick_init(lf_ladder *ladder, lf_quick *quick)
{
    *quick = (lf_quick){.ladder = ladder,
                        .codes = lf_alloc(ladder->ctx, TABLE_SIZE, 1),
                        .pairs = lf_alloc(ladder->ctx, TABLE_SIZE, sizeof *quick->pairs)};
    if (!quick->codes || !quick->pairs)
        return LCDFONT_NO_MEMORY;
    lf_os_will_fill(quick->pairs, TABLE_SIZE * sizeof *quick->pairs);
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
    return find_copied_range(quick);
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

/* Encodes `length` bytes, at most a block, unless a pair has no code. Nothing here branches: with
 * an accent in every other word, a branch on a character's length would be mispredicted at each. */
static inline bool look_up(const uint16_t *pairs, size_t length, cursor *at)
{
    const cursor start = *at;
    size_t written = 0;
#pragma GCC unroll 32
    for (size_t i = 0; i < length; i++) {
        const size_t entry = pairs[pair_ending_at(start.from + i)];
        start.to[written] = (uint8_t)entry;
        written += entry >> 8;
    }
    if (written <= length)
        *at = (cursor){start.from + length, start.to + written};
    return written <= length;
}

/* Lists where the words of a stretch start that have a byte which is not its own code. Listing
 * them first spares a mispredicted branch at each. */
LF_WIDE static size_t list_changed_words(const uint8_t *stretch, uint8_t copied,
                                         uint16_t starts[STRETCH / WORD])
{
    uint8_t changes[STRETCH];
    for (size_t i = 0; i < STRETCH; i++) {
        const bool is_own = ((uint8_t)(stretch[i] - ' ') < copied) | (stretch[i] == '\n');
        changes[i] = (is_own & !is_markup(stretch[i])) ? 0 : UINT8_MAX;
    }
    size_t count = 0;
#pragma GCC unroll 8
    for (size_t i = 0; i < STRETCH; i += WORD) {
        uint64_t word;
        memcpy(&word, changes + i, WORD);
        starts[count] = (uint16_t)i;
        count += word != 0;
    }
    return count;
}

/* A copy of a fixed size needs no branch on the length. What it writes too many is overwritten. */
static cursor copy_up_to(cursor at, const uint8_t *end)
{
    const size_t length = (size_t)(end - at.from);
    memcpy(at.to, at.from, USUAL_RUN);
    if (length > USUAL_RUN)
        memcpy(at.to, at.from, length);
    return (cursor){end, at.to + length};
}

/* For text that is nearly all ASCII: looks up only the words that need it, and copies the rest. */
static cursor encode_stretches(const lf_quick *quick, cursor at, const uint8_t *end)
{
    const uint16_t *const pairs = quick->pairs;
    while (end - at.from > STRETCH + USUAL_RUN) {
        const uint8_t *const stretch = at.from;
        uint16_t starts[STRETCH / WORD];
        const size_t count = list_changed_words(stretch, quick->copied, starts);
        for (size_t i = 0; i < count; i++) {
            at = copy_up_to(at, stretch + starts[i]);
            if (!look_up(pairs, WORD, &at))
                return at;
        }
        at = copy_up_to(at, stretch + STRETCH);
    }
    return at;
}

/* Encodes whole blocks, up to one that has a pair with no code. */
static cursor encode_blocks(const uint16_t *pairs, cursor at, const uint8_t *end)
{
    while (end - at.from > BLOCK && look_up(pairs, BLOCK, &at))
        continue;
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
            LF_TRY(find_code(quick->ladder, point, &quick->codes[point]));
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

/* In blocks, which the compiler can vectorise, and whose count fits a byte. */
LF_WIDE static uint32_t count_lines(const uint8_t *text, size_t length)
{
    enum { COUNTED = 224 };
    uint32_t lines = 0;
    for (; length >= COUNTED; text += COUNTED, length -= COUNTED) {
        uint8_t in_block = 0;
#pragma GCC unroll 14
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
    size_t rounds = 0;
    for (bool stopped = false; at.from < end && !stopped; rounds++) {
        if (at.from > start && quick->tries_copying)
            at = encode_stretches(quick, at, end);
        if (at.from > start)
            at = encode_blocks(quick->pairs, at, end);
        LF_TRY(encode_slowly(quick, waiting, &at, &stopped));
    }
    /* The line at which it stopped is left whole for the planner. */
    while (at.from > start && at.from[-1] != '\n')
        at.from--;
    while (at.to > room && at.to[-1] != '\n')
        at.to--;
    const size_t taken = (size_t)(at.from - start);
    const size_t written = (size_t)(at.to - room);
    /* Listing words pays only if few have accents, and most stretches are finished. */
    quick->tries_copying = (taken - written) * 3 * WORD < taken && rounds * STRETCH < taken;
    lf_set_length(out, out->length + written);
    lf_source_skip_lines(source, taken, count_lines(room, written));
    return LCDFONT_OK;
}
