/* The limits that a message and a screen must keep to, and what is said when they do not. */
#include "plan/texts/planner.h"

#include "core/file.h"
#include "plan/texts/verbatim.h"

lf_status lf_add_problem(lf_planner *planner, lf_place place, lf_buffer *reason)
{
    if (!planner->options.is_silent)
        lf_report_error(planner->ctx, place, "%s", lf_text(reason));
    if (planner->findings.keeps_places)
        return LF_PUSH(planner->ctx, &planner->findings.problems,
                       (lf_problem){place, lf_text(reason)});
    lf_release(reason);
    return LCDFONT_OK;
}

void lf_put_message_name(lf_buffer *out, const lf_part *part)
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

lf_place lf_token_place(const lf_planner *planner, const lf_part *part, size_t token)
{
    if (token >= part->end)
        return part->wording->place;
    return (lf_place){part->wording->place.file, planner->tokens.items[token].line,
                      planner->tokens.items[token].column};
}

/* The demands that a font of the user's makes for characters that the ROM has. */
static size_t count_hidden(const lf_planner *planner)
{
    size_t count = 0;
    LF_EACH (const lf_demand, demand, &planner->demands)
        count += lf_hides_rom(&planner->ladder, planner->ladder.symbols.items[demand->symbol].text);
    return count;
}

static lf_status note_remedies(lf_planner *planner, lf_place place, size_t most_rows)
{
    const lf_ladder_options *options = &planner->options.ladder;
    bool capitals_fit = false;
    if (count_hidden(planner) > 0)
        lf_note(planner->ctx, place,
                "the ROM has %zu of these, but --font comes before it; --fallback-font comes after",
                count_hidden(planner));
    if (lf_all_slots(options->rom.cgram) == 0)
        lf_note(planner->ctx, place, "this chip has no CGRAM");
    else if (lf_free_slots(planner) == 0 && !lf_has_slot(lf_text_slots(options->rom.cgram), 0))
        lf_note(planner->ctx, place,
                "slot 0 holds no text on this chip: its one code ends a string");
    if (planner->parts.count > 1 && planner->parts.items->message->field.together)
        lf_note(planner->ctx, place,
                "banks need a whole list to fit; --canvas needs only its windows");
    if (!options->capitals)
        LF_TRY(lf_would_capitals_fit(planner, most_rows, &capitals_fit));
    lf_note(
        planner->ctx, place,
        "%s%sreword it, split it, or find a mask that has more of them with 'lcdfont check -m all'",
        capitals_fit ? "--capitals makes it fit; " : "",
        options->approx ? "these have no near character; "
                        : "--approx lets near characters stand in for some; or ");
    return LCDFONT_OK;
}

static lf_buffer describe_crowding(const lf_planner *planner, uint32_t page)
{
    const lf_part *part = planner->parts.items;
    lf_buffer reason = LF_BUFFER(planner->ctx);
    if (part->message->section && (!part->message->field.together || planner->parts.count > 1)) {
        lf_print(&reason, "the screen [%s]", part->message->section);
    } else {
        lf_put(&reason, "the screen of ");
        lf_put_message_name(&reason, part);
    }
    if (page > 1)
        lf_print(&reason, ", page %u,", page);
    lf_put(&reason, planner->in_capitals ? ", even in capitals," : "");
    lf_print(&reason, " needs %zu CGRAM slots and has %u:", planner->demands.count,
             lf_free_slots(planner));
    LF_EACH (const lf_demand, demand, &planner->demands)
        lf_print(&reason, " %s", planner->ladder.symbols.items[demand->symbol].text);
    return reason;
}

lf_status lf_report_crowded_screen(lf_planner *planner, uint32_t page, size_t most_rows)
{
    const lf_part *part = planner->parts.items;
    lf_buffer reason = describe_crowding(planner, page);
    const lf_place place = lf_token_place(planner, part, part->next);
    LF_TRY(lf_add_problem(planner, place, &reason));
    if (!planner->options.is_silent)
        LF_TRY(note_remedies(planner, place, most_rows));
    LF_EACH (lf_part, each, &planner->parts)
        each->failed = true;
    return LCDFONT_OK;
}

lf_status lf_allow_stand_ins(lf_planner *planner, uint32_t page, size_t most_rows)
{
    uint32_t needed = 0;
    LF_EACH (const lf_demand, demand, &planner->demands)
        needed += demand->is_needed;
    if (needed > lf_free_slots(planner))
        return lf_report_crowded_screen(planner, page, most_rows);
    const lf_part *part = planner->parts.items;
    lf_buffer reason = describe_crowding(planner, page);
    if (!planner->options.is_silent)
        lf_warn(planner->ctx, lf_token_place(planner, part, part->next),
                "%s; the cheapest will show as stand-ins", lf_text(&reason));
    lf_release(&reason);
    return LCDFONT_OK;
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

static uint32_t rows_at_width(const lf_planner *planner, const lf_part *part, uint32_t width,
                              lf_wrap wrap)
{
    const lf_layout layout = {&planner->ladder, planner->tokens.items, NULL, false};
    uint32_t rows = 0;
    for (size_t next = part->first; next < part->end; rows++)
        next = lf_next_line(&layout, next, part->end, width, wrap).next;
    return rows;
}

lf_field lf_field_with_defaults(const lf_plan_options *options, lf_field field)
{
    if (!field.columns) {
        field.columns = options->field.columns;
        field.rows = field.rows ? field.rows : options->field.rows;
    }
    return field;
}

void lf_set_limits(const lf_planner *planner, lf_part *part)
{
    const lf_plan_options *options = &planner->options;
    lf_field *field = &part->field;
    *field = lf_field_with_defaults(options, part->message->field);
    if (row_limit(field) != 1)
        part->width = least_limit(field->columns, options->display.columns);
    const uint32_t judged = field->columns ? field->columns : part->width;
    for (lf_wrap wrap = LF_USUAL_WRAP; wrap <= LF_TIGHTEST_WRAP && field->rows > 1; wrap++) {
        if (rows_at_width(planner, part, judged, wrap) <= field->rows) {
            part->wrap = wrap;
            break;
        }
    }
}

static lf_status check_size(lf_planner *planner, lf_part *part)
{
    const lf_field *field = &part->field;
    const lf_display *display = &planner->options.display;
    const uint32_t columns = least_limit(field->columns, display->columns);
    const char *limit = columns == field->columns ? "its field" : "the display";
    /* On a display narrower than its field, a message pages; its limit is judged as it was set. */
    const uint32_t rows = field->columns > columns && field->rows > 1
                              ? rows_at_width(planner, part, field->columns, part->wrap)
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
    const lf_line whole = lf_next_line(&layout, part->first, part->end, 0, LF_USUAL_WRAP);
    lf_put_message_name(&reason, part);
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
    return lf_add_problem(planner, lf_token_place(planner, part, part->first), &reason);
}

/* Only a warning: a section may hold messages that take turns in one place. */
static void check_section_fits(const lf_planner *planner)
{
    const lf_display *display = &planner->options.display;
    const lf_message *first = planner->parts.items->message;
    size_t cells = 0;
    LF_EACH (const lf_placed_line, placed, &planner->lines)
        cells += placed->line.cells;
    if (planner->parts.count > 1 && display->rows && !first->field.together &&
        cells > (size_t)display->columns * display->rows && !planner->options.is_silent)
        lf_warn(planner->ctx, planner->parts.items->wording->place,
                "the messages of [%s] take %zu cells, and the display has %u, so they cannot all "
                "be visible together",
                first->section, cells, display->columns * display->rows);
}

static lf_status check_raw_codes(lf_planner *planner, lf_part *part)
{
    const lf_rom *rom = &planner->options.ladder.rom;
    LF_EACH (const lf_piece, piece, part->wording) {
        const lf_place place = {part->wording->place.file, piece->line, piece->column};
        if (piece->kind != LF_CODE_PIECE || lf_shows_slot(rom->cgram, piece->code) ||
            lf_is_rom_code(rom, piece->code))
            continue;
        if (lf_is_avoided(rom, piece->code)) {
            lf_buffer reason = LF_BUFFER(planner->ctx);
            lf_print(&reason,
                     "--avoid-codes forbids %02X; write the character, or use another code",
                     piece->code);
            part->failed = true;
            LF_TRY(lf_add_problem(planner, place, &reason));
        } else if (!planner->options.is_silent) {
            /* The habit of writing 08 for slot 0 shows something else on some chips. */
            lf_warn(
                planner->ctx, place,
                "code %02X shows neither a slot nor the same ROM glyph on every such chip; name "
                "its variant, which 'lcdfont masks' lists",
                piece->code);
        }
    }
    return LCDFONT_OK;
}

/* With no display, a field that is as wide as one is taken for its row. */
static lf_status check_column(lf_planner *planner, lf_part *part)
{
    enum { NARROWEST_DISPLAY = 16 };
    const lf_plan_options *options = &planner->options;
    const lf_display *display = &options->display;
    const uint32_t column = part->message->literal->column;
    const uint32_t field = options->field.columns >= NARROWEST_DISPLAY ? options->field.columns : 0;
    const uint32_t columns = display->columns ? display->columns : field;
    const lf_layout layout = lf_layout_of(planner);
    size_t end = lf_next_line(&layout, part->first, part->end, 0, LF_USUAL_WRAP).end;
    /* Spaces past the edge do no harm, unless they land in another row, as they do with four. */
    while (display->rows <= 2 && end > part->first && lf_symbol_at(&layout, end - 1)->is_space)
        end--;
    const uint32_t cells = lf_next_line(&layout, part->first, end, 0, LF_USUAL_WRAP).cells;
    const uint32_t room = columns - LF_MIN(column, columns);
    if (column == 0 || columns == 0 || cells <= room || part->failed)
        return LCDFONT_OK;
    lf_buffer reason = LF_BUFFER(planner->ctx);
    lf_put_message_name(&reason, part);
    lf_print(&reason,
             " is %u cell%s long, and the cursor leaves it %u of the row's %u; shorten it, or move "
             "it left",
             cells, lf_plural(cells), room, columns);
    part->failed |= options->verbatim;
    if (options->verbatim)
        return lf_add_problem(planner, part->wording->place, &reason);
    if (options->only_checks && !options->is_silent)
        lf_warn(planner->ctx, part->wording->place, "%s", lf_text(&reason));
    lf_release(&reason);
    return LCDFONT_OK;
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
    if ((options->only_checks || part->message->field.name) && !options->is_silent &&
        part->message->literal->is_sent)
        lf_warn_of_utf8_codes(&planner->ladder, part->wording);
    LF_TRY(check_column(planner, part));
    lf_buffer reason = LF_BUFFER(planner->ctx);
    if (options->verbatim || options->only_checks)
        LF_TRY(lf_put_garbling(&reason, &planner->ladder, part->message));
    if (reason.length == 0)
        return LCDFONT_OK;
    part->failed |= options->verbatim;
    if (options->verbatim)
        return lf_add_problem(planner, place, &reason);
    if (findings->garbled++ == 0)
        findings->first_garbled = (lf_problem){place, lf_text(&reason)};
    else
        lf_release(&reason);
    return LCDFONT_OK;
}

lf_status lf_check_parts(lf_planner *planner)
{
    size_t failed = 0;
    LF_EACH (lf_part, part, &planner->parts) {
        LF_TRY(check_size(planner, part));
        LF_TRY(check_raw_codes(planner, part));
        if (part->message->literal)
            LF_TRY(check_literal(planner, part));
        failed += part->failed;
    }
    if (failed == 0)
        check_section_fits(planner);
    planner->findings.messages += planner->parts.count;
    planner->findings.failed += failed;
    return failed > 0 ? LCDFONT_DOES_NOT_FIT : lf_memory_status(planner->ctx);
}
