/* Finds each message in each language, and checks that they can stand for one another. */
#include "plan/bundle.h"

#include "core/file.h"
#include "plan/arguments.h"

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
} matcher;

static const char *language_of(lf_context *ctx, const lf_catalogue *catalogue)
{
    if (catalogue->language || !catalogue->is_gettext)
        return catalogue->language;
    const lf_span stem = lf_stem_of(catalogue->file);
    return lf_format(ctx, "%.*s", (int)stem.length, stem.data);
}

/* gettext's plural rule is C already; nothing but arithmetic on n may pass into a header. */
static const char *plural_expression(lf_context *ctx, const char *plural_forms)
{
    lf_span rest = lf_span_of(plural_forms ? plural_forms : "");
    lf_span rule = {"", 0};
    lf_buffer expression = LF_BUFFER(ctx);
    rest = lf_span_from(rest, lf_find(rest, "plural="));
    if (!lf_take(&rest, "plural=") || !lf_take_until(&rest, ';', &rule) || lf_contains(rule, "??"))
        return NULL;
    int depth = 0;
    for (size_t i = 0; i < rule.length; i++) {
        depth += (rule.data[i] == '(') - (rule.data[i] == ')');
        if (depth < 0 || !lf_is_one_of(rule.data[i], "n0123456789 ()?:<>=!&|%+-"))
            return NULL;
        lf_append(&expression, rule.data[i] == 'n' ? "(n)" : &rule.data[i],
                  rule.data[i] == 'n' ? 3 : 1);
    }
    return depth == 0 && expression.length > 0 ? lf_text(&expression) : NULL;
}

/* A catalogue that names no language, beside some that do, belongs to all of them. */
static bool is_in_language(const lf_catalogue *catalogue, const lf_language *language)
{
    return !catalogue->language || strcmp(catalogue->language, language->name) == 0;
}

static lf_status find_languages(matcher *m, const lf_catalogues *catalogues)
{
    LF_EACH (lf_catalogue, catalogue, catalogues) {
        catalogue->language = language_of(m->ctx, catalogue);
        bool known = !catalogue->language;
        LF_EACH (const lf_language, language, &m->bundle->languages)
            known = known || is_in_language(catalogue, language);
        if (!known)
            LF_TRY(LF_PUSH(
                m->ctx, &m->bundle->languages,
                (lf_language){.name = catalogue->language,
                              .file = catalogue->file,
                              .plural = plural_expression(m->ctx, catalogue->plural_forms)}));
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
        lf_put_byte(&m->key, 0);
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
        *field = (lf_field){field->name, from->columns, from->rows};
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
    LF_EACH (known_message, known, &m->known) {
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
    const lf_wording *last = &message->forms[message->form_count - 1];
    if (form < message->form_count)
        return &message->forms[form];
    return last->untranslated && message->original->is_plural ? &message->original->wordings[1]
                                                              : last;
}

static lf_status add_translations(matcher *m, const lf_catalogue *catalogue, lf_language *language)
{
    lf_status status = LCDFONT_OK;
    size_t wordings = 0;
    size_t untranslated = 0;
    lf_group group = {catalogue->messages.items, 0, NULL};
    LF_EACH (lf_message, message, &catalogue->messages) {
        if (message == group.items + group.count)
            group = lf_group_at(catalogue, (size_t)(message - catalogue->messages.items));
        const uint32_t index = find_message(m, message);
        LF_TRY(lf_memory_status(m->ctx));
        const known_message *known = &m->known.items[index];
        lf_translation *forms = &language->translations.items[known->first_id];
        if (forms->wording) {
            status = report_duplicate(m->ctx, message, forms->wording);
            continue;
        }
        for (size_t form = 0; form < known->form_count; form++) {
            forms[form] = (lf_translation){wording_for(message, form), group,
                                           .part = (uint32_t)(message - group.items)};
            if (!message->section)
                forms[form].group.wording = forms[form].wording;
            untranslated += form < message->form_count && message->forms[form].untranslated;
        }
        wordings += message->form_count;
        inherit(&message->field, &known->entry.field);
        status = lf_worse(status, lf_check_arguments(m->ctx, message, known->entry.message));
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
    if (!first->original)
        return lf_bad_input(m->ctx, first->forms->place, "%s is missing from %s; add it there",
                            name ? name : "this message", language->file);
    lf_warn(m->ctx, first->forms->place, "%s lacks this message, and shows the original",
            language->file);
    for (size_t form = 0; form < known->form_count; form++) {
        const lf_wording *wording =
            &first->original->wordings[form > 0 && first->original->is_plural];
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
    lf_status status = LCDFONT_OK;
    LF_EACH (lf_language, language, &bundle->languages) {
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
