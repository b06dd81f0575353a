#include "read/fonts/labels.h"

#include "core/bounds.h"
#include "core/unicode.h"

lf_label_set lf_label_set_for(lf_context *ctx)
{
    return (lf_label_set){.characters = LF_BUFFER(ctx), .name = LF_BUFFER(ctx)};
}

void lf_clear_labels(lf_label_set *set)
{
    set->codes.count = 0;
    lf_set_length(&set->characters, 0);
    lf_set_length(&set->name, 0);
}

void lf_add_character_label(lf_label_set *set, int32_t point)
{
    if (!lf_is_character((uint32_t)point))
        return;
    lf_put_point(&set->characters, point);
    lf_put_byte(&set->characters, 0);
}

static bool take_code_element(lf_span *rest, uint32_t *value)
{
    if (lf_take(rest, "0x") || lf_take(rest, "0X"))
        return lf_take_number(rest, 16, value);
    if (lf_take(rest, "0o") || lf_take(rest, "0O"))
        return lf_take_number(rest, 8, value);
    return lf_take_number(rest, 10, value);
}

/* Several elements are the bytes of one code. */
static bool parse_code(lf_span label, int32_t *code)
{
    uint64_t total = 0;
    for (lf_span element; lf_take_until(&label, ',', &element);) {
        uint32_t value;
        element = lf_trim(element);
        if (!take_code_element(&element, &value) || element.length > 0)
            return false;
        total = total << 8 | value;
        if (total > INT32_MAX)
            return false;
    }
    *code = (int32_t)total;
    return true;
}

static bool take_points(lf_span *rest, lf_buffer *out)
{
    uint32_t point;
    if (lf_take(rest, "u+") || lf_take(rest, "U+")) {
        if (!lf_take_number(rest, 16, &point) || (point != 0 && !lf_is_character(point)))
            return false;
        if (point != 0) /* Fonts label their first glyph NUL, which no text can hold. */
            lf_put_point(out, (int32_t)point);
        return true;
    }
    if (!lf_take(rest, "'") || rest->length < 2)
        return false;
    /* The closing quote is one at the end or before a comma, so ''' and ',' are both fine. */
    size_t length = 1;
    while (length < rest->length &&
           (rest->data[length] != '\'' ||
            (length + 1 < rest->length && !lf_is_one_of(rest->data[length + 1], ", "))))
        length++;
    lf_append(out, rest->data, length);
    *rest = lf_span_from(*rest, length);
    return lf_take(rest, "'");
}

static bool parse_sequence(lf_span label, lf_buffer *out)
{
    do {
        label = lf_trim(label);
        if (!take_points(&label, out))
            return false;
        label = lf_trim(label);
    } while (lf_take(&label, ","));
    return label.length == 0;
}

static void set_name(lf_label_set *set, lf_span name)
{
    if (set->name.length == 0)
        lf_append(&set->name, name.data, name.length);
}

lf_status lf_parse_label(lf_label_set *set, lf_place place, lf_span label)
{
    lf_context *ctx = set->name.ctx;
    const size_t start = set->characters.length;
    const char first = lf_peek(label, 0);
    bool sound = true;
    if (lf_is_digit(first)) {
        int32_t code;
        sound = parse_code(label, &code);
        if (sound)
            LF_TRY(LF_PUSH(ctx, &set->codes, code));
    } else if (label.length == 1 || (uint8_t)first >= 0x80) {
        lf_append(&set->characters, label.data, label.length);
    } else if (first == '\'' || (lf_lower(first) == 'u' && lf_peek(label, 1) == '+')) {
        sound = parse_sequence(label, &set->characters);
    } else if (first == '"' && label.data[label.length - 1] == '"') {
        set_name(set, (lf_span){label.data + 1, label.length - 2});
    } else {
        set_name(set, label);
    }
    if (!sound || set->characters.length - start > (size_t)4 * LF_MAX_GRAPHEME_POINTS)
        return lf_bad_input(
            ctx, place,
            "'%.*s' is not a label; write a code as 0xdf, a character as u+00b0 or '°', "
            "and a name as \"degree\"",
            LF_SHOWN(label));
    if (set->characters.length > start)
        lf_put_byte(&set->characters, 0);
    return lf_memory_status(ctx);
}

lf_status lf_parse_label_comment(lf_label_set *set, lf_place place, lf_span text)
{
    for (lf_span label; lf_take_until(&text, ';', &label);) {
        label = lf_trim(label);
        if (!lf_take(&label, "name ")) {
            LF_TRY(lf_parse_label(set, place, label));
            continue;
        }
        while (label.length > 0) {
            uint32_t point = 0;
            if (lf_take(&label, "%")) {
                lf_take_number(&label, 16, &point);
                lf_take(&label, "%");
            } else {
                point = (uint32_t)lf_take_point(&label);
            }
            if (lf_is_character(point) && point != '\n' && point != '\r')
                lf_put_point(&set->name, (int32_t)point);
        }
    }
    return lf_memory_status(set->name.ctx);
}

lf_status lf_add_labelled(lf_builder *builder, lf_place place, const lf_plot *plot,
                          const lf_label_set *set)
{
    LF_TRY(lf_memory_status(builder->ctx));
    lf_labels labels = {LF_NO_CODE, lf_text(&set->characters), lf_text(&set->name)};
    if (set->codes.count == 0)
        return lf_add_plot(builder, place, plot, labels);
    LF_EACH (const int32_t, code, &set->codes) {
        labels.code = *code;
        LF_TRY(lf_add_plot(builder, place, plot, labels));
    }
    return LCDFONT_OK;
}
