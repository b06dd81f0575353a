#include "texts.h"

#include "core/quote.h"
#include "font/builtin.h"
#include "plan/masks/probe.h"
#include "write/reports/mask_list.h"

static void put_instructions(lf_buffer *out, const lf_probe *probe)
{
    lf_put(out, "Send these codes to the display: ");
    lf_put_hex(out, probe->codes, probe->count);
    lf_put(out, "\n\n    lcd.print(");
    lf_put_c_string(out, (lf_span){(const char *)probe->codes, probe->count});
    lf_put(out, ");\n\nThen find what it shows, dot for dot:\n\n");
}

/* The one of these masks that has all the dots of the mask at an index, or NULL. */
static const lf_font *double_of(const lf_rom *rom, size_t index)
{
    const lf_font *same = lf_mask_with_same_dots(rom->items[index]);
    for (size_t m = 0; m < rom->count; m++)
        if (rom->items[m] == same)
            return same;
    return NULL;
}

/* No code can tell a mask from its double, so the probe is for the rest, if there is any. */
static lf_rom without_doubles(const lf_rom *rom)
{
    lf_rom distinct = *rom;
    distinct.count = 0;
    for (size_t m = 0; m < rom->count; m++)
        if (!double_of(rom, m))
            distinct.items[distinct.count++] = rom->items[m];
    return distinct.count > 1 ? distinct : *rom;
}

static void put_doubles(lf_buffer *out, const lf_rom *rom)
{
    for (size_t m = 0; m < rom->count; m++) {
        const lf_font *same = double_of(rom, m);
        if (same)
            lf_print(out, "\n%s has all the dots of %s: go by the module's chip, %s or %s.\n",
                     rom->items[m]->name, same->name, lf_property(rom->items[m], "chip"),
                     lf_property(same, "chip"));
    }
}

static lf_status run(cli_job *job)
{
    lf_rom rom;
    lf_strings *names = &job->settings.masks;
    if (names->count == 0)
        LF_TRY(LF_PUSH(job->ctx, names, "all"));
    LF_TRY(cli_open_rom(job, &rom));
    const bool is_for_all = names->count == 1 && strcmp(names->items[0], "all") == 0;
    lf_probe probe = is_for_all ? lf_released_probe(rom.height) : (lf_probe){0};
    const lf_rom distinct = without_doubles(&rom);
    LF_TRY(lf_find_probe(job->ctx, &distinct, &probe));
    if (cli_format_is(job, "hex")) {
        lf_put_hex(job->out, probe.codes, probe.count);
        lf_put(job->out, "\n");
        return LCDFONT_OK;
    }

    const lf_screen screen = {.rows = &(lf_row){.codes = probe.codes, .length = probe.count},
                              .row_count = 1};
    lf_glasses glasses = {0};
    for (size_t m = 0; m < rom.count; m++) {
        const char *caption =
            lf_format(job->ctx, "%s (%s)", rom.items[m]->name, lf_evidence(rom.items[m]));
        LF_TRY(lf_add_glass(job->ctx, &glasses, caption, probe.count, 1, rom.height));
        lf_show_screen(LF_LAST(&glasses), &screen, rom.items[m], rom.cgram);
    }
    if (cli_format_is(job, "png")) {
        lf_buffer codes = LF_BUFFER(job->ctx);
        lf_put_hex(&codes, probe.codes, probe.count);
        lf_note(job->ctx, LF_NOWHERE, "the picture shows the codes %s", lf_text(&codes));
        return cli_write_glasses(job, &glasses);
    }
    put_instructions(job->out, &probe);
    lf_write_glass_text(job->out, &glasses);
    put_doubles(job->out, &rom);
    lf_put_evidence_legend(job->out);
    return LCDFONT_OK;
}

const cli_command cli_identify = {
    .name = "identify",
    .operands = "",
    .summary = "find out which mask a module has",
    .description = "Prints a short run of codes that looks different on every mask, and how "
                   "each shows it.",
    .options = "output format mask cell glass",
    .formats = "text png hex",
    .examples = "identify\nidentify -m F00,a02,splc780-02 -o probe.png",
    .run = run,
};
