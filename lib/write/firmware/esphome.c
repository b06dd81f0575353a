/* A build as YAML for ESPHome's character displays. */
#include "write/firmware/writers.h"

#include "core/file.h"
#include "write/firmware/source_parts.h"
#include "write/pictures/terminal.h"

static void put_character(lf_buffer *out, uint32_t slot, const lf_dots *dots, const char *remark)
{
    lf_print(out, "  - position: %u", slot);
    if (remark)
        lf_put_remark(out, "  #", lf_span_of(remark));
    lf_put(out, remark ? "    data:\n" : "\n    data:\n");
    for (uint32_t y = 0; y < LF_SHORT; y++) {
        lf_print(out, "      - %-2u  # ", dots->rows[y]);
        lf_put_dot_row(out, dots->rows[y]);
        lf_put(out, "\n");
    }
}

/* Nothing in it may mean anything to YAML, to ESPHome's substitutions, or as a trigraph. */
static lf_status put_page(lf_buffer *out, const lf_page *page, lf_item item)
{
    lf_buffer codes = LF_BUFFER(out->ctx);
    LF_EACH (const lf_row, row, &page->rows) {
        lf_put(&codes, row > page->rows.items ? "\n" : "");
        lf_put_row_codes(&codes, row, item.is_format);
    }
    lf_span rest = lf_contents(&codes);
    const bool has_nul = memchr(rest.data, '\0', rest.length);
    bool has_macro = false;
    for (lf_placeholder found; item.is_format && lf_take_through_placeholder(&rest, &found);)
        has_macro |= found.has_macro;
    if (has_nul || has_macro)
        return lf_does_not_fit(
            out->ctx, LF_NOWHERE, "%s has %s, which ESPHome's strings cannot hold; %s", item.name,
            has_nul ? "code 00" : "a <PRI...> macro",
            has_nul ? "leave slot 0 out with --cgram=1-7" : "write the placeholder out");
    lf_put(out, ": '\"");
    for (size_t i = 0; i < codes.length; i++) {
        const uint8_t code = (uint8_t)codes.data[i];
        const bool is_plain = code >= ' ' && code <= '~' &&
                              !lf_is_one_of((char)code, "\"'\\${}<") &&
                              (code != '?' || i == 0 || codes.data[i - 1] != '?');
        lf_print(out, is_plain ? "%c" : code == '\n' ? "\\n" : "\\%03o", code);
    }
    lf_put(out, "\"'");
    lf_put_remark(out, "  #", item.remark);
    lf_release(&codes);
    return LCDFONT_OK;
}

/* No name has two underscores together, so these endings clash with none. */
static lf_status put_substitutions(lf_buffer *out, const lf_build *build)
{
    lf_put(out, "\n# In the display's lambda: it.print(0, 0, ${NAME}); or it.printf with its "
                "arguments.\nsubstitutions:\n");
    for (size_t language = 0; language < lf_language_count(build); language++) {
        for (size_t id = 0; id < lf_item_count(build); id++) {
            const lf_item item = lf_item_at(build, language, id);
            /* YAML would take a bare ON or NO for a truth. */
            for (size_t page = 0; page < item.count; page++) {
                lf_print(out, "  \"%s%s%s%s\"", item.name, language > 0 ? "__" : "",
                         language > 0 ? build->languages.items[language].name : "",
                         page > 0 ? lf_format(out->ctx, "__PAGE_%zu", page) : "");
                LF_TRY(put_page(out, &item.items[page], item));
            }
        }
    }
    return LCDFONT_OK;
}

static lf_status refuse_banks(lf_context *ctx, const lf_build *build)
{
    lf_report_error(ctx, LF_NOWHERE,
                    "ESPHome loads one bank, and these need %zu; give fewer texts or languages, or "
                    "try --approx or --fit",
                    build->banks.count);
    for (size_t language = 0; language < lf_language_count(build); language++) {
        for (size_t id = 0; id < lf_item_count(build); id++) {
            const lf_item item = lf_item_at(build, language, id);
            LF_EACH (const lf_page, page, &item)
                if (page->banks[1] < build->banks.count)
                    lf_note(ctx, LF_NOWHERE, "%s%s%s needs bank %u", item.name,
                            build->languages.count > 1 ? " in " : "",
                            build->languages.count > 1 ? build->languages.items[language].name : "",
                            page->banks[1]);
        }
    }
    return LCDFONT_DOES_NOT_FIT;
}

lf_status lf_write_esphome(lf_buffer *out, const lf_build *build, const lf_write_options *options)
{
    (void)options;
    if (build->banks.count > 1)
        return refuse_banks(out->ctx, build);
    const bool has_bank = build->banks.count > 0 && build->banks.items->used != 0;
    uint32_t slots = has_bank ? build->banks.items->used : build->slots;
    lf_put_banner(out, build, "#");
    lf_put(out,
           has_bank || build->icons.count > 0 ? "user_characters:\n" : "user_characters: []\n");
    LF_EACH (const lf_icon, icon, &build->icons)
        LF_EACH (const lf_dots, dots, icon)
            put_character(out, lf_take_slot(&slots), dots, icon->path);
    while (has_bank && slots != 0) {
        const uint32_t slot = lf_take_slot(&slots);
        put_character(out, slot, &build->banks.items->slots[slot], NULL);
    }
    return build->icons.count > 0 ? LCDFONT_OK : put_substitutions(out, build);
}
