/* lcdfont png2screen inputs/seven.png inputs/four.png -o digits.h
 * lcdfont png2screen --display 40x4 inputs/seven.png -o wide.h
 * lcdfont png2screen inputs/ball.gif -o ball.h */
#include "ball.h"
#include "bus.h"
#include "digits.h"
#include "wide.h"

int main(void)
{
    SHOW(DIGITS_PICTURE_COUNT);
    SHOW(DIGITS_FOUR_ID);
    SHOW(DIGITS_SEVEN_COLUMNS);
    SHOW(DIGITS_SEVEN_ROWS);
    SHOW(BALL_FRAME_COUNT);
    SHOW(BALL_COLUMNS);
    SHOW(BALL_ROWS);
    SHOW(ball_delay(1));
    digits_load(to_command, to_data, DIGITS_BANK);
    digits_draw(to_command, to_data, DIGITS_SEVEN_ID, 0, 0);
    digits_draw(to_command, to_data, 1, 4, 0);
    for (uint8_t controller = 0; controller < 2; controller++) {
        wide_load(to_command, to_data, WIDE_BANK(controller));
        wide_draw(to_command, to_data, WIDE_SEVEN_ID, 30, 1, controller);
    }
    ball_start(to_command, to_data, 2, 0);
    for (size_t frame = 1; frame <= BALL_FRAME_COUNT; frame++)
        ball_step(to_command, to_data, frame % BALL_FRAME_COUNT, 2, 0);
    return 0;
}
