/* The public API, through its header alone. */
#include "lcdfont.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include <cmocka.h>

static char last_error[256];

static void keep_error(void *user, const lcdfont_diagnostic *diagnostic)
{
    (void)user;
    if (diagnostic->severity == LCDFONT_ERROR)
        snprintf(last_error, sizeof last_error, "%u:%u: %s", diagnostic->line, diagnostic->column,
                 diagnostic->message);
}

static int make_context(void **state)
{
    *state = lcdfont_context_new(keep_error, NULL);
    return *state == NULL;
}

static int free_context(void **state)
{
    lcdfont_context_free(*state);
    return 0;
}

static lcdfont_encoder *encoder_for(lcdfont_context *context, uint32_t flags, uint32_t columns,
                                    uint32_t rows)
{
    const lcdfont_font *mask = NULL;
    lcdfont_encoder *encoder = NULL;
    assert_int_equal(lcdfont_font_open(context, "F00", &mask), LCDFONT_OK);
    assert_int_equal(lcdfont_encoder_new(context, mask, flags, columns, rows, &encoder),
                     LCDFONT_OK);
    return encoder;
}

static void assert_row(const lcdfont_screen *screen, size_t row, const char *expected)
{
    size_t length = 0;
    const uint8_t *codes = lcdfont_screen_row(screen, row, &length);
    assert_int_equal(length, strlen(expected));
    assert_memory_equal(codes, expected, length);
}

static void a_mask_has_glyphs_and_characters(void **state)
{
    const lcdfont_font *mask = NULL;
    assert_int_equal(lcdfont_font_open(*state, "ks0066-f00", &mask), LCDFONT_OK);
    assert_memory_equal(lcdfont_font_glyph(mask, 'A'), "\x0E\x11\x11\x11\x1F\x11\x11\0\0\0", 11);
    assert_string_equal(lcdfont_font_character(mask, 0x5C), "¥");
    assert_null(lcdfont_font_character(mask, 0x80));
    assert_int_equal(lcdfont_font_open(*state, "F0O", &mask), LCDFONT_BAD_INPUT);
    assert_non_null(strstr(last_error, "ks0066-f00"));
    assert_string_equal(lcdfont_version(), LCDFONT_VERSION);
}

static void a_table_is_parsed_and_emitted(void **state)
{
    static const char source[] = "byte tall[11] = {1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 31};";
    const lcdfont_font *font = NULL;
    const uint8_t *bytes = NULL;
    size_t size = 0;
    assert_int_equal(lcdfont_font_parse(*state, "a.h", source, strlen(source), &font), LCDFONT_OK);
    assert_int_equal(lcdfont_font_emit(*state, font, "cgram", &bytes, &size), LCDFONT_OK);
    assert_int_equal(size, 16);
    assert_memory_equal(bytes, "\1\1\1\1\1\1\1\1\1\1\37\0\0\0\0", 16);
    assert_int_equal(lcdfont_font_emit(*state, font, "ttf", &bytes, &size), LCDFONT_BAD_INPUT);
}

static void text_becomes_screens(void **state)
{
    static const char text[] = "21°C Öl\r\nend";
    lcdfont_encoder *encoder = encoder_for(*state, LCDFONT_CGRAM, 4, 2);
    size_t count = 0;
    assert_int_equal(lcdfont_encode(encoder, text, strlen(text), &count), LCDFONT_OK);
    assert_int_equal(count, 2);
    const lcdfont_screen *first = lcdfont_encoder_screen(encoder, 0);
    assert_row(first, 0, "21\337C");
    assert_row(first, 1, "\010l");
    assert_null(lcdfont_screen_row(first, 2, &count));
    assert_non_null(lcdfont_screen_slot(first, 0));
    assert_null(lcdfont_screen_slot(first, 1));
    assert_int_equal(lcdfont_screen_first_row(first), 0);
    assert_row(lcdfont_encoder_screen(encoder, 1), 0, "end");
    assert_null(lcdfont_encoder_screen(encoder, 2));
}

static void a_failure_has_its_place_and_leaves_no_screen(void **state)
{
    lcdfont_encoder *encoder = encoder_for(*state, 0, 0, 0);
    size_t count = 0;
    assert_int_equal(lcdfont_encode(encoder, "a\nb~", 4, &count), LCDFONT_DOES_NOT_FIT);
    assert_string_equal(last_error, "2:2: '~' (U+007E) is not in ks0066-f00");
    assert_null(lcdfont_encoder_screen(encoder, 0));
    assert_int_equal(lcdfont_encode(encoder, "\xC3", 1, &count), LCDFONT_BAD_INPUT);
    assert_int_equal(lcdfont_encode(encoder, NULL, 0, &count), LCDFONT_OK);
    assert_row(lcdfont_encoder_screen(encoder, 0), 0, "");
}

static const uint8_t flag[11] = {0x1F, 0x11, 0x1D, 0x10, 0x10, 0x10, 0x18};

static const lcdfont_font *edited(lcdfont_context *context, const char *base_name,
                                  const lcdfont_glyph *glyphs, size_t count)
{
    const lcdfont_font *font = NULL;
    if (base_name)
        assert_int_equal(lcdfont_font_open(context, base_name, &font), LCDFONT_OK);
    assert_int_equal(lcdfont_font_edit(context, font, glyphs, count, &font), LCDFONT_OK);
    return font;
}

static void an_edit_adds_replaces_and_removes(void **state)
{
    const lcdfont_glyph glyphs[] = {{0x80, "a\u0308", flag}, {'B', NULL, flag}, {'C', NULL, NULL}};
    const lcdfont_font *font = edited(*state, "F00", glyphs, 3);
    assert_memory_equal(lcdfont_font_glyph(font, 0x80), flag, 11);
    assert_memory_equal(lcdfont_font_glyph(font, 'B'), flag, 11);
    assert_memory_equal(lcdfont_font_glyph(font, 'C'), (uint8_t[11]){0}, 11);
    assert_null(lcdfont_font_character(font, 0xE1));
    assert_string_equal(lcdfont_font_character(font, 'D'), "D");

    const lcdfont_glyph faulty[] = {{0x100, NULL, flag},
                                    {LCDFONT_NO_CODE, "", flag},
                                    {1, "\xC3", flag},
                                    {1, NULL, (const uint8_t[11]){0x20}}};
    for (size_t i = 0; i < sizeof faulty / sizeof *faulty; i++)
        assert_int_equal(lcdfont_font_edit(*state, font, &faulty[i], 1, &font), LCDFONT_BAD_INPUT);
}

static void a_sheet_is_for_a_chip_that_holds_the_font(void **state)
{
    const lcdfont_font *font = edited(*state, "F00", &(lcdfont_glyph){0x10, NULL, flag}, 1);
    const lcdfont_font *scanned = NULL;
    const uint8_t *bytes = NULL;
    size_t size = 0;
    assert_int_equal(lcdfont_font_emit(*state, font, "sheet-svg", &bytes, &size),
                     LCDFONT_DOES_NOT_FIT);
    assert_int_equal(lcdfont_font_emit(*state, font, "sheet-svg:ks0066u", &bytes, &size),
                     LCDFONT_OK);
    assert_memory_equal(bytes, "<?xml", 5);
    assert_int_equal(lcdfont_font_scan(*state, "svg", bytes, size, &scanned), LCDFONT_BAD_INPUT);
    assert_int_equal(lcdfont_font_emit(*state, font, "sheet-png:ks0066u", &bytes, &size),
                     LCDFONT_OK);
    assert_int_equal(lcdfont_font_scan(*state, "png", bytes, size, &scanned), LCDFONT_OK);
    assert_memory_equal(lcdfont_font_glyph(scanned, 0x10), flag, 11);
    assert_string_equal(lcdfont_font_character(scanned, 0x5C), "¥");
}

static void art_is_read_with_its_options(void **state)
{
    static const char image[] = "P1 10 8 1000000001 0100000010 0000000000 0000000000 0000000000 "
                                "0000000000 0000000000 0000011111";
    lcdfont_art art;
    assert_int_equal(lcdfont_art_parse(*state, "a", image, strlen(image), NULL, &art), LCDFONT_OK);
    assert_int_equal(art.columns * 100 + art.rows * 10 + art.frames, 211);
    assert_memory_equal(art.glyphs[1], "\1\2\0\0\0\0\0\37\0\0", 11);
    lcdfont_art_options options = {.crop = {0, 0, 5, 8}, .invert = 1};
    assert_int_equal(lcdfont_art_parse(*state, "a", image, strlen(image), &options, &art),
                     LCDFONT_OK);
    assert_memory_equal(art.glyphs[0], "\17\27\37\37\37\37\37\37\0\0", 11);
    options.cell_rows = 1;
    assert_int_equal(lcdfont_art_parse(*state, "a", image, strlen(image), &options, &art),
                     LCDFONT_BAD_INPUT);
}

static void own_glyphs_and_more_masks_change_the_codes(void **state)
{
    lcdfont_encoder *encoder = encoder_for(*state, 0, 0, 0);
    const lcdfont_font *second = NULL;
    size_t count = 0;
    assert_int_equal(lcdfont_encode(encoder, "°", 2, &count), LCDFONT_OK);
    assert_int_equal(lcdfont_font_open(*state, "a02", &second), LCDFONT_OK);
    assert_int_equal(lcdfont_encoder_add_mask(encoder, second), LCDFONT_OK);
    assert_int_equal(lcdfont_encode(encoder, "°", 2, &count), LCDFONT_DOES_NOT_FIT);
    assert_int_equal(
        lcdfont_encoder_add_font(encoder, edited(*state, NULL, &(lcdfont_glyph){1, NULL, flag}, 1)),
        LCDFONT_BAD_INPUT);
    assert_int_equal(
        lcdfont_encoder_add_font(
            encoder, edited(*state, NULL, &(lcdfont_glyph){LCDFONT_NO_CODE, "°", flag}, 1)),
        LCDFONT_OK);
    assert_int_equal(lcdfont_encode(encoder, "1°", 3, &count), LCDFONT_OK);
    assert_row(lcdfont_encoder_screen(encoder, 0), 0, "1\010");
    assert_memory_equal(lcdfont_screen_slot(lcdfont_encoder_screen(encoder, 0), 0), flag, 11);

    const char *text = NULL;
    const uint8_t *const slots[8] = {flag};
    assert_int_equal(lcdfont_decode(encoder, (const uint8_t *)"1\010\001", 3, slots, &text),
                     LCDFONT_OK);
    assert_string_equal(text, "1°\\x{01}");
    assert_int_equal(lcdfont_decode(encoder, NULL, 0, NULL, &text), LCDFONT_OK);
    assert_string_equal(text, "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_mask_has_glyphs_and_characters),
        cmocka_unit_test(a_table_is_parsed_and_emitted),
        cmocka_unit_test(text_becomes_screens),
        cmocka_unit_test(an_edit_adds_replaces_and_removes),
        cmocka_unit_test(a_sheet_is_for_a_chip_that_holds_the_font),
        cmocka_unit_test(art_is_read_with_its_options),
        cmocka_unit_test(own_glyphs_and_more_masks_change_the_codes),
        cmocka_unit_test(a_failure_has_its_place_and_leaves_no_screen),
    };
    return cmocka_run_group_tests(tests, make_context, free_context);
}
