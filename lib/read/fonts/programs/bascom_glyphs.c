/* BASCOM's "Deflcdchar slot, eight rows". */
#include "read/fonts/programs/arrays.h"

#include "core/unicode.h"

/* BASCOM's designer writes 32 for a blank row. */
enum { BLANK_ROW = 32, SLOTS = 8 };

typedef struct {
    lf_builder *builder;
    lf_span rest;
    lf_place place;
    uint32_t uses[SLOTS];
    int32_t spare_code;
} bascom_reader;

static lf_span advance(bascom_reader *r, size_t length)
{
    const lf_span passed = {r->rest.data, LF_MIN(length, r->rest.length)};
    lf_advance_place(&r->place, passed);
    r->rest = lf_span_from(r->rest, passed.length);
    return passed;
}

static size_t length_until(lf_span text, const char *ends)
{
    size_t length = 0;
    while (length < text.length && !lf_is_one_of(text.data[length], ends))
        length++;
    return length;
}

static uint32_t value_of(lf_span word)
{
    uint32_t base = 10;
    uint32_t value;
    /* The designer puts the slot in brackets. */
    if (lf_peek(word, 0) == '[' && word.data[word.length - 1] == ']')
        word = (lf_span){word.data + 1, word.length - 2};
    if (lf_take(&word, "&H") || lf_take(&word, "&h"))
        base = 16;
    else if (lf_take(&word, "&B") || lf_take(&word, "&b"))
        base = 2;
    return lf_take_number(&word, base, &value) && word.length == 0 ? value : LF_ABSENT;
}

/* A line that ends in _ goes on. */
static void skip_space(bascom_reader *r)
{
    for (;;) {
        const bool goes_on = lf_peek(r->rest, 0) == '_';
        size_t length = goes_on;
        while (lf_is_blank(lf_peek(r->rest, length)))
            length++;
        if (length == 0 || (goes_on && lf_peek(r->rest, length) != '\n'))
            return;
        advance(r, length + goes_on);
    }
}

/* Takes an argument, and gives its value if it is one plain number. */
static uint32_t take_argument(bascom_reader *r)
{
    uint32_t value = LF_ABSENT;
    for (size_t words = 0;; words++) {
        skip_space(r);
        const lf_span word = {r->rest.data, length_until(r->rest, " \t,:'`\n")};
        if (word.length == 0 || lf_is_listed_in_any_case(word, "rem else"))
            return words == 1 ? value : LF_ABSENT;
        value = value_of(advance(r, word.length));
    }
}

/* Its slot, unless it has none or an earlier glyph has that. */
static lf_labels labels_for(bascom_reader *r, lf_place place, uint32_t slot)
{
    lf_context *ctx = r->builder->ctx;
    if (slot < SLOTS && r->uses[slot]++ == 0)
        return (lf_labels){(int32_t)slot, "", lf_format(ctx, "char%u", slot)};
    const int32_t code = r->spare_code++;
    const char *name = slot < SLOTS ? lf_format(ctx, "char%u_%u", slot, r->uses[slot])
                                    : lf_format(ctx, "line%u", place.line);
    lf_note(ctx, place, "its slot is %s, so '%s' gets code %02X",
            slot < SLOTS ? "taken" : "no number from 0 to 7", name, (unsigned)code);
    return (lf_labels){code, "", name};
}

static lf_status read_glyph(bascom_reader *r, lf_place place)
{
    lf_context *ctx = r->builder->ctx;
    const uint32_t slot = take_argument(r);
    lf_dots dots = {0};
    size_t rows = 0;
    bool is_plain = true;
    bool has_top_bits = false;
    for (; lf_peek(r->rest, 0) == ','; rows++) {
        advance(r, 1);
        const uint32_t value = take_argument(r);
        is_plain &= value <= UINT8_MAX;
        has_top_bits |= value > BLANK_ROW;
        if (rows < LF_SHORT)
            dots.rows[rows] = value & LF_FULL_ROW;
    }
    if (rows != LF_SHORT)
        return lf_bad_input(ctx, place,
                            "this glyph has %zu row%s; Deflcdchar takes a slot and 8 rows", rows,
                            lf_plural(rows));
    if (!is_plain) {
        lf_note(ctx, place,
                "this glyph is left alone: not all its rows are plain numbers up to 255");
        return LCDFONT_OK;
    }
    const lf_labels labels = labels_for(r, place, slot);
    if (has_top_bits)
        lf_note_top_bits(ctx, place, lf_span_of(labels.name));
    return lf_add_glyph(r->builder, place, &dots, labels);
}

lf_status lf_read_bascom_glyphs(lf_builder *builder, const lf_font_file *source, uint32_t *rows)
{
    bascom_reader r = {
        builder, source->content, {source->file, 1, 1}, .spare_code = LF_FIRST_ROM_CODE};
    *rows = LF_SHORT;
    while (r.rest.length > 0) {
        const lf_place place = r.place;
        size_t length = 0;
        while (lf_is_word(lf_peek(r.rest, length)))
            length++;
        const lf_span word = advance(&r, LF_MAX(length, 1));
        if (lf_equals(word, "'") && lf_peek(r.rest, 0) == '(')
            advance(&r, lf_find(r.rest, "')"));
        else if (lf_is_listed_in_any_case(word, "' ` rem"))
            advance(&r, length_until(r.rest, "\n"));
        else if (lf_equals(word, "\""))
            advance(&r, length_until(r.rest, "\"\n") + 1);
        else if (lf_is_listed_in_any_case(word, "deflcdchar"))
            LF_TRY(read_glyph(&r, place));
    }
    return LCDFONT_OK;
}
