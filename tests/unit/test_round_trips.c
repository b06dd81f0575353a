/* Seeded properties: what goes in comes out again. */
#include "core/file.h"
#include "core/unicode.h"
#include "font/builder.h"
#include "font/builtin.h"
#include "plan/texts/planner.h"
#include "read/fonts/font_file.h"
#include "read/texts/source.h"
#include "text/decode.h"
#include "write/firmware/screens.h"
#include "write/fonts/font_file.h"

#include <setjmp.h>

#include <cmocka.h>

static uint32_t random_below(uint32_t limit)
{
    static uint32_t seed = 1;
    seed = seed * 1664525U + 1013904223U;
    return (seed >> 8) % limit;
}

static const lf_font *random_font(lf_context *ctx, uint32_t height)
{
    static const char *const characters[] = {"",          "A\0", "'\0\"\0", "x\u0304\0",
                                             "🔔\0ж\0:\0", " \0", "#\0"};
    static const char *const names[] = {"", "", "bell", "a */ \"b\": ü;%", "int"};
    lf_builder builder = lf_builder_for(ctx, "random");
    const uint32_t rarity = 1 + random_below(40);
    const lf_font *font = NULL;
    for (int32_t code = 0; code < LF_CODES; code++) {
        lf_dots dots = {{1}};
        for (uint32_t y = 1; y < height; y++)
            dots.rows[y] = (uint8_t)random_below(32);
        const lf_labels labels = {
            code, code == 'A' ? "A\0" : characters[random_below(LF_COUNT(characters))],
            names[random_below(LF_COUNT(names))]};
        if (code == 'A' || random_below(rarity) == 0)
            assert_int_equal(lf_add_glyph(&builder, LF_NOWHERE, &dots, labels), LCDFONT_OK);
    }
    assert_int_equal(lf_finish_font(&builder, height, &font), LCDFONT_OK);
    return font;
}

static void assert_same_labels(const lf_font *font, const lf_font *copy)
{
    assert_int_equal(copy->count, font->count);
    assert_int_equal(copy->height, font->height);
    LF_EACH (const lf_glyph, glyph, font) {
        const lf_glyph *twin = lf_glyph_at(copy, (uint32_t)glyph->code);
        const char *other = lf_characters(copy, twin);
        assert_string_equal(lf_glyph_name(copy, twin), lf_glyph_name(font, glyph));
        LF_EACH_STRING (character, lf_characters(font, glyph)) {
            assert_string_equal(other, character);
            other = lf_next_string(other);
        }
        assert_string_equal(other, "");
    }
}

static void fonts_survive_every_format(void **state)
{
    static const char *const formats[] = {"yaff", "bdf", "c", "bin", "png"};
    (void)state;
    for (uint32_t round = 0; round < 200; round++) {
        lf_context *ctx = lcdfont_context_new(NULL, NULL);
        const lf_font *font = random_font(ctx, round % 2 ? LF_TALL : LF_SHORT);
        const size_t format = round / 2 % LF_COUNT(formats);
        const lf_font *copy = NULL;
        lf_buffer out = LF_BUFFER(ctx);
        assert_int_equal(lf_write_font(&out, font, formats[format], &(lf_origin){0}), LCDFONT_OK);
        /* With no extension, so that the content alone must tell the format. */
        assert_int_equal(
            lf_parse_font(ctx, "copy", lf_contents(&out), &(lf_font_options){0}, &copy),
            LCDFONT_OK);
        for (uint32_t code = 0; code < LF_CODES; code++)
            assert_memory_equal(lf_dots_at(copy, code), lf_dots_at(font, code), sizeof(lf_dots));
        if (format < 3)
            assert_same_labels(font, copy);
        lcdfont_context_free(ctx);
    }
}

static void put_without_spaces(lf_buffer *out, lf_span text)
{
    for (size_t i = 0; i < text.length; i++)
        if (!lf_is_one_of(text.data[i], " \n"))
            lf_append(out, &text.data[i], 1);
}

static void wrapping_loses_nothing_but_spaces(void **state)
{
    static const char *const pieces[] = {"a", "g", "T", "7", " ", " ", "\n",
                                         "ü", "ж", "ł", "Ö", "€", "🔔"};
    (void)state;
    for (uint32_t round = 0; round < 600; round++) {
        lf_context *ctx = lcdfont_context_new(NULL, NULL);
        lf_buffer text = LF_BUFFER(ctx);
        lf_buffer hex = text;
        lf_buffer decoded = text;
        lf_buffer both[2] = {text, text};
        for (uint32_t n = random_below(120); n > 0; n--)
            lf_put(&text, pieces[random_below(LF_COUNT(pieces))]);
        lf_plan_options options = {
            .ladder.cgram = true,
            .display = {.columns = 1 + random_below(40), .rows = 1 + random_below(4)},
            .slots = 0xFF};
        lf_source source;
        assert_int_equal(
            lf_rom_of(ctx, lf_masks[round % lf_mask_count], LF_SHORT, &options.ladder.rom),
            LCDFONT_OK);
        assert_int_equal(
            lf_source_of_text(ctx, "text", lf_contents(&text), &(lf_text_options){0}, &source),
            LCDFONT_OK);
        lf_planner planner;
        assert_int_equal(lf_planner_init(ctx, &options, &planner), LCDFONT_OK);
        assert_int_equal(lf_plan(&planner, lf_group_at(&source.catalogue, 0)), LCDFONT_OK);
        LF_EACH (const lf_screen, screen, &planner.screens) {
            assert_in_range(screen->row_count, 1, options.display.rows);
            for (size_t y = 0; y < screen->row_count; y++)
                assert_in_range(screen->rows[y].length, 0, options.display.columns);
            lf_put_screen_hex(&hex, screen, LF_SHORT);
        }
        assert_int_equal(lf_decode_file(&decoded, &options.ladder, "hex", lf_contents(&hex), "hex"),
                         LCDFONT_OK);
        put_without_spaces(&both[0], lf_contents(&text));
        put_without_spaces(&both[1], lf_contents(&decoded));
        assert_string_equal(lf_text(&both[1]), lf_text(&both[0]));
        lcdfont_context_free(ctx);
    }
}

static void transcoding_in_parts_equals_transcoding_whole(void **state)
{
    static const lf_span files[] = {
        {"a\r\nü€\r🔔\r\n\r\nz", 18},
        {"\xFF\xFE"
         "a\0\r\0\n\0\xFC\0\xAC\x20\r\0\x3D\xD8\x14\xDD\r\0\n\0\r\0\n\0z\0",
         28}};
    (void)state;
    for (uint32_t round = 0; round < 200; round++) {
        lf_context *ctx = lcdfont_context_new(NULL, NULL);
        lf_transcoder transcoder = lf_transcoder_for(ctx, "file", NULL);
        lf_buffer text = LF_BUFFER(ctx);
        const lf_span file = files[round % 2];
        lf_span part = {file.data, 4};
        for (bool last = false; !last;) {
            const size_t left = (size_t)(file.data + file.length - part.data);
            part.length += random_below(4);
            last = part.length >= left;
            part.length = LF_MIN(part.length, left);
            assert_int_equal(lf_transcode_part(&transcoder, &part, last, &text), LCDFONT_OK);
        }
        assert_string_equal(lf_text(&text), "a\nü€\n🔔\n\nz\n");
        lf_transcoder_close(&transcoder);
        lcdfont_context_free(ctx);
    }
}

static void validation_stops_at_the_first_fault(void **state)
{
    static const char *const good[] = {"a", " ", "é", "€", "\uD7FF", "\u0800", "🔔"};
    static const char *const bad[] = {
        "\x80", "\xC0\x80", "\xC3", "\xE0\x9F\xBF", "\xED\xA0\x80", "\xE2\x82", "\xF4\x90\x80\x80",
        "\xFF", ""};
    (void)state;
    lf_context *ctx = lcdfont_context_new(NULL, NULL);
    lf_buffer text = LF_BUFFER(ctx);
    for (uint32_t round = 0; round < 5000; round++) {
        const char *fault = bad[round % LF_COUNT(bad)];
        lf_set_length(&text, 0);
        /* Texts without the longer characters take other paths. */
        const uint32_t kinds = (uint32_t)LF_COUNT(good) - round % 5;
        for (uint32_t n = random_below(800); n > 0; n--)
            lf_put(&text, good[random_below(kinds)]);
        const size_t valid = text.length;
        lf_append(&text, fault, LF_MAX(strlen(fault), 1));
        lf_print(&text, "%*s", (int)random_below(800), "");
        assert_int_equal(lf_valid_length(lf_contents(&text)), valid);
    }
    lcdfont_context_free(ctx);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(fonts_survive_every_format),
        cmocka_unit_test(validation_stops_at_the_first_fault),
        cmocka_unit_test(wrapping_loses_nothing_but_spaces),
        cmocka_unit_test(transcoding_in_parts_equals_transcoding_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
