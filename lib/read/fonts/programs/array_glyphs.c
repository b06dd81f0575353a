/* An array is glyphs if it is of bytes, has a glyph's number of rows, and holds nothing wider than
 * five dots, or only top bits that are plainly no dots. */
#include "read/fonts/programs/arrays.h"

#include "read/art/art.h"

enum { MOST_DEPTH = 4, TOP_BITS = 0xE0 };

lf_array_font lf_array_font_for(lf_builder *builder, const lf_font_file *source)
{
    const lf_span start = {source->content.data, lf_find(source->content, "\n")};
    return (lf_array_font){builder, lf_label_set_for(builder->ctx),
                           source->options->is_cell_assumed ? 0 : source->options->art.cell_rows,
                           .is_ours = lf_contains(start, LF_GENERATED)};
}

lf_status lf_limit_names(lf_context *ctx, const char *file, size_t count)
{
    if (count <= LF_MOST_NAMES)
        return LCDFONT_OK;
    return lf_bad_input(
        ctx, LF_IN_FILE(file),
        "the program is over the limit of %d names; put its glyphs in a file of their own",
        LF_MOST_NAMES);
}

uint32_t lf_array_value(lf_span word, bool *in_binary)
{
    uint32_t base = 10;
    if (lf_take(&word, "B") || lf_take(&word, "0b") || lf_take(&word, "0B"))
        base = 2;
    else if (lf_take(&word, "0x") || lf_take(&word, "0X"))
        base = 16;
    else if (lf_take(&word, "0o") || lf_peek(word, 0) == '0')
        base = 8;
    uint32_t value = 0;
    uint32_t count = 0;
    for (uint32_t digit; lf_take_digits(&word, base, 1, &digit); count++) {
        value = LF_MIN(value * base + digit, UINT16_MAX);
        if (lf_is_one_of(lf_peek(word, 0), "'_"))
            word = lf_span_from(word, 1);
    }
    lf_take(&word, "u8");
    while (lf_is_one_of(lf_peek(word, 0), "uUlL"))
        word = lf_span_from(word, 1);
    if (count == 0 || word.length > 0)
        return LF_ABSENT;
    *in_binary |= base == 2 && count >= LF_WIDTH;
    return value;
}

/* Binary digits show that someone was drawing, so a slip there is reported, not passed over. */
static bool is_drawn(const lf_array *array)
{
    return array->in_binary && array->largest <= 2 * LF_FULL_ROW + 1;
}

static size_t longest_group(const lf_array *array)
{
    size_t longest = 0;
    LF_EACH (const lf_value_group, group, &array->groups)
        longest = LF_MAX(longest, group->count);
    return longest;
}

static bool is_end_to_end(const lf_array *array)
{
    const size_t count = array->values.count;
    return array->depth == 1 && array->type.dimensions == 1 && count > LF_TALL &&
           (array->type.last_size == 0 || array->type.last_size == count) &&
           lf_may_be_end_to_end(array);
}

/* How many values make a glyph in this array; 0 if it has no glyph's shape. */
static size_t glyph_rows(const lf_array_font *font, const lf_array *array)
{
    const uint32_t dimensions = array->type.dimensions;
    const size_t longest = longest_group(array);
    const size_t rows = array->type.last_size ? array->type.last_size : longest;
    if (array->depth > MOST_DEPTH)
        return 0;
    if (lf_is_cell_height(rows) ||
        (rows == LF_PADDED_ROWS && (dimensions > 1 || font->cell_rows > LF_SHORT)))
        return array->depth == 1 && dimensions > 1
                   ? rows
                   : LF_MAX(rows, array->has_other_items ? 0 : longest);
    if (is_end_to_end(array))
        return lf_rows_end_to_end(array, font->cell_rows);
    /* A number before eight drawn rows is their slot. */
    const bool has_slot = rows == LF_SHORT + 1 && !array->layout.begins_in_binary;
    return is_drawn(array) && !has_slot && !font->needs_cell_height ? rows : 0;
}

/* Pin numbers and the like are small numbers too. They give themselves away by counting up or
 * down; or, if unlike nearly any drawing they repeat no row, by their name or their length. */
static bool reads_as_a_list(const lf_array *array, size_t rows)
{
    static const char *const list_words[] = {"pin",     "port",   "gpio", "addr",
                                             "channel", "offset", "index"};
    const uint8_t *values = array->values.items;
    const size_t count = array->values.count;
    char lowered[64] = {0};
    for (size_t i = 0; i < LF_MIN(array->name.length, sizeof lowered - 1); i++)
        lowered[i] = lf_lower(array->name.data[i]);
    bool rising = true;
    bool falling = true;
    bool repeats = false;
    size_t counted = 0;
    for (size_t i = 1; i < count; i++) {
        const int step = values[i] - values[i - 1];
        counted += step == 1 || step == -1;
        rising = rising && step > 0;
        falling = falling && step < 0;
        repeats = repeats || (i < rows && memchr(values, values[i], i));
    }
    if (count >= rows - 1 && (rising || falling ||
                              (!repeats && ((rows > LF_SHORT && array->type.dimensions == 1) ||
                                            3 * counted > 2 * count))))
        return true;
    for (size_t i = 0; i < LF_COUNT(list_words); i++)
        if (strstr(lowered, list_words[i]) && !repeats)
            return true;
    return false;
}

static lf_plot plot_group(const lf_array *array, const lf_value_group *group)
{
    lf_plot plot = {0};
    for (size_t y = 0; y < group->count; y++)
        for (int bit = 0; bit < 8; bit++)
            if (array->values.items[group->first + y] >> bit & 1)
                lf_plot_dot(&plot, array->xbm_width ? bit : LF_WIDTH - 1 - bit, (int64_t)y);
    return plot;
}

static lf_status add_glyph(lf_array_font *font, const lf_array *array, const lf_value_group *group,
                           size_t index, size_t total)
{
    lf_context *ctx = font->builder->ctx;
    lf_label_set *labels = &font->labels;
    lf_span comment = lf_trim(total == 1 && array->depth == 1 ? array->comment : group->comment);
    const lf_plot plot = plot_group(array, group);
    if (array->branch > 1 &&
        lf_map_get(&font->in_branches, &plot.dots, sizeof plot.dots) != LF_ABSENT)
        return LCDFONT_OK;
    if (array->branch > 0)
        LF_TRY(lf_map_set(ctx, &font->in_branches, &plot.dots, sizeof plot.dots, 0));

    lf_clear_labels(labels);
    if (lf_take(&comment, LF_LABEL_MARK)) {
        if (lf_equals(lf_trim(comment), "unused") && lf_rows_used(&plot.dots) == 0)
            return LCDFONT_OK;
        LF_TRY(lf_parse_label_comment(labels, group->place, comment));
    } else {
        while (font->next_code < LF_CODES && font->builder->font.at_code[font->next_code])
            font->next_code++;
        LF_TRY(LF_PUSH(ctx, &labels->codes, font->next_code));
        font->next_code++;
        lf_add_character_label(labels, total == 1 ? array->character : 0);
        /* A table of every code has nothing to tell its glyphs apart but their codes. */
        if (total != LF_CODES)
            lf_append(&labels->name, array->name.data, array->name.length);
        if (total > 1 && total != LF_CODES)
            lf_print(&labels->name, "_%zu", index);
        if (array->branch > 1)
            lf_print(&labels->name, "_branch%u", array->branch);
    }
    return lf_add_labelled(font->builder, group->place, &plot, labels);
}

/* Why an array of a glyph's shape is not taken for one, or NULL. */
static const char *doubt_about(const lf_array_font *font, const lf_array *array, size_t rows)
{
    const lf_array_type *type = &array->type;
    const bool is_marked =
        font->is_ours ||
        lf_starts_with(lf_trim(array->depth == 1 ? array->comment : array->groups.items->comment),
                       LF_LABEL_MARK);
    if (array->has_other_items || array->has_strings)
        return "not all its values are plain numbers";
    if (type->is_other)
        return "it is not an array of bytes";
    if (array->xbm_width > LF_WIDTH)
        return "it is an XBM of several cells; give it as an image of its own";
    if (is_drawn(array))
        return NULL;
    if (array->largest > LF_FULL_ROW)
        return "it has values wider than 5 dots";
    if (!is_marked && (reads_as_a_list(array, rows) || (type->is_int && !type->is_bytes &&
                                                        type->dimensions == 1 && rows != LF_SHORT)))
        return "it reads as a list of numbers; write it in binary if it is a glyph";
    return NULL;
}

/* Whole glyphs, but for a command before them or a terminator after. */
static bool is_framed(const lf_array *array)
{
    const uint8_t *values = array->values.items;
    if (array->values.count < LF_SHORT)
        return false;
    const size_t first = values[0] > LF_FULL_ROW;
    const size_t end = array->values.count - (values[array->values.count - 1] > LF_FULL_ROW);
    uint32_t dots = 0;
    for (size_t i = first; i < end; i++)
        dots |= values[i];
    return dots > 0 && dots <= LF_FULL_ROW &&
           (lf_is_cell_height(end - first) || (end - first) % LF_SHORT == 0);
}

/* Why an array that is most likely something else still deserves a note, or NULL. */
static const char *doubt_about_other(const lf_array_font *font, const lf_array *array,
                                     bool is_buffer)
{
    const lf_array_type *type = &array->type;
    if (font->is_ours || type->is_other || array->has_strings || type->dimensions != 1)
        return NULL;
    if (is_buffer)
        return type->is_bytes && lf_is_cell_height(type->last_size)
                   ? "it reads as an empty buffer; write out its rows if it is a glyph"
                   : NULL;
    return is_framed(array) ? "its first or last value is no row; remove that if it is a glyph"
                            : NULL;
}

/* The controller ignores a row's top three bits, and some tools set them to 100 or 111 so that no
 * row is 0. A wider font or a list of codes has them too. So either the program must load the
 * array, or all its rows have that one padding, and under it a drawing: not one value throughout,
 * but with a blank row, or a row that is as the one above. */
static bool has_idle_top_bits(const lf_array *array)
{
    const uint8_t *values = array->values.items;
    if (array->largest <= LF_FULL_ROW || array->largest > UINT8_MAX || is_drawn(array) ||
        array->xbm_width)
        return false;
    if (array->is_loaded)
        return true;
    const uint32_t padding = values[0] & TOP_BITS;
    bool varies = false;
    bool has_stroke = false;
    for (size_t i = 0; i < array->values.count; i++) {
        if ((values[i] & TOP_BITS) != padding)
            return false;
        varies |= values[i] != values[0];
        has_stroke |= values[i] == padding || (i > 0 && values[i] == values[i - 1]);
    }
    return (padding == 0x80 || padding == TOP_BITS) && varies && has_stroke;
}

/* The padding is there so that a 0 can end the table. */
static void drop_terminator(lf_array *array)
{
    const size_t count = array->values.count;
    if (array->depth != 1 || array->is_loaded || count <= LF_SHORT || count % LF_SHORT != 1 ||
        array->values.items[count - 1] != 0 || array->groups.count != 1)
        return;
    lf_array shorter = *array;
    shorter.values.count--;
    if (!has_idle_top_bits(&shorter))
        return;
    array->values.count--;
    array->groups.items->count--;
    if (array->type.last_size == count)
        array->type.last_size--;
}

/* Gives whether it cleared any. */
static bool clear_top_bits(lf_array *array)
{
    if (!has_idle_top_bits(array))
        return false;
    array->largest = 0;
    LF_EACH (uint8_t, value, &array->values) {
        *value &= LF_FULL_ROW;
        array->largest = LF_MAX(array->largest, *value);
    }
    /* Eight binary digits are also how commands are written. */
    array->in_binary &= array->is_loaded;
    return true;
}

void lf_note_top_bits(lf_context *ctx, lf_place place, lf_span name)
{
    lf_note(ctx, place,
            "'%.*s' is read without its rows' top three bits, which the controller ignores",
            LF_SHOWN(name));
}

static lf_status leave_alone(lf_context *ctx, const lf_array *array, const char *doubt)
{
    if (doubt)
        lf_note(ctx, array->place, "'%.*s' is left alone: %s", LF_SHOWN(array->name), doubt);
    return LCDFONT_OK;
}

/* Zephyr's glyphs have a byte for each dot. Gives whether it is such an array. */
static bool pack_dots(const lf_array_font *font, lf_array *array)
{
    const size_t dots = (size_t)LF_WIDTH * LF_SHORT;
    bool is_dots =
        font->is_ours && array->type.last_size == dots && array->values.count % dots == 0;
    for (size_t i = 0; i < array->values.count; i++)
        is_dots &= array->values.items[i] == 0 || array->values.items[i] == array->largest;
    for (size_t i = 0; is_dots && i < array->values.count; i++) {
        uint8_t *row = &array->values.items[i / LF_WIDTH];
        *row = (uint8_t)((i % LF_WIDTH ? *row << 1 : 0) | (array->values.items[i] != 0));
    }
    if (!is_dots)
        return false;
    array->values.count /= LF_WIDTH;
    array->type.last_size = LF_SHORT;
    array->largest = LF_FULL_ROW;
    LF_EACH (lf_value_group, group, &array->groups)
        *group = (lf_value_group){group->first / LF_WIDTH, group->count / LF_WIDTH, group->place,
                                  group->comment};
    return true;
}

lf_status lf_take_array(lf_array_font *font, lf_array *array)
{
    if (!pack_dots(font, array) && font->is_ours && !array->in_hex && !array->in_binary &&
        array->largest > 0)
        return LCDFONT_OK;
    lf_context *ctx = font->builder->ctx;
    if (array->largest == 1 && array->values.count >= LF_FEWEST_DOTS && !array->in_hex &&
        !array->in_binary)
        return leave_alone(ctx, array, LF_DOT_MATRIX);
    drop_terminator(array);
    const size_t rows = glyph_rows(font, array);
    const bool is_buffer = array->values.count <= 1 && array->largest == 0 &&
                           !array->has_other_items && !array->in_binary;
    const bool had_top_bits = lf_is_cell_height(rows) && clear_top_bits(array);
    const bool looks_drawn =
        is_drawn(array) || (array->largest > 0 && array->largest <= LF_FULL_ROW &&
                            longest_group(array) >= LF_SHORT - 1);
    const bool is_foreign = rows == 0 || array->type.is_other || array->has_strings;
    if (is_buffer || (is_foreign && !looks_drawn))
        return leave_alone(ctx, array, doubt_about_other(font, array, is_buffer));
    const char *doubt = rows ? doubt_about(font, array, rows)
                        : is_end_to_end(array)
                            ? "it is not clear how many rows each glyph has; say so with --cell "
                              "5x7, 5x8, 5x10 or 5x11"
                            : "its values are not whole glyphs of 7, 8, 10 or 11 rows";
    if (doubt) {
        const bool is_worth_a_note =
            looks_drawn || array->in_binary || array->type.is_bytes || !array->has_other_items;
        return leave_alone(ctx, array, is_worth_a_note ? doubt : NULL);
    }

    if (had_top_bits)
        lf_note_top_bits(ctx, array->place, array->name);
    if (array->branch == 1)
        lf_map_release(ctx, &font->in_branches);
    font->font_rows = LF_MAX(font->font_rows, (uint32_t)rows);
    const bool is_flat = array->depth == 1;
    const size_t total = is_flat ? (array->values.count + rows - 1) / rows : array->groups.count;
    for (size_t i = 0; i < total; i++) {
        lf_value_group group = array->groups.items[is_flat ? 0 : i];
        if (is_flat)
            group = (lf_value_group){
                i * rows, LF_MIN(rows, array->values.count - i * rows), group.place, {"", 0}};
        LF_TRY(add_glyph(font, array, &group, i, total));
    }
    return LCDFONT_OK;
}
