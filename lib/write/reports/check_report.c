#include "write/reports/check_report.h"

#include "core/quote.h"
#include "core/unicode.h"
#include "write/reports/mask_list.h"

#include <stdlib.h>

static const char *const outcome_names[LF_OUTCOMES] = {"rom", "drawn", "cropped", "approximated",
                                                       "missing"};

static const char *character_of(const lf_planner *planner, const lf_finding *finding)
{
    return planner->ladder.symbols.items[finding->symbol].text;
}

void lf_put_findings_text(lf_buffer *out, const lf_planner *planner)
{
    const lf_findings *findings = &planner->findings;
    lf_put_printable(out, lf_span_of(findings->file));
    lf_print(out, ": %zu message%s, %zu failed\n  in ROM: %zu\n", findings->messages,
             lf_plural(findings->messages), findings->failed,
             lf_count_outcome(findings, LF_FROM_ROM));
    for (lf_outcome outcome = LF_DRAWN; outcome < LF_OUTCOMES; outcome++) {
        const size_t count = lf_count_outcome(findings, outcome);
        if (count == 0)
            continue;
        lf_print(out, "  %s: %zu ", outcome_names[outcome], count);
        LF_EACH (const lf_finding, finding, &findings->characters) {
            if (finding->outcome == outcome) {
                lf_put(out, " ");
                lf_put_printable(out, lf_span_of(character_of(planner, finding)));
            }
        }
        lf_put(out, "\n");
    }
    if (findings->in_capitals > 0)
        lf_print(out, "  in capitals: %zu screen%s\n", findings->in_capitals,
                 lf_plural(findings->in_capitals));
    if (findings->wrapped > 0)
        lf_print(
            out,
            "  wrapped: %zu, which a driver's print does not do; --field %u makes each an error\n",
            findings->wrapped, planner->options.display.columns);
    if (findings->worst_slots > 0)
        lf_print(out, "  worst screen: %u of %u slots, on line %u\n", findings->worst_slots,
                 lf_count_bits(planner->options.slots), findings->worst_place.line);
    if (findings->all_slots > 0)
        lf_print(out, "  all together: %u of %u slots\n", findings->all_slots,
                 findings->slots_for_all);
    if (findings->windows > 0)
        lf_print(out, "  windows of neighbours: %zu, %zu failed\n", findings->windows,
                 findings->failed_windows);
}

static void put_finding_json(lf_buffer *out, const char *character, const lf_finding *finding)
{
    lf_put(out, "{\"character\": ");
    lf_put_json(out, lf_span_of(character));
    lf_put(out, ", \"unicode\": \"");
    for (lf_span rest = lf_span_of(character); rest.length > 0;) {
        const int32_t point = lf_take_point(&rest);
        lf_print(out, "U+%04X%s", (unsigned)point, rest.length > 0 ? " " : "");
    }
    lf_print(out, "\", \"outcome\": \"%s\", ", outcome_names[finding->outcome]);
    if (finding->outcome == LF_APPROXIMATED) {
        lf_put(out, "\"shown_as\": ");
        lf_put_json(out, lf_span_of(finding->stand_in));
        lf_put(out, ", ");
    }
    lf_print(out, "\"count\": %zu, \"places\": [", finding->count);
    LF_EACH (const lf_place, place, &finding->places)
        lf_print(out, "%s{\"line\": %u, \"column\": %u}",
                 place == finding->places.items ? "" : ", ", place->line, place->column);
    lf_put(out, "]}");
}

void lf_put_findings_json(lf_buffer *out, const lf_planner *planner)
{
    const lf_findings *findings = &planner->findings;
    lf_put(out, "{\"file\": ");
    lf_put_json(out, lf_span_of(findings->file));
    lf_print(out,
             ", \"messages\": %zu, \"failed\": %zu, \"in_rom\": %zu, \"worst_slots\": %u, "
             "\"wrapped\": %zu, \"in_capitals\": %zu,\n   "
             "\"together_slots\": %u, \"windows\": %zu, \"failed_windows\": %zu,\n   "
             "\"characters\": [",
             findings->messages, findings->failed, lf_count_outcome(findings, LF_FROM_ROM),
             findings->worst_slots, findings->wrapped, findings->in_capitals, findings->all_slots,
             findings->windows, findings->failed_windows);
    const char *separator = "\n    ";
    LF_EACH (const lf_finding, finding, &findings->characters) {
        if (finding->outcome == LF_FROM_ROM)
            continue;
        lf_put(out, separator);
        put_finding_json(out, character_of(planner, finding), finding);
        separator = ",\n    ";
    }
    lf_put(out, "],\n   \"problems\": [");
    LF_EACH (const lf_problem, problem, &findings->problems) {
        lf_print(out, "%s\n    {\"line\": %u, \"column\": %u, \"message\": ",
                 problem == findings->problems.items ? "" : ",", problem->place.line,
                 problem->place.column);
        lf_put_json(out, lf_span_of(problem->reason));
        lf_put(out, "}");
    }
    lf_put(out, "]}");
}

lf_rank lf_rank_of(const lf_planner *planner)
{
    const lf_findings *findings = &planner->findings;
    lf_rank rank = {planner->options.ladder.rom.items[0], .worst_slots = findings->worst_slots,
                    .failed = findings->failed + findings->failed_windows};
    LF_EACH (const lf_finding, finding, &findings->characters) {
        /* A character can be drawn on one screen and given up on another. */
        rank.characters += finding->outcome != LF_APPROXIMATED ||
                           !lf_has_outcome(findings, finding->symbol, LF_DRAWN);
        rank.in_rom += finding->outcome == LF_FROM_ROM;
    }
    return rank;
}

static int better_first(const void *left, const void *right)
{
    const lf_rank *a = left;
    const lf_rank *b = right;
    if (a->failed != b->failed)
        return a->failed < b->failed ? -1 : 1;
    if (a->worst_slots != b->worst_slots)
        return a->worst_slots < b->worst_slots ? -1 : 1;
    if (a->in_rom != b->in_rom)
        return a->in_rom > b->in_rom ? -1 : 1;
    return a->order < b->order ? -1 : 1;
}

void lf_write_ranking(lf_buffer *out, lf_rank *ranks, size_t count, bool as_json)
{
    qsort(ranks, count, sizeof *ranks, better_first);
    if (!as_json)
        lf_print(out, "%-13s %10s  %12s  %6s  %s\n", "mask", "in ROM", "worst screen", "failed",
                 "evidence");
    for (const lf_rank *rank = ranks; rank < ranks + count; rank++) {
        if (as_json)
            lf_print(out,
                     "%s\n  {\"mask\": \"%s\", \"in_rom\": %zu, \"characters\": %zu, "
                     "\"worst_slots\": %u, \"failed\": %zu, \"evidence\": \"%s\"}",
                     rank == ranks ? "[" : ",", rank->mask->name, rank->in_rom, rank->characters,
                     rank->worst_slots, rank->failed, lf_evidence(rank->mask));
        else
            lf_print(out, "%-13s %3zu of %3zu  %6u slots  %6zu  %s\n", rank->mask->name,
                     rank->in_rom, rank->characters, rank->worst_slots, rank->failed,
                     lf_evidence(rank->mask));
    }
    if (as_json)
        lf_put(out, "\n]\n");
    else
        lf_put_evidence_legend(out);
}
