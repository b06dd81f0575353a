/* One language's texts in JSON. The keys on the way to a string make its name. */
#include "read/texts/text_readers.h"

#include "core/charset.h"
#include "core/file.h"
#include "core/unicode.h"
#include "read/lexers/json.h"
#include "read/texts/draft.h"
#include "read/texts/tables/headings.h"

enum { LONGEST_NAME = 1000 };

typedef struct {
    lf_context *ctx;
    lf_catalogue *catalogue;
    lf_buffer name;
    lf_draft draft;
} json_reader;

static lf_status add_message(json_reader *r, const lf_json *value)
{
    lf_place place = value->place;
    if (lf_contains(value->text, ", plural,") || lf_contains(value->text, ", select,"))
        lf_warn(r->ctx, place,
                "ICU's choices would be shown as they are written; make a message of each");
    for (lf_span rest = value->text; value->kind == LF_JSON_STRING && rest.length > 0;) {
        lf_span taken = {rest.data, lf_find(rest, "\\")};
        if (taken.length > 0) {
            LF_TRY(lf_draft_text(&r->draft, taken, place));
            rest = lf_span_from(rest, taken.length);
        } else {
            const int32_t point = lf_take(&rest, "\\r\\n") ? '\n' : lf_take_json_point(&rest);
            LF_TRY(point <= '\b' ? lf_draft_code(&r->draft, (uint32_t)point, place)
                                 : lf_draft_point(&r->draft, point, place));
            taken.length = (size_t)(rest.data - taken.data);
        }
        place.column += lf_count_columns(taken);
    }
    const lf_message message = {.field.name = lf_copy(r->ctx, lf_text(&r->name), r->name.length),
                                .placeholders = LF_PLAIN_PLACEHOLDERS};
    lf_wording wording;
    LF_TRY(lf_draft_finish(&r->draft, value->place, message.placeholders, &wording));
    return lf_add_message(r->ctx, r->catalogue, message, &wording);
}

// NOLINTNEXTLINE(misc-no-recursion): the parser limits the depth.
static lf_status read_members(json_reader *r, const lf_json *parent)
{
    const size_t length = r->name.length;
    size_t index = 0;
    for (const lf_json *value = parent->first; value; value = value->next, index++) {
        lf_set_length(&r->name, length);
        lf_separate(&r->name, ".");
        if (parent->kind == LF_JSON_ARRAY)
            lf_print(&r->name, "%zu", index);
        for (lf_span key = value->key; key.length > 0;) {
            const int32_t point = lf_take_json_point(&key);
            lf_put_point(&r->name, LF_MAX(point, ' '));
        }
        if (r->name.length > LONGEST_NAME)
            return lf_bad_input(r->ctx, value->place,
                                "this name is over the limit of %d bytes; shorten its keys",
                                LONGEST_NAME);
        /* Such keys describe the file or a message, as in ARB files and JSON Schema. */
        if (lf_is_one_of(lf_peek(value->key, 0), "@$"))
            continue;
        if (value->kind == LF_JSON_STRING || lf_equals(value->text, "null"))
            LF_TRY(add_message(r, value));
        else if (value->kind == LF_JSON_OTHER)
            lf_warn(r->ctx, value->place,
                    "'%s' is no string, and is left out; put it in quotes if it is a message",
                    lf_text(&r->name));
        else
            LF_TRY(read_members(r, value));
    }
    return LCDFONT_OK;
}

/* As in de/translation.json. */
static void name_after_folder(lf_context *ctx, lf_catalogue *catalogue)
{
    const lf_span path = lf_folder_of(catalogue->file);
    const lf_span folder =
        lf_stem_of(lf_format(ctx, "%.*s", (int)path.length - (path.length > 0), path.data));
    if (lf_column_headed(lf_stem_of(catalogue->file)) != LF_LANGUAGE_COLUMN &&
        lf_column_headed(folder) == LF_LANGUAGE_COLUMN)
        catalogue->language = lf_copy(ctx, folder.data, folder.length);
}

lf_status lf_read_json_texts(lf_context *ctx, lf_span bytes, const lf_text_options *options,
                             lf_catalogue *catalogue)
{
    lf_buffer text;
    const lf_json *root;
    json_reader r = {ctx, catalogue, LF_BUFFER(ctx), LF_DRAFT(ctx)};
    LF_TRY(lf_transcode(ctx, catalogue->file, options->encoding, bytes, &text));
    LF_TRY(lf_parse_json(ctx, catalogue->file, lf_contents(&text), &root));
    if (root->kind != LF_JSON_OBJECT && root->kind != LF_JSON_ARRAY)
        return lf_bad_input(ctx, root->place, "expected an object, as in {\"title\": \"Hello\"}");
    lf_name_after_file(ctx, catalogue);
    name_after_folder(ctx, catalogue);
    const lf_json *locale = lf_json_member(root, "@@locale");
    if (locale && locale->text.length > 0)
        catalogue->language = lf_copy(ctx, locale->text.data, locale->text.length);
    LF_TRY(read_members(&r, root));
    lf_draft_release(&r.draft);
    lf_release(&text);
    return lf_memory_status(ctx);
}
