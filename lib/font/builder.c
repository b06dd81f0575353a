#include "font/builder.h"

#include "core/bounds.h"
#include "core/unicode.h"

#include <stdlib.h>

enum { MOST_LISTED = 20 };

lf_builder lf_builder_for(lf_context *ctx, const char *name)
{
    lf_builder builder = {.ctx = ctx,
                          .font.name = lf_format(ctx, "%s", name),
                          .strings = LF_BUFFER(ctx),
                          .properties = LF_BUFFER(ctx),
                          .most_rows = LF_TALL};
    lf_put_byte(&builder.strings, 0); /* Offset 0 is the empty string, and the empty list. */
    return builder;
}

lf_builder lf_builder_after(lf_context *ctx, const lf_font *base)
{
    static const char suffix[] = "-custom";
    const size_t length = strlen(base->name);
    const bool has_suffix =
        length >= strlen(suffix) && strcmp(base->name + length - strlen(suffix), suffix) == 0;
    const char *slot_codes = lf_property(base, "slot-codes");
    lf_builder builder = lf_builder_for(ctx, "custom");
    if (length > 0)
        lf_add_property(&builder, "name",
                        lf_format(ctx, "%s%s", base->name, has_suffix ? "" : suffix));
    lf_add_property(&builder, "slot-codes", slot_codes ? slot_codes : "");
    return builder;
}

static void put_string(lf_buffer *strings, const char *string)
{
    lf_append(strings, string, strlen(string) + 1);
}

void lf_add_property(lf_builder *builder, const char *key, const char *value)
{
    if (!*key || !*value)
        return;
    put_string(&builder->properties, key);
    put_string(&builder->properties, value);
    if (strcmp(key, "name") == 0)
        builder->font.name = lf_format(builder->ctx, "%s", value);
}

lf_status lf_add_glyph(lf_builder *builder, lf_place place, const lf_dots *dots, lf_labels labels)
{
    lf_glyph glyph = {.dots = *dots, .code = labels.code};
    if (builder->glyphs.count == LF_MAX_GLYPHS)
        return lf_bad_input(builder->ctx, place,
                            "the font is over the limit of %d glyphs; split it", LF_MAX_GLYPHS);
    if (lf_has_code(&glyph)) {
        if (builder->font.at_code[glyph.code])
            return lf_bad_input(builder->ctx, place,
                                "code %02X has a glyph already; remove one of the two",
                                (unsigned)glyph.code);
        builder->font.at_code[glyph.code] = (uint16_t)(builder->glyphs.count + 1);
    }
    if (*labels.characters) {
        glyph.characters = (uint32_t)builder->strings.length;
        LF_EACH_STRING (character, labels.characters)
            put_string(&builder->strings, character);
        put_string(&builder->strings, "");
    }
    if (*labels.name) {
        glyph.name = (uint32_t)builder->strings.length;
        put_string(&builder->strings, labels.name);
    }
    if (builder->strings.length > LF_MAX_TEXT_BYTES)
        return lf_bad_input(builder->ctx, place,
                            "the font's labels are over the limit of %d MiB; shorten them",
                            LF_MAX_TEXT_BYTES >> 20);
    LF_TRY(lf_memory_status(builder->ctx));
    return LF_PUSH(builder->ctx, &builder->glyphs, glyph);
}

void lf_plot_dot(lf_plot *plot, int64_t x, int64_t y)
{
    if (x < 0 || x >= LF_WIDTH)
        plot->too_wide = true;
    else if (y < 0 || y >= LF_TALL)
        plot->too_tall = true;
    else
        plot->dots.rows[y] |= lf_column_bit((uint32_t)x);
}

lf_status lf_add_plot(lf_builder *builder, lf_place place, const lf_plot *plot, lf_labels labels)
{
    if (!plot->too_wide && !plot->too_tall && lf_rows_used(&plot->dots) <= builder->most_rows)
        return lf_add_glyph(builder, place, &plot->dots, labels);
    if (builder->too_large++ < MOST_LISTED)
        lf_report(builder->ctx, builder->skip_large ? LCDFONT_WARNING : LCDFONT_ERROR, place,
                  "%s is too %s for a 5x%u cell",
                  lf_describe_glyph(builder->ctx, labels.code, labels.characters, labels.name),
                  plot->too_wide ? "wide" : "tall", builder->most_rows);
    return LCDFONT_OK;
}

typedef struct {
    lf_entry entry;
    const char *character;
} sortable_entry;

static int compare_entries(const void *left, const void *right)
{
    const sortable_entry *a = left;
    const sortable_entry *b = right;
    const int order = strcmp(a->character, b->character);
    return order ? order
                 : (a->entry.glyph * 2 + a->entry.own) - (b->entry.glyph * 2 + b->entry.own);
}

static lf_status build_index(lf_builder *builder)
{
    lf_context *ctx = builder->ctx;
    LF_VECTOR(sortable_entry) entries = {0};
    lf_buffer normal = LF_BUFFER(ctx); /* goes after the strings once they are no longer read */
    for (size_t i = 0; i < builder->glyphs.count; i++) {
        const char *first = builder->strings.data + builder->glyphs.items[i].characters;
        LF_EACH_STRING (character, first) {
            const lf_entry entry = {(uint32_t)(builder->strings.length + normal.length),
                                    (uint16_t)i, character == first};
            lf_put_normalised(&normal, lf_span_of(character));
            put_string(&normal, "");
            LF_TRY(LF_PUSH(ctx, &entries, (sortable_entry){.entry = entry}));
        }
    }
    lf_append(&builder->strings, normal.data, normal.length);
    lf_entry *index = lf_alloc(ctx, entries.count, sizeof *index);
    LF_TRY(lf_allocated(index));
    LF_TRY(lf_memory_status(ctx));

    LF_EACH (sortable_entry, sortable, &entries)
        sortable->character = builder->strings.data + sortable->entry.character;
    if (entries.count > 0)
        qsort(entries.items, entries.count, sizeof *entries.items, compare_entries);
    for (size_t i = 0; i < entries.count; i++)
        index[i] = entries.items[i].entry;
    builder->font.index = index;
    builder->font.index_count = entries.count;
    lf_free(ctx, entries.items);
    lf_release(&normal);
    return LCDFONT_OK;
}

lf_status lf_finish_font(lf_builder *builder, uint32_t rows, const lf_font **font)
{
    lf_context *ctx = builder->ctx;
    LF_TRY(lf_memory_status(ctx));
    if (builder->too_large > 0) {
        lf_note(ctx, LF_NOWHERE, "%zu of %zu glyphs are too large%s", builder->too_large,
                builder->too_large + builder->glyphs.count,
                builder->skip_large ? " and are left out"
                                    : "; 'lcdfont convert --skip-large' leaves them out");
        if (!builder->skip_large)
            return LCDFONT_DOES_NOT_FIT;
    }
    LF_TRY(build_index(builder));
    lf_font *made = lf_alloc(ctx, 1, sizeof *made);
    LF_TRY(lf_allocated(made));
    *made = builder->font;
    rows = LF_MIN(rows, builder->most_rows);
    LF_EACH (const lf_glyph, glyph, &builder->glyphs)
        rows = LF_MAX(rows, lf_rows_used(&glyph->dots));
    made->height = rows > LF_SHORT ? LF_TALL : LF_SHORT;
    made->properties = lf_text(&builder->properties);
    made->strings = builder->strings.data;
    made->strings_size = builder->strings.length;
    made->items = builder->glyphs.items;
    made->count = builder->glyphs.count;
    *font = made;
    return LCDFONT_OK;
}
