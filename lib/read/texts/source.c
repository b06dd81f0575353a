#include "read/texts/source.h"

#include "core/bounds.h"
#include "core/file_kind.h"
#include "read/lexers/c_lexer.h"

enum { CHUNK_BYTES = 1 << 16 };

static bool is_assignment(lf_span line)
{
    size_t length = 0;
    while (lf_is_word(lf_peek(line, length)))
        length++;
    return length > 0 && lf_peek(lf_trim(lf_span_from(line, length)), 0) == '=';
}

/* Any file can be taken a line at a time, which for code or markup is not what its user wants. */
static void warn_of_unknown_kind(lf_context *ctx, const char *path, const char *format,
                                 lf_span first_line)
{
    const lf_span stem = lf_stem_of(path);
    const char *extension = stem.data + stem.length;
    const char *taken =
        strcmp(format, "text") == 0 ? "each line is a message" : "it is read as a catalogue";
    if (lf_starts_with(first_line, "<?xml"))
        lf_warn(ctx, LF_IN_FILE(lf_shown_name(path)),
                "this is XML, which is not parsed, so %s; give its strings as PO, CSV or JSON, or "
                "say --from %s",
                taken, format);
    else if (*extension == '.' && !lf_has_extension(path, "txt text utf8 utf16"))
        lf_warn(ctx, LF_IN_FILE(path),
                "%.*s is no kind of file that lcdfont knows, so %s, with any code and escapes in "
                "it; give "
                "its strings as PO, CSV or JSON, or say --from %s",
                LF_SHOWN(lf_span_of(extension)), taken, format);
}

static const char *guess_format(lf_context *ctx, const char *path, lf_span start,
                                bool plain_is_catalogue)
{
    static const char *const extensions[][2] = {
        {"po", "po pot"},       {"c", LF_C_EXTENSIONS},     {"catalogue", "ini cat lcd"},
        {"csv", "csv tsv tab"}, {"json", "json jsonc arb"}, {"properties", "properties"},
        {"bascom", "bas"}};
    for (size_t i = 0; i < LF_COUNT(extensions); i++)
        if (lf_has_extension(path, extensions[i][1]))
            return extensions[i][0];
    lf_buffer outline = LF_BUFFER(ctx);
    lf_put_ascii_outline(&outline, start, 4096);
    lf_span rest = lf_contents(&outline);
    lf_span lines[2] = {{"", 0}, {"", 0}};
    size_t count = 0;
    for (lf_span line; count < 2 && lf_take_until(&rest, '\n', &line);)
        if (lf_trim(line).length > 0 && !lf_is_one_of(lf_trim(line).data[0], "#;"))
            lines[count++] = lf_trim(line);
    if (lf_starts_with(lines[0], "msgid \"") || lf_starts_with(lines[0], "msgctxt \""))
        return "po";
    lf_span object = lines[0];
    if (lf_take(&object, "{") &&
        lf_peek(object.length > 0 ? lf_trim(object) : lines[1], 0) == '"' &&
        (lf_contains(lines[0], "\":") || lf_contains(lines[1], "\":")))
        return "json";
    /* Excel's "Unicode text" is a table, and ends in .txt. */
    if (lf_contains(lines[0], "\t") &&
        lf_is_listed_in_any_case((lf_span){lines[0].data, lf_find(lines[0], "\t")}, "id key"))
        return "csv";
    if (plain_is_catalogue && !lf_contains(lines[0], "=") && lf_peek(lines[0], 0) != '[' &&
        (lf_contains(lines[0], "\t") || lf_contains(lines[1], "\t")))
        return "csv";
    const bool is_section =
        lf_peek(lines[0], 0) == '[' && lines[0].data[lines[0].length - 1] == ']';
    const char *format =
        plain_is_catalogue || (is_section && is_assignment(lines[1])) ? "catalogue" : "text";
    if (!plain_is_catalogue && strcmp(format, "catalogue") == 0)
        lf_note(ctx, LF_IN_FILE(lf_shown_name(path)),
                "read as a catalogue; --from text takes each line as it is");
    else
        warn_of_unknown_kind(ctx, path, format, lines[0]);
    return format;
}

bool lf_is_encoding_for(const char *assignment, const char *path)
{
    const size_t length = (size_t)(strrchr(assignment, '=') - assignment);
    const size_t whole = strlen(path);
    return length <= whole && memcmp(path + whole - length, assignment, length) == 0 &&
           (length == whole || path[whole - length - 1] == '/');
}

const char *lf_encoding_of(const lf_text_options *options, const char *path)
{
    const char *encoding = options->encoding;
    LF_EACH (const char *const, assignment, &options->file_encodings)
        if (lf_is_encoding_for(*assignment, path))
            encoding = strrchr(*assignment, '=') + 1;
    return encoding;
}

static lf_source source_for(lf_context *ctx, const char *name, const lf_text_options *options)
{
    return (lf_source){.ctx = ctx,
                       .catalogue.file = name,
                       .file.descriptor = LF_NO_DESCRIPTOR,
                       .draft = LF_DRAFT(ctx),
                       .bytes = LF_BUFFER(ctx),
                       .text = LF_BUFFER(ctx),
                       .transcoder = lf_transcoder_for(ctx, name, options->encoding),
                       .placeholders = options->plain_has_placeholders ? LF_PLAIN_PLACEHOLDERS
                                                                       : LF_NO_PLACEHOLDERS};
}

static lf_status open_file(lf_context *ctx, const char *path, const lf_text_options *options,
                           lf_source *source)
{
    if (options->format && !lf_is_listed(lf_span_of(options->format), LF_TEXT_FORMATS))
        return lf_bad_input(ctx, LF_NOWHERE,
                            "cannot read texts as '%s'; choose from " LF_TEXT_FORMATS,
                            options->format);
    LF_TRY(lf_file_open(ctx, path, &source->file));
    LF_TRY(lf_file_read(&source->file, CHUNK_BYTES, &source->bytes));
    if (source->bytes.length == 0)
        lf_warn(ctx, LF_IN_FILE(source->file.name), "the file is empty");
    LF_TRY(lf_refuse_foreign_kind(ctx, source->file.name, lf_contents(&source->bytes)));
    const lf_span format =
        lf_span_of(options->format ? options->format
                                   : guess_format(ctx, path, lf_contents(&source->bytes),
                                                  options->plain_is_catalogue));
    source->is_plain = lf_equals(format, "text");
    source->is_program = lf_is_listed(format, "c bascom");
    if (source->is_plain)
        return LCDFONT_OK;

    LF_TRY(lf_file_read_rest(&source->file, LF_MAX_TEXT_BYTES, &source->bytes));
    const lf_span bytes = lf_contents(&source->bytes);
    if (lf_equals(format, "po"))
        return lf_read_po(ctx, bytes, options, &source->catalogue);
    if (lf_equals(format, "c"))
        return lf_read_c_literals(ctx, bytes, options, &source->catalogue);
    if (lf_equals(format, "csv"))
        return lf_read_table(ctx, bytes, options, &source->catalogue);
    if (lf_is_listed(format, "json nested-json"))
        return lf_read_json_texts(ctx, bytes, options, &source->catalogue);
    if (lf_equals(format, "properties"))
        return lf_read_properties(ctx, bytes, options, &source->catalogue);
    if (lf_equals(format, "bascom"))
        return lf_read_bascom_texts(ctx, bytes, options, &source->catalogue);
    return lf_read_plain_catalogue(ctx, bytes, options, &source->catalogue);
}

lf_status lf_source_open(lf_context *ctx, const char *path, const lf_text_options *options,
                         lf_source *source)
{
    lf_text_options own = *options;
    own.encoding = lf_encoding_of(options, path);
    *source = source_for(ctx, lf_shown_name(path), &own);
    LF_EACH (const lf_catalogue, translation, &options->translations) {
        if (translation->file == path) {
            source->catalogue = *translation;
            return LCDFONT_OK;
        }
    }
    return open_file(ctx, path, &own, source);
}

static lf_status make_message(lf_source *source, lf_span text, uint32_t line, lf_field field)
{
    const lf_place place = {source->catalogue.file, line, 1};
    lf_free(source->ctx, source->wording.items);
    source->wording.items = NULL;
    source->message =
        (lf_message){&source->wording, 1, field, .placeholders = source->placeholders};
    LF_TRY(lf_draft_text(&source->draft, text, place));
    return lf_draft_finish(&source->draft, place, source->placeholders, &source->wording);
}

/* Hands the last one made over to the catalogue. */
static lf_status keep_message(lf_source *source)
{
    LF_TRY(lf_add_message(source->ctx, &source->catalogue, source->message, &source->wording));
    source->wording.items = NULL;
    return LCDFONT_OK;
}

lf_status lf_source_of_text(lf_context *ctx, const char *name, lf_span text,
                            const lf_text_options *options, lf_source *source)
{
    *source = source_for(ctx, name, options);
    LF_TRY(lf_transcode_part(&source->transcoder, &text, true, &source->text));
    lf_span lines = lf_contents(&source->text);
    lines.length -= lines.length > 0; /* the last line's end */
    LF_TRY(make_message(source, lines, 1, (lf_field){0}));
    return keep_message(source);
}

void lf_source_close(lf_source *source)
{
    lf_file_close(&source->file);
    lf_transcoder_close(&source->transcoder);
    lf_release(&source->bytes);
    lf_release(&source->text);
    lf_draft_release(&source->draft);
    lf_free(source->ctx, source->wording.items);
    source->wording.items = NULL;
}

/* Transcodes until a whole line is waiting, or the file has ended. */
static lf_status refill(lf_source *source)
{
    lf_buffer *text = &source->text;
    lf_drop_front(text, source->taken);
    source->taken = source->lines_end = 0;
    source->transcoder.line = source->line + 1;
    for (bool last = false; source->lines_end == 0 && !last;) {
        const size_t searched = text->length;
        if (searched > LF_MAX_TEXT_BYTES)
            return lf_bad_input(
                source->ctx, (lf_place){source->catalogue.file, source->line + 1, 1},
                "this line is over the limit of %d MiB; break it up", LF_MAX_TEXT_BYTES >> 20);
        LF_TRY(lf_file_read(&source->file, CHUNK_BYTES, &source->bytes));
        last = source->file.at_end;
        lf_span bytes = lf_contents(&source->bytes);
        LF_TRY(lf_transcode_part(&source->transcoder, &bytes, last, text));
        lf_drop_front(&source->bytes, source->bytes.length - bytes.length);
        for (size_t end = text->length; end > searched && source->lines_end == 0; end--)
            source->lines_end = text->data[end - 1] == '\n' ? end : 0;
    }
    return LCDFONT_OK;
}

lf_span lf_source_waiting_lines(const lf_source *source)
{
    return (lf_span){lf_text(&source->text) + source->taken, source->lines_end - source->taken};
}

void lf_source_skip_lines(lf_source *source, size_t bytes, uint32_t lines)
{
    source->taken += bytes;
    source->line += lines;
}

static lf_status next_line(lf_source *source, lf_group *group)
{
    lf_field field = {0};
    for (;;) {
        if (source->taken == source->lines_end)
            LF_TRY(refill(source));
        lf_span waiting = lf_source_waiting_lines(source);
        lf_span line;
        if (!lf_take_until(&waiting, '\n', &line))
            return LCDFONT_OK;
        lf_source_skip_lines(source, line.length + 1, 1);
        if (lf_starts_with(line, "#.") &&
            lf_parse_field(source->ctx, lf_span_from(line, 2), &field))
            continue;
        LF_TRY(make_message(source, line, source->line, field));
        *group = (lf_group){&source->message, 1, &source->wording};
        return LCDFONT_OK;
    }
}

lf_status lf_source_next(lf_source *source, lf_group *group)
{
    *group = (lf_group){NULL, 0, NULL};
    if (source->is_plain)
        return next_line(source, group);
    const lf_catalogue *language = source->later ? source->later : &source->catalogue;
    if (source->next == language->messages.count && language->next) {
        language = source->later = language->next;
        source->next = 0;
    }
    *group = lf_group_at(language, source->next);
    if (group->count == 0)
        return LCDFONT_OK;
    group->wording += source->next_form++;
    if (source->next_form == group->items->form_count) {
        source->next += group->count;
        source->next_form = 0;
    }
    return LCDFONT_OK;
}

lf_status lf_source_collect(lf_source *source)
{
    while (source->is_plain) {
        lf_group group;
        LF_TRY(lf_source_next(source, &group));
        if (group.count == 0)
            break;
        LF_TRY(keep_message(source));
    }
    return LCDFONT_OK;
}
