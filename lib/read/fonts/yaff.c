/* yaff, monobit's text format: unindented labels and properties, each over an indented block. */
#include "read/fonts/font_readers.h"

#include "core/bounds.h"
#include "read/fonts/font_charset.h"
#include "read/fonts/labels.h"

/* A glyph as it stands in the file. Its place in the cell is known only once all are measured. */
typedef struct {
    lf_span labels; /* whole lines */
    uint32_t line;
    lf_span raster; /* whole lines */
    int32_t rows;
    int32_t left;
    int32_t up;
} loose_glyph;

typedef struct {
    lf_builder *builder;
    lf_span rest;
    lf_place place; /* of the last line taken */
    LF_VECTOR(loose_glyph) glyphs;
    loose_glyph common; /* the metrics that are added to every glyph's */
    bool has_shifts;
    int32_t ascent; /* 0 if the font gives none */
    const char *encoding;
} yaff_reader;

static lf_span peek_line(const yaff_reader *reader)
{
    lf_span rest = reader->rest;
    lf_span line = {rest.data, 0};
    lf_take_until(&rest, '\n', &line);
    return line;
}

static lf_span take_line(yaff_reader *reader)
{
    lf_span line = {reader->rest.data, 0};
    lf_take_until(&reader->rest, '\n', &line);
    reader->place.line++;
    return line;
}

static bool is_indented(lf_span line)
{
    return lf_is_blank(lf_peek(line, 0)) && lf_trim(line).length > 0;
}

static bool is_row(lf_span line)
{
    line = lf_trim(line);
    for (size_t i = 0; i < line.length; i++)
        if (!lf_is_one_of(line.data[i], ".@"))
            return lf_equals(line, "-");
    return line.length > 0;
}

/* A row with a slip in it, or drawn with another ink, must not pass for a property's value. */
static bool resembles_row(lf_span line)
{
    size_t dots = 0;
    line = lf_trim(line);
    for (size_t i = 0; i < line.length; i++)
        dots += lf_is_one_of(line.data[i], ".@#");
    return (2 * dots > line.length && line.data[0] != '"') || lf_equals(line, "-");
}

static bool is_label(lf_span line)
{
    const lf_span trimmed = lf_trim(line);
    return !is_indented(line) && trimmed.length > 0 && trimmed.data[0] != '#' &&
           trimmed.data[trimmed.length - 1] == ':' &&
           (trimmed.length <= 2 || lf_is_one_of(trimmed.data[0], "'\"") ||
            lf_find(trimmed, ":") == trimmed.length - 1);
}

static void skip_gaps(yaff_reader *reader)
{
    while (reader->rest.length > 0 &&
           (lf_trim(peek_line(reader)).length == 0 || reader->rest.data[0] == '#'))
        take_line(reader);
}

static void put_value_line(lf_buffer *value, lf_span line)
{
    line = lf_trim(line);
    if (line.length >= 2 && line.data[0] == '"' && line.data[line.length - 1] == '"')
        line = (lf_span){line.data + 1, line.length - 2};
    lf_separate(value, "\n");
    lf_append(value, line.data, line.length);
}

static void put_key(lf_buffer *key, lf_span text)
{
    text = lf_trim(text);
    for (size_t i = 0; i < text.length; i++)
        lf_put_byte(key, text.data[i] == '_' ? '-' : (uint8_t)lf_lower(text.data[i]));
}

/* Sets `*shifts` if it is one that shifts up. */
static lf_status read_metric(const yaff_reader *reader, lf_span line, loose_glyph *glyph,
                             bool *shifts)
{
    lf_span key = line;
    lf_take_until(&line, ':', &key);
    key = lf_trim(key);
    const bool left = lf_is_listed_in_any_case(key, "offset left-bearing left_bearing");
    const bool up = lf_is_listed_in_any_case(key, "offset shift-up shift_up");
    if ((left && !lf_take_signed(&line, &glyph->left)) ||
        (up && !lf_take_signed(&line, &glyph->up)))
        return lf_bad_input(reader->builder->ctx, reader->place, "expected a whole number of dots");
    *shifts |= up;
    return LCDFONT_OK;
}

static lf_status read_property(yaff_reader *reader)
{
    /* These describe the file's rasters and codes, which do not outlive the reading. */
    static const char *const spent =
        "yaff spacing raster raster-size cell-size bounding-box ink-bounds shift-up "
        "left-bearing right-bearing offset tracking line-height ascent descent encoding";
    lf_context *ctx = reader->builder->ctx;
    lf_span line = take_line(reader);
    size_t length = 0;
    while (lf_is_word(lf_peek(line, length)) || lf_is_one_of(lf_peek(line, length), "-."))
        length++;
    lf_span rest = lf_trim(lf_span_from(line, length));
    if (is_label(line) && (lf_is_digit(line.data[0]) || !lf_equals(rest, ":")) &&
        !is_indented(peek_line(reader)))
        return lf_bad_input(ctx, reader->place,
                            "this label has no glyph; indent rows of '.' and '@' under it");
    if (length == 0 || !lf_take(&rest, ":") ||
        (rest.length == 0 && !is_indented(peek_line(reader))))
        return lf_bad_input(ctx, reader->place,
                            "this is not yaff: expected 'key: value', or a label such as '0x41:' "
                            "over indented rows of '.' and '@'");
    lf_buffer key = LF_BUFFER(ctx);
    lf_buffer value = LF_BUFFER(ctx);
    put_key(&key, (lf_span){line.data, length});
    put_value_line(&value, rest);
    while (rest.length == 0 && is_indented(peek_line(reader)))
        put_value_line(&value, take_line(reader));
    /* Without an ascent, a shift of the whole font moves no glyph in its cell. */
    bool unused = false;
    if (rest.length > 0)
        LF_TRY(read_metric(reader, line, &reader->common, &unused));
    lf_span number = lf_span_of(lf_text(&value));
    if (strcmp(lf_text(&key), "ascent") == 0 && !lf_take_signed(&number, &reader->ascent))
        return lf_bad_input(ctx, reader->place, "expected a whole number of dots");
    if (strcmp(lf_text(&key), "encoding") == 0)
        reader->encoding = lf_format(ctx, "%s", lf_text(&value));
    if (!lf_is_listed(lf_span_of(lf_text(&key)), spent))
        lf_add_property(reader->builder, lf_text(&key), lf_text(&value));
    lf_release(&key);
    lf_release(&value);
    return lf_memory_status(ctx);
}

static lf_status read_raster(yaff_reader *reader, loose_glyph *glyph)
{
    const size_t width = lf_trim(peek_line(reader)).length;
    glyph->raster.data = reader->rest.data;
    while (is_indented(peek_line(reader)) && !lf_contains(peek_line(reader), ":")) {
        const lf_span line = take_line(reader);
        if (!is_row(line))
            return lf_bad_input(reader->builder->ctx, reader->place,
                                "a row of dots may hold only '.' and '@'");
        if (lf_trim(line).length != width)
            return lf_bad_input(
                reader->builder->ctx, reader->place,
                "this row has %zu dots and the glyph's first has %zu; make them equal",
                lf_trim(line).length, width);
        glyph->rows += !lf_equals(lf_trim(line), "-");
    }
    glyph->raster.length = (size_t)(reader->rest.data - glyph->raster.data);
    return LCDFONT_OK;
}

static lf_status read_metrics(yaff_reader *reader, loose_glyph *glyph)
{
    for (skip_gaps(reader); is_indented(peek_line(reader)); skip_gaps(reader)) {
        lf_span value = lf_trim(take_line(reader));
        if (is_row(value))
            return lf_bad_input(reader->builder->ctx, reader->place,
                                "these rows have no label; add one, or remove the gap above them");
        LF_TRY(read_metric(reader, value, glyph, &reader->has_shifts));
    }
    return LCDFONT_OK;
}

/* Labels and a property's key look alike until the block under them is seen. */
static lf_status read_item(yaff_reader *reader)
{
    yaff_reader ahead = *reader;
    loose_glyph glyph = {.labels.data = reader->rest.data, .line = reader->place.line + 1};
    for (; is_label(peek_line(&ahead)); skip_gaps(&ahead))
        take_line(&ahead);
    glyph.labels.length = (size_t)(ahead.rest.data - glyph.labels.data);
    if (glyph.labels.length == 0 || !is_indented(peek_line(&ahead)) ||
        !resembles_row(peek_line(&ahead)))
        return read_property(reader);

    *reader = ahead;
    if (reader->glyphs.count == LF_MAX_GLYPHS)
        return lf_bad_input(reader->builder->ctx, reader->place,
                            "the font is over the limit of %d glyphs; split it", LF_MAX_GLYPHS);
    LF_TRY(read_raster(reader, &glyph));
    LF_TRY(read_metrics(reader, &glyph));
    /* A font that begins left of its origin all through still fills the cell from its edge. */
    glyph.left += LF_MAX(reader->common.left, -LF_MAX(glyph.left, 0));
    return LF_PUSH(reader->builder->ctx, &reader->glyphs, glyph);
}

static lf_plot plot_glyph(const loose_glyph *glyph, int64_t y)
{
    lf_plot plot = {0};
    lf_span rest = glyph->raster;
    for (lf_span row; lf_take_until(&rest, '\n', &row); y++) {
        row = lf_trim(row);
        for (size_t x = 0; x < row.length; x++)
            if (row.data[x] == '@')
                lf_plot_dot(&plot, glyph->left + (int64_t)x, y);
    }
    return plot;
}

static lf_status read_labels(const loose_glyph *glyph, const char *file, lf_label_set *labels)
{
    lf_span rest = glyph->labels;
    lf_place place = {file, glyph->line, 1};
    lf_clear_labels(labels);
    for (lf_span line; lf_take_until(&rest, '\n', &line); place.line++)
        if (is_label(line))
            LF_TRY(lf_parse_label(labels, place,
                                  lf_trim((lf_span){line.data, lf_trim(line).length - 1})));
    return LCDFONT_OK;
}

static lf_status place_glyphs(const yaff_reader *reader, uint32_t *rows)
{
    /* yaff stands glyphs on a baseline, which is the ascent below the top of the cell, or lower if
     * a glyph needs the room. But when most are the size of an LCD cell and no metric places them
     * in it, they hang from the top, as the controller shows them. */
    size_t cell_sized = 0;
    int32_t top = INT32_MIN;
    LF_EACH (const loose_glyph, glyph, &reader->glyphs) {
        const int32_t n = glyph->rows;
        cell_sized += n == 0 || lf_is_cell_height((uint64_t)n);
        top = LF_MAX(top, n + glyph->up);
        *rows = LF_MAX(*rows, (uint32_t)n);
    }
    const bool has_baseline =
        reader->ascent > 0 && (reader->common.up != 0 || top <= reader->ascent);
    const bool hang =
        !has_baseline && !reader->has_shifts && 2 * cell_sized >= reader->glyphs.count;
    if (has_baseline)
        top = LF_MAX(top, reader->ascent - reader->common.up);
    lf_font_charset charset;
    lf_find_font_charset(reader->encoding, &charset);
    lf_label_set labels = lf_label_set_for(reader->builder->ctx);
    LF_EACH (const loose_glyph, glyph, &reader->glyphs) {
        LF_TRY(read_labels(glyph, reader->place.file, &labels));
        if (labels.characters.length == 0 && labels.codes.count > 0)
            lf_add_character_label(&labels, lf_point_at_code(&charset, labels.codes.items[0]));
        const lf_plot plot = plot_glyph(glyph, hang ? LF_MAX(LF_SHORT - 1 - glyph->rows, 0)
                                                    : (int64_t)top - glyph->rows - glyph->up);
        LF_TRY(lf_add_labelled(reader->builder, (lf_place){reader->place.file, glyph->line, 1},
                               &plot, &labels));
    }
    return LCDFONT_OK;
}

lf_status lf_read_yaff(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    yaff_reader reader = {
        .builder = builder, .rest = source->content, .place = {source->file, 0, 1}, .encoding = ""};
    for (skip_gaps(&reader); reader.rest.length > 0; skip_gaps(&reader))
        LF_TRY(read_item(&reader));
    return place_glyphs(&reader, rows);
}
