/* Texts in JSON. The keys on the way to a string make its name, but for one that is a language.
 * A file of one language is a catalogue as it stands; one of several goes through a grid. */
#include "read/texts/text_readers.h"

#include "core/bounds.h"
#include "core/charset.h"
#include "core/file.h"
#include "read/texts/file_language.h"
#include "read/texts/foreign_placeholders.h"
#include "read/texts/tables/columns.h"
#include "read/texts/tables/json_layout.h"
#include "read/texts/tables/table.h"

enum { LONGEST_NAME = 1000, NAME_COLUMN = 0 };

typedef struct {
    lf_context *ctx;
    lf_catalogue *catalogue;
    lf_json_layout layout;
    lf_buffer name;
    lf_draft draft;
    lf_text_count count;
    size_t metadata;
    const lf_json *first_metadata;

    lf_grid grid;
    lf_map rows;    /* by name */
    lf_map columns; /* by key */
} json_reader;

static lf_cell key_of(const lf_json *member)
{
    return (lf_cell){member->key, member->place, LF_JSON_CELL};
}

/* A null is a text that awaits its translation, as an empty one is. */
static lf_cell text_of(const lf_json *value)
{
    return (lf_cell){value->kind == LF_JSON_OTHER && !lf_is_json_scalar(value) ? lf_span_of("")
                                                                               : value->text,
                     value->place, LF_JSON_CELL};
}

static void skip_metadata(json_reader *r, const lf_json *member)
{
    if (r->metadata++ == 0)
        r->first_metadata = member;
}

static lf_status add_message(json_reader *r, const lf_json *value)
{
    const lf_message message = {.field.name = lf_copy(r->ctx, lf_text(&r->name), r->name.length),
                                .placeholders = LF_PLAIN_PLACEHOLDERS};
    lf_wording wording;
    LF_TRY(lf_count_text(r->ctx, &r->count, value->place, r->name.length + value->text.length));
    LF_TRY(lf_wording_of_cell(&r->draft, text_of(value), &wording));
    if (r->layout.has_descriptions && lf_equals(value->key, "message"))
        lf_warn_of_dollar_number(r->ctx, &wording);
    return lf_add_message(r->ctx, r->catalogue, message, &wording);
}

/* That of the name so far. */
static lf_status find_row(json_reader *r, lf_place place, uint32_t *row)
{
    *row = lf_map_get(&r->rows, lf_text(&r->name), r->name.length);
    if (*row != LF_ABSENT)
        return LCDFONT_OK;
    *row = (uint32_t)r->grid.rows.count;
    LF_TRY(lf_count_text(r->ctx, &r->count, place, r->name.length));
    const lf_span name = {lf_copy(r->ctx, lf_text(&r->name), r->name.length), r->name.length};
    LF_TRY(lf_allocated(name.data));
    LF_TRY(lf_add_row(&r->grid, place));
    LF_TRY(lf_fill_cell(&r->grid, *row, NAME_COLUMN, (lf_cell){name, place, LF_BARE_CELL}));
    return lf_map_set(r->ctx, &r->rows, name.data, name.length, *row);
}

/* That of the same heading in a table, but for a few. */
static lf_meaning meaning_of(const lf_json *member, const lf_strings *given)
{
    const lf_meaning as_heading = lf_meaning_of(member->key, given);
    const bool is_unknown = as_heading.kind == LF_UNKNOWN_COLUMN;
    if (is_unknown && lf_is_json_text_key(member->key))
        return (lf_meaning){.kind = LF_TEXT_COLUMN};
    if (is_unknown && lf_is_json_description_key(member->key))
        return (lf_meaning){.kind = LF_COMMENT_COLUMN};
    if (as_heading.kind != LF_NAME_COLUMN)
        return as_heading;
    /* The message has its name already. What is left of "id" is a number, or Indonesian. */
    if (!lf_equal_in_any_case(member->key, lf_span_of("id")))
        return (lf_meaning){.kind = LF_UNKNOWN_COLUMN};
    return lf_is_json_leaf(member) ? as_heading
                                   : (lf_meaning){LF_TEXT_COLUMN, member->key, .is_language = true};
}

static lf_status find_column(json_reader *r, const lf_json *member, uint32_t *column)
{
    *column = lf_map_get(&r->columns, member->key.data, member->key.length);
    if (*column != LF_ABSENT)
        return LCDFONT_OK;
    *column = (uint32_t)r->grid.columns.count;
    LF_TRY(lf_add_column(&r->grid, key_of(member)));
    lf_meaning meaning = meaning_of(member, r->layout.given);
    if (meaning.kind == LF_TEXT_COLUMN && !meaning.is_language)
        meaning = (lf_meaning){LF_TEXT_COLUMN, lf_span_of(r->catalogue->language), true, true};
    LF_LAST(&r->grid.columns)->meaning = meaning;
    return lf_map_set(r->ctx, &r->columns, member->key.data, member->key.length, *column);
}

static void warn_of_no_language(const json_reader *r, const lf_json *value, lf_span name)
{
    lf_warn(r->ctx, value->place,
            "'%.*s' is in no language, and is left out; give its texts as {\"en\": …}, or if it is "
            "a language say which with --column",
            LF_SHOWN(name));
}

/* `column` is that of the fork's member that it is in, or LF_ABSENT. */
static lf_status read_leaf(json_reader *r, const lf_json *value, uint32_t column)
{
    const bool is_text =
        column == LF_ABSENT || r->grid.columns.items[column].meaning.kind == LF_TEXT_COLUMN;
    uint32_t row = 0;
    if (column == LF_ABSENT && r->layout.has_languages) {
        warn_of_no_language(r, value, lf_contents(&r->name));
        return LCDFONT_OK;
    }
    if (is_text && lf_is_json_scalar(value)) {
        lf_warn(r->ctx, value->place,
                "'%s' is no string, and is left out; put it in quotes if it is a message",
                lf_text(&r->name));
        return LCDFONT_OK;
    }
    if (column == LF_ABSENT)
        return add_message(r, value);
    LF_TRY(find_row(r, value->place, &row));
    return lf_fill_cell(&r->grid, row, column, text_of(value));
}

static lf_status read_described(json_reader *r, const lf_json *object, const lf_json *text,
                                uint32_t column)
{
    for (const lf_json *member = object->first; member; member = member->next) {
        if (lf_is_json_description_key(member->key))
            skip_metadata(r, member);
        else if (member != text)
            lf_warn(r->ctx, member->place,
                    "'%.*s' is left out, as only '%.*s' is the text; if each is a message, say "
                    "--from nested-json",
                    LF_SHOWN(member->key), LF_SHOWN(text->key));
    }
    return read_leaf(r, text, column);
}

static lf_status read_value(json_reader *r, const lf_json *value, uint32_t column);
static lf_status read_fork(json_reader *r, const lf_json *fork, const lf_json *name);

#define NO_INDEX SIZE_MAX

/* Under its own step of the name: its key, or in an array its id or its index. */
// NOLINTNEXTLINE(misc-no-recursion): the parser limits the depth.
static lf_status read_member(json_reader *r, const lf_json *member, size_t index, uint32_t column)
{
    const size_t length = r->name.length;
    const bool is_item = index != NO_INDEX;
    const bool is_row =
        r->layout.has_languages && column == LF_ABSENT && member->kind == LF_JSON_OBJECT &&
        ((is_item && length == 0 && r->layout.has_rows) || lf_is_json_fork(&r->layout, member));
    const lf_json *name = is_row && is_item ? lf_json_name_of(&r->layout, member) : NULL;
    lf_separate(&r->name, ".");
    if (is_item && !name)
        lf_print(&r->name, "%zu", index);
    lf_put_cell(&r->name, name ? text_of(name) : key_of(member));
    if (r->name.length > LONGEST_NAME)
        return lf_bad_input(r->ctx, member->place,
                            "this name is over the limit of %d bytes; shorten its keys",
                            LONGEST_NAME);
    LF_TRY(is_row ? read_fork(r, member, name) : read_value(r, member, column));
    lf_set_length(&r->name, length);
    return LCDFONT_OK;
}

/* An object or an array in a fork, under a key that is no language. */
// NOLINTNEXTLINE(misc-no-recursion): the parser limits the depth.
static lf_status read_group(json_reader *r, const lf_json *group, lf_column_kind kind)
{
    const bool is_in_message = r->name.length > 0;
    if (is_in_message && kind == LF_COMMENT_COLUMN)
        skip_metadata(r, group);
    else if (!lf_holds_json_fork(&r->layout, group))
        warn_of_no_language(r, group, group->key);
    else if (is_in_message && lf_is_json_fork(&r->layout, group) &&
             (kind == LF_TEXT_COLUMN || lf_is_listed(group->key, "texts translations values i18n")))
        return read_fork(r, group, NULL); /* as in {"id": …, "texts": {"en": …}} */
    else
        return read_member(r, group, NO_INDEX, LF_ABSENT);
    return LCDFONT_OK;
}

// NOLINTNEXTLINE(misc-no-recursion): the parser limits the depth.
static lf_status read_fork(json_reader *r, const lf_json *fork, const lf_json *name)
{
    for (const lf_json *member = fork->first; member; member = member->next) {
        const bool is_group = !lf_is_json_leaf(member);
        const lf_meaning meaning = is_group ? meaning_of(member, r->layout.given) : (lf_meaning){0};
        uint32_t column = 0;
        if (lf_is_json_metadata(&r->layout, member)) {
            skip_metadata(r, member);
        } else if (is_group && !meaning.is_language) {
            LF_TRY(read_group(r, member, meaning.kind));
        } else if (!is_group && r->name.length == 0) {
            warn_of_no_language(r, member, member->key);
        } else if (member != name) {
            LF_TRY(find_column(r, member, &column));
            LF_TRY(read_value(r, member, column));
        }
    }
    return LCDFONT_OK;
}

// NOLINTNEXTLINE(misc-no-recursion): the parser limits the depth.
static lf_status read_members(json_reader *r, const lf_json *parent, uint32_t column)
{
    size_t index = 0;
    for (const lf_json *member = parent->first; member; member = member->next, index++) {
        if (lf_is_json_metadata(&r->layout, member))
            skip_metadata(r, member);
        else
            LF_TRY(
                read_member(r, member, parent->kind == LF_JSON_ARRAY ? index : NO_INDEX, column));
    }
    return LCDFONT_OK;
}

// NOLINTNEXTLINE(misc-no-recursion): the parser limits the depth.
static lf_status read_value(json_reader *r, const lf_json *value, uint32_t column)
{
    const lf_json *text = r->layout.has_descriptions ? lf_described_text(value) : NULL;
    if (text)
        return read_described(r, value, text, column);
    return lf_is_json_leaf(value) ? read_leaf(r, value, column) : read_members(r, value, column);
}

static const char *account_of_metadata(const json_reader *r)
{
    return r->metadata == 0 ? ""
                            : lf_format(r->ctx, ", without metadata such as '%.*s'",
                                        LF_SHOWN(r->first_metadata->key));
}

static lf_status read_one_language(json_reader *r, const lf_json *root)
{
    LF_TRY(read_members(r, root, LF_ABSENT));
    r->catalogue->has_descriptions = r->layout.has_descriptions;
    if (!r->layout.has_descriptions && r->layout.text_key.length > 0)
        r->catalogue->text_key = lf_format(r->ctx, ".%.*s", LF_SHOWN(r->layout.text_key));
    lf_note(r->ctx, LF_IN_FILE(r->catalogue->file), "read as %s%s: one language, '%s'",
            r->layout.name, account_of_metadata(r), r->catalogue->language);
    if (r->layout.doubt)
        lf_warn(
            r->ctx, r->layout.doubt->place,
            "this looks like a row of translations, but each string in it is taken for a message; "
            "name its languages, as in --column source=en, or say --from nested-json");
    return LCDFONT_OK;
}

static lf_status read_languages(json_reader *r, const lf_json *root)
{
    const lf_place file = LF_IN_FILE(r->catalogue->file);
    LF_TRY(LF_PUSH(
        r->ctx, &r->grid.columns,
        (lf_column){lf_span_of("key"), file, .meaning.kind = LF_NAME_COLUMN, .is_implied = true}));
    LF_TRY(r->layout.is_by_language ? read_fork(r, root, NULL) : read_members(r, root, LF_ABSENT));
    lf_map_release(r->ctx, &r->rows);
    LF_TRY(lf_settle_columns(
        &r->grid, file, lf_format(r->ctx, "read as %s%s", r->layout.name, account_of_metadata(r))));
    LF_TRY(lf_catalogues_of_grid(&r->grid, r->catalogue));
    lf_grid_release(&r->grid);
    return LCDFONT_OK;
}

/* False if nothing names one, and the file's own name stands in. */
static bool find_language(lf_context *ctx, const lf_json *root, lf_catalogue *catalogue)
{
    const lf_json *locale = lf_json_member(root, "@@locale");
    const char *language = locale && locale->kind == LF_JSON_STRING && locale->text.length > 0
                               ? lf_copy(ctx, locale->text.data, locale->text.length)
                               : lf_language_of_catalogue(ctx, catalogue->file);
    lf_name_after_file(ctx, catalogue);
    catalogue->language = language ? language : catalogue->language;
    return language != NULL;
}

lf_status lf_read_json_texts(lf_context *ctx, lf_span bytes, const lf_text_options *options,
                             lf_catalogue *catalogue)
{
    lf_buffer text;
    const lf_json *root;
    json_reader r = {ctx, catalogue, .name = LF_BUFFER(ctx), .draft = LF_DRAFT(ctx),
                     .grid = {ctx, .given = &options->columns}};
    LF_TRY(lf_transcode(ctx, catalogue->file, options->encoding, bytes, &text));
    LF_TRY(lf_parse_json(ctx, catalogue->file, lf_contents(&text), &root));
    if (lf_is_json_leaf(root))
        return lf_bad_input(ctx, root->place, "expected an object, as in {\"title\": \"Hello\"}");
    const bool names_language = find_language(ctx, root, catalogue);
    const bool is_nested = options->format && strcmp(options->format, "nested-json") == 0;
    r.layout =
        lf_find_json_layout(root, catalogue->file, names_language, &options->columns, is_nested);
    LF_TRY(r.layout.has_languages ? read_languages(&r, root) : read_one_language(&r, root));
    lf_draft_release(&r.draft);
    lf_release(&text);
    return lf_memory_status(ctx);
}

void lf_link_json_texts(lf_context *ctx, lf_catalogues *catalogues)
{
    bool has_descriptions = false;
    LF_EACH (const lf_catalogue, catalogue, catalogues)
        has_descriptions |= catalogue->has_descriptions;
    LF_EACH (lf_catalogue, catalogue, catalogues) {
        if (!has_descriptions || !catalogue->text_key)
            continue;
        LF_EACH (lf_message, message, &catalogue->messages) {
            const char *last_step = strrchr(message->field.name, '.');
            if (last_step && strcmp(last_step, catalogue->text_key) == 0)
                message->field.name = lf_format(ctx, "%.*s", (int)(last_step - message->field.name),
                                                message->field.name);
        }
    }
}
