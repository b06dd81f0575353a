/* A small driver for a 4-bit bus on an ATmega328P: D4 to D7 on PD4 to PD7, RS on PB0, E on PB1,
 * and R/W tied to ground. lcdfont's headers need no more of a driver than the last two functions.
 */
#ifndef LCD_H
#define LCD_H

#include <stdint.h>

#define LCD_TWO_LINES     0x28
#define LCD_ONE_TALL_LINE 0x24

void lcd_init(uint8_t function_set);
void lcd_clear(void);
void lcd_command(uint8_t byte);
void lcd_data(uint8_t byte);

#endif
