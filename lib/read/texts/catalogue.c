/* The plain catalogue: [screen], NAME = text, and "| text" for a further row. */
#include "read/texts/text_readers.h"

#include "core/bounds.h"
#include "core/charset.h"
#include "core/file.h"
#include "core/map.h"
#include "core/unicode.h"
#include "read/fonts/named_glyph.h"
#include "read/texts/draft.h"

typedef struct {
    lf_context *ctx;
    const lf_text_options *options;
    lf_catalogue *catalogue;
    lf_span line;
    uint32_t line_number;
    const char *section;
    uint32_t together;      /* of that section */
    uint32_t next_together; /* of the next */
    lf_map sections;        /* to the line that opened each */
    lf_field field;         /* for the next message */
    bool is_open;           /* the last message may still get rows */
    lf_message message;
    lf_place place;
    lf_draft draft;
    lf_glyph_files glyph_files;
    lf_map picture_by_name;
    LF_VECTOR(const lf_picture *) pictures;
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
        return lf_bad_input(reader->ctx, place_of(reader, name.data),
                            "'%.*s' cannot be a name in C; use ASCII letters, digits and '_'",
                            LF_SHOWN(name));
    return LCDFONT_OK;
}

static lf_status read_glyph(catalogue_reader *reader, const char *path, lf_span name,
                            lf_place place, const lf_picture **made)
{
    lf_context *ctx = reader->ctx;
    lf_picture *picture = lf_alloc(ctx, 1, sizeof *picture + sizeof *picture->cells);
    LF_TRY(lf_allocated(picture));
    picture->label = lf_format(ctx, "{%.*s}", LF_SHOWN(name));
    picture->count = 1;
    *made = picture;
    return lf_read_named_glyph(ctx, &reader->glyph_files, path, reader->options->art.cell_rows,
                               place, picture->cells);
}

static lf_status read_picture(catalogue_reader *reader, lf_span name, lf_place place,
                              const lf_picture **made)
{
    lf_context *ctx = reader->ctx;
    const lf_span folder = lf_folder_of(name.data[0] == '/' ? "" : reader->catalogue->file);
    const char *path = lf_format(ctx, "%.*s%s%.*s", (int)folder.length, folder.data,
                                 lf_equals(name, "-") ? "./" : "", (int)name.length, name.data);
    if (lf_is_glyph_name(ctx, path))
        return read_glyph(reader, path, name, place, made);
    lf_art art;
    const lf_status status = lf_art_read(ctx, path, &reader->options->art, &art);
    if (status != LCDFONT_OK) {
        lf_note(ctx, place, "{%.*s} puts that art here; write {{ for a brace", LF_SHOWN(name));
        return status;
    }
    if (art.down.cells * art.frames > 1)
        return lf_does_not_fit(
            ctx, place,
            "{%.*s} is %u cells high, and art in a line must be one; check --scale and --cell",
            LF_SHOWN(name), art.down.cells * art.frames);
    lf_picture *picture =
        lf_alloc(ctx, 1, sizeof *picture + art.across.cells * sizeof *picture->cells);
    LF_TRY(lf_allocated(picture));
    picture->label = lf_format(ctx, "{%.*s}", LF_SHOWN(name));
    for (; picture->count < art.across.cells; picture->count++)
        picture->cells[picture->count] = lf_art_glyph(&art, picture->count);
    *made = picture;
    return LCDFONT_OK;
}

/* Takes {name} off the front. */
static lf_status take_picture(catalogue_reader *reader, lf_span *rest, lf_place place)
{
    const lf_span spelling = {rest->data, lf_find(*rest, "}") + 1};
    const lf_span name = lf_trim((lf_span){rest->data + 1, spelling.length - 2});
    if (spelling.length > rest->length || name.length == 0)
        return lf_bad_input(
            reader->ctx, place,
            "expected art, as in {icon.png} or {glyphs.h:bell}; write {{ for a brace");
    uint32_t index = lf_map_get(&reader->picture_by_name, name.data, name.length);
    if (index == LF_ABSENT) {
        const lf_picture *picture;
        index = (uint32_t)reader->pictures.count;
        LF_TRY(read_picture(reader, name, place, &picture));
        LF_TRY(LF_PUSH(reader->ctx, &reader->pictures, picture));
        LF_TRY(lf_map_set(reader->ctx, &reader->picture_by_name, name.data, name.length, index));
    }
    *rest = lf_span_from(*rest, spelling.length);
    return lf_draft_picture(&reader->draft, reader->pictures.items[index], spelling, place);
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

/* Habits from other kinds of file, which here put more on the glass than was meant. */
static void warn_of_habits(const catalogue_reader *reader, lf_span text)
{
    static const char *const quotes[][2] = {{"\"", "\""}, {"'", "'"}, {"“", "”"}};
    static const char *const comments[] = {" # ", " ; ",  " // ", "  #",
                                           "  ;", "  //", "\t#",  "\t;"};
    const lf_span end = lf_span_from(text, text.length - LF_MIN(text.length, 2));
    for (size_t i = 0; i < LF_COUNT(quotes); i++) {
        lf_span inside = text;
        if (lf_take(&inside, quotes[i][0]) &&
            lf_find(inside, quotes[i][1]) + strlen(quotes[i][1]) == inside.length)
            lf_warn(reader->ctx, place_of(reader, text.data),
                    "these quotes are shown; remove them, or write one as a raw code if they are "
                    "meant");
    }
    size_t comment = text.length;
    for (size_t i = 0; i < LF_COUNT(comments); i++)
        comment = LF_MIN(comment, lf_find(text, comments[i]));
    if (comment < text.length)
        lf_warn(reader->ctx, place_of(reader, lf_trim(lf_span_from(text, comment)).data),
                "this is shown, as a comment needs a line of its own; move it, or write its mark "
                "as a raw code");
    if (lf_starts_with(text, "\xC2\xA0") || lf_equals(end, "\xC2\xA0"))
        lf_warn(reader->ctx, place_of(reader, text.data[0] == '\xC2' ? text.data : end.data),
                "this no-break space takes a cell; remove it, or write \\x{20} if it is meant");
}

static lf_status add_row(catalogue_reader *reader, lf_span rest)
{
    warn_of_habits(reader, rest);
    lf_place place = place_of(reader, rest.data);
    while (rest.length > 0) {
        const lf_span plain = {rest.data, LF_MAX(plain_length(rest), 1)};
        if (lf_take(&rest, "{{") || lf_take(&rest, "}}")) {
            LF_TRY(lf_draft_text(&reader->draft, plain, place));
            lf_append(&reader->draft.source, plain.data, 1); /* The source keeps both braces. */
        } else if (rest.data[0] == '{') {
            LF_TRY(take_picture(reader, &rest, place));
        } else {
            LF_TRY(lf_draft_text(&reader->draft, plain, place));
            rest = lf_span_from(rest, plain.length);
        }
        place.column += lf_count_columns((lf_span){plain.data, (size_t)(rest.data - plain.data)});
    }
    return lf_memory_status(reader->ctx);
}

static lf_status close_message(catalogue_reader *reader)
{
    lf_wording wording;
    if (!reader->is_open)
        return LCDFONT_OK;
    reader->is_open = false;
    LF_TRY(lf_draft_finish(&reader->draft, reader->place, reader->message.placeholders, &wording));
    return lf_add_message(reader->ctx, reader->catalogue, reader->message, &wording);
}

static lf_status read_message(catalogue_reader *reader, lf_span line)
{
    const size_t equals = lf_find(line, "=");
    const lf_span name = lf_trim((lf_span){line.data, equals});
    if (equals == line.length)
        return lf_bad_input(reader->ctx, place_of(reader, line.data),
                            "expected [screen], NAME = text, or '| text' for a further row");
    LF_TRY(check_name(reader, name));
    if (reader->next_together)
        return lf_bad_input(
            reader->ctx, place_of(reader, line.data),
            "'#. together' goes above a [section]; for messages in none, use --together");
    LF_TRY(close_message(reader));
    reader->place = place_of(reader, line.data);
    reader->message = (lf_message){
        .field = reader->field, .placeholders = LF_PLAIN_PLACEHOLDERS, .section = reader->section};
    reader->message.field.name = lf_copy(reader->ctx, name.data, name.length);
    reader->message.field.together = reader->together;
    reader->field = (lf_field){0};
    reader->is_open = true;
    return add_row(reader, lf_trim(lf_span_from(line, equals + 1)));
}

static lf_status read_section(catalogue_reader *reader, lf_span line)
{
    const lf_place place = place_of(reader, line.data);
    const size_t end = lf_find(line, "]");
    const lf_span after = lf_trim(lf_span_from(line, LF_MIN(end + 1, line.length)));
    if (end == line.length || (after.length > 0 && !lf_is_one_of(after.data[0], "#;")))
        return lf_bad_input(reader->ctx, place, "expected [screen] alone on its line");
    const lf_span name = lf_trim((lf_span){line.data + 1, end - 1});
    LF_TRY(check_name(reader, name));
    const uint32_t earlier = lf_map_get(&reader->sections, name.data, name.length);
    if (earlier != LF_ABSENT)
        return lf_bad_input(reader->ctx, place,
                            "duplicate screen [%.*s]; join it to the one on line %u, or rename it",
                            LF_SHOWN(name), earlier);
    reader->section = lf_copy(reader->ctx, name.data, name.length);
    reader->together = reader->next_together;
    reader->next_together = 0;
    LF_TRY(close_message(reader));
    return lf_map_set(reader->ctx, &reader->sections, name.data, name.length, reader->line_number);
}

static lf_status read_note(catalogue_reader *reader, lf_span note)
{
    lf_span rest = lf_span_from(note, lf_find(note, "together"));
    const lf_place place = place_of(reader, rest.data);
    lf_parse_field(reader->ctx, note, &reader->field);
    if (!lf_take(&rest, "together"))
        return LCDFONT_OK;
    rest = lf_trim(rest);
    if (!lf_take(&rest, "="))
        return LCDFONT_OK;
    rest = lf_trim(rest);
    if (lf_take_number(&rest, 10, &reader->next_together) && reader->next_together > 0 &&
        reader->next_together <= LF_MAX_TOGETHER)
        return LCDFONT_OK;
    return lf_bad_input(reader->ctx, place, "expected a number from 1 to %d, as in together=4",
                        LF_MAX_TOGETHER);
}

static lf_status read_line(catalogue_reader *reader)
{
    lf_span line = lf_trim(reader->line);
    if (lf_take(&line, "#.")) {
        LF_TRY(read_note(reader, line));
    } else if (lf_take(&line, "# Language:") && lf_trim(line).length > 0) {
        reader->catalogue->language =
            lf_copy(reader->ctx, lf_trim(line).data, lf_trim(line).length);
    } else if (lf_peek(line, 0) == '[') {
        return read_section(reader, line);
    } else if (lf_peek(line, 0) == '|' && reader->is_open) {
        LF_TRY(lf_draft_text(&reader->draft, lf_span_of("\n"), place_of(reader, line.data)));
        return add_row(reader, lf_span_from(line, lf_peek(line, 1) == ' ' ? 2 : 1));
    } else if (line.length > 0 && !lf_is_one_of(line.data[0], "#;")) {
        return read_message(reader, line);
    }
    return LCDFONT_OK;
}

lf_status lf_read_plain_catalogue(lf_context *ctx, lf_span bytes, const lf_text_options *options,
                                  lf_catalogue *catalogue)
{
    lf_buffer text;
    LF_TRY(lf_transcode(ctx, catalogue->file, options->encoding, bytes, &text));
    catalogue_reader reader = {
        .ctx = ctx, .options = options, .catalogue = catalogue, .draft = LF_DRAFT(ctx)};
    for (lf_span rest = lf_contents(&text); lf_take_until(&rest, '\n', &reader.line);) {
        reader.line_number++;
        LF_TRY(read_line(&reader));
    }
    LF_TRY(close_message(&reader));
    lf_draft_release(&reader.draft);
    lf_release(&text);
    return lf_memory_status(ctx);
}
