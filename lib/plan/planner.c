#include "plan/planner.h"

#include "core/file.h"
#include "plan/verbatim.h"

lf_status lf_planner_init(lf_context *ctx, const lf_plan_options *options, lf_planner *planner)
{
    *planner = (lf_planner){.ctx = ctx, .options = *options};
    planner->options.slots &= lf_text_slots(options->ladder.rom.cgram);
    return lf_ladder_init(ctx, &options->ladder, &planner->ladder);
}

/* Takes the reason over. */
static lf_status add_problem(lf_planner *planner, lf_place place, lf_buffer *reason)
{
    if (!planner->options.is_silent)
        lf_report_error(planner->ctx, place, "%s", lf_text(reason));
    if (planner->findings.keeps_places)
        return LF_PUSH(planner->ctx, &planner->findings.problems,
                       (lf_problem){place, lf_text(reason)});
    lf_release(reason);
    return LCDFONT_OK;
}

static void put_message_name(lf_buffer *out, const lf_part *part)
{
    enum { MOST_SHOWN = 60 };
    const lf_span source = part->wording->source;
    size_t length = LF_MIN(source.length, MOST_SHOWN);
    while (length < source.length && (source.data[length] & 0xC0) == 0x80)
        length++;
    if (part->message->field.name)
        lf_put(out, part->message->field.name);
    else
        lf_print(out, "\"%.*s%s\"", (int)length, source.data, length < source.length ? "..." : "");
}

static lf_place token_place(const lf_planner *planner, const lf_part *part, size_t token)
{
    if (token >= part->end)
        return part->wording->place;
    return (lf_place){part->wording->place.file, planner->tokens.items[token].line,
                      planner->tokens.items[token].column};
}

static lf_status report_crowded_screen(lf_planner *planner, uint32_t page)
{
    const lf_part *part = planner->parts.items;
    lf_buffer reason = LF_BUFFER(planner->ctx);
    if (part->message->section) {
        lf_print(&reason, "the screen [%s]", part->message->section);
    } else {
        lf_put(&reason, "the screen of ");
        put_message_name(&reason, part);
    }
    if (page > 1)
        lf_print(&reason, ", page %u,", page);
    lf_print(&reason, " needs %zu CGRAM slots and has %u:", planner->demands.count,
             lf_free_slots(planner));
    LF_EACH (const lf_demand, demand, &planner->demands)
        lf_print(&reason, " %s", planner->ladder.symbols.items[demand->symbol].text);
    const lf_place place = token_place(planner, part, part->next);
    LF_TRY(add_problem(planner, place, &reason));
    if (!planner->options.is_silent)
        lf_note(planner->ctx, place,
                "%sreword it, split it, or find a mask that has more of them with 'lcdfont check "
                "-m all'",
                planner->options.ladder.approx
                    ? "these have no near character; "
                    : "--approx lets near characters stand in for some; or ");
    LF_EACH (lf_part, each, &planner->parts)
        each->failed = true;
    return LCDFONT_OK;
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
        if (outcome == LF_FROM_ROM &&
            lf_has_outcome(&planner->findings, layout.tokens[t].symbol, outcome))
            continue;
        const lf_place place = token_place(planner, part, t);
        LF_TRY(lf_record(planner->ctx, &planner->findings, layout.tokens[t].symbol, outcome,
                         rendering->stand_in, place));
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
    LF_TRY(lf_fit_rows(planner, most_rows, planner->options.ladder.approx, &needed));
    if (needed > planner->findings.worst_slots) {
        planner->findings.worst_slots = needed;
        planner->findings.worst_place =
            token_place(planner, planner->parts.items, planner->parts.items->next);
    }
    if (planner->demands.count > lf_free_slots(planner))
        LF_TRY(report_crowded_screen(planner, page));
    else if (!planner->options.only_checks)
        LF_TRY(lf_build_screen(planner, first_row));
    LF_EACH (const lf_placed_line, placed, &planner->lines)
        LF_TRY(record_line(planner, &planner->parts.items[placed->part], placed->line));
    return LCDFONT_OK;
}

/* The two controllers of a 40x4 share a bank if that is enough, and else have one each. */
static lf_status plan_page(lf_planner *planner, uint32_t page)
{
    const lf_display *display = &planner->options.display;
    const lf_part *part = planner->parts.items;
    uint32_t needed = 0;
    if (display->rows == 0 || part->message->section)
        return plan_screen(planner, page, 0, SIZE_MAX);
    if (lf_controller_count(display) > 1)
        LF_TRY(lf_fit_rows(planner, display->rows, false, &needed));
    if (needed <= lf_free_slots(planner))
        return plan_screen(planner, page, 0, display->rows);
    LF_TRY(plan_screen(planner, page, 0, 2));
    return part->next < part->end ? plan_screen(planner, page, 2, display->rows - 2) : LCDFONT_OK;
}

static uint32_t least_limit(uint32_t a, uint32_t b)
{
    return a == 0 || (b != 0 && b < a) ? b : a;
}

/* A field with columns and no rows is one row. */
static uint32_t row_limit(const lf_field *field)
{
    return field->rows ? field->rows : field->columns != 0;
}

static uint32_t rows_at_width(const lf_planner *planner, const lf_part *part, uint32_t width)
{
    const lf_layout layout = lf_layout_of(planner);
    uint32_t rows = 0;
    for (size_t next = part->first; next < part->end; rows++)
        next = lf_next_line(&layout, next, part->end, width).next;
    return rows;
}

static lf_status check_size(lf_planner *planner, lf_part *part)
{
    const lf_field *field = &part->field;
    const lf_display *display = &planner->options.display;
    const uint32_t columns = least_limit(field->columns, display->columns);
    const char *limit = columns == field->columns ? "its field" : "the display";
    /* On a display narrower than its field, a message pages; its limit is judged as it was set. */
    const uint32_t rows = field->columns > columns && field->rows > 1
                              ? rows_at_width(planner, part, field->columns)
                              : part->rows;
    /* Wrapping must not take the whole display from the other messages of a screen. */
    const bool crowds =
        part->wrapped && !field->rows && planner->parts.count > 1 && part->rows >= display->rows;
    const bool overflows =
        part->message->section && display->rows && (part->rows > display->rows || crowds);
    const bool too_many_rows = row_limit(field) && rows > row_limit(field);
    if (!overflows && !too_many_rows && !(columns && part->widest > columns))
        return LCDFONT_OK;

    lf_buffer reason = LF_BUFFER(planner->ctx);
    const lf_layout layout = lf_layout_of(planner);
    const lf_line whole = lf_next_line(&layout, part->first, part->end, 0);
    put_message_name(&reason, part);
    if (columns && (part->widest > columns ||
                    (overflows && whole.cells > columns && whole.next == part->end))) {
        const uint32_t cells = part->widest > columns ? part->widest : whole.cells;
        lf_print(&reason, " is %u cells long, %u more than the %u of %s", cells, cells - columns,
                 columns, limit);
    } else {
        const uint32_t most =
            too_many_rows ? row_limit(field) : display->rows - (part->rows <= display->rows);
        const uint32_t taken = too_many_rows ? rows : part->rows;
        lf_print(&reason, " takes %u rows, %u more than the %u %s", taken, taken - most, most,
                 too_many_rows ? "of its field" : "that its screen leaves it");
    }
    lf_put(&reason, crowds && part->rows == display->rows
                        ? "; shorten it, or allow it the rows with a line '#. r=N' above it"
                        : "; shorten it");
    part->failed = true;
    return add_problem(planner, token_place(planner, part, part->first), &reason);
}

/* Only a warning: a section may hold messages that take turns in one place. */
static void check_section_fits(const lf_planner *planner)
{
    const lf_display *display = &planner->options.display;
    const lf_message *first = planner->parts.items->message;
    size_t cells = 0;
    LF_EACH (const lf_placed_line, placed, &planner->lines)
        cells += placed->line.cells;
    if (planner->parts.count > 1 && display->rows &&
        cells > (size_t)display->columns * display->rows && !planner->options.is_silent)
        lf_warn(planner->ctx, planner->parts.items->wording->place,
                "the messages of [%s] take %zu cells, and the display has %u, so they cannot all "
                "be visible together",
                first->section, cells, display->columns * display->rows);
}

static lf_status check_literal(lf_planner *planner, lf_part *part)
{
    const lf_plan_options *options = &planner->options;
    const lf_place place = part->wording->place;
    const char *macro = part->message->literal->unknown_macro;
    lf_findings *findings = &planner->findings;
    findings->wrapped += part->wrapped && !part->field.columns;
    if (macro && !options->is_silent &&
        (part->field.columns || options->display.columns || !options->only_checks))
        lf_warn(
            planner->ctx, place,
            "the length of this string is not known: it is joined with %s, which this file does "
            "not define as one, and which is left out",
            macro);
    lf_buffer reason = LF_BUFFER(planner->ctx);
    if (options->verbatim || options->only_checks)
        LF_TRY(lf_put_garbling(&reason, &planner->ladder, part->message));
    if (reason.length == 0)
        return LCDFONT_OK;
    part->failed |= options->verbatim;
    if (options->verbatim)
        return add_problem(planner, place, &reason);
    if (findings->garbled++ == 0)
        findings->first_garbled = (lf_problem){place, lf_text(&reason)};
    else
        lf_release(&reason);
    return LCDFONT_OK;
}

static lf_status take_group(lf_planner *planner, lf_group group)
{
    lf_clear_screens(planner->ctx, &planner->screens);
    planner->tokens.count = planner->parts.count = 0;
    LF_EACH (const lf_message, message, &group) {
        lf_part part = {message, lf_wording_in(group, (size_t)(message - group.items)),
                        .first = planner->tokens.count, .next = planner->tokens.count};
        LF_TRY(lf_tokenise(&planner->ladder, part.wording, &planner->tokens));
        part.end = planner->tokens.count;
        part.field = message->field;
        if (!part.field.columns) {
            part.field.columns = planner->options.field.columns;
            part.field.rows = part.field.rows ? part.field.rows : planner->options.field.rows;
        }
        if (row_limit(&part.field) != 1)
            part.width = least_limit(part.field.columns, planner->options.display.columns);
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

    size_t failed = 0;
    LF_EACH (lf_part, part, &planner->parts) {
        LF_TRY(check_size(planner, part));
        if (part->message->literal)
            LF_TRY(check_literal(planner, part));
        failed += part->failed;
    }
    if (failed == 0)
        check_section_fits(planner);
    planner->findings.messages += group.count;
    planner->findings.failed += failed;
    return failed > 0 ? LCDFONT_DOES_NOT_FIT : lf_memory_status(planner->ctx);
}
