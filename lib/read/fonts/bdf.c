/* Adobe's Glyph Bitmap Distribution Format 2.1. The top of the cell is the font's ascent above
 * the baseline, and each glyph is placed by its own bounding box. */
#include "read/fonts/font_readers.h"

#include "read/fonts/font_charset.h"
#include "read/fonts/labels.h"

typedef struct {
    int32_t width;
    int32_t height;
    int32_t x;
    int32_t y;
} box;

typedef struct {
    lf_builder *builder;
    lf_span rest;
    lf_place place;
    box bounds;
    int32_t ascent;
    int32_t descent;
    bool has_ascent;
    lf_buffer registry;
    lf_buffer encoding;
    lf_span font_name; /* X11's ends in the same two */
    lf_font_charset charset;
    bool in_glyphs;
    lf_label_set labels;
    bool has_label_comment;
} bdf_reader;

/* Takes the next line that is not blank, and gives its first word. */
static lf_span take_keyword(bdf_reader *reader, lf_span *value)
{
    *value = (lf_span){"", 0};
    while (lf_trim(*value).length == 0 && lf_take_until(&reader->rest, '\n', value))
        reader->place.line++;
    const lf_span keyword = lf_take_word(value);
    *value = lf_trim(*value);
    return keyword;
}

static lf_status read_number(const bdf_reader *reader, lf_span *value, int32_t *number)
{
    return lf_take_signed(value, number) ? LCDFONT_OK
                                         : lf_bad_input(reader->builder->ctx, reader->place,
                                                        "expected a whole number on this line");
}

static lf_status read_box(const bdf_reader *reader, lf_span value, box *into)
{
    if (!lf_take_signed(&value, &into->width) || !lf_take_signed(&value, &into->height) ||
        !lf_take_signed(&value, &into->x) || !lf_take_signed(&value, &into->y) || into->width < 0 ||
        into->height < 0)
        return lf_bad_input(reader->builder->ctx, reader->place,
                            "expected a width, a height and two offsets");
    return LCDFONT_OK;
}

static lf_status read_bitmap(bdf_reader *reader, box size, lf_plot *plot)
{
    const int64_t top = (int64_t)reader->ascent - size.y - size.height;
    const int64_t left = (int64_t)size.x - LF_MIN(reader->bounds.x, 0);
    for (int32_t y = 0; y < size.height && size.width > 0; y++) {
        lf_span unused;
        lf_span row = take_keyword(reader, &unused);
        for (int32_t x = 0; x < size.width; x += 4) {
            uint32_t nibble;
            if (lf_equals(row, "ENDCHAR") || !lf_take_digits(&row, 16, 1, &nibble))
                return lf_bad_input(reader->builder->ctx, reader->place,
                                    "expected row %d of %d in hex, as BBX says", y + 1,
                                    size.height);
            for (int32_t bit = 0; bit < 4; bit++) {
                if (!(nibble & 8U >> bit))
                    continue;
                plot->too_wide |= x + bit >= size.width;
                lf_plot_dot(plot, left + x + bit, top + y);
            }
        }
    }
    return LCDFONT_OK;
}

static lf_status label_by_encoding(bdf_reader *reader, int32_t code, lf_span name)
{
    lf_label_set *labels = &reader->labels;
    lf_span digits = name;
    uint32_t named_point = 0;
    if (code >= 0 && (!reader->charset.is_unicode || code < LF_CODES))
        LF_TRY(LF_PUSH(reader->builder->ctx, &labels->codes, code));
    if (lf_point_at_code(&reader->charset, code))
        lf_add_character_label(labels, lf_point_at_code(&reader->charset, code));
    else if (lf_take(&digits, "uni") && digits.length == 4 &&
             lf_take_number(&digits, 16, &named_point) && digits.length == 0)
        lf_add_character_label(labels, (int32_t)named_point);
    else
        lf_append(&labels->name, name.data, name.length);
    return LCDFONT_OK;
}

/* It may stand before STARTCHAR or after. */
static lf_status read_comment(bdf_reader *reader, lf_span comment)
{
    if (!lf_take(&comment, LF_LABEL_MARK))
        return LCDFONT_OK;
    reader->has_label_comment = true;
    return lf_parse_label_comment(&reader->labels, reader->place, comment);
}

static lf_status read_glyph(bdf_reader *reader, lf_span name)
{
    const lf_place start = reader->place;
    box size = reader->bounds;
    int32_t code = LF_NO_CODE;
    lf_plot plot = {0};
    lf_span value;
    lf_span keyword = take_keyword(reader, &value);
    for (; !lf_equals(keyword, "BITMAP"); keyword = take_keyword(reader, &value)) {
        if (keyword.length == 0 || lf_is_listed(keyword, "STARTCHAR ENDCHAR ENDFONT"))
            return lf_bad_input(reader->builder->ctx, start,
                                "this glyph has no BITMAP; the file may be truncated");
        if (lf_equals(keyword, "ENCODING"))
            LF_TRY(read_number(reader, &value, &code));
        else if (lf_equals(keyword, "BBX"))
            LF_TRY(read_box(reader, value, &size));
        else if (lf_equals(keyword, "COMMENT"))
            LF_TRY(read_comment(reader, value));
    }
    LF_TRY(read_bitmap(reader, size, &plot));
    do
        keyword = take_keyword(reader, &value);
    while (size.width == 0 && lf_equals(keyword, "00"));
    if (!lf_equals(keyword, "ENDCHAR"))
        return lf_bad_input(reader->builder->ctx, reader->place,
                            "expected ENDCHAR after the %d rows that BBX says", size.height);

    if (!reader->has_label_comment)
        LF_TRY(label_by_encoding(reader, code, name));
    LF_TRY(lf_add_labelled(reader->builder, start, &plot, &reader->labels));
    lf_clear_labels(&reader->labels);
    reader->has_label_comment = false;
    return LCDFONT_OK;
}

static const char *charset_name(const bdf_reader *reader)
{
    enum { FIELDS_BEFORE_CHARSET = 13 };
    lf_context *ctx = reader->builder->ctx;
    const char *encoding = lf_text(&reader->encoding);
    if (reader->registry.length > 0)
        return lf_format(ctx, "%s%s%s", lf_text(&reader->registry), *encoding ? "-" : "", encoding);
    lf_span name = reader->font_name;
    lf_span field;
    for (size_t i = 0; i < FIELDS_BEFORE_CHARSET; i++)
        lf_take_until(&name, '-', &field);
    return name.length > 0 ? lf_format(ctx, "%.*s", LF_SHOWN(name)) : encoding;
}

static lf_status begin_glyphs(bdf_reader *reader)
{
    if (!reader->has_ascent) {
        reader->ascent = reader->bounds.height + reader->bounds.y;
        reader->descent = -reader->bounds.y;
    }
    if (reader->ascent + reader->descent <= 0)
        return lf_bad_input(reader->builder->ctx, reader->place,
                            "the font has no height; give it a FONTBOUNDINGBOX before its glyphs");
    lf_find_font_charset(charset_name(reader), &reader->charset);
    reader->in_glyphs = true;
    return LCDFONT_OK;
}

/* A string's quotes are dropped; inside them a quote is doubled. */
static void unquote(lf_buffer *text, lf_span value)
{
    lf_set_length(text, 0);
    const bool quoted = lf_take(&value, "\"");
    for (size_t i = 0; i < value.length; i++) {
        if (quoted && value.data[i] == '"' && lf_peek(value, ++i) != '"')
            break;
        lf_append(text, &value.data[i], 1);
    }
}

static lf_status read_property(bdf_reader *reader, lf_span keyword, lf_span value)
{
    lf_context *ctx = reader->builder->ctx;
    if (lf_equals(keyword, "FONTBOUNDINGBOX"))
        return read_box(reader, value, &reader->bounds);
    if (lf_equals(keyword, "FONT_DESCENT"))
        return read_number(reader, &value, &reader->descent);
    if (lf_equals(keyword, "FONT_ASCENT")) {
        reader->has_ascent = true;
        return read_number(reader, &value, &reader->ascent);
    }
    if (lf_equals(keyword, "FONT")) {
        reader->font_name = value;
    } else if (lf_equals(keyword, "CHARSET_REGISTRY")) {
        unquote(&reader->registry, value);
    } else if (lf_equals(keyword, "CHARSET_ENCODING")) {
        unquote(&reader->encoding, value);
    } else if (lf_is_listed(keyword, "COPYRIGHT NOTICE") || lf_take(&keyword, "_LCDFONT_")) {
        lf_buffer key = LF_BUFFER(ctx);
        for (size_t i = 0; i < keyword.length && lf_is_letter(keyword.data[0]); i++)
            lf_put_byte(&key, lf_is_word(keyword.data[i]) && keyword.data[i] != '_'
                                  ? (uint8_t)lf_lower(keyword.data[i])
                                  : '-');
        lf_buffer text = LF_BUFFER(ctx);
        unquote(&text, value);
        lf_add_property(reader->builder, lf_text(&key), lf_text(&text));
        lf_release(&key);
        lf_release(&text);
    }
    return LCDFONT_OK;
}

lf_status lf_read_bdf(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    bdf_reader reader = {.builder = builder,
                         .rest = source->content,
                         .place = {source->file, 0, 1},
                         .registry = LF_BUFFER(builder->ctx),
                         .encoding = LF_BUFFER(builder->ctx),
                         .labels = lf_label_set_for(builder->ctx)};
    lf_span value;
    for (lf_span keyword = take_keyword(&reader, &value); !lf_equals(keyword, "ENDFONT");
         keyword = take_keyword(&reader, &value)) {
        if (keyword.length == 0)
            return lf_bad_input(builder->ctx, reader.place,
                                "the file ends before ENDFONT; it is truncated, or not BDF");
        if (lf_equals(keyword, "COMMENT")) {
            LF_TRY(read_comment(&reader, value));
        } else if (lf_equals(keyword, "STARTCHAR")) {
            if (!reader.in_glyphs)
                LF_TRY(begin_glyphs(&reader));
            LF_TRY(read_glyph(&reader, value));
        } else if (!reader.in_glyphs) {
            LF_TRY(read_property(&reader, keyword, value));
        } else {
            return lf_bad_input(builder->ctx, reader.place, "expected STARTCHAR or ENDFONT");
        }
    }
    *rows = (uint32_t)LF_MAX(reader.ascent + reader.descent, 0);
    return LCDFONT_OK;
}
