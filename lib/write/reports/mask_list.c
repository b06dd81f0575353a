#include "write/reports/mask_list.h"

#include "core/quote.h"
#include "font/builtin.h"

const char *lf_evidence(const lf_font *font)
{
    const char *evidence = lf_property(font, "evidence");
    return evidence ? evidence : "your own file";
}

void lf_put_evidence_legend(lf_buffer *out)
{
    lf_put(out, "\n"
                "verified         two makers' tables agree, and equal a checksum that MAME "
                "validated on hardware\n"
                "maker's table    read from the maker's own datasheet\n"
                "equivalent part  read from another maker's mask of the same character set; single "
                "dots may\n"
                "                 differ from Samsung's\n");
}

void lf_write_mask_list(lf_buffer *out)
{
    lf_print(out, "%-13s %-29s %10s  %s\n", "mask", "script", "characters", "evidence");
    for (size_t i = 0; i < lf_mask_count; i++) {
        const lf_font *mask = lf_masks[i];
        lf_print(out, "%-13s %-29s %10zu  %s\n", mask->name, lf_property(mask, "script"),
                 lf_count_characters(mask), lf_evidence(mask));
    }
    lf_put_evidence_legend(out);
    lf_put(out, "\nOther names:\n");
    for (size_t i = 0; i < lf_mask_count; i++) {
        const char *others = lf_property(lf_masks[i], "other-names");
        const char *assumed = lf_property(lf_masks[i], "assumed-names");
        if (others)
            lf_print(out, "  %-13s %s\n", lf_masks[i]->name, others);
        if (assumed)
            lf_print(out, "  %-13s %s (assumed)\n", "", assumed);
    }
    lf_print(
        out,
        "\nVariants, by their number of ROM glyphs. A bare name uses only what is right on all "
        "that have CGRAM.\n  %-15s %-7s %s\n",
        "", "CGRAM", "ROM");
    for (size_t i = 0; i < lf_variant_count; i++) {
        const lf_font *variant = lf_variants[i];
        const char *others = lf_property(variant, "other-names");
        if (lf_property(variant, "chosen-as")) /* It is among the other names. */
            continue;
        lf_print(out, "  %-15s %-7s %s%s%s\n", variant->name, lf_property(variant, "slot-codes"),
                 lf_property(variant, "rom-codes"), others ? "   " : "", others ? others : "");
    }
}

void lf_write_mask_list_json(lf_buffer *out)
{
    static const char *const keys[] = {"name",  "chip", "script", "evidence", "evidence-detail",
                                       "source"};
    static const char *const list_keys[] = {"other-names", "assumed-names"};
    for (size_t i = 0; i < lf_mask_count; i++) {
        lf_put(out, i > 0 ? ",\n  {" : "[\n  {");
        for (size_t k = 0; k < LF_COUNT(keys); k++) {
            const char *value = lf_property(lf_masks[i], keys[k]);
            lf_print(out, "\"%s\": ", keys[k]);
            lf_put_json(out, lf_span_of(value ? value : ""));
            lf_put(out, ", ");
        }
        for (size_t k = 0; k < LF_COUNT(list_keys); k++) {
            const char *value = lf_property(lf_masks[i], list_keys[k]);
            lf_span rest = lf_span_of(value ? value : "");
            lf_print(out, "\"%s\": [", list_keys[k]);
            for (lf_span name; lf_take_until(&rest, ',', &name);) {
                lf_put_json(out, lf_trim(name));
                lf_put(out, rest.length > 0 ? ", " : "");
            }
            lf_put(out, "], ");
        }
        lf_print(out, "\"characters\": %zu}", lf_count_characters(lf_masks[i]));
    }
    lf_put(out, "\n]\n");
}
