#include "write/firmware/message_names.h"

#include "core/file.h"
#include "write/firmware/names.h"

enum { LONGEST_MADE_NAME = 48 };
#define HEADERS_OWN (LF_ABSENT - 1)

static const char own_macros[] =
    "FLASH READ_BYTE ADDRESS CONTROLLER COLUMN_COUNT ROW_COUNT CONTROLLER_COUNT BANK_COUNT "
    "MESSAGE_COUNT LANGUAGE_COUNT BUILD_LANGUAGE BUFFER_SIZE";
static const char *const suffixes[] = {"", "_LEN", "_BANK", "_ID"};

typedef struct {
    lf_context *ctx;
    const lf_bundle *bundle;
    lf_map owners;  /* macro to entry, or HEADERS_OWN */
    lf_map numbers; /* a name made from a text, to the last number tried after it */
    lf_buffer macro;
    lf_naming naming;
    size_t first_suffix;
    const char *plural_name; /* on a canvas: of the last message with plural forms, and so of its
                                function */
} namer;

static const char *upper_identifier(lf_context *ctx, lf_span text, size_t longest,
                                    const char *otherwise)
{
    lf_buffer name = LF_BUFFER(ctx);
    lf_put_identifier(&name, text, longest);
    for (size_t i = 0; i < name.length; i++)
        name.data[i] = lf_upper(name.data[i]);
    return name.length > 0 ? lf_text(&name) : otherwise;
}

/* Who has the macro of this name and suffix, which is left in `macro`. */
static uint32_t owner_of(namer *n, const char *name, const char *suffix)
{
    lf_set_length(&n->macro, 0);
    lf_put(&n->macro, name);
    lf_put(&n->macro, suffix);
    return lf_is_listed(lf_contents(&n->macro), own_macros)
               ? HEADERS_OWN
               : lf_map_get(&n->owners, lf_text(&n->macro), n->macro.length);
}

static lf_status claim(namer *n, const char *name, const char *suffix, uint32_t entry,
                       lf_place place)
{
    const uint32_t owner = owner_of(n, name, suffix);
    if (owner == LF_ABSENT)
        return lf_map_set(n->ctx, &n->owners, lf_text(&n->macro), n->macro.length, entry);
    if (owner == HEADERS_OWN)
        return lf_bad_input(n->ctx, place,
                            "the header needs the name %s for itself; choose another",
                            lf_text(&n->macro));
    lf_report_error(n->ctx, place, "duplicate name %s; choose another", lf_text(&n->macro));
    lf_note(n->ctx, n->bundle->entries.items[owner].message->forms->place, "%s comes from here too",
            lf_text(&n->macro));
    return LCDFONT_BAD_INPUT;
}

static bool is_free(namer *n, const char *name)
{
    for (size_t i = n->first_suffix; i < LF_COUNT(suffixes); i++)
        if (owner_of(n, name, suffixes[i]) != LF_ABSENT)
            return false;
    return true;
}

static lf_status name_message(namer *n, uint32_t id, lf_build_message *named)
{
    lf_context *ctx = n->ctx;
    const lf_bundle_entry *entry = &n->bundle->entries.items[id];
    const lf_message *message = entry->message;
    const char *section = named->section;
    const lf_original *original = message->original;
    const lf_span text =
        (original && original->wordings->count > 0 ? original->wordings : message->forms)->source;
    const char *name =
        upper_identifier(ctx, entry->field.name ? lf_span_of(entry->field.name) : text,
                         entry->field.name ? SIZE_MAX : LONGEST_MADE_NAME, "MESSAGE");
    if (!entry->field.name && original && original->context.length > 0)
        name = lf_format(ctx, "%s_%s",
                         upper_identifier(ctx, original->context, SIZE_MAX, "CONTEXT"), name);
    if (section)
        name = lf_format(ctx, "%s_%s", section, name);
    const bool is_plural = original && original->is_plural;
    const bool has_function = is_plural && n->naming == LF_NAMES_OF_CANVAS;
    if (has_function && entry->form > 0)
        name = n->plural_name;
    if (is_plural && (!has_function || entry->form > 0))
        name = lf_format(ctx, "%s_%u", name, entry->form);
    if (!entry->field.name && !is_free(n, name)) {
        const char *base = name;
        const uint32_t rival = owner_of(n, name, "");
        uint32_t number = lf_map_get(&n->numbers, base, strlen(base));
        for (number = number == LF_ABSENT ? 1 : number; !is_free(n, name) && !ctx->out_of_memory;)
            name = lf_format(ctx, "%s_%u", base, ++number);
        LF_TRY(lf_map_set(ctx, &n->numbers, base, strlen(base), number));
        if (original && entry->form == 0 && rival < HEADERS_OWN &&
            !n->bundle->entries.items[rival].field.name)
            lf_warn(
                ctx, original->wordings->place,
                "this is %s because %s is taken, and the two swap if the file is reordered; put "
                "a comment '#. NAME' above it, in capitals and with an underscore",
                name, base);
    }
    if (has_function && entry->form == 0) {
        LF_TRY(claim(n, name, "_ID", id, message->forms->place));
        n->plural_name = name;
        name = lf_format(ctx, "%s_0", name);
    }
    named->name = name;
    for (size_t i = n->first_suffix; i < LF_COUNT(suffixes); i++)
        LF_TRY(claim(n, name, suffixes[i], id, message->forms->place));
    return LCDFONT_OK;
}

static lf_status name_languages_and_sections(namer *n, lf_build *build)
{
    lf_context *ctx = n->ctx;
    LF_EACH (const lf_language, language, &n->bundle->languages) {
        const char *name = upper_identifier(ctx, lf_span_of(language->name), SIZE_MAX, "DEFAULT");
        build->languages.items[language - n->bundle->languages.items].name = name;
        LF_TRY(claim(n, "LANGUAGE_", name, HEADERS_OWN, LF_IN_FILE(language->file)));
        LF_TRY(claim(n, "PLURAL_", name, HEADERS_OWN, LF_IN_FILE(language->file)));
    }
    const char *section = NULL;
    const char *name = NULL;
    for (uint32_t id = 0; id < n->bundle->entries.count; id++) {
        const lf_message *message = n->bundle->entries.items[id].message;
        if (message->section != section) {
            section = message->section;
            name = section ? upper_identifier(ctx, lf_span_of(section), SIZE_MAX, "SCREEN") : NULL;
            if (name)
                LF_TRY(claim(n, name, "_BANK", id, message->forms->place));
        }
        build->messages.items[id].section = name;
    }
    return LCDFONT_OK;
}

lf_status lf_name_messages(lf_context *ctx, const lf_bundle *bundle, lf_naming naming,
                           lf_build *build)
{
    namer n = {
        .ctx = ctx, .bundle = bundle, .macro = LF_BUFFER(ctx), .naming = naming, .plural_name = ""};
    n.first_suffix = naming == LF_NAMES_OF_CANVAS ? LF_COUNT(suffixes) - 1 : 0;
    LF_TRY(name_languages_and_sections(&n, build));
    lf_status status = LCDFONT_OK;
    /* The user's own names go first, so that a made one never takes theirs. */
    for (int given = 1; given >= 0; given--)
        for (uint32_t id = 0; id < build->messages.count; id++)
            if ((bundle->entries.items[id].field.name != NULL) == given)
                status = lf_worse(status, name_message(&n, id, &build->messages.items[id]));
    lf_map_release(ctx, &n.owners);
    return status;
}
