/* No layout marks itself, and a plain file may have a menu of languages, or an alarm with a message
 * and a description. So each object is judged by its keys, and the file by what most of its texts
 * are in. */
#include "read/texts/tables/json_layout.h"

#include "core/file.h"
#include "read/texts/language_tags.h"
#include "read/texts/tables/headings.h"

typedef struct {
    const lf_json_layout *layout;
    size_t plain;        /* strings that are in nothing below */
    size_t descriptions; /* the same, under a key such as "description" */
    size_t forked;       /* messages, and not their translations */
    size_t described;
    bool has_description; /* and not only "message" */
    bool is_nested;
    const lf_json *first_fork;
    const char *fork_layout; /* the name that the first gives to the file's layout */
    const lf_json *first_described;
} survey;

bool lf_is_json_text_key(lf_span key)
{
    return lf_is_listed(key, "message defaultMessage string text translation definition");
}

bool lf_is_json_description_key(lf_span key)
{
    return lf_is_listed(key, "description placeholders meaning context comment notes example "
                             "developer_comment crowdinContext hash");
}

static bool has_only_arb_attributes(const lf_json *object)
{
    for (const lf_json *member = object->first; member; member = member->next)
        if (!lf_is_json_description_key(member->key) && !lf_starts_with(member->key, "x-") &&
            !lf_is_listed(member->key, "type screen video source_text"))
            return false;
    return object->kind == LF_JSON_OBJECT;
}

bool lf_is_json_metadata(const lf_json_layout *layout, const lf_json *member)
{
    if (!lf_is_one_of(lf_peek(member->key, 0), "@$_/"))
        return false;
    if (lf_is_listed(member->key, "$schema $id $comment _comment __comment // @metadata @@locale "
                                  "@@last_modified @@author @@context"))
        return true;
    return member->key.data[0] == '@' && (layout->is_arb || has_only_arb_attributes(member));
}

/* With `is_pure`, it has no other keys. */
static bool has_language_keys(const lf_json_layout *layout, const lf_json *value, bool is_pure)
{
    enum { MOST_KEYS_JUDGED = 32 };
    size_t languages = 0;
    size_t doubtful = 0; /* as "sa" and "so" are, among the days of the week */
    size_t others = 0;
    const lf_json *member = value->kind == LF_JSON_OBJECT ? value->first : NULL;
    for (size_t n = 0; member && n < MOST_KEYS_JUDGED; member = member->next, n++) {
        if (lf_is_json_metadata(layout, member) || lf_is_json_scalar(member))
            continue;
        const lf_meaning meaning = lf_meaning_of(member->key, layout->given);
        languages += meaning.is_language && meaning.is_certain;
        doubtful += meaning.is_language && !meaning.is_certain;
        others += meaning.kind == LF_UNKNOWN_COLUMN;
    }
    if (is_pure && others > 0)
        return false;
    /* No list of days or months has "en". */
    if (lf_json_member(value, "en"))
        return languages > LF_MIN(others, 1);
    return languages > others && languages >= doubtful;
}

/* In a menu of languages that is itself translated, the inner keys are the languages. */
bool lf_is_json_fork(const lf_json_layout *layout, const lf_json *value)
{
    if (!has_language_keys(layout, value, false))
        return false;
    for (const lf_json *member = value->first; member; member = member->next)
        if (!has_language_keys(layout, member, true))
            return true;
    return false;
}

// NOLINTNEXTLINE(misc-no-recursion): the parser limits the depth.
bool lf_holds_json_fork(const lf_json_layout *layout, const lf_json *value)
{
    bool holds = lf_is_json_fork(layout, value);
    for (const lf_json *member = value->first; member && !holds; member = member->next)
        holds = lf_holds_json_fork(layout, member);
    return holds;
}

const lf_json *lf_json_name_of(const lf_json_layout *layout, const lf_json *item)
{
    const lf_json *number = NULL;
    for (const lf_json *member = item->first; member; member = member->next) {
        if (lf_meaning_of(member->key, layout->given).kind != LF_NAME_COLUMN)
            continue;
        if (member->kind == LF_JSON_STRING)
            return member;
        number = !number && lf_is_json_scalar(member) ? member : number;
    }
    return number;
}

const lf_json *lf_described_text(const lf_json *value)
{
    const lf_json *text = NULL;
    size_t known = 0;
    size_t others = 0;
    for (const lf_json *member = value->first; member; member = member->next) {
        if (!text && member->kind == LF_JSON_STRING && lf_is_json_text_key(member->key))
            text = member;
        else if (lf_is_json_description_key(member->key))
            known++;
        else
            others += !lf_is_json_scalar(member);
    }
    return others == 0 || others < known ? text : NULL;
}

/* As {"en": "English", "de": "Deutsch"} is, which fits every layout. */
static bool is_menu_of_languages(const lf_json *fork)
{
    for (const lf_json *member = fork->first; member; member = member->next)
        if (!lf_is_language(member->text))
            return false;
    return true;
}

static bool is_mostly_described(const survey *s)
{
    return s->described > s->plain + s->descriptions;
}

static void count_texts(survey *s, const lf_json *value, bool may_fork);

/* Its messages are those of its fullest language. */
// NOLINTNEXTLINE(misc-no-recursion): the parser limits the depth.
static void count_fork(survey *s, const lf_json *fork, bool is_item)
{
    size_t most = 0;
    bool has_groups = false;
    for (const lf_json *member = fork->first; member; member = member->next) {
        survey inside = {.layout = s->layout};
        if (!lf_meaning_of(member->key, s->layout->given).is_language)
            continue;
        count_texts(&inside, member, false);
        most = LF_MAX(most, inside.plain + inside.descriptions + inside.described);
        has_groups |= member->first != NULL;
        s->has_description |= inside.has_description && is_mostly_described(&inside);
    }
    s->forked += most;
    if (!s->first_fork) {
        s->first_fork = fork;
        s->fork_layout = is_item ? "rows of JSON" : has_groups ? "JSON by language" : "JSON by key";
    }
}

// NOLINTNEXTLINE(misc-no-recursion): the parser limits the depth.
static void count_texts(survey *s, const lf_json *value, bool may_fork)
{
    const lf_json *text = lf_described_text(value);
    if (text) {
        s->described++;
        for (const lf_json *member = value->first; member; member = member->next)
            s->has_description |= lf_is_json_description_key(member->key);
        s->first_described = s->first_described ? s->first_described : text;
        s->is_nested = true;
        return;
    }
    /* A file may list its languages, as in ["en", "de"]. */
    if (value->kind == LF_JSON_STRING &&
        !(value->key.length == 0 && lf_is_language_tag(value->text)))
        ++*(lf_is_json_description_key(value->key) ? &s->descriptions : &s->plain);
    for (const lf_json *member = value->first; member; member = member->next) {
        if (lf_is_json_metadata(s->layout, member))
            continue;
        s->is_nested |= member->first != NULL;
        if (!may_fork || !lf_is_json_fork(s->layout, member))
            count_texts(s, member, may_fork);
        else if (!is_menu_of_languages(member))
            count_fork(s, member, value->kind == LF_JSON_ARRAY);
    }
}

static bool has_texts(const lf_json_layout *layout, const lf_json *item)
{
    for (const lf_json *member = item->first; member; member = member->next)
        if (lf_is_json_text_key(member->key) || lf_is_json_fork(layout, member) ||
            lf_meaning_of(member->key, layout->given).kind == LF_TEXT_COLUMN)
            return true;
    return false;
}

/* Objects with names but no heading of texts may be rows or a menu, and leave a doubt. */
static void look_for_rows(lf_json_layout *layout, const lf_json *root)
{
    const lf_json *first = root->kind == LF_JSON_ARRAY ? root->first : NULL;
    const lf_json *name = first ? lf_json_name_of(layout, first) : NULL;
    layout->has_rows = name && has_texts(layout, first);
    if (name && !layout->has_rows && name->kind == LF_JSON_STRING &&
        lf_meaning_of(name->key, layout->given).is_certain)
        layout->doubt = name;
}

/* A text straight under a language would have no name. One language must be all that there is. */
static bool is_by_language(const lf_json_layout *layout, const lf_json *root)
{
    size_t languages = 0;
    size_t others = 0;
    if (!lf_is_json_fork(layout, root))
        return false;
    for (const lf_json *member = root->first; member; member = member->next) {
        const bool is_language =
            lf_is_language(member->key) || lf_meaning_of(member->key, layout->given).is_language;
        if (member->kind == LF_JSON_STRING && lf_is_plainly_language(member->key))
            return false;
        languages += is_language && !lf_is_json_leaf(member);
        others += !is_language && !lf_is_json_metadata(layout, member);
    }
    return languages > LF_MIN(others, 1);
}

static bool is_mostly_forked(const survey *s, bool names_language)
{
    if (s->layout->given->count > 0)
        return s->forked > 0;
    if (names_language)
        return s->forked > 0 && s->plain + s->descriptions + s->described == 0;
    return s->forked > s->plain + s->described;
}

static void settle_one_language(lf_json_layout *layout, const survey *s, const char *file)
{
    const bool is_extension = lf_equals(lf_stem_of(file), "messages");
    layout->text_key = is_mostly_described(s) ? s->first_described->key : lf_span_of("");
    layout->has_descriptions = is_mostly_described(s) && (s->has_description || is_extension);
    if (layout->has_descriptions)
        layout->name = lf_equals(layout->text_key, "message") ? "WebExtension's JSON"
                                                              : "JSON with descriptions";
    else if (layout->is_arb)
        layout->name = "ARB";
    else if (!s->is_nested)
        layout->name = "flat JSON";
}

lf_json_layout lf_find_json_layout(const lf_json *root, const char *file, bool names_language,
                                   const lf_strings *given, bool is_nested)
{
    lf_json_layout layout = {given, "nested JSON", .text_key = {"", 0},
                             .is_arb =
                                 lf_has_extension(file, "arb") || lf_json_member(root, "@@locale")};
    if (is_nested)
        return layout;
    survey s = {.layout = &layout};
    layout.is_by_language = is_by_language(&layout, root);
    if (layout.is_by_language)
        count_fork(&s, root, false);
    else if (!lf_described_text(root)) /* A message needs a name, so such keys are names. */
        count_texts(&s, root, true);
    look_for_rows(&layout, root);
    layout.has_languages =
        layout.has_rows || layout.is_by_language || is_mostly_forked(&s, names_language);
    if (layout.has_languages) {
        layout.name = layout.has_rows ? "rows of JSON" : s.fork_layout;
        layout.has_descriptions = s.has_description && s.described == 0;
        layout.doubt = NULL;
        return layout;
    }
    if (s.first_fork && !names_language)
        layout.doubt = s.first_fork;
    settle_one_language(&layout, &s, file);
    return layout;
}
