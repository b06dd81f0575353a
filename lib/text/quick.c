#include "text/quick.h"

#include "core/unicode.h"
#include "text/bidi.h"
#include "text/shapes.h"

#include <utf8proc.h>

/* No ROM code is this low. */
enum { UNSEEN = 0, NEEDS_PLAN = 1, FIRST_BYTE = 2, TABLE_SIZE = 0x10000 };

lf_status lf_quick_init(lf_ladder *ladder, lf_quick *quick)
{
    *quick = (lf_quick){.ladder = ladder, .codes = lf_alloc(ladder->ctx, TABLE_SIZE, 1)};
    LF_TRY(lf_allocated(quick->codes));
    for (size_t byte = 0; byte < 256; byte++) {
        const bool is_first_of_two = byte >= 0xC2 && byte < 0xE0;
        quick->by_bytes[0][byte] = is_first_of_two ? FIRST_BYTE : UNSEEN;
        quick->row_after[byte] = quick->by_bytes[is_first_of_two ? byte & 0x1F : 0];
    }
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
                          symbol->best.cost == LF_EXACT && !lf_form_is_drawn(&symbol->best) &&
                          !symbol->is_cropped;
    quick->codes[point] = is_quick ? (uint8_t)symbol->best.cells[0] : NEEDS_PLAN;
    if (point < 0x80)
        quick->by_bytes[0][point] = quick->codes[point];
    else if (point < 0x800)
        quick->by_bytes[point >> 6][0x80 | (point & 0x3F)] = quick->codes[point];
    return LCDFONT_OK;
}

/* Encodes characters of one and two bytes up to one that has no code here, with no branch on their
 * length: with an accent in every other word, that would be mispredicted at each. The text is
 * valid and ends in LF, which has no code, so nothing needs checking. */
static void encode_run(const lf_quick *quick, const uint8_t **text, uint8_t **out)
{
    const uint8_t *from = *text;
    uint8_t *to = *out;
    const uint8_t *row = quick->by_bytes[0];
    for (uint8_t code; (code = row[*from]) > NEEDS_PLAN; from++) {
        *to = code;
        to += code != FIRST_BYTE;
        row = quick->row_after[*from];
    }
    *text = row == quick->by_bytes[0] ? from : from - 1;
    *out = to;
}

lf_status lf_quick_encode(lf_quick *quick, lf_source *source, lf_buffer *out)
{
    const lf_span waiting = lf_source_waiting_lines(source);
    uint8_t *const room = (uint8_t *)lf_room(out, waiting.length);
    LF_TRY(lf_allocated(room));
    const uint8_t *const start = (const uint8_t *)waiting.data;
    const uint8_t *from = start;
    uint8_t *to = room;
    size_t read = 0;
    size_t written = 0;
    uint32_t lines = 0;
    while (read < waiting.length && !(start[read] == '#' && start[read + 1] == '.')) {
        encode_run(quick, &from, &to);
        if (*from == '\n') {
            *to++ = *from++;
            read = (size_t)(from - start);
            written = (size_t)(to - room);
            lines++;
            continue;
        }
        lf_span rest = lf_span_from(waiting, (size_t)(from - start));
        const int32_t point = lf_take_point(&rest);
        if (point > 0 && point < TABLE_SIZE && quick->codes[point] == UNSEEN)
            LF_TRY(learn(quick, point));
        if (point <= 0 || point >= TABLE_SIZE || quick->codes[point] == NEEDS_PLAN)
            break;
        *to++ = quick->codes[point];
        from = (const uint8_t *)rest.data;
    }
    lf_set_length(out, out->length + written);
    lf_source_skip_lines(source, read, lines);
    return LCDFONT_OK;
}
