# Messages on a bare ATmega328P with a 16x2 display.
LCDFONT ?= lcdfont
F_CPU ?= 16000000
AVR_CFLAGS = -mmcu=atmega328p -DF_CPU=$(F_CPU)UL -std=c99 -Os -Wall -Wextra $(WERROR)

firmware.elf: main.c lcd.c menu.h
	avr-gcc $(AVR_CFLAGS) main.c lcd.c -o $@

# The depfile adds the art that the catalogue names.
menu.h: menu.cat
	$(LCDFONT) header --mask F00 --cgram --display 16x2 $< -o $@ --depfile menu.d

-include menu.d

clean:
	rm -f firmware.elf menu.h *.d

.PHONY: clean
