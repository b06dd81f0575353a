/* The plain catalogue: [screen], NAME = text, and "| text" for a further row. */
#include "text/readers.h"

#include "core/charset.h"
#include "core/file.h"
#include "core/map.h"
#include "core/unicode.h"

typedef struct {
    lf_context *ctx;
    const lf_text_options *options;
    lf_catalogue *catalogue;
    lf_span line;
    uint32_t line_number;
    const char *section;
    lf_map sections; /* to the line that opened each */
    lf_field field;  /* for the next message */
    bool may_continue;
    lf_buffer text; /* of the last message */
    lf_buffer source;
    lf_map art_by_path;
    LF_VECTOR(lf_art) arts;
} catalogue_reader;

static lf_place place_of(const catalogue_reader *reader, const char *at)
{
    const lf_span before = {reader->line.data, (size_t)(at - reader->line.data)};
    return (lf_place){reader->catalogue->file, reader->line_number, 1 + lf_count_columns(before)};
}

static lf_status check_name(const catalogue_reader *reader, lf_span name)
{
    bool sound = name.length > 0;
    for (size_t i = 0; i < name.length; i++)
        sound = sound && (lf_is_word(name.data[i]) || lf_is_one_of(name.data[i], "-. "));
    if (!sound)
        return lf_fail(reader->ctx, place_of(reader, name.data),
                       "'%.*s' cannot be a name in C; use ASCII letters, digits and '_'",
                       LF_SHOWN(name));
    return LCDFONT_OK;
}

static lf_status find_art(catalogue_reader *reader, lf_span name, lf_place place,
                          const lf_art **found)
{
    lf_context *ctx = reader->ctx;
    const lf_span folder = lf_folder_of(name.data[0] == '/' ? "" : reader->catalogue->file);
    const char *path = lf_format(ctx, "%.*s%s%.*s", (int)folder.length, folder.data,
                                 lf_equals(name, "-") ? "./" : "", (int)name.length, name.data);
    uint32_t index = lf_map_get(&reader->art_by_path, path, strlen(path));
    if (index == LF_ABSENT) {
        lf_art art;
        const lf_status status = lf_art_read(ctx, path, &reader->options->art, &art);
        if (status != LCDFONT_OK) {
            lf_note(ctx, place, "{%.*s} puts that art here; write {{ for a brace", LF_SHOWN(name));
            return status;
        }
        if (art.down.cells * art.frames > 1)
            return lf_refuse(
                ctx, place,
                "{%.*s} is %u cells high, and art in a line must be one; check --scale and --cell",
                LF_SHOWN(name), art.down.cells * art.frames);
        index = (uint32_t)reader->arts.count;
        LF_TRY(LF_PUSH(ctx, &reader->arts, art));
        LF_TRY(lf_map_set(ctx, &reader->art_by_path, path, strlen(path), index));
    }
    *found = &reader->arts.items[index];
    return LCDFONT_OK;
}

static lf_status put_art(catalogue_reader *reader, lf_message *message, lf_span name,
                         lf_place place)
{
    const lf_art *art;
    LF_TRY(find_art(reader, name, place, &art));
    const char *label = lf_format(reader->ctx, "{%.*s}", LF_SHOWN(name));
    for (size_t i = 0; i < lf_art_glyph_count(art); i++) {
        LF_TRY(LF_PUSH(reader->ctx, &message->insets,
                       (lf_inset){(uint32_t)reader->text.length, lf_art_glyph(art, i), label}));
        LF_TRY(lf_put_verbatim(message, &reader->text, lf_span_of(LF_INSET_MARK), place));
    }
    return LCDFONT_OK;
}

/* The length of the text up to the next brace that is not a raw code's. */
static size_t plain_length(lf_span text)
{
    bool in_code = false;
    for (size_t i = 0; i < text.length; i++) {
        if (text.data[i] == '{' && i >= 2 && lf_starts_with(lf_span_from(text, i - 2), "\\x"))
            in_code = true;
        else if (text.data[i] == '}' && in_code)
            in_code = false;
        else if (lf_is_one_of(text.data[i], "{}"))
            return i;
    }
    return text.length;
}

static lf_status put_row(catalogue_reader *reader, lf_span rest)
{
    lf_message *message = LF_LAST(&reader->catalogue->messages);
    lf_place place = place_of(reader, rest.data);
    lf_append(&reader->source, rest.data, rest.length);
    while (rest.length > 0) {
        lf_span piece = {rest.data, LF_MAX(plain_length(rest), 1)};
        size_t length = piece.length;
        if (lf_starts_with(rest, "{{") || lf_starts_with(rest, "}}")) {
            length = 2;
        } else if (rest.data[0] == '{') {
            length = lf_find(rest, "}") + 1;
            piece = length <= rest.length ? lf_trim((lf_span){rest.data + 1, length - 2})
                                          : (lf_span){"", 0};
            if (piece.length == 0)
                return lf_fail(reader->ctx, place,
                               "expected art, as in {icon.png}; write {{ for a brace");
        }
        if (piece.data == rest.data)
            LF_TRY(lf_put_verbatim(message, &reader->text, piece, place));
        else
            LF_TRY(put_art(reader, message, piece, place));
        place.column += lf_count_columns((lf_span){rest.data, length});
        rest = lf_span_from(rest, length);
    }
    message->text = lf_contents(&reader->text);
    message->source = lf_contents(&reader->source);
    return lf_memory_status(reader->ctx);
}

static lf_status read_message(catalogue_reader *reader, lf_span line)
{
    const size_t equals = lf_find(line, "=");
    const lf_span name = lf_trim((lf_span){line.data, equals});
    if (equals == line.length)
        return lf_fail(reader->ctx, place_of(reader, line.data),
                       "expected [screen], NAME = text, or '| text' for a further row");
    LF_TRY(check_name(reader, name));
    lf_message message = {.place = place_of(reader, line.data),
                          .field = reader->field,
                          .placeholders = LF_PLAIN_PLACEHOLDERS,
                          .section = reader->section};
    message.field.name = lf_copy(reader->ctx, name.data, name.length);
    LF_TRY(LF_PUSH(reader->ctx, &reader->catalogue->messages, message));
    reader->field = (lf_field){0};
    reader->text = reader->source = LF_BUFFER(reader->ctx);
    reader->may_continue = true;
    return put_row(reader, lf_trim(lf_span_from(line, equals + 1)));
}

static lf_status read_section(catalogue_reader *reader, lf_span line)
{
    const lf_place place = place_of(reader, line.data);
    const size_t end = lf_find(line, "]");
    const lf_span after = lf_trim(lf_span_from(line, LF_MIN(end + 1, line.length)));
    if (end == line.length || (after.length > 0 && !lf_is_one_of(after.data[0], "#;")))
        return lf_fail(reader->ctx, place, "expected [screen] alone on its line");
    const lf_span name = lf_trim((lf_span){line.data + 1, end - 1});
    LF_TRY(check_name(reader, name));
    const uint32_t earlier = lf_map_get(&reader->sections, name.data, name.length);
    if (earlier != LF_ABSENT)
        return lf_fail(reader->ctx, place,
                       "duplicate screen [%.*s]; join it to the one on line %u, or rename it",
                       LF_SHOWN(name), earlier);
    reader->section = lf_copy(reader->ctx, name.data, name.length);
    reader->may_continue = false;
    return lf_map_set(reader->ctx, &reader->sections, name.data, name.length, reader->line_number);
}

static lf_status read_line(catalogue_reader *reader)
{
    lf_span line = lf_trim(reader->line);
    if (lf_take(&line, "#.")) {
        lf_parse_field(reader->ctx, line, &reader->field);
    } else if (lf_take(&line, "# Language:") && lf_trim(line).length > 0) {
        reader->catalogue->language =
            lf_copy(reader->ctx, lf_trim(line).data, lf_trim(line).length);
    } else if (lf_peek(line, 0) == '[') {
        return read_section(reader, line);
    } else if (lf_peek(line, 0) == '|' && reader->may_continue) {
        lf_put(&reader->text, "\n");
        lf_put(&reader->source, "\n");
        return put_row(reader, lf_span_from(line, lf_peek(line, 1) == ' ' ? 2 : 1));
    } else if (line.length > 0 && !lf_is_one_of(line.data[0], "#;")) {
        return read_message(reader, line);
    }
    return LCDFONT_OK;
}

lf_status lf_read_plain_catalogue(lf_context *ctx, lf_span bytes, const lf_text_options *options,
                                  lf_catalogue *catalogue)
{
    lf_buffer text;
    LF_TRY(lf_decode_text(ctx, catalogue->file, options->encoding, bytes, &text));
    catalogue_reader reader = {.ctx = ctx, .options = options, .catalogue = catalogue};
    for (lf_span rest = lf_contents(&text); lf_take_until(&rest, '\n', &reader.line);) {
        reader.line_number++;
        LF_TRY(read_line(&reader));
    }
    lf_release(&text);
    return lf_memory_status(ctx);
}
