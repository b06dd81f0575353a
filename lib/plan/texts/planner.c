#include "plan/texts/planner.h"

#include "text/case/word_case.h"

lf_status lf_planner_init(lf_context *ctx, const lf_plan_options *options, lf_planner *planner)
{
    *planner = (lf_planner){.ctx = ctx, .options = *options};
    /* A canvas keeps no code in a string, so it can use a slot whose only code is NUL. */
    const lf_cgram cgram = options->ladder.rom.cgram;
    planner->options.slots &= options->for_canvas ? lf_all_slots(cgram) : lf_text_slots(cgram);
    lf_set_display_chip(&options->ladder.rom, &planner->options.display);
    return lf_ladder_init(ctx, &options->ladder, &planner->ladder);
}

static lf_outcome outcome_of(const lf_symbol *symbol, const lf_rendering *rendering)
{
    if (!rendering->exists)
        return LF_MISSING;
    if (rendering->cost != LF_EXACT)
        return LF_APPROXIMATED;
    if (lf_rendering_is_drawn(rendering))
        return LF_DRAWN;
    return symbol->is_cropped ? LF_CROPPED : LF_FROM_ROM;
}

static lf_status record_line(lf_planner *planner, lf_part *part, lf_line line)
{
    const lf_layout layout = lf_layout_of(planner);
    for (size_t t = line.first; t < line.end; t++) {
        const lf_symbol *symbol = lf_symbol_at(&layout, t);
        if (symbol->kind != LF_CHARACTER || !*symbol->text || symbol->is_ignored)
            continue;
        const lf_rendering *rendering = lf_rendering_in(&layout, symbol);
        const lf_outcome outcome = outcome_of(symbol, rendering);
        /* A letter counts once, whatever its words' case; but each of its stand-ins is named. */
        const uint32_t index = symbol->written && outcome != LF_APPROXIMATED
                                   ? symbol->written - 1
                                   : lf_symbol_index(&layout, t);
        if (outcome == LF_FROM_ROM && lf_has_outcome(&planner->findings, index, outcome))
            continue;
        const lf_place place = lf_token_place(planner, part, t);
        LF_TRY(lf_record(planner->ctx, &planner->findings, index, outcome, rendering->stand_in,
                         place));
        part->failed |= outcome == LF_MISSING;
        if (outcome == LF_APPROXIMATED && planner->options.reports_each_use)
            lf_report_approximation(planner->ctx, place, symbol, rendering->stand_in, 1);
    }
    part->next = line.next;
    part->rows++;
    part->widest = LF_MAX(part->widest, line.cells);
    part->wrapped |= line.wrapped;
    return LCDFONT_OK;
}

static lf_status plan_screen(lf_planner *planner, uint32_t page, uint32_t first_row,
                             size_t most_rows)
{
    uint32_t needed;
    LF_TRY(lf_fit_screen(planner, most_rows, &needed));
    const lf_place place =
        lf_token_place(planner, planner->parts.items, planner->parts.items->next);
    const bool fits = planner->demands.count <= lf_free_slots(planner);
    planner->findings.in_capitals += fits && planner->in_capitals;
    if (fits && planner->in_capitals && !planner->options.is_silent && !planner->options.for_canvas)
        lf_note(planner->ctx, place,
                "this screen is shown in capitals, as it needs too many slots otherwise");
    if (needed > planner->findings.worst_slots) {
        planner->findings.worst_slots = needed;
        planner->findings.worst_place = place;
    }
    const bool may_crowd = planner->options.for_canvas && planner->options.ladder.approx;
    if (!fits)
        LF_TRY(
            (may_crowd ? lf_allow_stand_ins : lf_report_crowded_screen)(planner, page, most_rows));
    if ((fits || may_crowd) && !planner->options.only_checks)
        LF_TRY(lf_build_screen(planner, first_row));
    if (planner->options.only_checks && !planner->options.for_canvas && !planner->options.is_silent)
        LF_TRY(lf_warn_of_swapped_arguments(planner));
    LF_EACH (const lf_placed_line, placed, &planner->lines)
        LF_TRY(record_line(planner, &planner->parts.items[placed->part], placed->line));
    lf_restore_words(planner);
    return LCDFONT_OK;
}

/* The two controllers of a 40x4 share a bank if that is enough, and else have one each. */
static lf_status plan_page(lf_planner *planner, uint32_t page)
{
    const lf_display *display = &planner->options.display;
    const lf_part *part = planner->parts.items;
    uint32_t needed = 0;
    planner->in_capitals = false;
    if (display->rows == 0 || part->message->section)
        return plan_screen(planner, page, 0, SIZE_MAX);
    if (lf_controller_count(display) > 1)
        LF_TRY(lf_fit_rows(planner, display->rows, false, &needed));
    if (needed <= lf_free_slots(planner))
        return plan_screen(planner, page, 0, display->rows);
    LF_TRY(plan_screen(planner, page, 0, 2));
    return part->next < part->end ? plan_screen(planner, page, 2, display->rows - 2) : LCDFONT_OK;
}

static lf_status take_group(lf_planner *planner, lf_group group)
{
    lf_clear_screens(planner->ctx, &planner->screens);
    planner->tokens.count = planner->parts.count = planner->raised.count = 0;
    planner->has_capitals = false;
    LF_EACH (const lf_message, message, &group) {
        lf_part part = {message, lf_wording_in(group, (size_t)(message - group.items)),
                        .first = planner->tokens.count, .next = planner->tokens.count};
        LF_TRY(lf_tokenise(&planner->ladder, part.wording, &planner->tokens));
        part.end = planner->tokens.count;
        if (planner->options.ladder.approx && part.end > part.first)
            LF_TRY(lf_keep_words_in_one_case(&planner->ladder, planner->tokens.items + part.first,
                                             part.end - part.first));
        lf_set_limits(planner, &part);
        LF_TRY(LF_PUSH(planner->ctx, &planner->parts, part));
    }
    return LCDFONT_OK;
}

lf_status lf_plan(lf_planner *planner, lf_group group)
{
    LF_TRY(take_group(planner, group));
    if (planner->parts.count == 0)
        return LCDFONT_OK;
    uint32_t page = 1;
    do
        LF_TRY(plan_page(planner, page++));
    while (planner->parts.items->next < planner->parts.items->end);
    const lf_status status = lf_check_parts(planner);
    return planner->options.counts_together ? lf_worse(status, lf_count_together(planner)) : status;
}
