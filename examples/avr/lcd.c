#include "lcd.h"

#include <avr/io.h>
#include <util/delay.h>

/* The waits suit the slowest oscillator that the datasheets allow. */
static void send_nibble(uint8_t high_bits)
{
    PORTD = (uint8_t)((PORTD & 0x0F) | (high_bits & 0xF0));
    PORTB |= _BV(PB1);
    _delay_us(1);
    PORTB &= (uint8_t)~_BV(PB1);
    _delay_us(1);
}

static void send(uint8_t byte)
{
    send_nibble(byte);
    send_nibble((uint8_t)(byte << 4));
    _delay_us(65);
}

void lcd_command(uint8_t byte)
{
    PORTB &= (uint8_t)~_BV(PB0);
    send(byte);
}

void lcd_data(uint8_t byte)
{
    PORTB |= _BV(PB0);
    send(byte);
}

void lcd_clear(void)
{
    lcd_command(0x01);
    _delay_ms(2.2);
}

void lcd_init(uint8_t function_set)
{
    DDRD |= 0xF0;
    DDRB |= _BV(PB0) | _BV(PB1);
    _delay_ms(40);
    /* Three times 8-bit, which the controller understands in any state, and then 4-bit. */
    for (uint8_t i = 0; i < 4; i++) {
        send_nibble(i < 3 ? 0x30 : 0x20);
        _delay_ms(4.1);
    }
    lcd_command(function_set);
    lcd_command(0x0C);
    lcd_command(0x06);
    lcd_clear();
}
