/* NULL for each pointer of each public function, one at a time. */
#include "lcdfont.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include <cmocka.h>

static const char picture[] = "P1 5 8 11111 10001 11101 10000 10000 10000 11000 00001";
static const uint8_t flag[11] = {31, 17, 29, 16, 16, 16, 24, 1};
static const uint8_t blank[11];

static char last_error[256];
static lcdfont_context *context;
static const lcdfont_font *mask;
static lcdfont_encoder *encoder;

static void keep_error(void *user, const lcdfont_diagnostic *diagnostic)
{
    assert_null(user);
    if (diagnostic->severity == LCDFONT_ERROR)
        snprintf(last_error, sizeof last_error, "%s: %s", diagnostic->file ? diagnostic->file : "",
                 diagnostic->message);
}

static int begin(void **state)
{
    (void)state;
    last_error[0] = '\0';
    context = lcdfont_context_new(keep_error, NULL);
    return lcdfont_font_open(context, "F00", &mask) != LCDFONT_OK ||
           lcdfont_encoder_new(context, mask, LCDFONT_CGRAM, 0, 0, &encoder) != LCDFONT_OK;
}

static int end(void **state)
{
    (void)state;
    lcdfont_context_free(context);
    return 0;
}

/* Macros, so that a failure gives the line of the call. */
#define assert_refused(call, reported)                                                             \
    do {                                                                                           \
        assert_int_equal(call, LCDFONT_BAD_INPUT);                                                 \
        assert_non_null(strstr(last_error, reported));                                             \
        last_error[0] = '\0';                                                                      \
    } while (0)

#define assert_refused_silently(call)                                                              \
    do {                                                                                           \
        assert_int_equal(call, LCDFONT_BAD_INPUT);                                                 \
        assert_string_equal(last_error, "");                                                       \
    } while (0)

static void a_context_needs_no_reporter(void **state)
{
    (void)state;
    const lcdfont_font *font = NULL;
    lcdfont_context *silent = lcdfont_context_new(NULL, NULL);
    assert_non_null(silent);
    assert_refused_silently(lcdfont_font_open(silent, NULL, &font));
    lcdfont_context_free(silent);
    lcdfont_context_free(NULL);
}

static void making_a_font(void **state)
{
    (void)state;
    const lcdfont_glyph glyph = {'A', NULL, flag};
    const size_t size = strlen(picture);
    const lcdfont_font *font = NULL;
    assert_refused_silently(lcdfont_font_open(NULL, "F00", &font));
    assert_refused(lcdfont_font_open(context, NULL, &font), "lcdfont_font_open: 'name'");
    assert_refused(lcdfont_font_open(context, "F00", NULL), "'font'");
    assert_refused_silently(lcdfont_font_parse(NULL, "a", picture, size, &font));
    assert_refused(lcdfont_font_parse(context, "a", NULL, size, &font), "'bytes'");
    assert_refused(lcdfont_font_parse(context, "a", NULL, 0, &font), "empty");
    assert_refused(lcdfont_font_parse(context, "a", picture, size, NULL), "'font'");
    assert_refused_silently(lcdfont_font_scan(NULL, "a", picture, size, &font));
    assert_refused(lcdfont_font_scan(context, "a", NULL, size, &font), "'bytes'");
    assert_refused(lcdfont_font_scan(context, "a", NULL, 0, &font), "empty");
    assert_refused(lcdfont_font_scan(context, "a", picture, size, NULL), "'font'");
    assert_refused_silently(lcdfont_font_edit(NULL, mask, &glyph, 1, &font));
    assert_refused(lcdfont_font_edit(context, mask, NULL, 1, &font), "'glyphs'");
    assert_refused(lcdfont_font_edit(context, mask, &glyph, 1, NULL), "'font'");
    assert_null(font);

    assert_int_equal(lcdfont_font_edit(context, NULL, &glyph, 1, &font), LCDFONT_OK);
    assert_int_equal(lcdfont_font_edit(context, font, NULL, 0, &font), LCDFONT_OK);
    assert_memory_equal(lcdfont_font_glyph(font, 'A'), flag, 11);
    assert_int_equal(lcdfont_font_edit(context, font, &(lcdfont_glyph){'A', NULL, NULL}, 1, &font),
                     LCDFONT_OK);
    assert_memory_equal(lcdfont_font_glyph(font, 'A'), blank, 11);
}

static void bytes_need_no_name(void **state)
{
    (void)state;
    const lcdfont_font *font = NULL;
    const uint8_t *sheet = NULL;
    size_t size = strlen(picture);
    lcdfont_art art;
    assert_int_equal(lcdfont_art_parse(context, NULL, picture, size, NULL, &art), LCDFONT_OK);
    assert_memory_equal(art.glyphs[0], flag, 11);
    assert_int_equal(lcdfont_font_parse(context, NULL, picture, size, &font), LCDFONT_OK);
    assert_memory_equal(lcdfont_font_glyph(font, 0), flag, 11);
    assert_int_equal(lcdfont_font_emit(context, mask, "sheet-png", &sheet, &size), LCDFONT_OK);
    assert_int_equal(lcdfont_font_scan(context, NULL, sheet, size, &font), LCDFONT_OK);
    assert_string_equal(lcdfont_font_character(font, 0x5C), "¥");
    assert_refused(lcdfont_font_parse(context, NULL, "", 0, &font), "<bytes>: ");
}

static void using_a_font(void **state)
{
    (void)state;
    const uint8_t *bytes = NULL;
    size_t size = 0;
    assert_refused_silently(lcdfont_font_emit(NULL, mask, "bin", &bytes, &size));
    assert_refused(lcdfont_font_emit(context, NULL, "bin", &bytes, &size), "'font'");
    assert_refused(lcdfont_font_emit(context, mask, NULL, &bytes, &size), "'format'");
    assert_refused(lcdfont_font_emit(context, mask, "bin", NULL, &size), "'bytes'");
    assert_refused(lcdfont_font_emit(context, mask, "bin", &bytes, NULL), "'size'");
    assert_null(bytes);
    assert_int_equal(size, 0);
    assert_memory_equal(lcdfont_font_glyph(NULL, 'A'), blank, 11);
    assert_null(lcdfont_font_character(NULL, 'A'));
}

static void reading_art(void **state)
{
    (void)state;
    const lcdfont_art_options options = {0};
    const size_t size = strlen(picture);
    lcdfont_art art = {0};
    assert_refused_silently(lcdfont_art_parse(NULL, "a", picture, size, &options, &art));
    assert_refused(lcdfont_art_parse(context, "a", NULL, size, &options, &art), "'bytes'");
    assert_refused(lcdfont_art_parse(context, "a", NULL, 0, &options, &art), "empty");
    assert_refused(lcdfont_art_parse(context, "a", picture, size, &options, NULL), "'art'");
    assert_null(art.glyphs);
}

static void making_an_encoder(void **state)
{
    (void)state;
    lcdfont_encoder *made = NULL;
    assert_refused_silently(lcdfont_encoder_new(NULL, mask, 0, 0, 0, &made));
    assert_refused(lcdfont_encoder_new(context, NULL, 0, 0, 0, &made), "'mask'");
    assert_refused(lcdfont_encoder_new(context, mask, 0, 0, 0, NULL), "'encoder'");
    assert_null(made);
    assert_refused_silently(lcdfont_encoder_add_mask(NULL, mask));
    assert_refused(lcdfont_encoder_add_mask(encoder, NULL), "'mask'");
    assert_refused_silently(lcdfont_encoder_add_font(NULL, mask));
    assert_refused(lcdfont_encoder_add_font(encoder, NULL), "'font'");
}

static void encoding(void **state)
{
    (void)state;
    size_t count = 0;
    assert_int_equal(lcdfont_encode(encoder, NULL, 0, &count), LCDFONT_OK);
    assert_int_equal(count, 1);
    assert_refused_silently(lcdfont_encode(NULL, "a", 1, &count));
    assert_refused(lcdfont_encode(encoder, NULL, 1, &count), "'text'");
    assert_null(lcdfont_encoder_screen(encoder, 0));
    assert_refused(lcdfont_encode(encoder, "a", 1, NULL), "'screen_count'");

    assert_int_equal(lcdfont_encode(encoder, "a", 1, &count), LCDFONT_OK);
    assert_memory_equal(lcdfont_screen_row(lcdfont_encoder_screen(encoder, 0), 0, NULL), "a", 1);
    assert_null(lcdfont_encoder_screen(NULL, 0));
    assert_int_equal(lcdfont_screen_first_row(NULL), 0);
    assert_null(lcdfont_screen_slot(NULL, 0));
    assert_null(lcdfont_screen_row(NULL, 0, &count));
}

static void decoding(void **state)
{
    (void)state;
    const uint8_t *const slots[8] = {NULL};
    const uint8_t codes[] = {'a', 1};
    const char *text = NULL;
    assert_refused_silently(lcdfont_decode(NULL, codes, 2, slots, &text));
    assert_refused(lcdfont_decode(encoder, NULL, 2, slots, &text), "'codes'");
    assert_refused(lcdfont_decode(encoder, codes, 2, slots, NULL), "'text'");
    assert_null(text);
    assert_int_equal(lcdfont_decode(encoder, NULL, 0, slots, &text), LCDFONT_OK);
    assert_string_equal(text, "");
    assert_int_equal(lcdfont_decode(encoder, codes, 2, NULL, &text), LCDFONT_OK);
    assert_string_equal(text, "a\\x{01}");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_context_needs_no_reporter),
        cmocka_unit_test(making_a_font),
        cmocka_unit_test(bytes_need_no_name),
        cmocka_unit_test(using_a_font),
        cmocka_unit_test(reading_art),
        cmocka_unit_test(making_an_encoder),
        cmocka_unit_test(encoding),
        cmocka_unit_test(decoding),
    };
    return cmocka_run_group_tests(tests, begin, end);
}
