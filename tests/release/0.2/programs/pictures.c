/* lcdfont png2screen inputs/seven.png inputs/four.png -o digits.h
 * lcdfont png2screen inputs/ball.gif -o ball.h
 * lcdfont png2screen --frames --delay 300 --display 16x2 inputs/seven.png inputs/four.png -o count.h */
#include "ball.h"
#include "count.h"
#include "digits.h"

#include "glass.h"

int main(void)
{
    SHOW(DIGITS_PICTURE_COUNT);
    SHOW(DIGITS_SEVEN_ID);
    SHOW(DIGITS_FOUR_ID);
    SHOW(DIGITS_SEVEN_COLUMNS);
    SHOW(DIGITS_SEVEN_ROWS);
    SHOW(BALL_FRAME_COUNT);
    SHOW(ball_delay(1));
    SHOW(count_delay(0));

    WAY(digits_load)(LCD, DIGITS_BANK);
    SHOW(IS_AT_FIRST_CELL);
    WAY(digits_draw)(LCD, DIGITS_SEVEN_ID DEFAULTS(0, 0));
    WAY(digits_draw)(LCD, 1, 4 DEFAULTS(0));
    look_and_wipe("two pictures");
    WAY(digits_draw)(LCD, DIGITS_FOUR_ID, 8, 0);
    look_and_wipe("drawing loads nothing");

    WAY(ball_start)(LCD, 2, 0);
    look("start");
    for (size_t frame = 1; frame <= BALL_FRAME_COUNT; frame++) {
        WAY(ball_step)(LCD, frame % BALL_FRAME_COUNT, 2, 0);
        look("step");
    }
    chips[0].cgram_bytes = 0;
    WAY(ball_step)(LCD, 1, 2, 0); /* Parts of two glyphs change. */
#if defined(BY_FUNCTIONS)
    const int sends_what_it_must = chips[0].cgram_bytes < 16;
#else
    const int sends_what_it_must = chips[0].cgram_bytes == 16;
#endif
    SHOW(sends_what_it_must);
    memset(chips, 0, sizeof chips);
    WAY(count_start)(LCD DEFAULTS(0, 0));
    WAY(count_step)(LCD, 1 DEFAULTS(0, 0));
    look_and_wipe("a step at the first cell");
    WAY(count_start)(LCD, 14 DEFAULTS(0));
    WAY(count_step)(LCD, 1, 14 DEFAULTS(0));
    look_and_wipe("a step that is cut at the edge");
    return 0;
}
