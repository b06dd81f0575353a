#include "read/texts/programs/c_translations.h"

#include "core/bounds.h"
#include "core/charset.h"
#include "core/file.h"
#include "read/texts/file_language.h"
#include "read/texts/text_readers.h"

typedef struct {
    const char *language; /* as its name gives it, or NULL */
    lf_map names;         /* of its strings, as other languages know them */
} candidate;

typedef struct {
    lf_context *ctx;
    lf_c_sources sources;
    LF_VECTOR(candidate) candidates; /* one for each source */
    lf_c_parts parts;
    lf_draft draft;
} translation_reader;

static bool has_name(const lf_map *names, const char *name)
{
    return lf_map_get(names, name, strlen(name)) != LF_ABSENT;
}

static bool are_different(const char *language, const char *other)
{
    return other && (!language || strcmp(language, other) != 0);
}

/* Languages that are linked into one program need names of their own, as menu_en and menu_de. But
 * a MSG_DE that the English has too is just a name. */
static const char *shared_name(const translation_reader *r, size_t source, const char *name)
{
    const char *language = r->candidates.items[source].language;
    const lf_span variable = {name, strcspn(name, ".")};
    const lf_span bare = language ? lf_without_language(variable, language) : variable;
    if (bare.length == variable.length)
        return name;
    for (size_t i = 0; i < r->sources.count; i++)
        if (are_different(language, r->candidates.items[i].language) &&
            has_name(&r->sources.items[i].first_by_name, name))
            return name;
    const lf_span kept = bare.length > 0 ? bare : lf_span_of("text");
    return lf_format(r->ctx, "%.*s%s", (int)kept.length, kept.data, name + variable.length);
}

static bool has_text(const lf_c_definition *definition)
{
    return definition->kind == LF_C_TEXT || definition->kind == LF_C_CHARACTERS;
}

static lf_status collect_names(translation_reader *r, size_t source)
{
    LF_EACH (const lf_c_definition, definition, &r->sources.items[source].definitions) {
        const char *name = shared_name(r, source, definition->name);
        if (has_text(definition))
            LF_TRY(lf_map_set(r->ctx, &r->candidates.items[source].names, name, strlen(name), 0));
    }
    return LCDFONT_OK;
}

static lf_span stem_without_language(const translation_reader *r, size_t source)
{
    const char *language = r->candidates.items[source].language;
    const lf_span stem = lf_stem_of(r->sources.items[source].path);
    return language ? lf_without_language(stem, language) : stem;
}

/* Between files whose names differ only by a language, one may be a partial translation. Others
 * need more in common than the TAG that each file of a project has. */
static bool share_names(const translation_reader *r, size_t one, size_t other)
{
    const lf_map *own = &r->candidates.items[one].names;
    const lf_map *others = &r->candidates.items[other].names;
    size_t shared = 0;
    LF_EACH (const lf_c_definition, definition, &r->sources.items[one].definitions)
        shared += has_text(definition) && has_name(others, shared_name(r, one, definition->name));
    const lf_span stem = stem_without_language(r, one);
    const lf_span other_stem = stem_without_language(r, other);
    if (stem.length == other_stem.length && memcmp(stem.data, other_stem.data, stem.length) == 0)
        return shared > 0 && 2 * shared >= LF_MIN(own->count, others->count);
    return shared > 1 && 2 * shared >= LF_MAX(own->count, others->count);
}

/* NULL if the source is no other's translation. */
static const char *language_of(const translation_reader *r, size_t source)
{
    const char *named = r->candidates.items[source].language;
    const char *partner = NULL;
    bool has_twin = false;
    for (size_t i = 0; i < r->sources.count; i++) {
        const char *other = r->candidates.items[i].language;
        const bool is_twin = named && other && !are_different(named, other);
        if (i == source || (!named && !other) || (partner && !is_twin) ||
            !share_names(r, source, i))
            continue;
        has_twin |= is_twin;
        partner = is_twin ? partner : r->sources.items[i].path;
    }
    if (!partner)
        return NULL;
    return named && !has_twin
               ? named
               : lf_language_by_contrast(r->ctx, r->sources.items[source].path, partner);
}

static void warn_of_branches(lf_context *ctx, const lf_c_source *source,
                             const lf_c_definition *definition)
{
    const char *name = definition->name;
    const uint32_t second = lf_map_get(&source->disputed, name, strlen(name));
    if (second != LF_ABSENT)
        lf_warn(ctx, source->definitions.items[second].value.token.place,
                "%s has another text on line %u, and that one is taken; remove the one that you "
                "do not want, or put it under #if 0",
                name, definition->value.token.place.line);
    /* Once for a table. */
    const bool goes_on = definition > source->definitions.items && definition[-1].has_branches &&
                         strncmp(definition[-1].name, name, strcspn(name, ".") + 1) == 0;
    if (definition->has_branches && !goes_on)
        lf_warn(ctx, definition->value.token.place,
                "%.*s has an #if inside, and its first branch is taken; put one that you do not "
                "want under #if 0",
                (int)strcspn(name, "."), name);
}

/* `*is_text` is false, and nothing is drafted, if the value is not a string. */
static lf_status draft_value(translation_reader *r, const lf_c_source *source,
                             const lf_c_definition *definition, lf_literal *literal, bool *is_text)
{
    const lf_c_scope scope = {source, r->sources.items, r->sources.count};
    *is_text = true;
    if (definition->kind != LF_C_CHARACTERS) {
        LF_TRY(lf_join_c_value(r->ctx, &scope, definition, &r->parts));
        *is_text = r->parts.count > 0;
        return lf_draft_c_parts(&r->draft, source, &r->parts, LF_ESCAPED_CODES, literal);
    }
    lf_c_token unknown = {.kind = LF_C_END};
    LF_TRY(lf_draft_c_characters(&r->draft, &scope, definition, &unknown));
    if (unknown.kind == LF_C_END)
        return LCDFONT_OK;
    return lf_bad_input(r->ctx, unknown.place,
                        "the character of %s that begins with '%.*s' is not known; write it out, "
                        "or give a header too that defines it once, as a character or a code",
                        definition->name, LF_SHOWN(unknown.text));
}

static lf_status add_message(translation_reader *r, const lf_c_source *source,
                             const lf_c_definition *definition, lf_catalogue *catalogue)
{
    const lf_place place = definition->value.token.place;
    lf_literal *literal = lf_alloc(r->ctx, 1, sizeof *literal);
    LF_TRY(lf_allocated(literal));
    *literal = (lf_literal){.is_sent = true, .code_page = source->code_page};
    bool is_text = false;
    LF_TRY(draft_value(r, source, definition, literal, &is_text));
    if (!is_text && has_text(definition))
        lf_warn(r->ctx, place, "%s is more than strings side by side, and is left out",
                definition->name);
    if (!is_text)
        return LCDFONT_OK;
    warn_of_branches(r->ctx, source, definition);
    const lf_message message = {
        .field.name = shared_name(r, (size_t)(source - r->sources.items), definition->name),
        .placeholders = LF_PLAIN_PLACEHOLDERS,
        .literal = literal};
    lf_wording wording;
    LF_TRY(lf_draft_finish(&r->draft, place, message.placeholders, &wording));
    return lf_add_message(r->ctx, catalogue, message, &wording);
}

/* Such as the argument of a call. Other languages have no way to find it. */
static lf_status warn_of_nameless_strings(lf_context *ctx, const lf_c_source *source)
{
    const lf_c_definitions *all = &source->definitions;
    lf_c_cursor at = {.lexer = lf_c_lexer_for(ctx, source->path, lf_contents(&source->text))};
    LF_TRY(lf_c_advance(&at));
    for (size_t next = 0; at.token.kind != LF_C_END;) {
        bool skipped = false;
        if (next < all->count && all->items[next].value.token.text.data <= at.token.text.data) {
            at = all->items[next].value;
            for (size_t left = all->items[next++].token_count; left > 0; left--)
                LF_TRY(lf_c_advance(&at));
            continue;
        }
        LF_TRY(lf_skip_compiler_strings(&at, &skipped));
        if (lf_c_is(&at.token, ';'))
            at.lexer.branch = 0; /* Only within a value are later branches passed over. */
        if (!skipped && lf_c_is_string(&at.token))
            lf_warn(ctx, at.token.place,
                    "this string has no name, and is left out; make it a macro or a variable");
        if (!skipped)
            LF_TRY(lf_c_advance(&at));
    }
    return LCDFONT_OK;
}

static lf_status read_translation(translation_reader *r, const lf_c_source *source,
                                  lf_catalogues *translations)
{
    lf_catalogue catalogue = {source->path, source->language, .falls_back = true,
                              .keeps_empty = true};
    r->draft = LF_DRAFT(r->ctx);
    r->draft.keeps_backslashes = true;
    for (size_t i = 0; i < source->definitions.count; i++) {
        const lf_c_definition *definition = &source->definitions.items[i];
        if (lf_map_get(&source->first_by_name, definition->name, strlen(definition->name)) == i)
            LF_TRY(add_message(r, source, definition, &catalogue));
    }
    lf_draft_release(&r->draft);
    LF_TRY(warn_of_nameless_strings(r->ctx, source));
    return LF_PUSH(r->ctx, translations, catalogue);
}

lf_status lf_match_c_sources(lf_context *ctx, const lf_c_sources *sources,
                             lf_catalogues *translations)
{
    translation_reader r = {.ctx = ctx, .sources = *sources};
    LF_EACH (const lf_c_source, source, sources)
        LF_TRY(LF_PUSH(ctx, &r.candidates,
                       (candidate){.language = lf_language_of_file(ctx, source->path)}));
    for (size_t i = 0; i < r.candidates.count; i++)
        LF_TRY(collect_names(&r, i));
    for (size_t i = 0; i < r.candidates.count; i++)
        r.sources.items[i].language = language_of(&r, i);
    /* Each may be in a charset of its own, so one that fails does not hide the next. */
    lf_status status = LCDFONT_OK;
    const char *unreadable = NULL;
    LF_EACH (const lf_c_source, source, sources) {
        const lf_status read = source->language && !ctx->out_of_memory
                                   ? read_translation(&r, source, translations)
                                   : LCDFONT_OK;
        if (read != LCDFONT_OK && lf_contains(lf_contents(&source->text), LF_UNREADABLE))
            unreadable = source->path;
        status = lf_worse(status, read);
    }
    if (unreadable)
        lf_note(ctx, LF_NOWHERE, "--encoding %s=NAME names the encoding of that file alone",
                unreadable);
    return lf_worse(status, lf_memory_status(ctx));
}

lf_status lf_read_c_translations(lf_context *ctx, const lf_strings *paths,
                                 const lf_text_options *options, lf_catalogues *translations)
{
    lf_c_sources sources = {0};
    bool has_language = false;
    if (options->only_shown_literals || (options->format && strcmp(options->format, "c") != 0))
        return LCDFONT_OK;
    LF_EACH (const char *const, path, paths) {
        if (!lf_has_extension(*path, LF_C_EXTENSIONS))
            continue;
        LF_TRY(LF_PUSH(ctx, &sources, (lf_c_source){.path = *path}));
        has_language |= lf_language_of_file(ctx, *path) != NULL;
    }
    if (sources.count < 2 || !has_language)
        return LCDFONT_OK;
    LF_EACH (lf_c_source, source, &sources) {
        lf_buffer bytes;
        LF_TRY(lf_read_file(ctx, source->path, LF_MAX_TEXT_BYTES, &bytes));
        LF_TRY(lf_open_c_source(ctx, source->path, lf_encoding_of(options, source->path),
                                lf_contents(&bytes), source));
        LF_TRY(lf_index_c_source(ctx, source));
    }
    return lf_match_c_sources(ctx, &sources, translations);
}
