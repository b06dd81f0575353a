#include "text/source.h"

#include "core/bounds.h"
#include "format/c_lexer.h"

enum { CHUNK_BYTES = 1 << 16 };

static bool is_assignment(lf_span line)
{
    size_t length = 0;
    while (lf_is_word(lf_peek(line, length)))
        length++;
    return length > 0 && lf_peek(lf_trim(lf_span_from(line, length)), 0) == '=';
}

static const char *guess_format(lf_context *ctx, const char *path, lf_span start,
                                bool plain_is_catalogue)
{
    if (lf_has_extension(path, "po pot"))
        return "po";
    if (lf_has_extension(path, LF_C_EXTENSIONS))
        return "c";
    if (lf_has_extension(path, "ini cat lcd"))
        return "catalogue";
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
    const bool is_section =
        lf_peek(lines[0], 0) == '[' && lines[0].data[lines[0].length - 1] == ']';
    if (!plain_is_catalogue && !(is_section && is_assignment(lines[1])))
        return "text";
    if (!plain_is_catalogue)
        lf_note(ctx, LF_IN_FILE(lf_shown_name(path)),
                "read as a catalogue; --from text takes each line as it is");
    return "catalogue";
}

static lf_source source_for(lf_context *ctx, const char *name, const lf_text_options *options)
{
    return (lf_source){.ctx = ctx,
                       .catalogue.file = name,
                       .file.descriptor = -1,
                       .bytes = LF_BUFFER(ctx),
                       .text = LF_BUFFER(ctx),
                       .decoder = lf_decoder_for(ctx, name, options->encoding),
                       .placeholders = options->plain_has_placeholders ? LF_PLAIN_PLACEHOLDERS
                                                                       : LF_NO_PLACEHOLDERS};
}

lf_status lf_source_open(lf_context *ctx, const char *path, const lf_text_options *options,
                         lf_source *source)
{
    *source = source_for(ctx, lf_shown_name(path), options);
    if (options->format && !lf_is_listed(lf_span_of(options->format), LF_TEXT_FORMATS))
        return lf_fail(ctx, LF_NOWHERE, "cannot read texts as '%s'; choose from " LF_TEXT_FORMATS,
                       options->format);
    LF_TRY(lf_file_open(ctx, path, &source->file));
    LF_TRY(lf_file_read(&source->file, CHUNK_BYTES, &source->bytes));
    if (source->bytes.length == 0)
        lf_warn(ctx, LF_IN_FILE(source->file.name), "the file is empty");
    const lf_span format =
        lf_span_of(options->format ? options->format
                                   : guess_format(ctx, path, lf_contents(&source->bytes),
                                                  options->plain_is_catalogue));
    source->is_plain = lf_equals(format, "text");
    if (source->is_plain)
        return LCDFONT_OK;

    LF_TRY(lf_file_read_rest(&source->file, LF_MAX_TEXT_BYTES, &source->bytes));
    const lf_span bytes = lf_contents(&source->bytes);
    if (lf_equals(format, "po"))
        return lf_read_po(ctx, bytes, options, &source->catalogue);
    if (lf_equals(format, "c"))
        return lf_read_c_literals(ctx, bytes, options, &source->catalogue);
    return lf_read_plain_catalogue(ctx, bytes, options, &source->catalogue);
}

lf_status lf_source_of_text(lf_context *ctx, const char *name, lf_span text,
                            const lf_text_options *options, lf_source *source)
{
    *source = source_for(ctx, name, options);
    LF_TRY(lf_decode_part(&source->decoder, &text, true, &source->text));
    lf_message message = {.text = lf_contents(&source->text),
                          .place = {name, 1, 1},
                          .placeholders = source->placeholders};
    message.text.length -= message.text.length > 0; /* the last line's end */
    message.source = message.text;
    return LF_PUSH(ctx, &source->catalogue.messages, message);
}

void lf_source_close(lf_source *source)
{
    lf_file_close(&source->file);
    lf_decoder_close(&source->decoder);
    lf_release(&source->bytes);
}

/* Decodes until a whole line is waiting, or the file has ended. */
static lf_status refill(lf_source *source)
{
    lf_buffer *text = &source->text;
    lf_drop_front(text, source->taken);
    source->taken = source->lines_end = 0;
    source->decoder.line = source->line + 1;
    for (bool last = false; source->lines_end == 0 && !last;) {
        const size_t searched = text->length;
        if (searched > LF_MAX_TEXT_BYTES)
            return lf_fail(source->ctx, (lf_place){source->catalogue.file, source->line + 1, 1},
                           "this line is over the limit of %d MiB; break it up",
                           LF_MAX_TEXT_BYTES >> 20);
        LF_TRY(lf_file_read(&source->file, CHUNK_BYTES, &source->bytes));
        last = source->file.at_end;
        lf_span bytes = lf_contents(&source->bytes);
        LF_TRY(lf_decode_part(&source->decoder, &bytes, last, text));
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
        source->message = (lf_message){.text = line,
                                       .source = line,
                                       .place = {source->catalogue.file, source->line, 1},
                                       .field = field,
                                       .placeholders = source->placeholders};
        *group = (lf_group){&source->message, 1};
        return LCDFONT_OK;
    }
}

lf_group lf_group_at(const lf_catalogue *catalogue, size_t first)
{
    if (first >= catalogue->messages.count)
        return (lf_group){NULL, 0};
    lf_group group = {&catalogue->messages.items[first], 1};
    while (group.items->section && first + group.count < catalogue->messages.count &&
           group.items[group.count].section == group.items->section)
        group.count++;
    return group;
}

lf_status lf_source_next(lf_source *source, lf_group *group)
{
    *group = (lf_group){NULL, 0};
    if (source->is_plain)
        return next_line(source, group);
    *group = lf_group_at(&source->catalogue, source->next);
    source->next += group->count;
    return LCDFONT_OK;
}

lf_status lf_source_collect(lf_source *source)
{
    while (source->is_plain) {
        lf_group group;
        LF_TRY(lf_source_next(source, &group));
        if (group.count == 0)
            break;
        lf_message message = *group.items;
        message.text.data = message.source.data =
            lf_copy(source->ctx, message.text.data, message.text.length);
        LF_TRY(lf_allocated(message.text.data));
        LF_TRY(LF_PUSH(source->ctx, &source->catalogue.messages, message));
    }
    return LCDFONT_OK;
}
