/* Klipper's [display_glyph NAME], by the rules of the ConfigParser that it uses: an option goes on
 * in the lines that are indented further, and a section or an option that comes again is the same
 * one, whose last value holds. */
#include "read/fonts/slot_lists.h"

#include "core/bounds.h"

#include <stdlib.h>

typedef struct {
    lf_span text; /* from after the colon to the end of its last line; NULL if it is not given */
    uint32_t line;
} option;

typedef struct {
    lf_span name;
    uint32_t line; /* of its rows, or else of its first header */
    option slot;
    option data;
} glyph_section;

typedef struct {
    lf_context *ctx;
    lf_place place;
    LF_VECTOR(glyph_section) sections;
    lf_map by_name;
    glyph_section *section; /* NULL in one of another kind */
    option *option;         /* NULL in one that does not matter */
    size_t option_indent;   /* SIZE_MAX before a section's first */
} klipper_reader;

/* A semicolon begins a comment only after a blank. */
static lf_span without_comment(lf_span line)
{
    for (size_t i = 0; i < line.length; i++)
        if (line.data[i] == '#' ||
            (line.data[i] == ';' && (i == 0 || lf_is_blank(line.data[i - 1]))))
            line.length = i;
    return lf_trim(line);
}

static lf_status begin_section(klipper_reader *r, lf_span header)
{
    r->section = NULL;
    r->option = NULL;
    r->option_indent = SIZE_MAX;
    if (!lf_take(&header, "[display_glyph "))
        return LCDFONT_OK;
    if (!lf_contains(header, "]"))
        return lf_bad_input(r->ctx, r->place, "this section's name never ends; close it with ]");
    const lf_span name = lf_trim((lf_span){header.data, lf_find(header, "]")});
    uint32_t index = lf_map_get(&r->by_name, name.data, name.length);
    if (index == LF_ABSENT) {
        index = (uint32_t)r->sections.count;
        if (index == LF_MAX_GLYPHS)
            return lf_bad_input(r->ctx, r->place,
                                "the font is over the limit of %d glyphs; split it", LF_MAX_GLYPHS);
        LF_TRY(LF_PUSH(r->ctx, &r->sections, (glyph_section){name, .line = r->place.line}));
        LF_TRY(lf_map_set(r->ctx, &r->by_name, name.data, name.length, index));
    }
    r->section = &r->sections.items[index];
    return LCDFONT_OK;
}

static lf_status begin_option(klipper_reader *r, lf_span text, size_t indent)
{
    const size_t end = LF_MIN(lf_find(text, ":"), lf_find(text, "="));
    const lf_span key = lf_trim((lf_span){text.data, end});
    r->option = NULL;
    r->option_indent = indent;
    if (!r->section)
        return LCDFONT_OK;
    if (end == text.length)
        return lf_bad_input(
            r->ctx, r->place,
            "expected 'option: value'; indent a glyph's rows further than their option");
    if (lf_is_listed_in_any_case(key, "hd44780_slot"))
        r->option = &r->section->slot;
    if (lf_is_listed_in_any_case(key, "hd44780_data")) {
        r->option = &r->section->data;
        r->section->line = r->place.line;
    }
    if (r->option)
        *r->option = (option){lf_span_from(text, end + 1), r->place.line};
    return LCDFONT_OK;
}

static lf_status read_line(klipper_reader *r, lf_span line)
{
    const lf_span text = without_comment(line);
    const size_t indent = (size_t)(text.data - line.data);
    if (text.length == 0)
        return LCDFONT_OK;
    if (indent <= r->option_indent)
        return text.data[0] == '[' ? begin_section(r, text) : begin_option(r, text, indent);
    if (r->option)
        r->option->text.length = (size_t)(text.data - r->option->text.data) + text.length;
    else if (lf_starts_with(text, "[display_glyph ") || lf_starts_with(text, "hd44780_"))
        lf_note(r->ctx, r->place,
                "this is left alone: it is indented, and so part of the option above");
    return LCDFONT_OK;
}

/* Takes the next line that has something. */
static bool take_value(lf_slot_list *list, option *rest, lf_span *value)
{
    while (lf_take_until(&rest->text, '\n', value)) {
        list->place.line = rest->line++;
        *value = without_comment(*value);
        if (value->length > 0)
            return true;
    }
    return false;
}

static lf_status read_slot(lf_slot_list *list, option slot)
{
    lf_span value;
    list->place.line = slot.line;
    if (slot.text.data &&
        (!take_value(list, &slot, &value) || !lf_take_number(&value, 10, &list->slot) ||
         value.length > 0 || take_value(list, &slot, &value)))
        return lf_bad_input(list->builder->ctx, list->place,
                            "hd44780_slot is a number from 0 to 7");
    return LCDFONT_OK;
}

static lf_status read_row(lf_slot_list *list, lf_span row)
{
    uint32_t value = 0;
    bool is_sound = row.length == LF_WIDTH;
    for (size_t x = 0; x < row.length; x++) {
        value = value << 1 | lf_is_one_of(row.data[x], "*1");
        is_sound &= lf_is_one_of(row.data[x], ".*01");
    }
    if (!is_sound)
        return lf_bad_input(list->builder->ctx, list->place,
                            "a row of hd44780_data is five of '.' and '*'");
    lf_add_listed_row(list, value);
    return LCDFONT_OK;
}

static lf_status add_glyph(lf_slot_list *list, glyph_section section)
{
    lf_context *ctx = list->builder->ctx;
    list->name = lf_format(ctx, "%.*s", (int)section.name.length, section.name.data);
    LF_TRY(read_slot(list, section.slot));
    for (lf_span row; take_value(list, &section.data, &row);)
        LF_TRY(read_row(list, row));
    if (list->rows == 0)
        lf_note(ctx, (lf_place){list->place.file, section.line, 1},
                "'%s' is left alone: it has no hd44780_data", list->name);
    else if (list->slot == LF_ABSENT)
        lf_note(ctx, list->start, "'%s' has no hd44780_slot, so it gets the next free code",
                list->name);
    return lf_end_listed_glyph(list);
}

static int compare_lines(const void *left, const void *right)
{
    const glyph_section *a = left;
    const glyph_section *b = right;
    return (a->line > b->line) - (a->line < b->line);
}

lf_status lf_read_klipper(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    klipper_reader r = {builder->ctx, {source->file, 1, 1}, .option_indent = SIZE_MAX};
    for (lf_span rest = source->content, line; lf_take_until(&rest, '\n', &line); r.place.line++)
        LF_TRY(read_line(&r, line));
    if (r.sections.count > 0)
        qsort(r.sections.items, r.sections.count, sizeof *r.sections.items, compare_lines);
    lf_slot_list list = lf_slot_list_for(builder, source);
    list.is_one_bank = true;
    LF_EACH (const glyph_section, section, &r.sections)
        LF_TRY(add_glyph(&list, *section));
    *rows = list.font_rows;
    return LCDFONT_OK;
}
