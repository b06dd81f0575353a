#include "plan/texts/bundle.h"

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
    LF_TRY(switch_file(planner, group.wording->place.file));
    const lf_status status = lf_plan(planner, group);
    const uintptr_t key = (uintptr_t)group.wording;
    LF_TRY(
        lf_map_set(planner->ctx, first_screens, &key, sizeof key, (uint32_t)bundle->screens.count));
    LF_EACH (const lf_screen, screen, &planner->screens)
        LF_TRY(LF_PUSH(planner->ctx, &bundle->screens, *screen));
    planner->screens.count = 0; /* Their rows are the bundle's now. */
    return status;
}

static lf_status plan_language(lf_planner *planner, lf_bundle *bundle, lf_language *language)
{
    lf_status status = LCDFONT_OK;
    lf_map first_screens = {0};
    planner->language = language->name;
    language->first_screen = bundle->screens.count;
    LF_EACH (lf_translation, translation, &language->translations) {
        const lf_group group = translation->group;
        const uintptr_t key = (uintptr_t)group.wording;
        if (lf_map_get(&first_screens, &key, sizeof key) == LF_ABSENT || !group.items->section)
            status = lf_worse(status, plan_group(planner, bundle, group, &first_screens));
        if (status > LCDFONT_DOES_NOT_FIT)
            return status;
        translation->first_screen = lf_map_get(&first_screens, &key, sizeof key);
        translation->screen_count =
            group.items->section ? 1 : bundle->screens.count - translation->first_screen;
    }
    language->end_screen = bundle->screens.count;
    lf_map_release(planner->ctx, &first_screens);
    return lf_worse(status, lf_end_language(planner));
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
               !lf_move_to_bank(screen, &bundle->banks.items[bank], allowed, bundle->rom->cgram))
            bank++;
        if (screen->bank.used && bank == bundle->banks.count) {
            LF_TRY(LF_PUSH(planner->ctx, &bundle->banks, (lf_bank){0}));
            lf_move_to_bank(screen, LF_LAST(&bundle->banks), allowed, bundle->rom->cgram);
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

/* What the firmware has put in a slot for a raw code must outlive every bank. */
static uint32_t slots_of_raw_codes(const lf_language *language, lf_cgram cgram)
{
    uint32_t slots = 0;
    LF_EACH (const lf_translation, translation, &language->translations)
        LF_EACH (const lf_piece, piece, translation->wording)
            if (piece->kind == LF_CODE_PIECE && lf_shows_slot(cgram, piece->code))
                slots |= 1U << lf_slot_of_code(cgram, piece->code);
    return slots;
}

lf_status lf_make_bundle(lf_planner *planner, const lf_catalogues *catalogues, lf_bundle *bundle)
{
    lf_context *ctx = planner->ctx;
    *bundle = (lf_bundle){.rom = &planner->options.ladder.rom,
                          .display = planner->options.display,
                          .has_banks = !planner->options.for_canvas};
    lf_status status = lf_match_languages(ctx, catalogues, bundle);
    if (status > LCDFONT_DOES_NOT_FIT)
        return status;
    LF_EACH (const lf_language, language, &bundle->languages)
        planner->options.slots &= ~slots_of_raw_codes(language, bundle->rom->cgram);
    LF_EACH (lf_language, language, &bundle->languages)
        if (status <= LCDFONT_DOES_NOT_FIT)
            status = lf_worse(status, plan_language(planner, bundle, language));
    LF_TRY(lf_worse(status, switch_file(planner, NULL)));

    bundle->bank_by_screen = lf_alloc(ctx, bundle->screens.count, sizeof *bundle->bank_by_screen);
    LF_TRY(lf_allocated(bundle->bank_by_screen));
    return assign_banks(planner, bundle, bundle->bank_by_screen);
}
