/* Glyphs that come in a list with their slots; and the simplest such formats: charlcd's, and our
 * own hex and JSON. */
#include "read/fonts/slot_lists.h"

#include "core/file.h"
#include "read/fonts/programs/arrays.h"
#include "read/lexers/json.h"

lf_slot_list lf_slot_list_for(lf_builder *builder, const lf_font_file *source)
{
    return (lf_slot_list){builder, {source->file, 0, 1}, .slot = LF_ABSENT, .name = ""};
}

void lf_add_listed_row(lf_slot_list *r, uint32_t value)
{
    r->start = r->rows == 0 ? r->place : r->start;
    for (int bit = 0; bit < 32; bit++)
        if (value >> bit & 1)
            lf_plot_dot(&r->plot, LF_WIDTH - 1 - bit, r->rows);
    r->rows++;
}

/* Past the slots, so that it takes none from a later glyph. */
static int32_t displaced_code(const lf_slot_list *r)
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
static int32_t take_code(lf_slot_list *r)
{
    if (r->slot < LF_CODES && !r->builder->font.at_code[r->slot])
        return (int32_t)r->slot;
    return r->is_one_bank && r->slot != LF_ABSENT ? displaced_code(r) : r->next_code++;
}

lf_status lf_end_listed_glyph(lf_slot_list *r)
{
    const lf_font *font = &r->builder->font;
    if (r->rows > 0 && !lf_is_cell_height(r->rows))
        return lf_bad_input(r->builder->ctx, r->start, "this glyph has %u row%s; give it 8, or 11",
                            r->rows, lf_plural(r->rows));
    while (r->next_code < LF_CODES && font->at_code[r->next_code])
        r->next_code++;
    if (r->rows > 0)
        LF_TRY(lf_add_plot(r->builder, r->start, &r->plot, (lf_labels){take_code(r), "", r->name}));
    *r = (lf_slot_list){r->builder,   r->place,       LF_MAX(r->font_rows, r->rows),
                        r->next_code, r->is_one_bank, .slot = LF_ABSENT,
                        .name = ""};
    return LCDFONT_OK;
}

static lf_status finish(lf_slot_list *r, uint32_t *rows)
{
    LF_TRY(lf_end_listed_glyph(r));
    *rows = r->font_rows;
    return LCDFONT_OK;
}

static bool take_line(lf_slot_list *r, lf_span *rest, lf_span *line)
{
    r->place.line++;
    if (!lf_take_until(rest, '\n', line))
        return false;
    line->length = lf_find(*line, "#");
    return true;
}

static lf_status read_hex_line(lf_slot_list *r, lf_span line)
{
    for (lf_span word = lf_take_word(&line); word.length > 0; word = lf_take_word(&line)) {
        uint32_t value = 0;
        if (!lf_take_digits(&word, 16, 2, &value) || word.length > 0)
            return lf_bad_input(r->builder->ctx, r->place,
                                "expected a glyph's rows in hex, as in 04 0E 0E 0E 1F 00 04 00");
        lf_add_listed_row(r, value);
    }
    return LCDFONT_OK;
}

lf_status lf_read_hex(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    lf_slot_list r = lf_slot_list_for(builder, source);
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
        LF_TRY(lf_end_listed_glyph(&r));
    }
    return finish(&r, rows);
}

lf_status lf_read_charlcd(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    static const char escape[] = "\033[LG";
    lf_slot_list r = lf_slot_list_for(builder, source);
    for (lf_span rest = source->content;
         (rest = lf_span_from(rest, lf_find(rest, escape)), lf_take(&rest, escape));) {
        lf_take_digits(&rest, 8, 1, &r.slot);
        for (uint32_t value; lf_take_digits(&rest, 16, 2, &value);)
            lf_add_listed_row(&r, value);
        LF_TRY(lf_end_listed_glyph(&r));
    }
    return finish(&r, rows);
}

static lf_status read_json_rows(lf_slot_list *r, const lf_json *list)
{
    r->place = list->place;
    for (const lf_json *row = list->first; row; row = row->next) {
        const uint32_t value =
            row->kind == LF_JSON_OTHER ? lf_array_value(row->text, &(bool){false}) : LF_ABSENT;
        if (value == LF_ABSENT)
            return lf_bad_input(r->builder->ctx, row->place,
                                "expected a glyph's row, as a whole number");
        lf_add_listed_row(r, value);
    }
    return lf_end_listed_glyph(r);
}

// NOLINTNEXTLINE(misc-no-recursion): the parser limits the depth.
static lf_status find_json_glyphs(lf_slot_list *r, const lf_json *parent)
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
    lf_slot_list r = lf_slot_list_for(builder, source);
    const lf_json *root;
    LF_TRY(lf_parse_json(builder->ctx, source->file, source->content, &root));
    LF_TRY(find_json_glyphs(&r, root));
    return finish(&r, rows);
}
