/* Keeps the steps of an animation short.
 *
 * Frame by frame, a glyph that is loaded already stays in its slot. Each new one takes the slot
 * where it costs least: few rows to send, few cells to rewrite, and no glyph lost that is wanted
 * again soon. A step is then the runs of bytes that differ between two frames. */
#include "plan/pictures/animation.h"

#include <string.h>

/* The datasheets' longest times at the usual clock. */
enum { COMMAND_MICROSECONDS = 40, DATA_MICROSECONDS = 46 };
enum { FRAMES_AHEAD = 8 };

/* How many rows loading these dots into the slot would send. */
static uint32_t rows_to_send(const lf_bank *loaded, uint32_t slot, const lf_dots *dots,
                             lf_cgram cgram)
{
    uint32_t rows = 0;
    for (uint32_t y = 0; y < cgram.height; y++)
        rows += !lf_has_slot(loaded->used, slot) || loaded->slots[slot].rows[y] != dots->rows[y];
    return rows;
}

/* How many cells would keep their code if the glyph in the frame's slot `own` went to `slot`. */
static uint32_t cells_kept(const lf_screen *before, const lf_screen *frame, uint32_t own,
                           uint32_t slot, lf_cgram cgram)
{
    uint32_t kept = 0;
    for (size_t y = 0; y < frame->row_count; y++)
        for (size_t x = 0; x < frame->rows[y].length; x++)
            kept += frame->rows[y].codes[x] == lf_code_of_slot(cgram, own) &&
                    before->rows[y].codes[x] == lf_code_of_slot(cgram, slot);
    return kept;
}

/* Overwriting a glyph that is soon wanted again costs its reloading; the sooner, the surer. */
static uint32_t cost_of_losing(const lf_screens *frames, size_t now, const lf_bank *loaded,
                               uint32_t slot)
{
    for (uint32_t ahead = 1;
         lf_has_slot(loaded->used, slot) && ahead <= FRAMES_AHEAD && now + ahead < frames->count;
         ahead++)
        if (lf_bank_find(&frames->items[now + ahead].bank, &loaded->slots[slot]) != LF_NO_SLOT)
            return 2 * FRAMES_AHEAD - ahead;
    return 0;
}

/* Loads the frame's new glyphs into `loaded`, always the cheapest pair of glyph and slot next. */
static void load_new_glyphs(const lf_screens *frames, size_t now, lf_bank *loaded, uint32_t vacant,
                            lf_cgram cgram)
{
    const lf_screen *frame = &frames->items[now];
    uint32_t waiting = 0;
    for (uint32_t used = frame->bank.used; used != 0;) {
        const uint32_t own = lf_take_slot(&used);
        const int32_t slot = lf_bank_find(loaded, &frame->bank.slots[own]);
        if (slot == LF_NO_SLOT)
            waiting |= 1U << own;
        else
            vacant &= ~(1U << slot);
    }
    while (waiting != 0) {
        int64_t least = INT64_MAX;
        uint32_t best_own = 0;
        uint32_t best_slot = 0;
        for (uint32_t pair = 0; pair < LF_MOST_SLOTS * LF_MOST_SLOTS; pair++) {
            const uint32_t own = pair / LF_MOST_SLOTS;
            const uint32_t slot = pair % LF_MOST_SLOTS;
            if (!lf_has_slot(waiting, own) || !lf_has_slot(vacant, slot))
                continue;
            /* A cell that changes needs its address too. */
            const int64_t cost =
                (int64_t)rows_to_send(loaded, slot, &frame->bank.slots[own], cgram) +
                cost_of_losing(frames, now, loaded, slot) -
                2 * (int64_t)(now > 0 ? cells_kept(frame - 1, frame, own, slot, cgram) : 0);
            if (cost < least) {
                least = cost;
                best_own = own;
                best_slot = slot;
            }
        }
        loaded->slots[best_slot] = frame->bank.slots[best_own];
        loaded->used |= 1U << best_slot;
        waiting &= ~(1U << best_own);
        vacant &= ~(1U << best_slot);
    }
}

void lf_keep_glyphs_in_slots(lf_screens *frames, uint32_t slots, lf_cgram cgram)
{
    lf_bank loaded = {0};
    for (size_t now = 0; now < frames->count; now++) {
        load_new_glyphs(frames, now, &loaded, slots, cgram);
        lf_move_to_bank(&frames->items[now], &loaded, slots, cgram);
    }
    /* A slot that the early frames have not touched holds, each time round, what the last left. */
    LF_EACH (lf_screen, frame, frames) {
        for (uint32_t untouched = loaded.used & ~frame->bank.used; untouched != 0;) {
            const uint32_t slot = lf_take_slot(&untouched);
            frame->bank.slots[slot] = loaded.slots[slot];
        }
        frame->bank.used = loaded.used;
    }
}

static void add_cost(lf_step_cost *cost, uint32_t commands, uint32_t data)
{
    cost->bytes += commands + data;
    cost->microseconds += commands * COMMAND_MICROSECONDS + data * DATA_MICROSECONDS;
}

typedef struct {
    lf_buffer *out;
    const lf_display *display;
    lf_step_cost cost;
    bool touches_cgram;
} step_writer;

/* `before` may be NULL. `start` is the column or the address of the first byte. */
static void put_changed_runs(step_writer *step, size_t row, size_t start, const uint8_t *before,
                             const uint8_t *after, size_t length)
{
    const uint32_t copies = row == LF_CGRAM_RUN ? lf_controller_count(step->display) : 1;
    for (size_t first = 0, end = 0; first < length; first = ++end) {
        while (end < length && (!before || before[end] != after[end]))
            end++;
        if (end == first)
            continue;
        const bool crosses_split =
            row != LF_CGRAM_RUN && step->display->split && first < 8 && end > 8;
        add_cost(&step->cost, copies + crosses_split, copies * (uint32_t)(end - first));
        step->touches_cgram |= row == LF_CGRAM_RUN;
        if (step->out) {
            lf_append(
                step->out,
                (const uint8_t[]){(uint8_t)row, (uint8_t)(start + first), (uint8_t)(end - first)},
                3);
            lf_append(step->out, after + first, end - first);
        }
    }
}

lf_step_cost lf_put_step(lf_buffer *out, const lf_screen *from, const lf_screen *to,
                         const lf_display *display, uint32_t height)
{
    step_writer step = {.out = out, .display = display};
    for (uint32_t used = to->bank.used; used != 0;) {
        const uint32_t slot = lf_take_slot(&used);
        put_changed_runs(&step, LF_CGRAM_RUN, (size_t)slot * lf_slot_bytes(height),
                         from ? from->bank.slots[slot].rows : NULL, to->bank.slots[slot].rows,
                         height);
    }
    if (step.touches_cgram) /* back to DDRAM */
        add_cost(&step.cost, lf_controller_count(display), 0);
    for (size_t y = 0; y < to->row_count; y++)
        put_changed_runs(&step, y, 0, from ? from->rows[y].codes : NULL, to->rows[y].codes,
                         to->rows[y].length);
    if (out)
        lf_put_byte(out, LF_END_OF_STEP);
    return step.cost;
}

lf_step_cost lf_worst_step(const lf_screens *frames, const lf_display *display, uint32_t height,
                           size_t *frame)
{
    lf_step_cost worst = {0, 0};
    *frame = 0;
    for (size_t to = 0; to < frames->count; to++) {
        const lf_step_cost cost =
            lf_put_step(NULL, &frames->items[(to + frames->count - 1) % frames->count],
                        &frames->items[to], display, height);
        if (cost.microseconds > worst.microseconds) {
            worst = cost;
            *frame = to;
        }
    }
    return worst;
}
