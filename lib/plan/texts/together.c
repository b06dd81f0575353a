#include "plan/texts/planner.h"

static lf_status add_drawing(lf_context *ctx, lf_needs *needs, uint32_t drawing, uint32_t symbol)
{
    while (needs->has.count <= drawing)
        LF_TRY(LF_PUSH(ctx, &needs->has, false));
    if (needs->has.items[drawing])
        return LCDFONT_OK;
    needs->has.items[drawing] = true;
    LF_TRY(LF_PUSH(ctx, &needs->drawings, drawing));
    return LF_PUSH(ctx, &needs->symbols, symbol);
}

static lf_status add_needs(lf_context *ctx, lf_needs *needs, const lf_needs *more)
{
    needs->reserved |= more->reserved;
    for (size_t i = 0; i < more->drawings.count; i++)
        LF_TRY(add_drawing(ctx, needs, more->drawings.items[i], more->symbols.items[i]));
    return LCDFONT_OK;
}

static void empty(lf_needs *needs)
{
    LF_EACH (const uint32_t, drawing, &needs->drawings)
        needs->has.items[*drawing] = false;
    needs->drawings.count = needs->symbols.count = needs->reserved = 0;
}

static lf_status add_tokens(const lf_planner *planner, lf_needs *needs, size_t first, size_t end)
{
    const lf_layout layout = lf_layout_of(planner);
    const lf_cgram cgram = planner->options.ladder.rom.cgram;
    for (size_t t = first; t < end; t++) {
        const lf_rendering *best = &lf_symbol_at(&layout, t)->best;
        for (const uint32_t *cell = best->cells; cell < best->cells + best->count; cell++) {
            if (lf_is_drawn(*cell))
                LF_TRY(add_drawing(planner->ctx, needs, *cell - LF_FIRST_DRAWING,
                                   lf_symbol_index(&layout, t)));
            else if (lf_shows_slot(cgram, *cell))
                needs->reserved |= 1U << lf_slot_of_code(cgram, *cell);
        }
    }
    return LCDFONT_OK;
}

lf_status lf_keep_art(lf_planner *planner, const lf_catalogues *catalogues)
{
    planner->tokens.count = 0;
    planner->in_capitals = false;
    LF_EACH (const lf_catalogue, catalogue, catalogues)
        LF_EACH (const lf_message, message, &catalogue->messages)
            if (message->is_art)
                LF_TRY(lf_tokenise(&planner->ladder, message->forms, &planner->tokens));
    return add_tokens(planner, &planner->together.art, 0, planner->tokens.count);
}

static uint32_t slots_beside(const lf_planner *planner, const lf_needs *needs)
{
    return lf_count_bits(planner->options.slots & ~needs->reserved);
}

static lf_buffer describe_window(const lf_planner *planner)
{
    const lf_together *together = &planner->together;
    const lf_neighbour *first = together->list.items;
    lf_buffer reason = LF_BUFFER(planner->ctx);
    if (together->list.count == 1)
        lf_print(&reason, "%s needs", lf_text(&first->name));
    else
        lf_print(&reason, "the %zu neighbours from %s to %s need", together->list.count,
                 lf_text(&first->name), lf_text(&LF_LAST(&together->list)->name));
    lf_print(&reason, " %zu CGRAM slots and %s %u:", together->window.drawings.count,
             together->list.count == 1 ? "has" : "have", slots_beside(planner, &together->window));
    LF_EACH (const uint32_t, symbol, &together->window.symbols)
        lf_print(&reason, " %s", planner->ladder.symbols.items[*symbol].text);
    return reason;
}

static lf_status check_window(lf_planner *planner)
{
    lf_together *together = &planner->together;
    lf_findings *findings = &planner->findings;
    empty(&together->window);
    LF_EACH (const lf_neighbour, neighbour, &together->list)
        LF_TRY(add_needs(planner->ctx, &together->window, &neighbour->needs));
    LF_TRY(add_needs(planner->ctx, &together->window, &together->art));
    findings->windows++;
    if (together->window.drawings.count <= slots_beside(planner, &together->window))
        return LCDFONT_OK;
    if (together->list.count == 1 && together->list.items->has_failed) {
        findings->failed_windows++;
        return LCDFONT_DOES_NOT_FIT;
    }
    const lf_place place = together->list.items->place;
    lf_buffer reason = describe_window(planner);
    if (planner->options.ladder.approx) {
        if (!planner->options.is_silent)
            lf_warn(planner->ctx, place, "%s; the cheapest will show as stand-ins",
                    lf_text(&reason));
        lf_release(&reason);
        return LCDFONT_OK;
    }
    LF_TRY(lf_add_problem(planner, place, &reason));
    if (findings->failed_windows++ == 0 && !planner->options.is_silent)
        lf_note(planner->ctx, place, "reword or reorder them, or allow stand-ins with --approx%s",
                together->art.drawings.count > 0
                    ? "; an image that is given alone counts in every window, and one in a "
                      "message, as {bell.png}, only there"
                    : "");
    return LCDFONT_DOES_NOT_FIT;
}

/* A list that is shorter than its window is one window. */
static lf_status end_list(lf_planner *planner)
{
    lf_together *together = &planner->together;
    const lf_status status = together->list.count > 0 ? check_window(planner) : LCDFONT_OK;
    together->list.count = 0;
    return status;
}

/* The window before it is checked only now, since its last message may have had more forms. */
static lf_status add_neighbour(lf_planner *planner, const lf_part *part, uint32_t size)
{
    lf_together *together = &planner->together;
    lf_neighbour next = {LF_BUFFER(planner->ctx), .place = part->wording->place,
                         .has_failed = part->failed};
    lf_status status = LCDFONT_OK;
    if (size != together->size || part->message->section != together->section) {
        status = end_list(planner);
    } else if (size > 0 && together->list.count == size) {
        status = check_window(planner);
        /* The one that leaves gives its memory to the one that comes. */
        next.name = together->list.items->name;
        next.needs = together->list.items->needs;
        empty(&next.needs);
        lf_set_length(&next.name, 0);
        memmove(together->list.items, together->list.items + 1,
                --together->list.count * sizeof next);
    }
    together->size = size;
    together->section = part->message->section;
    if (size == 0)
        return status;
    lf_put_message_name(&next.name, part);
    return lf_worse(status, LF_PUSH(planner->ctx, &together->list, next));
}

lf_status lf_count_together(lf_planner *planner)
{
    lf_together *together = &planner->together;
    lf_status status = LCDFONT_OK;
    LF_EACH (const lf_part, part, &planner->parts) {
        const lf_message *message = part->message;
        const uint32_t size = message->field.together || message->section
                                  ? message->field.together
                                  : planner->options.together;
        const bool is_further_form =
            part->wording > message->forms && part->wording < message->forms + message->form_count;
        if (message->is_art)
            continue;
        if (!is_further_form)
            status = lf_worse(status, add_neighbour(planner, part, size));
        LF_TRY(lf_memory_status(planner->ctx));
        LF_TRY(add_tokens(planner, &together->all, part->first, part->end));
        if (together->list.count > 0)
            LF_TRY(add_tokens(planner, &LF_LAST(&together->list)->needs, part->first, part->end));
    }
    return status;
}

lf_status lf_end_language(lf_planner *planner)
{
    lf_together *together = &planner->together;
    lf_findings *findings = &planner->findings;
    const lf_status status = end_list(planner);
    LF_TRY(add_needs(planner->ctx, &together->all, &together->art));
    if (together->all.drawings.count > findings->all_slots) {
        findings->all_slots = (uint32_t)together->all.drawings.count;
        findings->slots_for_all = slots_beside(planner, &together->all);
    }
    empty(&together->all);
    return status;
}
