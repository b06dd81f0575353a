#include "text/quick.h"

#include "core/unicode.h"
#include "text/bidi.h"
#include "text/shapes.h"

#include <utf8proc.h>

/* No ROM code is this low. */
enum { UNSEEN = 0, NEEDS_PLAN = 1, TABLE_SIZE = 0x10000 };

lf_status lf_quick_init(lf_ladder *ladder, lf_quick *quick)
{
    *quick = (lf_quick){.ladder = ladder, .codes = lf_alloc(ladder->ctx, TABLE_SIZE, 1)};
    LF_TRY(lf_allocated(quick->codes));
    quick->codes['\n'] = NEEDS_PLAN;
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
        quick->by_byte[point] = quick->codes[point];
    return LCDFONT_OK;
}

/* Encodes up to a character that has no code in the table, and gives that. The text is valid and
 * ends in LF, which has none, so nothing here needs checking. */
static int32_t encode_run(const lf_quick *quick, const uint8_t **text, uint8_t **out)
{
    const uint8_t *const codes = quick->codes;
    const uint8_t *const by_byte = quick->by_byte;
    const uint8_t *from = *text;
    uint8_t *to = *out;
    for (;;) {
        for (uint8_t code; (code = by_byte[*from]) > NEEDS_PLAN; from++)
            *to++ = code;
        int32_t point = from[0];
        size_t length = 1;
        if (point >= 0xE0) {
            /* For what is beyond the table, any point that needs a plan will do. */
            point = point >= 0xF0 ? '\\'
                                  : (point & 0x0F) << 12 | (from[1] & 0x3F) << 6 | (from[2] & 0x3F);
            length = 3;
        } else if (point >= 0x80) {
            point = (point & 0x1F) << 6 | (from[1] & 0x3F);
            length = 2;
        }
        if (codes[point] <= NEEDS_PLAN) {
            *text = from;
            *out = to;
            return point;
        }
        *to++ = codes[point];
        from += length;
    }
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
        const int32_t point = encode_run(quick, &from, &to);
        if (point == '\n') {
            *to++ = *from++;
            read = (size_t)(from - start);
            written = (size_t)(to - room);
            lines++;
        } else if (quick->codes[point] == UNSEEN) {
            LF_TRY(learn(quick, point));
        } else {
            break;
        }
    }
    lf_set_length(out, out->length + written);
    lf_source_skip_lines(source, read, lines);
    return LCDFONT_OK;
}
