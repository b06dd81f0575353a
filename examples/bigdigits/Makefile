# Big digits and an animation on a 16x2 display.
LCDFONT ?= lcdfont
F_CPU ?= 16000000
AVR_CFLAGS = -mmcu=atmega328p -DF_CPU=$(F_CPU)UL -std=c99 -Os -Wall -Wextra $(WERROR)

firmware.elf: main.c ../avr/lcd.c digits.h ball.h
	avr-gcc $(AVR_CFLAGS) -I../avr main.c ../avr/lcd.c -o $@

DIGITS := $(foreach digit,0 1 2 3 4 5 6 7 8 9,art/$(digit).png)

digits.h: $(DIGITS)
	$(LCDFONT) png2screen --display 16x2 $(DIGITS) -o $@

ball.h: art/ball.gif
	$(LCDFONT) png2screen --display 16x2 $< -o $@

clean:
	rm -f firmware.elf digits.h ball.h

.PHONY: clean
