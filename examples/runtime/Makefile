# Text known only at run time, on a 20x4 display.
LCDFONT ?= lcdfont
F_CPU ?= 16000000
AVR_CFLAGS = -mmcu=atmega328p -DF_CPU=$(F_CPU)UL -std=c99 -Os -Wall -Wextra $(WERROR)

firmware.elf: main.c ../avr/lcd.c lcdtext.h
	avr-gcc $(AVR_CFLAGS) -I../avr main.c ../avr/lcd.c -o $@

lcdtext.h: Makefile
	$(LCDFONT) header --runtime --script russian,polish --chars '♪' --display 20x4 -o $@

clean:
	rm -f firmware.elf lcdtext.h

.PHONY: clean
