#include "plan/bundle.h"

/* A screen joins one of this many latest banks if it can, which keeps the work linear. */
enum { BANKS_TRIED = 64 };
#define NO_BANK UINT32_MAX

static lf_status switch_file(lf_planner *planner, const char *file)
{
    if (file == planner->findings.file)
        return LCDFONT_OK;
    LF_TRY(lf_report_findings(&planner->ladder, &planner->findings, false));
    lf_findings_restart(&planner->findings, file);
    return LCDFONT_OK;
}

/* Plans the screen that a message is on, for it and for the others on it. */
static lf_status plan_group(lf_planner *planner, lf_bundle *bundle, lf_group group,
                            lf_map *first_screens)
{
    LF_TRY(switch_file(planner, group.items->place.file));
    const lf_status status = lf_plan(planner, group);
    const uintptr_t key = (uintptr_t)group.items;
    LF_TRY(
        lf_map_set(planner->ctx, first_screens, &key, sizeof key, (uint32_t)bundle->screens.count));
    LF_EACH (const lf_screen, screen, &planner->screens)
        LF_TRY(LF_PUSH(planner->ctx, &bundle->screens, *screen));
    planner->screens.count = 0; /* Their rows are the bundle's now. */
    return status;
}

/* The messages that share a screen with this one, which lie around it in its catalogue. */
static lf_group group_of(const lf_catalogues *catalogues, const lf_message *message)
{
    LF_EACH (const lf_catalogue, catalogue, catalogues) {
        if (!message->section || catalogue->file != message->place.file)
            continue;
        size_t first = (size_t)(message - catalogue->messages.items);
        while (first > 0 && catalogue->messages.items[first - 1].section == message->section)
            first--;
        return lf_group_at(catalogue, first);
    }
    return (lf_group){message, 1};
}

static lf_status plan_language(lf_planner *planner, const lf_catalogues *catalogues,
                               lf_bundle *bundle, lf_language *language)
{
    lf_status status = LCDFONT_OK;
    lf_map first_screens = {0};
    lf_group group = {NULL, 0};
    language->first_screen = bundle->screens.count;
    LF_EACH (lf_translation, translation, &language->translations) {
        const lf_message *message = translation->message;
        if (!group.items || !message->section || message->section != group.items->section)
            group = group_of(catalogues, message);
        const uintptr_t key = (uintptr_t)group.items;
        if (lf_map_get(&first_screens, &key, sizeof key) == LF_ABSENT)
            status = lf_worse(status, plan_group(planner, bundle, group, &first_screens));
        if (status > LCDFONT_DOES_NOT_FIT)
            return status;
        translation->first_screen = lf_map_get(&first_screens, &key, sizeof key);
        translation->screen_count =
            message->section ? 1 : bundle->screens.count - translation->first_screen;
        translation->part = (uint32_t)(message - group.items);
    }
    language->end_screen = bundle->screens.count;
    lf_map_release(planner->ctx, &first_screens);
    return status;
}

/* Banks are shared as far as they can be: fewer to store, and fewer to load. */
static lf_status share_banks(lf_planner *planner, lf_bundle *bundle, size_t first, size_t end,
                             uint32_t allowed, uint32_t *bank_by_screen)
{
    const size_t first_bank = bundle->banks.count;
    for (size_t s = first; s < end; s++) {
        lf_screen *screen = &bundle->screens.items[s];
        size_t bank = bundle->banks.count - LF_MIN(bundle->banks.count - first_bank, BANKS_TRIED);
        while (screen->bank.used && bank < bundle->banks.count &&
               !lf_move_to_bank(screen, &bundle->banks.items[bank], allowed, bundle->rom->height))
            bank++;
        if (screen->bank.used && bank == bundle->banks.count) {
            LF_TRY(LF_PUSH(planner->ctx, &bundle->banks, (lf_bank){0}));
            lf_move_to_bank(screen, LF_LAST(&bundle->banks), allowed, bundle->rom->height);
        }
        bank_by_screen[s] = screen->bank.used ? (uint32_t)bank : NO_BANK;
    }
    return LCDFONT_OK;
}

static bool all_fit_one_bank(const lf_bundle *bundle, uint32_t allowed)
{
    lf_bank all = {0};
    LF_EACH (const lf_screen, screen, &bundle->screens)
        for (uint32_t used = screen->bank.used; used != 0;)
            if (lf_bank_place(&all, &screen->bank.slots[lf_take_slot(&used)], allowed) ==
                LF_NO_SLOT)
                return false;
    return true;
}

static lf_status assign_banks(lf_planner *planner, lf_bundle *bundle, uint32_t *bank_by_screen)
{
    const uint32_t allowed = planner->options.slots;
    const bool is_one = all_fit_one_bank(bundle, allowed);
    if (is_one)
        LF_TRY(share_banks(planner, bundle, 0, bundle->screens.count, allowed, bank_by_screen));
    LF_EACH (const lf_language, language, &bundle->languages)
        if (!is_one)
            LF_TRY(share_banks(planner, bundle, language->first_screen, language->end_screen,
                               allowed, bank_by_screen));
    for (size_t s = 0; s < bundle->screens.count; s++)
        if (bank_by_screen[s] == NO_BANK)
            bank_by_screen[s] = is_one ? 0 : (uint32_t)bundle->banks.count;
    return LCDFONT_OK;
}

static lf_status put_row(lf_buffer *text, const lf_row *row, const lf_message *message,
                         bool is_format, uint32_t height)
{
    if (row->swaps_arguments)
        return lf_refuse(
            text->ctx, message->place,
            "right-to-left order swaps the placeholders of a row; put them on rows of their own, "
            "or number them (%%1$d) if your printf can");
    for (size_t x = 0; x < row->length; x++) {
        const uint8_t code = row->codes[x];
        if (code == '%' && row->roles[x] == LF_SHOWN_CODE && !is_format)
            return lf_refuse(
                text->ctx, message->place,
                "a character here has the code of '%%', which printf and print would read "
                "differently; write %% for print, or %%%% for printf");
        if (code == '%' && row->roles[x] != LF_FORMAT_BYTE && is_format)
            lf_put(text, "%");
        /* A raw code for a slot may be NUL, LF or FF; another code shows the same slot. */
        lf_put_byte(text, code < LF_FIRST_ROM_CODE
                              ? lf_code_of_slot(lf_slot_of_code(code, height), height)
                              : code);
    }
    return LCDFONT_OK;
}

/* The first of a screen's rows that belong to a part. They are in the order of their parts. */
static size_t first_row_of(const lf_screen *screen, uint32_t part)
{
    size_t first = 0;
    for (size_t end = screen->row_count; first < end;) {
        const size_t middle = first + (end - first) / 2;
        if (screen->rows[middle].part < part)
            first = middle + 1;
        else
            end = middle;
    }
    return first;
}

static lf_status spell_out(lf_context *ctx, const lf_bundle *bundle, const uint32_t *bank_by_screen,
                           bool is_format, lf_translation *translation)
{
    const lf_message *message = translation->message;
    lf_buffer text = LF_BUFFER(ctx);
    for (size_t s = translation->first_screen;
         s < translation->first_screen + translation->screen_count; s++) {
        const lf_screen *screen = &bundle->screens.items[s];
        if (s > translation->first_screen)
            lf_put(&text, screen->first_row == 0 ? "\f" : "\n");
        const size_t first = first_row_of(screen, translation->part);
        for (size_t y = first; y < screen->row_count && screen->rows[y].part == translation->part;
             y++) {
            lf_put(&text, y > first ? "\n" : "");
            LF_TRY(put_row(&text, &screen->rows[y], message, is_format, bundle->rom->height));
        }
        if (screen->first_row > 0 && translation->banks.count > 0)
            *LF_LAST(&translation->banks) = bank_by_screen[s];
        for (uint32_t c = 0; screen->first_row == 0 && c < lf_controller_count(&bundle->display);
             c++)
            LF_TRY(LF_PUSH(ctx, &translation->banks, bank_by_screen[s]));
    }
    translation->text = lf_contents(&text);
    return LCDFONT_OK;
}

/* What the firmware has put in a slot for a raw code must outlive every bank. */
static uint32_t slots_of_raw_codes(const lf_catalogues *catalogues, uint32_t height)
{
    uint32_t slots = 0;
    LF_EACH (const lf_catalogue, catalogue, catalogues) {
        LF_EACH (const lf_message, message, &catalogue->messages) {
            uint32_t code = 0;
            for (lf_span rest = message->text;
                 rest = lf_span_from(rest, lf_find(rest, "\\x{")), lf_take(&rest, "\\x{");)
                if (lf_take_number(&rest, 16, &code) && code < LF_FIRST_ROM_CODE)
                    slots |= 1U << lf_slot_of_code(code, height);
        }
    }
    return slots;
}

lf_status lf_make_bundle(lf_planner *planner, const lf_catalogues *catalogues, lf_bundle *bundle)
{
    lf_context *ctx = planner->ctx;
    *bundle = (lf_bundle){.rom = &planner->options.ladder.rom, .display = planner->options.display};
    planner->options.slots &= ~slots_of_raw_codes(catalogues, bundle->rom->height);
    lf_status status = lf_match_languages(ctx, catalogues, bundle);
    LF_EACH (lf_language, language, &bundle->languages)
        if (status <= LCDFONT_DOES_NOT_FIT)
            status = lf_worse(status, plan_language(planner, catalogues, bundle, language));
    LF_TRY(lf_worse(status, switch_file(planner, NULL)));

    uint32_t *bank_by_screen = lf_alloc(ctx, bundle->screens.count, sizeof *bank_by_screen);
    LF_TRY(lf_allocated(bank_by_screen));
    LF_TRY(assign_banks(planner, bundle, bank_by_screen));
    LF_EACH (const lf_language, language, &bundle->languages)
        for (size_t id = 0; id < bundle->entries.count; id++)
            status = lf_worse(status, spell_out(ctx, bundle, bank_by_screen,
                                                bundle->entries.items[id].is_format,
                                                &language->translations.items[id]));
    return lf_worse(status, lf_memory_status(ctx));
}
