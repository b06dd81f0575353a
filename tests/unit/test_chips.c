/* A display's addresses follow from its chip's record. */
#include "plan/screens/display.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

static const lf_chip four_lines = {.two_lines = {2, 40, {0x00, 0x40}},
                                   .more_lines = {4, 20, {0x00, 0x20, 0x40, 0x60}}};
static const lf_chip three_lines = {.two_lines = {2, 40, {0x00, 0x40}},
                                    .more_lines = {3, 16, {0x00, 0x10, 0x20}}};

static void rows_start_where_the_record_says(void **state)
{
    static const struct {
        lf_display display;
        uint32_t controllers;
        uint8_t starts[LF_MOST_ROWS];
    } cases[] = {
        {{80, 1, false, .chip = NULL}, 1, {0x00}},
        {{40, 2, false, .chip = NULL}, 1, {0x00, 0x40}},
        {{16, 4, false, .chip = NULL}, 1, {0x00, 0x40, 0x10, 0x50}},
        {{20, 4, false, .chip = NULL}, 1, {0x00, 0x40, 0x14, 0x54}},
        {{40, 4, false, .chip = NULL}, 2, {0x00, 0x40, 0x00, 0x40}},
        {{20, 2, false, .chip = &four_lines}, 1, {0x00, 0x40}},
        {{20, 3, false, .chip = &four_lines}, 1, {0x00, 0x20, 0x40}},
        {{20, 4, false, .chip = &four_lines}, 1, {0x00, 0x20, 0x40, 0x60}},
        {{40, 4, false, .chip = &four_lines}, 2, {0x00, 0x40, 0x00, 0x40}},
        {{16, 3, false, .chip = &three_lines}, 1, {0x00, 0x10, 0x20}},
        {{16, 4, false, .chip = &three_lines}, 1, {0x00, 0x40, 0x10, 0x50}},
    };
    (void)state;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const lf_display *display = &cases[i].display;
        assert_int_equal(lf_controller_count(display), cases[i].controllers);
        for (uint32_t row = 0; row < display->rows; row++)
            assert_int_equal(lf_cell_address(display, 3, row), cases[i].starts[row] + 3);
    }
}

static void a_split_row_goes_on_in_the_second_line(void **state)
{
    const lf_display display = {16, 1, true, .chip = &four_lines};
    (void)state;
    assert_int_equal(lf_cell_address(&display, 7, 0), 0x07);
    assert_int_equal(lf_cell_address(&display, 8, 0), 0x40);
}

static void a_mask_names_its_chip_and_may_overrule_it(void **state)
{
    const lf_font mask = {.properties = "chip\0KS0066U\0slot-codes\0"
                                        "00-07\0rom-codes\0"
                                        "08-FF\0cell-mode\0"
                                        "5x8\0"};
    lf_context *ctx = lcdfont_context_new(NULL, NULL);
    lf_chip chip;
    (void)state;
    assert_ptr_equal(lf_chip_of(&lf_blank_font), lf_usual_chip);
    assert_ptr_equal(lf_chip_of(&(lf_font){.properties = "chip\0other\0"}), lf_usual_chip);
    assert_int_equal(lf_chip_of(&mask)->slot_codes, 0xFFFF);
    assert_int_equal(lf_chip_with_mask(ctx, &mask, &chip), LCDFONT_OK);
    assert_string_equal(chip.name, "ks0066u");
    assert_int_equal(chip.slot_codes, 0x00FF);
    assert_int_equal(chip.first_code, 0x08);
    assert_false(chip.has_tall_mode);
    lcdfont_context_free(ctx);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rows_start_where_the_record_says),
        cmocka_unit_test(a_split_row_goes_on_in_the_second_line),
        cmocka_unit_test(a_mask_names_its_chip_and_may_overrule_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
