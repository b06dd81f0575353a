#include "plan/texts/findings.h"

#include "core/unicode.h"

void lf_findings_restart(lf_findings *findings, const char *file)
{
    findings->file = file;
    findings->characters.count = findings->positions.count = findings->problems.count = 0;
    findings->in_capitals = findings->wrapped = findings->garbled = 0;
    findings->messages = findings->failed = findings->worst_slots = 0;
    findings->windows = findings->failed_windows = findings->all_slots = 0;
}

lf_status lf_record(lf_context *ctx, lf_findings *findings, uint32_t symbol, lf_outcome outcome,
                    const char *stand_in, lf_place place)
{
    const size_t key = (size_t)symbol * LF_OUTCOMES + outcome;
    while (findings->positions.count <= key)
        LF_TRY(LF_PUSH(ctx, &findings->positions, 0));
    if (findings->positions.items[key] == 0) {
        LF_TRY(LF_PUSH(ctx, &findings->characters,
                       (lf_finding){symbol, outcome, stand_in, .first = place}));
        findings->positions.items[key] = (uint32_t)findings->characters.count;
    }
    lf_finding *finding = &findings->characters.items[findings->positions.items[key] - 1];
    finding->count++;
    return findings->keeps_places && outcome != LF_FROM_ROM ? LF_PUSH(ctx, &finding->places, place)
                                                            : LCDFONT_OK;
}

size_t lf_count_outcome(const lf_findings *findings, lf_outcome outcome)
{
    size_t count = 0;
    LF_EACH (const lf_finding, finding, &findings->characters)
        count += finding->outcome == outcome;
    return count;
}

static void put_count(lf_buffer *out, size_t count)
{
    if (count > 1)
        lf_print(out, " (%zu times)", count);
}

void lf_report_approximation(lf_context *ctx, lf_place place, const lf_symbol *symbol,
                             const char *stand_in, size_t count)
{
    lf_buffer message = LF_BUFFER(ctx);
    lf_put_described(&message, symbol->text);
    lf_print(&message, " is shown as %s'%s'", stand_in == symbol->text ? "the ROM's " : "",
             stand_in);
    put_count(&message, count);
    lf_note(ctx, place, "%s", lf_text(&message));
    lf_release(&message);
}

static lf_status report_missing(lf_ladder *ladder, const lf_finding *finding, const char *character,
                                const char *masks)
{
    lf_buffer message = LF_BUFFER(ladder->ctx);
    lf_put_described(&message, character);
    lf_print(&message,
             ladder->options.rom.count > 1 ? " is not at one code in all of %s" : " is not in %s",
             masks);
    put_count(&message, finding->count);
    lf_report_error(ladder->ctx, finding->first, "%s", lf_text(&message));
    lf_set_length(&message, 0);
    LF_TRY(lf_put_remedies(&message, ladder, character));
    lf_note(ladder->ctx, finding->first, "%s", lf_text(&message));
    lf_release(&message);
    return LCDFONT_OK;
}

lf_status lf_report_findings(lf_ladder *ladder, const lf_findings *findings,
                             bool with_approximations)
{
    lf_buffer masks = LF_BUFFER(ladder->ctx);
    lf_put_rom_name(&masks, &ladder->options.rom);
    LF_EACH (const lf_finding, finding, &findings->characters) {
        const lf_symbol *symbol = &ladder->symbols.items[finding->symbol];
        if (finding->outcome == LF_MISSING)
            LF_TRY(report_missing(ladder, finding, symbol->text, lf_text(&masks)));
        else if (finding->outcome == LF_APPROXIMATED && with_approximations)
            lf_report_approximation(ladder->ctx, finding->first, symbol, finding->stand_in,
                                    finding->count);
        else if (finding->outcome == LF_CROPPED)
            lf_warn(ladder->ctx, finding->first,
                    "the ROM's '%s' is made for 5x11 cells, and loses its foot in 5x8; "
                    "use --cell 5x11, --cgram or --glyph",
                    symbol->text);
    }
    if (findings->garbled > 0)
        lf_warn(ladder->ctx, findings->first_garbled.place,
                "unless the firmware converts it, %s (%zu such string%s here; --verbatim makes "
                "each an error)",
                findings->first_garbled.reason, findings->garbled, lf_plural(findings->garbled));
    lf_release(&masks);
    return lf_memory_status(ladder->ctx);
}
