/* Warnings of what each message passes alone, but a firmware that shows them may get wrong. */
#include "plan/texts/bundle.h"

static size_t pages_of(const lf_bundle *bundle, const lf_translation *translation)
{
    size_t pages = 0;
    for (size_t n = 0; n < translation->screen_count; n++)
        pages += bundle->screens.items[translation->first_screen + n].first_row == 0;
    return pages;
}

void lf_warn_of_pages(const lf_planner *planner, const lf_bundle *bundle)
{
    const lf_language *first = bundle->languages.items;
    LF_EACH (const lf_language, language, &bundle->languages) {
        for (size_t id = 0; id < bundle->entries.count; id++) {
            const lf_translation *translation = &language->translations.items[id];
            const lf_field field =
                lf_field_with_defaults(&planner->options, bundle->entries.items[id].field);
            const size_t pages = pages_of(bundle, translation);
            const size_t expected = pages_of(bundle, &first->translations.items[id]);
            /* A field of several rows says how long the firmware lets it be. */
            if (pages > expected && field.rows == 0)
                lf_warn(planner->ctx, translation->wording->place,
                        "this has %zu pages, and in %s %zu, so firmware may never show its end; "
                        "shorten it, or allow it the rows with r=N or --field",
                        pages, first->name, expected);
        }
    }
}

/* The bank of a message that needs one and leaves room for another beside it; else LF_ABSENT. */
static uint32_t bank_beside_others(const lf_bundle *bundle, const lf_translation *translation)
{
    const lf_screen *screen = &bundle->screens.items[translation->first_screen];
    const bool fills_glass = translation->screen_count > 1 ||
                             (!translation->group.items->section && bundle->display.rows > 1 &&
                              screen->row_count >= bundle->display.rows);
    return fills_glass || !screen->bank.used ? LF_ABSENT
                                             : bundle->bank_by_screen[translation->first_screen];
}

/* Sections say for themselves what is visible together, and forms of one message take turns. */
static bool may_meet(const lf_planner *planner, const lf_bundle *bundle, size_t a, size_t b,
                     size_t distance)
{
    const lf_bundle_entry *first = &bundle->entries.items[a];
    const lf_bundle_entry *second = &bundle->entries.items[b];
    const uint32_t window =
        second->field.together ? second->field.together : planner->options.together;
    if (distance == 0 || (first->message->section && second->message->section))
        return false;
    return window == 0 ||
           (distance < window && !first->message->section && !second->message->section);
}

/* Each message is compared with the last before it that has a bank, and the last in no section. */
static bool warn_of_language(const lf_planner *planner, const lf_bundle *bundle,
                             const lf_language *language)
{
    struct {
        size_t id;
        size_t position;
        uint32_t bank;
    } last[2] = {{0, 0, LF_ABSENT}, {0, 0, LF_ABSENT}};
    for (size_t id = 0, position = 0; id < bundle->entries.count; id++) {
        const lf_translation *translation = &language->translations.items[id];
        const uint32_t bank = bank_beside_others(bundle, translation);
        position += bundle->entries.items[id].form == 0;
        for (size_t i = 0; i < LF_COUNT(last) && bank != LF_ABSENT; i++) {
            if (last[i].bank == LF_ABSENT || last[i].bank == bank ||
                !may_meet(planner, bundle, last[i].id, id, position - last[i].position))
                continue;
            lf_warn(planner->ctx, translation->wording->place,
                    "these messages take several banks, so not all can share the glass: this one "
                    "would garble the one on line %u; use --canvas, put those that meet in a "
                    "section, or say with --together 1 that none do",
                    language->translations.items[last[i].id].wording->place.line);
            return true;
        }
        for (size_t i = 0; i < (translation->group.items->section ? 1U : 2U) && bank != LF_ABSENT;
             i++) {
            last[i].id = id;
            last[i].position = position;
            last[i].bank = bank;
        }
    }
    return false;
}

void lf_warn_of_banks(const lf_planner *planner, const lf_bundle *bundle)
{
    LF_EACH (const lf_language, language, &bundle->languages)
        if (warn_of_language(planner, bundle, language))
            return;
}
