/* gettext's PO files. As in gettext, a translation that is empty or fuzzy gives way to the
 * original. (libgettextpo would put this library under the GPL.) */
#include "read/texts/text_readers.h"

#include "core/charset.h"
#include "core/file.h"
#include "core/unicode.h"
#include "read/texts/escapes.h"

enum { HEADER_BYTES = 1 << 14 };

typedef struct {
    lf_context *ctx;
    lf_catalogue *catalogue;
    lf_span rest;
    lf_span line; /* what is left of the current line; NULL at the end of the file */
    const char *line_start;
    uint32_t line_number;
    const int32_t *code_page;
    lf_draft draft;
    lf_span plural_forms; /* the header of that name */
    lf_place header_place;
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

static void read_flag(lf_span flag, po_notes *notes)
{
    const bool is_other_format = lf_contains(flag, "-format") && !lf_contains(flag, "no-") &&
                                 !lf_contains(flag, "possible-") &&
                                 !lf_equals(flag, "python-format");
    notes->fuzzy |= lf_equals(flag, "fuzzy");
    if (lf_is_listed(flag, "c-format possible-c-format objc-format"))
        notes->placeholders = LF_ALL_PLACEHOLDERS;
    else if (lf_equals(flag, "no-c-format") ||
             (is_other_format && notes->placeholders == LF_PLAIN_PLACEHOLDERS))
        notes->placeholders = LF_NO_PLACEHOLDERS;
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
            for (lf_span flag; lf_take_until(&comment, ',', &flag);)
                read_flag(lf_trim(flag), &notes);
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
        LF_TRY(lf_draft_escaped(&reader->draft, piece, place, LF_ESCAPED_BYTES, reader->code_page));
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

static lf_span header_value(lf_span header, const char *key)
{
    for (lf_span line, name; lf_take_until(&header, '\n', &line);)
        if (lf_take_until(&line, ':', &name) && lf_is_listed_in_any_case(name, key))
            return lf_trim(line);
    return (lf_span){"", 0};
}

static lf_status take_msgstr(po_reader *reader, bool plural, uint32_t form)
{
    lf_span after = reader->line;
    uint32_t index = 0;
    const bool found = lf_take(&after, "msgstr");
    after = lf_trim(after);
    const bool indexed =
        lf_take(&after, "[") && lf_take_number(&after, 10, &index) && lf_take(&after, "]");
    if (!found || indexed != plural || index != form || form == LF_MOST_FORMS ||
        (!plural && form > 0))
        return lf_bad_input(reader->ctx, here(reader), "expected %s here",
                            plural ? lf_format(reader->ctx, "msgstr[%u]", form)
                            : form ? "a new msgid"
                                   : "msgstr");
    reader->line = after;
    return LCDFONT_OK;
}

static lf_status read_original(po_reader *reader, lf_placeholder_rule rule, lf_original *original)
{
    lf_wording context = {0};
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

static void read_header(po_reader *reader, const lf_wording *header)
{
    const lf_span language = header_value(header->source, "language");
    if (language.length > 0)
        reader->catalogue->language = lf_copy(reader->ctx, language.data, language.length);
    reader->plural_forms = header_value(header->source, "plural-forms");
    reader->header_place = header->place;
}

/* Only a catalogue that has forms to choose from needs a sound rule. Without one, gettext takes
 * English's. */
static lf_status read_rule(po_reader *reader, bool is_needed)
{
    lf_context *ctx = reader->ctx;
    const bool is_given =
        reader->plural_forms.length > 0 && !lf_contains(reader->plural_forms, "EXPRESSION");
    if (reader->catalogue->plural || (!is_given && !is_needed))
        return LCDFONT_OK;
    const lcdfont_reporter reporter = ctx->reporter;
    ctx->reporter = is_needed ? reporter : NULL;
    const lf_status status =
        lf_parse_plural_rule(ctx, is_given ? reader->plural_forms : lf_span_of(LF_ENGLISH_PLURALS),
                             reader->header_place, &reader->catalogue->plural);
    ctx->reporter = reporter;
    return is_needed ? status : lf_memory_status(ctx);
}

/* `forms` has the translations, and room for as many as the rule needs. */
static lf_status add_entry(po_reader *reader, lf_message message, const lf_wording *forms,
                           bool is_fuzzy)
{
    const lf_original *original = message.original;
    if (original->is_plural)
        LF_TRY(read_rule(reader, message.form_count > 1));
    const lf_plural_rule *rule = original->is_plural ? reader->catalogue->plural : NULL;
    bool is_translated = false;
    for (size_t form = 0; form < message.form_count; form++)
        is_translated |= forms[form].count > 0 && !is_fuzzy;
    if (rule && is_translated && message.form_count < rule->form_count)
        return lf_does_not_fit(reader->ctx, forms[message.form_count - 1].place,
                               "the plural rule picks msgstr[%u], which is not here; add it, or "
                               "correct Plural-Forms",
                               rule->form_count - 1);
    message.form_count = LF_MAX(message.form_count, rule ? rule->form_count : 1);
    message.forms = lf_alloc(reader->ctx, message.form_count, sizeof *forms);
    LF_TRY(lf_allocated(message.forms));
    for (size_t form = 0; form < message.form_count; form++)
        message.forms[form] = is_translated && forms[form].count > 0
                                  ? forms[form]
                                  : *lf_original_for(original, rule, form);
    return lf_push_message(reader->ctx, reader->catalogue, message);
}

static lf_status read_entry(po_reader *reader, const po_notes *notes)
{
    lf_original *original = lf_alloc(reader->ctx, 1, sizeof *original);
    LF_TRY(lf_allocated(original));
    LF_TRY(read_original(reader, notes->placeholders, original));
    original->wordings[0].untranslated = original->wordings[1].untranslated = true;
    lf_message message = {.field = notes->field, .original = original};
    message.placeholders =
        original->wordings->is_other_format ? LF_NO_PLACEHOLDERS : notes->placeholders;
    lf_wording forms[LF_MOST_FORMS] = {{0}};
    for (uint32_t form = 0; form == 0 || lf_starts_with(reader->line, "msgstr"); form++) {
        LF_TRY(take_msgstr(reader, original->is_plural, form));
        LF_TRY(read_string(reader, message.placeholders, &forms[message.form_count++]));
    }
    if (original->wordings[0].count > 0 || original->context.data)
        return add_entry(reader, message, forms, notes->fuzzy);
    read_header(reader, forms);
    return read_rule(reader, false);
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
    return length == 0 ||
                   lf_is_listed_in_any_case(header, "charset utf-8 utf8 ascii us-ascii ansi_x3")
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
    lf_name_after_file(ctx, catalogue);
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
