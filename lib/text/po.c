/* gettext's PO files. As in gettext, a translation that is empty or fuzzy gives way to the
 * original. (libgettextpo would put this library under the GPL.) */
#include "text/readers.h"

#include "core/charset.h"
#include "core/file.h"
#include "core/unicode.h"

enum { MOST_FORMS = 16, HEADER_BYTES = 1 << 14 };

typedef struct {
    lf_message message;
    lf_buffer text;
} po_string;

typedef struct {
    lf_context *ctx;
    lf_catalogue *catalogue;
    lf_span rest;
    lf_span line; /* what is left of the current line; NULL at the end of the file */
    const char *line_start;
    uint32_t line_number;
    const int32_t *code_page;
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
static lf_status read_string(po_reader *reader, po_string *string)
{
    *string = (po_string){.text = LF_BUFFER(reader->ctx)};
    reader->line = lf_trim(reader->line);
    if (reader->line.length == 0)
        next_line(reader);
    lf_place place = string->message.place = here(reader);
    if (lf_peek(reader->line, 0) != '"')
        return lf_fail(reader->ctx, place, "expected a string in double quotes");
    while (lf_take(&reader->line, "\"")) {
        size_t length = 0;
        while (length < reader->line.length && reader->line.data[length] != '"')
            length += reader->line.data[length] == '\\' ? 2 : 1;
        if (length >= reader->line.length)
            return lf_fail(reader->ctx, place, "this string never ends; close it with \"");
        const lf_span piece = {reader->line.data, length};
        place.column++;
        LF_TRY(lf_put_unescaped(&string->message, &string->text, piece, place, reader->code_page));
        reader->line = lf_trim(lf_span_from(reader->line, length + 1));
        if (reader->line.length > 0 && reader->line.data[0] != '#') {
            place.column +=
                lf_count_columns((lf_span){piece.data, (size_t)(reader->line.data - piece.data)});
        } else {
            next_line(reader);
            place = here(reader);
        }
    }
    string->message.text = string->message.source = lf_contents(&string->text);
    return LCDFONT_OK;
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
        return lf_fail(reader->ctx, here(reader), "expected %s here",
                       plural ? lf_format(reader->ctx, "msgstr[%u]", form)
                       : form ? "a new msgid"
                              : "msgstr");
    reader->line = after;
    return LCDFONT_OK;
}

static lf_status read_entry(po_reader *reader, const po_notes *notes)
{
    po_string context = {.message.text = {"", 0}};
    po_string original;
    po_string plural = context;
    if (lf_take(&reader->line, "msgctxt"))
        LF_TRY(read_string(reader, &context));
    if (!lf_take(&reader->line, "msgid"))
        return lf_fail(reader->ctx, here(reader),
                       "expected msgid here; is a quote missing above, or is this no PO file?");
    LF_TRY(read_string(reader, &original));
    const bool has_plural = lf_take(&reader->line, "msgid_plural");
    if (has_plural)
        LF_TRY(read_string(reader, &plural));

    for (uint32_t form = 0; form == 0 || lf_starts_with(reader->line, "msgstr"); form++) {
        po_string translation;
        LF_TRY(take_msgstr(reader, has_plural, form));
        LF_TRY(read_string(reader, &translation));
        lf_message message = translation.message;
        if (original.text.length == 0 && context.text.length == 0) {
            reader->catalogue->language = header_value(reader->ctx, message.text, "Language:");
            reader->catalogue->plural_forms =
                header_value(reader->ctx, message.text, "Plural-Forms:");
            continue;
        }
        if (notes->fuzzy || message.text.length == 0) {
            message = form > 0 ? plural.message : original.message;
            message.untranslated = true;
        }
        message.field = notes->field;
        message.placeholders = notes->placeholders;
        message.context = context.message.text;
        message.original = original.message.text;
        message.original_plural = plural.message.text;
        message.form = form;
        LF_TRY(LF_PUSH(reader->ctx, &reader->catalogue->messages, message));
    }
    return LCDFONT_OK;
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
            return lf_fail(ctx, LF_IN_FILE(catalogue->file),
                           "the header says charset=%s, but the file reads as UTF-8; "
                           "correct the header, or say which with --encoding",
                           encoding);
    }
    lf_buffer text;
    LF_TRY(lf_decode_text(ctx, catalogue->file, encoding, bytes, &text));
    int32_t code_page[256];
    const bool has_code_page = encoding && lf_code_page(encoding, code_page) && code_page[0xE4] > 0;
    po_reader reader = {.ctx = ctx,
                        .catalogue = catalogue,
                        .rest = lf_contents(&text),
                        .code_page = has_code_page ? code_page : NULL};
    catalogue->is_gettext = true;
    for (next_line(&reader);;) {
        const po_notes notes = read_comments(&reader);
        if (reader.line.length == 0)
            break;
        LF_TRY(read_entry(&reader, &notes));
    }
    lf_release(&text);
    return lf_memory_status(ctx);
}
