/* Finds each message in each language, and checks that they can stand for one another. */
#include "plan/texts/bundle.h"

#include "core/file.h"
#include "plan/texts/arguments.h"

/* One message, as all the languages have it. */
typedef struct {
    lf_bundle_entry entry;
    uint32_t first_id;
    uint32_t form_count;
} known_message;

typedef struct {
    lf_context *ctx;
    lf_bundle *bundle;
    LF_VECTOR(known_message) known;
    lf_map known_by_key;
    lf_buffer key;
    bool has_plurals;
} matcher;

/* A catalogue that names no language, beside some that do, belongs to all of them. */
static bool is_in_language(const lf_catalogue *catalogue, const lf_language *language)
{
    return !catalogue->language || strcmp(catalogue->language, language->name) == 0;
}

static lf_status find_languages(matcher *m, const lf_catalogues *catalogues)
{
    LF_EACH (const lf_catalogue, catalogue, catalogues) {
        lf_language *known = NULL;
        LF_EACH (lf_language, language, &m->bundle->languages)
            known = catalogue->language && is_in_language(catalogue, language) ? language : known;
        if (known && !known->plural)
            known->plural = catalogue->plural;
        if (!known && catalogue->language)
            LF_TRY(LF_PUSH(m->ctx, &m->bundle->languages,
                           (lf_language){catalogue->language, catalogue->file, catalogue->plural,
                                         .falls_back = catalogue->falls_back}));
    }
    return m->bundle->languages.count > 0
               ? LCDFONT_OK
               : LF_PUSH(m->ctx, &m->bundle->languages, (lf_language){.name = "default"});
}

static uint32_t find_message(matcher *m, const lf_message *message)
{
    const lf_original *original = message->original;
    const lf_place place = message->forms->place;
    lf_set_length(&m->key, 0);
    if (original) {
        lf_append(&m->key, original->context.data, original->context.length);
        lf_put_byte(&m->key, original->context.data ? 4 : 0);
        lf_append(&m->key, original->wordings->source.data, original->wordings->source.length);
    } else if (message->field.name) {
        lf_print(&m->key, "%s]%s", message->section ? message->section : "", message->field.name);
    } else {
        lf_print(&m->key, "%s:%u:%u", place.file, place.line, place.column);
    }
    return lf_map_get(&m->known_by_key, lf_text(&m->key), m->key.length);
}

static void inherit(lf_field *field, const lf_field *from)
{
    if (!field->columns && !field->rows)
        *field = (lf_field){field->name, from->columns, from->rows, field->together, NULL};
    if (!field->together)
        field->together = from->together;
    if (!field->name)
        field->name = from->name;
}

static lf_status learn_messages(matcher *m, const lf_catalogue *catalogue)
{
    LF_EACH (const lf_message, message, &catalogue->messages) {
        uint32_t index = find_message(m, message);
        if (index == LF_ABSENT) {
            index = (uint32_t)m->known.count;
            LF_TRY(lf_map_set(m->ctx, &m->known_by_key, lf_text(&m->key), m->key.length, index));
            LF_TRY(LF_PUSH(m->ctx, &m->known, (known_message){.entry.message = message}));
        }
        known_message *known = &m->known.items[index];
        inherit(&known->entry.field, &message->field);
        known->form_count = LF_MAX(known->form_count, (uint32_t)message->form_count);
        for (size_t form = 0; form < message->form_count; form++)
            known->entry.is_format |= message->forms[form].is_format;
        for (size_t form = 0; message->original && form < 2; form++)
            known->entry.is_format |= message->original->wordings[form].is_format;
    }
    return lf_memory_status(m->ctx);
}

static lf_status give_ids(matcher *m)
{
    size_t most_forms = 0;
    LF_EACH (const lf_language, language, &m->bundle->languages)
        most_forms = LF_MAX(most_forms, language->plural ? language->plural->form_count : 2);
    LF_EACH (known_message, known, &m->known) {
        /* A language that lacks the message still picks a form by its own rule. */
        if (known->entry.message->original && known->entry.message->original->is_plural) {
            known->form_count = LF_MAX(known->form_count, (uint32_t)most_forms);
            m->has_plurals = true;
        }
        known->first_id = (uint32_t)m->bundle->entries.count;
        for (lf_bundle_entry entry = known->entry; entry.form < known->form_count; entry.form++)
            LF_TRY(LF_PUSH(m->ctx, &m->bundle->entries, entry));
    }
    return LCDFONT_OK;
}

static lf_status report_duplicate(lf_context *ctx, const lf_message *message,
                                  const lf_wording *first)
{
    const lf_span name = message->original
                             ? message->original->wordings->source
                             : lf_span_of(message->field.name ? message->field.name : "");
    lf_report_error(ctx, message->forms->place, "duplicate %s '%.*s'; remove or rename one",
                    message->original ? "msgid" : "name", LF_SHOWN(name));
    lf_note(ctx, first->place, "the first is here");
    return LCDFONT_BAD_INPUT;
}

/* A plural form that a language does not have repeats its last. */
static const lf_wording *wording_for(const lf_message *message, size_t form)
{
    return &message->forms[LF_MIN(form, message->form_count - 1)];
}

/* Tools that export translations leave a text empty until it is translated. */
static void fill_empty(lf_context *ctx, lf_message *message, const lf_message *first)
{
    if (message->forms->count > 0 || first->forms->count == 0 || message->original)
        return;
    lf_warn(ctx, message->forms->place,
            "this is empty, so the first language's text is shown; write a space for a blank one");
    *message->forms = *first->forms;
}

static lf_status add_translations(matcher *m, const lf_catalogue *catalogue, lf_language *language)
{
    lf_status status = LCDFONT_OK;
    size_t wordings = 0;
    size_t untranslated = 0;
    lf_group group = {catalogue->messages.items, 0, NULL};
    LF_EACH (lf_message, message, &catalogue->messages) {
        const uint32_t index = find_message(m, message);
        LF_TRY(lf_memory_status(m->ctx));
        const known_message *known = &m->known.items[index];
        message->field.together = known->entry.field.together;
        if (message == group.items + group.count)
            group = (m->bundle->has_banks ? lf_section_at : lf_group_at)(
                catalogue, (size_t)(message - catalogue->messages.items));
        lf_translation *forms = &language->translations.items[known->first_id];
        if (forms->wording) {
            status = report_duplicate(m->ctx, message, forms->wording);
            continue;
        }
        if (catalogue->falls_back && !catalogue->keeps_empty)
            fill_empty(m->ctx, message, known->entry.message);
        for (size_t form = 0; form < known->form_count; form++) {
            forms[form] = (lf_translation){wording_for(message, form), group,
                                           .part = (uint32_t)(message - group.items)};
            if (!message->section)
                forms[form].group.wording = forms[form].wording;
            untranslated += form < message->form_count && message->forms[form].untranslated;
        }
        wordings += message->form_count;
        inherit(&message->field, &known->entry.field);
        status = lf_worse(
            status, lf_check_arguments(m->ctx, message, known->entry.message, catalogue->plural));
    }
    if (untranslated > 0 && untranslated < wordings)
        lf_warn(m->ctx, LF_IN_FILE(catalogue->file),
                "the original is shown for %zu untranslated or fuzzy message%s", untranslated,
                lf_plural(untranslated));
    return status;
}

/* As in gettext, a message that a language lacks shows the original. */
static lf_status fill_gap(matcher *m, lf_language *language, const known_message *known)
{
    const lf_message *first = known->entry.message;
    const char *name = known->entry.field.name;
    if (!first->original && !language->falls_back)
        return lf_bad_input(m->ctx, first->forms->place, "%s is missing from %s; add it there",
                            name ? name : "this message", language->file);
    lf_warn(m->ctx, first->forms->place, "%s lacks this message, and shows the original",
            language->file);
    for (size_t form = 0; form < known->form_count; form++) {
        const lf_wording *wording = first->original
                                        ? lf_original_for(first->original, language->plural, form)
                                        : first->forms;
        language->translations.items[known->first_id + form] =
            (lf_translation){.wording = wording, .group = {first, 1, wording}};
    }
    return LCDFONT_OK;
}

lf_status lf_match_languages(lf_context *ctx, const lf_catalogues *catalogues, lf_bundle *bundle)
{
    matcher m = {.ctx = ctx, .bundle = bundle, .key = LF_BUFFER(ctx)};
    LF_TRY(find_languages(&m, catalogues));
    LF_EACH (const lf_catalogue, catalogue, catalogues)
        LF_TRY(learn_messages(&m, catalogue));
    if (m.known.count == 0)
        return lf_bad_input(ctx, LF_NOWHERE,
                            "found no messages; a catalogue has lines such as TITLE = Hello");
    LF_TRY(give_ids(&m));
    LF_TRY(lf_check_text_count(ctx, LF_NOWHERE, bundle->entries.count, bundle->languages.count));
    lf_status status = LCDFONT_OK;
    LF_EACH (lf_language, language, &bundle->languages) {
        if (m.has_plurals && !language->plural)
            LF_TRY(lf_parse_plural_rule(ctx, lf_span_of(LF_ENGLISH_PLURALS), LF_NOWHERE,
                                        &language->plural));
        while (language->translations.count < bundle->entries.count)
            LF_TRY(LF_PUSH(ctx, &language->translations, (lf_translation){0}));
        LF_EACH (const lf_catalogue, catalogue, catalogues)
            if (is_in_language(catalogue, language))
                status = lf_worse(status, add_translations(&m, catalogue, language));
        LF_EACH (const known_message, known, &m.known)
            if (!language->translations.items[known->first_id].wording)
                status = lf_worse(status, fill_gap(&m, language, known));
    }
    lf_map_release(ctx, &m.known_by_key);
    lf_free(ctx, m.known.items);
    return status;
}
