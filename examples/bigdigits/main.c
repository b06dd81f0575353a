/* Counts through ten digits that share one bank, and then bounces a ball. */
#include "ball.h"
#include "digits.h"
#include "lcd.h"

#include <util/delay.h>

static void wait(uint16_t milliseconds)
{
    while (milliseconds-- > 0)
        _delay_ms(1);
}

static void count(void)
{
    lcd_clear();
    digits_load(lcd_command, lcd_data, DIGITS_BANK);
    for (uint8_t digit = 0; digit < DIGITS_PICTURE_COUNT; digit++) {
        digits_draw(lcd_command, lcd_data, digit, digit % 4 * (DIGITS_0_COLUMNS + 1), 0);
        wait(500);
    }
}

static void bounce(void)
{
    lcd_clear();
    ball_start(lcd_command, lcd_data, 0, 0);
    for (uint8_t step = 1; step <= 3 * BALL_FRAME_COUNT; step++) {
        wait(ball_delay((step - 1) % BALL_FRAME_COUNT));
        ball_step(lcd_command, lcd_data, step % BALL_FRAME_COUNT, 0, 0);
    }
    wait(500);
}

int main(void)
{
    lcd_init(LCD_TWO_LINES);
    for (;;) {
        count();
        bounce();
    }
}
