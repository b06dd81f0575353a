/* Finds each message in each language, and checks that they can stand for one another. */
#include "plan/bundle.h"

typedef struct {
    lf_context *ctx;
    lf_bundle *bundle;
    lf_map entry_by_key;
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

static uint32_t find_entry(matcher *m, const lf_message *message, uint32_t form)
{
    lf_set_length(&m->key, 0);
    if (message->original.data) {
        lf_append(&m->key, message->context.data, message->context.length);
        lf_put_byte(&m->key, 0);
        lf_append(&m->key, message->original.data, message->original.length);
        lf_append(&m->key, (const uint8_t[]){0, (uint8_t)form}, 2);
    } else if (message->field.name) {
        lf_print(&m->key, "%s]%s", message->section ? message->section : "", message->field.name);
    } else {
        lf_print(&m->key, "%s:%u:%u", message->place.file, message->place.line,
                 message->place.column);
    }
    return lf_map_get(&m->entry_by_key, lf_text(&m->key), m->key.length);
}

static void inherit(lf_field *field, const lf_field *from)
{
    if (!field->columns && !field->rows)
        *field = (lf_field){field->name, from->columns, from->rows};
    if (!field->name)
        field->name = from->name;
}

static lf_status add_entries(matcher *m, const lf_catalogue *catalogue)
{
    LF_EACH (const lf_message, message, &catalogue->messages) {
        uint32_t id = find_entry(m, message, message->form);
        if (id == LF_ABSENT) {
            id = (uint32_t)m->bundle->entries.count;
            LF_TRY(lf_map_set(m->ctx, &m->entry_by_key, lf_text(&m->key), m->key.length, id));
            LF_TRY(LF_PUSH(m->ctx, &m->bundle->entries,
                           (lf_bundle_entry){.message = message, .form = message->form}));
        }
        lf_bundle_entry *entry = &m->bundle->entries.items[id];
        const lf_span texts[] = {message->text, message->original, message->original_plural};
        inherit(&entry->field, &message->field);
        for (size_t i = 0; i < LF_COUNT(texts); i++)
            entry->is_format |=
                texts[i].length > 0 && lf_is_format(texts[i], message->placeholders);
    }
    return lf_memory_status(m->ctx);
}

static lf_status check_placeholders(lf_context *ctx, const lf_message *message, bool is_last_form,
                                    const lf_message *first)
{
    const lf_placeholder_rule rule = message->placeholders;
    lf_span original = message->original.data ? message->original : first->text;
    if (message->original_plural.length > 0) {
        /* "One file" need not print its number. */
        const bool as_singular = lf_same_arguments(message->text, original, rule) ||
                                 lf_same_arguments(message->text, lf_span_of(""), rule);
        if (as_singular && (message->form == 0 || !is_last_form))
            return LCDFONT_OK;
        original = message->original_plural;
    }
    if (lf_same_arguments(message->text, original, rule))
        return LCDFONT_OK;
    lf_buffer reason = LF_BUFFER(ctx);
    lf_put_placeholders(&reason, message->text, rule);
    lf_put(&reason, ") differ from the original's (");
    lf_put_placeholders(&reason, original, rule);
    return lf_refuse(ctx, message->place,
                     "the translation's placeholders (%s); give it the same, in the same order, "
                     "and write %%%% for a percent sign",
                     lf_text(&reason));
}

/* As in "100%ig", where %i was hardly meant. */
static void warn_of_percentages(lf_context *ctx, const lf_message *message)
{
    for (size_t at = 1; message->placeholders == LF_PLAIN_PLACEHOLDERS && at < message->text.length;
         at++) {
        lf_span rest = lf_span_from(message->text, at);
        lf_placeholder placeholder;
        if (lf_is_digit(rest.data[-1]) &&
            lf_take_placeholder(&rest, message->placeholders, &placeholder) &&
            lf_is_letter(lf_peek(rest, 0)))
            lf_warn(ctx, message->place,
                    "'%.*s' is taken as a placeholder; write %%%% for a percent sign",
                    LF_SHOWN(placeholder.text));
    }
}

static lf_status add_translations(matcher *m, const lf_catalogue *catalogue, lf_language *language)
{
    lf_status status = LCDFONT_OK;
    size_t untranslated = 0;
    LF_EACH (lf_message, message, &catalogue->messages) {
        const uint32_t id = find_entry(m, message, message->form);
        LF_TRY(lf_memory_status(m->ctx));
        lf_translation *translation = &language->translations.items[id];
        if (translation->message) {
            status =
                lf_fail(m->ctx, message->place, "duplicate %s '%.*s'; remove or rename one",
                        message->original.data ? "msgid" : "name",
                        LF_SHOWN(message->original.data
                                     ? message->original
                                     : lf_span_of(message->field.name ? message->field.name : "")));
            lf_note(m->ctx, translation->message->place, "the first is here");
            continue;
        }
        translation->message = message;
        inherit(&message->field, &m->bundle->entries.items[id].field);
        untranslated += message->untranslated;
        warn_of_percentages(m->ctx, message);
        status = lf_worse(status, check_placeholders(m->ctx, message,
                                                     message == LF_LAST(&catalogue->messages) ||
                                                         message[1].form == 0,
                                                     m->bundle->entries.items[id].message));
    }
    if (untranslated > 0 && untranslated < catalogue->messages.count)
        lf_warn(m->ctx, LF_IN_FILE(catalogue->file),
                "the original is shown for %zu untranslated or fuzzy message%s", untranslated,
                lf_plural(untranslated));
    return status;
}

/* A plural form that a language does not have repeats its last. As in gettext, a whole message
 * that it lacks shows the original. */
static lf_status fill_gap(matcher *m, lf_language *language, uint32_t id)
{
    const lf_bundle_entry *entry = &m->bundle->entries.items[id];
    const lf_message *first = entry->message;
    if (!first->original.data)
        return lf_fail(m->ctx, first->place, "%s is missing from %s; add it there",
                       entry->field.name ? entry->field.name : "this message", language->file);
    lf_message *made = lf_alloc(m->ctx, 1, sizeof *made);
    LF_TRY(lf_allocated(made));
    const uint32_t before = entry->form > 0 ? find_entry(m, first, entry->form - 1) : LF_ABSENT;
    const lf_message *previous = before < id ? language->translations.items[before].message : NULL;
    *made = previous && !previous->untranslated ? *previous : *first;
    if (!previous || previous->untranslated) {
        made->text = made->source = entry->form > 0 ? first->original_plural : first->original;
        made->untranslated = true;
        made->anchors.count = 0;
    }
    if (!previous)
        lf_warn(m->ctx, first->place, "%s lacks this message, and shows the original",
                language->file);
    language->translations.items[id].message = made;
    return LCDFONT_OK;
}

lf_status lf_match_languages(lf_context *ctx, const lf_catalogues *catalogues, lf_bundle *bundle)
{
    matcher m = {.ctx = ctx, .bundle = bundle, .key = LF_BUFFER(ctx)};
    LF_TRY(find_languages(&m, catalogues));
    LF_EACH (const lf_catalogue, catalogue, catalogues)
        LF_TRY(add_entries(&m, catalogue));
    if (bundle->entries.count == 0)
        return lf_fail(ctx, LF_NOWHERE,
                       "found no messages; a catalogue has lines such as TITLE = Hello");
    lf_status status = LCDFONT_OK;
    LF_EACH (lf_language, language, &bundle->languages) {
        while (language->translations.count < bundle->entries.count)
            LF_TRY(LF_PUSH(ctx, &language->translations, (lf_translation){0}));
        LF_EACH (const lf_catalogue, catalogue, catalogues)
            if (is_in_language(catalogue, language))
                status = lf_worse(status, add_translations(&m, catalogue, language));
        for (uint32_t id = 0; id < bundle->entries.count && status != LCDFONT_NO_MEMORY; id++)
            if (!language->translations.items[id].message)
                status = lf_worse(status, fill_gap(&m, language, id));
    }
    lf_map_release(ctx, &m.entry_by_key);
    return status;
}
