/* The formats that list glyphs, each perhaps with its slot: ESPHome's, Klipper's, charlcd's, and
 * our own hex and JSON. */
#include "read/fonts/font_readers.h"

#include "core/file.h"
#include "read/fonts/programs/arrays.h"
#include "read/lexers/json.h"

typedef struct {
    lf_builder *builder;
    lf_place place; /* of the line being read */
    uint32_t font_rows;
    int32_t next_code;
    bool is_one_bank; /* its slots do not begin again with each screen */

    lf_place start; /* of the glyph being read; and so are the rest */
    lf_plot plot;
    uint32_t rows;
    uint32_t slot; /* LF_ABSENT for none */
    const char *name;
} list_reader;

static list_reader reader_for(lf_builder *builder, const lf_font_file *source)
{
    return (list_reader){builder, {source->file, 0, 1}, .slot = LF_ABSENT, .name = ""};
}

static void add_row(list_reader *r, uint32_t value)
{
    r->start = r->rows == 0 ? r->place : r->start;
    for (int bit = 0; bit < 32; bit++)
        if (value >> bit & 1)
            lf_plot_dot(&r->plot, LF_WIDTH - 1 - bit, r->rows);
    r->rows++;
}

/* Past the slots, so that it takes none from a later glyph. */
static int32_t displaced_code(const list_reader *r)
{
    int32_t code = LF_FIRST_ROM_CODE;
    while (code < LF_CODES && r->builder->font.at_code[code])
        code++;
    lf_context *ctx = r->builder->ctx;
    lf_note(ctx, r->start, "slot %u is %s, so %s gets %s", r->slot,
            r->slot < LF_CODES ? "taken" : "no code",
            *r->name ? lf_format(ctx, "'%s'", r->name) : "this glyph",
            code < LF_CODES ? lf_format(ctx, "code %02X", (unsigned)code) : "none");
    return code;
}

/* A glyph's code is its slot, unless an earlier one has taken that. */
static int32_t take_code(list_reader *r)
{
    if (r->slot < LF_CODES && !r->builder->font.at_code[r->slot])
        return (int32_t)r->slot;
    return r->is_one_bank && r->slot != LF_ABSENT ? displaced_code(r) : r->next_code++;
}

static lf_status end_glyph(list_reader *r)
{
    const lf_font *font = &r->builder->font;
    if (r->rows > 0 && !lf_is_cell_height(r->rows))
        return lf_bad_input(r->builder->ctx, r->start, "this glyph has %u row%s; give it 8, or 11",
                            r->rows, lf_plural(r->rows));
    while (r->next_code < LF_CODES && font->at_code[r->next_code])
        r->next_code++;
    if (r->rows > 0)
        LF_TRY(lf_add_plot(r->builder, r->start, &r->plot, (lf_labels){take_code(r), "", r->name}));
    *r = (list_reader){r->builder,   r->place,       LF_MAX(r->font_rows, r->rows),
                       r->next_code, r->is_one_bank, .slot = LF_ABSENT,
                       .name = ""};
    return LCDFONT_OK;
}

static lf_status finish(list_reader *r, uint32_t *rows)
{
    LF_TRY(end_glyph(r));
    *rows = r->font_rows;
    return LCDFONT_OK;
}

static bool take_line(list_reader *r, lf_span *rest, lf_span *line)
{
    r->place.line++;
    if (!lf_take_until(rest, '\n', line))
        return false;
    line->length = lf_find(*line, "#");
    return true;
}

static lf_status read_hex_line(list_reader *r, lf_span line)
{
    for (lf_span word = lf_take_word(&line); word.length > 0; word = lf_take_word(&line)) {
        uint32_t value = 0;
        if (!lf_take_digits(&word, 16, 2, &value) || word.length > 0)
            return lf_bad_input(r->builder->ctx, r->place,
                                "expected a glyph's rows in hex, as in 04 0E 0E 0E 1F 00 04 00");
        add_row(r, value);
    }
    return LCDFONT_OK;
}

lf_status lf_read_hex(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    list_reader r = reader_for(builder, source);
    const bool has_screens = lf_contains(source->content, "cgram ");
    size_t lines = 0;
    for (lf_span rest = source->content, line; lf_take_until(&rest, '\n', &line);)
        lines += lf_trim(line).length > 0;
    for (lf_span rest = source->content, line; take_line(&r, &rest, &line);) {
        if (has_screens && !(lf_take(&line, "cgram ") && lf_take_number(&line, 10, &r.slot) &&
                             lf_take(&line, ":")))
            continue;
        LF_TRY(read_hex_line(&r, line));
        /* In a whole ROM a blank is no glyph, though the space is. */
        if (lines == LF_CODES && !has_screens && r.rows > 0 && r.next_code != ' ' &&
            !r.plot.too_wide && lf_rows_used(&r.plot.dots) == 0) {
            r.rows = 0;
            r.next_code++;
        }
        LF_TRY(end_glyph(&r));
    }
    return finish(&r, rows);
}

lf_status lf_read_charlcd(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    static const char escape[] = "\033[LG";
    list_reader r = reader_for(builder, source);
    for (lf_span rest = source->content;
         (rest = lf_span_from(rest, lf_find(rest, escape)), lf_take(&rest, escape));) {
        lf_take_digits(&rest, 8, 1, &r.slot);
        for (uint32_t value; lf_take_digits(&rest, 16, 2, &value);)
            add_row(&r, value);
        LF_TRY(end_glyph(&r));
    }
    return finish(&r, rows);
}

static size_t indent_of(lf_span line)
{
    return lf_trim(line).length > 0 ? (size_t)(lf_trim(line).data - line.data) : SIZE_MAX;
}

/* In block or flow style, an item is its two keys in either order, each with numbers after it. */
static lf_status read_yaml_words(list_reader *r, lf_span line, bool *in_position)
{
    while (line.length > 0) {
        lf_span word = {line.data, 0};
        while (word.length < line.length && !lf_is_one_of(line.data[word.length], " \t-:,[]{}\"'"))
            word.length++;
        line = lf_span_from(line, LF_MAX(word.length, 1));
        const uint32_t value = lf_array_value(word, &(bool){false});
        if (lf_is_listed(word, "position data")) {
            *in_position = lf_equals(word, "position");
            if (*in_position ? r->slot != LF_ABSENT : r->rows > 0)
                LF_TRY(end_glyph(r));
        } else if (value != LF_ABSENT && *in_position) {
            r->slot = value;
        } else if (value != LF_ABSENT) {
            add_row(r, value);
        } else if (word.length > 0) {
            return lf_bad_input(r->builder->ctx, r->place,
                                "expected position, data or a plain number, not '%.*s'; 'esphome "
                                "config' prints the file with those",
                                LF_SHOWN(word));
        }
    }
    return LCDFONT_OK;
}

lf_status lf_read_esphome(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    list_reader r = reader_for(builder, source);
    r.is_one_bank = true;
    size_t list_indent = SIZE_MAX;
    bool in_position = false;
    for (lf_span rest = source->content, line; take_line(&r, &rest, &line);) {
        const size_t indent = indent_of(line);
        line = lf_trim(line);
        if (lf_take(&line, "user_characters:") || lf_take(&line, "- user_characters:"))
            list_indent = indent;
        else if (indent < list_indent || (indent == list_indent && lf_peek(line, 0) != '-'))
            list_indent = SIZE_MAX;
        if (list_indent != SIZE_MAX)
            LF_TRY(read_yaml_words(&r, line, &in_position));
    }
    return finish(&r, rows);
}

static lf_status read_klipper_row(list_reader *r, lf_span row)
{
    uint32_t value = 0;
    bool is_sound = row.length == LF_WIDTH;
    for (size_t x = 0; x < row.length; x++) {
        value = value << 1 | lf_is_one_of(row.data[x], "*1");
        is_sound &= lf_is_one_of(row.data[x], ".*01");
    }
    if (!is_sound)
        return lf_bad_input(r->builder->ctx, r->place,
                            "a row of hd44780_data is five of '.' and '*'");
    add_row(r, value);
    return LCDFONT_OK;
}

/* Leaves the value in `*line`. */
static lf_status read_klipper_option(list_reader *r, lf_span *line, bool *is_data)
{
    const size_t end = LF_MIN(lf_find(*line, ":"), lf_find(*line, "="));
    const lf_span key = lf_trim((lf_span){line->data, end});
    *line = lf_trim(lf_span_from(*line, LF_MIN(end + 1, line->length)));
    *is_data = lf_is_listed_in_any_case(key, "hd44780_data");
    if (lf_is_listed_in_any_case(key, "hd44780_slot") && !lf_take_number(line, 10, &r->slot))
        return lf_bad_input(r->builder->ctx, r->place, "hd44780_slot is a number from 0 to 7");
    return LCDFONT_OK;
}

static lf_status end_klipper_section(list_reader *r)
{
    if (*r->name && r->rows == 0)
        lf_note(r->builder->ctx, r->start, "'%s' is left alone: it has no hd44780_data", r->name);
    return end_glyph(r);
}

lf_status lf_read_klipper(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    list_reader r = reader_for(builder, source);
    r.is_one_bank = true;
    bool in_data = false;
    for (lf_span rest = source->content, line; take_line(&r, &rest, &line);) {
        line.length = lf_find(line, ";");
        const bool continues = indent_of(line) > 0;
        line = lf_trim(line);
        in_data &= continues;
        if (!continues && lf_peek(line, 0) == '[') {
            LF_TRY(end_klipper_section(&r));
            r.start = r.place;
            if (lf_take(&line, "[display_glyph "))
                r.name = lf_format(builder->ctx, "%.*s", (int)lf_find(lf_trim(line), "]"),
                                   lf_trim(line).data);
        } else if (*r.name && !in_data) {
            LF_TRY(read_klipper_option(&r, &line, &in_data));
        }
        if (in_data && line.length > 0)
            LF_TRY(read_klipper_row(&r, line));
    }
    LF_TRY(end_klipper_section(&r));
    return finish(&r, rows);
}

static lf_status read_json_rows(list_reader *r, const lf_json *list)
{
    r->place = list->place;
    for (const lf_json *row = list->first; row; row = row->next) {
        const uint32_t value =
            row->kind == LF_JSON_OTHER ? lf_array_value(row->text, &(bool){false}) : LF_ABSENT;
        if (value == LF_ABSENT)
            return lf_bad_input(r->builder->ctx, row->place,
                                "expected a glyph's row, as a whole number");
        add_row(r, value);
    }
    return end_glyph(r);
}

// NOLINTNEXTLINE(misc-no-recursion): the parser limits the depth.
static lf_status find_json_glyphs(list_reader *r, const lf_json *parent)
{
    const lf_json *slot = lf_json_member(parent, "slot");
    const lf_json *rows = lf_json_member(parent, "rows");
    if (slot && rows) {
        r->slot = lf_array_value(slot->text, &(bool){false});
        return read_json_rows(r, rows);
    }
    for (const lf_json *value = parent->first; value; value = value->next)
        LF_TRY(lf_equals(parent->key, "glyphs") ? read_json_rows(r, value)
                                                : find_json_glyphs(r, value));
    return LCDFONT_OK;
}

lf_status lf_read_json_glyphs(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    list_reader r = reader_for(builder, source);
    const lf_json *root;
    LF_TRY(lf_parse_json(builder->ctx, source->file, source->content, &root));
    LF_TRY(find_json_glyphs(&r, root));
    return finish(&r, rows);
}
