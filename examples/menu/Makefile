# A scrolling menu on a canvas: two languages, an icon, its own arrows and a live number.
LCDFONT ?= lcdfont
F_CPU ?= 16000000
AVR_CFLAGS = -mmcu=atmega328p -DF_CPU=$(F_CPU)UL -std=c99 -Os -Wall -Wextra $(WERROR)

firmware.elf: main.c ../avr/lcd.c ui.h
	avr-gcc $(AVR_CFLAGS) -I../avr main.c ../avr/lcd.c -o $@

# Slots 0 and 1 are for the arrows. The build stops unless any 3 neighbours fit beside the bell.
ui.h: cs.cat ru.cat bell.png
	$(LCDFONT) header --canvas --cgram=2-7 --together 3 --display 20x4 $^ -o $@

clean:
	rm -f firmware.elf ui.h

.PHONY: clean
