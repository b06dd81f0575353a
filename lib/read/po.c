/* gettext's PO files. As in gettext, a translation that is empty or fuzzy gives way to the
 * original. (libgettextpo would put this library under the GPL.) */
#include "read/text_readers.h"

#include "core/charset.h"
#include "core/file.h"
#include "core/unicode.h"
#include "read/escapes.h"

enum { MOST_FORMS = 16, HEADER_BYTES = 1 << 14 };

typedef struct {
    lf_context *ctx;
    lf_catalogue *catalogue;
    lf_span rest;
    lf_span line; /* what is left of the current line; NULL at the end of the file */
    const char *line_start;
    uint32_t line_number;
    const int32_t *code_page;
    lf_draft draft;
} po_reader;

/* What the comments above an entry say of it. */
typedef struct {
    lf_field field;
    lf_placeholder_rule placeholders;
    bool fuzzy;
} po_notes;

static void next_line(po_reader *reader)
{
    for (lf_span line; lf_take_until(&reader->rest, '\n', &line);) {
        reader->line_number++;
        reader->line_start = line.data;
        reader->line = lf_trim(line);
        if (reader->line.length > 0)
            return;
    }
    reader->line = (lf_span){NULL, 0};
}

static lf_place here(const po_reader *reader)
{
    const lf_span before = {reader->line_start,
                            reader->line.data ? (size_t)(reader->line.data - reader->line_start)
                                              : 0};
    return (lf_place){reader->catalogue->file, reader->line_number, 1 + lf_count_columns(before)};
}

static po_notes read_comments(po_reader *reader)
{
    const po_notes none = {.placeholders = LF_PLAIN_PLACEHOLDERS};
    po_notes notes = none;
    for (; lf_peek(reader->line, 0) == '#'; next_line(reader)) {
        lf_span comment = reader->line;
        if (lf_take(&comment, "#~")) {
            notes = none; /* They were an obsolete entry's. */
        } else if (lf_take(&comment, "#.")) {
            lf_parse_field(reader->ctx, comment, &notes.field);
        } else if (lf_take(&comment, "#,")) {
            for (lf_span flag; lf_take_until(&comment, ',', &flag);) {
                notes.fuzzy |= lf_equals(lf_trim(flag), "fuzzy");
                if (lf_is_listed(lf_trim(flag), "c-format no-c-format"))
                    notes.placeholders =
                        lf_contains(flag, "no-") ? LF_NO_PLACEHOLDERS : LF_ALL_PLACEHOLDERS;
            }
        }
    }
    return notes;
}

/* The quoted pieces after a keyword, on its line and on those that follow. */
static lf_status read_string(po_reader *reader, lf_placeholder_rule rule, lf_wording *wording)
{
    reader->line = lf_trim(reader->line);
    if (reader->line.length == 0)
        next_line(reader);
    const lf_place start = here(reader);
    lf_place place = start;
    if (lf_peek(reader->line, 0) != '"')
        return lf_bad_input(reader->ctx, place, "expected a string in double quotes");
    while (lf_take(&reader->line, "\"")) {
        size_t length = 0;
        while (length < reader->line.length && reader->line.data[length] != '"')
            length += reader->line.data[length] == '\\' ? 2 : 1;
        if (length >= reader->line.length)
            return lf_bad_input(reader->ctx, place, "this string never ends; close it with \"");
        const lf_span piece = {reader->line.data, length};
        place.column++;
        LF_TRY(lf_draft_escaped(&reader->draft, piece, place, reader->code_page));
        reader->line = lf_trim(lf_span_from(reader->line, length + 1));
        if (reader->line.length > 0 && reader->line.data[0] != '#') {
            place.column +=
                lf_count_columns((lf_span){piece.data, (size_t)(reader->line.data - piece.data)});
        } else {
            next_line(reader);
            place = here(reader);
        }
    }
    return lf_draft_finish(&reader->draft, start, rule, wording);
}

static const char *header_value(lf_context *ctx, lf_span header, const char *key)
{
    for (lf_span line; lf_take_until(&header, '\n', &line);)
        if (lf_take(&line, key) && lf_trim(line).length > 0)
            return lf_copy(ctx, lf_trim(line).data, lf_trim(line).length);
    return NULL;
}

static lf_status take_msgstr(po_reader *reader, bool plural, uint32_t form)
{
    lf_span after = reader->line;
    uint32_t index = 0;
    const bool found = lf_take(&after, "msgstr");
    after = lf_trim(after);
    const bool indexed =
        lf_take(&after, "[") && lf_take_number(&after, 10, &index) && lf_take(&after, "]");
    if (!found || indexed != plural || index != form || form == MOST_FORMS || (!plural && form > 0))
        return lf_bad_input(reader->ctx, here(reader), "expected %s here",
                            plural ? lf_format(reader->ctx, "msgstr[%u]", form)
                            : form ? "a new msgid"
                                   : "msgstr");
    reader->line = after;
    return LCDFONT_OK;
}

static lf_status read_original(po_reader *reader, lf_placeholder_rule rule, lf_original *original)
{
    lf_wording context = {.source = {"", 0}};
    if (lf_take(&reader->line, "msgctxt"))
        LF_TRY(read_string(reader, LF_NO_PLACEHOLDERS, &context));
    original->context = context.source;
    if (!lf_take(&reader->line, "msgid"))
        return lf_bad_input(
            reader->ctx, here(reader),
            "expected msgid here; is a quote missing above, or is this no PO file?");
    LF_TRY(read_string(reader, rule, &original->wordings[0]));
    original->is_plural = lf_take(&reader->line, "msgid_plural");
    return original->is_plural ? read_string(reader, rule, &original->wordings[1]) : LCDFONT_OK;
}

static lf_status read_entry(po_reader *reader, const po_notes *notes)
{
    lf_context *ctx = reader->ctx;
    lf_original *original = lf_alloc(ctx, 1, sizeof *original);
    LF_TRY(lf_allocated(original));
    LF_TRY(read_original(reader, notes->placeholders, original));
    lf_wording forms[MOST_FORMS];
    uint32_t count = 0;
    for (; count == 0 || lf_starts_with(reader->line, "msgstr"); count++) {
        LF_TRY(take_msgstr(reader, original->is_plural, count));
        LF_TRY(read_string(reader, notes->placeholders, &forms[count]));
    }
    if (original->wordings[0].count == 0 && original->context.length == 0) {
        reader->catalogue->language = header_value(ctx, forms[0].source, "Language:");
        reader->catalogue->plural_forms = header_value(ctx, forms[0].source, "Plural-Forms:");
        return LCDFONT_OK;
    }
    const lf_message message = {lf_alloc(ctx, count, sizeof *forms), count, notes->field,
                                notes->placeholders, .original = original};
    LF_TRY(lf_allocated(message.forms));
    original->wordings[0].untranslated = original->wordings[1].untranslated = true;
    for (uint32_t form = 0; form < count; form++)
        message.forms[form] =
            notes->fuzzy || forms[form].count == 0 ? original->wordings[form > 0] : forms[form];
    return LF_PUSH(ctx, &reader->catalogue->messages, message);
}

/* The charset that the header declares; NULL for UTF-8 and for the template's blank. */
static const char *declared_charset(lf_context *ctx, lf_span bytes)
{
    lf_span header = {bytes.data, LF_MIN(bytes.length, HEADER_BYTES)};
    header = lf_span_from(header, lf_find(header, "Content-Type:"));
    header = lf_span_from(header, lf_find(header, "charset="));
    lf_take(&header, "charset=");
    size_t length = 0;
    while (lf_is_word(lf_peek(header, length)) || lf_peek(header, length) == '-')
        length++;
    header.length = length;
    return length == 0 || lf_is_listed(header, "CHARSET UTF-8 utf-8 UTF8 utf8 ASCII US-ASCII")
               ? NULL
               : lf_copy(ctx, header.data, length);
}

lf_status lf_read_po(lf_context *ctx, lf_span bytes, const lf_text_options *options,
                     lf_catalogue *catalogue)
{
    const char *encoding = options->encoding;
    if (!encoding && !lf_marked_encoding(bytes)) {
        encoding = declared_charset(ctx, bytes);
        if (encoding && lf_valid_length(bytes) == bytes.length &&
            lf_count_columns(bytes) < bytes.length)
            return lf_bad_input(ctx, LF_IN_FILE(catalogue->file),
                                "the header says charset=%s, but the file reads as UTF-8; "
                                "correct the header, or say which with --encoding",
                                encoding);
    }
    lf_buffer text;
    LF_TRY(lf_transcode(ctx, catalogue->file, encoding, bytes, &text));
    int32_t code_page[256];
    const bool has_code_page = encoding && lf_code_page(encoding, code_page) && code_page[0xE4] > 0;
    po_reader reader = {.ctx = ctx,
                        .catalogue = catalogue,
                        .rest = lf_contents(&text),
                        .code_page = has_code_page ? code_page : NULL,
                        .draft = LF_DRAFT(ctx)};
    catalogue->is_gettext = true;
    for (next_line(&reader);;) {
        const po_notes notes = read_comments(&reader);
        if (reader.line.length == 0)
            break;
        LF_TRY(read_entry(&reader, &notes));
    }
    lf_draft_release(&reader.draft);
    lf_release(&text);
    return lf_memory_status(ctx);
}
