/* A build as YAML for ESPHome's character displays. */
#include "write/firmware/writers.h"

#include "core/file.h"
#include "write/firmware/addresses.h"
#include "write/firmware/source_parts.h"
#include "write/pictures/terminal.h"

enum {
    MOST_COLUMNS = 64,
    LONGEST_NUMBER = 11 /* -2147483648 */
};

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

/* How the values of a row's placeholders can change its length. A width is the user's word. */
typedef struct {
    bool may_shrink;
    size_t growth;
} slack;

static slack slack_of(lf_span format)
{
    slack total = {false, 0};
    for (;;) {
        do
            format = lf_span_from(format, lf_find(format, "%"));
        while (lf_take(&format, "%%"));
        lf_span text = lf_span_from(format, 1);
        lf_placeholder found;
        if (!lf_take_placeholder(&format, LF_ALL_PLACEHOLDERS, &found))
            return total;
        if (found.position)
            text = lf_span_from(text, lf_find(text, "$") + 1);
        while (lf_is_one_of(lf_peek(text, 0), "-+#0 '"))
            text = lf_span_from(text, 1);
        uint32_t width = 0;
        lf_take_number(&text, 10, &width);
        const bool is_string = lf_lower(found.conversion) == 's';
        if (found.stars > 0)
            total.growth += MOST_COLUMNS;
        else if (is_string && lf_take(&text, "."))
            total.may_shrink |= width < found.cells;
        else if (width < found.cells && found.conversion != 'c')
            total.growth += is_string ? MOST_COLUMNS : LONGEST_NUMBER - 1;
    }
}

/* ESPHome's print is on the next row already after a full one, and an LF there would skip it. */
static lf_status end_row(lf_buffer *codes, size_t start, const lf_row *row, lf_item item,
                         uint32_t columns)
{
    lf_context *ctx = codes->ctx;
    const size_t cells = item.is_format ? row->cells : row->length;
    const slack values =
        slack_of(item.is_format ? lf_span_from(lf_contents(codes), start) : lf_span_of(""));
    const bool is_full = columns > 0 && cells >= columns;
    if (is_full && values.may_shrink)
        return lf_does_not_fit(ctx, LF_NOWHERE,
                               "%s has a row that only some values fill, and ESPHome must be told "
                               "whether it is full; give the string a width too, as in %%-8.8s",
                               item.name);
    if (cells < columns && cells + values.growth >= columns)
        lf_warn(ctx, LF_NOWHERE,
                "a long value could fill a row of %s, and ESPHome would then skip the next; give "
                "each placeholder a width, as in %%3d or %%-8.8s",
                item.name);
    if (columns == 0 && lf_is_listed(lf_span_of(lf_format(ctx, "%zu", cells)), "8 12 16 20 24 40"))
        lf_warn(ctx, LF_NOWHERE,
                "on a display of %zu columns, ESPHome would skip a row of %s; give --display",
                cells, item.name);
    lf_put(codes, is_full ? "" : "\n");
    return LCDFONT_OK;
}

static lf_status join_rows(lf_buffer *codes, const lf_page *page, lf_item item,
                           const lf_display *display)
{
    if (page->rows.count > 2 && lf_controller_count(display) > 1)
        return lf_does_not_fit(codes->ctx, LF_NOWHERE,
                               "%s needs both controllers, and an ESPHome display has one; make a "
                               "display of each half, and give --display %ux2",
                               item.name, display->columns);
    LF_EACH (const lf_row, row, &page->rows) {
        const size_t start = codes->length;
        if (row->length > 0 && memchr(row->codes, '\n', row->length))
            return lf_does_not_fit(
                codes->ctx, LF_NOWHERE,
                "%s has code 0A, which ends a row in ESPHome; use another format", item.name);
        lf_put_row_codes(codes, row, item.is_format);
        if (row != LF_LAST(&page->rows))
            LF_TRY(end_row(codes, start, row, item, display->columns));
    }
    return LCDFONT_OK;
}

/* Nothing may mean anything to YAML or to ESPHome's substitutions, or be a trigraph, or begin an
 * id(...), which a lambda expands even inside a string. */
static bool needs_escape(const char *codes, size_t i)
{
    const uint8_t code = (uint8_t)codes[i];
    return code < ' ' || code > '~' || lf_is_one_of(codes[i], "\"'\\${}<") ||
           (i >= 1 && memcmp(&codes[i - 1], "??", 2) == 0) ||
           (i >= 2 && memcmp(&codes[i - 2], "id(", 3) == 0);
}

static lf_status put_page(lf_buffer *out, const lf_page *page, lf_item item,
                          const lf_display *display)
{
    lf_buffer codes = LF_BUFFER(out->ctx);
    LF_TRY(join_rows(&codes, page, item, display));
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
        lf_print(out, !needs_escape(codes.data, i) ? "%c" : code == '\n' ? "\\n" : "\\%03o", code);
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
                LF_TRY(put_page(out, &item.items[page], item, &build->display));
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

static lf_status check_display(lf_context *ctx, const lf_rom *rom, const lf_display *display)
{
    if (display->columns > MOST_COLUMNS)
        return lf_does_not_fit(
            ctx, LF_NOWHERE, "ESPHome takes at most %d columns; use another format", MOST_COLUMNS);
    return lf_need_usual_addresses(ctx, rom, display, "ESPHome");
}

static void put_dimensions(lf_buffer *out, const lf_display *display)
{
    if (display->split)
        lf_put(out,
               "#\n# This 16x1 needs \"dimensions: 8x2\"; print runs on into the right half.\n");
    else if (display->columns > 0 && lf_controller_count(display) > 1)
        lf_print(out, "#\n# Each controller is a display with \"dimensions: %ux2\".\n",
                 display->columns);
    else if (display->columns > 0)
        lf_print(out, "#\n# The display needs \"dimensions: %ux%u\".\n", display->columns,
                 display->rows);
}

lf_status lf_write_esphome(lf_buffer *out, const lf_build *build, const lf_write_options *options)
{
    (void)options;
    LF_TRY(check_display(out->ctx, build->rom, &build->display));
    if (build->banks.count > 1)
        return refuse_banks(out->ctx, build);
    const bool has_bank = build->banks.count > 0 && build->banks.items->used != 0;
    uint32_t slots = has_bank ? build->banks.items->used : build->slots;
    lf_put_banner(out, build, "#");
    put_dimensions(out, &build->display);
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
