/* Compiles fonts into C: embed_fonts FILE.yaff... > fonts.c
 * A font named extra-5x8 becomes lf_extra_5x8; the others become lf_masks, in the order given.
 * Each of a mask's "variants" becomes one of lf_variants, and so does the mask on a second chip. */
#include "core/bounds.h"
#include "core/charset.h"
#include "core/file.h"
#include "read/fonts/font_readers.h"

#include <stdio.h>

static void print_diagnostic(void *user, const lcdfont_diagnostic *diagnostic)
{
    (void)user;
    fprintf(stderr, "%s:%u: %s\n", diagnostic->file ? diagnostic->file : "embed_fonts",
            diagnostic->line, diagnostic->message);
}

static lf_status read_font(lf_context *ctx, const char *path, const lf_font **font)
{
    lf_buffer bytes;
    lf_buffer text;
    LF_TRY(lf_read_file(ctx, path, LF_MAX_TEXT_BYTES, &bytes));
    LF_TRY(lf_transcode(ctx, path, NULL, lf_contents(&bytes), &text));
    lf_builder builder = lf_builder_for(ctx, path);
    uint32_t rows = 0;
    LF_TRY(lf_read_yaff(&builder, &(lf_font_file){path, lf_contents(&text), NULL}, &rows));
    return lf_finish_font(&builder, rows, font);
}

/* As numbers, since a compiler need not take a string literal this long. */
static void print_bytes(const char *name, int number, const char *bytes, size_t size)
{
    printf("static const unsigned char %s_%d[] = {", name, number);
    for (size_t i = 0; i < size; i++)
        printf("%s%u,", i % 24 ? "" : "\n    ", (uint8_t)bytes[i]);
    printf("\n};\n");
}

static void print_font(const lf_font *font, int number)
{
    const char *end = font->properties;
    while (*end)
        end = lf_next_string(end);
    print_bytes("properties", number, font->properties, (size_t)(end - font->properties) + 1);
    print_bytes("strings", number, font->strings, font->strings_size);
    printf("static const lf_glyph glyphs_%d[] = {\n", number);
    LF_EACH (const lf_glyph, glyph, font) {
        printf("    {{{");
        for (size_t y = 0; y < LF_TALL; y++)
            printf("%u,", glyph->dots.rows[y]);
        printf("}}, %d, %u, %u},\n", glyph->code, glyph->characters, glyph->name);
    }
    printf("};\nstatic const lf_entry index_%d[] = {\n", number);
    for (size_t i = 0; i < font->index_count; i++)
        printf("    {%u, %u, %d},\n", font->index[i].character, font->index[i].glyph,
               font->index[i].own);
    printf("};\nstatic const lf_font font_%d = {\n    \"%s\", %u, (const char *)properties_%d, "
           "(const char *)strings_%d, %zu,\n"
           "    glyphs_%d, %zu, index_%d, %zu,\n    {",
           number, font->name, font->height, number, number, font->strings_size, number,
           font->count, number, font->index_count);
    for (size_t code = 0; code < LF_CODES; code++)
        printf("%u,", font->at_code[code]);
    printf("}};\n");
}

/* What the option bits of an ST7032 or a US2066 make of codes 00 to 0F. */
typedef struct {
    int32_t rom_glyphs;
    const char *slot_codes;
} variant;

static lf_status make_variant(lf_context *ctx, const lf_font *mask, variant kind,
                              const lf_font **font)
{
    const int32_t first_code = LF_CODES - kind.rom_glyphs;
    const char *others = lf_property(mask, lf_format(ctx, "other-names-%d", kind.rom_glyphs));
    const char *second_name = lf_property(mask, "chosen-as");
    lf_builder builder = lf_builder_for(ctx, mask->name);
    lf_add_property(
        &builder, "name",
        lf_format(ctx, "%s-%d", second_name ? second_name : mask->name, kind.rom_glyphs));
    lf_add_property(&builder, "other-names", others ? others : "");
    for (const char *key = mask->properties; *key; key = lf_next_string(lf_next_string(key)))
        if (!strstr(key, "name") &&
            !lf_is_listed(lf_span_of(key), "variants slot-codes chosen-as same-dots-as"))
            lf_add_property(&builder, key, lf_next_string(key));
    lf_add_property(&builder, "slot-codes", kind.slot_codes);
    lf_add_property(&builder, "rom-codes", lf_format(ctx, "%02X-FF", (unsigned)first_code));
    LF_EACH (const lf_glyph, glyph, mask)
        if (glyph->code >= first_code)
            LF_TRY(lf_add_glyph(&builder, LF_NOWHERE, &glyph->dots, lf_labels_of(mask, glyph)));
    return lf_finish_font(&builder, mask->height, font);
}

static lf_status print_variants(lf_context *ctx, const lf_font *mask, int *number, lf_buffer *list)
{
    static const variant kinds[] = {{240, "00-07"}, {248, "00-07"}, {250, "00-05"}, {256, "none"}};
    const char *wanted = lf_property(mask, "variants");
    for (size_t i = 0; wanted && i < LF_COUNT(kinds); i++) {
        const lf_font *font;
        if (!strstr(wanted, lf_format(ctx, "%d", kinds[i].rom_glyphs)))
            continue;
        LF_TRY(make_variant(ctx, mask, kinds[i], &font));
        print_font(font, ++*number);
        lf_print(list, "&font_%d, ", *number);
    }
    return LCDFONT_OK;
}

/* The same ROM in a chip with other slots or rows: each property "second-KEY" replaces "KEY". */
static lf_status print_on_second_chip(lf_context *ctx, const lf_font *mask, int *number,
                                      lf_buffer *list)
{
    lf_builder builder = lf_builder_for(ctx, mask->name);
    for (const char *key = mask->properties; *key; key = lf_next_string(lf_next_string(key))) {
        lf_span plain = lf_span_of(key);
        if (lf_take(&plain, "second-") || !lf_property(mask, lf_format(ctx, "second-%s", key)))
            lf_add_property(&builder, plain.data, lf_next_string(key));
    }
    LF_EACH (const lf_glyph, glyph, mask)
        LF_TRY(lf_add_glyph(&builder, LF_NOWHERE, &glyph->dots, lf_labels_of(mask, glyph)));
    const lf_font *font;
    LF_TRY(lf_finish_font(&builder, mask->height, &font));
    print_font(font, ++*number);
    lf_print(list, "&font_%d, ", *number);
    return print_variants(ctx, font, number, list);
}

static lf_status embed(lf_context *ctx, int count, char *const *paths)
{
    lf_buffer masks = LF_BUFFER(ctx);
    lf_buffer variants = LF_BUFFER(ctx);
    int last_number = count;
    printf(
        "/* Generated from fonts/ by tools/gen/embed_fonts.c. */\n#include \"font/builtin.h\"\n");
    for (int i = 0; i < count; i++) {
        const lf_font *font;
        LF_TRY(read_font(ctx, paths[i], &font));
        print_font(font, i);
        LF_TRY(print_variants(ctx, font, &last_number, &variants));
        if (lf_property(font, "second-chip"))
            LF_TRY(print_on_second_chip(ctx, font, &last_number, &variants));
        lf_span name = lf_span_of(font->name);
        if (lf_take(&name, "extra-"))
            printf("const lf_font *const lf_extra_%s = &font_%d;\n", name.data, i);
        else
            lf_print(&masks, "&font_%d, ", i);
    }
    printf("const lf_font *const lf_masks[] = {%s};\nconst size_t lf_mask_count = "
           "LF_COUNT(lf_masks);\n",
           lf_text(&masks));
    printf("const lf_font *const lf_variants[] = {%s};\nconst size_t lf_variant_count = "
           "LF_COUNT(lf_variants);\n",
           lf_text(&variants));
    return lf_memory_status(ctx);
}

int main(int argc, char **argv)
{
    lf_context *ctx = lcdfont_context_new(print_diagnostic, NULL);
    const bool done = ctx && embed(ctx, argc - 1, argv + 1) == LCDFONT_OK;
    lcdfont_context_free(ctx);
    return done && fflush(stdout) == 0 ? 0 : 1;
}
